using System.Text;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>The files of tests/faults/records, and real files of the same kinds where they are at hand.</summary>
public sealed class RecordTrapTests : IDisposable
{
    private static readonly string Real = Path.Combine(Repository.Shared, "records", "more-formats");

    private readonly Scratch scratch = new();

    public static TheoryData<string, double, double, double> Readable
    {
        get
        {
            var data = new TheoryData<string, double, double, double>();
            Array.ForEach(Repository.Rows(Trap("expected.csv")), row => data.Add(row["command"], row.Number("samples"), row.Number("dt_s"), row.Number("pga_m_s2")));
            return data;
        }
    }

    public void Dispose() => scratch.Dispose();

    internal static string Trap(string name) => Path.Combine(Repository.Root, "tests", "faults", "records", name);

    [Theory]
    [MemberData(nameof(Readable))]
    public void Each_file_gives_its_count_step_and_peak(string command, double samples, double step, double peak)
    {
        var channels = Run(command + " --periods 1 --json").Json["channels"]!.AsArray();
        Assert.All(channels, channel => Assert.Equal((samples, step), ((int)channel!["samples"]!, (double)channel["dt_s"]!)));
        Near.Equal(peak, channels.Max(channel => (double)channel!["pga_m_s2"]!), command.Contains("--low-cut", StringComparison.Ordinal) ? 0.01 : 1e-6);
    }

    [Theory]
    [InlineData("record spectrum_as_record.csv", "spectrum_as_record.csv:1:", "response spectrum")]
    [InlineData("record rate_contradicted.txt --dt 0.01", "rate_contradicted.txt:2:", "200 Hz")]
    [InlineData("record cosmos_null_sample.v2c", "cosmos_null_sample.v2c:52:", "sample 31 is -999, which line 13")]
    [InlineData("record csmip_volume3.v3", "csmip_volume3.v3:1:", "Volume 3")]
    [InlineData("record smc_code0.smc", "smc_code0.smc:1:", "--unit")]
    [InlineData("record binary.sac", "SAC", "ObsPy")]
    public void Each_refusal_names_the_true_cause(string command, string place, string cause)
    {
        var reply = Run(command);
        reply.AssertRefused(place, cause);
        Assert.DoesNotContain("warning", reply.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("000001D ABC  \0\0", "miniSEED")]
    [InlineData("MS\u0003\0", "miniSEED")]
    [InlineData("\u0089HDF\r\n", "HDF5")]
    [InlineData("MATLAB 5.0 MAT-file", "MATLAB")]
    [InlineData("PK\u0003\u0004 cut", "cut off")]
    [InlineData("<!DOCTYPE html>\n<p>Log in</p>\n", "HTML")]
    [InlineData("\u0001\0\0\u00FE\u00FF\u0002\0\0\0\u0003", "binary format")]
    public void A_format_that_is_not_read_is_refused_by_its_name(string start, string name) =>
        Scratch.Seismic("record", scratch.Write("record", Encoding.Latin1.GetBytes(start))).AssertRefused(name);

    [Fact]
    public void SAC_as_text_is_not_taken_for_columns() => Scratch.Seismic(
        "record", scratch.Write("record", string.Concat(Enumerable.Repeat("0.01 -12345.00 -12345.00 1.0 2.0\n", 30))), "--unit", "g", "--dt", "0.01").AssertRefused("alphanumeric SAC");

    [Theory]
    [InlineData("unam_asa.191")]
    [InlineData("cwb.dat")]
    public void Three_channels_go_to_their_axes(string name)
    {
        var channels = RecordFile.Read(Trap(name));
        Assert.Equal([0.5, 2, 1], channels.Select(channel => channel.Accelerogram.Peak));
        Assert.Equal(0.5, MotionFiles.Whole(channels, new(name)).Z!.Peak);
    }

    [Fact]
    public void An_SMC_file_with_no_rate_holds_times_and_samples()
    {
        string header = File.ReadAllText(Trap("smc_code0.smc")).With("1.0000000E+02", "1.7000000E+38").With("        40", "        10").Split('|')[0];
        var channel = RecordFile.Parse(header + "0.0 1.0 0.01 -250.0 0.01 -300.0 0.04 2.0 0.05 0.0\n", new("record"), new() { Unit = "gal" })[0];
        Assert.Equal((5, 0.01, 3), (channel.UnevenSamples, channel.Accelerogram.Step, channel.Accelerogram.Peak));
    }

    /// <summary>The values are those that the headers state, or that were parsed apart from this program.</summary>
    [SharedFact]
    public void Every_real_file_gives_its_count_step_and_peak()
    {
        (string Name, int Channels, int Samples, double Step, double Peak)[] files =
        [
            ("Loma_Prieta.dat", 1, 4001, 0.01, 3.603), ("ACAC8903.101", 3, 2456, 0.01, 0.0528), ("16840_H1.cor.acc", 1, 12400, 0.005, 0.010022),
            ("Cosmos12TimeSeriesTest.v1", 1, 7000, 0.01, 1.6196), ("5526-1.V1", 3, 9472, 0.005, 0.05801), ("cuya0911131.v1", 3, 5652, 0.005, 1.2935),
            ("2-ECU.dat", 3, 6000, 0.02, 0.01196), ("A-CAT090.AT2.smc", 1, 1646, 0.02, 0.41355), ("ua0001.dat", 1, 12000, 0.005, 10.0535),
            ("017m30bt.s0a", 1, 1887, 0.02, 2.423945), ("CHB0021412312349.EW", 1, 6800, 0.01, 0.06847),
        ];
        Assert.All(files, file =>
        {
            var channels = RecordFile.Read(Path.Combine(Real, file.Name));
            Assert.Equal((file.Channels, file.Samples, file.Step), (channels.Count, channels[0].Accelerogram.Samples.Count, channels[0].Accelerogram.Step));
            Near.Equal(file.Peak, channels[0].Accelerogram.Peak, 1e-4);
            Assert.True(channels.Count == 1 || MotionFiles.Whole(channels, new(file.Name)).Z is not null);
        });
        Scratch.Seismic("record", Path.Combine(Real, "CE89146.V3")).AssertRefused("Volume 3");
        Scratch.Seismic("record", Path.Combine(Real, "accelerogram_rs.csv")).AssertRefused("response spectrum");
    }

    [SharedFact]
    public void Three_real_files_of_K_NET_make_one_motion()
    {
        var motion = Assert.Single(RecordFolder.Read(Path.Combine(Real, "CHB*"), new(), new Place("records").Refuse)).Motion;
        Assert.Equal([0.06847, 0.03868, 0.07859], motion.Components.Take(3).Select(record => Math.Round(record!.Peak, 5)));
    }

    private static Reply Run(string command) => Scratch.Seismic([.. Shell.Words(command).Select((word, i) => i == 1 ? Trap(word) : word)]);
}
