using System.CommandLine;
using StochasticSeismic.Benchmarks;
using StochasticSeismic.Files;

var frame = ModelFile.Read(Cases.PathOf("five-storey")).Frame;
var records = new Option<FileInfo>("--records") { Description = "For opensees: a table of record pairs, such as the far-field set of FEMA P-695." }.AcceptExistingOnly();
var program = new Option<FileInfo>("--opensees") { Description = "For opensees and shells: that program. Without it only our side is run." }.AcceptExistingOnly();
var pairs = new Option<int[]>("--pairs") { Description = "For opensees: the rows that it runs.", DefaultValueFactory = _ => [2, 7, 20], AllowMultipleArgumentsPerToken = true };
var others = new Option<FileInfo[]>("--against") { Description = "For opensees, frames and step: other builds of seismic.", AllowMultipleArgumentsPerToken = true }.AcceptExistingOnly();
var frames = new Option<string[]>("--frames") { Description = "For opensees and step.", DefaultValueFactory = _ => Cases.Names, AllowMultipleArgumentsPerToken = true }.AcceptOnlyFromAmong(Cases.Names);
(string Name, Action<ParseResult> Run)[] benchmarks =
[
    ("opensees", Compare),
    ("frames", given => FrameBenchmark.Run(ProgramsIn(given))),
    ("step", given => StepBenchmark.Run(ProgramsIn(given), given.GetValue(frames)!)),
    ("shells", given => ShellBenchmark.Large(given.GetValue(program)?.FullName)),
    ("superelements", _ => ShellBenchmark.Superelements()),
    ("slabs", _ => ShellBenchmark.Campaigns()),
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
var command = new RootCommand("Measures the speed of StochasticSeismic.") { names, records, program, pairs, others, frames };
command.SetAction(given =>
{
    foreach (var (_, run) in benchmarks.Where(benchmark => given.GetValue(names) is not { Length: > 0 } chosen || chosen.Contains(benchmark.Name)))
    {
        run(given);
        Console.WriteLine();
    }
});
return command.Parse(args).Invoke();

Programs ProgramsIn(ParseResult given) => new([.. (given.GetValue(others) ?? []).Select(file => file.FullName)]);

void Compare(ParseResult given)
{
    if (given.GetValue(records) is { } table)
    {
        foreach (string name in given.GetValue(frames)!)
        {
            Console.WriteLine(name);
            new OpenSeesBenchmark(Cases.PathOf(name), table.FullName, ProgramsIn(given)).Run(given.GetValue(program)?.FullName, given.GetValue(pairs)!);
        }
    }
    else
    {
        Console.WriteLine("opensees is skipped: give it a table of record pairs with --records.");
    }
}
