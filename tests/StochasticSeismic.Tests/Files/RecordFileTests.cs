using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

public sealed class RecordFileTests : IDisposable
{
    private const string Peer = "A TEST\nNOWHERE, 000\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=    4, DT=   .0200 SEC,\n  .1000000E+00 -.2000000E+00-.5000000E-01\n  .0000000E+00\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Peer)]
    [InlineData("A TEST\r\r\nNOWHERE\r\r\nACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz\r\r\n4  0.0200  NPTS, DT\r\r\n0.1 -0.2 -0.05 0 0\r\r\n")]
    [InlineData("time_s,acc_g\n0,0.1\n0.02,-0.2\n0.04,-0.05\n0.06,0\n")]
    [InlineData("Запись 1;;\n\nВремя, с;Ускорение, g;\n0;0,1;\n0,02;-0,2;\n;;\n0,04;-0,05;\n0,06;0;\n")]
    [InlineData("t (ms)\ta (cm/s2)\n0\t98.0665\n20\t-196.133\n40\t-49.03325\n60\t0")]
    [InlineData("\"t\",\"a [g]\"\n\"0\",\"0,1\"\n\"0,02\",\"-0,2\"\n\"0,04\",\"-0,05\"\n\"0,06\",\"0\"\n")]
    [InlineData("t, x_g\n0, 0.1\n0.02, -0.2\n0.04, -0.05\n0.06, 0\n")]
    public void The_same_record_reads_alike_in_every_form(string text)
    {
        var record = Assert.Single(RecordFile.Read(scratch.Write("record", text))).Accelerogram;
        Assert.Equal(0.02, record.Step);
        Assert.Equal([0.1, -0.2, -0.05, 0], record.Samples.Select(sample => Math.Round(sample / 9.80665, 12)));
    }

    [Theory]
    [InlineData("NPTS=    4", "NPTS=    9", 4, "promises 9 samples and the file has 4")]
    [InlineData("NPTS=    4", "NPTS= 1000000000", 4, "promises 1000000000")]
    [InlineData("ACCELERATION TIME SERIES IN UNITS OF G", "VELOCITY TIME SERIES IN UNITS OF CM/S", 3, "not acceleration")]
    [InlineData("ACCELERATION TIME SERIES IN UNITS OF G", "DISPLACEMENT TIME SERIES IN UNITS OF CM", 3, "not acceleration")]
    [InlineData(" IN UNITS OF G", "", 4, "--unit")]
    [InlineData(".0000000E+00", "NaN", 6, "not a finite number")]
    [InlineData(".0200", "0.0", 4, "the step is 0")]
    public void A_damaged_or_wrong_PEER_file_is_refused(string old, string slip, int line, string cause) => AssertRefused(Peer.With(old, slip), line, cause);

    [Theory]
    [InlineData("0,0.1\n0.02,0.2\n", 1, "--unit")]
    [InlineData("a_g\n0.1\n0.2\n", 1, "--dt")]
    [InlineData("t,v_cm_s\n0,1\n0.02,2\n", 1, "velocity")]
    [InlineData("t,a_g\n0,0.1\n0.02,oops\n0.04,0\n", 3, "\"oops\" is not a finite number")]
    [InlineData("a_g\nNaN\n0.1\n0.2\n", 2, "\"NaN\" is not a finite number")]
    [InlineData("t,a_g\n0,0.1\n0.02\n0.04,0\n", 3, "column 2 is empty")]
    [InlineData("t,a_g\n0,0.1\n0.02,0\n0.04,0\n0.02,0\n", 5, "the time 0.02 follows 0.04")]
    [InlineData("t,a_g\noops,0.1\n0.02,0.2\n0.04,0\n", 2, "\"oops\" is not a finite number")]
    [InlineData("t,a_g\n0,oops\n0.02,0.2\n0.04,0\n", 2, "\"oops\" is not a finite number")]
    [InlineData("t,a_g\n0,0.1\n0.02,0,2\n0.04,0\n", 3, "this row has 3 values")]
    [InlineData("t,a_g\n0,0.1\n0.02,0.2\n0.04,#N/A\n", 4, "is not a finite number")]
    [InlineData("t,x_g,y_g\n0,1,1 g\n0.02,2,2 g\n", 2, "\"1 g\" is not a finite number")]
    [InlineData("t,a (g x 1000)\n0,1\n0.02,2\n", 1, "--unit")]
    [InlineData("t,a_g\n0,\n0.02,\n", 1, "no column of accelerations")]
    [InlineData("in g\n5 0.02\n0.1\n0.2\n", 2, "promises 5 samples and the file has 2")]
    public void A_doubtful_table_is_refused(string text, int line, string cause) => AssertRefused(text, line, cause);

    [Fact]
    public void An_option_that_contradicts_the_file_is_refused() =>
        Assert.Contains("contradicts", Assert.Throws<InputException>(() => RecordFile.Read(scratch.Write("record", Peer), new() { Unit = "m/s2" })).Cause, StringComparison.Ordinal);

    [Fact]
    public void An_all_zero_record_draws_a_warning()
    {
        var warnings = new List<string>();
        RecordFile.Read(scratch.Write("record", "t,a_g\n0,0\n0.01,0\n"), new() { Warn = warnings.Add });
        Assert.Contains("every sample is zero", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_motion_exported_and_read_again_keeps_every_bit()
    {
        string path = scratch.Write("sweep.csv", MotionCsv.Write(Sweep.Motion));
        var read = RecordFile.ReadMotion(path, path);
        Assert.Equal(Sweep.Motion.X!.Samples, read.X!.Samples);
        Assert.Equal(Sweep.Motion.Y!.Samples, read.Y!.Samples);
        Assert.Equal(0.01, read.Y.Step);
    }

    [SharedFact]
    public void The_far_field_pairs_have_their_counts_steps_and_peaks() => Assert.All(FarField.Rows, row =>
    {
        var pair = FarField.Pair(row["id"]);
        Assert.Equal((row.Number("npts_x"), row.Number("npts_y"), row.Number("dt_s")), (pair.X!.Samples.Count, pair.Y!.Samples.Count, pair.X.Step));
        Near.Equal(row.Number("pga_x_g") * 9.80665, pair.X.Peak, 1e-5);
        Near.Equal(row.Number("pga_y_g") * 9.80665, pair.Y.Peak, 1e-5);
    });

    private void AssertRefused(string text, int line, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => RecordFile.Read(scratch.Write("record", text)));
        Assert.Contains(cause, refusal.Cause, StringComparison.Ordinal);
        Assert.Equal(line, refusal.Place.Line);
    }
}
