using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Statistics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests;

/// <summary>A node driven along a path, against closed forms.</summary>
public class CyclicTests
{
    private const double Height = 3;

    private static readonly double Stiffness = 3 * E * H200.StrongInertia / Math.Pow(Height, 3), PlasticMoment = Fy * H200.StrongPlasticModulus;

    [Theory]
    [InlineData(Freedoms.X)]
    [InlineData(Freedoms.Y)]
    [InlineData(Freedoms.Z)]
    public void An_elastic_cantilever_without_mass_gives_its_stiffness_at_every_row(Freedoms direction)
    {
        double stiffness = direction == Freedoms.X ? Stiffness : direction == Freedoms.Y ? 3 * E * H200.WeakInertia / Math.Pow(Height, 3) : E * H200.Area / Height;
        double[] path = [0.002, 0.002, -0.004, -0.00399, 0, 0.004];
        var result = new CyclicLoading(2, direction, path).Run(Cantilever(Elastic, mass: 0));
        Assert.Equal(path, result.Curve.Select(point => point.Displacement));
        Assert.All(result.Curve, point => Assert.Equal(stiffness * point.Displacement, point.Force, 1e-3 * stiffness * 0.004));
    }

    [Fact]
    public void A_loop_runs_between_the_plastic_moments_and_dissipates_its_area()
    {
        var curve = new CyclicLoading(2, Freedoms.X, [0.15, -0.15, 0.15, 0.14]).Run(Cantilever(Plastic)).Curve;
        double strength = PlasticMoment / Height;
        Near.Equal(strength, curve[0].Force, 0.01);
        Near.Equal(-strength, curve[1].Force, 0.01);
        Near.Equal(0.01 * Stiffness, curve[2].Force - curve[3].Force, 0.01, "unloading");
        Near.Equal(4 * strength * (0.15 - strength / Stiffness), curve[2].DissipatedEnergy - curve[0].DissipatedEnergy, 0.01);
        Near.Equal(-0.15 * 0.15 / (2 * Height), curve[0].Movement.Z, 0.01, "the arc of the top");
    }

    [Fact]
    public void A_stop_just_short_of_yield_yields_nothing()
    {
        double yield = Fy * 2 / E;
        var curve = new CyclicLoading(2, Freedoms.X, [0.999 * yield, -0.999 * yield, 0]).Run(Oscillator(Plastic)).Curve;
        var bent = new CyclicLoading(2, Freedoms.X, [0.98 * Fy * H200.StrongInertia / (H200.Depth / 2) / Height / Stiffness, 0]).Run(Cantilever(Plastic, divisions: 4)).Curve;
        Assert.Equal(0, curve[^1].DissipatedEnergy);
        Assert.Equal(0, bent[^1].DissipatedEnergy);
    }

    [Theory]
    [InlineData(0.5, false)]
    [InlineData(1.5, true)]
    public void A_load_takes_P_over_L_from_the_stiffness_even_past_that_which_topples_the_free_column(double share, bool isHeld)
    {
        double load = share * Stiffness * Height;
        var result = new CyclicLoading(2, Freedoms.X, [0.01]).Run(Loaded(Cantilever(Elastic), load));
        Assert.Equal(isHeld, result.WasHeldWhileLoaded);
        Near.Equal((1 - share) * Stiffness * 0.01, result.Curve[0].Force, 0.02);
        Near.Equal(Stiffness * 0.01 * Height, result.Cantilever!.BaseMoment(result.Curve[0]), 0.01);
    }

    [Fact]
    public void A_column_on_a_pin_is_held_by_the_jack_alone()
    {
        var pinned = Cantilever(Elastic).WithNode(1, node => node with { Fixed = Freedoms.Translations });
        Near.Equal(-1e5 * 0.1 / Height, new CyclicLoading(2, Freedoms.X, [0.1]).Run(Loaded(pinned, 1e5)).Curve[0].Force, 0.005);
    }

    [Fact]
    public void The_path_starts_where_the_loads_leave_the_node()
    {
        var curve = new CyclicLoading(2, Freedoms.X, [0, 0.005]).Run(Cantilever(Elastic) with { Loads = [new(2, new(1e4, 0, 0))] }).Curve;
        Assert.Equal(0, curve[0].Force, 1.0);
        Near.Equal(0.005 * Stiffness, curve[1].Force, 0.002);
    }

    [Theory]
    [InlineData(103, Freedoms.Y)]
    [InlineData(14, Freedoms.X)]
    [InlineData(14, Freedoms.Z)]
    public void A_node_of_a_rigid_floor_goes_where_statics_puts_it_under_that_force(int node, Freedoms direction)
    {
        var frame = ModelFile.Read(Repository.Case("rigid-floor.toml")).Frame with { Gravity = false };
        var point = new CyclicLoading(node, direction, [0.001]).Run(frame).Curve[0];
        var unit = Vector3D.Of(axis => (int)direction == 1 << axis ? 1 : 0);
        var system = new LinearSystem(new Mesh(frame));
        var moved = system.Displacements(system.Mesh.FieldOf([new(node, point.Force * unit)])).Translation(system.Mesh.JointOf(node));
        Assert.Equal(0.001, point.Movement.Dot(unit), 1e-9);
        Near.Equal(0.001, moved.Dot(unit), 0.002);
        Assert.True((moved - point.Movement).Length < 0.01 * moved.Length, $"{moved} and {point.Movement}");
    }

    [Fact]
    public void A_brace_buckles_at_its_Euler_load_even_after_tension_has_drawn_it_straight()
    {
        var pipe = new Pipe(0.06, 0.004);
        double euler = Math.PI * Math.PI * E * pipe.WeakInertia / 16;
        double[] path = [0.012, .. Enumerable.Range(1, 60).Select(i => 0.012 - i * 0.0002)];
        var curve = new CyclicLoading(2, Freedoms.X, path).Run(Brace(pipe, Plastic)).Curve;
        Near.Equal(Fy * pipe.Area, curve[0].Force, 0.005);
        Near.Equal(euler, -curve.Min(point => point.Force), 0.03);
    }

    [Fact]
    public void Neither_the_speed_nor_the_number_of_rows_moves_the_curve()
    {
        var brace = Brace(new Pipe(0.12, 0.005), Plastic);
        double[] corners = [-0.02, 0.01, -0.03, 0.005];
        double[] fine = [.. corners.Prepend(0).Zip(corners).SelectMany(leg => Enumerable.Range(1, 50).Select(i => leg.First + (leg.Second - leg.First) * i / 50))];
        var usual = new CyclicLoading(2, Freedoms.X, corners).Run(brace).Curve;
        var slow = new CyclicLoading(2, Freedoms.X, fine) { Slowness = 4 }.Run(brace).Curve;
        double peak = slow.Max(point => Math.Abs(point.Force));
        Assert.All(usual.Index(), row => Assert.Equal(slow[50 * row.Index + 49].Force, row.Item.Force, 0.005 * peak));
    }

    [Fact]
    public void A_bar_that_breaks_ends_the_curve_at_its_limit_strain()
    {
        double[] path = [.. Enumerable.Range(1, 30).Select(i => 0.01 * i)];
        var result = new CyclicLoading(2, Freedoms.X, path).Run(Oscillator(Plastic with { LimitPlasticStrain = 0.1 }));
        Assert.Equal((CyclicEnd.Detached, 20), (result.End, result.Curve.Count));
        Near.Equal(2 * (0.1 + Fy / E), result.LastDisplacement, 0.005);
        Assert.Equal((1, 20), (result.Deletions.Single().Member, result.Deletions.Single().Point));
    }

    [Fact]
    public void A_frame_goes_on_without_a_broken_brace_whose_pieces_fall()
    {
        var steel = Plastic with { Density = 7850 };
        var column = Cantilever(Elastic) with { Gravity = true, Plane = FramePlane.XZ };
        var brace = new Member(2, 3, 2, new("brace", new Pipe(0.06, 0.004), steel with { LimitPlasticStrain = 0.01 })) { Kind = MemberKind.Truss, Divisions = 4, Bow = (0.002, 0) };
        var result = new CyclicLoading(2, Freedoms.X, [0.2, 0.05]).Run(column with { Nodes = [.. column.Nodes, Support(3, -3, 0, 0)], Members = [.. column.Members, brace] });
        Assert.Equal((CyclicEnd.Completed, 2), (result.End, result.Deletions.Single().Member));
        Near.Equal(0.05 * (Stiffness - 2000 * G / Height), result.Curve[1].Force, 0.01);
    }

    [Fact]
    public void A_load_that_outweighs_what_is_left_to_hold_it_is_a_loss()
    {
        // The load slides on an upright guide, and hangs from the driven node on a tie. The flatter the tie, the less it can lift: 30 kN times its slope.
        var oscillator = Oscillator(Plastic, mass: 0);
        var tie = oscillator.Members[0] with { Id = 2, Start = 2, End = 3 };
        var frame = oscillator with
        {
            Nodes = [.. oscillator.Nodes, new(3, new(2, 0, -1)) { Fixed = Freedoms.X | Freedoms.Y }],
            Members = [.. oscillator.Members, tie],
            Loads = [new(3, new(0, 0, -25e3))],
        };
        double[] path = [.. Enumerable.Range(1, 8).Select(i => 0.1 * i)];
        var stretched = new CyclicLoading(2, Freedoms.X, path).Run(frame);
        var broken = new CyclicLoading(2, Freedoms.X, path).Run(frame with { Members = [frame.Members[0], tie with { Section = tie.Section with { Material = Plastic with { LimitPlasticStrain = 0.01 } } }] });

        // The tie yields at a slope of 25/30, where the jack has moved 0.553 m. One that can stretch keeps that slope, and one that cannot lets the load fall.
        Assert.Equal(CyclicEnd.Completed, stretched.End);
        Near.Equal(30e3 + Math.Sqrt(30e3 * 30e3 - 25e3 * 25e3), stretched.Curve[^1].Force, 0.005);
        Assert.Equal((CyclicEnd.LoadsNotCarried, 5), (broken.End, broken.Curve.Count));
        Assert.Contains("node 3", broken.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unstable_step_is_a_failure_and_never_a_loss()
    {
        var rig = new TestRig(Loaded(Cantilever(Plastic with { LimitPlasticStrain = 0.05 }, divisions: 4), 2e5), 2, 0, new(), default, default);
        var result = new QuasiStaticRun(rig, [0.01, 0.02], 1, 1.6 * rig.Model.Plan.Step.Size, default).Run();
        Assert.Equal((CyclicEnd.Failed, false), (result.End, result.IsLost));
    }

    [Fact]
    public void The_scores_weigh_each_row_by_its_travel_and_count_a_lost_specimen_as_zero()
    {
        var score = CurveScore.Of([0, 1, 4, 4, 10], [0, 2, -4, 100, 1], [0, 3, -4, 50])!;
        Assert.Equal(Math.Sqrt((1 + 6.0) / (4 + 3 * 16 + 6)), score.Curve, 1e-12);
        Assert.Equal((-0.5, -0.01), (score.Peak, score.LateStrength));
        Assert.Null(CurveScore.Of([0, 0], [1, 2], [1, 2]));
    }

    private static Frame Loaded(Frame column, double load) => column with { Plane = FramePlane.XZ, Loads = [new(2, new(0, 0, -load))] };

    /// <summary>4 m between pins, along X.</summary>
    private static Frame Brace(Shape shape, Material material) => new()
    {
        Nodes = [Support(1, 0, 0, 0), new(2, new(4, 0, 0)) { Fixed = Freedoms.Y | Freedoms.Z }],
        Members = [new(1, 1, 2, new("brace", shape, material)) { Kind = MemberKind.Truss, Divisions = 8, Bow = (0, 0.001) }],
        Gravity = false,
    };
}
