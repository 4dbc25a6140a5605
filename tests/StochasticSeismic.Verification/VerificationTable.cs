namespace StochasticSeismic.Verification;

/// <summary>The table of docs/verification.md.</summary>
internal static class VerificationTable
{
    private const string Header = "| Case | Source | Quantity | Reference | Ours | Error, % | LIRA's, % |\n|---|---|---|--:|--:|--:|--:|\n";

    public static string Rows(Case verified, IEnumerable<Figure> figures) => string.Concat(figures.Select((figure, i) => Invariant(
        $"| {(i == 0 ? verified.Name : "")} | {(i == 0 ? verified.Source : "")} | {figure.Quantity} | {figure.Reference:G5} | {Math.Round(figure.Ours, 5) + 0:G5} | {Math.Round(100 * figure.Error, 2) + 0:F2} | {100 * figure.LiraError:F2} |\n")));

    /// <summary>The page with its table made anew.</summary>
    public static string Replace(string page)
    {
        int start = page.IndexOf(Header, StringComparison.Ordinal) + Header.Length, end = page.IndexOf("\n\n", start - 1, StringComparison.Ordinal) + 1;
        return page[..start] + string.Concat(Case.All.Select(verified => Rows(verified, verified.Run()))) + page[end..];
    }
}
