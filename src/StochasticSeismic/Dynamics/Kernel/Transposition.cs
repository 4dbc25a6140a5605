using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using StochasticSeismic.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// A <see cref="Coupling{T, TPack}"/> of floats across bars, several bars at a time. A joint's vector is loaded whole and shuffled into lanes,
/// instead of being moved number by number. It needs AVX. Pointers with constant places let the JIT put each address into the instruction that uses it.
/// </summary>
internal static unsafe class Transposition<TPack>
    where TPack : unmanaged, IWide<TPack>
{
    /// <summary>In bytes from the start of a <see cref="JointState{T}"/>.</summary>
    private const int DisplacementIncrement = 32, RotationIncrement = 48, Force = 64;

    /// <summary>In floats.</summary>
    private static int Width { [MethodImpl(AggressiveInlining)] get => sizeof(TPack) / sizeof(float); }

    /// <summary>Of a whole pack, whose <see cref="BarEnds{T}"/> are given as floats.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Gather(byte* origin, Link* links, float* ends)
    {
        GatherEight(origin, links, ends, 0);
        if (Width > 8)
        {
            GatherEight(origin, links, ends, 8);
        }
    }

    /// <summary>Likewise.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Scatter(byte* origin, Link* links, float* ends)
    {
        ScatterFour(origin, links, ends, 0);
        ScatterFour(origin, links, ends, 4);
        if (Width > 8)
        {
            ScatterFour(origin, links, ends, 8);
            ScatterFour(origin, links, ends, 12);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void ScatterFour(byte* origin, Link* links, float* ends, int place)
    {
        Rows(ends, place, place + 3 * Width, out var a0, out var a1, out var a2, out var a3);
        Rows(ends, place, place + 6 * Width, out var b0, out var b1, out var b2, out var b3);
        Add(origin, links, place, a0, b0);
        Add(origin, links, place + 1, a1, b1);
        Add(origin, links, place + 2, a2, b2);
        Add(origin, links, place + 3, a3, b3);
    }

    [MethodImpl(AggressiveInlining)]
    private static void GatherEight(byte* origin, Link* links, float* ends, int place)
    {
        Load(origin, links, place, out var relative0, out var a0, out var b0);
        Load(origin, links, place + 1, out var relative1, out var a1, out var b1);
        Load(origin, links, place + 2, out var relative2, out var a2, out var b2);
        Load(origin, links, place + 3, out var relative3, out var a3, out var b3);
        Store(ends, place, relative0, relative1, relative2, relative3);
        Store(ends, place + 3 * Width, a0, a1, a2, a3);
        Store(ends, place + 6 * Width, b0, b1, b2, b3);
    }

    /// <summary>Of a bar in the lower halves, and of the fourth after it in the upper ones.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Load(byte* origin, Link* links, int place, out Vector256<float> relative, out Vector256<float> rotationA, out Vector256<float> rotationB)
    {
        nuint a = links[place].A, upperA = links[place + 4].A, b = links[place].B, upperB = links[place + 4].B;
        relative = Pair((float*)(origin + b + DisplacementIncrement), (float*)(origin + upperB + DisplacementIncrement))
            - Pair((float*)(origin + a + DisplacementIncrement), (float*)(origin + upperA + DisplacementIncrement));
        rotationA = Pair((float*)(origin + a + RotationIncrement), (float*)(origin + upperA + RotationIncrement));
        rotationB = Pair((float*)(origin + b + RotationIncrement), (float*)(origin + upperB + RotationIncrement));
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<float> Pair(float* lower, float* upper) => Avx.InsertVector128(Sse.LoadVector128(lower).ToVector256Unsafe(), Sse.LoadVector128(upper), 1);

    [MethodImpl(AggressiveInlining)]
    private static void Store(float* ends, int at, Vector256<float> v0, Vector256<float> v1, Vector256<float> v2, Vector256<float> v3)
    {
        Vector256<float> xy01 = Avx.UnpackLow(v0, v1), xy23 = Avx.UnpackLow(v2, v3);
        int atY = at + Width, atZ = atY + Width;
        Avx.Store(ends + at, Avx.Shuffle(xy01, xy23, 0b01_00_01_00));
        Avx.Store(ends + atY, Avx.Shuffle(xy01, xy23, 0b11_10_11_10));
        Avx.Store(ends + atZ, Avx.Shuffle(Avx.UnpackHigh(v0, v1), Avx.UnpackHigh(v2, v3), 0b01_00_01_00));
    }

    /// <summary>For each bar, a force and a moment as a joint holds them. The padding repeats z, and is dropped by <see cref="Add"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Rows(float* ends, int force, int moment, out Vector256<float> row0, out Vector256<float> row1, out Vector256<float> row2, out Vector256<float> row3)
    {
        int width = Width;
        var x = Pair(ends + force, ends + moment);
        var y = Pair(ends + force + width, ends + moment + width);
        var z = Pair(ends + force + 2 * width, ends + moment + 2 * width);
        Vector256<float> xy01 = Avx.UnpackLow(x, y), xy23 = Avx.UnpackHigh(x, y);
        row0 = Avx.Shuffle(xy01, z, 0b00_00_01_00);
        row1 = Avx.Shuffle(xy01, z, 0b01_01_11_10);
        row2 = Avx.Shuffle(xy23, z, 0b10_10_01_00);
        row3 = Avx.Shuffle(xy23, z, 0b11_11_11_10);
    }

    /// <summary>A product with a sign is exact, so these round as plain sums do.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Add(byte* origin, Link* links, int place, Vector256<float> atA, Vector256<float> atB)
    {
        nuint a = links[place].SumA, b = links[place].SumB;
        var sum = Vector256.MultiplyAddEstimate(atA, Vector256.Create(1f, 1, 1, 0, -1, -1, -1, 0), *(Vector256<float>*)(origin + a + Force));
        *(Vector256<float>*)(origin + a + Force) = sum;
        sum = Vector256.MultiplyAddEstimate(atB, Vector256.Create(-1f, -1, -1, 0, -1, -1, -1, 0), *(Vector256<float>*)(origin + b + Force));
        *(Vector256<float>*)(origin + b + Force) = sum;
    }
}
