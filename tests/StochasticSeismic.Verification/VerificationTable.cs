namespace StochasticSeismic.Verification;

/// <summary>The two tables of cases in docs/verification.md.</summary>
internal static class VerificationTable
{
    private const string Alignment = "|---|---|---|--:|--:|--:|--:|\n";

    private const string IndependentHeader = "| Case | Source | Quantity | Reference | Ours | Error, % | LIRA's, % |\n" + Alignment;

    private const string SelfComparisonHeader = "| Case | Source | Quantity | Direct | Ours | Difference, % | LIRA's, % |\n" + Alignment;

    public static string Rows(Case verified, IEnumerable<Figure> figures) => string.Concat(figures.Select((figure, i) => Invariant(
        $"| {(i == 0 ? verified.Name : "")} | {(i == 0 ? verified.Source : "")} | {figure.Quantity} | {figure.Reference:G5} | {Math.Round(figure.Ours, 5) + 0:G5} | {Math.Round(100 * figure.Error, 2) + 0:F2} | {100 * figure.LiraError:F2} |\n")));

    /// <summary>Where the rows of one of the tables lie in the page.</summary>
    public static Range Find(string page, bool isSelfComparison)
    {
        string header = isSelfComparison ? SelfComparisonHeader : IndependentHeader;
        int start = page.IndexOf(header, StringComparison.Ordinal) is >= 0 and var found ? found + header.Length : throw new InvalidOperationException($"The page has no table that begins\n{header}");
        return start..(page.IndexOf("\n\n", start - 1, StringComparison.Ordinal) + 1);
    }

    /// <summary>The page with both tables made anew.</summary>
    public static string Replace(string page) => Replace(Replace(page, isSelfComparison: false), isSelfComparison: true);

    private static string Replace(string page, bool isSelfComparison)
    {
        var rows = Find(page, isSelfComparison);
        var cases = Case.All.Where(verified => verified.IsSelfComparison == isSelfComparison);
        return page[..rows.Start] + string.Concat(cases.Select(verified => Rows(verified, verified.Run()))) + page[rows.End..];
    }
}
