using StochasticSeismic.Validation;

// Run from the repository's root.
const string Page = "docs/validation.md";
if (args is not [.., var folder] || !Directory.Exists(folder) || args[..^1] is not ([] or ["fit", "steel" or "concrete" or "infills"]))
{
    Console.Error.WriteLine($"usage: [fit steel | fit concrete | fit infills] SPECIMENS, a folder that holds steel/, concrete/ and other/; see {Page}");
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
else if (args is [_, "infills", _])
{
    var tables = new InfillTables(folder);
    File.WriteAllText(Page, tables.Rewritten(File.ReadAllText(Page)));
    Console.WriteLine($"Rewrote the tables of infills in {Page}. The tests ask for {tables.Fit} in InfillStrength.cs.");
}
else
{
    File.WriteAllText(Page, new InfillTables(folder).Rewritten(ConcreteTables.Rewritten(SteelTables.Rewritten(File.ReadAllText(Page), laboratory), laboratory)));
    Console.WriteLine($"Rewrote the tables and the figures of {Page}.");
}

return 0;
