using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using StochasticSeismic.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// A <see cref="Coupling{T, TPack}"/> of floats across bars, several bars at a time. A joint's vector is loaded whole and shuffled into lanes,
/// instead of being moved number by number. It needs AVX.
/// </summary>
internal static class Transposition<TPack>
    where TPack : unmanaged, IWide<TPack>
{
    /// <summary>In floats from the start of a <see cref="JointState{T}"/>.</summary>
    private const int Move = 8, Turn = 12, Force = 16;

    /// <summary>Of eight bars.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Gather(ref float origin, ref Link links, ref BarEnds<TPack> ends)
    {
        Load(ref origin, ref links, out var shift0, out var a0, out var b0);
        Load(ref origin, ref Unsafe.Add(ref links, 1), out var shift1, out var a1, out var b1);
        Load(ref origin, ref Unsafe.Add(ref links, 2), out var shift2, out var a2, out var b2);
        Load(ref origin, ref Unsafe.Add(ref links, 3), out var shift3, out var a3, out var b3);
        Store(ref ends.Linear, shift0, shift1, shift2, shift3);
        Store(ref ends.AngularA, a0, a1, a2, a3);
        Store(ref ends.AngularB, b0, b1, b2, b3);
    }

    /// <summary>Of four bars.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Scatter(ref float origin, ref Link links, ref BarEnds<TPack> ends)
    {
        Rows(ref ends.Linear, ref ends.AngularA, out var a0, out var a1, out var a2, out var a3);
        Rows(ref ends.Linear, ref ends.AngularB, out var b0, out var b1, out var b2, out var b3);
        Add(ref origin, links, a0, b0);
        Add(ref origin, Unsafe.Add(ref links, 1), a1, b1);
        Add(ref origin, Unsafe.Add(ref links, 2), a2, b2);
        Add(ref origin, Unsafe.Add(ref links, 3), a3, b3);
    }

    /// <summary>Of a bar in the lower halves, and of the fourth after it in the upper ones.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Load(ref float origin, ref Link link, out Vector256<float> shift, out Vector256<float> turnA, out Vector256<float> turnB)
    {
        ref float a = ref Unsafe.AddByteOffset(ref origin, link.A), upperA = ref Unsafe.AddByteOffset(ref origin, Unsafe.Add(ref link, 4).A);
        ref float b = ref Unsafe.AddByteOffset(ref origin, link.B), upperB = ref Unsafe.AddByteOffset(ref origin, Unsafe.Add(ref link, 4).B);
        shift = Pair(ref b, ref upperB, Move) - Pair(ref a, ref upperA, Move);
        turnA = Pair(ref a, ref upperA, Turn);
        turnB = Pair(ref b, ref upperB, Turn);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<float> Pair(ref float lower, ref float upper, nuint at) => Avx.InsertVector128(Vector128.LoadUnsafe(ref lower, at).ToVector256Unsafe(), Vector128.LoadUnsafe(ref upper, at), 1);

    [MethodImpl(AggressiveInlining)]
    private static void Store(ref Vec3<TPack> to, Vector256<float> v0, Vector256<float> v1, Vector256<float> v2, Vector256<float> v3)
    {
        Vector256<float> xy01 = Avx.UnpackLow(v0, v1), xy23 = Avx.UnpackLow(v2, v3);
        Avx.Shuffle(xy01, xy23, 0b01_00_01_00).StoreUnsafe(ref Unsafe.As<TPack, float>(ref to.X));
        Avx.Shuffle(xy01, xy23, 0b11_10_11_10).StoreUnsafe(ref Unsafe.As<TPack, float>(ref to.Y));
        Avx.Shuffle(Avx.UnpackHigh(v0, v1), Avx.UnpackHigh(v2, v3), 0b01_00_01_00).StoreUnsafe(ref Unsafe.As<TPack, float>(ref to.Z));
    }

    /// <summary>For each bar, a force and a moment as a joint holds them. The padding repeats z, and is dropped by <see cref="Add"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Rows(ref Vec3<TPack> force, ref Vec3<TPack> moment, out Vector256<float> row0, out Vector256<float> row1, out Vector256<float> row2, out Vector256<float> row3)
    {
        var x = Pair(ref Unsafe.As<TPack, float>(ref force.X), ref Unsafe.As<TPack, float>(ref moment.X), 0);
        var y = Pair(ref Unsafe.As<TPack, float>(ref force.Y), ref Unsafe.As<TPack, float>(ref moment.Y), 0);
        var z = Pair(ref Unsafe.As<TPack, float>(ref force.Z), ref Unsafe.As<TPack, float>(ref moment.Z), 0);
        Vector256<float> xy01 = Avx.UnpackLow(x, y), xy23 = Avx.UnpackHigh(x, y);
        row0 = Avx.Shuffle(xy01, z, 0b00_00_01_00);
        row1 = Avx.Shuffle(xy01, z, 0b01_01_11_10);
        row2 = Avx.Shuffle(xy23, z, 0b10_10_01_00);
        row3 = Avx.Shuffle(xy23, z, 0b11_11_11_10);
    }

    /// <summary>A product with a sign is exact, so these round as plain sums do.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Add(ref float origin, in Link link, Vector256<float> atA, Vector256<float> atB)
    {
        ref float a = ref Unsafe.AddByteOffset(ref origin, link.SumA), b = ref Unsafe.AddByteOffset(ref origin, link.SumB);
        Vector256.MultiplyAddEstimate(atA, Vector256.Create(1f, 1, 1, 0, -1, -1, -1, 0), Vector256.LoadUnsafe(ref a, Force)).StoreUnsafe(ref a, Force);
        Vector256.MultiplyAddEstimate(atB, Vector256.Create(-1f, -1, -1, 0, -1, -1, -1, 0), Vector256.LoadUnsafe(ref b, Force)).StoreUnsafe(ref b, Force);
    }
}
