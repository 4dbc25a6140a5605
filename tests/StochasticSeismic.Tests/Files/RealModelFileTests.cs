using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>The keys for catalogues, floors, braces and stages.</summary>
public sealed class RealModelFileTests : IDisposable
{
    private const string Model = """
        section_tables = ["ours.csv"]
        members = [
          { id = 20, nodes = [1, 6], section = "Труба 1", material = "hard", kind = "truss", bow = "1/500" },
          { id = 21, nodes = [2, 8], section = "120x5", material = "C245", release = { start = "strong" } },
        ]
        line_loads = [{ members = [5], weight = "2 t/m" }]
        floor_loads = [{ corners = [5, 6, 8, 7], weight = "3 kPa", span = "x" }]
        rigid_floors = [{ z = "4 m" }]
        displacements = [{ node = 1, z = "-2 mm" }]
        [building]
        bays_x = [6]
        bays_y = [5]
        storeys = [4]
        floor_load = "5 kPa"
        columns = "HEB 300"
        beams = "W14X22"
        column_material = "С345"
        beam_material = "C255"
        [materials.hard]
        grade = "C255"
        hardening = "sp16"
        [analysis]
        lean = ["1/400", 0]
        [[stages]]
        name = "bare"
        [[stages]]
        add = [20]
        remove = [21]
        """;

    private const string Table = "Наши трубы\nName;d, мм;t (mm)\nТруба 1;114,3;5\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_key_reaches_the_frame()
    {
        var file = ModelFile.Read(Write(Model, Table));
        var members = file.Erection.Whole.Members.ToDictionary(member => member.Id);
        Assert.Equal((0.1143, 4, (0, 0.002), new Sp16Diagram()), (members[20].Section.Shape.Depth, members[20].Divisions, members[20].Bow, members[20].Section.Material.Hardening));
        Assert.Equal((Release.Strong, Release.None, 245e6), (members[21].StartRelease, members[21].EndRelease, members[21].Section.Material.YieldStress));
        Assert.Equal([1, 1, 1, 1, 4, 1, 4, 4, 4], file.Frame.Members.Select(member => member.Divisions));
        Assert.Equal((325e6, (0.0025, 0), -0.002), (members[1].Section.Material.YieldStress, file.Frame.Lean, file.Frame.SupportMovements[0].Translation.Z));
        Assert.Equal([5, 6, 7, 8], file.Frame.RigidFloors[0].Nodes);
    }

    [Theory]
    [InlineData("\"120x5\"", "\"121x5\"", "frame.toml:4:", "no such section; did you mean")]
    [InlineData(", material = \"C245\"", "", "frame.toml:4:", "needs a material")]
    [InlineData("\"C245\"", "\"C246\"", "frame.toml:4:", "did you mean \"C245\"")]
    [InlineData("\"HEB 300\"", "\"W14X257\"", "frame.toml:17:", "tabulated from 4 to 40 mm, and this section is 48.01 mm")]
    [InlineData("\"1/500\"", "500", "frame.toml:3:", "from -0.1 to 0.1")]
    [InlineData("\"1/500\"", "\"1/500\", divisions = 1", "frame.toml:3:", "needs divisions")]
    [InlineData("members = [5]", "members = [50]", "frame.toml:6:", "member 50")]
    [InlineData("[5, 6, 8, 7]", "[5, 6, 7, 8]", "frame.toml:7:", "corners of a rectangle")]
    [InlineData("[5, 6, 8, 7]", "[1, 2, 4, 3]", "frame.toml:7:", "members must run once along the whole edge")]
    [InlineData("z = \"4 m\"", "z = \"4.2 m\"", "frame.toml:8:", "at least two nodes")]
    [InlineData("z = \"4 m\"", "z = 0", "frame.toml:8:", "cannot be fixed")]
    [InlineData("node = 1, z", "node = 5, z", "frame.toml:9:", "must be fixed")]
    [InlineData("remove = [21]", "remove = [22]", "frame.toml:26:", "member 22 is not in place")]
    [InlineData("remove = [21]", "remove = [1, 2, 3, 4, 20, 21]", "frame.toml:26:", "in stage \"stage 2\"")]
    [InlineData("[building]", "nodes = [{ id = 30, at = [6, 5, 4] }]\n[building]", "frame.toml:10:", "nodes 8 and 30 are at the same point")]
    public void A_slip_is_refused_with_its_line(string old, string slip, string place, string cause) => Scratch.Seismic("static", Write(Model.With(old, slip), Table)).AssertRefused(place, cause);

    [Theory]
    [InlineData("d, мм", "d", "ours.csv:2:", "needs a unit")]
    [InlineData(";5", ";60", "ours.csv:3:", "leaves no hollow")]
    [InlineData("114,3", "n/a", "ours.csv:3:", "number above zero")]
    public void A_slip_in_a_table_is_refused_with_its_line(string old, string slip, string place, string cause) =>
        Scratch.Seismic("static", Write(Model, Table.With(old, slip))).AssertRefused(place, cause);

    [Fact]
    public void A_name_that_two_standards_share_draws_a_warning()
    {
        var warnings = new List<string>();
        ModelFile.Read(Write(Model.With("\"HEB 300\"", "\"30К1\""), Table), warnings.Add);
        Assert.Contains("taken from GOST R 57837-2017", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void All_of_it_works_in_a_history_and_in_the_export()
    {
        string model = Write(Model, Table), motion = scratch.Write("a.csv", "t,a_g\n0,0\n0.2,0.8\n0.4,0\n");
        var history = Scratch.Seismic("history", model, "--x", motion, "--json").Json;
        Assert.Equal("survived", (string)history["outcome"]!);
        Assert.InRange((double)history["energy_error"]!, 0, 0.01);
        Assert.Contains("rigidDiaphragm 3", Scratch.Seismic("export", "opensees", model, "--x", motion).Output, StringComparison.Ordinal);
    }

    private string Write(string model, string table)
    {
        scratch.Write("ours.csv", table);
        return scratch.Write("frame.toml", model);
    }
}
