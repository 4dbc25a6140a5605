using StochasticSeismic.Verification;

if (args is ["convergence"])
{
    Convergence.Print();
    return;
}

// Run from the repository's root.
const string Page = "docs/verification.md";
File.WriteAllText(Page, VerificationTable.Replace(File.ReadAllText(Page)));
Console.WriteLine($"Rewrote the tables in {Page}.");
