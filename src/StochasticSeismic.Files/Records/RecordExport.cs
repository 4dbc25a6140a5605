using System.Text;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Writes one channel for another program. All but AT2 are in m/s2, or rad/s2, and seconds.</summary>
internal static class RecordExport
{
    /// <summary>Each format's word, and the files that it makes of a channel, a stem for their names and a number for the channel from 1.</summary>
    public static readonly (string Word, Func<RecordChannel, string, int, (string Name, string Text)[]> Files)[] Formats =
    [
        ("csv", (channel, stem, _) => [($"{stem}.csv", MotionCsv.Write([(channel.Name, channel.IsRotation, channel.Accelerogram)]))]),
        ("at2", (channel, stem, _) => [($"{stem}.AT2", Peer(channel, stem))]),
        ("opensees", (channel, stem, number) => [($"{stem}.dat", Column(channel.Accelerogram)), ($"{stem}.tcl", OpenSees(channel, stem, number))]),
        ("ls-dyna", (channel, stem, number) => [($"{stem}.k", LsDyna(channel, stem, number))]),
        ("lira", (channel, stem, _) => [($"{stem}-lira.txt", Lira(channel.Accelerogram))]),
    ];

    private static string UnitOf(RecordChannel channel) => channel.IsRotation ? "rad/s2" : "m/s2";

    /// <summary>A user's text with nothing in it that a script or a keyword file would obey.</summary>
    private static string Plain(string text) => string.Concat(text.Take(40).Select(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.' ? c : '_'));

    private static string Column(Accelerogram record) => string.Concat(record.Samples.Select(sample => Numbers.Exact(sample) + "\n"));

    private static string Peer(RecordChannel channel, string stem)
    {
        var record = channel.Accelerogram;
        var text = new StringBuilder(Invariant($"""
            EXPORTED BY STOCHASTICSEISMIC
            {Plain(stem)}, {Plain(channel.Name)}
            ACCELERATION TIME SERIES IN UNITS OF {(channel.IsRotation ? "RAD/S2" : "G")}
            NPTS= {record.Samples.Count,6}, DT= {record.Step:0.0000########} SEC

            """));
        foreach (double[] line in record.Samples.Chunk(5))
        {
            text.AppendJoin("", line.Select(sample => Invariant($" {sample / (channel.IsRotation ? 1 : StandardGravity.Acceleration),14:0.0000000E+00}"))).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>The stem has only letters, digits, points and hyphens, so it is safe between braces.</summary>
    private static string OpenSees(RecordChannel channel, string stem, int number) => Invariant($$"""
        # {{Plain(channel.Name)}}: {{channel.Accelerogram.Samples.Count}} samples in {{UnitOf(channel)}}.
        # Apply it with: pattern UniformExcitation TAG DIRECTION -accel {{number}}
        timeSeries Path {{number}} -dt {{channel.Accelerogram.Step}} -filePath [file join [file dirname [info script]] {{{stem}}.dat}] -factor 1.0

        """);

    private static string LsDyna(RecordChannel channel, string stem, int number)
    {
        var record = channel.Accelerogram;
        string points = string.Concat(record.Samples.Select((sample, i) => Invariant($"{i * record.Step,20:0.0000000000E+00}{sample,20:0.0000000000E+00}\n")));
        return Invariant($"""
            *KEYWORD
            *DEFINE_CURVE_TITLE
            Ground acceleration in {UnitOf(channel)} against s: {Plain(stem)}
            $#    lcid      sidr       sfa       sfo      offa      offo    dattyp
            {number,10}         0       1.0       1.0       0.0       0.0         0
            $#                a1                  o1
            {points}*END

            """);
    }

    /// <summary>Bare ordinates without exponents, in a Windows text file. The step and the count are typed into its dialogue.</summary>
    private static string Lira(Accelerogram record) => string.Concat(record.Samples.Select(sample => Invariant($"{sample:0.0#########}\r\n")));
}
