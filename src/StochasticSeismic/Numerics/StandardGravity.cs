namespace StochasticSeismic.Numerics;

/// <summary>The one value of g behind weights, the unit "g" and the tonne-force.</summary>
public static class StandardGravity
{
    /// <summary>In m/s2.</summary>
    public const double Acceleration = 9.80665;
}
