using StochasticSeismic.Validation;

// Run from the repository's root.
switch (args)
{
    case ["fit", var specimens] when Directory.Exists(specimens):
        FitCommand.Run(new(specimens), Console.WriteLine);
        return 0;
    case [var specimens] when Directory.Exists(specimens):
        ValidationPage.Rewrite(new(specimens), Console.WriteLine);
        return 0;
    default:
        Console.Error.WriteLine("usage: [fit] SPECIMENS, a folder that holds steel/ and other/; see docs/validation.md");
        return 2;
}
