using System.Diagnostics;

namespace StochasticSeismic.Benchmarks;

/// <summary>Builds of <c>seismic</c> that are timed side by side: this clone's, and any others, such as an installed tool or an earlier release.</summary>
/// <param name="others">Their executables.</param>
internal sealed class Programs(IReadOnlyList<string> others)
{
    public int Count => 1 + others.Count;

    /// <summary>The first is this clone's.</summary>
    public IEnumerable<string> Names => ["this build", .. others];

    /// <summary>Runs a campaign on one core, into a folder that does not exist yet.</summary>
    public Cost Run(int program, string campaign, string results)
    {
        string[] words = ["run", campaign, "--out", results];
        return Cost.Of(program == 0 ? Cost.OurProgram(words) : new ProcessStartInfo(others[program - 1], words), onOneCore: true);
    }

    /// <summary>The median CPU time of each program on a campaign. They take turns, so that all feel the same load. An earlier release may refuse a frame, and then has no time.</summary>
    public double[] Time(string campaign, int rounds)
    {
        using var folder = new TemporaryFolder();
        double Cpu(int round, int program)
        {
            try
            {
                return Run(program, campaign, folder[Invariant($"{round}-{program}")]).Cpu;
            }
            catch (InvalidOperationException refusal) when (program > 0)
            {
                Console.Error.WriteLine(refusal.Message);
                return double.NaN;
            }
        }

        double[][] times = [.. Enumerable.Range(0, rounds).Select(round => Enumerable.Range(0, Count).Select(program => Cpu(round, program)).ToArray())];
        return [.. Enumerable.Range(0, Count).Select(program => times.Select(round => round[program]).Order().ElementAt(rounds / 2))];
    }
}
