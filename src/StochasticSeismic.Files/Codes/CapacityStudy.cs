using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>What [capacity] asks for.</summary>
/// <param name="Demand">The earthquake.</param>
/// <param name="Simplified">The simplified method's settings.</param>
/// <param name="Pushover">The pushover's, but for its direction.</param>
/// <param name="Directions">By default all in which the frame can move.</param>
/// <param name="Histories">How many time histories to run in each, as a check on both methods.</param>
/// <param name="Seed">Of their motions.</param>
internal sealed record CapacityStudy(Demand Demand, SimplifiedCapacity Simplified, Pushover Pushover, Freedoms[] Directions, int Histories, int Seed)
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

        Freedoms[] free = study.Model.Frame.Plane switch { FramePlane.XZ => [Freedoms.X], FramePlane.YZ => [Freedoms.Y], _ => [Freedoms.X, Freedoms.Y] };
        return new(
            new(study.Code, relation) { Scale = table["scale"]?.Within(Dimension.Ratio, 0.001, 100) ?? 1 },
            simplified,
            new()
            {
                Pattern = table["pattern"]?.Choice(("modal", PushPattern.Modal), ("uniform", PushPattern.Uniform), ("triangular", PushPattern.Triangular)) ?? default,
                Target = table["push_to"]?.Positive(Dimension.Length),
            },
            table["directions"]?.OneOrMore() is [_, ..] given ? [.. given.Select(name => name.Choice(("x", Freedoms.X), ("y", Freedoms.Y))).Distinct()] : free,
            (int)(table["histories"]?.Whole(0, 1000) ?? 0),
            table["seed"]?.Id() ?? 1);
    }

    /// <exception cref="FrameException">The frame is refused.</exception>
    public CapacityReport Run(Frame frame, Freedoms direction, Action<string> warn, CancellationToken cancellation)
    {
        var simplified = Simplified.Run(frame, direction, Demand);
        var pushed = (Pushover with { Direction = direction }).Run(frame, cancellation);
        var solver = Histories > 0 ? new ExplicitSolver(frame, cancellation: cancellation) : null;
        Array.ForEach([.. solver?.Warnings ?? []], warn);
        return new(
            direction == Freedoms.X ? "x" : "y",
            simplified,
            pushed,
            pushed.Curve.Any(point => point.BaseShear > 0) ? new(pushed.Curve, pushed.EffectiveMass!.Value, pushed.Participation!.Value, Demand) : null,
            solver is null ? null : CompatibleHistories.Run(solver, direction, pushed.ControlNode, Demand, simplified.Yield.Period, Histories, Seed, cancellation));
    }
}
