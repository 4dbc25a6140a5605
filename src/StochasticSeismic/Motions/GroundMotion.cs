namespace StochasticSeismic.Motions;

/// <summary>The motion of all supports together. Components may differ in step and length: the shorter is followed by stillness.</summary>
/// <param name="X">Along the global X axis; null for none.</param>
/// <param name="Y">Along the global Y axis; null for none.</param>
public sealed record GroundMotion(Accelerogram? X, Accelerogram? Y = null)
{
    /// <summary>Along the global Z axis, upward; null for none.</summary>
    public Accelerogram? Z { get; init; }

    /// <summary>About X, in rad/s2 by the right-hand rule. The ground turns as a rigid body about the centroid of the supports.</summary>
    public Accelerogram? RX { get; init; }

    /// <summary>About Y, likewise.</summary>
    public Accelerogram? RY { get; init; }

    /// <summary>About Z, likewise.</summary>
    public Accelerogram? RZ { get; init; }

    /// <summary>All six, in the order X, Y, Z, RX, RY, RZ.</summary>
    public IReadOnlyList<Accelerogram?> Components => [X, Y, Z, RX, RY, RZ];

    /// <summary>That of the longest component, in s.</summary>
    public double Duration => Components.Max(component => component?.Duration ?? 0);

    /// <summary>The larger of the two horizontal peaks, in m/s2.</summary>
    public double Peak => Math.Max(X?.Peak ?? 0, Y?.Peak ?? 0);

    /// <summary>A copy with every component multiplied.</summary>
    public GroundMotion Scaled(double factor) =>
        new(X?.Scaled(factor), Y?.Scaled(factor)) { Z = Z?.Scaled(factor), RX = RX?.Scaled(factor), RY = RY?.Scaled(factor), RZ = RZ?.Scaled(factor) };
}
