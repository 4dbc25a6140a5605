using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Forces along one axis in proportion to mass times a shape that is 1 at the control node.</summary>
internal sealed class LateralPattern
{
    public LateralPattern(Mesh mesh, PushPattern pattern, int axis, int control)
    {
        double ground = mesh.Joints.Min(joint => joint.Position.Z);
        double[]? mode = pattern == PushPattern.Modal ? ModalAnalysis.MainMode(new LinearSystem(mesh), axis).Shape : null;
        double Shape(int j) => mesh.Joints[j].Held.Has(axis) ? 0 : mode?[6 * j + axis] ?? (pattern == PushPattern.Uniform ? 1 : mesh.Joints[j].Position.Z - ground);
        double[] shape = [.. Enumerable.Range(0, mesh.Joints.Count).Select(j => Shape(j) / Shape(control))], forces = [.. shape.Select((phi, j) => mesh.Joints[j].MassOn(axis) * phi)];
        EffectiveMass = forces.Sum();
        Participation = EffectiveMass / forces.Dot(shape);
        if (!(EffectiveMass > 0 && double.IsFinite(Participation)))
        {
            throw new FrameException($"the frame has no mass that moves with {mesh.Joints[control].Name} along {FreedomIndex.Names[axis]}");
        }

        // A joint inside a member hands its force to the member's two nodes, by the lever rule.
        Vector3D unit = Vector3D.Of(i => i == axis ? 1 : 0);
        Loads = [.. mesh.Joints.Take(mesh.PointCount).SelectMany<Joint, NodalLoad>((joint, j) =>
        {
            if (joint.Owner is not Member member)
            {
                return [new(((Node)joint.Owner).Id, forces[j] * unit)];
            }

            Vector3D start = mesh.Joints[mesh.JointOf(member.Start)].Position, span = mesh.Joints[mesh.JointOf(member.End)].Position - start;
            double along = (joint.Position - start).Dot(span) / span.Dot(span);
            return [new(member.Start, (1 - along) * forces[j] * unit), new(member.End, along * forces[j] * unit)];
        })];
    }

    public IReadOnlyList<NodalLoad> Loads { get; }

    public double EffectiveMass { get; }

    public double Participation { get; }
}
