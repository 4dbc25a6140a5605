using System.Runtime.CompilerServices;

namespace StochasticSeismic.Numerics;

/// <summary>A joint's constant in the step loop, held in both precisions so that either is spread over the lanes by a plain load. Elsewhere it acts as a double.</summary>
internal readonly record struct Coefficient
{
    public readonly double Value;
    public readonly float Rounded;

    private Coefficient(double value) => (Value, Rounded) = (value, (float)value);

    public static implicit operator Coefficient(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator double(Coefficient coefficient) => coefficient.Value;
}

/// <summary>A joint's constant vector in the step loop.</summary>
internal readonly record struct CoefficientVector
{
    public readonly Coefficient X, Y, Z;

    private CoefficientVector(Vector3D v) => (X, Y, Z) = (v.X, v.Y, v.Z);

    public Vector3D Value => new(X, Y, Z);

    public static implicit operator CoefficientVector(Vector3D v) => new(v);
}
