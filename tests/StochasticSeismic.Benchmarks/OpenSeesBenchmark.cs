using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Benchmarks;

/// <summary>The CPU time to find Kz to 1 % under every pair of a table, by the whole <c>run</c> command and by OpenSees, on one core.</summary>
/// <param name="model">The frame's file.</param>
/// <param name="records">The table of pairs.</param>
internal sealed partial class OpenSeesBenchmark(string model, string records)
{
    /// <summary>So many bisections narrow the range from 1 to 12.8 down to 1 %, with none spent on guarding the first collapse.</summary>
    private const int Bisections = 8;

    /// <param name="openSees">The program; null for our side alone.</param>
    /// <param name="pairs">The rows of the table, from 1, that it runs.</param>
    public void Run(string? openSees, int[] pairs)
    {
        using var folder = new TemporaryFolder();
        string file = folder.Study(File.ReadAllText(model), $"model = \"frame.toml\"\nk1 = 0.25\n[[sets]]\npeak = \"4 m/s2\"\nrecords = {JsonSerializer.Serialize(Path.GetFullPath(records))}\n");
        var campaign = CampaignFile.Read(file).Campaign;
        int count = campaign.Sets[0].Count;

        // Our runs are spread between its trials, so that both feel the same changes in the machine's speed. Its time is a sum, so ours is a mean.
        List<double> ours = [];
        void RunOurs() => ours.Add(Cost.Of(Cost.OurProgram("run", file, "--out", folder[Invariant($"out-{ours.Count}")]), onOneCore: true).Cpu);
        RunOurs();
        using var saved = SavedResults.Open(folder["out-0"]);
        Realisation[] found = [.. saved.Result().Sets[0].Realisations];
        double theirs = 0, theirSeconds = 0;
        foreach (int pair in openSees is null ? [] : pairs)
        {
            var motion = campaign.Motion(0, pair - 1);
            File.WriteAllText(folder["frame.tcl"], new OpenSeesExport(campaign.Frame, motion) { IsFast = true }.Script());
            var (kz, cpu, failures) = Bisect(openSees!, folder["frame.tcl"], RunOurs);
            Console.WriteLine(Invariant($"pair {pair}, {motion.Duration:F0} s: OpenSees takes {cpu:F0} s for Kz {kz:F3}, with {failures} failed trials; our Kz is {found[pair - 1].Kz?.Value:F3}"));
            (theirs, theirSeconds) = (theirs + cpu, theirSeconds + motion.Duration);
        }

        while (ours.Count < 5)
        {
            RunOurs();
        }

        double mean = ours.Average(), trials = found.Sum(realisation => realisation.Trials.Count);
        Console.WriteLine(Invariant($"{"CPU, s",-12} {$"{count} pairs",10} {"a Kz",10} {"a trial",10}"));
        Console.WriteLine(Invariant($"{"seismic run",-12} {mean,10:F2} {mean / count,10:F3} {mean / trials,10:F4}   {trials} trials; the mean of {ours.Count} runs, from {ours.Min():F2} to {ours.Max():F2}"));
        if (theirs > 0)
        {
            double all = theirs / theirSeconds * Enumerable.Range(0, count).Sum(i => campaign.Motion(0, i).Duration);
            Console.WriteLine(Invariant($"{"OpenSees",-12} {all,10:F0} {all / count,10:F0} {all / count / Bisections,10:F1}   scaled by the records' length"));
            Console.WriteLine(Invariant($"{"ratio",-12} {all / mean,10:F0} {all / mean,10:F0} {all / count / Bisections / (mean / trials),10:F0}"));
        }
    }

    /// <summary>A failure bounds the search as a collapse does.</summary>
    private static (double Kz, double Cpu, int Failures) Bisect(string openSees, string script, Action afterEverySecond)
    {
        double low = 1, high = Math.Pow(1.01, 1 << Bisections), cpu = 0;
        int failures = 0;
        for (int i = 0; i < Bisections; i++)
        {
            double scale = Math.Sqrt(low * high);
            var cost = Cost.Of(new ProcessStartInfo(openSees, [script, scale.ToString(CultureInfo.InvariantCulture)]), onOneCore: true);
            string outcome = Outcome().Match(cost.Output) is { Success: true } match ? match.Groups[1].Value : throw new InvalidOperationException(cost.Output);
            (low, high) = outcome == "survived" ? (scale, high) : (low, scale);
            cpu += cost.Cpu;
            failures += outcome == "failed" ? 1 : 0;
            if (i % 2 == 1)
            {
                afterEverySecond();
            }
        }

        return (low, cpu, failures);
    }

    [GeneratedRegex(@"outcome (\w+) at")]
    private static partial Regex Outcome();
}
