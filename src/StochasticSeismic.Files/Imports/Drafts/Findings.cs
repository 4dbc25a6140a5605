namespace StochasticSeismic.Files;

/// <summary>Statements about an import. One that is made of many things stands once, with their count and the first of their names.</summary>
internal sealed class Findings
{
    private const int MostNames = 6;

    private readonly OrderedDictionary<string, OrderedDictionary<string, bool>> names = [];

    public IReadOnlyList<string> Lines => [.. names.Select(entry => entry.Value.Count == 0 ? entry.Key : $"{entry.Key}: {Listed([.. entry.Value.Keys])}")];

    /// <param name="statement">What holds.</param>
    /// <param name="subject">The source's name for one thing that it holds of.</param>
    public void Add(string statement, string? subject = null)
    {
        names.TryAdd(statement, []);
        if (subject is not null)
        {
            names[statement].TryAdd(subject, true);
        }
    }

    private static string Listed(string[] subjects) =>
        string.Join(", ", subjects.Take(MostNames)) + (subjects.Length > MostNames ? Invariant($", … ({subjects.Length})") : "");
}
