using System.Text;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests.Files;

public sealed class ModelFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("mass =", "mas =", 3, "unknown key \"mas\" in nodes; did you mean \"mass\"")]
    [InlineData("[damping]", "[dampng]", 8, "did you mean \"damping\"")]
    [InlineData("\"206 GPa\"", "\"206 mm\"", 11, "materials.steel.E = \"206 mm\": that is a length")]
    [InlineData("nodes = [1, 2]", "nodes = [1, 7]", 6, "node 7, which is not defined")]
    [InlineData("section = \"column\"", "section = \"colum\"", 6, "no such section; did you mean \"column\"")]
    [InlineData("material = \"steel\"", "material = \"iron\"", 20, "no such material")]
    [InlineData("tf = \"15 mm\"", "tf = \"150 mm\"", 19, "no room for the web")]
    [InlineData("tw = \"10 mm\"", "tw = \"-10 mm\"", 18, "above zero")]
    [InlineData("tw = \"10 mm\"\n", "", 14, "\"tw\" is missing in sections.column")]
    [InlineData("3.6]", "nan]", 3, "nan: it must be a finite number")]
    [InlineData("\"20 t\"", "inf", 3, "finite")]
    [InlineData("3.6]", "3,6]", 3, "a list of 3 values")]
    [InlineData("\"20 t\"", "20 t", 3, "not valid TOML")]
    [InlineData("ratio = 0.03", "ratio = 3", 9, "from 0 to 1")]
    [InlineData("ratio = 0.03", "ratio = 0.03\nkind = \"rayleigh\"", 8, "two frequencies")]
    [InlineData("{ id = 2,", "{ id = 1,", 3, "node 1 is defined twice")]
    [InlineData("3.6]", "0]", 6, "member 1 has zero length")]
    [InlineData("web = [1, 0, 0]", "web = [0, 0, 1]", 6, "along its axis")]
    [InlineData(", fix = \"all\"", "", 2, "no supports")]
    [InlineData("fix = \"all\"", "fix = [\"x\", \"y\", \"z\", \"ry\", \"rz\"]", 3, "node 2 can move in y")]
    [InlineData("\"20 t\"", "\"2000 t\"", 6, "cannot carry its own weight")]
    [InlineData("\"325 МПа\"", "325", 6, "cannot carry its own weight")]
    public void A_slip_is_refused_with_its_file_line_and_cause_before_any_work(string old, string slip, int line, string cause)
    {
        Scratch.Seismic("run", scratch.Study(model: Samples.Model.With(old, slip)), "--out", scratch["out"], "--json").AssertRefused($"frame.toml:{line}:", cause);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public void A_file_that_ends_inside_an_escape_is_refused() =>
        Scratch.Seismic("modal", scratch.Write("cut.toml", "title = \"a\\")).AssertRefused("cut.toml:1:", "not valid TOML");

    [Theory]
    [InlineData("\"325 МПа\"", "345", ":12: materials.steel.fy = 345")]
    [InlineData("h = \"300 mm\"", "h = 300", ":16: sections.column.h = 300")]
    [InlineData("3.6]", "3600]", ":3: node 2")]
    public void A_likely_unit_slip_draws_a_warning(string old, string slip, string warning)
    {
        var warnings = new List<string>();
        ModelFile.Read(scratch.Write("frame.toml", Samples.Model.With(old, slip)), warnings.Add);
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1251, false)]
    public void A_file_saved_on_Windows_reads_like_a_clean_one(int codePage, bool mark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string path = scratch.Write("frame.toml", [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Samples.Model.ReplaceLineEndings("\r\n"))]);
        Assert.Equal(325e6, ModelFile.Read(path).Frame.Members[0].Section.Material.YieldStress);
    }

    /// <summary>The reference five-storey frame is such a building, with 700 kg/m2 on its floors.</summary>
    [Fact]
    public void The_short_form_gives_the_frame_that_the_long_form_does()
    {
        string longForm = File.ReadAllText(Repository.Case("five-storey.toml"));
        string shortForm = """
            [building]
            bays_x = [6, 6, "6000 mm"]
            bays_y = [6, 6]
            storeys = [3.6, 3.6, 3.6, 3.6, 3.6]
            floor_load = "700 kg/m2"
            roof_load = "6.864655 kPa"
            columns = "column-350"
            beams = ["beam-400", "beam-400", "beam-400", "beam-400", "beam-400"]

            """ + longForm[longForm.IndexOf("[analysis]", StringComparison.Ordinal)..];
        var frame = ModelFile.Read(scratch.Write("short.toml", shortForm)).Frame;
        Assert.Equal(145, frame.Members.Count);
        Assert.All(frame.Nodes.Zip(Frames.FiveStorey.Nodes), pair => Assert.True(pair.First.Id == pair.Second.Id && (pair.First.Position - pair.Second.Position).Length < 1e-9));
        Assert.All(ModalAnalysis.Run(frame, 4).Modes.Zip(ModalAnalysis.Run(Frames.FiveStorey, 4).Modes), pair => Near.Equal(pair.Second.Frequency, pair.First.Frequency, 1e-8));
    }
}
