using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Two like fibres, at (y, z) and at (-y, -z). They share half of their arithmetic.</summary>
internal readonly struct FibrePair(Fibre first)
{
    public readonly Coefficient Y = first.Y, Z = first.Z;

    /// <summary>Of each fibre, and its moments about the axes.</summary>
    public readonly Coefficient Area = first.Area, AreaY = first.Area * first.Y, AreaZ = first.Area * first.Z;

    public Fibre First => new(Y, Z, Area);

    /// <summary>Of a doubly symmetric section. A fibre at its centre becomes two halves.</summary>
    public static FibrePair[] Of(IEnumerable<Fibre> fibres) =>
    [
        .. fibres.Where(f => f.Y > 0 || (f.Y == 0 && f.Z >= 0)).Select(f => new FibrePair(f is { Y: 0, Z: 0 } ? f with { Area = f.Area / 2 } : f)),
    ];
}
