using StochasticSeismic.Codes;

namespace StochasticSeismic.Files;

/// <summary>Reads a user's own spectrum as a code.</summary>
internal static class BetaTable
{
    /// <summary>No design spectrum goes further, in s.</summary>
    private const double LongestPeriod = 30;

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
}
