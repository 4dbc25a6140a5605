using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Cli;

public sealed class RecordCommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string sweep;

    public RecordCommandTests() => sweep = scratch.Write("sweep.csv", MotionCsv.Write(Sweep.Motion));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_reports_each_channel_at_the_periods_and_damping_asked_for()
    {
        var channel = Scratch.Seismic("record", sweep, "--periods", "0.2,1", "--damping", "2 %", "--ductility", "3", "--json").Json["channels"]![1]!;
        var record = Sweep.Motion.Y!;
        Assert.Equal(("y", 2001, 0.01, record.Peak), ((string)channel["name"]!, (int)channel["samples"]!, (double)channel["dt_s"]!, (double)channel["pga_m_s2"]!));
        Assert.Equal([record.PseudoAcceleration(0.2, 0.02), record.PseudoAcceleration(1, 0.02)], channel["sa_m_s2"]!.AsArray().Select(value => (double)value!));
        Assert.Equal(record.YieldAcceleration(1, 3, 0.02), (double)channel["constant_ductility"]![0]!["yield_m_s2"]![1]!);
        Assert.Contains("Sa(1 s, 5 %)", Scratch.Seismic("record", sweep).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_export_holds_the_record_and_its_own_spectrum_serves_as_a_target()
    {
        var files = Scratch.Seismic("record", sweep, "--channel", "x", "--out", scratch["out"], "--export", "csv,at2,opensees,ls-dyna,lira", "--json").Json["files"]!.AsArray();
        Assert.Equal(files.Select(file => (string)file!).Order(), Directory.GetFiles(scratch["out"]).Select(Path.GetFileName).Order());
        var record = Sweep.Motion.X!;
        foreach (string name in (string[])[".csv", ".AT2", ".dat", "-lira.txt", ".k"])
        {
            string path = scratch[$"out/sweep-csv-1{name}"];
            var samples = name == ".k" ? File.ReadAllLines(path)[6..^1].Select(line => Numbers.Parse(line.AsSpan(20, 20))!.Value)
                : RecordFile.Read(path, name is ".csv" or ".AT2" ? null : new() { Unit = "m/s2", Step = 0.01 })[0].Accelerogram.Samples;
            Assert.Equal(record.Samples, samples, (a, b) => Math.Abs(a - b) < 1e-6);
        }

        Assert.Contains("timeSeries Path 1 -dt 0.01 -filePath [file join [file dirname [info script]] {sweep-csv-1.dat}]", File.ReadAllText(scratch["out/sweep-csv-1.tcl"]), StringComparison.Ordinal);
        var matched = Scratch.Seismic("record", sweep, "--channel", "1", "--match", scratch["out/sweep-csv-1-spectrum.csv"], "--json").Json["channels"]![0]!;
        Near.Equal(new RecordMeasures(record).PeakVelocity, (double)matched["pgv_m_s"]!, 0.05);
    }

    [Theory]
    [InlineData("--damping", "5", "from 0 to 0.9")]
    [InlineData("--periods", "0.2,x", "a time")]
    [InlineData("--high-cut", "80", "to 50 Hz")]
    [InlineData("--resample", "100", "--resample")]
    [InlineData("--channel", "z", "\"x\", \"y\"")]
    [InlineData("--export", "at3", "did you mean \"at2\"")]
    [InlineData("--export", "at2", "--out")]
    [InlineData("--peak", "4", "--match")]
    public void A_slip_in_an_option_is_refused(string option, string value, string cause) => Scratch.Seismic("record", sweep, option, value).AssertRefused(cause);

    [Fact]
    public void A_still_record_of_two_samples_goes_through_every_step() => Assert.Equal(0, (double)Scratch.Seismic(
        "record", scratch.Write("still", "t,a_g\n0,0\n0.01,0\n"), "--baseline", "--low-cut", "1", "--ductility", "2", "--out", scratch["out"], "--json").Json["channels"]![0]!["pga_m_s2"]!);
}
