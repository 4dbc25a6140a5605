using StochasticSeismic.Benchmarks;
using StochasticSeismic.Files;

var frame = ModelFile.Read(Path.Combine(AppContext.BaseDirectory, "five-storey.toml")).Frame;
(string Name, Action Run)[] benchmarks =
[
    ("kernel", () => KernelBenchmark.Run(frame)),
    ("motions", () => MotionBenchmark.Run(frame)),
    ("store", StoreBenchmark.Run),
    ("limits", CommandBenchmarks.Limits),
    ("scaling", CommandBenchmarks.Scaling),
];

if (args.Except(benchmarks.Select(benchmark => benchmark.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark \"{unknown}\". Known: {string.Join(", ", benchmarks.Select(benchmark => benchmark.Name))}");
    return 2;
}

foreach (var (_, run) in benchmarks.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    run();
    Console.WriteLine();
}

return 0;
