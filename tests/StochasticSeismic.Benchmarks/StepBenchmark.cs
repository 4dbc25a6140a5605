using StochasticSeismic.Files;

namespace StochasticSeismic.Benchmarks;

/// <summary>What the usual step does to Kz: the same motions again at a quarter of the step of the last program, and by that program.</summary>
internal static class StepBenchmark
{
    private const int Realisations = 200;

    public static void Run(Programs programs, IEnumerable<string> frames)
    {
        foreach (string frame in frames)
        {
            using var folder = new TemporaryFolder();
            (double Step, double[] Kz) Results(int program, string campaign, string name)
            {
                programs.Run(program, folder.Study(File.ReadAllText(Cases.PathOf(frame)), campaign), folder[name]);
                using var saved = SavedResults.Open(folder[name]);
                var result = saved.Result();
                return (result.Step.Size, [.. result.Sets[0].Realisations.Select(realisation => realisation.Kz?.Value ?? double.NaN)]);
            }

            double fineStep = Results(programs.Count - 1, Cases.Campaign(1, Cases.NarrowBand), "step").Step / 4;
            var (step, usual) = Results(0, Cases.Campaign(Realisations, Cases.Compatible), "usual");
            double[] fine = Results(programs.Count - 1, Cases.Campaign(Realisations, Cases.Compatible) + Invariant($"[solver]\nstep = {fineStep:0.0#########}\n"), "fine").Kz;
            double[] changes = [.. usual.Zip(fine, (a, b) => (a - b) / fine.Average())];
            double mean = changes.Average(), error = Math.Sqrt(changes.Sum(change => (change - mean) * (change - mean)) / (Realisations * (Realisations - 1)));
            Console.WriteLine(Invariant($"{frame}: {1000 * step:G3} ms against {1000 * fineStep:G3} ms moves mean Kz by {100 * mean:+0.00;-0.00} %, with a standard error of {100 * error:F2} %"));
        }
    }
}
