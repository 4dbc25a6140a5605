using StochasticSeismic.Validation;

// Run from the repository's root.
const string Page = "docs/validation.md";
if (args is not [.., var folder] || !Directory.Exists(folder) || args[..^1] is not ([] or ["fit", "steel" or "concrete"]))
{
    Console.Error.WriteLine($"usage: [fit steel | fit concrete] SPECIMENS, a folder that holds steel/, concrete/ and other/; see {Page}");
    return 2;
}

var laboratory = new Laboratory(folder);
if (args is [_, "steel", _])
{
    SteelFitCommand.Run(laboratory, Console.WriteLine);
}
else if (args is [_, "concrete", _])
{
    ConcreteFitCommand.Run(laboratory.ConcreteAndWalls, Console.WriteLine);
}
else
{
    File.WriteAllText(Page, ConcreteTables.Rewritten(SteelTables.Rewritten(File.ReadAllText(Page), laboratory), laboratory));
    Console.WriteLine($"Rewrote the tables and the figures of {Page}.");
}

return 0;
