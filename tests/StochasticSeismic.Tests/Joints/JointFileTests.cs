using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Joints;

/// <summary>The keys of joints, and what each command makes of them.</summary>
public sealed class JointFileTests : IDisposable
{
    private const string Portal = """
        nodes = [
          { id = 1, at = [0, 0, 0], fix = "all" },
          { id = 2, at = [6, 0, 0], fix = "all" },
          { id = 3, at = [0, 0, 4], mass = "30 t", panel_zone = { doubler = "8 mm" } },
          { id = 4, at = [6, 0, 4], mass = "30 t" },
        ]
        members = [
          { id = 1, nodes = [1, 3], section = "columns" },
          { id = 2, nodes = [2, 4], section = "columns", end = { offset = "face" } },
          { id = 3, nodes = [3, 4], section = "beams", ends = { offset = "face", break_rotation = 0.01 }, start = { reduced = { a = "100 mm", c = "25 %" } }, end = { stiffness = "4e4 kN m/rad", moment = "150 kN m" } },
        ]
        loads = [{ node = 3, force = ["10 kN", 0, 0] }]
        analysis = { plane = "xz" }
        damping = { ratio = 0.03 }
        sections.columns = { catalogue = "HEB 260", material = "C345" }
        sections.beams = { catalogue = "IPE 360", material = "C255" }
        """;

    private const string Building = """
        damping = { ratio = 0.03 }
        sections.columns = { catalogue = "HEB 300", material = "C345" }
        sections.beams = { catalogue = "IPE 400", material = "C255" }
        [building]
        bays_x = [6]
        bays_y = [5]
        storeys = [4, 3.5]
        floor_load = "5 kPa"
        columns = "columns"
        beams = "beams"
        offsets = true
        panel_zones = [{ doubler = "10 mm" }, true]
        beam_ends = { break_rotation = 0.04 }
        beam_ends_x = [{ reduced = true }, {}]
        beam_ends_y = { stiffness = "5e4 kN m/rad", moment = "200 kN m", hardening = 0.02 }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_keys_of_one_end_go_before_those_of_both()
    {
        var frame = ModelFile.Read(scratch.Write("frame.toml", Portal), Assert.Fail).Frame;
        var broken = new Connection { BreakRotation = 0.01 };
        Assert.Equal(new() { IsRigidToFace = true, Connection = broken, ReducedSection = new() { Start = 0.1, DepthShare = 0.25 } }, frame.Members[2].AtStart);
        Assert.Equal(new() { IsRigidToFace = true, Connection = broken with { Stiffness = 4e7, YieldMoment = 1.5e5 } }, frame.Members[2].AtEnd);
        Assert.Equal((2, null, 0.008), (frame.Members[2].Divisions, frame.Members[1].AtStart, frame.Nodes[2].PanelZone!.Doubler));
    }

    [Fact]
    public void The_short_form_turns_each_joint_on_storey_by_storey()
    {
        var frame = ModelFile.Read(scratch.Write("frame.toml", Building), Assert.Fail).Frame;
        var layout = JointLayout.Of(frame)!;
        EndLayout Start(int id) => layout.EndOf(frame.Members[id - 1], frame.Members[id - 1].Start);
        Assert.Equal([null, 0.01, 0], frame.Nodes.Where((_, i) => i % 4 == 0).Select(node => node.PanelZone?.Doubler));
        Assert.Equal([0, 0.2, 0.15, 0.15], ((int[])[1, 9, 5, 7]).Select(id => Math.Round(Start(id).Offset, 9)));
        Assert.Equal((true, false, false), (Start(5).Cut is not null, Start(13).Cut is not null, Start(7).Cut is not null));
        Assert.Equal(new() { Stiffness = 5e7, YieldMoment = 2e5, Hardening = 0.02, BreakRotation = 0.04 }, Start(15).Connection);
    }

    [Theory]
    [InlineData("end = { offset = \"face\" }", "end = { offset = 225 }", 9, "its offsets, panel zones and cuts take 225 m")]
    [InlineData("end = { offset = \"face\" }", "end = { offset = \"flange\" }", 9, "face")]
    [InlineData("end = { offset = \"face\" }", "end = { ofset = 0.1 }", 9, "offset")]
    [InlineData("end = { offset = \"face\" }", "end = { residual = 0.1 }", 9, "needs break_rotation")]
    [InlineData("end = { offset = \"face\" }", "end = { moment = 1e5, hardening = 0.1 }", 9, "hardening needs its stiffness")]
    [InlineData("end = { offset = \"face\" }", "end = { stiffness = \"4 kN\" }", 9, "a force")]
    [InlineData("end = { offset = \"face\" }", "release = \"end\", end = { moment = 1e5 }", 9, "a pinned end carries no moment")]
    [InlineData("end = { offset = \"face\" }", "kind = \"truss\", ends = { reduced = true }", 9, "a pinned end carries no moment")]
    [InlineData("break_rotation = 0.01", "break_rotation = 4", 10, "from 0.0001 to 0.5")]
    [InlineData("c = \"25 %\"", "c = 0.2", 10, "does not fit a flange 170 mm wide")]
    [InlineData("nodes = [3, 4],", "nodes = [3, 4], divisions = 1,", 10, "needs at least 2 divisions")]
    [InlineData("catalogue = \"IPE 360\"", "catalogue = \"200x100x6\"", 10, "only an I-section")]
    [InlineData("catalogue = \"HEB 260\"", "shape = \"pipe\", d = 0.3, t = 0.01", 4, "neither an I-section nor a box")]
    [InlineData("nodes = [1, 3],", "nodes = [1, 3], web = [0, 1, 0],", 4, "no beam is fixed to it in the plane of the web of column 1")]
    [InlineData("nodes = [1, 3],", "nodes = [1, 3], release = \"end\",", 4, "no column is fixed to it")]
    [InlineData("{ doubler = \"8 mm\" }", "\"yes\"", 4, "it must be true, false, or a table")]
    [InlineData("\"8 mm\"", "8", 4, "from 0 to 0.5 m")]
    public void A_joint_that_cannot_be_is_refused_at_its_line(string old, string replacement, int line, string cause) =>
        Seismic("modal", Portal.With(old, replacement)).AssertRefused(Invariant($"frame.toml:{line}"), cause);

    [Fact]
    public void A_moment_without_its_unit_draws_a_warning() =>
        Assert.Contains("a bare number is in N m, so write a unit", Seismic("modal", Portal.With("\"150 kN m\"", "150")).Error, StringComparison.Ordinal);

    /// <summary>By hand: IPE 360 keeps 0.985 of its plastic modulus, and the face is 2.87 m from the middle of the beam, where the cut is 2.635 m.</summary>
    [Fact]
    public void A_cut_too_shallow_to_protect_the_face_draws_a_warning() => Assert.Contains(
        "frame.toml:10: the cut of member 3 at node 3 does not protect the beam: when it yields, the moment at the column's face is 1.07 times",
        Seismic("modal", Portal.With("25 %", "1 %")).Error,
        StringComparison.Ordinal);

    [Fact]
    public void Every_nonlinear_command_names_the_connection_that_breaks()
    {
        string record = scratch.Write("a.txt", string.Join('\n', Sweep.Motion.X!.Samples.Take(500).Select(sample => Invariant($"{2 * sample:F5}"))));
        Reply[] replies =
        [
            Seismic("limit", Portal),
            Seismic("pushover", Portal),
            Seismic("history", Portal, "--x", record, "--unit", "m/s2", "--dt", "0.01"),
            Seismic("cyclic", Portal, "--node", "3", "--path", scratch.Write("path.csv", "displacement_m\n0.1\n")),
            Seismic("static", Portal.With("10 kN", "300 kN"), "--nonlinear") with { ExitCode = 0 },
        ];
        Assert.All(replies, reply => Assert.Equal((3, 4), ((int)reply.Json["broken"]![0]!["member"]!, (int)reply.Json["broken"]![0]!["node"]!)));
        Assert.Contains("the connection of member 3 to node 4 breaks at", replies[^1].Error, StringComparison.Ordinal);
        Assert.InRange((double)replies[2].Json["panel_zones"]![0]!["shear_strain"]!, 1e-3, 0.01);
    }

    [Fact]
    public void A_store_keeps_the_breaks_and_notices_a_change_of_any_joint()
    {
        Reply Run(string model) => Scratch.Seismic("run", scratch.Study(Samples.Campaign.With("realisations = 5", "realisations = 2"), model), "--out", scratch["out"], "--json");
        Assert.Equal(0, Run(Portal).ExitCode);
        string table = File.ReadAllText(scratch["out/kz.csv"]);
        Assert.All(Repository.Rows(scratch["out/kz.csv"]), row => Assert.Equal((2, 3), (row.Number("broken"), row.Number("first_broken"))));
        Assert.Contains("broke first", File.ReadAllText(scratch["out/report.html"]), StringComparison.Ordinal);
        Assert.Contains("2 of 2 realisations are in the store already", Run(Portal).Error, StringComparison.Ordinal);
        Assert.Equal(table, File.ReadAllText(scratch["out/kz.csv"]));
        Assert.True((bool)Scratch.Seismic("replay", scratch["out"], "--realisation", "1", "--json").Json["same_as_stored"]!);

        Run(Portal.With("8 mm", "6 mm")).AssertRefused("frame.nodes[3].panel_zone.doubler was 0.008 and is now 0.006");
        Run(Portal.With("0.01 }", "0.02 }")).AssertRefused("frame.members[3].at_start.connection.break_rotation was 0.01 and is now 0.02");
        Run(Portal.With("25 %", "20 %")).AssertRefused("reduced_section.depth_share was 0.25 and is now 0.2");
        Run(Portal.With(", end = { offset = \"face\" }", "")).AssertRefused("frame.members[2].at_end.is_rigid_to_face was True and is now not set");
    }

    /// <summary>On pinned feet, a drift of 10 % is nearly all in the weak panels: over 30 times their yield strain.</summary>
    [Theory]
    [InlineData("true", true)]
    [InlineData("{ doubler = \"40 mm\" }", false)]
    public void A_campaign_that_leans_on_panels_sheared_past_the_tests_says_so(string panels, bool warns)
    {
        string model = $$"""
            damping = { ratio = 0.03 }
            building = { bays_x = [6], width = 6, storeys = [4], floor_load = "5 kPa", base = "pinned", columns = "HEB 300", beams = "IPE 450", column_material = "C255", beam_material = "C345", panel_zones = {{panels}} }
            """;
        var reply = Scratch.Seismic("run", scratch.Study(Samples.Campaign.With("realisations = 5", "realisations = 3"), model), "--out", scratch["out"]);
        string[] texts = [reply.Error, File.ReadAllText(scratch["out/report.html"]), Scratch.Seismic("replay", scratch["out"], "--realisation", "1").Error];
        Assert.All(texts, text => Assert.Equal(warns, text.Contains("zones of nodes 3, 4 went past 22 times the yield strain", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_design_keeps_the_joints_and_says_what_it_does_not_check()
    {
        const string Study = """
            model = "frame.toml"
            code = { name = "sp14-2018", soil = "II", intensity = 9, k1 = 0.25 }
            design = { buckling_curves = ["b", "c"], groups = { columns = { series = "HEB" }, beams = { series = "IPE", restraint_spacing = "1.5 m" } } }
            """;
        scratch.Write("frame.toml", Building);
        var reply = Scratch.Seismic("design", scratch.Write("study.toml", Study), "--out", scratch["sized"], "--json");
        Assert.Equal(0, reply.ExitCode);
        Assert.Contains("it does not check a connection's moment or a panel's shear", reply.Error, StringComparison.Ordinal);
        var sized = ModelFile.Read(scratch["sized/frame.toml"]).Frame;
        Assert.Equal(sized.Members[0].Section.Shape.Depth / 2, JointLayout.Of(sized)!.EndOf(sized.Members[4], sized.Members[4].Start).Offset, 1e-12);
    }

    [Fact]
    public void The_export_has_each_joint_and_says_that_none_breaks()
    {
        var reply = Scratch.Seismic("export", "opensees", scratch.Write("frame.toml", Portal));
        Assert.Contains("in the script no connection breaks", reply.Error, StringComparison.Ordinal);
        Assert.All((string[])["the panel zone of node 3", "ElasticPP", "Steel01 ", " 150000 40000000 ", "elasticBeamColumn", "UserDefined"], part => Assert.Contains(part, reply.Output, StringComparison.Ordinal));
    }

    private Reply Seismic(string command, string model, params string[] options) => Scratch.Seismic([command, scratch.Write("frame.toml", model), "--json", .. options]);
}
