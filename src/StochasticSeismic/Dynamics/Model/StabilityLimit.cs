using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The longest stable step, from the top of the spectrum of joints and hinges together.</summary>
internal static class StabilityLimit
{
    /// <summary>The root of w^2 dt^2 + 2 c dt = 4, with w^2 and c the largest eigenvalues of the stiffness and the viscosity over the inertia.</summary>
    public static double Of(LinearSystem system, DynamicBar[] bars, DynamicJoint[] joints, double cutoff)
    {
        // After the joints' field come six hinge freedoms a bar: axial, strong and weak at A, then at B.
        int fieldSize = system.Mesh.FieldSize;
        double[] rootMobility =
        [
            .. joints.SelectMany(joint => Enumerable.Range(0, 6).Select(i => Math.Sqrt(i < 3 ? joint.InverseMass.Value[i] : joint.InverseInertia.Value[i - 3]))),
            .. bars.SelectMany(bar => BothEnds(bar.HingeCompliance).Select(compliance => cutoff * Math.Sqrt(compliance))),
        ];
        int[] deformationOfHingeFreedom = [0, 2, 4, 0, 3, 5];

        double[] springs = system.Mesh.Springs();
        var floors = system.Mesh.Floors.Select(floor => new FloorMotions(floor, joints)).ToList();
        double[] Rigid(double[] scaled)
        {
            double[] projected = [.. scaled];
            floors.ForEach(floor => floor.Project(projected));
            return projected;
        }

        double Top(Func<DynamicBar, BasicMatrix> core, Func<DynamicBar, SectionScale> hinge, double springFactor)
        {
            var parts = bars.Select(bar => (Core: core(bar).ToArray(), Hinge: BothEnds(hinge(bar)))).ToArray();
            double[] Apply(double[] scaled)
            {
                double[] x = Rigid(scaled).Times(rootMobility), y = new double[x.Length];
                springs.Scaled(springFactor).Times(x).CopyTo(y, 0);
                for (int i = 0; i < bars.Length; i++)
                {
                    double[] strain = system.Bars[i].Deformation(x), force = new double[6];
                    int first = fieldSize + 6 * i;
                    for (int h = 0; h < 6; h++)
                    {
                        strain[deformationOfHingeFreedom[h]] -= x[first + h];
                    }

                    for (int k = 0; k < 36; k++)
                    {
                        force[k / 6] += parts[i].Core[k / 6, k % 6] * strain[k % 6];
                    }

                    system.Bars[i].AddEndActions(force, y);
                    for (int h = 0; h < 6; h++)
                    {
                        y[first + h] = parts[i].Hinge[h] * x[first + h] - force[deformationOfHingeFreedom[h]];
                    }
                }

                return Rigid(y.Times(rootMobility));
            }

            return new EigenProblem(rootMobility.Length, Apply, x => x, x => x).Largest(1, 1e-6)[0].Value;
        }

        // At the limit of stability the strain changes sign every step, where the filter multiplies it by 1 + 4 times its weight.
        double w2 = Top(bar => (1 + 4 * StepPlan.RingingFilter) * bar.StiffestCore, bar => bar.HasHinges ? (1 + 4 * (bar.Law!.Concrete?.Filter ?? 0)) * bar.Law.Stiffness : default, 1);
        double beta = system.Mesh.Frame.Damping.Coefficients(1).Beta, c = beta > 0 ? Top(bar => bar.Viscosity, _ => default, beta) : 0;
        return (Math.Sqrt(c * c + 4 * w2) - c) / w2;
    }

    private static double[] BothEnds(SectionScale s) => [s.Axial, s.Strong, s.Weak, s.Axial, s.Strong, s.Weak];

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
                    [Math.Sqrt(joint.Mass) * (rigid.X - rigid.Z * joint.Arm.Y), Math.Sqrt(joint.Mass) * (rigid.Y + rigid.Z * joint.Arm.X), Math.Sqrt(joint.Inertia) * rigid.Z])];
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
