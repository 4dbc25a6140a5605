using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using Xunit.Abstractions;

namespace StochasticSeismic.Tests.Joints;

/// <summary>What each kind of joint does to the step of the project's own frames. The table of docs/joints.md is in the output.</summary>
public class JointStepTests(ITestOutputHelper output)
{
    private static readonly Frame[] Plain =
    [
        Frames.ThreeStorey,
        Frames.FiveStorey,
        .. ((string[])["plane-frame", "space-frame", "braced-frame"]).Select(name => ModelFile.Read(Path.Combine(Repository.Root, "experiments", name, "frame.toml")).Frame),
    ];

    [Fact]
    public void Offsets() => AssertKeepsTheStep(frame => WithEnds(frame, _ => new() { IsRigidToFace = true }));

    [Fact]
    public void Semi_rigid_ends() => AssertKeepsTheStep(frame => WithEnds(frame, member => !IsBeam(frame, member) ? null : new()
    {
        Connection = new() { Stiffness = 2 * member.Section.Material.ElasticModulus * member.Section.Shape.StrongInertia, YieldMoment = 2e8 * member.Section.Shape.StrongPlasticModulus },
    }));

    [Fact]
    public void Reduced_sections() => AssertKeepsTheStep(frame => WithEnds(frame, member => IsBeam(frame, member) && member.Section.Shape is WideFlange ? new() { ReducedSection = new() } : null));

    [Fact]
    public void Panel_zones() => AssertKeepsTheStep(frame =>
    {
        var layout = new JointLayout(frame);
        return frame with { Nodes = [.. frame.Nodes.Select(node => node with { PanelZone = new() } is var zoned && layout.PanelAt(zoned) is not null ? zoned : node)] };
    });

    private static bool IsBeam(Frame frame, Member member) => member.Releases == default && Math.Abs(new JointLayout(frame).Chord(member).Unit.Z) < 0.1;

    private static Frame WithEnds(Frame frame, Func<Member, MemberEnd?> end) => frame with { Members = [.. frame.Members.Select(member => member with { AtStart = end(member), AtEnd = end(member) })] };

    private void AssertKeepsTheStep(Func<Frame, Frame> join)
    {
        double[] ratios = [.. Plain.Select(frame => new ExplicitSolver(join(frame)).Step.Size / new ExplicitSolver(frame).Step.Size)];
        output.WriteLine(string.Join(' ', ratios.Select(ratio => Invariant($"{ratio:F2}"))));
        Assert.All(ratios, ratio => Assert.InRange(ratio, 0.7, 1.3));
    }
}
