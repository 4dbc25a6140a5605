using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A matrix R for which R R' is the inverse of a plan's inertia, with the floors rigid. R' K R is then symmetric, and has the squares of the frequencies.</summary>
/// <param name="mesh">The frame.</param>
/// <param name="plan">Its joints and columns.</param>
/// <param name="others">The roots for further freedoms, which follow the joints' field.</param>
internal sealed class RootMobility(Mesh mesh, StepPlan plan, double[] others)
{
    private readonly double[] roots = [.. Diagonal(plan), .. others];
    private readonly List<FloorMotions> floors = [.. mesh.Floors.Select(floor => new FloorMotions(floor, plan.Joints))];
    private readonly (int[] Joints, (double Pivot, double Passed)[] Rows)[] lines = Array.ConvertAll(plan.Columns, line => (line.Joints, line.Factors(plan.Joints)));

    /// <summary>R times a vector.</summary>
    public double[] ToMotion(double[] scaled)
    {
        double[] motion = Rigid([.. scaled]).Times(roots);
        foreach (var (joints, rows) in lines)
        {
            for (int i = joints.Length - 2; i >= 0; i--)
            {
                motion[6 * joints[i] + 2] += rows[i].Passed * motion[6 * joints[i + 1] + 2];
            }
        }

        return motion;
    }

    /// <summary>R' times a vector, which is spoilt.</summary>
    public double[] FromForces(double[] forces)
    {
        foreach (var (joints, rows) in lines)
        {
            for (int i = 1; i < joints.Length; i++)
            {
                forces[6 * joints[i] + 2] += rows[i - 1].Passed * forces[6 * joints[i - 1] + 2];
            }
        }

        return Rigid(forces.Times(roots));
    }

    private static double[] Diagonal(StepPlan plan)
    {
        double[] roots = new double[6 * plan.Joints.Length];
        for (int slot = 0; slot < roots.Length; slot++)
        {
            roots[slot] = Math.Sqrt(slot % 6 < 3 ? plan.Joints[slot / 6].InverseMass.Value[slot % 6] : plan.Joints[slot / 6].InverseInertia.Value[slot % 6 - 3]);
        }

        foreach (var line in plan.Columns)
        {
            var rows = line.Factors(plan.Joints);
            for (int i = 0; i < rows.Length; i++)
            {
                roots[6 * line.Joints[i] + 2] = 1 / Math.Sqrt(rows[i].Pivot);
            }
        }

        return roots;
    }

    private double[] Rigid(double[] scaled)
    {
        floors.ForEach(floor => floor.Project(scaled));
        return scaled;
    }

    /// <summary>The rigid motions of a floor, orthonormal once each freedom is scaled by the root of its inertia.</summary>
    private sealed class FloorMotions
    {
        private readonly int[] slots;
        private readonly List<double[]> motions = [];

        public FloorMotions(int[] floor, DynamicJoint[] joints)
        {
            slots = [.. floor.SelectMany<int, int>(j => [6 * j, 6 * j + 1, 6 * j + 5])];
            var first = joints[floor[0]];
            foreach (var rigid in (Vector3D[])[new(Math.Sign(first.InverseMass.X), 0, 0), new(0, Math.Sign(first.InverseMass.Y), 0), new(0, 0, Math.Sign(first.InverseInertia.Z))])
            {
                double[] motion = [.. floor.Select(j => joints[j]).SelectMany<DynamicJoint, double>(joint =>
                    [Math.Sqrt(joint.Masses.X) * (rigid.X - rigid.Z * joint.Arm.Y), Math.Sqrt(joint.Masses.Y) * (rigid.Y + rigid.Z * joint.Arm.X), Math.Sqrt(joint.Inertias.Z) * rigid.Z])];
                motions.ForEach(other => motion.Add(-other.Dot(motion), other));
                motions.AddRange(rigid == default ? [] : [motion.Scaled(1 / motion.Norm())]);
            }
        }

        /// <summary>Keeps only the rigid part of the floor's motion.</summary>
        public void Project(double[] scaled)
        {
            double[] part = [.. slots.Select(slot => scaled[slot])], rigid = new double[slots.Length];
            motions.ForEach(motion => rigid.Add(motion.Dot(part), motion));
            for (int i = 0; i < slots.Length; i++)
            {
                scaled[slots[i]] = rigid[i];
            }
        }
    }
}
