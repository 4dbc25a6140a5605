using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The real rotary inertia of nodes. A step takes it for an artificial one, so this adds what only a real one feels: the mass damping, and the rotation of the ground.</summary>
internal sealed class Flywheels<T>(DynamicModel model)
    where T : unmanaged, IWide<T>
{
    /// <summary>For each part.</summary>
    private readonly (int Joint, CoefficientVector Inertia)[][] wheels = Array.ConvertAll(model.Partition.Parts, part =>
        (from joint in part.Joints let inertia = model.Mesh.Joints[joint].RotaryInertia where inertia != default select (joint, (CoefficientVector)inertia)).ToArray());

    /// <summary>Before the floors and the joints are stepped. The damping follows the last increment, which is as if the inertia were less by alpha dt / 2 of itself.</summary>
    [MethodImpl(Hot.Call)]
    public void AddMoments(int part, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        // While the frame settles, artificial inertia is damped as real inertia is, and this is zero.
        T dampingFactor = (drive.ArtificialIncrementFactor - drive.IncrementFactor) / drive.ForceFactor;
        foreach (ref readonly var wheel in wheels[part].AsSpan())
        {
            ref var state = ref states[wheel.Joint];
            Vec3<T> inertia = wheel.Inertia, damping = dampingFactor * inertia * state.RotationIncrement;
            state.Moment -= damping.Plus(inertia, drive.Ground[1]);
            ledger.DampingWork += damping.Dot(state.RotationIncrement);
        }

        AddHalfOfGroundWork(part, states, drive, ref ledger);
    }

    /// <summary>Once before the step, and once after it.</summary>
    [MethodImpl(Hot.Call)]
    public void AddHalfOfGroundWork(int part, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        foreach (ref readonly var wheel in wheels[part].AsSpan())
        {
            ledger.GroundWork -= 0.5 * ((Vec3<T>)wheel.Inertia * drive.Ground[1]).Dot(states[wheel.Joint].RotationIncrement);
        }
    }
}
