namespace StochasticSeismic.Structures;

/// <summary>A factor times powers of a member's slendernesses.</summary>
internal sealed record PowerLaw(double Factor, double Flange = 0, double Web = 0, double Member = 0, double Depth = 0)
{
    public double Of(Slenderness slenderness) =>
        Factor * Math.Pow(slenderness.Flange, Flange) * Math.Pow(slenderness.Web, Web) * Math.Pow(slenderness.Member, Member) * Math.Pow(slenderness.Depth, Depth);
}

/// <summary>The constants of tested steel: one set for all sections. <see cref="TestedSection"/> makes a member's law from them.</summary>
internal sealed partial record SteelConstants
{
    /// <summary>The isotropic share of the hardening. The rest is kinematic.</summary>
    public required double GrowthShare { get; init; }

    /// <summary>For a unit of plastic strain, as is the next.</summary>
    public required double HardeningRate { get; init; }

    /// <summary>Of Bauschinger's effect.</summary>
    public required double RoundingRate { get; init; }

    /// <summary>On the shear span, in the length of a hinge.</summary>
    public required double SpanExponent { get; init; }

    /// <summary>The length of plate, in depths, whose elastic flexibility the deepest buckle adds.</summary>
    public required double Compliance { get; init; }

    /// <summary>Of an I-section's flange: the plastic strain at which it buckles.</summary>
    public required PowerLaw Onset { get; init; }

    /// <summary>Its further shortening, in depths, that takes half of what it can lose.</summary>
    public required PowerLaw Decay { get; init; }

    /// <summary>A flange that is stockier than this gains nothing.</summary>
    public required double StockiestFlange { get; init; }

    /// <summary>The share of its strength that a plate can lose.</summary>
    public required double Loss { get; init; }

    /// <summary>The web's over the flange's: the two buckle together.</summary>
    public required double WebOnset { get; init; }

    /// <summary>Likewise.</summary>
    public required double WebDecay { get; init; }

    /// <summary>How much of a buckle a unit of plastic stretch takes out again, under an axial load.</summary>
    public required double Recovery { get; init; }

    /// <summary>The same with no axial load.</summary>
    public required double BeamRecovery { get; init; }

    /// <summary>How much faster a buckle grows with no axial load. Tests of beams depend far less on slenderness than tests of columns do.</summary>
    public required PowerLaw BeamRate { get; init; }

    public required PowerLaw TubeOnset { get; init; }

    /// <summary>In depths, over the onset.</summary>
    public required double TubeDecay { get; init; }

    public required double TubeRecovery { get; init; }

    /// <summary>The fracture strain within a span, over that of <see cref="BraceFatigue"/>, which belongs to another mesh and another rule.</summary>
    public required double Fatigue { get; init; }

    /// <summary>The coefficient of variation of the ductility that would suit each test best. It is no part of the law.</summary>
    public required double Scatter { get; init; }
}
