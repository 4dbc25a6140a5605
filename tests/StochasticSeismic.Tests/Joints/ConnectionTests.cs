using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;
using static StochasticSeismic.Tests.Joints.Subassembly;

namespace StochasticSeismic.Tests.Joints;

/// <summary>Connections that give, yield and break, against closed forms.</summary>
public class ConnectionTests
{
    private const double Length = 3, Spring = 6e6, Moment = 6e4;

    private static readonly double Flexibility = Math.Pow(Length, 3) / (3 * E * H200.StrongInertia), Stiffness = 1 / (Flexibility + Length * Length / Spring);

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_spring_adds_its_flexibility_in_the_strong_plane_alone(int divisions)
    {
        var frame = Column(Plastic, new() { Stiffness = Spring }, divisions);
        var moved = StaticAnalysis.Linear(frame.Pushed(2, new(1000, 1000, 0))).Nodes[2].Displacement;
        Near.Equal(1000 / Stiffness, moved.X, 1e-8);
        Near.Equal(1000 * Flexibility * H200.StrongInertia / H200.WeakInertia, moved.Y, 1e-8);
        Near.Equal(Math.Tau * Math.Sqrt(2000 / Stiffness), new Rig(frame).Ring(1, 0, 3).Period, 0.002);
    }

    [Fact]
    public void Springs_at_the_faces_relieve_a_clamped_beam()
    {
        const double Clear = 5.6, Soft = 2e7;
        var end = new MemberEnd { Offset = 0.2, Connection = new() { Stiffness = Soft } };
        var sections = StaticAnalysis.Linear(ClampedBeam(Elastic, end, end)).Members[1].Sections;
        Near.Equal(20e3 * Clear * Clear / 12 / (1 + 2 * E * Beam.StrongInertia / (Soft * Clear)), sections[^1].StrongMoment, 1e-9);
    }

    /// <summary>A cantilever on a spring K buckles where k l tan(k l) = K l / E I. The softer spring is nearly a pin, whose rotation must not pass for bowing.</summary>
    [Theory]
    [InlineData(Spring)]
    [InlineData(1e4)]
    public void A_column_on_a_spring_buckles_as_theory_says(double spring)
    {
        double rigidity = E * H200.StrongInertia, root = Root(x => x * Math.Tan(x) - spring * Length / rigidity, 0, Math.PI / 2);
        var frame = Column(Elastic, new() { Stiffness = spring }).Pushed(2, new(0, 0, -1000)) with { Plane = FramePlane.XZ };
        Near.Equal(rigidity * Math.Pow(root / Length, 2), 1000 * BucklingAnalysis.Run(frame)[0].Factor, 1e-4);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.05, false)]
    public void A_connection_follows_its_two_lines_around_a_loop(double hardening, bool memberCanYield)
    {
        const double Reach = 0.08, Strength = Moment / Length;
        double slope = hardening == 0 ? 0 : 1 / (Flexibility + Length * Length / (hardening * Spring)), peak = Strength + slope * (Reach - Strength / Stiffness);
        var frame = Column(memberCanYield ? Plastic : Elastic, new() { Stiffness = Spring, YieldMoment = Moment, Hardening = hardening });
        var curve = new CyclicLoading(2, Freedoms.X, [Reach, Reach - 0.01, -Reach, Reach]).Run(frame).Curve;
        Near.Equal(peak, curve[0].Force, 0.003);
        Near.Equal(peak - 0.01 * Stiffness, curve[1].Force, 0.003);
        Near.Equal(-peak, curve[2].Force, 0.003);
        Near.Equal(4 * Strength * (Reach - peak / Stiffness), curve[3].DissipatedEnergy - curve[0].DissipatedEnergy, 0.005);
        Near.Equal(peak, new Pushover { Target = Reach }.Run(frame).Curve[^1].BaseShear, 0.003);
    }

    /// <summary>Both ends of one bar yield, one after the other. The weaker of a connection and its member decides each.</summary>
    [Theory]
    [InlineData(4e4, 9e4)]
    [InlineData(9e4, 4e4)]
    [InlineData(4e4, 9e5)]
    public void A_swaying_column_carries_the_sum_of_its_end_moments(double foot, double head)
    {
        var frame = Column(Plastic, new() { YieldMoment = foot }).WithMember(1, member => member with { AtEnd = new() { Connection = new() { YieldMoment = head } } })
            .WithNode(2, node => node with { Fixed = Freedoms.RY }) with
        { Plane = FramePlane.XZ };
        double strength = (foot + Math.Min(head, Fy * H200.StrongPlasticModulus)) / Length;
        Assert.All(frame.Jacked(2, Freedoms.X, 0.1, -0.1), force => Near.Equal(strength, Math.Abs(force), 0.005));
        var limit = LimitAnalysis.Run(frame.Pushed(2, new(1000, 0, 0)));
        Assert.Equal(LimitKind.Plateau, limit.Kind);
        Near.Equal(strength, 1000 * limit.LoadFactor, 0.005);

        // Statics divides members, but a frame that sags under its weight is followed with the bars that it has.
        var whole = new NonlinearFrame(new Mesh(frame));
        Near.Equal(0.5, new EquilibriumPath(whole, LoadStage.Weight(frame).Loaded(frame.Pushed(2, new(2 * strength, 0, 0))), default).Carry(), 0.01);
    }

    [Fact]
    public void Stiffness_damping_is_that_of_the_whole_frame()
    {
        double frequency = Math.Sqrt(Stiffness / 2000) / Math.Tau;
        var frame = Column(Plastic, new() { Stiffness = Spring, YieldMoment = Moment }) with { Damping = Damping.Rayleigh(0.03, frequency / 10, frequency) };
        Near.Equal(0.03, new Rig(frame).Ring(1, 0, 3).DampingRatio, 0.02);
    }

    /// <summary>The rotation is the connection's own in the first case, and the plastic one of the member in the second.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_connection_breaks_at_its_rotation_and_keeps_its_residual_share(bool isSemiRigid)
    {
        const double Rotation = 0.03;
        var frame = Column(Plastic, new() { Stiffness = isSemiRigid ? Spring : null, YieldMoment = isSemiRigid ? Moment : null, BreakRotation = Rotation, Residual = 0.25 }) with { Plane = FramePlane.XZ };
        double strength = (isSemiRigid ? Moment : Fy * H200.StrongPlasticModulus) / Length, travel = Rotation * Length + strength * Flexibility;
        var result = new CyclicLoading(2, Freedoms.X, [0.98 * travel, 1.1 * travel, -travel]).Run(frame);
        Assert.Equal((new(1, 1), 1), (Assert.Single(result.Breaks).Connection, result.Breaks[0].Point));
        Near.Equal(travel, result.Breaks[0].Displacement, 0.005);
        Near.Equal(strength, result.Curve[0].Force, 0.005);
        Near.Equal(0.25 * strength, result.Curve[1].Force, 0.02);
        Near.Equal(-0.25 * strength, result.Curve[2].Force, 0.02);

        var push = new Pushover { Target = 0.2 }.Run(frame);
        Assert.Equal((PushoverEnd.Fracture, new Fracture(1, 1)), (push.End, push.Fracture));
        Assert.InRange(travel, push.Curve[^2].Displacement * 0.998, push.Curve[^1].Displacement * 1.002);
    }

    [Fact]
    public void Statics_ends_where_a_connection_breaks()
    {
        var frame = Column(Elastic, new() { Stiffness = Spring, BreakRotation = 0.01 }).Pushed(2, new(4e4, 0, 0));
        double share = 0.01 * Spring / Length / 4e4;
        var (limit, stage) = (LimitAnalysis.Run(frame), StaticAnalysis.Nonlinear(frame));
        Assert.Equal((LimitKind.Fracture, new Fracture(1, 1), new Fracture(1, 1)), (limit.Kind, limit.Fracture, stage.Fracture));
        Near.Equal(share, limit.LoadFactor, 0.001);
        Near.Equal(share, stage.Reached, 0.001);
        Assert.Contains("the connection of member 1 to node 1 breaks", Assert.Throws<FrameException>(() => new ExplicitSolver(frame)).Message, StringComparison.Ordinal);
        Assert.Contains("the connection of member 1 to node 1 breaks", Assert.Throws<FrameException>(() => new Pushover().Run(frame)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_column_falls_once_its_foot_has_broken_and_energy_balances()
    {
        ExplicitSolver Solver(double? rotation) =>
            new(Column(Plastic, new() { Stiffness = Spring, YieldMoment = Moment, BreakRotation = rotation, Residual = 0 }) with { Gravity = true, Damping = Damping.Mass(0.03) });
        var motion = new GroundMotion(Sweep.Motion.X);
        TrialResult whole = Solver(null).Run(motion, 1.5).Result, broken = Solver(0.008).Run(motion, 1.5).Result;
        Assert.IsType<Survived>(whole.Outcome);
        Assert.Equal((1, 1), (Assert.Single(broken.Breaks).Member, broken.Breaks[0].Node));
        Assert.True(Assert.IsType<Collapsed>(broken.Outcome).Time > broken.Breaks[0].Time && broken.EnergyError < 0.002 && broken.Retries == 0, broken.Bits());
    }

    [Fact]
    public void No_trial_ends_early_where_a_connection_can_break()
    {
        static bool MayEndEarly(Frame frame) => new ExplicitSolver(frame) is var solver && SwayReserve<Scalar<double>>.Holds(solver.Model, solver.Rules);
        Assert.True(MayEndEarly(Building(Plastic, breaks: null)));
        Assert.False(MayEndEarly(Building(Plastic)));
    }

    /// <summary>The sway of a portal whose beam has springs is that of one whose beam has I / (1 + 6 E I / k l).</summary>
    [Fact]
    public void Semi_rigid_beams_restrain_a_column_as_weaker_ones_would()
    {
        const double Soft = 2e7;
        Section column = new("column", Post, Plastic), beam = new("beam", Beam, Plastic);
        double LengthOf(Shape shape, MemberEnd? ends)
        {
            var frame = new RegularBuilding([6], [], [new(4, column, beam, beam, 0) { BeamEndsX = ends }]).ToFrame();
            return new Restraints(frame).Of(frame.Members[0], new(BucklingCurve.B, BucklingCurve.C), id => id == 3 ? shape : column.Shape).Strong;
        }

        double inertia = Beam.StrongInertia / (1 + 6 * E * Beam.StrongInertia / (Soft * 6));
        Near.Equal(LengthOf(new GeneralShape(Beam.Area, inertia, Beam.WeakInertia, 1e-6), null), LengthOf(Beam, new() { Connection = new() { Stiffness = Soft } }), 1e-9);
        Assert.True(LengthOf(Beam, new() { Connection = new() { Stiffness = Soft } }) > 1.1 * LengthOf(Beam, null));
    }

    private static Frame Column(Material material, Connection foot, int divisions = 1) =>
        Cantilever(material, divisions: divisions).WithMember(1, member => member with { AtStart = new() { Connection = foot } });
}
