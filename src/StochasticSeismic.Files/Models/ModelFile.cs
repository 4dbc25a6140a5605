using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>A frame read from a TOML file, which remembers the line of each part.</summary>
public sealed class ModelFile
{
    private readonly Origins origins;

    private ModelFile(Frame frame, Origins origins) => (Frame, this.origins) = (frame, origins);

    /// <summary>The frame. It has passed <see cref="Frame.Validate"/>.</summary>
    public Frame Frame { get; }

    /// <summary>Reads and validates a model.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Receives each warning, such as of a likely slip in a unit.</param>
    /// <exception cref="InputException">It is refused.</exception>
    public static ModelFile Read(string path, Action<string>? warn = null)
    {
        var root = TomlFile.Read(path, warn);
        var origins = new Origins(root.Place);
        var file = new ModelFile(new FrameReader(root, origins, warn ?? (_ => { })).Read(), origins);
        return file.Analyse(frame =>
        {
            frame.Validate();
            return file;
        });
    }

    /// <summary>Runs an analysis of the frame, and turns a <see cref="FrameException"/> into a refusal at the line to blame.</summary>
    /// <exception cref="InputException">The analysis refused the frame.</exception>
    public T Analyse<T>(Func<Frame, T> analysis)
    {
        try
        {
            return analysis(Frame);
        }
        catch (FrameException error)
        {
            throw origins.Of(error.Culprit).Refuse(error.Message);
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
