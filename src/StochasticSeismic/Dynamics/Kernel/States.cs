using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

// Everything here is made of wide numbers alone, so that one lane of the whole state is a strided slice of it.
// Velocities are kept as the change over the last step, which is what the incremental element takes.

/// <summary>A joint, relative to the ground.</summary>
internal struct JointState<T>
    where T : unmanaged, IWide<T>
{
    public Vec3<T> Displacement, Rotation;
    public Vec3<T> Move, Turn;

    /// <summary>What the bars exert on it.</summary>
    public Vec3<T> Force, Moment;
}

internal struct BarState<T>
    where T : unmanaged, IWide<T>
{
    public Chord<T> Chord;

    /// <summary>Of the core: its deformation, the last change in that, and its forces.</summary>
    public BarVector<T> Strain, Change, Force;

    /// <summary>1 for a whole bar, falling to 0 once it is deleted.</summary>
    public T Integrity;

    // Each pair lies side by side, so that the kernel can pick an end without a branch.
    public SectionVector<T> MoveA, MoveB;
    public Hinge<T> HingeA, HingeB;
}

/// <summary>Running sums of work.</summary>
internal struct Ledger<T>
    where T : unmanaged, IWide<T>
{
    public T GroundWork, DampingWork;

    /// <summary>On the cores and the springs.</summary>
    public T CoreWork;
    public PlasticTally<T> Plastic;

    /// <summary>Takes over the sums of a part, and clears them there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Collect(ref Ledger<T> part)
    {
        GroundWork += part.GroundWork;
        DampingWork += part.DampingWork;
        CoreWork += part.CoreWork;
        Plastic.Work += part.Plastic.Work;
        Plastic.Jumps += part.Plastic.Jumps;
        Plastic.Usage = T.Max(Plastic.Usage, part.Plastic.Usage);
        part.GroundWork = part.DampingWork = part.CoreWork = part.Plastic.Work = part.Plastic.Jumps = part.Plastic.Usage = default;
    }
}

/// <summary>What drives a step. Each lane has its own step size, so a retry needs no bundle of its own.</summary>
internal struct Drive<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The ground's linear and angular acceleration, averaged over the step, times <see cref="Mass"/>.</summary>
    public InlineArray2<Vec3<T>> Ground;

    /// <summary>The share of the weight and loads that is in place.</summary>
    public T LoadFactor;

    /// <summary>The multiplier on all inertia, and how much more the weight is than the nominal frame's, as a share.</summary>
    public T Mass, ExtraWeight;

    public T InverseStep;

    /// <summary>The mass part of the damping, times <see cref="Mass"/>.</summary>
    public T Alpha;

    /// <summary>The multiplier on the stiffness part, over the step.</summary>
    public T Viscosity;

    /// <summary>Central differences with mass damping: move = keep * move + gain * force / nominal mass.</summary>
    public T Keep, Gain;

    /// <summary>Likewise for rotations and hinges, whose inertia is artificial.</summary>
    public T KeepArtificial, GainArtificial;

    /// <summary>Those times the square of the cutoff frequency.</summary>
    public T HingeGain;

    /// <summary>The acceleration of the point of the ground's rigid frame where a joint stands. The ground's rotation is small, so only its acceleration counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vec3<T> GroundAt(in DynamicJoint joint) => Ground[0] + Ground[1].Cross(joint.Arm);

    /// <summary>A force with a joint's weight and load added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vec3<T> Loaded(in Vec3<T> force, in DynamicJoint joint)
    {
        var loaded = force.Plus(LoadFactor, joint.Load);
        loaded.Z = T.Fnma(ExtraWeight, joint.Weight, loaded.Z);
        return loaded;
    }
}
