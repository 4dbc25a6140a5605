using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace StochasticSeismic.Files;

/// <summary>The one place where bytes become text, however an editor or a spreadsheet saved them.</summary>
internal static partial class TextFile
{
    /// <summary>The text of a file of numbers, such as a spectrum, within the limits on those. Of a workbook, the first sheet with numbers.</summary>
    public static string Read(string path, Action<string>? warn)
    {
        var sheets = SheetsOfNumbers(FileContent.Open(path, Limits.RecordBytes), warn);
        if (sheets.Count > 1)
        {
            warn?.Invoke($"{sheets[0].Place}: this sheet is read, and those after it are left out");
        }

        return sheets[0].Text;
    }

    /// <summary>The text, with lines ended by a line feed alone, and plain spaces for the no-break ones that pasting brings.</summary>
    public static string Read(string path, int mostBytes, Action<string>? warn) => TextOf(FileContent.Open(path, mostBytes), warn);

    /// <summary>The sheets of a workbook that are not empty, or a text file as one sheet.</summary>
    public static IReadOnlyList<Sheet> Sheets(FileContent file, int mostBytes, Action<string>? warn) =>
        Workbook.Is(file) ? Workbook.Sheets(file, mostBytes) : [new(file.Place, "", TextOf(file, warn))];

    /// <summary>Likewise, within the limits on a record, and without the sheets of notes if there are others.</summary>
    public static IReadOnlyList<Sheet> SheetsOfNumbers(FileContent file, Action<string>? warn)
    {
        var sheets = Sheets(file, Limits.RecordBytes, warn);
        file.Place.Check(sheets.Sum(sheet => sheet.Text.Length > Limits.Samples ? NumbersIn(sheet.Text) : 0), Limits.Samples, "numbers in the file");
        return sheets.Count > 1 && sheets.Where(sheet => NumberRows().IsMatch(sheet.Text)).ToArray() is [_, ..] numeric ? numeric : sheets;
    }

    /// <summary>A path written inside a file, which is relative to that file and may have Windows separators.</summary>
    public static string Beside(string file, string relative) => Path.Combine(Path.GetDirectoryName(file) ?? "", InputFiles.Redirected(relative.Replace('\\', '/')));

    private static string TextOf(FileContent file, Action<string>? warn)
    {
        BinaryFormats.RefuseKnown(file);
        var warnings = new List<string>();
        string text = Decode(file.Bytes, file.Place, warnings.Add).Replace("\uFEFF", "", StringComparison.Ordinal).Replace('\u00A0', ' ').Replace('\u202F', ' ');

        // Old programs fill the last block of a file with zero bytes, or mark its end with Ctrl-Z.
        int end = text.AsSpan().TrimEnd("\0\u001A \r\n").Length;
        text = end == text.Length ? text : text[..end] + string.Concat(text[end..].Where(c => c is not ('\0' or '\u001A')));
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw file.Place.Refuse("this is not a text file: it is damaged, or of a binary format that is not read; save it as text or CSV");
        }

        warnings.ForEach(warning => warn?.Invoke(warning));
        return string.IsNullOrWhiteSpace(text) ? throw file.Place.Refuse("the file is empty") : text.Contains('\r', StringComparison.Ordinal) ? LineEnd().Replace(text, "\n") : text;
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

    /// <summary>Two rows running that start with a number.</summary>
    [GeneratedRegex(@"^\t*-?[0-9].*\n\t*-?[0-9]", RegexOptions.Multiline)]
    private static partial Regex NumberRows();
}
