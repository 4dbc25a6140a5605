using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Names the files that are not text, by their first bytes.</summary>
internal static partial class BinaryFormats
{
    /// <summary>The way forward from a format of seismologists.</summary>
    public const string Convert = "convert it to acceleration as text, for instance with ObsPy, whose formats SLIST and TSPAIR are read";

    private const string SaveAsText = "save its times and accelerations as CSV";

    /// <summary>The length of SAC's header, and the place in it of the header's version.</summary>
    private const int SacHeader = 632, SacVersion = 304;

    /// <summary>The first bytes as Latin-1 letters, and what is then said. A document is no record, so a folder of records passes over it.</summary>
    private static readonly (string Start, string Cause, bool IsDocument)[] Signatures =
    [
        ("MS\u0003", $"this is miniSEED, which is not read; {Convert}", false),
        ("\u0089HDF", $"this is HDF5, such as ASDF, which is not read; {SaveAsText}", false),
        ("MATLAB 5.0 MAT", $"this is a MATLAB file, which is not read; {SaveAsText}", false),
        ("MATLAB 7.3 MAT", $"this is a MATLAB file, which is not read; {SaveAsText}", false),
        ("\u0093NUMPY", $"this is a NumPy array, which is not read; {SaveAsText}", false),
        ("Rar!\u001A", "this is a RAR archive, which is not read; unpack it", false),
        ("7z\u00BC\u00AF", "this is a 7z archive, which is not read; unpack it", false),
        ("%PDF-", "this is a PDF document, not a text file", true),
        ("%!PS", "this is a PostScript picture, not a text file", true),
        ("\u0089PNG", "this is a picture, not a text file", true),
        ("\u00FF\u00D8\u00FF", "this is a picture, not a text file", true),
        ("GIF8", "this is a picture, not a text file", true),
    ];

    /// <summary>Refuses a file of a known binary format by its name.</summary>
    public static void RefuseKnown(FileContent file)
    {
        string start = Encoding.Latin1.GetString(file.Bytes, 0, Math.Min(file.Bytes.Length, 100));
        if (Array.Find(Signatures, signature => start.StartsWith(signature.Start, StringComparison.Ordinal)) is ({ }, var cause, var isDocument))
        {
            throw isDocument ? file.Place.RefuseKind(cause) : file.Place.Refuse(cause);
        }

        bool hasZeros = file.Bytes.AsSpan(0, Math.Min(file.Bytes.Length, 8192)).Contains((byte)0);
        string? name = IsSac(file.Bytes) ? "binary SAC"
            : hasZeros && MiniSeed().IsMatch(start) ? "miniSEED"
            : Seed().IsMatch(start) ? "a SEED volume"
            : hasZeros && start.IndexOf("KMI", StringComparison.Ordinal) == 16 ? "Kinemetrics EVT"
            : null;
        if (name is not null)
        {
            throw file.Place.Refuse($"this is {name}, which is not read; {Convert}");
        }

        if (start.Contains("opendocument.spreadsheet", StringComparison.Ordinal) && Archive.IsZip(file))
        {
            throw file.Place.Refuse("this is an OpenDocument spreadsheet, which is not read; save it as xlsx or CSV");
        }

        if (Workbook.Is(file) || Archive.Is(file))
        {
            throw file.Place.Refuse(Workbook.Is(file) ? "this is an Office file, not a text file" : "this is an archive, not a text file; unpack it");
        }
    }

    private static bool IsSac(byte[] bytes) => bytes.Length >= SacHeader
        && (BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(SacVersion)) is 6 or 7 || BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(SacVersion)) is 6 or 7);

    [GeneratedRegex(@"^[0-9 \0]{6}[DRQM][ \0]")]
    private static partial Regex MiniSeed();

    [GeneratedRegex("^000001V 01[01]")]
    private static partial Regex Seed();
}
