using StochasticSeismic.Codes;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;
using static StochasticSeismic.Tests.Joints.Subassembly;

namespace StochasticSeismic.Tests.Joints;

/// <summary>Reduced beam sections, against AISC 358, 5.8, and against a beam that is typed in short pieces of their own widths.</summary>
public class ReducedSectionTests
{
    private const double Face = 0.15, A = 0.625 * 0.19, B = 0.75 * 0.45, C = 0.2 * 0.19, Centre = Face + A + B / 2;

    private static readonly double Modulus = Beam.StrongPlasticModulus - 2 * C * Beam.FlangeThickness * (Beam.Depth - Beam.FlangeThickness);

    private static readonly MemberEnd Cut = new() { Offset = Face, ReducedSection = new() };

    /// <summary>Without an offset the cut is still measured from the column's face.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_hinge_has_the_cut_flange_and_stands_at_the_centre_of_the_cut(bool hasOffset)
    {
        var frame = Tee(Elastic, Plastic, new() { IsRigidToFace = hasOffset, ReducedSection = new() }) with { Plane = FramePlane.XZ };
        double strength = Fy * Modulus / (Arm - Centre);
        Near.Equal(strength, frame.Jacked(4, Freedoms.Z, 0.1)[0], 0.005);
        Near.Equal(strength, 1000 * LimitAnalysis.Run(frame.Pushed(4, new(0, 0, 1000))).LoadFactor, 0.005);
    }

    /// <summary>The weak rigidity at the centre of such a cut is a few hundredths of the beam's.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    public void The_kernel_has_the_exact_stiffness_of_a_deep_cut_in_both_planes(int divisions)
    {
        var frame = Cantilever(Plastic, height: 5, shape: Beam, divisions: divisions).WithMember(1, member => member with { AtStart = new() { ReducedSection = new() { DepthShare = 0.35 } } });
        var moved = StaticAnalysis.Linear(frame.Pushed(2, new(1, 1, 0))).Nodes[2].Displacement;
        Near.Equal(0.002 / moved.X, frame.Jacked(2, Freedoms.X, 0.002)[0], 0.002);
        Near.Equal(0.002 / moved.Y, frame.Jacked(2, Freedoms.Y, 0.002)[0], 0.002);
    }

    [Fact]
    public void A_connection_beside_a_cut_yields_under_the_moment_at_the_face()
    {
        var frame = Tee(Elastic, Plastic, Cut with { Connection = new() { YieldMoment = 2e5 } }) with { Plane = FramePlane.XZ };
        Near.Equal(2e5 / (Arm - Face), frame.Jacked(4, Freedoms.Z, 0.06)[0], 0.005);
        Near.Equal(2e5 / (Arm - Face), 1000 * LimitAnalysis.Run(frame.Pushed(4, new(0, 0, 1000))).LoadFactor, 0.005);
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(4, null)]
    [InlineData(1, 3e7)]
    public void A_loaded_beam_is_as_flexible_as_one_typed_in_pieces(int divisions, double? spring)
    {
        var connection = spring is null ? null : new Connection { Stiffness = spring };
        Frame Loaded(Frame frame) => frame.WithNode(2, node => node with { Fixed = Freedoms.None, Spring = new(1e8, 2e5, 4e6), RotationalSpring = new(1e4, 2e7, 1e6) }) with
        {
            LineLoads = [.. frame.Members.Select(member => new LineLoad(member.Id) { Force = new(0, 3e3, -20e3) })],
            Loads = [new(2, new(1e5, 0, 0))],
            ShearDeformation = true,
        };
        var frame = Loaded(ClampedBeam(Elastic, Cut with { Connection = connection }, Cut, divisions));
        StaticState actual = StaticAnalysis.Linear(frame), expected = StaticAnalysis.Linear(Loaded(InPieces(connection)));
        Assert.All(Enumerable.Range(0, 3), axis => Near.Equal(expected.Nodes[2].Displacement[axis], actual.Nodes[2].Displacement[axis], 0.003));
        Assert.All(Enumerable.Range(1, 2), axis => Near.Equal(expected.Nodes[1].ReactionMoment[axis], actual.Nodes[1].ReactionMoment[axis], 0.003));

        // Results begin and end at the faces, and design reads its forces there too.
        var stations = new Stations(new(new Mesh(frame)));
        double[] sustained = stations.Sustained();
        DesignForces[] checkedForces = [.. stations.Of(frame.Members[0]).Select(station => DesignForces.At(sustained, station))];
        foreach (var (ours, theirs) in ((SectionForces, SectionForces)[])[(actual.Members[1].Sections[0], expected.Members[1].Sections[0]), (actual.Members[1].Sections[^1], expected.Members.Last().Value.Sections[^1])])
        {
            Near.Equal(theirs.StrongShear, ours.StrongShear, 0.003);
            Assert.Equal(theirs.StrongMoment, ours.StrongMoment, 300.0);
            Assert.Equal(theirs.WeakMoment, ours.WeakMoment, 60.0);
            Assert.Contains(checkedForces, forces => Math.Abs(forces.StrongMoment - theirs.StrongMoment) < 300 && Math.Abs(Math.Abs(forces.StrongShear / theirs.StrongShear) - 1) < 0.003);
        }
    }

    [Fact]
    public void Design_checks_the_cut_with_its_own_section()
    {
        var frame = Tee(Elastic, Plastic, Cut).Pushed(4, new(0, 0, -5e4));
        var rules = new MemberRules(BucklingCurve.B, BucklingCurve.C) { RestraintSpacing = 0.5, Plastic = false };
        double Use(Frame model) => new FrameCheck(model, new(model, Buildings.Russian, new([], rules)), isShaken: false).Members.Single().Use.Ratio;
        double whole = Use(frame.WithMember(3, beam => beam with { AtStart = new() { Offset = Face } }));
        double inertia = new WideFlange(Beam.Depth, Beam.Width - 2 * C, Beam.WebThickness, Beam.FlangeThickness).StrongInertia;
        Near.Equal(whole * (Arm - Centre) / (Arm - Face) * Beam.StrongInertia / inertia, Use(frame), 1e-6);
    }

    /// <summary>The beam of <see cref="ClampedBeam"/>, with each cut as twenty members.</summary>
    private static Frame InPieces(Connection? connection)
    {
        const double Radius = (4 * C * C + B * B) / (8 * C);
        double[] half = [0, .. Enumerable.Range(0, 21).Select(i => Face + A + i * B / 20)], places = [.. half, .. half.Reverse().Select(x => 6 - x)];
        int Id(int index) => index == 0 ? 1 : index == places.Length - 1 ? 2 : 2 + index;
        double Width(double x) => Math.Abs(Math.Min(x, 6 - x) - Centre) is var from && from < B / 2 ? Beam.Width - 2 * (C - Radius + Math.Sqrt(Radius * Radius - from * from)) : Beam.Width;
        return ClampedBeam(Elastic, null, null) with
        {
            Nodes = [.. places.Select((x, i) => new Node(Id(i), new(x, 0, 0)) { Fixed = Id(i) == 1 ? Freedoms.All : Freedoms.None })],
            Members = [.. places.Skip(1).Select((x, i) => new Member(i + 1, Id(i), Id(i + 1), new("piece", new WideFlange(Beam.Depth, Width((places[i] + x) / 2), Beam.WebThickness, Beam.FlangeThickness), Elastic))
            {
                AtStart = i == 0 ? new() { Offset = Face, Connection = connection } : null,
                AtEnd = i == places.Length - 2 ? new() { Offset = Face } : null,
            })],
        };
    }
}
