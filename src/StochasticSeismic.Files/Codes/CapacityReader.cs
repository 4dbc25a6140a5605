using StochasticSeismic.Codes;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Reads [capacity].</summary>
internal static class CapacityReader
{
    public static CapacityStudy Read(StudyFile study)
    {
        const string NoRelation = "relation has no default, since the DBN's own is not known here: give \"newmark-hall\" or \"vidic-fajfar\" in [capacity]";
        var table = (study["capacity"] ?? throw study.Place.Refuse(NoRelation)).Table(
            "relation", "scale", "directions", "drift_limit", "ultimate_drift", "near_yield", "stiffness_factor", "overstrength", "pattern", "push_to", "histories", "seed");
        var relation = (table["relation"] ?? throw table.Refuse(NoRelation)).Choice(("newmark-hall", DuctilityRelation.NewmarkHall), ("vidic-fajfar", DuctilityRelation.VidicFajfar));
        var usual = new SimplifiedCapacity();
        var simplified = new SimplifiedCapacity
        {
            DriftLimit = DesignReader.Drift(table["drift_limit"]) ?? usual.DriftLimit,
            UltimateDrift = DesignReader.Drift(table["ultimate_drift"]) ?? usual.UltimateDrift,
            NearYield = table["near_yield"]?.Within(Dimension.Ratio, 0, 0.5) ?? usual.NearYield,
            StiffnessFactor = table["stiffness_factor"]?.Within(Dimension.Ratio, 0.01, 1) ?? usual.StiffnessFactor,
            Overstrength = table["overstrength"]?.Within(Dimension.Ratio, 0.01, 100) ?? usual.Overstrength,
        };
        if (simplified.DriftLimit > simplified.UltimateDrift)
        {
            throw (table["drift_limit"] ?? table.Required("ultimate_drift")).Refuse(Invariant($"drift_limit, {simplified.DriftLimit}, must not be above ultimate_drift, {simplified.UltimateDrift}"));
        }

        return new(new(study.Code, relation) { Scale = table["scale"]?.Within(Dimension.Ratio, 0.001, 100) ?? 1 })
        {
            Simplified = simplified,
            Pushover = new()
            {
                Pattern = table["pattern"]?.Choice(("modal", PushPattern.Modal), ("uniform", PushPattern.Uniform), ("triangular", PushPattern.Triangular)) ?? default,
                Target = table["push_to"]?.Positive(Dimension.Length),
            },
            Directions = table["directions"]?.OneOrMore() is [_, ..] given ? [.. given.Select(name => name.Choice(("x", Freedoms.X), ("y", Freedoms.Y))).Distinct()] : null,
            Histories = (int)(table["histories"]?.Whole(0, 1000) ?? 0),
            Seed = table["seed"]?.Id() ?? 1,
        };
    }
}
