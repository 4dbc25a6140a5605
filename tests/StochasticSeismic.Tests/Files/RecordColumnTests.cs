using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>Counters, times, spectra and bare sizes are told from samples.</summary>
public class RecordColumnTests
{
    private static readonly double[] Samples = [.. Enumerable.Range(0, 58).Select(i => Math.Round(2 * Math.Sin(0.35 * i) * Math.Sin(Math.PI * i / 58), 4))];

    private static readonly RecordOptions Given = new() { Unit = "m/s2", Step = 0.005 };

    private readonly List<string> warnings = [];

    /// <summary>A line's samples stand for {s}, the number of its first for {i}, its own number for {n}, and its time in s and ms for {t} and {ms}.</summary>
    [Theory]
    [InlineData("", "{i} {s}", 1)]
    [InlineData("Sample no,a\n", "{i},{s}", 1)]
    [InlineData("Отсчёт;Ускорение\n", "{i};{s}", 1)]
    [InlineData("t,a\n", "{i},{s}", 1)]
    [InlineData("", "{s} {i}", 1)]
    [InlineData("", "{s} {t}", 1)]
    [InlineData("", "{ms} {s}", 1)]
    [InlineData("", "{i} {t} {s}", 1)]
    [InlineData("", "{i} {s}", 5)]
    [InlineData("", "{i} {s}", 8)]
    [InlineData("", "{n} {s}", 6)]
    [InlineData("", "{s} {n}", 8)]
    [InlineData("", "{s} {n}", 5)]
    [InlineData("", "{t} {s}", 5)]
    [InlineData("0.005\n", "{s}", 1)]
    [InlineData("0.005\n", "{s}", 5)]
    [InlineData("5\n", "{s}", 1)]
    [InlineData("200\n", "{s}", 1)]
    [InlineData("0.005 58\n", "{s}", 1)]
    [InlineData("0.005\n58\n", "{s}", 1)]
    [InlineData("58\n", "{t} {s}", 1)]
    [InlineData("0.005\n", "{t} {s}", 1)]
    public void Numbers_that_are_not_samples_are_left_out(string top, string line, int width)
    {
        string text = top + Lines(line, width);
        foreach (var options in (RecordOptions[])[Given, Given with { Layout = TextLayout.Rows }])
        {
            var record = Assert.Single(Read(text, options)).Accelerogram;
            Assert.Equal(Samples, record.Samples);
            Assert.Equal(0.005, record.Step);
        }
    }

    [Theory]
    [InlineData("Time (milliseconds),a (m/s2)\n")]
    [InlineData("Время, мсек;a, м/с2\n", ';')]
    [InlineData("t[ms] a[m/s2]\n", '\t')]
    [InlineData("Time in ms, acceleration in m/s2\n", ' ')]
    [InlineData("Units: ms, m/s2\n", ' ')]
    [InlineData("dt = 5 ms\nUnits: m/s2\n")]
    public void Times_in_milliseconds_are_known_by_their_heading_or_a_title(string top, char separator = ',') =>
        Assert.Equal(0.005, Assert.Single(Read(top + Lines($"{{ms}}{separator}{{s}}", 1), new())).Accelerogram.Step);

    [Theory]
    [InlineData("", "{ms} {s}", "--dt")]
    [InlineData("", "{i} {s}", "--dt")]
    [InlineData("t (min),a\n", "{t},{s}", "--dt")]
    [InlineData("dt = 0.005\n", "{t}", "times or row numbers")]
    [InlineData("dt = 0.005\n4000\n", "{s}", "promises 4000")]
    public void What_cannot_be_told_is_refused(string top, string line, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(top + Lines(line, 1), new() { Unit = "g" })).Cause, StringComparison.Ordinal);

    [Theory]
    [InlineData("{i} {s}", 1)]
    [InlineData("{i} {s}", 5)]
    [InlineData("{s} {n}", 5)]
    public void A_gap_in_the_numbering_is_refused(string line, int width)
    {
        string text = string.Join('\n', Lines(line, width).Split('\n').Where((_, i) => i != 4));
        var refusal = Assert.Throws<InputException>(() => Read(text, Given));
        Assert.Equal(5, refusal.Place.Line);
        Assert.Contains("missing", refusal.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Period (s),Acceleration (g)\n")]
    [InlineData("T,Sa\n")]
    [InlineData("Tn (s),A (g)\n")]
    [InlineData("f (Hz),a (g)\n")]
    [InlineData("T (s),Se (m/s2)\n")]
    [InlineData("T,Spectral acceleration\n")]
    [InlineData("T (с),β\n")]
    [InlineData("Период,Ускорение\n")]
    [InlineData("Спектр ответа при затухании 5 %\n")]
    [InlineData("T (s),a (g)\n")]
    [InlineData("")]
    public void A_spectrum_is_refused_by_its_headings_its_title_or_its_shape(string top)
    {
        string rows = string.Concat(Enumerable.Range(0, 60).Select(i => Invariant($"{i * 0.05:F2},{Math.Min(Math.Min(1 + 0.75 * i, 2.5), 20.0 / i):F3}\n")));
        Assert.Contains("response spectrum", Assert.Throws<InputException>(() => Read(top + rows, new() { Unit = "g" })).Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void A_pulse_that_never_falls_below_zero_is_a_record() => Near.Equal(
        1, Read("t,a_m_s2\n" + string.Concat(Enumerable.Range(0, 21).Select(i => Invariant($"{i * 0.01:F2},{Math.Sin(Math.PI * i / 20):F4}\n"))), new())[0].Accelerogram.Peak, 0);

    [Fact]
    public void A_mark_for_a_lost_sample_draws_a_warning()
    {
        Read(Lines("{s}", 1) + "-999\n0.1\n", Given with { Unit = "gal" });
        Assert.Contains("sample 59 is -999", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0\t0.5\n0.01\t-1,250.5\n0.02\t3\n", 1250.5)]
    [InlineData("0;0,5\n0,01;-1.250,5\n0,02;3\n", 1250.5)]
    [InlineData("0;0,5\n0,01;-1 250,5\n0,02;3\n", 1250.5)]
    [InlineData("0,5\n0.01,\"-1,250\"\n0.02,3\n", 1250)]
    [InlineData("0;0,5\n0,01;-1,250\n0,02;1\n", 1.25)]
    public void Thousands_are_read_where_they_are_sure(string rows, double peak) => Near.Equal(peak / 1000, Read(rows, new() { Unit = "mm/s2" })[0].Accelerogram.Peak, 1e-12);

    [Theory]
    [InlineData("Vertical acceleration (g)")]
    [InlineData("Acc-Z (g)")]
    [InlineData("Z acc [g]")]
    [InlineData("acc_UD_g")]
    [InlineData("U (g)")]
    [InlineData("Вертикальное ускорение (g)")]
    public void A_vertical_column_goes_to_z_wherever_it_stands(string heading)
    {
        var motion = MotionFiles.Whole(Read($"t,{heading},L (g),T (g)\n0,1,2,3\n0.01,0,0,0\n", new()), new("record"));
        Assert.Equal([2, 3, 1], motion.Components.Take(3).Select(record => Math.Round(record!.Peak / 9.80665, 9)));
    }

    private static string Lines(string line, int width) => string.Concat(Samples.Chunk(width).Select((samples, n) => line
        .Replace("{s}", string.Join(' ', samples.Select(sample => Invariant($"{sample:F4}"))), StringComparison.Ordinal)
        .Replace("{i}", Invariant($"{n * width + 1}"), StringComparison.Ordinal)
        .Replace("{n}", Invariant($"{n + 1}"), StringComparison.Ordinal)
        .Replace("{t}", Invariant($"{n * width * 0.005:F3}"), StringComparison.Ordinal)
        .Replace("{ms}", Invariant($"{n * width * 5}"), StringComparison.Ordinal) + "\n"));

    private IReadOnlyList<RecordChannel> Read(string text, RecordOptions options) => RecordFile.Parse(text, new("record"), options with { Warn = warnings.Add });
}
