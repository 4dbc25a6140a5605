using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Keeps floors rigid by giving their joints the constraint forces: those that turn the increments which the joints would make alone
/// into the one rigid increment with the same momentum. The joints are then stepped like any others, and the floor needs no state of its own.
/// A momentum here is an inertia times an increment.
/// </summary>
internal static class RigidFloors<T>
    where T : unmanaged, IWide<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Tie(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive)
    {
        RemoveFreeMotion(floor, joints, states, drive, out var rigid);
        ImposeRigidMotion(floor, joints, states, drive, rigid);
    }

    /// <summary>Finds the rigid increment, and gives each joint the forces that would stop it in the floor's plane.</summary>
    [MethodImpl(Hot.Call)]
    private static void RemoveFreeMotion(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, out RigidIncrement rigid)
    {
        T floorMass = default;
        T massMomentX = default;
        T massMomentY = default;
        T floorMomentumX = default;
        T floorMomentumY = default;
        T angularMomentum = default;
        T polarMoment = default;
        T inverseForceFactor = 1.0 / drive.ForceFactor;
        T inverseMomentFactor = 1.0 / drive.ArtificialForceFactor;
        bool groundRotates = drive.GroundRotates;
        foreach (int j in floor)
        {
            ref readonly var joint = ref joints[j];
            ref var state = ref states[j];
            T mass = joint.Mass;
            T groundX = drive.Ground[0].X;
            T groundY = drive.Ground[0].Y;
            if (groundRotates)
            {
                var ground = drive.GroundAt(joint);
                (groundX, groundY) = (ground.X, ground.Y);
            }

            // The momenta that Eq. (1.1) and Eq. (1.3) would give the joint without the floor.
            T forceX = T.Fma(drive.LoadFactor, joint.Load.X, state.Force.X);
            forceX = T.Fnma(mass, groundX, forceX);
            T momentumX = mass * FreeIncrement(drive.IncrementFactor, state.DisplacementIncrement.X, drive.ForceFactor, forceX, joint.InverseMass.X);
            T forceY = T.Fma(drive.LoadFactor, joint.Load.Y, state.Force.Y);
            forceY = T.Fnma(mass, groundY, forceY);
            T momentumY = mass * FreeIncrement(drive.IncrementFactor, state.DisplacementIncrement.Y, drive.ForceFactor, forceY, joint.InverseMass.Y);
            T moment = T.Fma(drive.LoadFactor, joint.Moment.Z, state.Moment.Z);
            T spin = joint.Inertia * FreeIncrement(drive.ArtificialIncrementFactor, state.RotationIncrement.Z, drive.ArtificialForceFactor, moment, joint.InverseInertia.Z);

            // The forces that cancel them.
            state.Force.X = T.Fnma(inverseForceFactor, momentumX, state.Force.X);
            state.Force.Y = T.Fnma(inverseForceFactor, momentumY, state.Force.Y);
            state.Moment.Z = T.Fnma(inverseMomentFactor, spin, state.Moment.Z);

            // The sums of Eq. (2.5), about the origin.
            T x = state.Displacement.X + joint.Arm.X;
            T y = state.Displacement.Y + joint.Arm.Y;
            floorMass += mass;
            massMomentX = T.Fma(mass, x, massMomentX);
            massMomentY = T.Fma(mass, y, massMomentY);
            floorMomentumX += momentumX;
            floorMomentumY += momentumY;
            angularMomentum += T.Fma(x, momentumY, T.Fnma(y, momentumX, spin));
            T radiusSquared = T.Fma(x, x, y * y);
            polarMoment += T.Fma(mass, radiusSquared, joint.Inertia);
        }

        rigid = Fit(floorMass, massMomentX, massMomentY, floorMomentumX, floorMomentumY, angularMomentum, polarMoment);
    }

    /// <summary>Eq. (2.2) for one degree of freedom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T FreeIncrement(T incrementFactor, T increment, T forceFactor, T force, T inverseMass) => T.Fma(forceFactor, force * inverseMass, incrementFactor * increment);

    /// <summary>Eq. (2.5), from sums about the origin.</summary>
    [MethodImpl(Hot.Call)]
    private static RigidIncrement Fit(T mass, T massMomentX, T massMomentY, T momentumX, T momentumY, T angularMomentum, T polarMoment)
    {
        var rigid = new RigidIncrement { CentreX = massMomentX / mass, CentreY = massMomentY / mass, AlongX = momentumX / mass, AlongY = momentumY / mass };
        T centralMomentum = angularMomentum - (rigid.CentreX * momentumY - rigid.CentreY * momentumX);
        T centralPolarMoment = polarMoment - (rigid.CentreX * massMomentX + rigid.CentreY * massMomentY);
        rigid.Rotation = centralMomentum / centralPolarMoment;
        return rigid;
    }

    /// <summary>Gives the stopped joints the forces that make the rigid increment.</summary>
    [MethodImpl(Hot.Call)]
    private static void ImposeRigidMotion(int[] floor, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, in RigidIncrement rigid)
    {
        T sin = rigid.Rotation;
        T cosLessOne = -0.5 * sin * sin;
        T inverseForceFactor = 1.0 / drive.ForceFactor;
        T momentPerInertia = sin / drive.ArtificialForceFactor;
        foreach (int j in floor)
        {
            ref readonly var joint = ref joints[j];
            ref var state = ref states[j];
            T x = state.Displacement.X + joint.Arm.X - rigid.CentreX;
            T y = state.Displacement.Y + joint.Arm.Y - rigid.CentreY;
            T forcePerIncrement = joint.Mass * inverseForceFactor;

            // Eq. (2.6)
            T incrementX = rigid.AlongX + T.Fms(cosLessOne, x, sin * y);
            state.Force.X = T.Fma(forcePerIncrement, incrementX, state.Force.X);
            T incrementY = rigid.AlongY + T.Fma(cosLessOne, y, sin * x);
            state.Force.Y = T.Fma(forcePerIncrement, incrementY, state.Force.Y);
            state.Moment.Z = T.Fma(joint.Inertia, momentPerInertia, state.Moment.Z);
        }
    }

    /// <summary>A floor's centre of mass in plan, the displacement increment of that point, and the rotation increment about it.</summary>
    private struct RigidIncrement
    {
        public T CentreX, CentreY, AlongX, AlongY, Rotation;
    }
}
