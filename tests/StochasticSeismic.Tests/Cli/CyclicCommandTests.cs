using System.Text.Json.Nodes;

namespace StochasticSeismic.Tests;

public sealed class CyclicCommandTests : IDisposable
{
    /// <summary>3 EI / L^3 is 1,000 kN/m, and the load takes 100 kN/m of it.</summary>
    private const string Column = """
        nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [0, 0, 2] }]
        members = [{ id = 1, nodes = [1, 2], section = "column" }]
        loads = [{ node = 2, force = [0, 0, "-200 kN"] }]
        analysis = { gravity = false, plane = "xz", shear_deformation = false }
        materials.steel = { E = "200 GPa", fy = "400 MPa", limit_plastic_strain = 0.02 }
        sections.column = { shape = "rectangle", h = "100 mm", b = "160 mm", material = "steel" }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("displacement_m,force_n\n0.01,9000\n-0.005,-4500\n", "force")]
    [InlineData("displacement_m,moment_n_m,shortening_m\n0.01,2e4,0\n-0.005,-1e4,0\n", "moment")]
    [InlineData("Test 4\r\nForce [kN];Displacement (mm)\r\n9,0;10\r\n\r\n-4,5;-5\r\n", "force")]
    [InlineData("Перемещение\tМомент\nсм\tкН·м\n1\t20\n-0,5\t-10\n", "moment")]
    [InlineData("axial_deformation_mm,axial_force_kN\n10,9\n-5,-4.5\n", "force")]
    [InlineData("displacement_mm,axial_force_kN,moment_kNm\n10,200,20\n-5,200,-10\n", "moment")]
    public void A_path_is_read_in_its_own_units_and_scored_against_what_it_measured(string table, string measured)
    {
        var json = Drive(table, "--json").Json;
        Assert.Equal([0.01, -0.005], json["curve"]!.AsArray().Select(point => (double)point!["displacement_m"]!));
        Near.Equal(9000, (double)json["curve"]![0]!["force_n"]!, 0.002);
        Assert.Equal(measured, (string?)json["score"]!["of"]);
        Assert.InRange((double)json["score"]!["curve"]!, 0, 0.002);
    }

    [Theory]
    [InlineData("displacement\n0.01\n", "path.csv:1", "states no unit")]
    [InlineData("drift\n0.01\n", "path.csv:1", "displacement_m")]
    [InlineData("displacement (kN)\n0.01\n", "path.csv:1", "a length")]
    [InlineData("displacement_m (mm)\n0.01\n", "path.csv:1", "two different units")]
    [InlineData("displacement_m\n0.01\nnan\n", "path.csv:3", "must be a number")]
    [InlineData("displacement_m,force_n\n0.01,5\n0.02,\n", "path.csv:3", "force_n is empty")]
    [InlineData("displacement_m\n1\n25\n", "path.csv:3", "check the unit")]
    public void A_bad_path_is_refused_at_its_line(string table, string place, string cause) => Drive(table).AssertRefused(place, cause);

    [Theory]
    [InlineData("7", "x", "no node 7")]
    [InlineData("1", "x", "node 1 is fixed in x")]
    [InlineData("2", "y", "out of the frame's plane")]
    public void A_node_that_cannot_be_driven_is_refused(string node, string direction, string cause) => Scratch
        .Seismic("cyclic", scratch.Write("column.toml", Column), "--node", node, "--direction", direction, "--path", scratch.Write("path.csv", "displacement_m\n0.01\n"))
        .AssertRefused("column.toml", cause);

    [Fact]
    public void A_measured_column_without_a_unit_is_left_out_with_a_warning()
    {
        var reply = Drive("displacement_m,force\n0.01,9\n", "--json");
        Assert.Null(reply.Json["score"]);
        Assert.Contains("states no unit", reply.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("en", "last point before the loss", "member 1 has broken")]
    [InlineData("ru", "эксперимент", "стержень 1 разрушился")]
    public void A_loss_is_a_result_that_is_named_tabled_and_drawn(string language, string label, string reason)
    {
        var reply = Drive("displacement_m,force_n\n0.01,9000\n0.6,1000\n0,0\n", "--json", "--out", scratch["loops"], "--lang", language);
        JsonNode json = reply.Json;
        Assert.Equal(("detached", true, 1, 2), ((string)json["end"]!, (bool)json["lost"]!, json["curve"]!.AsArray().Count, (int)json["deleted_at_row"]![0]!));
        Assert.Contains(reason, reply.Error, StringComparison.Ordinal);
        Near.Equal(2e4, Repository.Rows(scratch["loops/cyclic.csv"]).Single().Number("moment_n_m"), 0.002);
        Assert.Contains(label, File.ReadAllText(scratch["loops/cyclic.svg"]), StringComparison.Ordinal);
    }

    private Reply Drive(string table, params string[] options) =>
        Scratch.Seismic(["cyclic", scratch.Write("column.toml", Column), "--node", "2", "--direction", "x", "--path", scratch.Write("path.csv", table), .. options]);
}
