using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Two like fibres, at (y, z) and at (-y, -z). They share half of their arithmetic.</summary>
internal readonly struct FibrePair<T>(Fibre first)
    where T : unmanaged, IWide<T>
{
    public readonly T Y = first.Y, Z = first.Z;

    /// <summary>Of each fibre, and its moments about the axes.</summary>
    public readonly T Area = first.Area, AreaY = first.Area * first.Y, AreaZ = first.Area * first.Z;

    /// <summary>Adds both fibres' terms to the numerators of Eq. (5.3).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionVector<T> AddMoments(in SectionVector<T> moments, T ofFirst, T ofOpposite)
    {
        T sum = ofFirst + ofOpposite;
        T difference = ofFirst - ofOpposite;
        return new(
            T.Fma(sum, Area, moments.Axial),
            T.Fma(difference, AreaZ, moments.Strong),
            T.Fma(difference, AreaY, moments.Weak));
    }
}

internal static class FibrePairs
{
    /// <summary>The first fibre of each pair in a doubly symmetric section. A fibre at its centre becomes two halves.</summary>
    /// <param name="fibres">All of them.</param>
    /// <param name="flanges">How many pairs come first that differ only in y, each at +z and then at -z. They share still more.</param>
    public static Fibre[] Of(Fibre[] fibres, out int flanges)
    {
        Fibre[] row = [.. fibres.Where(f => f.Y > 0 && f.Z > 0).GroupBy(f => (f.Z, f.Area)).MaxBy(alike => alike.Count()) ?? Enumerable.Empty<Fibre>()];
        Fibre[] first = [.. row.SelectMany(f => (Fibre[])[f, f with { Z = -f.Z }])];
        flanges = first.Length;
        return [.. first.Concat(fibres.Where(f => (f.Y > 0 || (f.Y == 0 && f.Z >= 0)) && !first.Contains(f))).Select(f => f is { Y: 0, Z: 0 } ? f with { Area = f.Area / 2 } : f)];
    }

    /// <summary>Under strong bending alone, all fibres at one depth have one history, unless they start differently. So each such layer becomes a single pair on the z axis.</summary>
    /// <param name="pairs">The first fibre of each.</param>
    /// <param name="start">What a fibre starts from.</param>
    public static (Fibre[] Layers, double[] Starts) InLayers(Fibre[] pairs, Func<Fibre, double> start)
    {
        var layers = pairs.GroupBy(pair => (Z: Math.Abs(pair.Z), Start: start(pair))).ToArray();
        return (Array.ConvertAll(layers, layer => new Fibre(0, layer.Key.Z, layer.Sum(pair => pair.Area))), Array.ConvertAll(layers, layer => layer.Key.Start));
    }
}
