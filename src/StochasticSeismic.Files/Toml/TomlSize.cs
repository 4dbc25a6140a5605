using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Measures a TOML text in one pass, before the parser spends stack, memory and seconds on it.</summary>
internal static partial class TomlSize
{
    public static void Check(string text, Place file)
    {
        int depth = 0, dots = 0, entries = 0, members = 0, nodes = 0, lineStart = 0;
        ReadOnlySpan<char> key = [];
        foreach (var token in Token().EnumerateMatches(text))
        {
            char mark = text[token.Index];
            var line = text.AsSpan(lineStart..token.Index);
            key = depth == 0 && mark == '=' ? line.Trim() : key;
            lineStart = mark == '\n' ? token.Index + 1 : lineStart;

            // A table in a list is either in braces under the list's key, or has that key for a heading in double brackets.
            var list = (mark, depth) switch { ('{', 1) => key, (']', 2) when line.StartsWith("[[") => line[2..].Trim(), _ => [] };
            members += list is "members" ? 1 : 0;
            nodes += list is "nodes" ? 1 : 0;
            depth = Math.Max(0, depth + (mark is '[' or '{' ? 1 : mark is ']' or '}' ? -1 : 0));
            dots = mark is '.' ? dots + 1 : mark is '"' or '\'' ? dots : 0;
            entries += mark is ',' or '=' or '[' ? 1 : 0;
            var (limit, things) = Math.Max(depth, dots + 1) > Limits.Nesting ? (Limits.Nesting, "levels of nested lists, tables or keys")
                : entries > Limits.TomlEntries ? (Limits.TomlEntries, "keys and values")
                : members > Limits.Members ? (Limits.Members, "members")
                : nodes > Limits.Nodes ? (Limits.Nodes, "nodes")
                : default;
            if (limit > 0)
            {
                throw file.At(text.AsSpan(0, token.Index).Count('\n') + 1).Refuse(Invariant($"here the file passes the limit of {limit:N0} {things}"));
            }
        }
    }

    /// <summary>A comment, a string of any of the four kinds, or a mark. A string that is never closed runs as far as it can, which keeps the pass linear.</summary>
    [GeneratedRegex("""""#.*|"""(?>[^"\\]+|\\[\s\S]|"(?!""))*"{0,5}|'''(?>[^']+|'(?!''))*'{0,5}|"(?>[^"\\\n]+|\\.)*"?|'[^'\n]*'?|[\[\]{}.,=\n]""""")]
    private static partial Regex Token();
}
