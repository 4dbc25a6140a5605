using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Tests.Joints;

namespace StochasticSeismic.Tests;

/// <summary>A frame that is written and read back gives the same bits.</summary>
public sealed class ModelWriterTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    public static TheoryData<string> Files =>
        ["concrete-frame.toml", "slabs.toml", "real-braced.toml", "moment-frame-4.toml", "verification/staged-truss.toml", "verification/hangers.toml", "../../experiments/concrete-frame/infilled.toml"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_frame_has_the_same_modes_statics_and_history(int seed)
    {
        var frame = seed % 3 == 0 ? RandomJoints.Draw(seed, breaks: 0.04) : WithOpenSections(RandomFrames.Draw(seed), new(seed));
        var again = Same(new(frame, [])).Finished;
        var motion = new GroundMotion(new Accelerogram(0.02, [.. Enumerable.Range(0, 60).Select(i => 9 * Math.Sin(0.2 * i))]));
        string Shaken(Frame one) => ResultJson.Text(ResultJson.Of(new ExplicitSolver(one).Run(motion), new ExplicitSolver(one).Step));
        Assert.Equal(Shaken(frame), Shaken(again));
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_model_file_has_the_same_modes_and_statics(string name) => Assert.NotEmpty(Same(ModelFile.Read(Repository.Case(name)).Erection).Whole.Nodes);

    [Fact]
    public void Solids_links_footings_and_superelements_come_back() => Assert.NotEmpty(Same(ModelFile.Read(scratch.Write("ground.toml", """
        nodes = [{ id = 1, at = [0, 0, 0], footing = { size = 2 } }, { id = 2, at = [0, 0, 3], mass = "4 t" }]
        members = [{ id = 1, nodes = [1, 2], section = "HEB 200", material = "C255" }]
        soil = { size = [8, 8], mesh_size = 1, layers = [{ thickness = "3 m", E = "25 MPa", nu = 0.35 }] }
        slabs = [{ id = 1, corners = [[-1, -1, 3], [1, -1, 3], [1, 1, 3], [-1, 1, 3]], thickness = 0.1, material = "B25", mesh_size = 0.5, weight = "1 kPa", superelement = true }]
        """)).Erection).Whole.Solids);

    private static Frame WithOpenSections(Frame frame, Random random)
    {
        double Size(double least) => least * (1 + random.NextDouble());
        Shape[] shapes =
        [
            new Channel(Size(0.2), 0.09, 0.008, 0.014, 0.01, isMirrored: true), new Tee(Size(0.2), 0.2, 0.01, 0.015), new Angle(Size(0.15), 0.15, 0.014, 0.01), new DoubleAngle(Size(0.15), 0.1, 0.012, 0.01),
            new UnequalFlanges(Size(0.25), 0.2, 0.008, 0.014, 0.12, 0.01), Box.WithWalls(Size(0.2), 0.15, 0.006, 0.01), new GeneralShape(Size(0.005), 8e-5, 3e-5, 1e-6),
        ];
        return frame.WithNode(9, node => node with { Inertia = new(Size(500), 0, 0), RotaryInertia = new(0, 0, Size(100)), Dashpot = frame.RigidFloors.Count > 0 ? null : new() { Along = new(Size(1e3), 0, 0) } }) with
        {
            Members = [.. frame.Members.Select(member => member.Id switch
            {
                14 or 15 => member with { Section = member.Section with { Shape = shapes[random.Next(shapes.Length)] } },
                16 => member with { Section = member.Section with { Shape = new WideFlange(Size(0.3), 0.2, 0.008, 0.012) }, EndSection = member.Section with { Shape = new WideFlange(0.25, 0.2, 0.008, 0.012) } },
                6 => member with { StartRelease = Release.Torsion | Release.Weak, EndRelease = Release.Axial },
                _ => member,
            })],
            PointLoads = [new(7, random.NextDouble()) { Mass = Size(200), Force = new(Size(100), 0, 0) }],
            Lean = (Size(0.001), 0),
            Damping = Damping.Rayleigh(Size(0.02), Size(1), Size(5)),
        };
    }

    private Erection Same(Erection erection)
    {
        string text = ModelWriter.Text(erection);
        var again = ModelFile.Read(scratch.Write("written.toml", text)).Erection;
        static double[] Results(Erection one) =>
        [
            .. FrameMass.Of(one.Finished).Total > 0 ? ModalAnalysis.Run(one.Finished, 3).Modes.Select(mode => mode.Frequency) : [],
            .. StaticAnalysis.Linear(one).SelectMany(stage => stage.State.Nodes.Values).SelectMany<NodeState, double>(node => [node.Displacement.X, node.Displacement.Y, node.Displacement.Z, node.Rotation.Y]),
        ];
        Assert.Equal(Results(erection), Results(again));
        Assert.Equal(text, ModelWriter.Text(again));
        return again;
    }
}
