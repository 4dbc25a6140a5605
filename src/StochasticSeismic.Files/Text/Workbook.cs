using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace StochasticSeismic.Files;

/// <summary>A text file, or one sheet of a workbook as text.</summary>
/// <param name="Place">The file, with the sheet's name where the workbook has several.</param>
/// <param name="Name">Empty for a text file.</param>
/// <param name="Text">Of a sheet, a line for each row, with tabs between the cells.</param>
internal sealed record Sheet(Place Place, string Name, string Text);

/// <summary>Turns the sheets of an Excel workbook into text, so that every reader of text reads them too.</summary>
internal static class Workbook
{
    /// <summary>The reader asks for a Windows code page as it starts.</summary>
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Whether it is an xlsx, or the container that an xls comes in.</summary>
    public static bool Is(FileContent file) =>
        file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] || (Archive.IsZip(file) && Parts(file).Any(part => part.Name.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase)));

    /// <summary>Those that are not empty, and by default not hidden. A formula gives the value that was saved with it.</summary>
    public static IReadOnlyList<Sheet> Sheets(FileContent file, int mostBytes, bool takesHidden = false)
    {
        file.Place.Check(Archive.IsZip(file) ? Parts(file).Sum(part => Math.Min(part.Length, int.MaxValue)) : 0, Limits.UnpackedBytes, "bytes in the unpacked workbook");
        var sheets = new List<Sheet>();
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Bytes));
            do
            {
                var place = reader.ResultsCount > 1 ? new Place($"{file.Path}[{reader.Name}]") : file.Place;
                string text = !takesHidden && reader.VisibleState is "hidden" or "veryhidden" ? "" : Text(reader, place, mostBytes - sheets.Sum(sheet => sheet.Text.Length));
                if (!string.IsNullOrWhiteSpace(text))
                {
                    sheets.Add(new(place, reader.Name, text));
                }
            }
            while (reader.NextResult());
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // A damaged workbook fails in the zip, in the XML or in the reader, each with exceptions of its own.
            throw file.Place.Refuse($"this cannot be read as an Excel workbook ({error.Message.TrimEnd('.')}); save it again as xlsx or CSV, with no password");
        }

        return sheets.Count > 0 ? sheets : throw file.Place.Refuse("the workbook is empty");
    }

    private static string Text(IExcelDataReader reader, Place place, int mostLength)
    {
        var text = new StringBuilder();
        while (reader.Read())
        {
            text.Append(string.Join('\t', Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column))).TrimEnd('\t')).Append('\n');
            place.Check(text.Length, mostLength, "characters or more in the sheet");
        }

        return text.ToString();
    }

    private static string Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is null ? "" : "#N/A",
        double number => Numbers.Exact(number),
        DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
        var other => string.Concat(Invariant($"{other}").Select(c => char.IsWhiteSpace(c) || c == '"' ? ' ' : c)).Trim(),
    };

    /// <summary>None for a zip that is damaged, which is then refused as an archive.</summary>
    private static (string Name, long Length)[] Parts(FileContent file)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(file.Bytes));
            return [.. zip.Entries.Select(entry => (entry.FullName.Replace('\\', '/'), entry.Length))];
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }
}
