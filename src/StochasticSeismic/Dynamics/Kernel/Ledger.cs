using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Running sums of work.</summary>
internal struct Ledger<T>
    where T : unmanaged, IWide<T>
{
    public T GroundWork, DampingWork, SpringWork;

    /// <summary>The greatest ratio of a strain to its limit.</summary>
    public T Usage;

    /// <summary>Takes over the sums of a part's joints, and clears them there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Collect(ref Ledger<T> part)
    {
        GroundWork += part.GroundWork;
        DampingWork += part.DampingWork;
        SpringWork += part.SpringWork;
        part.GroundWork = part.DampingWork = part.SpringWork = default;
    }

    /// <summary>Adds a step's work, Eq. (8.2). A joint's central difference is the sum of its increments before and after the step.</summary>
    /// <param name="firstMoment">The sum of the joints' masses times their central differences.</param>
    /// <param name="secondMoment">The sum of their masses times the squares of those, axis by axis.</param>
    /// <param name="drive">Of that step.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Vec3<T> firstMoment, in Vec3<T> secondMoment, in Drive<T> drive)
    {
        GroundWork -= 0.5 * firstMoment.Dot(drive.Ground[0]);
        DampingWork += 0.25 * drive.Alpha * drive.InverseStep * (secondMoment.X + secondMoment.Y + secondMoment.Z);
    }
}
