using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Members;

public sealed class TaperTests
{
    private const double Width = 0.1, Root = 0.3, Height = 3;

    /// <summary>With the depth h falling by a ratio r to the tip, virtual work gives P L^3 / (E I0) (-ln r - 2 (1 - r) + (1 - r^2) / 2) / (1 - r)^3.</summary>
    [Theory]
    [InlineData(0.5, false)]
    [InlineData(0.2, true)]
    public void A_tapered_cantilever_has_the_stiffness_of_the_closed_form(double ratio, bool isReversed)
    {
        var frame = Post(Elastic, ratio, isReversed);
        double flexibility = Math.Pow(Height, 3) / (E * Width * Math.Pow(Root, 3) / 12) * (-Math.Log(ratio) - 2 * (1 - ratio) + (1 - ratio * ratio) / 2) / Math.Pow(1 - ratio, 3);

        Near.Equal(1000 * flexibility, StaticAnalysis.Linear(frame).Nodes[2].Displacement.X, 1e-8);
        Near.Equal(1 / Math.Sqrt(2000 * flexibility), Math.Tau * ModalAnalysis.MainFrequency(frame, Freedoms.X), 1e-6);
        Near.Equal(2 * 2000 * flexibility, new ExplicitSolver(Post(Plastic, ratio, isReversed) with { Loads = [] }).Run(Constant(1, 0.5)).PeakMovements[2].X, 0.005);
    }

    [Fact]
    public void Its_weight_is_that_of_its_volume()
    {
        var steel = Elastic with { Density = 7850 };
        var cone = Cantilever(steel, mass: 0, shape: new SolidCircle(0.2)) with { Gravity = true };
        cone = cone with { Members = [cone.Members[0] with { EndSection = new("tip", new SolidCircle(0.1), steel) }] };

        Near.Equal(7850 * G * Math.PI * 3 / 12 * (0.04 + 0.02 + 0.01), StaticAnalysis.Linear(cone).Nodes[1].Reaction.Z, 5e-4);
    }

    /// <summary>The hinge forms where Mp / s is least, at a distance s from the tip: at the root, or for r under 1/2 at s = r L / (1 - r).</summary>
    [Theory]
    [InlineData(0.7, false)]
    [InlineData(0.7, true)]
    [InlineData(0.3, false)]
    [InlineData(0.3, true)]
    public void It_collapses_where_the_section_is_weakest_for_its_moment(double ratio, bool isReversed)
    {
        double s = Math.Min(1, ratio / (1 - ratio)), depth = Root * (ratio + (1 - ratio) * s), load = Fy * Width * depth * depth / 4 / (s * Height);
        var frame = Post(Plastic, ratio, isReversed) with { Plane = FramePlane.XZ };
        var pushed = new Pushover { Target = 0.25 }.Run(frame with { Loads = [] });
        var cycled = new CyclicLoading(2, Freedoms.X, [0.25]).Run(frame with { Loads = [] });

        Near.Equal(load, pushed.Curve[^1].BaseShear, 0.015);
        Near.Equal(load, cycled.Curve[^1].Force, 0.025);
    }

    [Fact]
    public void Tested_steel_takes_it_with_a_warning()
    {
        var frame = Cantilever(Tested, shape: new WideFlange(0.4, 0.2, 0.01, 0.016));
        var tapered = frame with { Members = [frame.Members[0] with { EndSection = new("tip", new WideFlange(0.3, 0.2, 0.01, 0.016), Tested) }] };
        double Strength(Frame one) => new CyclicLoading(2, Freedoms.X, [0.15]).Run(one with { Plane = FramePlane.XZ }).Curve.Max(point => point.Force);

        Assert.Contains(UntestedMembers.Warnings(tapered), warning => warning.Contains("no tapered member was tested", StringComparison.Ordinal));
        Near.Equal(Strength(frame), Strength(tapered), 0.03);
    }

    [OpenSeesFact]
    public void OpenSees_bends_it_as_far() => Near.Equal(
        OpenSees.Run(new(Post(Plastic, 0.4, false), new(null)), "node 2 displacement")[0], StaticAnalysis.Linear(Post(Plastic, 0.4, false)).Nodes[2].Displacement.X, 1e-3);

    [Theory]
    [InlineData("section = \"IPE 400\", end_section = \"200x6\", material = \"S235\"", "one kind of shape")]
    [InlineData("section = \"IPE 400\", end_section = \"IPE 200\", material = \"S235\", kind = \"truss\"", "must be a frame member")]
    [InlineData("section = \"a\", end_section = \"b\"", "of one material")]
    public void A_taper_that_has_no_meaning_is_refused_at_its_line(string keys, string cause)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("m.toml", $$"""
            nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [0, 0, 3] }]
            members = [{ id = 1, nodes = [1, 2], {{keys}} }]
            sections.a = { catalogue = "IPE 400", material = "S235" }
            sections.b = { catalogue = "IPE 200", material = "S355" }
            """);

        Assert.Matches($"m.toml.*2.*{cause}", Assert.Throws<InputException>(() => ModelFile.Read(path)).Message);
    }

    private static Frame Post(Material material, double ratio, bool isReversed)
    {
        Section root = new("root", new SolidRectangle(Root, Width), material), tip = new("tip", new SolidRectangle(ratio * Root, Width), material);
        return Cantilever(material) with
        {
            Members = [isReversed ? new(1, 2, 1, tip) { EndSection = root } : new(1, 1, 2, root) { EndSection = tip }],
            Loads = [new(2, new(1000, 0, 0))],
        };
    }
}
