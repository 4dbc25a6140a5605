using StochasticSeismic.Codes;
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
        Model = ModelFile.Read(modelPath, warn);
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
        NoteConcrete(root.Required("design").Place);
        var brief = DesignReader.Read(root.Required("design"), Model);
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
            var section = error.Member.Section;
            string failure = Invariant($"member {error.Member.Id} fails the {Words.Of(error.Use)} at {100 * error.Use.Ratio:F0} %");
            throw GroupsTable?[section.Name] is { } group
                ? group.Place.Refuse($"no candidate of the group {Spelling.Quote(section.Name)} will do: with {section.Catalogue!.Name}, {failure}")
                : root.Required("design").Place.Refuse($"{failure}, and its section {Spelling.Quote(section.Name)} is in no group to be sized");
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

    internal static TomlTable[] CodeTables(TomlTable root) =>
        root.Required("code").OneOrMore() is { Count: > 0 } codes ? [.. codes.Select(code => code.AnyTable())] : throw root.Required("code").Refuse("it must hold a code");

    internal string SizedModelText(IEnumerable<Structures.Section> chosen, string folder) =>
        SizedModel.Text(modelPath, chosen.ToDictionary(section => section.Name, section => section.Catalogue!.FullName), folder);

    /// <summary>The checks are those of steel, and a frame must not seem to have passed them where they do not apply.</summary>
    private void NoteConcrete(Place design)
    {
        var sections = Model.Frame.Members.Select(member => member.Section).ToList();
        string names = string.Join(", ", sections.Where(section => section.Material.IsConcrete).Select(section => Spelling.Quote(section.Name)).Distinct());
        if (names.Length > 0 && !sections.Exists(section => section.Material.Law.IsCheckedAsSteel))
        {
            throw design.Refuse($"only steel members can be checked and sized, and this frame has none: its sections {names} are of concrete. The command response gives their forces, and run their Kz");
        }

        if (names.Length > 0)
        {
            warn($"{design}: the concrete members, of the sections {names}, are neither checked nor sized; they stay as given, whatever K1 is");
        }
    }
}
