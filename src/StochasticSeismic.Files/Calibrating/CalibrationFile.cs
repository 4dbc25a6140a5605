using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A calibration read from a TOML file: a design study and a campaign in one, without a K1 of its own.</summary>
public sealed class CalibrationFile
{
    private readonly TomlTable root;
    private readonly Action<string> warn;
    private readonly DesignBrief brief;
    private readonly string? copies = InputFiles.CopiesInUse;

    /// <param name="root">The top of the file.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <param name="model">A model file to take in place of the one that it names.</param>
    /// <param name="cancellation">Stops a design.</param>
    internal CalibrationFile(TomlTable root, Action<string> warn, string? model, CancellationToken cancellation)
    {
        Study = new StudyFile(root, warn, Needs.All & ~Needs.K1, model);
        (this.root, this.warn, brief) = (root, warn, Study.ReadBrief());
        var code = Study.Code;
        if (brief.Groups.Count == 0)
        {
            throw root.Required("design").Place.Refuse("a calibration needs [design.groups] to size");
        }

        // Reading the campaign once now refuses a slip in it before any long work.
        if (SensitivityReader.Read(root["sensitivity"], CampaignOf(Study.Model.Frame, 1), code).Campaign.Search.Cap < 1)
        {
            throw root.Required("search").Place.Refuse("a calibration needs a cap of at least 1, the design intensity");
        }

        var settings = root["calibration"]?.Table("k1_range", "tolerance", "interval");
        void Refused(double k1, DesignException error) => warn(Invariant($"there is no design for K1 = {k1:G4}: {Study.Refusal(error).Message}"));
        var usual = CodeCalibration.Of(Study.Model.Frame, code, brief, (frame, k1) => CampaignOf(frame, k1), Refused, cancellation);
        var table = StudyFile.CodeTables(root)[0];
        Calibration = usual with
        {
            TargetProbability = root["target_probability"]?.Within(Dimension.Ratio, 1e-4, 0.5) ?? usual.TargetProbability,
            Start = (table["k1"] ?? table["q"]) is null ? usual.Start : code.K1,
            Range = settings?["k1_range"] is { } range ? Range(range) : usual.Range,
            Tolerance = settings?["tolerance"]?.Within(Dimension.Ratio, 0.001, 0.1) ?? usual.Tolerance,
            ClosesInterval = settings?["interval"]?.Flag() ?? false,
        };
    }

    /// <summary>The calibration. Run it through <see cref="ModelFile.Analyse"/> of the study's model, to have a refused frame traced to its line.</summary>
    public Calibration Calibration { get; }

    /// <summary>Its model, code and design rules.</summary>
    public StudyFile Study { get; }

    /// <summary>Reads a calibration that has no [family].</summary>
    /// <exception cref="InputException">It, its model or one of its records is refused.</exception>
    public static CalibrationFile Read(string path, Action<string>? warn = null, CancellationToken cancellation = default) => Root(path, warn) is var root && root["family"] is { } family
        ? throw family.Place.Refuse("this file is a family of calibrations, and one is needed here")
        : new(root, warn ?? (_ => { }), null, cancellation);

    /// <summary>The text of the model file with a step's sections in it, for saving in a folder.</summary>
    public string ModelText(CalibrationStep step, string folder) =>
        Study.SizedModelText(step.Design.Frame.Members.Select(member => member.Section).Where(section => brief.Groups.Any(group => group.Name == section.Name)).DistinctBy(section => section.Name), folder);

    internal static TomlTable Root(string path, Action<string>? warn) => TomlFile.Read(path, warn) is var root && root["k1"] is { } k1
        ? throw k1.Refuse("a calibration finds K1; to start it from the code's value, put k1 in [code]")
        : root.Allow([.. CampaignFile.Keys.Except(["k1", "hazard", "p695"]), "design", "target_probability", "calibration", "family"]);

    /// <summary>The campaign of a sized frame. Early versions left the importance of the check earthquake out of it.</summary>
    internal Campaign CampaignOf(Frame frame, double k1, bool hasImportance = true) =>
        InputFiles.Under(copies, () => CampaignFile.Read(root, Study.Model.With(frame), k1, warn, hasImportance ? Study.Code : null));

    /// <summary>Of the frame that the first K1 gives.</summary>
    internal SensitivityStudy Sensitivity() =>
        SensitivityReader.Read(root["sensitivity"], CampaignOf(Study.Design(Study.Code with { K1 = Calibration.Start }, brief).Frame, Calibration.Start), Study.Code);

    /// <summary>The model with the steel sections that a step's description names; null unless they are all among the candidates.</summary>
    internal Frame? FrameWith(string sections)
    {
        var chosen = brief.Groups.ToDictionary(group => group.Name, group => group.Candidates.FirstOrDefault(entry => $", {sections}, ".Contains($", {group.Name}: {entry.FullName}, ", StringComparison.Ordinal)));
        Section With(Section given) => chosen.GetValueOrDefault(given.Name) is not { } entry ? given
            : given with { Shape = entry.Shape, Material = given.Material.Grade?.MaterialFor(entry.Shape, given.Material) ?? given.Material, Catalogue = entry };
        return chosen.ContainsValue(null) ? null : Study.Model.Frame with { Members = [.. Study.Model.Frame.Members.Select(member => member with { Section = With(member.Section) })] };
    }

    private static (double, double) Range(TomlValue value) =>
        value.List(2).Select(end => end.Within(Dimension.Ratio, 0.001, 1)).ToArray() is [var lowest, var highest] && lowest < highest ? (lowest, highest) : throw value.Refuse("the lower K1 comes first");
}
