using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

public sealed class InfillFileTests : IDisposable
{
    /// <summary>Tests refer to its line numbers.</summary>
    private const string Model = """
        infills = [{ corners = [5, 6, 18, 17], thickness = "120 mm", masonry = "brick" }]
        [building]
        bays_x = [5, 5, 5]
        bays_y = [4, 4]
        storeys = [3, 3, 3]
        floor_load = "6 kPa"
        columns = "30К1"
        beams = "30Б1"
        column_material = "C255"
        beam_material = "C255"
        infills = { thickness = "250 mm", masonry = "brick", from_storey = 2 }
        [masonry.brick]
        fm = "4 MPa"
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("from_storey = 2", 20)]
    [InlineData("storeys = [2], lines = \"all\"", 17)]
    [InlineData("storeys = 3, along = \"y\", lines = [1, 3], bays = 2", 2)]
    public void A_building_fills_the_bays_that_it_names_and_keeps_its_storeys(string keys, int count)
    {
        var frame = Read(Model.With("from_storey = 2", keys));
        Assert.Equal(count + 1, frame.Infills.Count);
        Assert.Equal([3, 6, 9], new StoreyLayout(frame).Levels);
        var filled = InfillPanel.In(frame).SelectMany(panel => panel.Columns).ToHashSet();
        Assert.All(frame.Members, member => Assert.Equal(filled.Contains(member) ? Infill.ColumnDivisions : 1, member.Divisions));
    }

    [Fact]
    public void The_weight_of_the_panels_reaches_the_supports()
    {
        var frame = Read(Model);
        static double Weight(Frame of) => StaticAnalysis.Linear(of).Nodes.Values.Sum(node => node.Reaction.Z);
        Near.Equal(9.80665 * InfillPanel.In(frame).Sum(panel => panel.Mass), Weight(frame) - Weight(frame with { Infills = [] }), 1e-3);
    }

    [Fact]
    public void The_code_commands_and_the_view_take_infills()
    {
        string model = scratch.Write("frame.toml", Model);
        string study = scratch.Write("study.toml", "model = \"frame.toml\"\ncode = { name = \"sp14-2018\", soil = \"II\", intensity = 7, k1 = 0.25 }");
        Assert.All((string[][])[["response", study], ["view", model], ["buckling", model]], line => Assert.NotNull(Scratch.Seismic([.. line, "--json"]).Json));
    }

    [Theory]
    [InlineData("[5, 6, 18, 17]", "[5, 6, 17, 18]", 1, "four corners of an upright rectangle")]
    [InlineData("[5, 6, 18, 17]", "[13, 14, 18, 17]", 1, "four corners of an upright rectangle")]
    [InlineData("[5, 6, 18, 17]", "[5, 6, 18, 99]", 1, "node 99 is not defined")]
    [InlineData("[5, 6, 18, 17]", "[25, 26, 14, 13]", 1, "infill 1 fills that panel already")]
    [InlineData("\"120 mm\"", "120", 1, "A bare number is in metres")]
    [InlineData("\"brick\" }]", "\"brik\" }]", 1, "brick")]
    [InlineData("from_storey = 2", "from_storey = 4", 11, "from_storey = 4")]
    [InlineData("from_storey = 2", "lines = \"inner\"", 11, "outer")]
    [InlineData("\"4 MPa\"", "4", 13, "a bare number is in Pa")]
    [InlineData("fm = \"4 MPa\"", "E = \"4 GPa\"", 12, "fm")]
    [InlineData("[building]", "stages = [{ remove = [1] }]\n[building]", 2, "cannot be built in stages")]
    public void Bad_input_is_refused_at_its_line(string old, string replacement, int line, string cause) =>
        Scratch.Seismic("modal", scratch.Write("frame.toml", Model.With(old, replacement))).AssertRefused(Invariant($"frame.toml:{line}"), cause);

    [Fact]
    public void A_panel_needs_a_column_on_each_side()
    {
        var frame = InfilledPortal.Clamped();
        Assert.Contains("from node 2 to node 4", Assert.Throws<FrameException>((frame with { Members = [frame.Members[0], frame.Members[2]] }).Validate).Message, StringComparison.Ordinal);
    }

    private Frame Read(string model) => ModelFile.Read(scratch.Write("frame.toml", model)).Frame;
}
