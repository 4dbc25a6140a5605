using System.CommandLine;
using StochasticSeismic.Benchmarks;
using StochasticSeismic.Files;

string model = Path.Combine(AppContext.BaseDirectory, "five-storey.toml");
var frame = ModelFile.Read(model).Frame;
var records = new Option<FileInfo>("--records") { Description = "For opensees: a table of record pairs, such as the far-field set of FEMA P-695." }.AcceptExistingOnly();
var program = new Option<FileInfo>("--opensees") { Description = "For opensees: that program. Without it only our side is run." }.AcceptExistingOnly();
var pairs = new Option<int[]>("--pairs") { Description = "For opensees: the rows that it runs.", DefaultValueFactory = _ => [2, 7, 20], AllowMultipleArgumentsPerToken = true };
(string Name, Action<ParseResult> Run)[] benchmarks =
[
    ("opensees", Compare),
    ("kernel", _ => KernelBenchmark.Run(frame)),
    ("size", _ => SizeBenchmark.Run()),
    ("threads", _ => ThreadBenchmark.Run(frame)),
    ("laws", _ => LawBenchmark.Run(frame)),
    ("motions", _ => MotionBenchmark.Run(frame)),
    ("store", _ => StoreBenchmark.Run()),
    ("limits", _ => CommandBenchmarks.Limits()),
    ("scaling", _ => CommandBenchmarks.Scaling()),
];

var names = new Argument<string[]>("benchmarks") { Description = "By default all." }.AcceptOnlyFromAmong([.. benchmarks.Select(benchmark => benchmark.Name)]);
var command = new RootCommand("Measures the speed of StochasticSeismic.") { names, records, program, pairs };
command.SetAction(given =>
{
    foreach (var (_, run) in benchmarks.Where(benchmark => given.GetValue(names) is not { Length: > 0 } chosen || chosen.Contains(benchmark.Name)))
    {
        run(given);
        Console.WriteLine();
    }
});
return command.Parse(args).Invoke();

void Compare(ParseResult given)
{
    if (given.GetValue(records) is { } table)
    {
        new OpenSeesBenchmark(model, table.FullName).Run(given.GetValue(program)?.FullName, given.GetValue(pairs)!);
    }
    else
    {
        Console.WriteLine("opensees is skipped: give it a table of record pairs with --records.");
    }
}
