using StochasticSeismic.Codes;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>Both verdicts on a frame in one direction.</summary>
public sealed class CapacityFinding
{
    internal CapacityFinding(Freedoms direction, Demand demand, CapacityResult simplified, PushoverResult pushover) =>
        (Direction, Demand, Simplified, Pushover) = (direction, demand, simplified, pushover);

    /// <summary>X or Y.</summary>
    public Freedoms Direction { get; }

    /// <summary>From the linear analysis.</summary>
    public CapacityResult Simplified { get; }

    /// <summary>The nonlinear one.</summary>
    public PushoverResult Pushover { get; }

    /// <summary>Null if the pushover made no step.</summary>
    public N2Target? N2 { get; internal init; }

    /// <summary>Null unless they were asked for.</summary>
    public CompatibleHistories? Histories { get; internal init; }

    /// <summary>The category of technical condition, and what it means.</summary>
    public (string Category, string Meaning) Verdict => Simplified.Condition switch
    {
        Condition.Elastic => ("1", "elastic, well short of yield; no major repair is expected"),
        Condition.NearYield => ("2", "elastic but near yield; substantial repair is expected"),
        Condition.WithinLimits => ("2 to 2/3", "yielding within the limits; major repair is expected"),
        Condition.PastLimits => ("3 to 3/4", "past the allowed deformation; the building may have to be taken down"),
        _ => ("4", "the demand is beyond the end of the capacity spectrum; by this method collapse is likely"),
    };

    /// <summary>What the simplified method asks for; null where no displacement is enough.</summary>
    public double? Ductility => double.IsFinite(Simplified.Ductility) ? Simplified.Ductility : null;

    /// <summary>The spectral displacement at that ductility, in m.</summary>
    public double? Displacement => Ductility * Simplified.Yield.Displacement;

    internal Demand Demand { get; }
}
