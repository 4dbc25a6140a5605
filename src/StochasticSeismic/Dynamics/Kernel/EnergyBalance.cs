using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// The energy of each lane, in J. Kinetic energy and that in the hinges are read from the state, and the work that the ledger
/// has summed must account for them. <see cref="Mechanics.Hinge{T}.Jumps"/> stand beside the balance.
/// </summary>
internal readonly record struct EnergyBalance<T>(T GroundWork, T LoadWork, T Kinetic, T Internal, T Plastic, T Damping, T Jumps)
    where T : unmanaged, IWide<T>
{
    /// <summary>Constant while the integration is sound.</summary>
    public T Residual => GroundWork + LoadWork - Kinetic - Internal - Plastic - Damping;

    public EnergyDatum Datum(int lane) => new(LoadWork.Lane(lane), Residual.Lane(lane));

    public static EnergyBalance<T> Of(WideState<T> state, in Drive<T> drive)
    {
        var ledger = state.Ledger;
        var model = state.Model;
        T halfStepSquared = 0.5 / (drive.Mass * drive.InverseStep * drive.InverseStep);
        T ground = ledger.GroundWork, damping = ledger.DampingWork, loads = default, motion = default;

        // On a copy, so that reading one lane's balance cannot touch another's bits.
        var joints = state.Joints.ToArray();
        foreach (int[] floor in model.Floors)
        {
            RigidFloors<T>.Tie(floor, model.Joints, joints, drive);
        }

        // The ledger and the moves stand half a step behind the displacements; bring them level.
        for (int j = 0; j < model.Joints.Length; j++)
        {
            var (joint, s) = (model.Joints[j], joints[j]);
            var shaking = -joint.Mass * drive.GroundAt(joint);
            var friction = joint.Mass * drive.Alpha * drive.InverseStep * s.Move;
            var move = s.Move.Plus(halfStepSquared, (drive.Loaded(s.Force, joint) + shaking - friction) * joint.Mobility);
            var turn = s.Turn.Plus(halfStepSquared, (s.Moment + joint.Moment) * joint.TurnMobility);
            motion += joint.Mass * move.Dot(move) + joint.Inertia * turn.Dot(turn);
            ground += 0.5 * shaking.Dot(s.Move);
            damping += 0.5 * friction.Dot(s.Move);
            loads += s.Displacement.Dot(drive.Loaded(default, joint)) + s.Rotation.Dot(joint.Moment);
        }

        var bars = state.Bars.Energy(halfStepSquared);
        return new(ground, loads, 0.5 * drive.Mass * drive.InverseStep * drive.InverseStep * (motion + bars.Motion), ledger.SpringWork + bars.Internal, bars.Plastic, damping, bars.Jumps);
    }
}

/// <summary>One lane's balance when its motion starts, in J.</summary>
internal readonly record struct EnergyDatum(double LoadWork, double Residual);
