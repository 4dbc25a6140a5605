using System.Text;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>The kinds of set that a campaign file can ask for.</summary>
public sealed class MotionSetTests : IDisposable
{
    private const string Top = "model = \"frame.toml\"\nk1 = 0.25\n[[sets]]\n";
    private const string Narrow = "realisations = 2\nintensity = 9\ndominant_frequency = 2\nmagnitude = 5\n";
    private const string Compatible = "realisations = 1\nspectrum = \"target.csv\"\nmagnitude = 5.5\n";
    private const string Scenario = "realisations = 2\nmagnitude = 6\ndistance = \"20 km\"\nvs30 = 750\n";
    private const string Target = "period_s,sa_m_s2\n0,4\n0.1,10\n0.4,10\n1,5\n";

    private readonly Scratch scratch = new();

    public MotionSetTests() => scratch.Write("target.csv", Target);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Спектр;\r\n\r\nПериод, с;Sa, см/с2\r\n0;400\r\n0,1;1000\r\n;\r\n0,4;1000\r\n1;500\r\n", "")]
    [InlineData("T\tbeta\n1\t1.25\n0.4\t2.5\n0.1\t2.5\n0\t1\n", "intensity = 9")]
    [InlineData("0 4\n0.1 10\n0.4 10\n1 5\n", "spectrum_unit = \"m/s2\"")]
    public void A_target_saved_another_way_gives_the_same_motion(string table, string keys)
    {
        var clean = Read(Compatible).Motion(0, 0).Y!;
        Near.Equal(7.5, clean.PseudoAcceleration(0.7), 0.1);
        scratch.Write("target.csv", Encoding.Unicode.GetBytes(table));
        Assert.Equal(clean.Samples, Read(Compatible + keys).Motion(0, 0).Y!.Samples);
    }

    [Theory]
    [InlineData(Narrow)]
    [InlineData(Compatible)]
    [InlineData(Scenario)]
    public void A_vertical_component_and_rotations_leave_x_and_y_alone_and_synth_writes_all(string keys)
    {
        GroundMotion flat = Read(keys).Motion(0, 0), full = Read(keys + "vertical = 0.7\nwave_speed = \"1 km/s\"").Motion(0, 0);
        Assert.Equal(flat.Y!.Samples, full.Y!.Samples);
        Near.Equal(0.7, Math.Sqrt(new RecordMeasures(full.Z!).AriasIntensity / new RecordMeasures(full.X!).AriasIntensity), 0.4);

        var turned = Read(keys + "vertical = 0.7\nwave_speed = \"1 km/s\"\nangle = \"30 deg\"").Motion(0, 0);
        Assert.Equal(full.Turned(Math.PI / 6).RX!.Samples, turned.RX!.Samples, (a, b) => Math.Abs(a - b) < 1e-12);
        string path = scratch[$"out/{Scratch.Seismic("synth", scratch["campaign.toml"], "--out", scratch["out"], "--json").Json["sets"]![0]!["files"]![0]}"];
        Assert.Equal("time_s,x_m_s2,y_m_s2,z_m_s2,rx_rad_s2,ry_rad_s2,rz_rad_s2", File.ReadLines(path).First());
        Assert.Equal(turned.Components.Select(record => record!.Samples), MotionFiles.Whole(RecordFile.Read(path), new(path)).Components.Select(record => record!.Samples));
    }

    [Fact]
    public void Every_kind_gives_the_same_bytes_on_any_threads_and_width_and_history_replays_six_components()
    {
        string campaign = scratch.Study($"{Top}{Narrow}vertical = 0.7\nwave_speed = 300\nangle = \"random\"\n[[sets]]\n{Compatible}[[sets]]\n{Scenario}sa = \"1 g\"\nsignificant_duration = 3\nmid_time = 2");
        var json = Scratch.Seismic("run", campaign, "--out", scratch["a"], "--threads", "1", "--width", "128", "--json").Json;
        Assert.Equal(0, Scratch.Seismic("run", campaign, "--out", scratch["b"], "--threads", "3").ExitCode);
        Assert.Equal(File.ReadAllText(scratch["a/kz.csv"]), File.ReadAllText(scratch["b/kz.csv"]));

        var rows = Repository.Rows(scratch["a/kz.csv"]);
        Near.Equal(9.80665, rows[^1].Number("sa_t1_m_s2"), 1e-9);
        Near.Equal(9.80665 * (double)json["sets"]![2]!["median_kz"]!, (double)json["sets"]![2]!["collapse_sa_t1"]!["median_m_s2"]!, 1e-6);
        string motion = scratch[$"out/{Scratch.Seismic("synth", campaign, "--out", scratch["out"], "--json").Json["sets"]![0]!["files"]![0]}"];
        var replay = Scratch.Seismic("history", scratch["frame.toml"], "--motion", motion, "--scale", rows[0]["bracket_high"], "--json").Json;
        Assert.Equal(rows[0].Number("time_s"), (double)replay["collapse"]!["time_s"]!);
    }

    [Fact]
    public void Average_Sa_is_the_geometric_mean_over_periods_and_components()
    {
        var campaign = Read(Scenario + "average_sa = 3");
        var motion = campaign.Motion(0, 1);
        double period = Campaign.FirstPeriod(campaign.Frame);
        Near.Equal(3, Math.Exp(Enumerable.Range(1, 15).Average(i => Math.Log(motion.X!.PseudoAcceleration(0.2 * i * period) * motion.Y!.PseudoAcceleration(0.2 * i * period)) / 2)), 1e-9);
    }

    [Fact]
    public void A_folder_is_paired_by_name_and_a_table_by_row()
    {
        Directory.CreateDirectory(scratch["records"]);
        foreach (var (peak, name) in ((string[])["A-UP.txt", "A000.txt", "A090.txt", "b.EW", "b.NS", "rec001.txt", "rec002.txt"]).Index())
        {
            scratch.Write($"records/{name}", Invariant($"0\n{peak + 1}\n0\n"));
        }

        scratch.Write("records/README.md", "Notes");
        scratch.Write("list.csv", "Записи\r\nid;File X;File Y;unit;dt;scale\r\n1;records\\A090.txt;records\\b.NS;m/s2;0,02;2\r\n");
        static (double?, double?, double?)[] Peaks(Campaign campaign) => [.. ((RecordedSet)campaign.Sets[0]).Records.Select(motion => (motion.X?.Peak, motion.Y?.Peak, motion.Z?.Peak))];
        Assert.Equal([(2, 3, 1), (4, 5, null), (6, null, null), (7, null, null)], Peaks(Read("records = \"records\"\nunit = \"m/s2\"\ndt = 0.01")));
        Assert.Equal([(2, 3, null)], Peaks(Read("records = \"records/A*.txt\"\nunit = \"m/s2\"\ndt = 0.01\nvertical = 0")));
        Assert.Equal([(6, 10, null)], Peaks(Read("records = \"list.csv\"")));
    }

    [Fact]
    public void Records_are_matched_to_the_set_s_spectrum()
    {
        scratch.Write("a.csv", MotionCsv.Write(Read(Scenario).Motion(0, 0)));
        Near.Equal(10, Read("records = [{ file = \"a.csv\" }]\nspectrum = \"target.csv\"").Motion(0, 0).Y!.PseudoAcceleration(0.25), 0.1);
    }

    [SharedFact]
    public void The_far_field_folder_and_its_table_give_the_same_22_pairs()
    {
        string folder = Path.Combine(Repository.Shared, "records", "far-field");
        string[] Captions(string name) => [.. ((RecordedSet)Read($"records = '{Path.Combine(folder, name)}'").Sets[0]).Captions.Select(caption => string.Join(' ', caption.Split(" + ").Order()))];
        Assert.Equal(22, Captions("pairs.csv").Length);
        Assert.Equal(Captions("pairs.csv"), Captions("*.AT2"));
    }

    [Theory]
    [InlineData(Narrow + "angle = 30", "radians")]
    [InlineData(Narrow + "vs30 = 300", "for scenario sets")]
    [InlineData(Narrow + "rise = 1", "this envelope does not use it")]
    [InlineData(Narrow + "envelope = \"trapezoid\"\nrise = 1\nplateau = 30", "plateau = 30")]
    [InlineData(Narrow + "sa = 3", "either intensity or sa")]
    [InlineData(Compatible + "intensity = 9", "fix the level")]
    [InlineData(Compatible + "match_periods = [0.1, 4]", "from 0.02 to 1 s")]
    [InlineData(Compatible + "spectrum_unit = \"g\"", "contradicts")]
    [InlineData("realisations = 2\nmagnitude = 6\ndistance = 20\nvs30 = 750", "\"20 km\"")]
    [InlineData("records = \"nowhere\"", "no table, folder or record")]
    [InlineData("records = [{ rz = \"target.csv\" }]", "target.csv:1")]
    public void A_slip_is_refused(string keys, string cause) => Scratch.Seismic("synth", scratch.Study(Top + keys), "--out", scratch["out"]).AssertRefused(cause);

    private Campaign Read(string keys) => CampaignFile.Read(scratch.Study(Top + keys)).Campaign;
}
