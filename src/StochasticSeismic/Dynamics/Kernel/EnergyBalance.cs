using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// The energy of each lane, in J. Kinetic energy and that in the hinges are read from the state, and the work that the ledger
/// has summed must account for them. <see cref="Mechanics.Hinge{T}.JumpWork"/> stands beside the balance.
/// </summary>
internal readonly record struct EnergyBalance<T>(T GroundWork, T LoadWork, T Kinetic, T Internal, T Plastic, T Damping, T Jumps)
    where T : unmanaged, IWide<T>
{
    /// <summary>Eq. (8.1). Constant while the integration is sound.</summary>
    public T Residual => GroundWork + LoadWork - Kinetic - Internal - Plastic - Damping;

    public EnergyDatum Datum(int lane) => new(LoadWork.Lane(lane), Residual.Lane(lane));

    public static EnergyBalance<T> Of(WideState<T> state, in Drive<T> drive)
    {
        var ledger = state.Ledger;
        var model = state.Model;
        T halfStepSquared = 0.5 / (drive.Mass * drive.InverseStep * drive.InverseStep);
        T groundWork = ledger.GroundWork;
        T dampingWork = ledger.DampingWork;
        T loadWork = default;
        T inertiaTimesSquares = default;

        // On a copy, so that reading one lane's balance cannot touch another's bits.
        var joints = state.Joints.ToArray();
        for (int j = 0; j < joints.Length; j++)
        {
            joints[j].Force -= (Vec3<T>)model.Joints[j].Masses * drive.Ground[1].Cross(model.Joints[j].Arm);
        }

        for (int batch = 0; batch < state.Columns.Batches; batch++)
        {
            state.Columns.AddForces(batch, joints, drive);
        }

        var floorOf = new (DynamicFloor Body, FloorMotion<T> Next)?[joints.Length];
        for (int floor = 0; floor < model.Floors.Length; floor++)
        {
            var next = state.Floors.Next(floor, state.FloorMotions[floor], joints, drive);
            Array.ForEach(model.Floors[floor].Joints, joint => floorOf[joint] = (model.Floors[floor], next));
        }

        var rises = new T[joints.Length];

        // The ledger and the increments stand half a step behind the displacements; bring them level.
        for (int j = 0; j < model.Joints.Length; j++)
        {
            // The right sides of Eq. (1.1) and Eq. (1.3), less the damping.
            var (joint, now) = (model.Joints[j], joints[j]);
            Vec3<T> mass = joint.Masses;
            var groundForce = -1 * mass * drive.GroundAt(joint);
            var dampingForce = drive.InverseStep * (drive.Alpha * mass) * now.DisplacementIncrement;
            var unbalancedForce = drive.Loaded(now.Force, joint).Minus(mass, drive.Ground[0]) - dampingForce;
            var unbalancedMoment = now.Moment + joint.Moment;

            // Eq. (8.5): each is a velocity times the step.
            var translation = now.DisplacementIncrement.Plus(halfStepSquared, unbalancedForce * joint.InverseMass);
            var rotation = now.RotationIncrement.Plus(halfStepSquared, unbalancedMoment * joint.InverseInertia);
            if (floorOf[j] is var (body, next))
            {
                var arm = body.ArmOf(joint);
                translation.X = 0.5 * (now.DisplacementIncrement.X + next.IncrementX(arm.X, arm.Y));
                translation.Y = 0.5 * (now.DisplacementIncrement.Y + next.IncrementY(arm.X, arm.Y));
                rotation.Z = 0.5 * (now.RotationIncrement.Z + next.Turn);
            }

            rises[j] = translation.Z;
            inertiaTimesSquares += joint.Mass * translation.Dot(translation) + joint.Inertia * rotation.Dot(rotation);
            inertiaTimesSquares += (translation * translation).Dot(joint.ExtraMass) + (rotation * rotation).Dot(joint.ExtraInertia);

            // The last half step of Eq. (8.2).
            groundWork += 0.5 * groundForce.Dot(now.DisplacementIncrement);
            dampingWork += 0.5 * dampingForce.Dot(now.DisplacementIncrement);
            loadWork += now.Displacement.Dot(drive.Loaded(default, joint)) + now.Rotation.Dot(joint.Moment);
        }

        var bars = state.Bars.Energy(halfStepSquared);
        T kinetic = 0.5 * drive.Mass * drive.InverseStep * drive.InverseStep * (inertiaTimesSquares + state.Columns.InertiaTimesSquares(rises) + bars.Motion);
        return new(groundWork, loadWork, kinetic, ledger.SpringWork + bars.Internal, bars.Plastic, dampingWork, bars.Jumps);
    }
}

/// <summary>One lane's balance when its motion starts, in J.</summary>
internal readonly record struct EnergyDatum(double LoadWork, double Residual);
