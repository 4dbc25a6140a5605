using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Numerics;

/// <summary>A vector in space for every lane.</summary>
internal struct Vec3<T>
    where T : unmanaged, IWide<T>
{
    public T X, Y, Z;

    [MethodImpl(AggressiveInlining)]
    public Vec3(T x, T y, T z)
    {
        X = x;
        Y = y;
        Z = z;
    }

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Vec3<T>(in Vector3D v) => new(v.X, v.Y, v.Z);

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Vec3<T>(in CoefficientVector v) => new(v.X, v.Y, v.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vec3<T> operator +(in Vec3<T> a, in Vec3<T> b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vec3<T> operator -(in Vec3<T> a, in Vec3<T> b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Vec3<T> operator *(T s, in Vec3<T> a) => new(s * a.X, s * a.Y, s * a.Z);

    /// <summary>Component by component.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vec3<T> operator *(in Vec3<T> a, in Vec3<T> b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    /// <summary>This vector plus s times b.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Vec3<T> Plus(T s, in Vec3<T> b) => new(T.Fma(s, b.X, X), T.Fma(s, b.Y, Y), T.Fma(s, b.Z, Z));

    /// <summary>This vector plus a times b, component by component.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Vec3<T> Plus(in Vec3<T> a, in Vec3<T> b) => new(T.Fma(a.X, b.X, X), T.Fma(a.Y, b.Y, Y), T.Fma(a.Z, b.Z, Z));

    /// <summary>This vector less s times b.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Vec3<T> Minus(T s, in Vec3<T> b) => new(T.Fnma(s, b.X, X), T.Fnma(s, b.Y, Y), T.Fnma(s, b.Z, Z));

    /// <summary>This vector less a times b, component by component.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly Vec3<T> Minus(in Vec3<T> a, in Vec3<T> b) => new(T.Fnma(a.X, b.X, X), T.Fnma(a.Y, b.Y, Y), T.Fnma(a.Z, b.Z, Z));

    /// <summary>An assignment that needs no register for the address.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Set(in Vec3<T> b)
    {
        X = b.X;
        Y = b.Y;
        Z = b.Z;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly T Dot(in Vec3<T> b)
    {
        T sum = Z * b.Z;
        sum = T.Fma(Y, b.Y, sum);
        return T.Fma(X, b.X, sum);
    }

    /// <summary>The product added to a number.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Dot(in Vec3<T> b, in T start)
    {
        T sum = T.Fma(Z, b.Z, start);
        sum = T.Fma(Y, b.Y, sum);
        return T.Fma(X, b.X, sum);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Vec3<T> Cross(in Vec3<T> b) =>
        new(T.Fms(Y, b.Z, Z * b.Y), T.Fms(Z, b.X, X * b.Z), T.Fms(X, b.Y, Y * b.X));

    [MethodImpl(AggressiveInlining)]
    public readonly Vector3D Lane(int lane) => new(X.Lane(lane), Y.Lane(lane), Z.Lane(lane));
}
