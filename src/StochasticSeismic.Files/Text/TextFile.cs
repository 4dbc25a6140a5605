using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace StochasticSeismic.Files;

/// <summary>The one place where bytes become text, however an editor or a spreadsheet saved them.</summary>
internal static partial class TextFile
{
    public const long LargestSize = 256 << 20;

    /// <summary>The text, with lines ended by a line feed alone, and plain spaces for the no-break ones that pasting brings.</summary>
    public static string Read(string path, Action<string>? warn)
    {
        var place = new Place(path);
        string text = Decode(Bytes(place), place, warn).TrimEnd('\u001A', '\0').Replace("\uFEFF", "", StringComparison.Ordinal)
            .Replace('\u00A0', ' ').Replace('\u202F', ' ');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw place.Refuse("this is not a text file; save a spreadsheet as CSV");
        }

        return string.IsNullOrWhiteSpace(text) ? throw place.Refuse("the file is empty") : LineEnd().Replace(text, "\n");
    }

    /// <summary>A path written inside a file, which is relative to that file and may have Windows separators.</summary>
    public static string Beside(string file, string relative) => Path.Combine(Path.GetDirectoryName(file) ?? "", relative.Replace('\\', '/'));

    private static byte[] Bytes(Place place)
    {
        try
        {
            var file = new FileInfo(place.File);
            return !file.Exists ? throw place.Refuse(Directory.Exists(place.File) ? "this is a folder, not a file" : "there is no such file")
                : file.Length > LargestSize ? throw place.Refuse(Invariant($"the file has {file.Length >> 20} MB; the limit is {LargestSize >> 20} MB"))
                : File.ReadAllBytes(place.File);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw place.Refuse($"the file cannot be read: {error.Message}");
        }
    }

    private static string Decode(byte[] bytes, Place place, Action<string>? warn)
    {
        Encoding? marked = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when MostlyZero(bytes, 1) => Encoding.Unicode,
            _ when MostlyZero(bytes, 0) => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
        if (marked is null)
        {
            // Digits read alike in every code page, so a wrong guess can garble a name but never a number.
            warn?.Invoke($"{place}: not UTF-8 or UTF-16, so read as Windows-1251; if names look wrong, save the file as UTF-8");
        }

        return (marked ?? CodePagesEncodingProvider.Instance.GetEncoding(1251)!).GetString(bytes);
    }

    /// <summary>UTF-16 without a mark: digits and punctuation leave every other byte zero.</summary>
    private static bool MostlyZero(byte[] bytes, int parity)
    {
        int pairs = Math.Min(bytes.Length / 2, 2000);
        return 3 * Enumerable.Range(0, pairs).Count(i => bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0) > pairs;
    }

    [GeneratedRegex("\r+\n|\r")]
    private static partial Regex LineEnd();
}
