namespace StochasticSeismic.Codes;

/// <summary>What holds a member against lateral-torsional buckling between the joints.</summary>
internal enum LateralSupport
{
    /// <summary>Restraints in its span.</summary>
    Restraints,

    /// <summary>Nothing: it buckles between its own two ends.</summary>
    Ends,

    /// <summary>Nothing, and it is a cantilever or a part of a longer line. Its own moments then do not show those of the length that buckles.</summary>
    Beyond,
}

/// <summary>The effective lengths of a member, in m.</summary>
/// <param name="Strong">For buckling in the plane of the depth.</param>
/// <param name="Weak">For buckling across it.</param>
/// <param name="Lateral">Between restraints against lateral-torsional buckling.</param>
/// <param name="IsBeam">Whether it is a level member that bends, to which no limit of slenderness applies.</param>
internal readonly record struct EffectiveLengths(double Strong, double Weak, double Lateral, bool IsBeam = false)
{
    public LateralSupport Support { get; init; }

    /// <summary>For each plane: whether it buckles in sway, or as a part of a longer line, so that its own end moments are no guide to the shape.</summary>
    public (bool Strong, bool Weak) Sways { get; init; }
}
