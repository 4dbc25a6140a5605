namespace StochasticSeismic.Files;

/// <summary>Words for refusing a name that is not known.</summary>
internal static class Spelling
{
    private const int MostListed = 24;

    /// <summary>For example: did you mean "mass"? Allowed: id, at, fix, mass</summary>
    public static string Suggest(string found, IEnumerable<string> allowed)
    {
        string[] names = [.. allowed];
        if (names.Length == 0)
        {
            return "none is defined";
        }

        string[] nearest = [.. names.OrderBy(name => Distance(found.ToUpperInvariant(), name.ToUpperInvariant()))];
        string list = names.Length <= MostListed ? $"Allowed: {string.Join(", ", names)}" : $"Also near: {string.Join(", ", nearest[1..6])}";
        return $"did you mean \"{nearest[0]}\"? {list}";
    }

    /// <summary>A user's text in quotes, cut short and on one line.</summary>
    public static string Quote(string text) => $"\"{string.Concat(text.Take(60).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 60 ? "…" : "")}\"";

    /// <summary>The first few names, and how many more there are.</summary>
    public static string Some(IEnumerable<string> names)
    {
        const int Few = 6;
        string[] all = [.. names];
        return string.Join(", ", all.Take(Few)) + (all.Length > Few ? Invariant($" and {all.Length - Few} more") : "");
    }

    /// <summary>Levenshtein's distance, less a bonus where one name holds the other, as "drift" and "storey_drift" do.</summary>
    private static double Distance(string a, string b)
    {
        a = a[..Math.Min(a.Length, 64)];
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1)));
            }
        }

        bool nested = Math.Min(a.Length, b.Length) > 3 && (a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal));
        return nested ? Math.Min(row[^1], 1.5) : row[^1];
    }
}
