using StochasticSeismic.Validation;

if (args[0] == "c")
{
    var cols = ConcreteColumn.In("/work/shared/specimens/concrete");
    var sw = System.Diagnostics.Stopwatch.StartNew();
    var c = ConcreteFit.To(cols, int.Parse(args[1]), s => Console.Write(s[^6..] + " "));
    Unknowns<ConcreteConstants>.Save(c, "/tmp/cc.cs");
    Console.WriteLine(sw.Elapsed + " " + string.Join(" ", File.ReadAllLines("/tmp/cc.cs").Where(l => l.EndsWith(',')).Select(l => l.Trim().Replace(" ", ""))));
    var all = cols.Select(x => { var k = x.Cantilever(c); var m = k.Along(x.Specimen.Path); var e = x.Specimen.Errors(m); return (x, k, m, curve: Math.Sqrt(e.Curve.Sum(v => v * v)), e.Peak, e.Late); }).ToArray();
    foreach (var g in all.GroupBy(a => a.x.Kind).Concat(all.GroupBy(a => a.x.FailedInShear ? "S" : "F")))
        Console.WriteLine($"{g.Key,-14} {g.Count()} curve {g.Average(a => a.curve):F3} peak {g.Average(a => Math.Abs(a.Peak)):F3} bias {g.Average(a => a.Peak):F3} late {g.Average(a => Math.Abs(a.Late)):F3} {g.Average(a => a.Late):F3} shear {g.Count(a => a.k.Failure == FailureMode.Shear)} lost {g.Count(a => a.k.IsLost)}");
    Console.WriteLine($"right {all.Average(a => (a.k.Failure == FailureMode.Shear) == a.x.FailedInShear ? 1.0 : 0):F3}");
    Directory.CreateDirectory("/tmp/cur");
    foreach (var a in all) File.WriteAllLines($"/tmp/cur/{a.x.Specimen.Name}.txt", a.m.Select((v, i) => $"{a.x.Specimen.Path[i]} {a.x.Specimen.Measured[i]} {v}").Prepend($"#{a.x.Kind} {a.k.Failure} {a.curve:F3} {a.Peak:F3} {a.Late:F3} {a.k.IsLost}"));
    return 0;
}

// Run from the repository's root.
switch (args)
{
    case ["fit", var specimens] when Directory.Exists(specimens):
        SteelFitCommand.Run(new(specimens), Console.WriteLine);
        return 0;
    case [var specimens] when Directory.Exists(specimens):
        ValidationPage.Rewrite(new(specimens), Console.WriteLine);
        return 0;
    default:
        Console.Error.WriteLine("usage: [fit] SPECIMENS, a folder that holds steel/ and other/; see docs/validation.md");
        return 2;
}
