using System.Text.RegularExpressions;

namespace StochasticSeismic.Cli;

/// <summary>
/// Reads one text as templates inside templates. Of all the readings it takes that whose templates account for the most letters.
/// What stands in a kept hole counts for nothing, and is never looked into.
/// </summary>
/// <param name="text">The English.</param>
/// <param name="templates">Those that may occur in it.</param>
internal sealed partial class Matcher(string text, Template[] templates)
{
    /// <summary>What follows the place that a message begins with.</summary>
    private const string AfterPlace = ": ";

    /// <summary>A file's own text can be quoted in a message, so the work is bounded. A text that needs more stays in English.</summary>
    private const int MostTries = 200_000;

    /// <summary>That of the greatest double, written out with its separators.</summary>
    private const int LongestNumber = 420;

    private readonly Dictionary<(int Start, int End), Reading?> phrases = [];
    private int tries;

    public string Translate() => text[0] != Phrasebook.KeepMark && Sentences(0) is { } reading && tries <= MostTries ? reading.Text : text;

    private static Reading? Better(Reading? first, Reading? second) => second?.Letters > (first?.Letters ?? 0) ? second : first;

    /// <summary>The rest of the text as one message, or as several that follow each other.</summary>
    private Reading? Sentences(int start)
    {
        var whole = Message(start, text.Length);
        var (head, next) = Occurrences(". ", start, text.Length).Select(stop => (Head: Phrase(start, stop + 1), Next: stop + 1)).LastOrDefault(one => one.Head is { IsWhole: true });
        return head is not null && Sentences(next) is { } tail ? Better(whole, new(head.Text + tail.Text, head.Letters + tail.Letters, tail.IsWhole)) : whole;
    }

    /// <summary>A phrase that may have a place or a name before it, which is kept.</summary>
    private Reading? Message(int start, int end)
    {
        // Between equal readings the longer place is the true one, unless it ends within quotes.
        var starts = Occurrences(AfterPlace, start, end).Select(colon => colon + AfterPlace.Length).Prepend(start).OrderBy(at => text.AsSpan(start..at).Count('"') % 2).ThenByDescending(at => at);
        return starts.Select(first => Around(Phrase(first, end), text[start..first], "")).Aggregate((Reading?)null, Better);
    }

    /// <summary>Spaces around it are kept, and so is a full stop after it.</summary>
    private Reading? Phrase(int start, int end)
    {
        var span = text.AsSpan(start..end);
        int first = end - span.TrimStart().Length, last = start + span.TrimEnd().Length;
        if (first >= last || text[first] == Phrasebook.KeepMark)
        {
            return null;
        }

        // Null until it is known, so that a template cannot fill a hole with its own text.
        if (phrases.TryAdd((first, last), null))
        {
            var stopped = text[last - 1] == '.' && text.AsSpan(first..last) is not [.., '.', '.'] ? Around(Phrase(first, last - 1), "", ".") : null;
            phrases[(first, last)] = templates.Select(template => Fit(template, first, last)).Append(stopped).Aggregate((Reading?)null, Better);
        }

        return Around(phrases[(first, last)], text[start..first], text[last..end]);
    }

    private Reading? Fit(Template template, int start, int end)
    {
        var span = text.AsSpan(start..end);
        if (!span.StartsWith(template.Literals[0], StringComparison.Ordinal) || !span.EndsWith(template.Literals[^1], StringComparison.Ordinal))
        {
            return null;
        }

        // A template that could fit by chance takes no phrase that is unknown.
        var best = Splits(template, 0, start + template.Literals[0].Length, end)
            .Select(spans => spans.Select((one, hole) => Content(template.Holes[hole], one.Start, one.End)).ToArray())
            .Where(holes => template.IsDistinctive || holes.All(items => items.All(item => item.Letters > 0 || item.IsWhole)))
            .MaxBy(holes => holes.Sum(items => items.Sum(item => item.Letters)));
        Reading[] parts = [.. best?.SelectMany(items => items) ?? []];
        return best is null ? null : new(
            template.Fill([.. best.Select(items => items.Select(item => item.Text).ToArray())]), template.Letters + parts.Sum(part => part.Letters), parts.All(part => part.IsWhole));
    }

    /// <summary>Each way to share the text among the holes from this one on.</summary>
    private IEnumerable<(int Start, int End)[]> Splits(Template template, int hole, int start, int end)
    {
        if (hole == template.Holes.Count)
        {
            return start == end ? [[]] : [];
        }

        string after = template.Literals[hole + 1];
        var kind = template.Holes[hole].Kind;
        var stops = hole + 1 == template.Holes.Count ? [end - after.Length] : Occurrences(after, start, kind == HoleKind.Number ? Math.Min(end, start + LongestNumber + after.Length) : end);

        // A template that could fit by chance takes no place in a kept hole.
        return
            from stop in stops
            where stop >= start && (kind != HoleKind.Number || Number().IsMatch(text.AsSpan(start..stop)))
            where kind != HoleKind.Kept || template.IsDistinctive || !text.AsSpan(start..stop).Contains(AfterPlace, StringComparison.Ordinal)
            from rest in Splits(template, hole + 1, stop + after.Length, end)
            select ((int, int)[])[(start, stop), .. rest];
    }

    /// <summary>What stands in a hole: one text, or the items of a list.</summary>
    private Reading[] Content(Hole hole, int start, int end)
    {
        Reading AsItIs(int first, int last) => new(text[first..last], 0, text.AsSpan(first..last) is [Phrasebook.KeepMark, ..] || !text.AsSpan(first..last).ContainsAnyInRange('a', 'z'));
        return hole.Kind switch
        {
            HoleKind.Kept or HoleKind.Number => [new(text[start..end], 0, true)],
            HoleKind.Phrase => [.. Items(hole.Separator, start, end).Select(item => Phrase(item.Start, item.End) ?? AsItIs(item.Start, item.End))],
            HoleKind.Message => [.. Items(hole.Separator, start, end).Select(item => Message(item.Start, item.End) ?? AsItIs(item.Start, item.End))],
            _ => throw new ArgumentOutOfRangeException(nameof(hole)),
        };
    }

    private IEnumerable<(int Start, int End)> Items(string separator, int start, int end)
    {
        int[] stops = separator.Length == 0 ? [] : [.. Occurrences(separator, start, end)];
        return stops.Select(stop => stop + separator.Length).Prepend(start).Zip(stops.Append(end)).Where(item => item.First <= item.Second);
    }

    /// <summary>An empty literal, which lies between two holes, occurs anywhere but within a word.</summary>
    private IEnumerable<int> Occurrences(string literal, int start, int end)
    {
        for (int at = start; at <= end && text.AsSpan(at..end).IndexOf(literal, StringComparison.Ordinal) is >= 0 and var offset && ++tries <= MostTries; at++)
        {
            at += offset;
            if (literal.Length > 0 || at == start || at == end || !char.IsLetterOrDigit(text[at - 1]) || !char.IsLetterOrDigit(text[at]))
            {
                yield return at;
            }
        }
    }

    private static Reading? Around(Reading? reading, string before, string after) => reading is null ? null : reading with { Text = before + reading.Text + after };

    [GeneratedRegex(@"^[-+]?(\d+(,\d{3})*(\.\d+)?([eE][-+]?\d+)?|NaN|Infinity|(?<=-))$")]
    private static partial Regex Number();

    /// <summary>A part of the text, translated.</summary>
    /// <param name="Text">The translation.</param>
    /// <param name="Letters">How many of its letters the templates account for.</param>
    /// <param name="IsWhole">Whether every phrase in it is known.</param>
    private sealed record Reading(string Text, int Letters, bool IsWhole);
}
