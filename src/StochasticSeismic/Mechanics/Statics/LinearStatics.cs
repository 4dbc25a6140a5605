using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>Small displacements and elastic members, stage by stage. Loads along bars are exact at the joints, and a rod that is shortened goes slack.</summary>
internal sealed class LinearStatics(Mesh mesh)
{
    /// <summary>The deformation that each bar would have had when it was put in; null before that.</summary>
    private readonly double[]?[] installed = new double[mesh.Bars.Count][];

    /// <summary>Likewise, the displacements that each shell and solid was put in on.</summary>
    private readonly Dictionary<FiniteElement, double[]> laid = [];

    private double[] displacements = new double[mesh.FieldSize];

    /// <summary>Solves the next stage, given the system of what stands in it.</summary>
    public (StaticState State, Prestress Stress) Solve(LoadStage stage, LinearSystem system)
    {
        int[] standing = [.. Enumerable.Range(0, mesh.Bars.Count).Where(i => stage.Stands(mesh.Bars[i]))];
        double[] loads = stage.Loads(mesh), shortenings = stage.Shortenings(mesh), movements = stage.Movements(mesh);
        double[] Strain(int i, double[] field)
        {
            var (linear, bar) = (system.Bars[i], mesh.Bars[i]);
            double[] strain = linear.Deformation(field);
            strain.Add(-1, installed[i] ??= linear.Deformation(displacements));
            strain.Add(-1, stage.Along(bar).Deformation(bar));
            strain[0] += shortenings[i];
            return strain;
        }

        double[] Strained(FiniteElement element, double[] field) => element.Gather(field).Plus(-1, laid.GetValueOrDefault(element) ?? (laid[element] = element.Gather(displacements)));

        // With only the supports moved, the bars leave the joints out of balance; the solution takes that up.
        double[] Displace(LinearSystem trial)
        {
            double[] unbalanced = [.. loads];
            foreach (int i in standing)
            {
                trial.Bars[i].AddEndActions(trial.Bars[i].Stiffness.Times(Strain(i, movements)).Scaled(-1), unbalanced);
            }

            foreach (var element in trial.Elements)
            {
                element.AddForces(-1, Strained(element, movements), unbalanced);
            }

            return trial.Displacements(unbalanced).Plus(1, movements);
        }

        int[] rods = Array.FindAll(standing, i => mesh.Bars[i].Member.IsOneWay);
        (var solved, displacements) = TautRods.Solve(system, rods, Displace, (i, field) => Strain(i, field)[0]);
        var axial = new double[mesh.Bars.Count];
        BarForces[] forces = [.. standing.Select(i =>
        {
            double[] q = solved.Bars[i].Stiffness.Times(Strain(i, displacements));
            var (forceB, momentA, momentB) = system.Bars[i].TipActions(q);
            var bar = mesh.Bars[i];
            axial[i] = q[0];
            return new BarForces(bar, bar.Axis, bar.Web, forceB, momentA, momentB) { Load = stage.Along(bar) };
        })];
        double[][] strains = [.. system.Elements.Select(element => Strained(element, displacements))];
        return (new(mesh, displacements, loads, forces, system.Elements, strains), new(axial, strains));
    }
}
