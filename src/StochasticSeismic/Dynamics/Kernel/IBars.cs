using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of a frame's bars in every trial, however it lies in the registers. Bars are counted in the kernel's order.</summary>
/// <typeparam name="T">Has a lane for each trial.</typeparam>
internal interface IBars<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Null if none can break.</summary>
    IConnections? Connections { get; }

    /// <summary>Follows the last increments of the joints with one part's bars, and adds their forces to those joints or their stand-ins.</summary>
    void Step(int part, in AlignedArray<JointState<T>> joints, in Drive<T> drive);

    /// <summary>The greatest ratio of a strain to its limit among the hinges that have had a return mapping since the last call.</summary>
    T TakeUsage();

    /// <summary>See <see cref="BarState{T}.Integrity"/>.</summary>
    double Integrity(int bar, int trial);

    void SetIntegrity(int bar, int trial, double integrity);

    /// <summary>The greatest plastic strain in a bar so far.</summary>
    double PlasticStrain(int bar, int trial);

    /// <summary>The whole bars in which that strain has reached so many times its limit.</summary>
    IEnumerable<int> Overstrained(int trial, double usage);

    double AxialForce(int bar, int trial);

    /// <summary>Of each concrete bar, with its member's id.</summary>
    IEnumerable<(int Member, FailureAges Ages)> Failures(int trial);

    /// <summary>What the connections have dissipated by yielding, in J. <see cref="Energy"/> counts it as internal.</summary>
    double DissipatedInConnections(int trial);

    /// <summary>Given half the square of the step, over the multiplier on the inertia.</summary>
    BarEnergy<T> Energy(in T halfStepSquared);

    /// <summary>A copy of one trial without its sums of work, which any layout and precision can load.</summary>
    double[] Save(int trial);

    void Load(int trial, ReadOnlySpan<double> saved);

    /// <summary>Puts one trial at rest, with no strain but the residual one.</summary>
    void Unload(int trial);
}

/// <summary>The bars' share of an <see cref="EnergyBalance{T}"/>.</summary>
/// <param name="Motion">The hinges' inertia times the square of a step's increment.</param>
/// <param name="Internal">The work on the cores, and the energy in the hinges.</param>
/// <param name="Plastic">The work of yielding.</param>
/// <param name="Jumps">The sum of <see cref="Mechanics.Hinge{T}.JumpWork"/>.</param>
internal record struct BarEnergy<T>(T Motion, T Internal, T Plastic, T Jumps)
    where T : unmanaged, IWide<T>;
