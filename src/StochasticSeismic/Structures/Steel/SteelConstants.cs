namespace StochasticSeismic.Structures;

/// <summary>A factor times powers of a member's slendernesses, each of which is near 1 for an ordinary member.</summary>
internal sealed record PowerLaw(double Factor, double Flange = 0, double Web = 0, double Member = 0, double Depth = 0)
{
    public double Of(Slenderness slenderness) =>
        Factor * Math.Pow(slenderness.Flange, Flange) * Math.Pow(slenderness.Web, Web) * Math.Pow(slenderness.Member, Member) * Math.Pow(slenderness.Depth, Depth);
}

/// <summary>The constants of tested steel, one set for all sections. <see cref="TestedSection"/> gives their meaning.</summary>
internal sealed partial record SteelConstants
{
    public double BackStress { get; init; }

    public double BackStressPerReserve { get; init; }

    public double BackStressRate { get; init; }

    public double Growth { get; init; }

    public double GrowthRate { get; init; }

    public double SpanExponent { get; init; }

    public required PowerLaw Onset { get; init; }

    public required PowerLaw Decay { get; init; }

    public required PowerLaw WebOnset { get; init; }

    public required PowerLaw WebDecay { get; init; }

    public required PowerLaw TubeOnset { get; init; }

    public required PowerLaw TubeDecay { get; init; }

    public required PowerLaw Ratchet { get; init; }

    public double TubeRatchet { get; init; }

    public double Loss { get; init; }

    public double WebLoss { get; init; }

    public double TubeLoss { get; init; }

    public double TensionLoss { get; init; }

    public double Compliance { get; init; }

    public double Fold { get; init; }

    public double TubeFold { get; init; }
}
