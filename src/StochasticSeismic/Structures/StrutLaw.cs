namespace StochasticSeismic.Structures;

/// <summary>
/// A strut of masonry. It is elastic until it cracks, rises to its strength, and then falls along a line to nothing.
/// It unloads elastically and takes no tension, so what has been crushed is a gap that must close before it bears again.
/// </summary>
/// <param name="Infill">The number of its panel, from 1.</param>
/// <param name="Stiffness">In N/m.</param>
/// <param name="Strength">In N.</param>
/// <param name="Peak">The shortening at that force, in m.</param>
/// <param name="Lost">That at which the panel falls out.</param>
internal sealed record StrutLaw(int Infill, double Stiffness, double Strength, double Peak, double Lost)
{
    /// <summary>The shares of its strength at which it cracks, and at which it is lost.</summary>
    public const double CrackingShare = 0.8, LostShare = 0.1;

    /// <summary>The shortening at which it cracks.</summary>
    public double Cracking => CrackingShare * Strength / Stiffness;

    /// <summary>The slope from there to the peak, in N/m.</summary>
    public double Rise => (1 - CrackingShare) * Strength / (Peak - Cracking);

    /// <summary>The size of the slope beyond.</summary>
    public double Fall => (1 - LostShare) * Strength / (Lost - Peak);

    /// <summary>The shortening at which no force is left.</summary>
    public double Spent => Peak + Strength / Fall;
}
