using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>One central-difference step of some joints: their forces become increments, and are cleared for the bars to sum anew.</summary>
internal static class JointStep<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>Eq. (1.1), under ground that does not rotate.</summary>
    [MethodImpl(Hot.Call)]
    public static void Translate(JointKind[] kinds, Span<JointState<T>> states, Span<FloorMotion<T>> floors, in Drive<T> drive, ref Ledger<T> ledger)
    {
        Vec3<T> firstMoment = default;
        Vec3<T> secondMoment = default;
        foreach (var kind in kinds)
        {
            T incrementFactor = drive.IncrementFactor;
            Vec3<T> effectiveLoad = drive.Loaded(default, kind.Like).Minus((Vec3<T>)kind.Like.Masses, drive.Ground[0]);
            Vec3<T> forceFactor = drive.ForceFactor * (Vec3<T>)kind.Like.InverseMass;
            Vec3<T> sum = default;
            Vec3<T> sumOfSquares = default;
            for (int i = 0; i < kind.Joints.Length; i++)
            {
                // Eq. (2.2)
                ref var state = ref states[kind.Joints[i]];
                Vec3<T> carried = incrementFactor * state.DisplacementIncrement;
                Vec3<T> unbalanced = effectiveLoad + state.Force;
                Vec3<T> increment = carried.Plus(unbalanced, forceFactor);
                if (kind.Floor is { } floor)
                {
                    increment.X = floors[floor].IncrementX(kind.Arms[i].X, kind.Arms[i].Y);
                    increment.Y = floors[floor].IncrementY(kind.Arms[i].X, kind.Arms[i].Y);
                }

                Vec3<T> centralDifference = increment + state.DisplacementIncrement;
                state.DisplacementIncrement.Set(increment);
                state.Displacement.Set(increment + state.Displacement);
                state.Force.Set(default);

                // For Eq. (8.2).
                sum += centralDifference;
                sumOfSquares = sumOfSquares.Plus(centralDifference, centralDifference);
            }

            Vec3<T> mass = kind.Like.Masses;
            firstMoment = firstMoment.Plus(mass, sum);
            secondMoment = secondMoment.Plus(mass, sumOfSquares);
        }

        ledger.Add(firstMoment, secondMoment, drive);
    }

    /// <summary>Eq. (1.3).</summary>
    [MethodImpl(Hot.Call)]
    public static void Rotate(JointKind[] kinds, Span<JointState<T>> states, Span<FloorMotion<T>> floors, in Drive<T> drive)
    {
        foreach (var kind in kinds)
        {
            T incrementFactor = drive.ArtificialIncrementFactor;
            Vec3<T> load = drive.LoadFactor * (Vec3<T>)kind.Like.Moment;
            Vec3<T> forceFactor = drive.ArtificialForceFactor * (Vec3<T>)kind.Like.InverseInertia;
            foreach (int j in kind.Joints)
            {
                // Eq. (2.2)
                ref var state = ref states[j];
                Vec3<T> carried = incrementFactor * state.RotationIncrement;
                Vec3<T> unbalanced = load + state.Moment;
                Vec3<T> increment = carried.Plus(unbalanced, forceFactor);
                if (kind.Floor is { } floor)
                {
                    increment.Z = floors[floor].Turn;
                }

                state.RotationIncrement.Set(increment);
                state.Rotation.Set(increment + state.Rotation);
                state.Moment.Set(default);
            }
        }
    }

    /// <summary>
    /// The second term of Eq. (1.2). Adds the inertia forces of rotating ground before a step, and half of their work both before and after it.
    /// In a lane where the ground does not rotate, they change no bit.
    /// </summary>
    [MethodImpl(Hot.Call)]
    public static void AddGroundRotation(int[] own, DynamicJoint[] joints, Span<JointState<T>> states, in Drive<T> drive, ref Ledger<T> ledger, bool isBefore)
    {
        T work = default;
        foreach (int j in own)
        {
            ref var state = ref states[j];
            var inertiaForce = (Vec3<T>)joints[j].Masses * drive.Ground[1].Cross(joints[j].Arm);
            work = inertiaForce.Dot(state.DisplacementIncrement, work);
            if (isBefore)
            {
                state.Force -= inertiaForce;
            }
        }

        ledger.GroundWork -= 0.5 * work;
    }
}
