using System.Globalization;
using System.Text;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>The readers on the small records of tests/records, and on real files where they are at hand.</summary>
public sealed class RecordFormatTests : IDisposable
{
    private static readonly double[] Samples = [0, 0.125, -2.50125, 1.255, 1.0025, -0.3, 0.42, -0.08125, 0.03, 0.025, 0.025, 0];

    private static readonly string Real = Path.Combine(Repository.Shared, "records", "formats");

    private readonly Scratch scratch = new();

    public static TheoryData<string> Names => [.. Directory.GetFiles(Fixture("")).Select(path => Path.GetFileName(path)).Where(name => name != "README.md").Order()];

    public void Dispose() => scratch.Dispose();

    internal static string Fixture(string name) => Path.Combine(Repository.Root, "tests", "records", name);

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_format_gives_the_same_samples_however_it_is_saved_again(string name)
    {
        string text = File.ReadAllText(Fixture(name));
        string Lines(Func<string, string> change) => string.Concat(text.TrimEnd().Split('\n').Select(line => change(line) + "\r\n"));
        byte[][] forms =
        [
            Encoding.UTF8.GetBytes(text),
            Encoding.UTF8.GetBytes(text.TrimEnd()),
            Encoding.UTF8.GetBytes("\uFEFF" + Lines(line => line + "  ")),
            Encoding.Unicode.GetBytes("\uFEFF" + Lines(line => line.TrimStart())),
            Encoding.UTF8.GetBytes("\n" + Lines(line => line + "\r\n")),
            CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Lines(line => line)),
        ];
        Assert.All(forms, form =>
        {
            var record = RecordFile.Read(scratch.Write("record", form))[0].Accelerogram;
            Assert.Equal(0.01, record.Step);
            Assert.Equal(Samples, record.Samples, (a, b) => Math.Abs(a - b) < 1e-6);
        });
    }

    [Theory]
    [InlineData("csmip.txt", 1, 0.5)]
    [InlineData("geonet.txt", 1, 0.5)]
    [InlineData("afad.txt", 0.5, 1)]
    [InlineData("unam.txt", 0.5, 1)]
    [InlineData("cwb.txt", 0.5, 1)]
    public void The_channels_of_a_file_go_to_their_axes_whatever_their_order(string name, double x, double y)
    {
        string path = Fixture(name);
        Assert.All([MotionFiles.Read([path, path, path], new()), MotionFiles.Whole(RecordFile.Read(path), new(path))], motion =>
            Assert.Equal([x, y, 0.25], motion.Components.Take(3).Select(record => Math.Round(record!.Peak / 2.50125, 4))));
        Assert.Equal(RecordFile.Read(path)[1].Accelerogram.Peak, RecordFile.ReadMotion(path + "#2", null).X!.Peak);
    }

    [Theory]
    [InlineData("peer-old.txt", "12    0.01", "1000000000    0.01")]
    [InlineData("esm.txt", "NDATA: 12", "NDATA: 1000000000")]
    [InlineData("afad.txt", ": 12", ": 1000000000")]
    [InlineData("knet.txt", "0.12", "10000000")]
    [InlineData("csmip.txt", "12 points of accel", "1000000000 points of accel")]
    [InlineData("cosmos.txt", "12 acceleration", "1000000000 acceleration")]
    [InlineData("smc.txt", "        12", "1000000000")]
    [InlineData("geonet.txt", "       0      12", "       0 1000000000")]
    [InlineData("volume1.txt", "12 Accelerogram", "1000000000 Accelerogram")]
    [InlineData("renadic.txt", "=     12", "= 1000000000")]
    [InlineData("bhrc.txt", "=     12", "= 1000000000")]
    [InlineData("unam.txt", "/12/12/12", "/1000000000/12/12")]
    [InlineData("itaca.txt", ": 12", ": 1000000000")]
    [InlineData("csmnc.txt", ":     12", ": 1000000000")]
    [InlineData("cwb.txt", "(sec): 0.12", "(sec): 10000000")]
    [InlineData("tspair.txt", "12 samples", "1000000000 samples")]
    [InlineData("rows.txt", "dt =", "NPTS = 1000000000\ndt =")]
    public void A_header_that_claims_a_billion_samples_is_refused_without_allocating_them(string name, string old, string claim)
    {
        string path = scratch.Write("record", File.ReadAllText(Fixture(name)).With(old, claim));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains("promises 1000000000 samples and the file has", Assert.Throws<InputException>(() => RecordFile.Read(path)).Cause, StringComparison.Ordinal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5 << 20);
    }

    [Theory]
    [InlineData("peer-new.txt", "ACCELERATION TIME SERIES IN UNITS OF G", "VELOCITY TIME SERIES")]
    [InlineData("esm.txt", "TYPE: ACCELERATION", "TYPE: DISPLACEMENT")]
    [InlineData("esm.txt", "TYPE: ACCELERATION", "TYPE: ACCELERATION RESPONSE SPECTRUM")]
    [InlineData("esm.txt", "UNITS: cm/s^2", "UNITS: cm/s")]
    [InlineData("cosmos.txt", "Corrected acceleration", "Velocity data         ")]
    [InlineData("smc.txt", "2 CORRECTED ACCELEROGRAM", "3 VELOCITY")]
    [InlineData("itaca.txt", "Acceleration time series in m/s/s", "Velocity time series in m/s")]
    [InlineData("csmnc.txt", "UNCORRECTED ACCELERATION", "VELOCITY")]
    [InlineData("tspair.txt", "M/S**2", "M/S")]
    [InlineData("columns.csv", "x_cm_s2,y_cm_s2", "x_cm,y_cm")]
    [InlineData("columns.csv", "time_s", "period_s")]
    [InlineData("rows.txt", "Запись, см/с2", "Скорость грунта")]
    public void A_file_of_another_quantity_is_refused(string name, string old, string other) =>
        Scratch.Seismic("record", scratch.Write("record", File.ReadAllText(Fixture(name)).With(old, other)), "--unit", "cm/s2").AssertRefused(", not ");

    [Theory]
    [MemberData(nameof(Names))]
    public void Cut_and_mutated_files_give_results_or_refusals(string name)
    {
        string text = File.ReadAllText(Fixture(name));
        string[] insertions = ["", "-", ".", ",", ";", "\t", " ", "\n", "\"", "#", "E", "0", "9", "99999999999", "1e308", "-1e308", "1e-320", "NaN", "(", ":", "я", "٣", "|"];
        var random = new Random(4);
        string Mutated(string before)
        {
            int at = random.Next(before.Length), span = Math.Min(random.Next(4) == 0 ? random.Next(80) : random.Next(3), before.Length - at);
            return before.Remove(at, span).Insert(at, random.Next(8) == 0 ? string.Concat(Enumerable.Repeat(before.Substring(at, span), 2)) : insertions[random.Next(insertions.Length)]);
        }

        int rounds = int.Parse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "600", CultureInfo.InvariantCulture), refused = 0;
        for (int round = 0; round < rounds; round++)
        {
            string damaged = round % 3 == 0 ? text[..random.Next(1, text.Length)] : Enumerable.Range(0, random.Next(1, 5)).Aggregate(text, (sum, _) => sum.Length > 0 ? Mutated(sum) : sum);
            var error = Record.Exception(() => RecordFile.Parse(damaged, new("record"), round % 2 == 0 ? new() : new() { Unit = "cm/s2", Step = 0.01 }));
            Assert.True(error is null or InputException { Place.Line: > 0 }, $"{error}\n{damaged}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, rounds / 10, rounds - 1);
    }

    [Fact]
    public void A_file_cut_inside_its_last_number_is_refused() =>
        Scratch.Seismic("record", scratch.Write("record", File.ReadAllText(Fixture("peer-new.txt")).With("0.0000000E+00\n", "4.751"))).AssertRefused("cut off");

    [SharedFact]
    public void Every_real_file_gives_its_count_step_and_peak() => Assert.All(Repository.Rows(Path.Combine(Real, "expected.csv")).Where(row => row["npts"] != "").GroupBy(row => row["path"]), file =>
    {
        string[] options = !file.Key.StartsWith("text/", StringComparison.Ordinal) ? []
            : ["--unit", file.Key.Contains("test_motion", StringComparison.Ordinal) ? "m/s2" : "g", .. file.Key.Contains("tabas", StringComparison.Ordinal) ? ["--dt", "0.02"] : Array.Empty<string>()];
        var channels = Scratch.Seismic(["record", Path.Combine(Real, file.Key), "--periods", "1", "--json", .. options]).Json["channels"]!.AsArray();
        Assert.Equal(file.Select(row => row["channel"]), channels.Select(channel => (string)channel!["name"]!));
        foreach (var (row, channel) in file.Zip(channels))
        {
            Assert.Equal(row.Number("npts"), (int)channel!["samples"]!);
            Assert.True(row["dt_s"] == "" ? (bool)channel["uneven"]! : row.Number("dt_s") == (double)channel["dt_s"]!);
            Near.Equal(row.Number("pga_m_s2"), (double)channel["pga_m_s2"]!, 1e-6);
        }
    });

    [SharedFact]
    public void The_real_cut_off_files_are_refused_with_both_counts()
    {
        Scratch.Seismic("record", Path.Combine(Real, "damaged", "HEC000_truncated.AT2")).AssertRefused("4531", "1621");
        Scratch.Seismic("record", Path.Combine(Real, "damaged", "HEC090_truncated.AT2")).AssertRefused("4531", "275");
    }
}
