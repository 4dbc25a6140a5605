using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Members;

/// <summary>Point loads within a span, and axial and torsional releases.</summary>
public sealed class SpanTests
{
    private static readonly Section Beam = new("beam", H200, Elastic);

    /// <summary>The reference is the same member cut at the load, which stands on the new node.</summary>
    [Fact]
    public void A_point_load_does_what_a_load_on_a_node_there_does()
    {
        var random = new Random(21);
        Vector3D Any(double size) => Vector3D.Of(_ => size * (2 * random.NextDouble() - 1));
        Release[] releases = [Release.None, Release.Strong, Release.Both, Release.Axial, Release.Torsion, Release.Axial | Release.Torsion | Release.Weak];
        for (int trial = 0; trial < 60; trial++)
        {
            Vector3D end = Any(3) + new Vector3D(5, 0, 0), force = Any(1e4), moment = Any(1e4);
            double at = trial % 5 == 0 ? 0.01 : 0.1 + 0.8 * random.NextDouble(), mass = 500 * random.NextDouble();
            var section = new Section("s", trial % 2 == 0 ? new Box(0.2, 0.1, 0.008) : new Pipe(0.15, 0.006), Elastic with { Density = 7850 });
            var (first, last) = trial % 3 == 0 ? (releases[random.Next(6)], Release.None) : (Release.None, releases[random.Next(6)]);
            var offset = trial % 4 == 1 ? new MemberEnd { Offset = 0.02 } : null;
            Node[] ends = [Support(1, 0, 0, 0), new(2, end) { Spring = new(1e6, 2e6, 3e6), RotationalSpring = new(1e6, 1e6, 1e6) }];
            var whole = StaticAnalysis.Linear(new Frame
            {
                Nodes = ends,
                Members = [new(1, 1, 2, section) { StartRelease = first, EndRelease = last, AtEnd = offset }],
                PointLoads = [new(1, at) { Force = force, Moment = moment, Mass = mass }],
            });
            var cut = StaticAnalysis.Linear(new Frame
            {
                Nodes = [.. ends, new(3, at * end) { Mass = mass }],
                Members = [new(1, 1, 3, section) { StartRelease = first }, new(2, 3, 2, section) { EndRelease = last, AtEnd = offset }],
                Loads = [new(3, force, moment)],
            });

            foreach (var part in (Func<StaticState, Vector3D>[])[s => s.Nodes[2].Displacement, s => s.Nodes[2].Rotation, s => s.Nodes[1].Reaction, s => s.Nodes[1].ReactionMoment])
            {
                Assert.True((part(whole) - part(cut)).Length <= 1e-5 * part(cut).Length + 1e-6, $"trial {trial}: {part(whole)} and {part(cut)}");
            }

            Assert.Equal(cut.Members[1].Sections[0].Torque, whole.Members[1].Sections[0].Torque, 0.1);
            Assert.Equal(cut.Members[2].Sections[^1].Axial, whole.Members[1].Sections[^1].Axial, 0.1);
        }
    }

    [Fact]
    public void A_force_on_a_rigid_offset_goes_straight_to_its_node()
    {
        var frame = Clamped(Beam, new(1, 0.05) { Force = new(0, 0, -1000), Moment = new(30, 70, 0) });
        var state = StaticAnalysis.Linear(frame with { Members = [frame.Members[0] with { AtStart = new() { Offset = 0.5 } }] });

        Assert.InRange((state.Nodes[1].ReactionMoment - new Vector3D(-30, -70 - 1000 * 0.3, 0)).Length, 0, 1e-6);
    }

    /// <summary>A clamped beam has 2 P a^2 b^2 / L^3 under its load, and collapses at P = 2 Mp L / (a b).</summary>
    [Fact]
    public void The_moment_under_the_load_is_reported_and_a_hinge_forms_there()
    {
        const double a = 0.41 * 6, b = 6 - a;
        var frame = Clamped(Beam with { Material = Plastic }, new(1, 0.41) { Force = new(0, 0, -1000) });
        frame = frame with { Members = [frame.Members[0] with { EndRelease = Release.Axial }] };
        var under = StaticAnalysis.Linear(frame).Members[1].Sections.MinBy(section => section.StrongMoment)!;
        var stations = new Stations(new(new Mesh(frame with { Members = [frame.Members[0] with { Divisions = 4 }] })));
        double[] forces = stations.Sustained();

        Assert.Equal(0.41, under.Position, 1e-12);
        Near.Equal(-2000 * a * a * b * b / 216, under.StrongMoment, 1e-9);
        Near.Equal(Math.Abs(under.StrongMoment), Enumerable.Range(0, stations.Count).Where(i => Math.Abs(stations.PositionOf(i) - 0.41) < 0.1).Max(i => Math.Abs(DesignForces.At(forces, i).StrongMoment)), 1e-9);
        Near.Equal(2 * H200.StrongPlasticModulus * Fy * 6 / (a * b) / 1000, LimitAnalysis.Run(frame).LoadFactor, 0.01);
    }

    [Fact]
    public void A_point_mass_vibrates_where_it_stands()
    {
        using var scratch = new Scratch();
        var frame = ModelFile.Read(scratch.Write("m.toml", """
            nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [6, 0, 0], fix = "all" }]
            members = [{ id = 1, nodes = [1, 2], section = "s", release = { start = ["strong", "weak", "torsion"], end = ["both", "axial"] } }]
            point_loads = [{ member = 1, at = 0.4, mass = "2 t" }]
            analysis = { plane = "xz", shear_deformation = false }
            materials.m = { E = "200 GPa", density = 0 }
            sections.s = { shape = "I", h = 0.2, b = 0.2, tw = 0.008, tf = 0.012, material = "m" }
            """)).Frame;
        double stiffness = 3 * E * H200.StrongInertia * 6 / Math.Pow(2.4 * 3.6, 2);

        Assert.Equal((Release.Both | Release.Torsion, Release.Both | Release.Axial), (frame.Members[0].StartRelease, frame.Members[0].EndRelease));
        Near.Equal(Math.Sqrt(stiffness / 2000), Math.Tau * ModalAnalysis.Run(frame).Modes[0].Frequency, 1e-9);
        var shaken = new ExplicitSolver(frame).Run(new(null) { Z = new(1, [1, 1]) }, options: new() { SnapshotInterval = 0.001 });
        Near.Equal(2000 * (G + 2) / stiffness, shaken.Snapshots.Max(snapshot => snapshot.Displacements.Max(moved => -moved.Z)), 0.005);
    }

    /// <summary>Two posts and a beam that slides at one end: each post sways alone. The mass that the step adds to the beam is up to 1 % of the lighter post's.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void An_axial_release_passes_no_force_in_a_history(int divisions)
    {
        var frame = new Frame
        {
            Nodes = [Support(1, 0, 0, 0), Support(2, 4, 0, 0), new(3, new(0, 0, 3)) { Mass = 1000 }, new(4, new(4, 0, 3)) { Mass = 4000 }],
            Members = [new(1, 1, 3, Beam), new(2, 2, 4, Beam), new(3, 3, 4, Beam with { Material = Plastic }) { StartRelease = Release.Both, EndRelease = Release.Both | Release.Axial, Divisions = divisions }],
            Gravity = false,
            ShearDeformation = false,
            Plane = FramePlane.XZ,
        };
        var peaks = new ExplicitSolver(frame).Run(Constant(1, 0.5)).PeakMovements;

        Near.Equal(2 * 1000 * 27 / (3 * E * H200.StrongInertia), peaks[3].X, 0.012);
        Near.Equal(2 * 4000 * 27 / (3 * E * H200.StrongInertia), peaks[4].X, 0.005);
    }

    [Fact]
    public void A_sliding_end_takes_none_of_the_weight_along_the_member()
    {
        var frame = new Frame { Nodes = [Support(1, 0, 0, 0), Support(2, 0, 0, 3)], Members = [new(1, 1, 2, Beam with { Material = Elastic with { Density = 7850 } }) { EndRelease = Release.Axial }] };

        Assert.Equal(0, StaticAnalysis.Linear(frame).Nodes[2].Reaction.Z, 1e-9);
        Near.Equal(-3 * 7850 * G * H200.Area, new Mesh(frame).Weight()[2], 1e-12);
    }

    [Theory]
    [InlineData(Release.Axial, Release.Axial, "released axially at both ends")]
    [InlineData(Release.Axial, Release.None, "can move in x")]
    [InlineData(Release.Torsion, Release.None, "node 3 can move in z")]
    public void Releases_that_make_a_mechanism_are_refused(Release start, Release end, string cause)
    {
        var frame = new Frame
        {
            Nodes = [Support(1, 0, 0, 0), new(2, new(3, 0, 0)), new(3, new(3, 2, 0)) { Mass = 100 }],
            Members = [new(1, 1, 2, Beam) { StartRelease = start, EndRelease = end }, new(2, 2, 3, Beam)],
        };

        Assert.Contains(cause, Assert.Throws<FrameException>(() => ModalAnalysis.Run(frame)).Message, StringComparison.Ordinal);
    }

    /// <summary>As other programs write a truss: both moments released at both ends, and torsion at one.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.002)]
    public void A_lattice_of_released_members_is_the_truss(double bow)
    {
        Member Bowed(Member member) => bow == 0 ? member : member with { Bow = (0, bow), Divisions = 4 };
        var truss = BracedFrames.Tower(2, member => Bowed(member with { Kind = MemberKind.Truss }));
        truss = truss with { Members = [.. truss.Members.Select(member => member with { Kind = MemberKind.Truss })], Damping = Damping.Mass(0.03) };
        var released = truss with { Members = [.. truss.Members.Select(member => member with { Kind = MemberKind.Frame, StartRelease = Release.Both | Release.Torsion, EndRelease = Release.Both })] };
        double Peak(Frame frame) => new ExplicitSolver(frame).Run(Constant(1, 0.5)).PeakMovements.Values.Max(peak => peak.X);

        Near.Equal(ModalAnalysis.MainFrequency(truss, Freedoms.X), ModalAnalysis.MainFrequency(released, Freedoms.X), 1e-3);
        Near.Equal(Peak(truss), Peak(released), 0.01);
        Assert.True(StaticAnalysis.Nonlinear(released).Converged);
    }

    [OpenSeesFact]
    public void OpenSees_agrees_on_releases_and_a_point_load()
    {
        var frame = new Frame
        {
            Nodes = [Support(1, 0, 0, 0), new(2, new(3, 0, 0)) { Mass = 10 }, Support(3, 3, 2, 0)],
            Members = [new(1, 1, 2, Beam with { Shape = new Box(0.2, 0.1, 0.008) }) { StartRelease = Release.Torsion }, new(2, 2, 3, Beam with { Shape = new Pipe(0.15, 0.006) }) { EndRelease = Release.Axial, Divisions = 4 }],
            PointLoads = [new(2, 0.4) { Force = new(300, 200, -1000) }],
        };
        double[] theirs = OpenSees.Run(new(frame, new(null)), "node 2 displacement");
        var ours = StaticAnalysis.Linear(frame).Nodes[2];

        Near.Equal(theirs[1], ours.Displacement.Y, 0.005);
        Near.Equal(theirs[2], ours.Displacement.Z, 0.005);
        Near.Equal(theirs[3], ours.Rotation.X, 0.005);
    }

    private static Frame Clamped(Section section, PointLoad load) =>
        new() { Nodes = [Support(1, 0, 0, 0), Support(2, 6, 0, 0)], Members = [new(1, 1, 2, section)], PointLoads = [load], Gravity = false, ShearDeformation = false };
}
