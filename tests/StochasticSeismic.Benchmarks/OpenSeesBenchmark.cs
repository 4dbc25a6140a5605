using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Benchmarks;

/// <summary>The CPU time to find Kz to 1 % under every pair of a table, by the whole <c>run</c> command and by OpenSees, on one core.</summary>
/// <param name="model">The frame's file.</param>
/// <param name="records">The table of pairs.</param>
/// <param name="programs">Ours.</param>
internal sealed partial class OpenSeesBenchmark(string model, string records, Programs programs)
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
        List<double[]> ours = [];
        void RunOurs() => ours.Add([.. Enumerable.Range(0, programs.Count).Select(program => programs.Run(program, file, folder[Invariant($"out-{ours.Count}-{program}")]).Cpu)]);
        RunOurs();
        using var saved = SavedResults.Open(folder["out-0-0"]);
        Realisation[] found = [.. saved.Result().Sets[0].Realisations];
        double theirs = 0, theirSeconds = 0;
        foreach (int pair in openSees is null ? [] : pairs)
        {
            var motion = campaign.Motion(0, pair - 1);
            File.WriteAllText(folder["frame.tcl"], Script(campaign.Frame, motion));
            var (kz, cpu, failures) = Bisect(openSees!, folder["frame.tcl"], RunOurs);
            Console.WriteLine(Invariant($"pair {pair}, {motion.Duration:F0} s: OpenSees takes {cpu:F0} s for Kz {kz:F3}, with {failures} failed trials; our Kz is {found[pair - 1].Kz?.Value:F3}"));
            (theirs, theirSeconds) = (theirs + cpu, theirSeconds + motion.Duration);
        }

        while (ours.Count < 3)
        {
            RunOurs();
        }

        double all = theirs / theirSeconds * Enumerable.Range(0, count).Sum(i => campaign.Motion(0, i).Duration);
        Console.WriteLine(Invariant($"CPU, s, for {count} pairs: {found.Sum(realisation => realisation.Trials.Count)} trials of ours, and {count * Bisections} of OpenSees"));
        Console.WriteLine(theirs > 0 ? Invariant($"{all,10:F0}   OpenSees, scaled by the records' length") : "OpenSees was not run");
        foreach (var (program, name) in programs.Names.Index())
        {
            double[] times = [.. ours.Select(round => round[program])];
            Console.WriteLine(Invariant($"{times.Average(),10:F2}   ratio {all / times.Average(),5:F0}   {name}: the mean of {times.Length} runs, from {times.Min():F2} to {times.Max():F2}"));
        }
    }

    /// <summary>OpenSees at its best.</summary>
    private static string Script(Frame frame, GroundMotion motion) =>
        frame.Plane == FramePlane.XZ ? PlaneScript.Of(frame, motion.X!) : new OpenSeesExport(frame, motion) { IsFast = true }.Script();

    /// <summary>A failure bounds the search as a collapse does.</summary>
    private static (double Kz, double Cpu, int Failures) Bisect(string openSees, string script, Action afterEveryFourth)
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
            if (i % 4 == 3)
            {
                afterEveryFourth();
            }
        }

        return (low, cpu, failures);
    }

    [GeneratedRegex(@"outcome (\w+) at")]
    private static partial Regex Outcome();
}
