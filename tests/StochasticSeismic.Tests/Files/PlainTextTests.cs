using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

public class PlainTextTests
{
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("a_g,t\n0.1,0\n-0.2,0.02\n-0.05,0.04\n0,0.06\n")]
    [InlineData("t,a_g,note\n0,0.1,first one\n0.02,-0.2,\n0.04,-0.05,\n0.06,0,end\n")]
    [InlineData("station;t;a_g\nA 1;0;0,1\nA 1;0,02;-0,2\nA 1;0,04;-0,05\nA 1;0,06;0\n")]
    [InlineData("time,acc\nms,g\n0,0.1\n20,-0.2\n40,-0.05\n60,0\n")]
    [InlineData(",t,,a_g\n,0,,0.1\n,0.02,,-0.2\n,0.04,,-0.05\n,0.06,,0\n")]
    [InlineData("№;Время, с;Ускорение, g\n1;0;0,1\n2;0,02;-0,2\n3;0,04;-0,05\n4;0,06;0\nИтого;;-0,15\n")]
    [InlineData("El Centro 1940\nTime (s)  Acc X (g)\n0 1.0D-01\n0.02-2.0D-01\n0.04-5.0D-02\n0.06 0.1234-101\n")]
    [InlineData("# Time [sec] Acceleration [g]\n0 0.1\n0.02 -0.2\n# a remark\n0.04 -0.05\n0.06 0\nEnd\n")]
    [InlineData("t,acc_g,vel_cm_s,disp_cm\n0,0.1,1,2\n0.02,-0.2,1,2\n0.04,-0.05,1,2\n0.06,0,1,2\n")]
    [InlineData("PGA = 196 (cm/s2)\nUnits: g\ndt = 20 ms\n0,1\n-0,2\n-0,05\n0\n")]
    [InlineData("# NPTS=4, DT=0.02\ntime_s,acc_g\n0,0.1\n0.02,-0.2\n0.04,-0.05\n0.06,0\n")]
    [InlineData("Record 7, in g\n4 0.02\n0.1\n-0.2\n-0.05\n0\n")]
    [InlineData("Ускорения в долях g, шаг 0,02 с\nчисло точек 4\n0.1, -0.2, -0.05,\n0\n")]
    [InlineData("in g\n4\n0.02\n0.1\n-0.2\n-0.05\n0\n")]
    [InlineData("Time S,X Cm S2\n0,98.0665\n0.02,-196.133\n0.04,-49.03325\n0.06,0\n")]
    [InlineData("1989\nt;a_g\n0;0.1\n0.02;-0.2\n0.04;-0.05\n0.06;0\n")]
    [InlineData("UNITS OF G;;\nNPTS=4, DT=,0200 SEC;;\n,1E+00;-,2E+00;-,5E-01\n0;;\n")]
    [InlineData("\"A, B\",,\nUNITS,OF,G\nNPTS=4, DT= .0200 SEC,\n.1,-.2,-.05\n0,,\n")]
    [InlineData("in g\n0 0.1 0.02 -0.2\n0.04 -0.05 0.06 0\n")]
    public void The_same_record_reads_alike_in_every_form(string text)
    {
        var record = Assert.Single(Read(text)).Accelerogram;
        Assert.Equal(0.02, record.Step);
        Assert.Equal([0.1, -0.2, -0.05, 0], record.Samples.Select(sample => Math.Round(sample / 9.80665, 12)));
    }

    [Theory]
    [InlineData("1.5057E+0-2.2223E+0", "1.5057E+0 -2.2223E+0")]
    [InlineData("1.23456112.345678-12.345678", "1.234561 12.345678 -12.345678")]
    [InlineData("1.2.3 2020-01-02", "1.2.3 2020-01-02")]
    public void Numbers_that_run_together_are_parted_and_nothing_else_is(string line, string words) => Assert.Equal(words.Split(' '), NumberLine.Words(line));

    [Fact]
    public void Uneven_steps_keep_every_point_and_draw_a_warning()
    {
        var channel = Assert.Single(Read("t,a_m_s2\n0,0\n0.012,3\n0.05,-1\n0.052,2\n0.1,0\n"));
        Assert.Equal((5, 0.002), (channel.UnevenSamples, channel.Accelerogram.Step));
        Assert.Equal([3, 1, -1, 2], ((double[])[0.012, 0.031, 0.05, 0.052]).Select(time => Math.Round(channel.Accelerogram.AccelerationAt(time), 9)));
        Assert.Contains("uneven", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Times_rounded_for_printing_are_even()
    {
        var channel = Assert.Single(Read("t,a_g\n" + string.Concat(Enumerable.Range(0, 257).Select(i => Invariant($"{i / 256.0:F3},{i % 2}\n")))));
        Assert.Equal((null, 1 / 256.0), (channel.UnevenSamples, channel.Accelerogram.Step));
    }

    [Fact]
    public void One_component_may_end_before_the_other() =>
        Assert.Equal([2, 4], Read("t;x_g;y_g\n0;1;1\n0,01;2;2\n0,02;;1\n0,03;;0\n").Select(channel => channel.Accelerogram.Samples.Count));

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(8)]
    public void Bare_numbers_are_told_to_run_along_rows_or_down_columns_and_the_choice_is_stated(int width)
    {
        Accelerogram[] parts = [.. new BolotinProcess { DominantFrequency = 4, Peak = 1, Envelope = Envelope.Ohsaki(4) }.Components(new SeededRandom(width)).Take(width)];
        static string Text(IEnumerable<IEnumerable<double>> rows) => string.Concat(rows.Select(row => string.Join(' ', row.Select(value => Numbers.Exact(value))) + "\n"));
        var options = new RecordOptions { Unit = "m/s2", Step = 0.01, Warn = warnings.Add };
        string columns = Text(parts[0].Samples.Select((_, i) => parts.Select(part => part.Samples[i])));
        Assert.Equal(parts[0].Samples, Assert.Single(RecordFile.Parse(Text(parts[0].Samples.Chunk(width)), new("record"), options)).Accelerogram.Samples);
        Assert.All(warnings, warning => Assert.Contains("--layout", warning, StringComparison.Ordinal));
        Assert.Equal(parts[^1].Samples, RecordFile.Parse(columns, new("record"), options)[^1].Accelerogram.Samples);
        Assert.Single(RecordFile.Parse(columns, new("record"), options with { Layout = TextLayout.Rows }));
    }

    private IReadOnlyList<RecordChannel> Read(string text) => RecordFile.Parse(text, new("record"), new() { Warn = warnings.Add });
}
