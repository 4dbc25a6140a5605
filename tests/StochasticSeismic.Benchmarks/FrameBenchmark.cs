namespace StochasticSeismic.Benchmarks;

/// <summary>The CPU time of whole commands on the frames that people model, and on a run so short that it is nearly all start-up.</summary>
internal static class FrameBenchmark
{
    private const int Realisations = 12;

    public static void Run(Programs programs)
    {
        string real = File.ReadAllText(Cases.PathOf("real-frame"));
        string massDamped = real[..real.IndexOf("kind = \"rayleigh\"", StringComparison.Ordinal)];
        (string Name, string Model, int Realisations, int Rounds)[] rows =
        [
            ("five-storey", File.ReadAllText(Cases.PathOf("five-storey")), 1, 5),
            .. Cases.Names.Select(name => (name, File.ReadAllText(Cases.PathOf(name)), Realisations, 1)),
            ("real-frame, mass damping", massDamped, Realisations, 1),
        ];
        Console.WriteLine($"CPU, s, on one core: {string.Join(" | ", programs.Names)}");
        foreach (var (name, model, realisations, rounds) in rows)
        {
            using var folder = new TemporaryFolder();
            double[] times = programs.Time(folder.Study(model, Cases.Campaign(realisations, Cases.NarrowBand)), rounds);
            Console.WriteLine(Invariant($"{name,-26} {realisations,3} motions {string.Concat(times.Select(time => Invariant($"{time,9:F2}")))}"));
        }
    }
}
