using System.Formats.Tar;
using System.IO.Compression;
using System.Security;
using System.Text;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Archives and workbooks, made in memory.</summary>
internal static class Packed
{
    private const string Schemas = "http://schemas.openxmlformats.org";

    public static (string Name, byte[] Bytes) Text(string name, string text) => (name, Encoding.UTF8.GetBytes(text));

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Bytes)> files)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return content.ToArray();
    }

    public static byte[] TarGz(params IEnumerable<(string Name, byte[] Bytes)> files)
    {
        using var content = new MemoryStream();
        using (var gzip = new GZipStream(content, CompressionMode.Compress))
        using (var tar = new TarWriter(gzip))
        {
            foreach (var (name, bytes) in files)
            {
                tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name) { DataStream = new MemoryStream(bytes) });
            }
        }

        return content.ToArray();
    }

    /// <summary>An xlsx of sheets, each given as lines with bars between the cells. A cell that starts with # is an error.</summary>
    public static byte[] Workbook(params (string Name, string Rows)[] sheets)
    {
        var numbered = sheets.Select((sheet, i) => (sheet.Name, sheet.Rows, Id: Invariant($"{i + 1}"))).ToArray();
        string list = string.Concat(numbered.Select(sheet => $"<sheet name='{sheet.Name}' sheetId='{sheet.Id}' r:id='s{sheet.Id}'/>"));
        string links = string.Concat(numbered.Select(sheet =>
            $"<Relationship Id='s{sheet.Id}' Type='{Schemas}/officeDocument/2006/relationships/worksheet' Target='worksheets/sheet{sheet.Id}.xml'/>"));
        return Zip(
        [
            Text("xl/workbook.xml", $"<workbook xmlns='{Schemas}/spreadsheetml/2006/main' xmlns:r='{Schemas}/officeDocument/2006/relationships'><sheets>{list}</sheets></workbook>"),
            Text("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{links}</Relationships>"),
            .. numbered.Select(sheet => Text(
                $"xl/worksheets/sheet{sheet.Id}.xml",
                $"<worksheet xmlns='{Schemas}/spreadsheetml/2006/main'><sheetData>{string.Concat(sheet.Rows.Split('\n').Select(Row))}</sheetData></worksheet>")),
        ]);
    }

    private static string Row(string line, int index)
    {
        string Cell(string text, int column)
        {
            string at = Invariant($"{(char)('A' + column)}{index + 1}");
            return text.Length == 0 ? ""
                : text.StartsWith('#') ? $"<c r='{at}' t='e'><v>{text}</v></c>"
                : Numbers.Parse(text) is not null && !text.Contains(',', StringComparison.Ordinal) ? $"<c r='{at}'><v>{text}</v></c>"
                : $"<c r='{at}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
        }

        return Invariant($"<row r='{index + 1}'>{string.Concat(line.Split('|').Select(Cell))}</row>");
    }
}
