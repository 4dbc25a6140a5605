using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of one joint's elastic supports: the lagged increments of their dampers, Eq. (6.3).</summary>
internal struct SpringStep<T>
    where T : unmanaged, IWide<T>
{
    private Vec3<T> displacement, rotation;

    [MethodImpl(Hot.Call)]
    public static void AddForces(DynamicSpring[] springs, Span<SpringStep<T>> states, double beta, Span<JointState<T>> joints, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T betaOverStep = beta * drive.Viscosity;
        foreach (ref readonly var spring in springs.AsSpan())
        {
            // Eq. (1.4)
            ref var joint = ref joints[spring.Joint];
            ref var lagged = ref states[spring.Index];
            lagged.displacement = joint.DisplacementIncrement.Plus(drive.LagKept, lagged.displacement);
            lagged.rotation = joint.RotationIncrement.Plus(drive.LagKept, lagged.rotation);
            var force = joint.Displacement.Plus(betaOverStep, lagged.displacement) * spring.Stiffness;
            var moment = joint.Rotation.Plus(betaOverStep, lagged.rotation) * spring.RotationalStiffness;
            joint.Force -= force;
            joint.Moment -= moment;

            // The work takes the elastic part of each at the middle of the step.
            T forceWork = force.Plus(-0.5, joint.DisplacementIncrement * spring.Stiffness).Dot(joint.DisplacementIncrement);
            T momentWork = moment.Plus(-0.5, joint.RotationIncrement * spring.RotationalStiffness).Dot(joint.RotationIncrement);
            ledger.SpringWork += forceWork + momentWork;
        }
    }
}
