namespace StochasticSeismic.Motions;

/// <summary>The motion of all supports together. Components may differ in step and length: the shorter is followed by stillness.</summary>
/// <param name="X">Along the global X axis; null for none.</param>
/// <param name="Y">Along the global Y axis; null for none.</param>
public sealed record GroundMotion(Accelerogram? X, Accelerogram? Y = null)
{
    /// <summary>That of the longest component, in s.</summary>
    public double Duration => Math.Max(X?.Duration ?? 0, Y?.Duration ?? 0);

    /// <summary>The larger of the two horizontal peaks, in m/s2.</summary>
    public double Peak => Math.Max(X?.Peak ?? 0, Y?.Peak ?? 0);

    /// <summary>A copy with every component multiplied.</summary>
    public GroundMotion Scaled(double factor) => new(X?.Scaled(factor), Y?.Scaled(factor));
}
