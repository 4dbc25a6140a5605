using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Files;

/// <summary>A campaign read from a TOML file, with its model and all its records.</summary>
public sealed class CampaignFile
{
    private CampaignFile(Campaign campaign, ModelFile model) => (Campaign, Model) = (campaign, model);

    /// <summary>The campaign.</summary>
    public Campaign Campaign { get; }

    /// <summary>The file of its frame.</summary>
    public ModelFile Model { get; }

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

        root.Allow("title", "model", "k1", "seed", "fractile", "period", "sets", "collapse", "search", "solver");
        var model = ModelFile.Read(root.Required("model").ExistingFile(), warn);
        double? period = root["period"]?.Within(Dimension.Time, 0.01, 100);
        var campaign = new Campaign
        {
            Frame = root["title"] is { } title ? model.Frame with { Title = title.Text() } : model.Frame,
            K1 = root.Required("k1").Within(Dimension.Ratio, 0.001, 1),
            Seed = root["seed"]?.Whole(long.MinValue, long.MaxValue) ?? 1,
            FractileLevel = root["fractile"]?.Within(Dimension.Ratio, 1e-4, 0.5) ?? KzSummary.DefaultLevel,
            Period = period,
            Collapse = Collapse(root["collapse"]?.Table("storey_drift", "fall", "strain"), new()),
            Search = Search(root["search"]?.Table("tolerance", "cap"), new()),
            Solver = Solver(root["solver"]?.Table("step", "fibres", "added_mass"), new()),
            Sets = new SetReader(model, () => period ?? model.Analyse(Campaign.FirstPeriod), warn ?? (_ => { })).Read(root.Required("sets")),
        };
        return new(campaign, model);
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
    };
}
