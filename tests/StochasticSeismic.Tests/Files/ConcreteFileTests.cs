using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

/// <summary>The keys of reinforced concrete. Tests refer to the model's line numbers.</summary>
public sealed class ConcreteFileTests : IDisposable
{
    private const string Model = """
        nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [0, 0, 2], mass = "30 t" }]
        members = [{ id = 1, nodes = [1, 2], section = "pier" }]
        [sections.pier]
        shape = "rectangle"
        h = "400 mm"
        b = "300 mm"
        material = "B25"
        [sections.pier.reinforcement]
        steel = "A500"
        cover = "30 mm"
        top = "2d25+1d20"
        bottom = "3d20"
        side = "2d16"
        ties = { steel = "A240", d = "10 mm", spacing = "200 mm", legs = 3 }
        ends = { top = "4 Ø 25", ties = { spacing = "100 mm" } }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_ends_take_what_they_do_not_state_from_the_span()
    {
        var span = Read(Model).Members[0].Section.Reinforcement!;
        var ends = span.AtEnds!;
        Assert.Equal([new(2, 0.025), new(1, 0.02)], span.Top);
        Assert.Equal([new(4, 0.025), new(3, 0.02), new(2, 0.016)], [.. ends.Top, .. ends.Bottom, .. ends.Side]);
        Assert.Equal(span.Ties with { Spacing = 0.1 }, ends.Ties);
    }

    [Theory]
    [InlineData("B25", 23.76, 14.5)]
    [InlineData("В25", 23.76, 14.5)]
    [InlineData("c25/30", 33, 16.67)]
    public void A_class_has_a_mean_strength_and_a_design_one(string name, double mean, double design)
    {
        var section = Read(Model.With("B25", name)).Members[0].Section;
        Assert.Equal((mean, design), (Math.Round(section.Material.CompressiveStrength!.Value / 1e6, 2), Math.Round(section.Material.Class!.DesignStrength / 1e6, 2)));
        Assert.Equal((560e6, 435e6), (section.Reinforcement!.Steel.YieldStress, section.Reinforcement.Steel.Class!.DesignStrength));
    }

    [Theory]
    [InlineData("\"3d20\"", "\"12d20\"", 12, "need 240 mm side by side")]
    [InlineData("\"4 Ø 25\"", "\"10d25\"", 15, "side by side")]
    [InlineData("\"2d16\"", "\"20d16\"", 13, "on each side")]
    [InlineData("\"30 mm\"", "\"200 mm\"", 10, "leave no core")]
    [InlineData("\"30 mm\"", "30", 10, "leave no core")]
    [InlineData("\"3d20\"", "\"three of 20\"", 12, "as in \"3d20\"")]
    [InlineData("\"3d20\"", "\"3d20+\"", 12, "as in \"3d20\"")]
    [InlineData("\"3d20\"", "\"3d0.02\"", 12, "in mm")]
    [InlineData("bottom = \"3d20\"", "", 8, "both the top and the bottom")]
    [InlineData("side = ", "around = ", 13, "only a circle")]
    [InlineData("d = \"10 mm\"", "d = 10", 14, "write a unit")]
    [InlineData("\"200 mm\"", "\"5 mm\"", 14, "closer than")]
    [InlineData("\"A500\"", "\"B25\"", 9, "bars need a steel")]
    [InlineData("\"A500\"", "\"A5000\"", 9, "A500")]
    [InlineData("\"B25\"", "\"A400\"", 7, "must be of concrete")]
    [InlineData("[sections.pier]\n", "materials.mine = { fc = 30 }\n[sections.pier]\n", 3, "write a unit")]
    [InlineData("[sections.pier]\n", "materials.mine = { fc = \"30 MPa\", fy = \"400 MPa\" }\n[sections.pier]\n", 3, "a key of steel")]
    [InlineData("section = \"pier\"", "section = \"pier\", kind = \"tension-only\"", 2, "cannot be tension-only")]
    public void What_cannot_be_built_is_refused_with_its_line_and_cause(string old, string replacement, int line, string cause)
    {
        string message = Assert.Throws<InputException>(() => Read(Model.With(old, replacement))).Message;
        Assert.Contains($"frame.toml:{line}:", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void Concrete_without_bars_has_modes_but_is_refused_where_it_must_yield()
    {
        var model = ModelFile.Read(scratch.Write("frame.toml", Model[..Model.IndexOf("[sections.pier.r", StringComparison.Ordinal)]));
        Assert.True(ModalAnalysis.Run(model.Frame, 1).Modes[0].Frequency > 0);
        Assert.All((Func<Frame, object>[])[frame => new ExplicitSolver(frame), frame => new Pushover().Run(frame)], analysis =>
            Assert.Matches("frame.toml:2:.*needs reinforcement", Assert.Throws<InputException>(() => model.Analyse(analysis)).Message));
    }

    [Theory]
    [InlineData("30 t", "31 t", null)]
    [InlineData("30 t", "290 t", "axial load")]
    [InlineData("\"200 mm\"", "\"600 mm\"", "the ties")]
    [InlineData("\"2d16\"", "\"5d32\"", "longitudinal bars")]
    [InlineData("[0, 0, 2]", "[0, 0, 0.3]", "shear span")]
    public void Ratios_far_outside_the_tests_draw_a_warning(string old, string replacement, string? warning)
    {
        var warnings = UntestedMembers.Warnings(Read(Model.With(old, replacement)));
        Assert.True(warning is null ? warnings.Count == 0 : warnings.Any(text => text.Contains(warning, StringComparison.Ordinal)), string.Join('\n', warnings));
    }

    [Fact]
    public void A_T_beam_has_the_properties_of_its_two_rectangles()
    {
        var tee = Read(Model.With("\"rectangle\"", "\"T\"\nbf = \"900 mm\"\nhf = \"100 mm\"")).Members[0].Section.Shape;

        // Flange 900 x 100 and web 300 x 300 have equal areas, with centroids 200 mm apart.
        Near.Equal(0.18, tee.Area, 1e-12);
        Near.Equal(0.09 * (0.01 + 0.09) / 12 + 0.18 * 0.01, tee.StrongInertia, 1e-12);
        Near.Equal(0.09 * 0.2, tee.StrongPlasticModulus, 1e-12);
    }

    private Frame Read(string model) => ModelFile.Read(scratch.Write("frame.toml", model)).Frame;
}
