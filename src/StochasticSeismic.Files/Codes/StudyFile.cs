using StochasticSeismic.Codes;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A TOML file that puts a model under one seismic code or several, and may say how to size it and how to judge its capacity.</summary>
public sealed class StudyFile
{
    private readonly TomlTable root;
    private readonly string modelPath;
    private readonly Action<string> warn;

    /// <summary>Reads the keys model, code and design of a table whose other keys are the caller's business.</summary>
    /// <param name="root">The top of the file.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <param name="needs">What each code must state. A search for K1 leaves out <see cref="Needs.K1"/>.</param>
    /// <param name="model">A model to take in place of the one that the file names.</param>
    internal StudyFile(TomlTable root, Action<string> warn, Needs needs = Needs.All, string? model = null)
    {
        (this.root, this.warn) = (root, warn);
        modelPath = model ?? root.Required("model").ExistingFile();
        Model = ModelFile.Read(modelPath, warn, CodeName(root));
        int storeys = Model.Analyse(ResponseAnalysis.StoreysOf);
        Codes = [.. CodeTables(root).Select(table => CodeReader.Read(table, needs, warn, storeys))];
    }

    /// <summary>The frame.</summary>
    public ModelFile Model { get; }

    /// <summary>One or more, in the order written.</summary>
    public IReadOnlyList<SeismicCode> Codes { get; }

    /// <summary>The code, for a job that takes only one.</summary>
    /// <exception cref="InputException">There are several.</exception>
    public SeismicCode Code => Codes is [var only] ? only : throw CodeTables(root)[1].Refuse("this is a second code, and only the commands response and spectrum compare several");

    internal Place Place => root.Place;

    private TomlTable? GroupsTable => root["design"]?.AnyTable()["groups"]?.AnyTable();

    internal TomlValue? this[string key] => root[key];

    /// <summary>Reads a study and its model.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Receives each warning.</param>
    /// <param name="model">A model file to take in place of the one that the study names.</param>
    /// <exception cref="InputException">It is refused.</exception>
    public static StudyFile Read(string path, Action<string>? warn = null, string? model = null) => new(Root(path, warn), warn ?? (_ => { }), model: model);

    /// <summary>Reads [design].</summary>
    /// <exception cref="InputException">It is missing or refused.</exception>
    public DesignBrief ReadBrief()
    {
        var brief = DesignReader.Read(root.Required("design"), Model, Code, warn);
        WarnOfDefaults(brief);
        if (Model.Frame.Nodes.Any(node => node.PanelZone is not null) || Model.Frame.Members.Any(member => (member.AtStart?.Connection ?? member.AtEnd?.Connection) is not null))
        {
            warn($"{root.Required("design").Place}: design counts the stiffness of connections and panel zones, but checks only the members; it does not check a connection's moment or a panel's shear");
        }

        var defined = TomlFile.Read(modelPath, null)["sections"]?.AnyTable();
        return brief.Groups.FirstOrDefault(group => defined?[group.Name] is null) is not { } stray ? brief : throw GroupsTable![stray.Name]!.Place.Refuse(
            $"{Spelling.Quote(stray.Name)} is a catalogue name; a group must be one of the model's [sections], such as [sections.column] with catalogue = {Spelling.Quote(stray.Name)}");
    }

    /// <summary>Reads [capacity].</summary>
    /// <exception cref="InputException">It is missing or refused.</exception>
    public CapacityStudy ReadCapacity() => CapacityReader.Read(this);

    /// <summary>Sizes the model, and turns a failure into a refusal that names the member and the check.</summary>
    /// <exception cref="InputException">No choice of sections passes, or the frame is refused.</exception>
    public FrameDesign Design(SeismicCode code, DesignBrief brief, CancellationToken cancellation = default)
    {
        try
        {
            return Model.Analyse(frame => FrameDesign.Run(frame, code, brief, cancellation));
        }
        catch (DesignException error)
        {
            throw Refusal(error);
        }
    }

    /// <summary>The text of the model file with a design's sections in it, and all else as it was.</summary>
    /// <param name="design">Of this study's model.</param>
    /// <param name="folder">Where the text will be saved, since paths in it are relative to that.</param>
    public string SizedModelText(FrameDesign design, string folder) => SizedModelText(design.Groups.Select(group => group.Section), folder);

    /// <summary>Refuses a folder in which the sized model, <c>frame.toml</c>, would replace this file or its model.</summary>
    /// <exception cref="InputException">It would.</exception>
    public void AllowOutput(OutputFolder folder)
    {
        string path = folder.PathOf(SizedModel.FileName);
        if (((string[])[root.Place.File, modelPath]).Select(Path.GetFullPath).Contains(Path.GetFullPath(path)))
        {
            throw new Place(path).Refuse("the sized model would replace this input file; choose another folder");
        }
    }

    internal static TomlTable Root(string path, Action<string>? warn)
    {
        var root = TomlFile.Read(path, warn);
        return (root["nodes"] ?? root["building"]) is null
            ? root.Allow("model", "code", "design", "capacity")
            : throw root.Refuse("this is a model file; a study is needed here, which names a model and a [code]");
    }

    /// <summary>That of the first code, as it is written. It is needed before the code can be read.</summary>
    internal static string? CodeName(TomlTable root) => (root["code"]?.OneOrMore() is [{ Content: TomlTable first }, ..] ? first["name"]?.Content : null) as string;

    internal static TomlTable[] CodeTables(TomlTable root) =>
        root.Required("code").OneOrMore() is { Count: > 0 } codes ? [.. codes.Select(code => code.AnyTable())] : throw root.Required("code").Refuse("it must hold a code");

    internal InputException Refusal(DesignException error)
    {
        var section = error.Member.Section;
        string failure = Invariant($"member {error.Member.Id} fails the {Words.Of(error.Use)} at {100 * error.Use.Ratio:F0} % ({error.Use.Clause})");
        return GroupsTable?[section.Name] is { } group
            ? group.Place.Refuse($"no candidate of the group {Spelling.Quote(section.Name)} will do: with {section.Catalogue?.Name ?? SectionText.Of(section)}, {failure}")
            : root.Required("design").Place.Refuse($"{failure}, and its section {Spelling.Quote(section.Name)} is in no group to be sized");
    }

    internal string SizedModelText(IEnumerable<Section> chosen, string folder) =>
        SizedModel.Text(modelPath, chosen.ToDictionary(section => section.Name), Model.Loads?.Imposed, folder);

    /// <summary>Where a default may be on the unsafe side for this very frame.</summary>
    private void WarnOfDefaults(DesignBrief brief)
    {
        var (table, design, framing) = (CodeTables(root)[0], root.Required("design").Place, Model.Analyse(frame => new Framing(frame)));
        if (Code is Sp14 or SnipRk2006 or SnipKr2009 && table["kpsi"] is null && framing.IsUnbraced)
        {
            warn($"{table.Place}: K psi is not stated, so it is 1, but the frame is unbraced. "
                + $"For a frame that neither braces nor infills stiffen, the code {(Code is Sp14 ? "asks for kpsi = 1.3" : "has a greater kpsi; see its table")}. Write kpsi = 1 if that is meant");
        }

        if (Code is En1998 or SpRk2017 && brief is { NonStructural: null, DriftLimit: null } && Model.Frame.Infills.Count == 0 && framing.With(Role.Column).Any())
        {
            warn($"{design}: non_structural is not stated and the model has no infills, so the limit on drift is the code's loosest. For partitions that follow the frame, write \"brittle\" or \"ductile\"");
        }

        Material? BarsOf(Section section) => brief.Groups.FirstOrDefault(group => group.Name == section.Name)?.Concrete?.Bars ?? section.Reinforcement?.Steel;
        if (Code is not En1998 && Model.Frame.Members.Any(member => BarsOf(member.Section)?.Class?.Name == "A400" && brief.RulesOf(member.Section).BarStrength is null))
        {
            warn($"{design}: bars of A400 are taken with Rs = 350 MPa. An amended SP 63.13330 may have 340 MPa; state bar_strength from your edition");
        }
    }
}
