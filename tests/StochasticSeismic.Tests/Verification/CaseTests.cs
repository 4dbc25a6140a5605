using StochasticSeismic.Verification;

namespace StochasticSeismic.Tests.Verification;

/// <summary>The cases of docs/verification.md.</summary>
public class CaseTests
{
    public static TheoryData<string> Names => [.. Case.All.Select(verified => verified.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_within_its_tolerance_and_no_worse_than_LIRA(string name)
    {
        var verified = Case.All.Single(other => other.Name == name);
        Figure[] figures = [.. verified.Run()];
        Assert.NotEmpty(figures);
        Assert.All(figures, figure =>
        {
            Assert.InRange(figure.Error, -verified.Tolerance, verified.Tolerance);
            Assert.Equal(figure.IsAdmittedWorse, figure.IsWorseThanLira && !verified.IsMeasured);
        });
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "verification.md"));
        Assert.Contains($"| {name} |", page[VerificationTable.Find(page, verified.IsSelfComparison)], StringComparison.Ordinal);
    }
}
