namespace StochasticSeismic.Codes;

/// <summary>The forces at a section of a member, in N and N m. "Strong" is in the plane of the depth.</summary>
/// <param name="Axial">Tension positive.</param>
/// <param name="StrongShear">Along the depth.</param>
/// <param name="WeakShear">Across it.</param>
/// <param name="StrongMoment">In the plane of the depth.</param>
/// <param name="WeakMoment">Across it.</param>
public readonly record struct DesignForces(double Axial, double StrongShear, double WeakShear, double StrongMoment, double WeakMoment)
{
    internal const int Size = 5;

    /// <summary>From an array of <see cref="Size"/> values a station.</summary>
    internal static DesignForces At(double[] values, int station) =>
        new(values[Size * station], values[Size * station + 1], values[Size * station + 2], values[Size * station + 3], values[Size * station + 4]);

    /// <summary>The larger size of each force.</summary>
    internal static DesignForces Larger(DesignForces a, DesignForces b) => new(
        Math.Max(Math.Abs(a.Axial), Math.Abs(b.Axial)),
        Math.Max(Math.Abs(a.StrongShear), Math.Abs(b.StrongShear)),
        Math.Max(Math.Abs(a.WeakShear), Math.Abs(b.WeakShear)),
        Math.Max(Math.Abs(a.StrongMoment), Math.Abs(b.StrongMoment)),
        Math.Max(Math.Abs(a.WeakMoment), Math.Abs(b.WeakMoment)));
}
