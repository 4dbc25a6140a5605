using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A frame read from a TOML file, which remembers the line of each part.</summary>
public sealed class ModelFile
{
    private readonly Origins origins;
    private readonly SectionReader sections;

    private ModelFile(FrameReader reader, Origins origins)
    {
        this.origins = origins;
        sections = reader.Sections;
        Erection = Located(reader.Read);
    }

    private ModelFile(ModelFile original, Frame frame) => (origins, sections, Erection) = (original.origins, original.sections, new(frame, []));

    /// <summary>The frame as it finally stands. It has passed <see cref="Frame.Validate"/>.</summary>
    public Frame Frame => Erection.Finished;

    /// <summary>The frame with its stages, of which there may be none.</summary>
    public Erection Erection { get; }

    /// <summary>The built-in tables of sections, behind the model's own.</summary>
    public SectionCatalogue Catalogue => sections.Catalogue;

    /// <summary>Null once the frame has been changed.</summary>
    internal LoadsByKind? Loads { get; private init; }

    /// <summary>Reads and validates a model.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Receives each warning, such as of a likely slip in a unit.</param>
    /// <exception cref="InputException">It is refused.</exception>
    public static ModelFile Read(string path, Action<string>? warn = null) => Read(path, warn, null);

    /// <summary>For a study under a code, whose name tells how the loads that are given by kind add up.</summary>
    internal static ModelFile Read(string path, Action<string>? warn, string? code) => Read(TomlFile.Read(path, warn), warn, code);

    /// <summary>From tables that need not be those of one file.</summary>
    internal static ModelFile Read(TomlTable tables, Action<string>? warn, string? code)
    {
        var loads = new LoadsByKind(tables, code);
        var root = loads.InEarthquake;
        var origins = new Origins(root.Place);
        var model = new ModelFile(new FrameReader(root, origins, warn ?? (_ => { })), origins) { Loads = loads };
        if (LargeFrame.Warning(model.Frame) is { } warning)
        {
            warn?.Invoke($"{tables.Place.File}: {warning}");
        }

        if (model.Frame.Levels.Count > 0)
        {
            model.Analyse(frame => new StoreyLayout(frame));
        }

        foreach (var slip in warn is null ? [] : Slips.In(model.Frame))
        {
            warn!($"{origins.Of((object?)slip.Node ?? slip.Member)}: {slip.Text}");
        }

        if (warn is not null && StiffLink.In(model.Frame).ToArray() is [var link, ..] links)
        {
            warn($"{origins.Of(link.Link)}: {link.Warning(links.Length)}");
        }

        if (warn is not null && ShallowCut.In(model.Frame).ToArray() is [var cut, ..] cuts)
        {
            warn($"{origins.Of(cut.Member)}: {cut.Warning(cuts.Length)}");
        }

        return model;
    }

    /// <summary>Runs an analysis of the frame, and turns a <see cref="FrameException"/> into a refusal at the line to blame.</summary>
    /// <exception cref="InputException">The analysis refused the frame.</exception>
    public T Analyse<T>(Func<Frame, T> analysis) => Located(() => analysis(Frame));

    /// <summary>What an analysis has refused, at the line to blame.</summary>
    public InputException Blame(FrameException error) => origins.Of(error.Culprit).Refuse(error.Message);

    /// <summary>This file with a changed frame, such as a redesigned one.</summary>
    internal ModelFile With(Frame frame) => new(this, frame);

    /// <summary>As <see cref="Codes.DesignBrief.GravityCases"/> asks.</summary>
    internal Frame[] GravityCases(double factor) => [.. Loads!.GravityCases(factor).Select(root => new FrameReader(root, new(root.Place), _ => { }).Read().Finished)];

    private T Located<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (FrameException error)
        {
            throw Blame(error);
        }
    }
}

/// <summary>Where each part of a frame was written.</summary>
internal sealed class Origins(Place file)
{
    private readonly Dictionary<object, Place> places = new(ReferenceEqualityComparer.Instance);

    public T Note<T>(T part, Place place)
        where T : class
    {
        places[part] = place;
        return part;
    }

    public Place Of(object? part) => part is null ? file : places.GetValueOrDefault(part, file);
}
