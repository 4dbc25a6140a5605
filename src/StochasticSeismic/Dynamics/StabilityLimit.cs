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
            .. joints.SelectMany(joint => Enumerable.Range(0, 6).Select(i => Math.Sqrt(i < 3 ? joint.Mobility[i] : joint.TurnMobility[i - 3]))),
            .. bars.SelectMany(bar => BothEnds(bar.HingeCompliance).Select(compliance => cutoff * Math.Sqrt(compliance))),
        ];
        int[] deformationOfHingeFreedom = [0, 2, 4, 0, 3, 5];

        double Top(Func<DynamicBar, BarMatrix> core, Func<DynamicBar, SectionScale> hinge)
        {
            var parts = bars.Select(bar => (Core: core(bar).ToArray(), Hinge: BothEnds(hinge(bar)))).ToArray();
            double[] Apply(double[] scaled)
            {
                double[] x = scaled.Times(rootMobility), y = new double[x.Length];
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

                return y.Times(rootMobility);
            }

            return new EigenProblem(rootMobility.Length, Apply, x => x, x => x).Largest(1, 1e-6)[0].Value;
        }

        // At the limit of stability the strain changes sign every step, where the filter multiplies it by 1 + 4 times its weight.
        double w2 = Top(bar => (1 + 4 * StepPlan.RingingFilter) * bar.Core, bar => bar.HasHinges ? bar.Law!.Stiffness : default);
        double c = bars.Any(bar => bar.IsViscous) ? Top(bar => bar.Viscosity, _ => default) : 0;
        return (Math.Sqrt(c * c + 4 * w2) - c) / w2;
    }

    private static double[] BothEnds(SectionScale s) => [s.Axial, s.Strong, s.Weak, s.Axial, s.Strong, s.Weak];
}
