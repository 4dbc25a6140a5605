using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Members;

/// <summary>Mass in one direction, and rotary inertia.</summary>
public sealed class InertiaTests
{
    private const double Height = 3, Half = 2;

    private static readonly Pipe Post = new(0.2, 0.01);

    private static double Sway => 4 * 3 * E * Post.StrongInertia / Math.Pow(Height, 3);

    /// <summary>Each post sways on a lever of Half times the root of 2, and twists.</summary>
    private static double Twist => Sway * 2 * Half * Half + 4 * Elastic.ShearModulus * Post.TorsionConstant / Height;

    [Fact]
    public void A_master_node_gives_the_three_periods_of_a_floor_on_massless_posts()
    {
        var modal = ModalAnalysis.Run(Table(new(10_000, 40_000, 0), 20_000));

        Assert.Equal(3, modal.Modes.Count);
        Near.Equal(Math.Sqrt(Sway / 40_000), Math.Tau * modal.Modes[0].Frequency, 1e-9);
        Near.Equal(Math.Sqrt(Sway / 10_000), Math.Tau * modal.Modes[1].Frequency, 1e-9);
        Near.Equal(Math.Sqrt(Twist / 20_000), Math.Tau * modal.Modes[2].Frequency, 1e-9);
        Assert.Equal(new(10_000, 40_000, 0), modal.FreeMass);
        Near.Equal(10_000, modal.Modes[1].EffectiveMass.X, 1e-9);
    }

    [Fact]
    public void A_floor_with_no_rotary_inertia_has_two_modes_wherever_its_mass_stands() =>
        Assert.Equal(2, ModalAnalysis.Run(Table(new(10_000, 10_000, 0), 0).WithNode(9, node => node with { Position = new(0.7, -0.4, Height) })).Modes.Count);

    /// <summary>A sudden steady acceleration a gives a damped oscillator a peak of a / w^2 (1 + exp(-pi zeta / root(1 - zeta^2))).</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_history_follows_the_oscillator_of_each_freedom(int freedom)
    {
        double squared = freedom switch { 0 => Sway / 10_000, 1 => Sway / 40_000, _ => Twist / 20_000 };
        var frame = Table(new(10_000, 40_000, 0), 20_000) with { Damping = Damping.Mass(0.05, Math.Sqrt(squared) / Math.Tau) };
        var push = new Accelerogram(2, [0.1, 0.1]);
        var history = new ExplicitSolver(frame).Run(new(freedom == 0 ? push : null, freedom == 1 ? push : null) { RZ = freedom == 2 ? push : null });

        Assert.IsType<Survived>(history.Result.Outcome);
        Assert.InRange(history.Result.EnergyError, 0, 0.005);
        Near.Equal((freedom == 2 ? Half : 1) * 0.1 / squared * (1 + Math.Exp(-Math.PI * 0.05 / Math.Sqrt(1 - 0.0025))), history.PeakMovements[5][freedom % 2], 0.005);
    }

    [Fact]
    public void Rotary_inertia_on_a_node_swings_as_its_mode_says()
    {
        var frame = Cantilever(Elastic, mass: 100, shape: Post).WithNode(2, node => node with { RotaryInertia = new(0, 0, 5000) });
        double squared = Elastic.ShearModulus * Post.TorsionConstant / 3 / 5000;

        Near.Equal(Math.Sqrt(squared), Math.Tau * ModalAnalysis.Run(frame).Modes[0].Frequency, 1e-9);
        var result = new ExplicitSolver(frame with { Damping = Damping.Mass(0.05) }).Run(new(null) { RZ = new(2, [0.1, 0.1]) }).Result;
        Assert.InRange(result.EnergyError, 0, 0.005);
    }

    [Fact]
    public void Inertia_has_no_weight_and_a_warning_says_so_until_loads_stand_in_for_it()
    {
        var frame = Table(new(10_000, 10_000, 0), 20_000);
        var loaded = frame with { Loads = [.. Enumerable.Range(5, 4).Select(id => new NodalLoad(id, new(0, 0, -2500 * G)))] };
        var solver = new ExplicitSolver(frame);

        Assert.Equal(0, StaticAnalysis.Linear(frame).Nodes[1].Reaction.Z);
        Assert.Equal([Height], solver.Storeys.Levels);
        Assert.Contains(solver.Warnings, warning => warning.StartsWith("100 % of the horizontal mass", StringComparison.Ordinal));
        Assert.DoesNotContain(new ExplicitSolver(loaded).Warnings, warning => warning.Contains("horizontal mass", StringComparison.Ordinal));
    }

    [Fact]
    public void The_spectrum_the_pushover_and_the_cyclic_test_take_a_master_node()
    {
        var frame = Table(new(10_000, 40_000, 0), 20_000);
        var response = ResponseAnalysis.Run(frame, new En1998("B", 2));

        Near.Equal(10_000, response.Directions[0].MainMode.EffectiveMass, 1e-9);
        Near.Equal(40_000, response.Directions[1].Storeys[0].Mass, 1e-9);
        Near.Equal(Sway * 0.01, new Pushover { Target = 0.01 }.Run(frame).Curve[^1].BaseShear, 0.01);
        Near.Equal(1 / (1 / Sway + Half * Half / Twist), new CyclicLoading(5, Freedoms.X, [0.001]).Run(frame).Curve[^1].Force / 0.001, 0.01);
    }

    [Fact]
    public void A_stage_keeps_the_master_node() =>
        Assert.Contains(new Erection(Table(new(1000, 1000, 0), 0), [new("last post") { Added = [1] }]).Finished.Nodes, node => node.Id == 9);

    [OpenSeesFact]
    public void OpenSees_agrees_on_a_floor_whose_masses_differ_in_size_and_in_place()
    {
        var frame = Table(new(10_000, 0, 0), 15_000).WithNode(6, node => node with { Inertia = new(0, 25_000, 0) }).WithNode(7, node => node with { Inertia = new(6000, 0, 0) }) with { Damping = Damping.Mass(0.05) };
        Accelerogram Tone(double frequency) => new(0.005, [.. Enumerable.Range(0, 800).Select(i => Math.Sin(Math.Tau * frequency * 0.005 * i))]);
        var motion = new GroundMotion(Tone(1.1), Tone(1.7));
        double[] theirs = OpenSees.Run(new(frame, motion) { Step = 0.002 }, "node 8 peak");
        var ours = new ExplicitSolver(frame).Run(motion).PeakMovements[8];

        Near.Equal(theirs[0], ours.X, 0.01);
        Near.Equal(theirs[1], ours.Y, 0.01);
    }

    [Fact]
    public void A_file_gives_inertia_with_units()
    {
        using var scratch = new Scratch();
        var node = ModelFile.Read(scratch.Write("m.toml", """
            nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [0, 0, 3], inertia = { x = "2 t", rz = "5 t m2" } }]
            members = [{ id = 1, nodes = [1, 2], section = "IPE 200", material = "S235" }]
            """)).Frame.Nodes[1];

        Assert.Equal((new Vector3D(2000, 0, 0), new Vector3D(0, 0, 5000)), (node.Inertia, node.RotaryInertia));
    }

    /// <summary>Four massless cantilevers under a rigid floor, whose inertia is at node 9 in its middle.</summary>
    private static Frame Table(Vector3D inertia, double polar)
    {
        (double X, double Y)[] corners = [(-Half, -Half), (Half, -Half), (Half, Half), (-Half, Half)];
        return new()
        {
            Nodes =
            [
                .. corners.Select((at, i) => Support(1 + i, at.X, at.Y, 0)),
                .. corners.Select((at, i) => new Node(5 + i, new(at.X, at.Y, Height))),
                new(9, new(0, 0, Height)) { Inertia = inertia, RotaryInertia = new(0, 0, polar) },
            ],
            Members = [.. Enumerable.Range(1, 4).Select(i => new Member(i, i, 4 + i, new("post", Post, Elastic)))],
            RigidFloors = [new([5, 6, 7, 8, 9])],
            ShearDeformation = false,
        };
    }
}
