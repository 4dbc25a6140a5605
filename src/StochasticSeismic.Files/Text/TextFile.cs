using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace StochasticSeismic.Files;

/// <summary>The one place where bytes become text, however an editor or a spreadsheet saved them.</summary>
internal static partial class TextFile
{
    /// <summary>The text of a file of numbers, such as a record, within the limits on those.</summary>
    public static string Read(string path, Action<string>? warn)
    {
        string text = Read(path, Limits.RecordBytes, warn);
        new Place(path).Check(text.Length > Limits.Samples ? NumbersIn(text) : 0, Limits.Samples, "numbers in the file");
        return text;
    }

    /// <summary>The text, with lines ended by a line feed alone, and plain spaces for the no-break ones that pasting brings.</summary>
    public static string Read(string path, int mostBytes, Action<string>? warn)
    {
        var place = new Place(path);
        string text = Decode(Bytes(place, mostBytes), place, warn).TrimEnd('\u001A', '\0').Replace("\uFEFF", "", StringComparison.Ordinal)
            .Replace('\u00A0', ' ').Replace('\u202F', ' ');
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw place.Refuse("this is not a text file; save a spreadsheet as CSV");
        }

        return string.IsNullOrWhiteSpace(text) ? throw place.Refuse("the file is empty") : text.Contains('\r', StringComparison.Ordinal) ? LineEnd().Replace(text, "\n") : text;
    }

    /// <summary>A path written inside a file, which is relative to that file and may have Windows separators.</summary>
    public static string Beside(string file, string relative) => Path.Combine(Path.GetDirectoryName(file) ?? "", InputFiles.Redirected(relative.Replace('\\', '/')));

    private static byte[] Bytes(Place place, int most)
    {
        try
        {
            if (!File.Exists(place.File))
            {
                throw place.Refuse(Directory.Exists(place.File) ? "this is a folder, not a file" : "there is no such file");
            }

            // A pipe or a device does not tell its length, so the bytes are counted as they come too.
            using var file = File.OpenRead(place.File);
            long length = file.CanSeek ? file.Length : 0;
            using var content = new MemoryStream(length > most ? 0 : (int)length);
            byte[] block = new byte[1 << 16];
            for (int read; length <= most && (read = file.Read(block)) > 0 && (length = content.Length + read) <= most;)
            {
                content.Write(block, 0, read);
            }

            byte[] bytes = length <= most ? content.ToArray() : throw place.Refuse(Invariant($"the file is too large; the limit for its kind is {most >> 20} MB"));
            InputFiles.Note(place.File, bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw place.Refuse($"the file cannot be read: {error.Message}");
        }
    }

    /// <summary>The runs of digits that neither a point nor an exponent leads up to. A decimal comma counts its number twice.</summary>
    private static int NumbersIn(string text)
    {
        int count = 0;
        bool inNumber = false;
        for (int i = 0; i < text.Length; i++)
        {
            bool isDigit = char.IsAsciiDigit(text[i]);
            count += isDigit && !inNumber ? 1 : 0;
            inNumber = isDigit || (inNumber && (text[i] is '.' or 'e' or 'E' || (text[i] is '+' or '-' && text[i - 1] is 'e' or 'E')));
        }

        return count;
    }

    public static string Decode(byte[] bytes, Place place, Action<string>? warn)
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
        return bytes.AsSpan(0, 2 * pairs).Contains((byte)0) && 3 * Enumerable.Range(0, pairs).Count(i => bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] != 0) > pairs;
    }

    [GeneratedRegex("\r+\n|\r")]
    private static partial Regex LineEnd();
}
