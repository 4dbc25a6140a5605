using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

// Everything here is made of wide numbers alone, so that one lane of the whole state is a strided slice of it.
// Velocities are kept as the change over the last step, which is what the incremental element takes.

/// <summary>A joint, relative to the ground. Each vector is padded to four numbers, so that those of a lone trial can be loaded whole.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct JointState<T>
    where T : unmanaged, IWide<T>
{
    public Vec3<T> Displacement;
    private readonly T pad0;
    public Vec3<T> Rotation;
    private readonly T pad1;
    public Vec3<T> Move;
    private readonly T pad2;
    public Vec3<T> Turn;
    private readonly T pad3;

    /// <summary>What the bars exert on it.</summary>
    public Vec3<T> Force;
    private readonly T pad4;
    public Vec3<T> Moment;
    private readonly T pad5;

    /// <summary>Where a joint lies, in bytes from the first.</summary>
    public static uint Offset(int joint) => checked((uint)(joint * Unsafe.SizeOf<JointState<T>>()));
}

internal struct BarState<T>
    where T : unmanaged, IWide<T>
{
    public Chord<T> Chord;

    /// <summary>B's displacement less A's, summed from their moves.</summary>
    public Vec3<T> Offset;
    public Core<T> Core;

    /// <summary>1 for a whole bar, falling to 0 once it is deleted.</summary>
    public T Integrity;
    public BarHinge<T> A, B;

    /// <summary>Clears the sums, and has the next step visit both hinges: their slack may be of another strength, and their forces of another precision.</summary>
    public void Restart()
    {
        Core.TwiceWork = A.Hinge.Work = B.Hinge.Work = A.Hinge.Jumps = B.Hinge.Jumps = default;
        A.Hinge.Slack = B.Hinge.Slack = Hinge<T>.Flowing;
    }

    /// <summary>The hinges' moves stand half a step behind their deformations, and are brought level.</summary>
    public readonly BarEnergy<T> Energy(Pack<T> pack, T halfStepSquared, double cutoff)
    {
        var energy = new BarEnergy<T>(default, 0.5 * Core.TwiceWork, A.Hinge.Work + B.Hinge.Work, A.Hinge.Jumps + B.Hinge.Jumps);
        for (int end = 0; pack.HasHinges && end < 2; end++)
        {
            ref readonly var own = ref end == 0 ? ref A : ref B;
            SectionVector<T> core = end == 0 ? new(Core.Axial.Force, Core.StrongA.Force, Core.WeakA.Force) : new(Core.Axial.Force, Core.StrongB.Force, Core.WeakB.Force);
            var move = own.Move.Plus(cutoff * cutoff * halfStepSquared, pack.Constants.HingeCompliance * (core - own.Hinge.Force(pack.Law!)));
            energy.Motion += 1 / (cutoff * cutoff) * move.Dot(pack.Constants.HingeDiagonal * move);
            energy.Internal += own.Hinge.Energy(pack.Law!);
        }

        return energy;
    }
}

/// <summary>A hinge with an inertia, and so an equation of motion of its own.</summary>
internal struct BarHinge<T>
    where T : unmanaged, IWide<T>
{
    public Hinge<T> Hinge;
    public SectionVector<T> Move;

    /// <summary>Inertia * acceleration = core force - fibre force.</summary>
    /// <param name="law">The hinge's constants.</param>
    /// <param name="gain">The square of the step over the inertia.</param>
    /// <param name="core">The core's force at this end.</param>
    /// <returns>Its move.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SectionVector<T> Swing(in HingeScales<T> law, in SectionVector<T> gain, in SectionVector<T> core)
    {
        T axial = T.Fnma(Hinge.Elastic.Axial, law.Stiffness.Axial, core.Axial);
        T strong = T.Fnma(Hinge.Elastic.Strong, law.Stiffness.Strong, core.Strong);
        T weak = T.Fnma(Hinge.Elastic.Weak, law.Stiffness.Weak, core.Weak);
        SectionVector<T> move = new(T.Fma(axial, gain.Axial, Move.Axial), T.Fma(strong, gain.Strong, Move.Strong), T.Fma(weak, gain.Weak, Move.Weak));
        Move.Set(move);
        Hinge.Deform(law, move);
        return move;
    }
}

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

    /// <summary>Adds a step's work.</summary>
    /// <param name="momentum">The joints' masses times two moves.</param>
    /// <param name="friction">Their masses times the square of two moves.</param>
    /// <param name="drive">Of that step.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Vec3<T> momentum, in Vec3<T> friction, in Drive<T> drive)
    {
        GroundWork -= 0.5 * momentum.Dot(drive.Ground[0]);
        DampingWork += 0.25 * drive.Alpha * drive.InverseStep * (friction.X + friction.Y + friction.Z);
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

    /// <summary>The yield stress over the nominal one, less one.</summary>
    public T Overstrength;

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

    /// <summary>Whether the ground turns in any lane.</summary>
    public readonly bool GroundTurns
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.AnyAbove(T.MaxAbs(Ground[1].X, T.MaxAbs(Ground[1].Y, Ground[1].Z)), default);
    }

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
