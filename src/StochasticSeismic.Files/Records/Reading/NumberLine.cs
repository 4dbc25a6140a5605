using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Cuts a line into numbers, also where Fortran's fixed fields have run together.</summary>
internal static partial class NumberLine
{
    /// <summary>No field narrower than this is in use, so "1.2.3" is a slip and not two numbers.</summary>
    private const int NarrowestField = 7;

    /// <summary>The words between white space, each cut further if that makes numbers of it.</summary>
    public static string[] Words(string line) => [.. line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).SelectMany(Fields)];

    /// <summary>A line with no words on it.</summary>
    [GeneratedRegex(@"^[-+.,]*\d[-+.,\d\sEe]*$")]
    public static partial Regex OnlyNumbers();

    private static string[] Fields(string word)
    {
        if (Numbers.Parse(word) is not null || word.Length > 10_000)
        {
            return [word];
        }

        string[] fields = [.. Sign().Split(BareExponent().Replace(word, "E$0")).SelectMany(FullFields)];
        return fields.All(field => Numbers.Parse(field) is not null) ? fields : [word];
    }

    /// <summary>A number that fills its field has no space before it. All have one format, so their points are a field apart.</summary>
    private static IEnumerable<string> FullFields(string word)
    {
        int first = word.IndexOf('.', StringComparison.Ordinal), last = word.LastIndexOf('.'), points = word.Count(c => c == '.');
        int width = points > 1 ? (last - first) / (points - 1) : 0, head = word.Length - (points - 1) * width;
        return width >= NarrowestField && head <= width ? word[head..].Chunk(width).Select(field => new string(field)).Prepend(word[..head]) : [word];
    }

    [GeneratedRegex(@"(?=[-+])(?<=[.,]\d{0,30}(?:[EeDd][-+]?\d{1,3})?)")]
    private static partial Regex Sign();

    /// <summary>Fortran drops the E from an exponent of three digits: 0.1234-101.</summary>
    [GeneratedRegex(@"-[1-3]\d\d(?![\d.,])(?<=\.\d{1,30}-\d{3})")]
    private static partial Regex BareExponent();
}
