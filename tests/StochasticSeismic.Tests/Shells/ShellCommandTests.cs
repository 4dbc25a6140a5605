using System.Xml.Linq;
using static StochasticSeismic.Tests.Slabs;

namespace StochasticSeismic.Tests;

/// <summary>Shells and solids through the command line: what is written, and what is refused.</summary>
public sealed class ShellCommandTests : IDisposable
{
    private const string Slab = "slabs = { thickness = 0.15, material = \"c\", mesh_size = 1.5 }";

    private const string Cube = """
        nodes = [
          { id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [1, 0, 0], fix = "all" }, { id = 3, at = [1, 1, 0], fix = "all" }, { id = 4, at = [0, 1, 0], fix = "all" },
          { id = 5, at = [0, 0, 1] }, { id = 6, at = [1, 0, 1] }, { id = 7, at = [1, 1, 1] }, { id = 8, at = [0, 1, 1] }, { id = 9, at = [2, 0, 0], fix = "all" },
        ]

        """;

    private const string Brick = "solids = [{ id = 1, nodes = [1, 2, 3, 4, 5, 6, 7, 8], material = \"c\" }]\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("solids = [{ id = 77, nodes = [5, 6, 7, 8, 1, 2, 3, 4], material = \"c\" }]", "solid 77 is inverted")]
    [InlineData("solids = [{ id = 77, nodes = [1, 2, 4, 3, 5, 6, 7, 8], material = \"c\" }]", "solid 77 is inverted at node")]
    [InlineData("solids = [{ id = 77, nodes = [1, 2, 3, 3, 5, 6, 7, 7], material = \"c\" }]", "solid 77 is degenerate")]
    [InlineData("solids = [{ id = 77, nodes = [1, 2, 3, 4], material = \"c\" }]", "solid 77 needs eight nodes")]
    [InlineData("shells = [{ id = 77, nodes = [1, 2, 5, 6], thickness = 0.1, material = \"c\" }]", "shell 77 is degenerate")]
    [InlineData("shells = [{ id = 77, nodes = [1, 9, 5, 6], thickness = 0.1, material = \"c\" }]", "shell 77 is inverted")]
    [InlineData("shells = [{ id = 77, nodes = [1, 2, 9], thickness = 0.1, material = \"c\" }]", "shell 77 is degenerate")]
    [InlineData("shells = [{ id = 77, nodes = [1, 2, 99], thickness = 0.1, material = \"c\" }]", "shell 77 has node 99")]
    [InlineData("shells = [{ id = 1, nodes = [1, 2, 5], thickness = 0.1, material = \"c\" }, { id = 77, nodes = [2, 1, 6], thickness = 0.1, material = \"c\" }]", "shell 77 overlaps shell 1")]
    [InlineData("shells = [{ id = 77, nodes = [5, 6, 7, 8], thickness = 0.1, material = \"c\" }]", "shell 77 touches nothing")]
    [InlineData("walls = [{ id = 77, corners = [[5, 0, 0], [9, 0, 0], [9, 0, 3], [5, 0, 3]], thickness = 0.1, material = \"c\" }]\n" + Brick, "wall 77 touches nothing")]
    [InlineData("walls = [{ id = 77, corners = [1, 9, 5, 6], thickness = 0.1, material = \"c\" }]", "wall 77 has two corners at one point, or edges that cross")]
    [InlineData("walls = [{ id = 77, corners = [1, 2, 7, 5], thickness = 0.1, material = \"c\" }]", "wall 77 is not plane")]
    [InlineData("walls = [{ id = 77, corners = [1, 2, 6, 5], openings = [[1, 9, 6]], thickness = 0.1, material = \"c\" }]", "wall 77 does not hold its opening 1")]
    [InlineData("walls = [{ id = 77, corners = [1, 2, 6, 5], thickness = 0.1, material = \"c\", mesh_size = \"1 mm\" }]", "the limit is 80,000 shells")]
    [InlineData("slabs = [{ id = 77, corners = [7, [3, 1, 1], [3, 3, 1], [1, 3, 1]], thickness = 0.1, material = \"c\" }]\n" + Brick, "of slab 77, can move")]
    public void A_bad_element_is_refused_with_its_id_and_its_line(string elements, string cause) =>
        Scratch.Seismic("static", scratch.Write("bad.toml", Cube + elements + Concrete)).AssertRefused("bad.toml:5:", cause);

    [Theory]
    [InlineData("", "has a support of its own")]
    [InlineData("base = \"free\"", "would bear on the soil at one point")]
    [InlineData("footings = { size = 30 }", "the soil must reach beyond")]
    public void A_building_must_stand_on_its_soil(string keys, string cause) =>
        Scratch.Seismic("static", scratch.Write("bad.toml", Building(keys, "soil = { size = 30, layers = [{ thickness = 10, E = 3e7, nu = 0.3 }] }"))).AssertRefused(cause);

    [Fact]
    public void Static_gives_stresses_at_the_nodes_and_writes_VTK_and_contours()
    {
        string model = scratch.Write("cube.toml", Cube + Brick + "shells = [{ id = 4, nodes = [5, 6, 7, 8], thickness = 0.01, material = \"light\", pressure = \"1 MPa\" }]" + Concrete.Replace("0.2", "0", StringComparison.Ordinal));
        var json = Scratch.Seismic("static", model, "--json", "--out", scratch["out"], "--cut", "y=0").Json;
        var piece = XDocument.Load(scratch["out/static.vtu"]).Descendants("Piece").Single();
        string[] Data(string name) => piece.Descendants("DataArray").Single(array => (string?)array.Attribute("Name") == name).Value.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

        Assert.Empty(json["members"]!.AsArray());
        Assert.Equal(4, json["shell_nodes"]!.AsArray().Count);
        Assert.All(json["solid_nodes"]!.AsArray(), at => Near.Equal(-1e6 - 1250 * StandardGravity.Acceleration, (double)at!["stress"]![2]!, 1e-9));
        Assert.Equal(["9", "12"], Data("types"));
        Assert.Equal(6 * (int)piece.Attribute("NumberOfPoints")!, Data("stress").Length);
        Assert.True(File.Exists(scratch["out/contour-szz.png"]));
        Scratch.Seismic("static", model, "--out", scratch["other"], "--cut", "z=0.4").AssertRefused("no shell and no face of a solid lies in the plane z = 0.4 m");
    }

    [Theory]
    [InlineData("E = \"30 MPa\"\ndensity = 0", "")]
    [InlineData("E = 30\ndensity = 0", "far too soft for soil")]
    [InlineData("E = \"30 MPa\"", "they have that of steel")]
    public void Solids_may_be_as_soft_as_soil(string keys, string warning)
    {
        string error = Scratch.Seismic("static", scratch.Write("cube.toml", $"{Cube}{Brick}[materials.c]\n{keys}")).Error;

        Assert.Equal(warning == "", error == "");
        Assert.Contains(warning, error, StringComparison.Ordinal);
    }

    [Fact]
    public void View_has_the_results_and_still_shows_a_mechanism()
    {
        string loose = scratch.Write("loose.toml", "slabs = [{ id = 1, corners = [[0, 0, 0], [2, 0, 0], [0, 2, 0]], thickness = 0.1, material = \"B25\", edges = [{ edge = 1, fix = \"z\" }] }]");

        Assert.Equal(0, Scratch.Seismic("view", scratch.Write("frame.toml", Building(Slab))).ExitCode);
        Assert.Contains("Moment Mx", File.ReadAllText(scratch["frame.html"]), StringComparison.Ordinal);
        Assert.Contains("the page has no results", Scratch.Seismic("view", loose).Error, StringComparison.Ordinal);
        Assert.True(File.Exists(scratch["loose.html"]));
    }

    /// <summary>A cantilever wall with one heavy floor has one mode that counts, so the shear across its base is the base shear.</summary>
    [Fact]
    public void Response_gives_the_peak_forces_in_a_wall()
    {
        scratch.Write("frame.toml", """
            walls = [{ id = 1, corners = [[0, 0, 0], [2, 0, 0], [2, 0, 8], [0, 0, 8]], thickness = 0.2, material = "light", mesh_size = 0.125, edges = [{ edge = "bottom", fix = "all" }] }]
            nodes = [{ id = 1, at = [1, 0, 8], mass = "40 t" }]
            analysis = { plane = "xz" }
            """ + Concrete);
        var code = Scratch.Seismic("response", scratch.Write("study.toml", "model = \"frame.toml\"\ncode = { name = \"sp14-2018\", soil = \"II\", intensity = 9, k1 = 0.25 }"), "--json").Json["codes"]![0]!;
        int edge = Read(File.ReadAllText(scratch["frame.toml"])).Frame.NodeAt(0, 0, 4);

        Near.Equal(4 * (double)code["directions"]![0]!["base_shear_n"]! * 6 / (0.2 * 4), (double)code["shell_nodes"]!.AsArray().Single(at => (int)at!["node"]! == edge)!["top"]![1]!, 0.01);
    }

    [Theory]
    [InlineData("beams = \"b\"", "")]
    [InlineData("", "walls = [{ id = 1, corners = [[3, 0, 0], [3, 5, 0], [3, 5, 4], [3, 0, 4]], thickness = 0.2, material = \"c\", edges = [{ edge = 1, fix = \"all\" }] }]")]
    public void Design_sizes_the_members_of_a_building_with_slabs(string beams, string walls)
    {
        scratch.Write("frame.toml", $$"""
            {{walls}}
            sections = { k = { catalogue = "HEB 600", material = "C255" }, b = { catalogue = "IPE 600", material = "C255" } }
            [building]
            bays_x = [6]
            bays_y = [5]
            storeys = [4]
            floor_load = "3 kPa"
            columns = "k"
            {{beams}}
            {{Slab}}
            {{Concrete}}
            """);
        var reply = Scratch.Seismic("design", scratch.Write("study.toml", "model = \"frame.toml\"\ncode = { name = \"sp14-2018\", soil = \"II\", intensity = 9, k1 = 0.25 }\ndesign = { buckling_curves = [\"b\", \"c\"], groups = { k = { series = \"HEB\" } } }"), "--out", scratch["out"]);
        Assert.True(reply.ExitCode == 0, reply.Error);
        var sized = Read(File.ReadAllText(scratch["out/frame.toml"])).Frame;

        Assert.NotEmpty(sized.Shells);
        Assert.InRange(sized.Members[0].Section.Shape.Depth, 0.1, 0.3);
    }

    [Theory]
    [InlineData("limit")]
    [InlineData("pushover")]
    [InlineData("static", "--nonlinear")]
    [InlineData("export", "opensees")]
    public void What_cannot_take_shells_says_so(params string[] command) =>
        Scratch.Seismic([.. command, scratch.Write("frame.toml", Building(Slab))]).AssertRefused("the slab of storey 1", "cannot take shells or solids");
}
