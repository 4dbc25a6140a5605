using StochasticSeismic.Numerics;
using Number = StochasticSeismic.Numerics.Scalar<double>;

namespace StochasticSeismic.Dynamics;

/// <summary>Moves one joint along one axis. Before each step it adds the force that makes the step end where it should, so the kernel needs no constraint for it.</summary>
internal sealed class Jack
{
    private readonly WideState<Number> state;
    private readonly int joint, axis;

    /// <summary>The joints that move with it along the axis: those of its rigid floor, or itself alone.</summary>
    private readonly int[] tied;

    /// <summary>The index of that floor.</summary>
    private readonly int? floor;
    private readonly Vector3D origin;

    public Jack(TestRig rig, WideState<Number> state)
    {
        (this.state, joint, axis) = (state, rig.Joint, rig.Axis);
        floor = rig.Model.Mesh.Joints[joint].IsTied(axis) ? Array.FindIndex(rig.Model.Floors, each => each.Joints.Contains(joint)) : null;
        tied = floor is { } index ? rig.Model.Floors[index].Joints : [joint];
        origin = state.Joints[joint].Displacement.Lane(0);
    }

    /// <summary>Of the joint, since the jack took hold.</summary>
    public Vector3D Movement => state.Joints[joint].Displacement.Lane(0) - origin;

    /// <summary>What balances the bars' forces and the loads. It has no part of inertia or damping.</summary>
    public double StaticForce
    {
        get
        {
            double force = 0;
            foreach (int j in tied)
            {
                force -= Unbalanced(state.Joints[j], j);
            }

            return force;
        }
    }

    /// <summary>Makes the next step end at a displacement.</summary>
    public void Push(double displacement, in Drive<Number> drive)
    {
        ref var own = ref state.Joints[joint];
        double wanted = origin[axis] + displacement - Along(ref own.Displacement).Lane(0);
        var (free, mobility) = floor is { } index ? FloorStep(index, drive) : (FreeIncrement(own, drive), 1 / state.Model.Joints[joint].Mass);
        Along(ref own.Force) += (wanted - free) / (mobility * drive.ForceFactor.Lane(0));
    }

    private ref Number Along(ref Vec3<Number> vector) => ref axis == 0 ? ref vector.X : ref axis == 1 ? ref vector.Y : ref vector.Z;

    private double Unbalanced(in JointState<Number> now, int j) => now.Force.Lane(0)[axis] + state.Model.Joints[j].Load.Value[axis];

    /// <summary>Eq. (2.2), without the jack.</summary>
    private double FreeIncrement(in JointState<Number> now, in Drive<Number> drive) =>
        drive.IncrementFactor.Lane(0) * now.DisplacementIncrement.Lane(0)[axis] + drive.ForceFactor.Lane(0) * Unbalanced(now, joint) / state.Model.Joints[joint].Mass;

    /// <summary>The increment without the jack, and the joint's acceleration under a unit force, which both moves the floor and turns it.</summary>
    private (double Increment, double Mobility) FloorStep(int index, in Drive<Number> drive)
    {
        var (body, now) = (state.Model.Floors[index], state.FloorMotions[index]);
        var next = state.Floors.Next(index, now, state.Joints, drive);
        Vector3D arm = body.ArmOf(state.Model.Joints[joint]);
        double lever = ((1 + now.CosineLessOne.Lane(0)) * arm + now.Sine.Lane(0) * Vector3D.UnitZ.Cross(arm))[1 - axis];
        return ((axis == 0 ? next.IncrementX(arm.X, arm.Y) : next.IncrementY(arm.X, arm.Y)).Lane(0), body.Mobility.Value[axis] + lever * lever * body.Mobility.Z);
    }
}
