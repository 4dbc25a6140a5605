using StochasticSeismic.Verification;

if (args is ["convergence"])
{
    Convergence.Print();
    return;
}

if (args is ["cases", .. var names])
{
    foreach (var verified in Case.All.Where(verified => names.Any(name => verified.Name.Contains(name, StringComparison.OrdinalIgnoreCase))))
    {
        Console.Write(VerificationTable.Rows(verified, verified.Run()));
    }

    return;
}

// Run from the repository's root.
const string Page = "docs/verification.md";
File.WriteAllText(Page, VerificationTable.Replace(File.ReadAllText(Page)));
Console.WriteLine($"Rewrote the tables in {Page}.");
