using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>Folders and archives as they are downloaded, and the pairing of their files.</summary>
public sealed class RecordFolderTests : IDisposable
{
    private const string Top = "model = \"frame.toml\"\nk1 = 0.25\n[[sets]]\n";

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("peer_bearings", 3, 1)]
    [InlineData("peer_ltv1", 3, 1)]
    [InlineData("peer_search_results", 3, 1)]
    [InlineData("knet_hour", 4, 4)]
    [InlineData("cesmd_folder", 0, 0)]
    public void Each_download_makes_one_motion(string name, double y, double z)
    {
        var campaign = CampaignFile.Read(RecordTrapTests.Trap(name + ".toml")).Campaign;
        Assert.Single(((RecordedSet)campaign.Sets[0]).Records);
        Assert.Equal([4, y, z], campaign.Motion(0, 0).Components.Take(3).Select(record => Math.Round(record?.Peak ?? 0, 4)));
    }

    [Theory]
    [InlineData("N21E", "S69E", "DOWN")]
    [InlineData("E", "N", "V")]
    [InlineData("LN", "TR", "VRT")]
    [InlineData("FN", "FP", "UP")]
    [InlineData("HN1", "HN2", "HNZ")]
    [InlineData("XTE", "XTN", "XTZ")]
    [InlineData("67", "337", "DWN")]
    [InlineData("EW", "NS", "UD")]
    [InlineData("L1", "T3", "V2")]
    public void Headers_pair_files_whatever_their_names(string x, string y, string z)
    {
        Folder(Peer("a090.AT2", "One", z, 3), Peer("b000.AT2", "Two", x, 4), Peer("b090.AT2", "One", x, 1), Peer("c-UP.AT2", "One", y, 2), Peer("d.AT2", "Two", y, 5));
        Assert.Equal([(1, 2, 3), (4, 5, null)], Peaks("records"));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("q_L.txt", "q_T.txt", "q_V.txt")]
    [InlineData("q-L1.txt", "q-T1.txt", "q-V1.txt")]
    [InlineData("qN10E.txt", "qS80E.txt", "qDWN.txt")]
    [InlineData("q1230_EW.dat", "q1230_NS.dat", "q1230_UD.dat")]
    [InlineData("Q0101230.EW2", "Q0101230.NS2", "Q0101230.UD2")]
    [InlineData("7_H1.cor.acc", "7_H2.cor.acc", "7_V.cor.acc")]
    [InlineData("q east.csv", "q north.csv", "q vertical.csv")]
    [InlineData("Газли_ВЗ.txt", "Газли_СЮ.txt", "Газли_верт.txt")]
    [InlineData("x.txt", "y.txt", "z.txt")]
    public void Names_pair_files_that_say_nothing(string x, string y, string z)
    {
        Folder(Plain(x, "", 1), Plain(y, "", 2), Plain(z, "", 3));
        Assert.Equal([(1, 2, 3)], Peaks("records"));
    }

    [Fact]
    public void The_titles_of_plain_files_pair_them()
    {
        Folder(Plain("1.txt", "Станция: Газли\nКомпонента: Z\n", 3), Plain("2.txt", "Станция: Газли\nКомпонента: С-Ю\n", 2), Plain("3.txt", "Станция: Газли\nКомпонента: В-З\n", 1));
        Assert.Equal([(1, 2, 3)], Peaks("records"));
    }

    [Fact]
    public void Names_that_pair_files_against_their_headers_draw_a_warning()
    {
        Folder(Peer("a000.AT2", "One", "0", 1), Peer("a090.AT2", "Two", "90", 2));
        Assert.Equal([(1, 2, null)], Peaks("records"));
        Assert.Contains("headers differ", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.txt", "Vertical component\n")]
    [InlineData("a.txt", "Component: UD\n")]
    [InlineData("a.txt", "Вертикальная составляющая\n")]
    [InlineData("a-UP.txt", "")]
    public void A_vertical_component_is_refused_alone_and_sideways(string name, string title)
    {
        Folder(Plain(name, title, 1), Plain("setup.txt", "", 1));
        string path = scratch[$"records/{name}"];
        Assert.All([() => Peaks("records"), () => RecordFile.ReadMotion(path, null), (Func<object>)(() => MotionFiles.Whole(RecordFile.Read(scratch.Write("v", "t,z_g\n0,1\n0.01,0\n")), new(path)))], read =>
            Assert.Contains("vertical component", Assert.Throws<InputException>(read).Cause, StringComparison.Ordinal));
        Assert.Equal(1, MotionFiles.Read([scratch["records/setup.txt"], null, path], new()).Z!.Peak);
    }

    [Fact]
    public void A_download_reads_alike_as_a_folder_a_zip_a_tar_and_a_zip_of_zips()
    {
        (string, byte[])[] files =
        [
            Peer("one/a.AT2", "One", "0", 1), Peer("one/b.AT2", "One", "90", 2), Peer("two/a.AT2", "Two", "0", 3), Packed.Text("one/a.VT2", "not read"),
            Packed.Text("one/a.rs", "Period (s),PSA (g)\n0,1\n1,2\n"), Packed.Text("README.txt", "Notes"), Packed.Text("two/terms.txt", "Cite us."), Packed.Text("__MACOSX/one/._a.AT2", "\0\0\u0001"),
        ];
        Folder(files);
        scratch.Write("records.zip", Packed.Zip(files));
        scratch.Write("records.tar.gz", Packed.TarGz(files));
        scratch.Write("nested.zip", Packed.Zip(("inner.zip", Packed.Zip(files))));
        Assert.All(["records", "records.zip", "records.tar.gz", "nested.zip", "rec*.zip"], name => Assert.Equal([(1, 2, null), (3, null, null)], Peaks(name)));
        Assert.Contains(warnings, warning => warning.Contains("a.rs, terms.txt", StringComparison.Ordinal));
    }

    [Fact]
    public void An_uncorrected_volume_gives_way_to_the_corrected_one()
    {
        static (string, byte[]) Volume(string name, string fixture) =>
            Packed.Text(name, File.ReadAllText(RecordTrapTests.Trap(fixture)).With("made up", "Station No. 12345   Start time:  1/02/03, 04:05:06.0 UTC"));
        Folder(Volume("V1/raw.V1", "csmip_volume1_even.v1"), Volume("V2/done.V2", "csmip_g10.v2"));
        Assert.Equal(["done.V2"], Set("records").Captions);
    }

    [Fact]
    public void A_damaged_record_in_an_archive_is_refused_by_its_path_and_line()
    {
        scratch.Write("a.zip", Packed.Zip(Peer("a.AT2", "One", "0", 1), Packed.Text("in/b.AT2", "IN UNITS OF G\nNPTS= 9, DT= .01\n0 1 0\n")));
        Scratch.Seismic("synth", scratch.Study(Top + "records = \"a.zip\""), "--out", scratch["out"]).AssertRefused("a.zip/in/b.AT2:2:", "promises 9");
    }

    [Fact]
    public void An_archive_of_one_recording_serves_as_its_file()
    {
        string path = scratch.Write("a.zip", Packed.Zip(Peer("1.AT2", "One", "UP", 3), Peer("2.AT2", "One", "N", 2), Peer("3.AT2", "One", "E", 1)));
        Assert.Equal([1, 2, 3], MotionFiles.Read([path, path, path], new()).Components.Take(3).Select(record => record!.Peak));
        Scratch.Seismic("record", scratch.Write("b.zip", Packed.Zip(Peer("1.AT2", "One", "0", 1), Peer("2.AT2", "Two", "0", 1)))).AssertRefused("2 recordings");
    }

    [Fact]
    public void PEER_s_table_pairs_its_files_and_its_scale_factors_are_not_applied_silently()
    {
        string table = "\n A report\n\n -- Criteria --\nScale Factor Max:, 5\n\n -- Records --\n"
            + "Result ID, Scale Factor, Station Name, Horizontal-1 Acc. Filename, Horizontal-2 Acc. Filename, Vertical Acc. Filename\n"
            + "1, 1.0, \"Here, or there\", a.AT2, c.AT2 , b.AT2  \n2, 2.5, \"There\", d.AT2, e.AT2 ,  -----   \n\n Notes\n -- Spectra --\nPeriod (sec),pSa (g)\n0.01,0.5\n";
        Folder([Packed.Text("_SearchResults.csv", table), .. "acbde".Select((name, i) => Peer($"{name}.AT2", "Any", "ODD", i + 1))]);
        Assert.All(["records", "records/_SearchResults.csv"], name => Assert.Equal([(1, 2, 3), (4, 5, null)], Peaks(name)));
        Assert.All(warnings, warning => Assert.Contains("_SearchResults.csv:10: PEER's scale factors are not applied", warning, StringComparison.Ordinal));
        Assert.Equal(2, warnings.Count);
    }

    [Fact]
    public void A_store_keeps_archives_folders_and_workbooks_so_that_report_and_replay_need_no_input()
    {
        string motion = MotionCsv.Write(Sweep.Motion);
        Folder(Packed.Text("deep/a.csv", motion), Packed.Text("deep/terms.txt", "Cite us."));
        scratch.Write("a.zip", Packed.Zip(Packed.Text("a.csv", motion)));
        scratch.Write("a.xlsx", Packed.Workbook(("Record", motion.Replace(',', '|'))));
        scratch.Write("list.xlsx", Packed.Workbook(("List", "file\na.xlsx")));
        Assert.Equal(0, Scratch.Seismic("run", scratch.Study(Top + "peak = 4\nrecords = [\"a.zip\", \"list.xlsx\", \"records\"]"), "--out", scratch["out"]).ExitCode);
        Assert.Single(Repository.Rows(scratch["out/kz.csv"]).Select(row => row["kz"]).Distinct());

        Directory.Delete(scratch["records"], recursive: true);
        Array.ForEach(["a.zip", "a.xlsx", "list.xlsx", "out/report.html"], name => File.Delete(scratch[name]));
        Assert.NotNull(Scratch.Seismic("report", scratch["out"], "--json").Json);
        Assert.True(File.Exists(scratch["out/report.html"]));
        Assert.All(["1", "2", "3"], number => Assert.NotNull(Scratch.Seismic("replay", scratch["out"], "--realisation", number, "--json").Json));
    }

    private static (string, byte[]) Peer(string name, string station, string component, int peak) =>
        Packed.Text(name, Invariant($"A MADE-UP RECORD\nQuake, 1/1/2000, {station}, {component}\nACCELERATION IN UNITS OF M/S2\nNPTS= 3, DT= .01 SEC\n0 {peak} 0\n"));

    private static (string, byte[]) Plain(string name, string titles, int peak) => Packed.Text(name, Invariant($"{titles}Units: m/s2\ndt = 0.01\n0\n{peak}\n0\n"));

    private void Folder(params (string Name, byte[] Bytes)[] files)
    {
        foreach (var (name, bytes) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(scratch[$"records/{name}"])!);
            scratch.Write($"records/{name}", bytes);
        }
    }

    private RecordedSet Set(string records) => (RecordedSet)CampaignFile.Read(scratch.Study($"{Top}records = \"{records}\""), warnings.Add).Campaign.Sets[0];

    private (double?, double?, double?)[] Peaks(string records) => [.. Set(records).Records.Select(motion => (motion.X?.Peak, motion.Y?.Peak, motion.Z?.Peak))];
}
