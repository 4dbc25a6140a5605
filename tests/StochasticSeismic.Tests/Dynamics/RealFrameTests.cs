using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Floors, springs, pins, braces, hardening and rocking ground on the vector kernel, against closed forms.</summary>
public class RealFrameTests
{
    private static readonly Pipe Tube = new(0.2, 0.008);

    /// <summary>Four cantilevers 3 m high on a square of 4 m, each with 2 t, under a rigid floor. Their tops are free to turn about X and Y.</summary>
    private static readonly Frame Table = new()
    {
        Nodes = [.. Enumerable.Range(0, 4).SelectMany<int, Node>(i => [Support(i + 1, 4 * (i % 2), 4 * (i / 2), 0), new(i + 5, new(4 * (i % 2), 4 * (i / 2), 3)) { Mass = 2000 }])],
        Members = [.. Enumerable.Range(1, 4).Select(i => new Member(i, i, i + 4, new("leg", Tube, Plastic)))],
        RigidFloors = [new([5, 6, 7, 8])],
        Gravity = false,
        ShearDeformation = false,
    };

    /// <summary>Each leg resists by bending at a radius of sqrt 8, and by its own torsion.</summary>
    private static readonly double TwistSquared = (8 * 3 * E * Tube.StrongInertia / 27 + E / 2.6 * Tube.TorsionConstant / 3) / (8 * 2000);

    [Fact]
    public void A_rigid_floor_has_its_torsional_frequency() => Near.Equal(Math.Sqrt(TwistSquared) / Math.Tau, ModalAnalysis.Run(Table, 3).Modes[2].Frequency, 1e-6);

    /// <summary>A sudden angular acceleration of the ground twists the floor by twice a / w^2.</summary>
    [Fact]
    public void Ground_that_turns_about_z_twists_a_symmetric_frame()
    {
        var history = new ExplicitSolver(Table).Run(new GroundMotion(null) { RZ = Constant(0.1, 1).X });
        Assert.All([history.PeakMovements[5].X, history.PeakMovements[8].Y], corner => Near.Equal(2 * 2 * 0.1 / TwistSquared, corner, 0.003));
        Assert.InRange(history.Result.EnergyError, 0, 0.001);
    }

    /// <summary>At the height L, rocking is a sideways acceleration a L; about X it drives the mass along -Y, and about Y along X.</summary>
    [Fact]
    public void Ground_that_rocks_or_rises_drives_a_cantilever()
    {
        var solver = new ExplicitSolver(Cantilever(Plastic));
        var steady = Constant(0.1, 1).X;
        Near.Equal(2 * 0.3 * 2000 * 9 / (E * H200.WeakInertia), solver.Run(new GroundMotion(null) { RX = steady }).PeakMovements[2].Y, 0.003);
        Assert.InRange(solver.Run(new GroundMotion(steady!.Scaled(-3)) { RY = steady }).PeakMovements[2].Length, 0, 1e-12);
        Assert.InRange(solver.Run(new GroundMotion(null, steady.Scaled(3)) { RX = steady }).PeakMovements[2].Length, 0, 1e-12);
        Near.Equal(2 * 0.1 * 2000 * 3 / (E * H200.Area), solver.Run(new GroundMotion(null) { Z = steady }).PeakMovements[2].Z, 0.01);
    }

    [Fact]
    public void A_floor_keeps_its_shape_through_a_large_turn()
    {
        var history = new ExplicitSolver(Table, new() { StoreyDrift = 0.3 }).Run(new GroundMotion(null) { RZ = Constant(20, 1).X }, options: new() { SnapshotInterval = 1 });
        Vector3D At(int joint) => history.Points[joint] + history.Snapshots[^1].Displacements[joint];
        Assert.IsType<Collapsed>(history.Result.Outcome);
        Near.Equal(4 * Math.Sqrt(2), (At(7) - At(1)).Length, 1e-6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Springs_lengthen_the_period_and_share_the_damping(bool rayleigh)
    {
        double period = Math.Tau * Math.Sqrt(2000 * (9 / (E * H200.StrongInertia) + 1 / 4e6 + 9 / 1e7));
        var frame = Cantilever(Plastic).WithNode(1, foot => foot with { Fixed = Freedoms.Z, Spring = new(4e6, 0, 0), RotationalSpring = new(0, 1e7, 0) });
        var (found, ratio) = new Rig(frame with { Plane = FramePlane.XZ, Damping = rayleigh ? Damping.Rayleigh(0.02, 0.2 / period, 1 / period) : Damping.Mass(0.02) }).Ring(1, 0, 4);
        Near.Equal(period, found, 0.003);
        Near.Equal(0.02, ratio, 0.01);
    }

    [Fact]
    public void A_settlement_is_in_place_before_the_motion()
    {
        var rig = new Rig(Cantilever(Plastic) with { SupportMovements = [new(1, new(0.01, 0, -0.02), new(0, 0.001, 0))] });
        rig.Run(0.5, () => 0);
        Assert.InRange((rig.Displacement(1) - new Vector3D(0.013, 0, -0.02 - 1.5e-6)).Length, 0, 1e-7);
    }

    /// <summary>Pinned at both ends under a uniform mass, it gives way at q = 8 Mp / L^2, by a hinge in its span.</summary>
    [Theory]
    [InlineData(0.97, false)]
    [InlineData(1.03, true)]
    public void A_loaded_beam_hinges_in_its_span(double share, bool falls)
    {
        var frame = new Frame
        {
            Nodes = [Support(1, 0, 0, 0), new(2, new(6, 0, 0)) { Fixed = Freedoms.Z }],
            Members = [new(1, 1, 2, new("beam", H200, Plastic)) { StartRelease = Release.Both, Divisions = 4 }],
            LineLoads = [new(1) { Mass = 4 * Fy * H200.StrongPlasticModulus / 36 / G }],
            Plane = FramePlane.XZ,
            Damping = Damping.Mass(0.1),
        };
        var rising = new GroundMotion(null) { Z = new(2, [0, .. Enumerable.Repeat((2 * share - 1) * G, 2)]) };
        Assert.Equal(falls, new ExplicitSolver(frame, new() { Fall = 0.3 }).Run(rising).Result.Outcome is Collapsed { Cause: CollapseCause.FallingMass, Member: 1 });
    }

    [Fact]
    public void A_slender_brace_buckles_at_its_Euler_load_and_its_added_mass_is_bounded_and_reported()
    {
        var shape = new Pipe(0.06, 0.003);
        var frame = Cantilever(Elastic with { Density = 7850 }, 2000, 4, shape).WithNode(2, top => top with { Fixed = Freedoms.Translations });
        frame = frame with
        {
            Nodes = [.. frame.Nodes, new(3, new(9, 0, 0)) { Fixed = Freedoms.Z, Mass = 1000, Spring = new(1e5, 0, 0) }],
            Members = [frame.Members[0] with { Kind = MemberKind.Truss, Divisions = 4, Bow = (1e-4, 0) }, frame.Members[0] with { Id = 2, End = 3, Kind = MemberKind.Truss, Web = Vector3D.UnitZ }],
            Plane = FramePlane.XZ,
        };
        var step = new ExplicitSolver(frame).Step;
        Assert.InRange(step.AddedMassShare, 0, 0.002);
        Assert.Equal(1, new ExplicitSolver(frame, settings: new() { RelievesAxialStiffness = false }).Step.Member);

        var rig = new Rig(frame);
        rig.Launch(1, new(0, 0, -0.001));
        Near.Equal(Math.PI * Math.PI * E * shape.StrongInertia / 16, rig.Run(5, () => rig.State.Joints[1].Force.Z.Lane(0))[^(int)(2 / rig.Step)..].Average(), 0.01);
    }

    [Fact]
    public void Mass_is_added_to_a_massless_joint_within_the_limit()
    {
        var step = new ExplicitSolver(Cantilever(Plastic, divisions: 4), settings: new() { AddedMassLimit = 0.01 }).Step;
        Assert.InRange(step.AddedMass, 15, 20);
        Assert.Equal((1, step.AddedMass / 2000), (step.Member, step.AddedMassShare));
    }

    /// <summary>Pulled to 5 times its yield strain and pushed back to -5: the stress is fy (1 + 4 b) both times.</summary>
    [Fact]
    public void Kinematic_hardening_has_its_slope_and_the_Bauschinger_effect()
    {
        var rig = Pulled(new KinematicHardening(0.05));
        Near.Equal(1.2, Stress(rig, 5), 1e-3);
        Near.Equal(-0.8, Stress(rig, -2), 2e-3);
        Near.Equal(-1.2, Stress(rig, -8), 1e-3);
    }

    /// <summary>The corners of table В.9 for 290 to 390 MPa.</summary>
    [Fact]
    public void The_SP_16_diagram_passes_through_its_points()
    {
        var rig = Pulled(new Sp16Diagram());
        double reached = 0;
        foreach (var (strain, stress) in new[] { (0.8, 0.8), (1.25, 0.9), (1.7, 1), (16, 1), (88.3, 1.415), (153, 1.26), (170, 1.26) })
        {
            Near.Equal(stress, Stress(rig, strain - reached), 2e-3);
            reached = strain;
        }
    }

    /// <summary>A hinge of length Lp that has turned by r adds H I r / Lp to the plastic moment, with H = b E / (1 - b).</summary>
    [Fact]
    public void A_hinge_hardens_over_its_physical_length()
    {
        var rig = new Rig(Cantilever(Plastic with { Hardening = new KinematicHardening(0.01) }, 100).WithNode(2, tip => tip with { Fixed = Freedoms.X | Freedoms.Y }));
        rig.Launch(1, new(0.1, 0, 0));
        double moment = rig.Run(2, () => rig.State.Joints[0].Moment.Lane(0).Length)[^2000..].Average();
        double turn = (0.2 - 1000 * 0.1 * rig.Step) / 3 - moment / (E * H200.StrongInertia);
        Near.Equal(Fy * H200.StrongPlasticModulus + E / 99 * H200.StrongInertia * turn / 0.2, moment, 0.01);
    }

    [Fact]
    public void With_every_feature_a_trial_still_does_not_depend_on_its_neighbours()
    {
        foreach (int seed in (int[])[2, 4])
        {
            var solver = new ExplicitSolver(RandomFrames.Draw(seed));
            var shake = new GroundMotion(new(0.01, Sweep.Motion.X!.Samples.Take(300))) { RZ = Constant(0.05, 1).X };
            var results = new List<TrialResult>();
            var bundle = new Bundle<Wide512<double>>(solver);
            Array.ForEach([new(shake with { RZ = null }, 9, 1), new(shake, 3), new Trial(shake, 30, 1)], bundle.Start);
            while (!bundle.IsIdle)
            {
                bundle.Advance();
                bundle.Review((trial, result) => results.AddRange(trial.Tag == 0 ? [result] : []));
            }

            var alone = solver.Run(shake, 3).Result;
            Assert.Equal((alone.PeakStoreyDrift, alone.EnergyError), (results[0].PeakStoreyDrift, results[0].EnergyError));
        }
    }

    /// <summary>The oscillator's bar in a jack. A spring across it gives the frame a mode.</summary>
    private static Rig Pulled(Hardening hardening)
    {
        var bar = Oscillator(Plastic with { Hardening = hardening });
        return new(bar with { Nodes = [bar.Nodes[0], bar.Nodes[1] with { Fixed = Freedoms.X | Freedoms.Y, Spring = new(0, 0, 1e9) }] });
    }

    /// <summary>After a further stretch by so many yield strains, as a share of the yield stress.</summary>
    private static double Stress(Rig rig, double stretch)
    {
        rig.Launch(1, new(stretch * 0.003 / (1000 * rig.Step), 0, 0));
        return rig.Run(1000 * rig.Step, () => rig.State.Bars.AxialForce(0, 0))[^1] / 30_000;
    }
}
