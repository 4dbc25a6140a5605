namespace StochasticSeismic.Mechanics;

/// <summary>The share of its axial stiffness with which a tension-only member counts.</summary>
internal static class RodStiffness
{
    /// <summary>In a vibration, only one of two crossed rods is taut at a time.</summary>
    public const double Crossed = 0.5;

    /// <summary>A trace, so that a frame whose rods are all slack still has one solution.</summary>
    public const double Slack = 1e-7;

    /// <summary>The strain, about a hundredth of that at yield, above which the weight and loads are taken to keep a rod taut.</summary>
    public const double TautStrain = 1e-5;
}
