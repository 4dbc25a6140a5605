using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What drives a step. Each lane has its own step size, so a retry needs no bundle of its own.</summary>
internal struct Drive<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The ground's linear and angular acceleration, averaged over the step by Eq. (2.4), times <see cref="Mass"/>.</summary>
    public InlineArray2<Vec3<T>> Ground;

    /// <summary>The share of the weight and loads that is in place.</summary>
    public T LoadFactor;

    /// <summary>The multiplier on all inertia, and how much more the weight is than the nominal frame's, as a share.</summary>
    public T Mass, ExtraWeight;

    public Strengths<T> Strengths;

    public T InverseStep;

    /// <summary>How many steps have been begun. A trial starts at a multiple of four, so all lanes agree on <see cref="IsSlowStep"/>.</summary>
    public uint Count;

    /// <summary>The mass part of the damping, times <see cref="Mass"/>.</summary>
    public T Alpha;

    /// <summary>Of Eq. (6.3): the share of a damper's lagged increment that a step keeps, and the multiplier on the stiffness part times the rest, over the step.</summary>
    public T LagKept, Viscosity;

    /// <summary>c1 and c2 of Eq. (2.3): the new increment is c1 times the last, plus c2 times the force over the nominal mass.</summary>
    public T IncrementFactor, ForceFactor;

    /// <summary>Likewise for rotations and hinges, whose inertia is artificial.</summary>
    public T ArtificialIncrementFactor, ArtificialForceFactor;

    /// <summary>That c2 times the square of the cutoff frequency, for Eq. (5.6).</summary>
    public T HingeForceFactor;

    /// <summary>Every fourth step also moves the limits of the laws that harden and soften. In between, their fibres are ideally plastic.</summary>
    public readonly bool IsSlowStep => Count % 4 == 0;

    /// <summary>Whether the ground rotates in any lane.</summary>
    public readonly bool GroundRotates
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.AnyAbove(T.MaxAbs(Ground[1].X, T.MaxAbs(Ground[1].Y, Ground[1].Z)), default);
    }

    /// <summary>Eq. (1.2): the acceleration of the point of the ground's rigid frame where a joint stands. The ground's rotation is small, so only its acceleration counts.</summary>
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
