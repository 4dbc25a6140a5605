namespace StochasticSeismic.Codes;

/// <summary>The factors of the elastic critical moment of a beam on forks.</summary>
/// <param name="C1">For the shape of the moment diagram.</param>
/// <param name="C2">For the height of the load, which is taken to act on the top flange.</param>
internal readonly record struct MomentFactors(double C1, double C2)
{
    public static MomentFactors EvenMoment => new(1, 0);

    /// <summary>On a simple span. It is on the safe side for a central force, and for clamped ends.</summary>
    public static MomentFactors UniformLoad => new(1.13, 0.46);

    /// <summary>The least resistance that a member may have, given the resistance for any factors.</summary>
    public static double Least(MomentDiagram diagram, LateralSupport support, Func<MomentFactors, double> resistance) => support switch
    {
        LateralSupport.Restraints => resistance(EvenMoment),
        LateralSupport.Ends => resistance(diagram.IsLoaded ? UniformLoad : EndMoments(diagram.EndRatio)),
        LateralSupport.Beyond => Math.Min(resistance(EvenMoment), resistance(UniformLoad)),
        _ => throw new ArgumentOutOfRangeException(nameof(support)),
    };

    /// <summary>The usual parabola through 1 for an even moment and 1.88 for a moment at one end, up to 2.77 for opposite moments.</summary>
    public static MomentFactors EndMoments(double ratio) => new(Math.Min(2.77, 1.88 - 1.4 * ratio + 0.52 * ratio * ratio), 0);
}
