using StochasticSeismic.Cli;

namespace StochasticSeismic.Tests;

internal static class StarterFiles
{
    /// <summary>Writes the starter study, and the other files that the manual's examples suppose the reader to have.</summary>
    public static void Starter(this Scratch scratch)
    {
        StarterStudy.Write(scratch[""]);
        File.Copy(scratch["frame.toml"], scratch["building.toml"]);
        foreach (var (name, frequency) in ((string, double)[])[("a.AT2", 7), ("b.AT2", 11)])
        {
            var samples = Enumerable.Range(0, 1000).Select(i => Invariant($"{0.2 * Math.Sin(Math.PI * i / 1000) * Math.Sin(frequency * i / 100):E6}\n"));
            scratch.Write(name, $"PEER NGA STRONG MOTION DATABASE RECORD\nA sine\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= 1000, DT= .0100 SEC\n{string.Concat(samples)}");
        }

        // A record's format is told from its content. The table serves both as a spectrum and as a hazard curve.
        File.Copy(scratch["a.AT2"], scratch["a.V2"]);
        scratch.Write("site.csv", "period_s,sa_g,rate\n0.04,0.5,0.002\n0.3,0.9,0.0005\n1,0.45,0.003\n4,0.1,0.02\n");
    }
}
