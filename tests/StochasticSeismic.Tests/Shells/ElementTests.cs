using StochasticSeismic.Mechanics;
using StochasticSeismic.Verification;
using static StochasticSeismic.Verification.MeshSketch;

namespace StochasticSeismic.Tests;

/// <summary>What every element must do: the patch tests, rigid motion, and convergence.</summary>
public class ElementTests
{
    private static readonly Material Plain = Elastic(1e6, 0.25);

    public static IEnumerable<object[]> Patches => from seed in Enumerable.Range(1, 3) from kind in (string[])["quadrilaterals", "triangles", "both"] select (object[])[seed, kind];

    /// <summary>Forces alone load its edges, as a user would type them.</summary>
    [Theory]
    [MemberData(nameof(Patches))]
    public void A_distorted_patch_of_shells_carries_an_even_stress_exactly(int seed, string kind)
    {
        const double Nx = 3, Ny = -2, Nxy = 1.5;
        var patch = Patch(seed, kind, 0.1).Fix(_ => true, Freedoms.Z | Freedoms.RX | Freedoms.RY).Fix(at => at == default, Freedoms.X | Freedoms.Y).Fix(at => at == new Vector3D(1, 0, 0), Freedoms.Y)
            .Spread(4, t => new(1, t, 0), new(Nx, Nxy, 0)).Spread(4, t => new(0, t, 0), new(-Nx, -Nxy, 0)).Spread(4, t => new(t, 1, 0), new(Nxy, Ny, 0)).Spread(4, t => new(t, 0, 0), new(-Nxy, -Ny, 0));

        Assert.All(StaticAnalysis.Linear(patch.Frame).Stresses.Shells, at => AssertEqual(new(Nx, Ny, Nxy), at.Force));
    }

    /// <summary>Its edges are moved to w = (a x^2 + b y^2) / 2 + c x y.</summary>
    [Theory]
    [MemberData(nameof(Patches))]
    public void A_distorted_patch_of_shells_bends_evenly_whether_thin_or_thick(int seed, string kind)
    {
        const double A = 0.003, B = -0.001, C = 0.002;
        double thickness = Math.Pow(30, 1 - seed), rigidity = 1e6 * Math.Pow(thickness, 3) / (12 * (1 - 0.25 * 0.25));
        var patch = Patch(seed, kind, thickness).Fix(at => at.X * (1 - at.X) * at.Y * (1 - at.Y) == 0, Freedoms.All);
        var state = StaticAnalysis.Linear(Moved(patch, at => (new(0, 0, (A * at.X * at.X + B * at.Y * at.Y) / 2 + C * at.X * at.Y), new(B * at.Y + C * at.X, -A * at.X - C * at.Y, 0))));

        Assert.All(state.Stresses.Shells, at => AssertEqual(new(rigidity * (A + 0.25 * B), rigidity * (B + 0.25 * A), rigidity * 0.75 * C), at.Moment));
        Assert.All(state.Stresses.Shells, at => Assert.InRange(double.Hypot(at.Shear.X, at.Shear.Y), 0, 1e-8 * rigidity));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_distorted_patch_of_solids_strains_evenly(int seed)
    {
        var random = new SeededRandom(seed);
        Vector3D[] shifts = [.. Enumerable.Range(0, 64).Select(_ => 0.4 * Random(random))];
        var patch = new MeshSketch().Block((3, 3, 3), (i, j, k) => new Vector3D(i, j, k) + (i % 3 * (j % 3) * (k % 3) == 0 ? default : shifts[16 * i + 4 * j + k]), Plain)
            .Fix(at => Is(at.X * (3 - at.X) * at.Y * (3 - at.Y) * at.Z * (3 - at.Z), 0), Freedoms.Translations);
        var state = StaticAnalysis.Linear(Moved(patch, at => (1e-3 * new Vector3D(at.X + at.Y, 2 * at.Y + 2 * at.Z, 3 * at.X - at.Z), default)));

        // Both of Lamé's constants are 4e5.
        Assert.All(state.Stresses.Solids, at => Assert.InRange((at.Direct - new Vector3D(1600, 2400, 0)).Length + (at.Shear - new Vector3D(400, 800, 1200)).Length, 0, 1e-7));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(8)]
    public void An_element_has_six_rigid_motions_that_give_no_force_and_no_other_free_motion(int corners)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new SeededRandom(seed);
            Vector3D u = Random(random).Unit, v = u.Cross(Random(random)).Unit, w = u.Cross(v);
            Vector3D[] at = [.. ((Vector3D[])[default, 2 * u, 2 * u + v, v, w, 2 * u + w, 2 * u + v + w, v + w])[..corners].Select(corner => corner + 0.25 * Random(random))];
            var orthotropic = Plain with { Orthotropy = new() { CrossModulus = 3e5, ShearModulus = 2e5 } };
            ElementForm form = corners == 8 ? new SolidForm(Plain, at) : new ShellForm(new(1, [], 0.2, orthotropic) { Offset = 0.1 * (seed % 3) }, at, seed % 2 == 0, seed % 8, seed % 5 == 0);
            Vector3D shift = Random(random), turn = Random(random);
            double[] rigid = [.. at.SelectMany(corner => ((Vector3D[])[shift + turn.Cross(corner), turn])[..(form.FreedomsPerJoint / 3)].SelectMany(part => (double[])[part.X, part.Y, part.Z]))];
            double[] values = [.. MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseOfRowArrays(form.Stiffness).Evd().EigenValues.Select(value => value.Real).Order()];

            Assert.InRange(form.Stiffness.Times(rigid).Norm(), 0, 1e-13 * values[^1]);
            Assert.InRange(values[6], 1e-7 * values[^1], values[^1]);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_thin_plate_converges_with_the_square_of_the_mesh_and_does_not_lock(bool triangles)
    {
        double[] errors = [.. ((int[])[8, 16, 32]).Select(count => ElementCases.Clamped(count, 1e-5, triangles) / 1.26532 - 1)];

        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.InRange(Math.Log2(pair.First / pair.Second), 1.85, 2.15));
    }

    /// <summary>A wave along a bar that is held at one end: its frequency is sqrt(E / rho) / 4 L.</summary>
    [Theory]
    [InlineData("quadrilaterals")]
    [InlineData("solids")]
    public void A_frequency_converges_with_the_square_of_the_mesh(string kind)
    {
        double Error(int count)
        {
            var bar = kind == "solids" ? new MeshSketch().Block((count, 1, 1), (i, j, k) => new((double)i / count, j, k), Elastic(1, 0, 1)) : new MeshSketch().Sheet(count, 1, (s, t) => new(s, t, 0), 1, Elastic(1, 0, 1));
            return ModalAnalysis.MainFrequency(bar.Fix(_ => true, Freedoms.All & ~Freedoms.X).Fix(at => at.X == 0, Freedoms.X).Frame, Freedoms.X) / 0.25 - 1;
        }

        Assert.InRange(Math.Log2(Error(4) / Error(8)), 1.95, 2.05);
    }

    /// <summary>MacNeal and Harder's cantilever, one element deep, each five times as long as it is deep. Triangles of constant strain would give 3 % of the answer.</summary>
    [Theory]
    [InlineData(false, 0.01)]
    [InlineData(true, 0.06)]
    public void A_shell_does_not_lock_in_its_plane(bool triangles, double tolerance) => Near.Equal(
        0.1081,
        new MeshSketch { IsTriangles = triangles }.Sheet(6, 1, (s, t) => new(6 * s, 0.2 * t, 0), 0.1, Elastic(1e7, 0.3)).Fix(at => at.X == 0, Freedoms.All).Spread(1, t => new(6, 0.2 * t, 0), new(0, 1, 0)).Moved(new(6, 0, 0)).Y,
        tolerance);

    /// <summary>Timoshenko's beam: P L^3 / 3 E I + P L / (5/6 G A).</summary>
    [Fact]
    public void A_thick_shell_deforms_in_shear_and_gives_its_resultants()
    {
        var strip = new MeshSketch().Sheet(4, 2, (s, t) => new(2 * s, t, 0), 1, Elastic(1000, 0)).Fix(at => at.X == 0, Freedoms.All).Spread(2, t => new(2, t, 0), new(0, 0, -1));
        var root = StaticAnalysis.Linear(strip.Frame).Stresses.Shells.Single(at => at.Node == strip.At(0, 0.5, 0));

        Near.Equal(8 * 12 / 3000.0 + 2 / (500 * 5.0 / 6), -strip.Moved(new(2, 0.5, 0)).Z, 1e-9);
        Near.Equal(-2, root.Moment.X, 1e-9);
        Near.Equal(1, root.Shear.X, 1e-9);
        Near.Equal(12, root.Top.X, 1e-9);
    }

    /// <summary>Euler's cantilever: pi^2 E I / 4 L^2.</summary>
    [Fact]
    public void A_column_of_solids_buckles_at_Euler_s_load()
    {
        var column = new MeshSketch().Block((1, 1, 20), (i, j, k) => new(0.1 * i, 0.2 * j, 0.2 * k), Elastic(1e9, 0)).Fix(at => at.Z == 0, Freedoms.Translations)
            .Spread(1, t => new(0.1 * t, 0, 4), new(0, 0, -0.5)).Spread(1, t => new(0.1 * t, 0.2, 4), new(0, 0, -0.5));
        var mode = BucklingAnalysis.Run(column.Frame, 1)[0];

        Near.Equal(Math.PI * Math.PI * 1e9 * 0.2e-3 / 12 / 64, mode.Factor, 0.005);
        Assert.StartsWith("solid ", mode.Driver, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plate_that_is_only_bent_has_no_buckling_factor() => Assert.Empty(BucklingAnalysis.Run(
        new MeshSketch().Sheet(4, 4, (s, t) => new(s, 0.6 * t, 0.8 * t), new(0, [], 0.01, Plain) { Pressure = 1 }).Fix(at => at.X == 0, Freedoms.All).Frame));

    private static Vector3D Random(SeededRandom random) => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);

    private static void AssertEqual(PlaneTensor expected, PlaneTensor actual) =>
        Assert.InRange(new Vector3D(actual.X - expected.X, actual.Y - expected.Y, actual.XY - expected.XY).Length, 0, 1e-8 * expected.VonMises);

    private static Frame Moved(MeshSketch patch, Func<Vector3D, (Vector3D Shift, Vector3D Turn)> field) => patch.Frame with
    {
        SupportMovements = [.. patch.Nodes.Where(node => node.Fixed != Freedoms.None).Select(node => new SupportMovement(node.Id, field(node.Position).Shift, field(node.Position).Turn))],
    };

    /// <summary>A unit square of four by four cells, with its inner nodes moved at random.</summary>
    private static MeshSketch Patch(int seed, string kind, double thickness)
    {
        var random = new SeededRandom(seed);
        Vector3D[] shifts = [.. Enumerable.Range(0, 25).Select(_ => 0.11 * Random(random) with { Z = 0 })];
        var patch = new MeshSketch { IsTriangles = kind == "triangles" }
            .Sheet(4, 4, (s, t) => new Vector3D(s, t, 0) + (s * (1 - s) * t * (1 - t) == 0 ? default : shifts[(int)(20 * s + 4 * t)]), thickness, Plain);
        foreach (int i in kind == "both" ? [0, 5, 6, 11] : (int[])[])
        {
            var cell = patch.Shells[i];
            patch.Shells.Add(cell with { Id = 100 + i, Nodes = [cell.Nodes[0], cell.Nodes[2], cell.Nodes[3]] });
            patch.Shells[i] = cell with { Nodes = [.. cell.Nodes.Take(3)] };
        }

        return patch;
    }
}
