namespace StochasticSeismic.Structures;

/// <summary>The constants of reinforced concrete: one set for all members. <see cref="ConcreteHinge"/> and <see cref="ShearStrength"/> make a member's laws from them.</summary>
internal sealed partial record ConcreteConstants
{
    /// <summary>The bending stiffness between the hinges, over the member's cracked stiffness.</summary>
    public required double CoreStiffness { get; init; }

    /// <summary>A hinge's length for a unit of the shear span.</summary>
    public required double SpanLength { get; init; }

    /// <summary>And for a unit of the depth.</summary>
    public required double DepthLength { get; init; }

    /// <summary>The further length of bar that slips out of its anchorage, over db fy / root fc with stresses in MPa.</summary>
    public required double Penetration { get; init; }

    /// <summary>The share of that length which yields.</summary>
    public required double YieldPenetration { get; init; }

    /// <summary>The strength that a core gains for a unit of confining pressure.</summary>
    public required double Confinement { get; init; }

    /// <summary>On fc / 40 MPa, in the strength of a stronger cover, which splits off early.</summary>
    public required double CoverExponent { get; init; }

    /// <summary>The strain past the peak that takes half the strength of a cover of 30 MPa.</summary>
    public required double CoverDecay { get; init; }

    /// <summary>The same for a core with no pressure.</summary>
    public required double CoreDecay { get; init; }

    /// <summary>What a pressure equal to fc would add to that.</summary>
    public required double ConfinedDecay { get; init; }

    /// <summary>On fc / 30 MPa, in those strains.</summary>
    public required double StrengthExponent { get; init; }

    /// <summary>The strain past the peak that halves the stiffness in unloading, over that at the peak.</summary>
    public required double Unloading { get; init; }

    /// <summary>The moment of friction in a ground hinge, over N h.</summary>
    public required double Grinding { get; init; }

    /// <summary>The rotation that brings half of it.</summary>
    public required double GrindingOnset { get; init; }

    /// <summary>Of the bars. This and the next three are as in <see cref="SteelConstants"/>.</summary>
    public required double HardeningRate { get; init; }

    public required double RoundingRate { get; init; }

    public required double Loss { get; init; }

    public required double Compliance { get; init; }

    /// <summary>The share of its strength in tension that a buckled bar can lose.</summary>
    public required double TensionLoss { get; init; }

    /// <summary>The summed plastic stretch at which bars buckle between ties that are five diameters apart.</summary>
    public required double Onset { get; init; }

    /// <summary>The further one that takes half of what they can lose.</summary>
    public required double Decay { get; init; }

    /// <summary>What a unit of plastic shortening counts for, beside the stretch.</summary>
    public required double Shortening { get; init; }

    /// <summary>The range of plastic strain that breaks a bar in one cycle.</summary>
    public required double Fatigue { get; init; }

    /// <summary>The concrete's shear stress over root fc, in MPa, with 2 % of bars and a shear span of two depths.</summary>
    public required double ConcreteShear { get; init; }

    /// <summary>On the ratio of bars, in that.</summary>
    public required double BarsExponent { get; init; }

    /// <summary>On the shear span, in that.</summary>
    public required double AspectExponent { get; init; }

    /// <summary>The ties' shear over that across a crack at 45 degrees.</summary>
    public required double TieShear { get; init; }

    /// <summary>A circle's hoops and spiral over that.</summary>
    public required double HoopShear { get; init; }

    /// <summary>The shear that the axial force carries as a strut, over N h / Ls.</summary>
    public required double StrutShear { get; init; }

    /// <summary>The share of the concrete's shear that a hinge's rotation can take away.</summary>
    public required double ConcreteLoss { get; init; }

    /// <summary>Likewise of the ties'.</summary>
    public required double TieLoss { get; init; }

    /// <summary>The rotation that does so, over the bars' yield strain times Ls / h.</summary>
    public required double Turn { get; init; }

    /// <summary>The slip, as a drift, that takes all the strength of a member without ties.</summary>
    public required double SlipDecay { get; init; }

    /// <summary>What ties that carried all the shear would add to that.</summary>
    public required double TiedSlipDecay { get; init; }

    /// <summary>How much of the slip's whole travel counts beside its greatest size.</summary>
    public required double Travel { get; init; }
}
