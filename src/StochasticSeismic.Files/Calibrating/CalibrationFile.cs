using StochasticSeismic.Campaigns;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A calibration read from a TOML file: a design study and a campaign in one, without a K1 of its own.</summary>
public sealed class CalibrationFile
{
    private readonly HashSet<string> groups;

    /// <param name="root">The top of the file.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <param name="model">A model file to take in place of the one that it names.</param>
    /// <param name="cancellation">Stops a design.</param>
    internal CalibrationFile(TomlTable root, Action<string> warn, string? model, CancellationToken cancellation)
    {
        Study = new StudyFile(root, warn, Needs.All & ~Needs.K1, model);
        var (code, brief) = (Study.Code, Study.ReadBrief());
        if (brief.Groups.Count == 0)
        {
            throw root.Required("design").Place.Refuse("a calibration needs [design.groups] to size");
        }

        groups = [.. brief.Groups.Select(group => group.Name)];

        // Reading the campaign once now refuses a slip in it before any long work.
        string? copies = InputFiles.CopiesInUse;
        Campaign Of(Structures.Frame frame, double k1) => InputFiles.Under(copies, () => CampaignFile.Read(root, Study.Model.With(frame), k1, warn));
        if (Of(Study.Model.Frame, 1).Search.Cap < 1)
        {
            throw root.Required("search").Place.Refuse("a calibration needs a cap of at least 1, the design intensity");
        }

        var settings = root["calibration"]?.Table("k1_range", "tolerance");
        var usual = CodeCalibration.Of(Study.Model.Frame, code, brief, Of, cancellation);
        var table = StudyFile.CodeTables(root)[0];
        Calibration = usual with
        {
            TargetProbability = root["target_probability"]?.Within(Dimension.Ratio, 1e-4, 0.5) ?? usual.TargetProbability,
            Start = (table["k1"] ?? table["q"]) is null ? usual.Start : code.K1,
            Range = settings?["k1_range"] is { } range ? Range(range) : usual.Range,
            Tolerance = settings?["tolerance"]?.Within(Dimension.Ratio, 0.001, 0.1) ?? usual.Tolerance,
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
        Study.SizedModelText(step.Design.Frame.Members.Select(member => member.Section).Where(section => groups.Contains(section.Name)).DistinctBy(section => section.Name), folder);

    internal static TomlTable Root(string path, Action<string>? warn) => TomlFile.Read(path, warn) is var root && root["k1"] is { } k1
        ? throw k1.Refuse("a calibration finds K1; to start it from the code's value, put k1 in [code]")
        : root.Allow([.. CampaignFile.Keys.Except(["k1", "hazard", "p695"]), "code", "design", "target_probability", "calibration", "family"]);

    private static (double, double) Range(TomlValue value) =>
        value.List(2).Select(end => end.Within(Dimension.Ratio, 0.001, 1)).ToArray() is [var lowest, var highest] && lowest < highest ? (lowest, highest) : throw value.Refuse("the lower K1 comes first");
}
