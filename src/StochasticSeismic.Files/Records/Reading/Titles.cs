using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Lines of free text above a record's numbers.</summary>
/// <param name="Source">The file.</param>
/// <param name="Indices">Of the lines.</param>
internal sealed record Titles(RecordSource Source, IReadOnlyList<int> Indices)
{
    /// <summary>Every match on every line, with the text of the line before it and after it.</summary>
    public IEnumerable<(int Index, Match Match, string Before, string After)> Matches(Regex pattern) =>
        from index in Indices.Take(RecordSource.LongestHeader)
        let line = Source.Lines[index]
        where line.Length < 2000
        from match in pattern.Matches(line)
        select (index, match, line[..match.Index], line[(match.Index + match.Length)..]);

    /// <summary>The one thing that several statements come to. Plain ones come before guesses, and those that disagree are not understood.</summary>
    public static Stated<T?>? Agreed<T>(IReadOnlyList<Stated<T?>> statements, Func<T, T, bool> agree)
    {
        Stated<T?>[] best = [.. statements.Where(stated => !stated.IsGuess || statements.All(other => other.IsGuess))];
        var odd = Array.Find(best, stated => stated.Value is null) ?? Array.Find(best, stated => !agree(best[0].Value!, stated.Value!));
        return odd is null ? best.FirstOrDefault() : odd with { Value = default };
    }
}
