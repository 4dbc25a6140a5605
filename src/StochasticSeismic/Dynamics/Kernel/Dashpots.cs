using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// The dampers between joints and the ground. Each force follows the central difference, which needs the increment that the joint is about to make,
/// and is solved for together with it. So no damper, however strong, shortens the step.
/// </summary>
internal sealed class Dashpots<T>(DynamicModel model)
    where T : unmanaged, IWide<T>
{
    /// <summary>For each part.</summary>
    private readonly (int Joint, CoefficientVector Along, CoefficientVector About)[][] dashpots = Array.ConvertAll(model.Partition.Parts, part =>
        (from joint in part.Joints let dashpot = (model.Mesh.Joints[joint].Owner as Node)?.Dashpot where dashpot is not null select (joint, (CoefficientVector)dashpot.Along, (CoefficientVector)dashpot.About)).ToArray());

    /// <summary>Just before a part's joints are stepped.</summary>
    [MethodImpl(Hot.Call)]
    public void AddForces(int part, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger)
    {
        foreach (ref readonly var dashpot in dashpots[part].AsSpan())
        {
            ref readonly var joint = ref model.Joints[dashpot.Joint];
            ref var state = ref states[dashpot.Joint];
            Vec3<T> force = drive.Loaded(state.Force, joint).Minus((Vec3<T>)joint.Masses, drive.Ground[0]), moment = state.Moment.Plus(drive.LoadFactor, joint.Moment);
            ledger.DampingWork += Resist(ref state.Force, force, (1 + drive.IncrementFactor) * state.DisplacementIncrement, drive.ForceFactor * (Vec3<T>)joint.InverseMass, dashpot.Along, drive);
            ledger.DampingWork += Resist(ref state.Moment, moment, (1 + drive.ArtificialIncrementFactor) * state.RotationIncrement, drive.ArtificialForceFactor * (Vec3<T>)joint.InverseInertia, dashpot.About, drive);
        }
    }

    /// <summary>With D the sum of the last increment and the next: D = coasting + mobility (unbalanced - c D / 2 dt).</summary>
    /// <returns>The damper's work.</returns>
    [MethodImpl(Hot.Call)]
    private static T Resist(ref Vec3<T> sum, in Vec3<T> unbalanced, in Vec3<T> coasting, in Vec3<T> mobility, in CoefficientVector viscosity, in Drive<T> drive)
    {
        Vec3<T> rate = 0.5 * drive.InverseStep * (Vec3<T>)viscosity, free = coasting.Plus(mobility, unbalanced), braking = mobility * rate;
        var difference = new Vec3<T>(free.X / (1 + braking.X), free.Y / (1 + braking.Y), free.Z / (1 + braking.Z));
        Vec3<T> force = rate * difference;
        sum -= force;
        return 0.5 * force.Dot(difference);
    }
}
