using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The longest stable step, from the top of the spectrum of joints and hinges together.</summary>
internal static class StabilityLimit
{
    /// <summary>Eq. (7.3): 2 over the highest circular frequency, with the stiffness that the cores have when their strain changes sign at every step.</summary>
    /// <param name="system">The frame.</param>
    /// <param name="bars">In the mesh's order.</param>
    /// <param name="plan">All of it but the step.</param>
    public static double Of(LinearSystem system, DynamicBar[] bars, StepPlan plan)
    {
        // After the joints' field come six hinge freedoms a bar: axial, strong and weak at A, then at B.
        int fieldSize = system.Mesh.FieldSize;
        var mobility = new RootMobility(system.Mesh, plan, [.. bars.SelectMany(bar => BothEnds(bar.HingeCompliance)).Select(compliance => plan.CutoffFrequency * Math.Sqrt(compliance))]);
        int[] deformationOfHingeFreedom = [0, 2, 4, 0, 3, 5];

        // There the filter of Eq. (4.4) multiplies a stiffness by 1 + 4 times its weight, and the damper of Eq. (6.3) adds its viscosity over its lag.
        double[] springs = system.Mesh.Springs().Scaled(1 + system.Mesh.Frame.Damping.Coefficients(1).Beta / plan.DampingLag);
        var cores = Array.ConvertAll(bars, bar => (1 + 4 * StepPlan.RingingFilter) * bar.StiffestCore + 1 / plan.DampingLag * bar.Viscosity);
        var hinges = Array.ConvertAll(bars, bar => BothEnds(bar.HasHinges ? (1 + 4 * (bar.Law!.Concrete?.Filter ?? 0)) * bar.Law.Stiffness : default));
        double ofPatches = 1 + 4 * StepPlan.RingingFilter + system.Mesh.Frame.Damping.Coefficients(1).Beta / plan.DampingLag;
        var forces = new double[bars.Length][];
        double[] Apply(double[] scaled)
        {
            double[] x = mobility.ToMotion(scaled), y = new double[x.Length];
            springs.Times(x).CopyTo(y, 0);
            foreach (var element in system.Elements)
            {
                element.AddForces(ofPatches, element.Gather(x), y);
            }

            for (int i = 0; i < bars.Length; i++)
            {
                double[] strain = system.Bars[i].Deformation(x);
                for (int h = 0; h < 6; h++)
                {
                    strain[deformationOfHingeFreedom[h]] -= x[fieldSize + 6 * i + h];
                }

                forces[i] = cores[i].Times(strain);
            }

            foreach (var chain in plan.Chains)
            {
                double mean = chain.Bars.Sum(bar => forces[bar][0] / bars[bar].Core.Axial) * AxialChain.InSeries(chain.Bars, bars);
                Array.ForEach(chain.Bars, bar => forces[bar][0] = mean + chain.Softening * (forces[bar][0] - mean));
            }

            for (int i = 0; i < bars.Length; i++)
            {
                system.Bars[i].AddEndActions(forces[i], y);
                for (int h = 0, first = fieldSize + 6 * i; h < 6; h++)
                {
                    y[first + h] = hinges[i][h] * x[first + h] - forces[i][deformationOfHingeFreedom[h]];
                }
            }

            return mobility.FromForces(y);
        }

        return 2 / Math.Sqrt(new EigenProblem(fieldSize + 6 * bars.Length, Apply, x => x, x => x).Largest(1, 1e-6)[0].Value);
    }

    private static double[] BothEnds(SectionScale s) => [s.Axial, s.Strong, s.Weak, s.Axial, s.Strong, s.Weak];
}
