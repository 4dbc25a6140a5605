namespace StochasticSeismic.Numerics;

/// <summary>A point or a vector in the global axes: right-handed, with Z up.</summary>
public readonly record struct Vector3D(double X, double Y, double Z)
{
    /// <summary>The unit vector along X.</summary>
    public static Vector3D UnitX => new(1, 0, 0);

    /// <summary>The unit vector along Y.</summary>
    public static Vector3D UnitY => new(0, 1, 0);

    /// <summary>The unit vector that points up.</summary>
    public static Vector3D UnitZ => new(0, 0, 1);

    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(Dot(this));

    internal bool IsFinite => double.IsFinite(Length);

    internal Vector3D Unit => 1 / Length * this;

    /// <summary>The component along axis 0 (X), 1 (Y) or 2 (Z).</summary>
    public double this[int axis] => axis switch
    {
        0 => X,
        1 => Y,
        2 => Z,
        _ => throw new ArgumentOutOfRangeException(nameof(axis)),
    };

    /// <summary>The sum.</summary>
    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The vector scaled.</summary>
    public static Vector3D operator *(double s, Vector3D a) => new(s * a.X, s * a.Y, s * a.Z);

    /// <summary>The scalar product.</summary>
    public double Dot(Vector3D b) => X * b.X + Y * b.Y + Z * b.Z;

    /// <summary>The vector product.</summary>
    public Vector3D Cross(Vector3D b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    internal static Vector3D Of(Func<int, double> component) => new(component(0), component(1), component(2));
}
