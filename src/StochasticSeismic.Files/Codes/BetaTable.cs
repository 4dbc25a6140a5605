using StochasticSeismic.Codes;

namespace StochasticSeismic.Files;

/// <summary>Spectra as tables: a user's own comes in, and a code's goes out against circular frequency.</summary>
internal static class BetaTable
{
    /// <summary>No design spectrum goes further, in s.</summary>
    private const double LongestPeriod = 30;

    /// <summary>From 10 s down to 0.01 s, through the codes' corners.</summary>
    private static readonly double[] ExportedPeriods = [.. Enumerable.Range(1, 1000).Where(i => i <= 100 || i % (i <= 200 ? 5 : 10) == 0).Reverse().Select(i => i / 100.0)];

    /// <summary>Beyond its ends the table is level.</summary>
    public static TabulatedCode Read(CodeKeys keys)
    {
        var curve = SpectrumFile.Read(keys.Table.Required("table").ExistingFile(), keys["unit"], keys.Warn);
        if (curve.Last > LongestPeriod)
        {
            throw keys.Table.Required("table").Refuse(Invariant($"its periods run to {curve.Last:G4} s; if those are circular frequencies, add a column period_s of 2 pi over them"));
        }

        if (curve.IsFactor)
        {
            keys.Need(Needs.Site, "peak", "the acceleration that beta multiplies");
        }
        else if (keys["peak"] is { } peak)
        {
            throw peak.Refuse("the table gives accelerations, so it takes no peak");
        }

        // Accelerations become factors on the first of them, which is the ground's own where the table starts at zero.
        double first = curve.IsFactor ? 1 : curve.At(curve.First);
        return new(period => curve.At(Math.Clamp(period, curve.First, curve.Last)) / first, first);
    }

    /// <summary>Writes name.csv by rising omega, and name.txt with omega and beta in pairs on one line, as a program's input box takes them.</summary>
    public static void Write(OutputFolder folder, string name, SeismicCode code, Component component)
    {
        string[][] rows = [.. ExportedPeriods.Select(period =>
            (string[])[Invariant($"{Math.Tau / period:0.####}"), Invariant($"{code.Beta(period, component):0.#####}"), Invariant($"{period}")])];
        folder.Write(name + ".csv", Csv.Write(["omega_rad_s", "beta", "period_s"], rows));
        folder.Write(name + ".txt", string.Join(' ', rows.Prepend(["0", rows[0][1]]).SelectMany(row => row[..2])) + "\n");
    }
}
