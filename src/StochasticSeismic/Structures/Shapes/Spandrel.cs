namespace StochasticSeismic.Structures;

/// <summary>What lies between a square corner and the quarter circle that rounds it: a root fillet, or the lost corner of a box.</summary>
internal readonly record struct Spandrel(double Radius)
{
    public double Area => (1 - Math.PI / 4) * Radius * Radius;

    /// <summary>The distance of its centroid from either straight side.</summary>
    public double Offset => (10 - 3 * Math.PI) / (12 - 3 * Math.PI) * Radius;

    /// <summary>Its second moment about an axis parallel to a straight side, at the given distance from its centroid.</summary>
    public double Inertia(double distance) =>
        (1 - 5 * Math.PI / 16) * Math.Pow(Radius, 4) + Area * (distance * distance - Offset * Offset);
}
