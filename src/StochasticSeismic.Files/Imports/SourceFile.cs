using System.Text;
using System.Text.Unicode;

namespace StochasticSeismic.Files;

/// <summary>Opens another program's file, and hands it to the reader of its format.</summary>
internal static class SourceFile
{
    private const int MostBytes = 64 << 20;

    private static readonly string[] Extensions = [".s2k", ".$2k", ".e2k", ".$et", ".xlsx", ".txt"];

    /// <summary>The programs' own files, which only they can read.</summary>
    private static readonly Dictionary<string, string> Native = new(StringComparer.OrdinalIgnoreCase)
    {
        [".sdb"] = "this is SAP2000's own file, which is not read; export it as .s2k text",
        [".edb"] = "this is ETABS's own file, which is not read; export it as .e2k text",
        [".lir"] = "this is LIRA-SAPR's own file, which is not read; make its text file",
    };

    public static Draft Read(string path, Action<string>? warn)
    {
        var file = FileContent.Open(path, MostBytes);
        if (Native.TryGetValue(Path.GetExtension(path), out string? cause))
        {
            throw file.Place.Refuse(cause);
        }

        file = Archive.Is(file) ? Unpacked(file) : file;
        if (Workbook.Is(file))
        {
            return SafModel.Read(new SafWorkbook(file.Place, Workbook.Sheets(file, MostBytes, takesHidden: true)));
        }

        string text = TextFile.Sheets(InUnicode(file, warn), MostBytes, warn)[0].Text;
        return SapTables.Is(text) ? SapModel.Read(new(text, file.Place))
            : EtabsText.Is(text) ? EtabsModel.Read(new(text, file.Place))
            : LiraText.Is(text) ? LiraModel.Read(new(text, file.Place))
            : throw file.Place.Refuse("this is no model that can be imported; it must be the text of SAP2000 (.s2k), ETABS (.e2k) or LIRA-SAPR, or a SAF workbook (.xlsx)");
    }

    private static FileContent Unpacked(FileContent archive)
    {
        static bool IsModel(string name) => Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase) && !name.Contains("__MACOSX", StringComparison.Ordinal);
        FileContent[] files = [.. Archive.Files(archive, IsModel).Take(3)];

        // A text file beside a model is a note.
        files = files.Length > 1 ? Array.FindAll(files, file => !file.Path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)) : files;
        var only = files is [var one] ? one : throw archive.Place.Refuse("the archive must hold exactly one model; unpack it, and name the file");
        only.Place.Check(only.Bytes.Length, MostBytes, "bytes in the unpacked file");
        return only;
    }

    /// <summary>In a Western code page a byte above 127 stands among plain letters, and in the Cyrillic one among its like.</summary>
    private static FileContent InUnicode(FileContent file, Action<string>? warn)
    {
        byte[] bytes = file.Bytes;
        if (Utf8.IsValid(bytes) || bytes.AsSpan().Contains((byte)0))
        {
            return file;
        }

        int western = Enumerable.Range(1, bytes.Length - 1).Sum(i => (bytes[i - 1] > 127, bytes[i] > 127) switch
        {
            (true, true) => -2,
            (false, false) => 0,
            _ => char.IsAsciiLetterLower((char)Math.Min(bytes[i - 1], bytes[i])) ? 1 : 0,
        });
        if (western <= 0)
        {
            return file;
        }

        warn?.Invoke($"{file.Place}: not UTF-8 or UTF-16, so read as Windows-1252; if names look wrong, save the file as UTF-8");
        return file with { Bytes = Encoding.UTF8.GetBytes(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes)) };
    }
}
