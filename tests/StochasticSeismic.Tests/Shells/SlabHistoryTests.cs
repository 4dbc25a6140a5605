using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Slabs;

namespace StochasticSeismic.Tests;

/// <summary>Slabs, walls, soil and dashpots in the explicit solver.</summary>
public class SlabHistoryTests
{
    private const string Slab = "slabs = { thickness = 0.15, material = \"c\", mesh_size = 1.5 }";

    /// <summary>Stiff in its plane, and with next to no strength out of it, as a rigid floor is.</summary>
    private const string Diaphragm = "slabs = { thickness = 0.15, material = \"light\", mesh_size = 6, membrane_factor = 1e3, bending_factor = 1e-4 }";

    private const string Wall = "walls = [{ id = 1, corners = [[3, 1, 0], [3, 3, 0], [3, 3, 7.6], [3, 1, 7.6]], thickness = 0.15, material = \"c\", mesh_size = 2, edges = [{ edge = 1, fix = \"all\" }] }]";

    private static readonly GroundMotion Shaking = new(Wave(0.9, 6), Wave(1.3, 6));

    [Theory]
    [InlineData(Slab, "")]
    [InlineData(Slab + "\nbeam_divisions = 4", "loads = [{ node = 99, force = [2e4, 0, -5e4] }]\nnodes = [{ id = 99, at = [1.5, 2, 4], mass = 3000 }]")]
    [InlineData(Slab, Wall)]
    [InlineData(Slab + "\nfootings = { size = 2 }", "soil = { size = 30, mesh_size = 2, layers = [{ thickness = 8, E = 1e8, nu = 0.3 }] }")]
    [InlineData("base = \"free\"", "slabs = [{ id = 1, corners = [[-1, -1, 0], [13, -1, 0], [13, 6, 0], [-1, 6, 0]], thickness = 0.5, material = \"c\", bed = 3e7, bed_shear = 2e7, mesh_size = 2 }]")]
    public void The_weight_reaches_the_columns_as_in_statics_and_energy_is_conserved(string keys, string top)
    {
        var frame = Read(Building(keys, top)).Frame;
        var (solver, statics) = (new ExplicitSolver(frame), StaticAnalysis.Linear(frame));
        var history = solver.Run(Shaking, 0.5, new() { SnapshotInterval = 10 });
        double mass = new Mesh(frame).Joints.Sum(joint => joint.Mass);

        // Undivided beams share the slab's load among the columns a little otherwise.
        Assert.All(Enumerable.Range(7, 12), node => Near.Equal(statics.Nodes[node].Displacement.Z, history.Snapshots[0].Displacements[node - 1].Z, 0.05, Invariant($"node {node}")));
        Near.Equal(mass, solver.Model.Mesh.Joints.Sum(joint => joint.Mass), 0.005);
        Assert.IsType<Survived>(history.Result.Outcome);
        Assert.InRange(history.Result.EnergyError, 0, 0.01);
        Assert.InRange(history.PeakMovements[frame.Shells[^1].Nodes[0]].Length, 1e-6, 1);
    }

    /// <summary>The mass is off centre, so the floors twist.</summary>
    [Fact]
    public void A_slab_that_is_very_stiff_in_its_plane_sways_and_yields_as_a_rigid_floor()
    {
        const string Heavy = "line_loads = [{ members = [11, 24], weight = \"3 t/m\" }]";
        History Shake(string keys) => new ExplicitSolver(Read(Building(keys + "\nbeam_divisions = 1", Heavy)).Frame).Run(Shaking, 0.7);
        var (rigid, slab) = (Shake("rigid_floors = true"), Shake(Diaphragm));

        Assert.True(rigid.PlasticStrains.Values.Max() > 0.005);
        Assert.All((int[])[13, 18], node => Assert.InRange((slab.PeakMovements[node] - rigid.PeakMovements[node]).Length, 0, 0.02 * rigid.PeakMovements[node].Length));
    }

    [Theory]
    [InlineData("footings = { size = 2, soil = { vs = 1e4, nu = 0.3, density = 2000 } }", "")]
    [InlineData("footings = { size = 2 }", "soil = { size = 30, mesh_size = 2, layers = [{ thickness = 8, E = 1e12, nu = 0.3 }] }")]
    [InlineData("footings = { size = 2 }", "soil = { size = 30, mesh_size = 8, inertia = true, layers = [{ thickness = 4, E = 1e12, nu = 0.3, density = 2000 }] }")]
    public void Very_stiff_soil_is_a_fixed_base_and_costs_no_step(string keys, string top)
    {
        ExplicitSolver clamped = new(Read(Building("")).Frame), onSoil = new(Read(Building(keys, top)).Frame);

        Assert.InRange(onSoil.Step.Size, 0.5 * clamped.Step.Size, 2 * clamped.Step.Size);
        Near.Equal(clamped.Run(Shaking, 1.5).Result.PeakStoreyDrift, onSoil.Run(Shaking, 1.5).Result.PeakStoreyDrift, 0.01);
    }

    /// <summary>A mass on a spring and a dashpot, at resonance, moves by m a / (c w).</summary>
    [Theory]
    [InlineData(2e3)]
    [InlineData(4e4)]
    public void A_dashpot_damps_as_the_closed_form_says(double viscosity)
    {
        var frame = Read(Invariant($$"""
            nodes = [{ id = 1, at = [0, 0, 0], fix = ["y", "z", "rx", "ry", "rz"], mass = 1000, spring = { x = {{1000 * Math.Tau * Math.Tau}} }, dashpot = { x = {{viscosity}} } }, { id = 2, at = [0, 0, 1] }]
            members = [{ id = 1, nodes = [1, 2], section = "s" }]
            sections.s = { shape = "rectangle", h = 0.02, b = 0.02, material = "light" }
            {{Concrete}}
            """)).Frame;
        var history = new ExplicitSolver(frame).Run(new(Wave(1, 30)), 1, new() { Node = 1 });

        Near.Equal(1000 * 2 / (viscosity * Math.Tau), history.Samples.Where(sample => sample.Time is > 25 and < 29).Max(sample => sample.Movement.X), 0.01);
        Assert.InRange(history.Result.EnergyError, 0, 0.01);
    }

    /// <summary>A wall alone carries a weight P, and leans across its plane. A cantilever then sways by H (tan kL - kL) / (P k), with k^2 = P / E I. Here that is 1.7 times as far as without P.</summary>
    [Fact]
    public void A_wall_feels_its_P_delta()
    {
        const double Load = 4e5, Push = 500;
        var frame = Read(Invariant($$"""
            nodes = [{ id = 1, at = [0.5, 0, 4], mass = {{Load / StandardGravity.Acceleration}} }, { id = 2, at = [5, 0, 0], fix = "all" }, { id = 3, at = [5, 0, 1], mass = 100 }]
            members = [{ id = 1, nodes = [2, 3], section = "HEB 100", material = "C255" }]
            loads = [{ node = 1, force = [0, {{Push}}, 0] }]
            walls = [{ id = 1, corners = [[0, 0, 0], [1, 0, 0], [1, 0, 4], [0, 0, 4]], thickness = 0.1375, material = "w", mesh_size = 0.5, edges = [{ edge = 1, fix = "all" }] }]
            materials.w = { E = "30 GPa", nu = 0, density = 0 }
            """)).Frame;
        double k = Math.Sqrt(Load / (30e9 * Math.Pow(0.1375, 3) / 12));
        var settled = new ExplicitSolver(frame, settings: new() { AddedMassLimit = 0.05 }).Run(new(null), 1, new() { Duration = 0.01, SnapshotInterval = 1 }).Snapshots[0];

        Near.Equal(Push * (Math.Tan(4 * k) - 4 * k) / (Load * k), settled.Displacements[0].Y, 0.01);
    }

    /// <summary>The joints are carried through half a turn about a slanting axis, and 30 m along. Linear elements would give some 1e10 N. What is left is the error of the step.</summary>
    [Fact]
    public void A_large_rigid_motion_gives_slabs_and_walls_no_force()
    {
        var (model, axis) = (new ExplicitSolver(Read(Building(Slab, Wall)).Frame).Model, new Vector3D(1, 2, 3).Unit);
        Vector3D Turned(Vector3D at, double turns) => double.CosPi(turns) * at + double.SinPi(turns) * axis.Cross(at) + (1 - double.CosPi(turns)) * axis.Dot(at) * axis + turns * new Vector3D(30, 0, 0);
        double Largest(int steps)
        {
            var state = new WideState<Scalar<double>>(model);
            for (int step = 0; step < steps; step++)
            {
                foreach (var (j, joint) in model.Mesh.Joints.Index())
                {
                    ref var own = ref state.Joints[j];
                    (own.Force, own.Moment, own.RotationIncrement) = (default, default, Math.PI / steps * axis);
                    own.DisplacementIncrement = Turned(joint.Position, (step + 1.0) / steps) - Turned(joint.Position, (double)step / steps);
                }

                state.Patches.AddForces(state.Joints, default, ref state.Ledger);
            }

            return state.Joints.ToArray().Max(joint => joint.Force.Lane(0).Length + joint.Moment.Lane(0).Length);
        }

        double coarse = Largest(2000), fine = Largest(20_000);

        Assert.InRange(fine, 0, 100);
        Assert.InRange(coarse / fine, 90, 110);
    }

    [Fact]
    public void A_soft_diaphragm_is_not_condensed()
    {
        var frame = Read(Building("slabs = { thickness = 0.15, material = \"c\", mesh_size = 3, membrane_factor = 1e-5 }").Replace("beams = \"IPE 330\"", "", StringComparison.Ordinal)).Frame;
        var solver = new ExplicitSolver(frame);

        Assert.DoesNotContain(solver.Model.Mesh.Joints, joint => joint.IsDormant);
        Near.Equal(ModalAnalysis.Run(frame, 1).Modes[0].Period, solver.Model.Modes.Modes[0].Period, 0.01);
    }

    [Fact]
    public void An_offset_slab_on_undivided_beams_draws_a_warning() => Assert.Contains(
        new ExplicitSolver(Read(Building("slabs = { thickness = 0.15, material = \"c\", offset = 0.24 }")).Frame).Warnings, warning => warning.Contains("beam_divisions", StringComparison.Ordinal));

    [Theory]
    [InlineData(Wall + Concrete, "no members")]
    [InlineData("nodes = [{ id = 1, at = [0, 0, 0], fix = \"all\" }, { id = 2, at = [3, 0, 0] }]\nmembers = [{ id = 7, nodes = [1, 2], section = \"IPE 200\", material = \"C255\", eccentricity = [0, 0, 1] }]", "member 7 is eccentric")]
    public void What_a_history_cannot_take_is_refused_by_name(string model, string cause) =>
        Assert.Contains(cause, Assert.Throws<FrameException>(() => new ExplicitSolver(Read(model).Frame)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_campaign_with_slabs_on_footings_has_the_same_bits_in_every_layout()
    {
        var solver = new ExplicitSolver(Read(Building(Slab + "\nfootings = { size = 2, soil = { vs = 200, nu = 0.3, density = 1800 } }")).Frame);
        double Drift(Layout layout)
        {
            var (bundle, drift) = (layout.NewBundle(solver), 0.0);
            bundle.Start(new(Shaking, 2));
            while (!bundle.IsIdle)
            {
                bundle.Advance();
                bundle.Review((_, result) => drift = result.PeakStoreyDrift);
            }

            return drift;
        }

        double single = Drift(new(VectorWidth.Bits256, IsSingle: true, IsAcrossBars: false));

        Assert.Equal(single, Drift(new(VectorWidth.Bits128, IsSingle: true, IsAcrossBars: true)));
        Near.Equal(Drift(new(VectorWidth.Bits128, IsSingle: false, IsAcrossBars: false)), single, 1e-3);
    }

    /// <summary>A sine of 2 m/s2 that sets in over its first second.</summary>
    private static Accelerogram Wave(double hertz, double duration) =>
        new(0.01, Enumerable.Range(0, (int)(100 * duration)).Select(i => 2 * Math.Min(1, i / 100.0) * double.SinPi(0.02 * hertz * i)));
}
