using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Measures a TOML text in one pass, before the parser spends stack and memory on it.</summary>
internal static partial class TomlSize
{
    public static void Check(string text, Place file)
    {
        int depth = 0, dots = 0, entries = 0;
        foreach (var token in Token().EnumerateMatches(text))
        {
            char mark = text[token.Index];
            depth = Math.Max(0, depth + (mark is '[' or '{' ? 1 : mark is ']' or '}' ? -1 : 0));
            dots = mark is '.' ? dots + 1 : mark is '"' or '\'' ? dots : 0;
            entries += mark is ',' or '=' or '[' ? 1 : 0;
            if (Math.Max(depth, dots + 1) > Limits.Nesting || entries > Limits.TomlEntries)
            {
                throw file.At(text.AsSpan(0, token.Index).Count('\n') + 1).Refuse(entries > Limits.TomlEntries
                    ? Invariant($"by this line the file has passed the limit of {Limits.TomlEntries:N0} keys and values")
                    : Invariant($"lists, tables or keys are nested too deeply; the limit is {Limits.Nesting} levels"));
            }
        }
    }

    /// <summary>A comment, a string of any of the four kinds, or a mark. A string that is never closed runs as far as it can, which keeps the pass linear.</summary>
    [GeneratedRegex("""""#.*|"""(?>[^"\\]+|\\[\s\S]|"(?!""))*"{0,5}|'''(?>[^']+|'(?!''))*'{0,5}|"(?>[^"\\\n]+|\\.)*"?|'[^'\n]*'?|[\[\]{}.,=\n]""""")]
    private static partial Regex Token();
}
