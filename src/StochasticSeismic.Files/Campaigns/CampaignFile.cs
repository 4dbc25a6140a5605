using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>A campaign read from a TOML file, with its model and all its records.</summary>
public sealed class CampaignFile
{
    internal static readonly string[] Keys = ["title", "model", "k1", "seed", "fractile", "period", "sets", "collapse", "search", "solver", "random", "until", "ida", "hazard", "p695", "code", "sensitivity"];

    private CampaignFile(Campaign campaign, ModelFile model, Assessment assessment, SensitivityStudy sensitivity) => (Campaign, Model, Assessment, Sensitivity) = (campaign, model, assessment, sensitivity);

    /// <summary>The campaign.</summary>
    public Campaign Campaign { get; }

    /// <summary>The file of its frame.</summary>
    public ModelFile Model { get; }

    /// <summary>What its results are to be judged against.</summary>
    public Assessment Assessment { get; }

    /// <summary>Its [sensitivity], with its code: that of [code], or else the first that a set takes its spectrum from.</summary>
    internal SensitivityStudy Sensitivity { get; }

    /// <summary>Reads and validates a campaign.</summary>
    /// <param name="path">The file.</param>
    /// <param name="warn">Receives each warning.</param>
    /// <exception cref="InputException">It, its model or one of its records is refused.</exception>
    public static CampaignFile Read(string path, Action<string>? warn = null)
    {
        var root = TomlFile.Read(path, warn);
        if (root["model"] is null && (root["nodes"] ?? root["building"]) is not null)
        {
            throw root.Refuse("this is a model file, and a campaign file is needed here: one with model, k1 and [[sets]]");
        }

        var model = ModelFile.Read(root.Allow(Keys).Required("model").ExistingFile(), warn, StudyFile.CodeName(root));
        var code = root["code"] is { } stated ? CodeReader.Read(stated.AnyTable(), Needs.Site, warn ?? (_ => { })) : null;
        var campaign = Read(root, model, root.Required("k1").Within(Dimension.Ratio, 0.001, 1), warn, code);
        if (code is null && root.Required("sets").OneOrMore().Select(set => set.AnyTable()["spectrum"]?.Content).OfType<TomlTable>().FirstOrDefault() is { } target)
        {
            code = TargetReader.AsWritten(CodeReader.Read(target, Needs.Site, _ => { }));
        }

        var assessment = AssessmentReader.Read(root["hazard"]?.ExistingFile(), root["p695"], () => campaign.Period ?? model.Analyse(Campaign.FirstPeriod), warn);
        if (assessment is { HazardIsSpectral: true, HazardPeriod: null } && campaign.Period is null)
        {
            warn?.Invoke(root.Required("hazard").Remark("its Sa is taken to be at the frame's own period T1; if the curve is for another period, give that in the heading, as in Sa(1.0 s) g"));
        }

        return new(campaign, model, assessment with { Drifts = Ida(root)?.Items("drifts").Select(drift => drift.Within(Dimension.Ratio, 1e-6, campaign.Collapse.StoreyDrift)).ToArray() }, SensitivityReader.Read(root["sensitivity"], campaign, code));
    }

    /// <summary>The campaign that a file describes, for a given frame and K1, and under its code if it has one.</summary>
    internal static Campaign Read(TomlTable root, ModelFile model, double k1, Action<string>? warn, SeismicCode? code)
    {
        double? period = root["period"]?.Within(Dimension.Time, 0.01, 100);
        return new Campaign
        {
            Frame = root["title"] is { } title ? model.Frame with { Title = title.Text() } : model.Frame,
            K1 = k1,
            Seed = root["seed"]?.Whole(long.MinValue, long.MaxValue) ?? 1,
            FractileLevel = root["fractile"]?.Within(Dimension.Ratio, 1e-4, 0.5) ?? KzSummary.DefaultLevel,
            Period = period,
            Collapse = Collapse(root["collapse"]?.Table("storey_drift", "fall", "strain"), new()),
            Search = Search(root["search"]?.Table("tolerance", "cap"), new()) with { IncrementalPoints = Ida(root) is { } ida ? (int)(ida["points"]?.Whole(0, 100) ?? 8) : 0 },
            Solver = Solver(root["solver"]?.Table("step", "fibres", "added_mass", "shortcuts"), new()),
            Sets = new SetReader(model, () => period ?? model.Analyse(Campaign.FirstPeriod), warn ?? (_ => { }), code).Read(root.Required("sets")),
            Structure = root["random"] is { } random ? Structure(random.Table("yield_stress", "mass", "damping", "limit_strain", "ductility", "concrete_strength", "strata")) : null,
            Until = root["until"] is not { } until ? null
                : until.Table("mean", "fractile").OneOf("mean", "fractile") is var (key, within) ? new(within.Within(Dimension.Ratio, 1e-4, 1), key == "fractile")
                : throw until.Refuse("give mean or fractile, as in { mean = \"2 %\" }"),
        };
    }

    private static TomlTable? Ida(TomlTable root) => root["ida"]?.Table("drifts", "points");

    private static RandomStructure Structure(TomlTable table)
    {
        Scatter? Of(string key) => table[key] switch
        {
            null => null,
            { Content: "tested" } when key == "ductility" => Scatter.OfTestedSteel,
            { Content: TomlTable } both => new(both.Table("cov", "mean").Required("cov").Within(Dimension.Ratio, 0, 0.6), both.AnyTable()["mean"]?.Within(Dimension.Ratio, 0.1, 10) ?? 1),
            var variation => new(variation.Within(Dimension.Ratio, 0, 0.6)),
        };
        return new()
        {
            YieldStress = Of("yield_stress"),
            Mass = Of("mass"),
            Damping = Of("damping"),
            LimitStrain = Of("limit_strain"),
            Ductility = Of("ductility"),
            ConcreteStrength = Of("concrete_strength"),
            Strata = (int?)table["strata"]?.Whole(1, 10_000_000),
        };
    }

    private static CollapseCriteria Collapse(TomlTable? table, CollapseCriteria usual) => new()
    {
        StoreyDrift = table?["storey_drift"]?.Within(Dimension.Ratio, 1e-9, 1) ?? usual.StoreyDrift,
        Fall = table?["fall"]?.Positive(Dimension.Length),
        Strain = table?["strain"]?.Choice(("accumulated", StrainMeasure.Accumulated), ("peak", StrainMeasure.Peak)) ?? usual.Strain,
    };

    private static SearchSettings Search(TomlTable? table, SearchSettings usual) => new()
    {
        Tolerance = table?["tolerance"]?.Within(Dimension.Ratio, 1e-6, 0.5) ?? usual.Tolerance,
        Cap = table?["cap"]?.Within(Dimension.Ratio, 0.01, 1e6) ?? usual.Cap,
    };

    private static SolverSettings Solver(TomlTable? table, SolverSettings usual) => new()
    {
        LargestStep = table?["step"]?.Within(Dimension.Time, 1e-7, 1),
        FibreRefinement = (int)(table?["fibres"]?.Whole(1, 8) ?? usual.FibreRefinement),
        AddedMassLimit = table?["added_mass"]?.Within(Dimension.Ratio, 1e-6, 0.05) ?? usual.AddedMassLimit,
        AllowsShortcuts = table?["shortcuts"]?.Flag() ?? usual.AllowsShortcuts,
    };
}
