using static StochasticSeismic.Structures.Freedoms;
using static StochasticSeismic.Verification.Case;
using static StochasticSeismic.Verification.MeshSketch;

namespace StochasticSeismic.Verification;

/// <summary>The tests of the LIRA-SAPR verification report for buildings and soil. It has lost their plans, so these are ours.</summary>
internal static class BuildingCases
{
    public static Case[] All =>
    [
        new("Loaded rectangle on a block of soil", "LIRA 1.1; Boussinesq", 0.01, Rectangle),
        new("Rigid round footing on solids", "LIRA 1.1; Borowicka", 0.01, () => [Rocking()]),
        new("Slab on two columns and a wall", "LIRA 4.13; of shells and bars, against solids", 0.05, SlabTwice) { IsSelfComparison = true },
        new("Eleven storeys with a core, in stages", "LIRA 4.1; against separate runs", 1e-6, Staged) { IsSelfComparison = true },
        new("Panel building of superelements", "LIRA 1.2; against the full model", 0.005, Panels) { IsSelfComparison = true },
    ];

    /// <summary>Under the corner of a rectangle a by b, a half-space settles by q (1 - nu^2) (a asinh(b / a) + b asinh(a / b)) / (pi E). Other points are sums of corners.</summary>
    private static Figure[] Rectangle()
    {
        static double Corner(double a, double b) => 1000 * 100e3 * (1 - 0.3 * 0.3) * (a * Math.Asinh(b / a) + b * Math.Asinh(a / b)) / (Math.PI * 30e6);
        var frame = Model("loaded-rectangle").Frame;
        var state = StaticAnalysis.Linear(frame);
        double Settlement(double x, double y) => -1000 * state.Nodes[frame.Nodes.Single(node => Is((node.Position - new Vector3D(x, y, 0)).Length, 0)).Id].Displacement.Z;
        return [new("settlement of the middle, mm", 4 * Corner(2, 1), Settlement(0, 0))];
    }

    /// <summary>A quarter of the ground under a smooth disc of unit radius, finest at the disc's edge, where the pressure has no bound. The stiffness is 8 G / (3 (1 - nu)).</summary>
    private static Figure Rocking()
    {
        const int Sectors = 8;
        double[] steps = [0, .. Enumerable.Range(0, 27).Select(i => 0.001 * Math.Pow(1.5, i))];
        double[] radii = [0.01, 0.2, 0.4, 0.55, .. steps.Where(step => step is > 0 and < 0.4).Reverse().Select(step => 1 - step), .. steps.Select(step => 1 + step)];

        // The polygon has the area of the circle.
        double grown = Math.Sqrt(Math.PI / (2 * Sectors) / double.SinPi(0.5 / Sectors));
        Vector3D Map(int i, int j, int k) => new(grown * radii[i] * double.CosPi(0.5 * j / Sectors), grown * radii[i] * double.SinPi(0.5 * j / Sectors), -steps[^(k + 1)]);
        bool IsUnderDisc(Vector3D at) => Is(at.Z, 0) && at.Length < grown + 1e-6;
        var ground = new MeshSketch().Block((radii.Length - 1, Sectors, steps.Length - 1), Map, Elastic(2.6, 0.3))
            .Fix(at => Is(at.Y, 0), Y).Fix(at => Is(at.X, 0), Y | Z).Fix(at => Is(at.Z, -steps[^1]), Translations).Fix(IsUnderDisc, Z);
        Node[] disc = [.. ground.Nodes.Where(node => IsUnderDisc(node.Position))];
        var state = StaticAnalysis.Linear(ground.Frame with { SupportMovements = [.. disc.Select(node => new SupportMovement(node.Id, new(0, 0, node.Position.X), default))] });
        return new("rocking stiffness, G R^3", 8 / (3 * 0.7), 4 * disc.Sum(node => state.Nodes[node.Id].Reaction.Z * node.Position.X));
    }

    /// <summary>A slab of 150 mm spans 6 m from a wall of 150 mm to two columns of 300 mm, 3 m high, under its weight. In the model of shells, each column's head is a rigid link.</summary>
    private static Figure[] SlabTwice()
    {
        var concrete = Elastic(30e9, 0.2, 2500);
        double[] along = [.. Enumerable.Range(0, 20).Select(i => 0.3 * i), 5.85, 6, 6.15], ys = [.. Enumerable.Range(0, 43).Select(i => 0.15 * i - 0.15).Where((_, i) => i < 3 || i > 39 || i % 2 == 1)];
        double[] xs = [-0.075, 0.075, .. along[1..]], zs = [.. Enumerable.Range(0, 10).Select(i => 0.3 * i), 2.925, 3, 3.075];
        var solids = new MeshSketch().Block(
            (xs.Length - 1, ys.Length - 1, zs.Length - 1), (i, j, k) => new(xs[i], ys[j], zs[k]), concrete, (i, j, k) => k >= 10 || i == 0 || (i >= xs.Length - 3 && (j < 2 || j >= ys.Length - 3)));
        double Y(double t) => ys[(int)Math.Round(t * (ys.Length - 1))];
        var shells = new MeshSketch().Sheet(along.Length - 1, ys.Length - 1, (s, t) => new(along[(int)Math.Round(s * (along.Length - 1))], Y(t), 3), 0.15, concrete).Sheet(10, ys.Length - 1, (s, t) => new(0, Y(t), 3 * s), 0.15, concrete);
        List<RigidLink> heads = [];
        foreach (double y in (double[])[0, 6])
        {
            shells.Members.Add(new(shells.Members.Count + 1, shells.At(6, y, 0), shells.At(6, y, 3), new("column", new SolidRectangle(0.3, 0.3), concrete)) { Divisions = 4, AtEnd = new() { Offset = 0.075 } });
            heads.Add(new(shells.At(6, y, 3), [.. shells.Nodes.Where(node => (node.Position - new Vector3D(6, y, 3)).Length is > 0.01 and < 0.22).Select(node => node.Id)]));
        }

        (double Sag, double Frequency) Analyse(MeshSketch sketch, List<RigidLink> links)
        {
            var frame = sketch.Fix(at => Is(at.Z, 0), Freedoms.All).Frame with { Gravity = true, RigidLinks = links };
            return (-1000 * StaticAnalysis.Linear(frame).Nodes[sketch.At(3, 3, 3)].Displacement.Z, ModalAnalysis.Run(frame, 1).Modes[0].Frequency);
        }

        var (reference, ours) = (Analyse(solids, []), Analyse(shells, heads));
        return [new("sag of the middle, mm", reference.Sag, ours.Sag), new("first mode, Hz", reference.Frequency, ours.Frequency)];
    }

    /// <summary>Each separate run is of the storeys that stand so far, with weight in the top one alone.</summary>
    private static IEnumerable<Figure> Staged()
    {
        var erection = Model("core-building").Erection;
        var (whole, staged) = (erection.Whole, StaticAnalysis.Linear(erection)[^1].State);
        var heights = whole.Nodes.ToDictionary(node => node.Id, node => node.Position.Z);
        StaticState[] runs = [.. Enumerable.Range(1, 11).Select(storeys =>
        {
            int StoreyOf(IEnumerable<int> nodes) => (int)Math.Ceiling(nodes.Max(node => heights[node]) / 3 - 1e-6);
            Material Weighed(Material material, IEnumerable<int> nodes) => StoreyOf(nodes) == storeys ? material : material with { Density = 0 };
            return StaticAnalysis.Linear(whole with
            {
                Nodes = [.. whole.Nodes.Where(node => StoreyOf([node.Id]) <= storeys)],
                Members = [.. whole.Members.Where(member => StoreyOf([member.End]) <= storeys).Select(member => member with { Section = member.Section with { Material = Weighed(member.Section.Material, [member.End]) } })],
                Shells = [.. whole.Shells.Where(shell => StoreyOf(shell.Nodes) <= storeys).Select(shell => shell with { Material = Weighed(shell.Material, shell.Nodes) })],
            });
        })];
        return
            from storey in (int[])[1, 11]
            let id = ColumnBesideCore(whole, storey)
            select new Figure(Invariant($"column beside the core, storey {storey}, kN"), runs.Sum(run => run.Members.GetValueOrDefault(id)?.Axial ?? 0) / 1000, staged.Members[id].Axial / 1000);
    }

    /// <summary>Its id, in the building with a core.</summary>
    public static int ColumnBesideCore(Frame frame, int storey) =>
        frame.Members.Single(member => Is((frame.Nodes.First(node => node.Id == member.End).Position - new Vector3D(6, 6, 3 * storey)).Length, 0)).Id;

    private static IEnumerable<Figure> Panels()
    {
        var frame = Model("panel-building").Frame;
        var full = frame with { Superelements = [] };
        static double Sag(Frame frame) => -1000 * StaticAnalysis.Linear(frame).Nodes.Values.Min(node => node.Displacement.Z);
        var periods = ModalAnalysis.Run(full, 10).Modes.Zip(ModalAnalysis.Run(frame, 10).Modes).Select((pair, i) => new Figure(Invariant($"mode {i + 1}, the worst of ten, Hz"), pair.First.Frequency, pair.Second.Frequency, 0.007));
        return [new("largest sag, mm", Sag(full), Sag(frame)), periods.MaxBy(figure => Math.Round(Math.Abs(figure.Error), 9))!];
    }
}
