using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>What keeps the step long must not change the answer: links along columns, chains in divided members, and the lag of stiffness damping.</summary>
public class LongStepTests
{
    private static readonly SolverSettings Plain = new() { RelievesAxialStiffness = false };

    private static readonly GroundMotion Short = new(new(0.01, Sweep.Motion.X!.Samples.Take(500)), new(0.01, Sweep.Motion.Y!.Samples.Take(500)));

    [Theory]
    [InlineData("real-frame.toml", 0.0015)]
    [InlineData("real-braced.toml", 0.002)]
    public void A_real_frame_keeps_the_step_that_its_sway_needs(string file, double least) => Assert.InRange(new ExplicitSolver(Case(file)).Step.Size, least, 0.0041);

    /// <summary>The closed form for a mass on two springs in series. The light joint between them would ring at 1,800 rad/s.</summary>
    [Fact]
    public void A_link_leaves_the_vertical_period_of_a_column()
    {
        var frame = Stack();
        var solver = new ExplicitSolver(frame);
        Assert.NotEmpty(solver.Model.Plan.Columns);
        Near.Equal(Math.Tau * Math.Sqrt(200_000 * 6 / (E * H200.Area)), new Rig(frame).Ring(2, 2, 2).Period, 0.003);
    }

    /// <summary>A link that outlived its column would hold back the fall, which must be g t^2 / 2.</summary>
    [Fact]
    public void What_stood_on_a_lost_column_falls_freely()
    {
        var solver = new ExplicitSolver(Stack() with { Gravity = true }, new() { Fall = 10 });
        Assert.Contains(solver.Model.Plan.Columns.SelectMany(line => line.Links), link => link?.Inertia > 25);
        var bundle = new Bundle<Scalar<double>>(solver, Layout.AcrossBars<double>(solver.Model));
        bundle.Start(new(new(null), 1) { Losses = [new(1, 0), new(2, 0)], LeastDuration = 2 });
        while (bundle.RunIn(0)!.Time < 1)
        {
            bundle.Advance();
            bundle.Review((_, result) => Assert.Fail($"{result}"));
        }

        // Added mass has no weight.
        double share = 250 / solver.Model.Joints[1].Mass;
        Near.Equal(-share * G * Math.Pow(bundle.RunIn(0)!.Time, 2) / 2, bundle.State.Joints[1].Displacement.Z.Lane(0), 0.03);
    }

    /// <summary>A mass on a divided bar, whose own light joints would ring at 10,000 rad/s: k = E A / L.</summary>
    [Theory]
    [InlineData(4)]
    [InlineData(11)]
    public void A_chain_keeps_the_axial_stiffness_of_its_member(int divisions)
    {
        var shape = new Pipe(0.06, 0.003);
        var frame = new Frame
        {
            Nodes = [Support(1, 0, 0, 0), new(2, new(8, 0, 0)) { Fixed = Freedoms.All & ~Freedoms.X, Mass = 200_000 }],
            Members = [new(1, 1, 2, new("pipe", shape, Elastic with { Density = 7850 })) { Divisions = divisions }],
            Gravity = false,
            Damping = Damping.None,
        };
        Assert.All(new ExplicitSolver(frame).Model.Plan.Chains.DefaultIfEmpty(), chain => Assert.InRange(chain!.Softening, 0, 0.5));
        Near.Equal(Math.Tau * Math.Sqrt(200_000 * 8 / (E * shape.Area)), new Rig(frame).Ring(1, 0, 3).Period, 0.002);
    }

    /// <summary>Braces that buckle, and floors on the beams with and without diaphragms. One history is sensitive to the moment at which a brace buckles, so the mean is held closer.</summary>
    [Fact]
    public void Relief_lengthens_the_step_and_leaves_the_drift()
    {
        double Ratio(int seed)
        {
            var frame = Drawn(seed);
            ExplicitSolver relieved = new(frame), plain = new(frame, settings: Plain);
            Assert.True(relieved.Step.Size > 1.3 * plain.Step.Size, $"{relieved.Step} against {plain.Step}");
            var (ours, theirs) = (relieved.Run(Short, 2).Result, plain.Run(Short, 2).Result);
            Assert.InRange(theirs.PeakStoreyDrift, 0.01, 0.1);
            Assert.Equal(0, ours.Retries);
            Assert.InRange(ours.EnergyError, 0, 0.003);
            return ours.PeakStoreyDrift / theirs.PeakStoreyDrift;
        }

        double[] ratios = [.. Enumerable.Range(1, 6).Select(Ratio)];
        Assert.All(ratios, ratio => Near.Equal(1, ratio, 0.08));
        Near.Equal(1, ratios.Average(), 0.02);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void Chains_links_and_floors_give_the_same_bits_in_every_layout(int seed, bool isSingle)
    {
        var solver = new ExplicitSolver(Drawn(seed).WithMaterials(steel => steel with { LimitPlasticStrain = 0.02 }));
        Assert.NotEmpty(solver.Model.Plan.Chains);
        Trial[] trials = [new(Short, 12) { Until = 2.5 }, new(Short with { RZ = Constant(0.05, 1).X }, 1) { Losses = [new(1, 0.2)], Until = 0.6 }, new(Short, 1) { Until = 0.3 }];
        var expected = new Layout(VectorWidth.Bits128, isSingle, IsAcrossBars: false).NewBundle(solver).Run(trials);
        Assert.NotEmpty(expected[0].Deletions);
        Assert.All(expected, result => Assert.Equal(0, result.Retries));
        Assert.All(
            (VectorWidth[])[VectorWidth.Bits128, VectorWidth.Bits256],
            width => Assert.Equal(expected.Select(Bundles.Bits), new Layout(width, isSingle, IsAcrossBars: true).NewBundle(solver).Run(trials).Select(Bundles.Bits)));
    }

    /// <summary>Rayleigh's formula, for an oscillator at the second frequency, where the lag shows most.</summary>
    [Fact]
    public void The_lag_leaves_Rayleighs_damping_within_one_percent()
    {
        var frame = Oscillator(Elastic) with { Damping = Damping.Rayleigh(0.02, 0.3, 10 / Math.Tau) };
        Near.Equal(0.02, new Rig(frame).Ring(1, 0, 6).DampingRatio, 0.01);
    }

    [Fact]
    public void Rayleigh_damping_shortens_the_step_by_under_a_quarter()
    {
        var frame = Case("real-frame.toml");
        Assert.InRange(new ExplicitSolver(frame).Step.Size / new ExplicitSolver(frame with { Damping = Damping.Mass(0.03) }).Step.Size, 0.75, 1);
    }

    private static Frame Case(string file) => ModelFile.Read(Repository.Case(file)).Frame;

    /// <summary>Two columns of 3 m, one on the other, whose joints can only rise and fall.</summary>
    private static Frame Stack()
    {
        var section = new Section("column", H200, Elastic);
        Node At(int id, double mass) => new(id, new(0, 0, 3 * (id - 1))) { Fixed = Freedoms.All & ~Freedoms.Z & ~Freedoms.X, Mass = mass, Spring = new(1e4, 0, 0) };
        return new() { Nodes = [Support(1, 0, 0, 0), At(2, 250) with { Spring = default }, At(3, 200_000)], Members = [new(1, 1, 2, section), new(2, 2, 3, section)], Gravity = false, Damping = Damping.None };
    }

    /// <summary>Two storeys of one bay each way. An odd seed has diaphragms and Rayleigh damping.</summary>
    private static Frame Drawn(int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => Math.Round(double.Lerp(least, most, random.NextDouble()), 2);
        using var folder = new Scratch();
        return ModelFile.Read(folder.Write("frame.toml", Invariant($$"""
            members = [
              { id = 900, nodes = [1, 6], section = "120x5", material = "steel", kind = "truss", bow = "1/500" },
              { id = 901, nodes = [3, 8], section = "120x5", material = "steel", kind = "truss", bow = "1/300", divisions = 6 },
            ]
            [building]
            bays_x = [{{Between(5, 7)}}]
            bays_y = [{{Between(5, 7)}}]
            storeys = [{{Between(3.5, 4.5)}}, 3.3]
            floor_load = "{{Between(9, 12)}} kPa"
            columns = "HEB 240"
            beams = "IPE 360"
            column_material = "steel"
            beam_material = "steel"
            floor_span = "both"
            rigid_floors = {{(seed % 2 == 1 ? "true" : "false")}}
            [materials.steel]
            E = "206 GPa"
            fy = "275 MPa"
            hardening = 0.01
            [damping]
            ratio = 0.03
            {{(seed % 2 == 1 ? "kind = 'rayleigh'\nfrequencies = [1, 4]" : "")}}
            """))).Frame;
    }
}
