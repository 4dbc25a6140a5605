using System.Formats.Tar;
using System.IO.Compression;

namespace StochasticSeismic.Files;

/// <summary>Unpacks a zip, tar or gzip archive in memory, with the archives inside it. Nothing is written to the disk.</summary>
internal sealed class Archive
{
    private const int Deepest = 5;

    /// <summary>Where a tar archive has its mark.</summary>
    private const int TarMark = 257;

    private readonly Place place;
    private readonly Func<string, bool> isWanted;
    private long bytes;
    private int count;

    private Archive(Place place, Func<string, bool> isWanted) => (this.place, this.isWanted) = (place, isWanted);

    public static bool IsZip(FileContent file) => file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <summary>A spreadsheet is a zip too, and does not count.</summary>
    public static bool Is(FileContent file) =>
        IsGzip(file) || IsTar(file) || (IsZip(file) && !Workbook.Is(file) && file.Bytes.AsSpan(0, Math.Min(file.Bytes.Length, 100)).IndexOf("opendocument"u8) < 0);

    /// <summary>The files whose paths inside the archive are wanted, one at a time.</summary>
    public static IEnumerable<FileContent> Files(FileContent archive, Func<string, bool> isWanted) => new Archive(archive.Place, isWanted).Unpack(archive, 1);

    private static bool IsGzip(FileContent file) => file.Bytes is [0x1F, 0x8B, 8, ..];

    private static bool IsTar(FileContent file) => file.Bytes.Length > TarMark && file.Bytes.AsSpan(TarMark).StartsWith("ustar"u8);

    private static IEnumerable<(string Name, Func<Stream> Open)> Entries(FileContent archive)
    {
        using var content = new MemoryStream(archive.Bytes);
        if (IsGzip(archive))
        {
            yield return (Path.GetFileNameWithoutExtension(archive.Path), () => new GZipStream(content, CompressionMode.Decompress));
        }
        else if (IsZip(archive))
        {
            using var zip = new ZipArchive(content);
            foreach (var entry in zip.Entries.Where(entry => entry.Length > 0))
            {
                yield return (entry.FullName.Replace('\\', '/'), entry.IsEncrypted ? () => throw new InvalidDataException("it has a password") : entry.Open);
            }
        }
        else
        {
            using var tar = new TarReader(content);
            while (tar.GetNextEntry() is { } entry)
            {
                if (entry is { EntryType: TarEntryType.RegularFile or TarEntryType.V7RegularFile, DataStream: { } data })
                {
                    yield return (entry.Name, () => data);
                }
            }
        }
    }

    private IEnumerable<FileContent> Unpack(FileContent archive, int depth)
    {
        place.Check(depth, Deepest, "archives one inside another");
        using var entries = Entries(archive).GetEnumerator();
        while (Next(archive, entries) is { } file)
        {
            foreach (var inner in Is(file) ? Unpack(file, depth + 1) : [file])
            {
                yield return inner;
            }
        }
    }

    /// <summary>Null after the last.</summary>
    private FileContent? Next(FileContent archive, IEnumerator<(string Name, Func<Stream> Open)> entries)
    {
        try
        {
            while (entries.MoveNext())
            {
                place.Check(++count, Limits.ArchivedFiles, "files or more in the archive");
                if (isWanted(entries.Current.Name))
                {
                    using var stream = entries.Current.Open();

                    // A gzip holds one file, which stands in its place.
                    string path = IsGzip(archive) ? Path.ChangeExtension(archive.Path, null) : $"{archive.Path}/{entries.Current.Name}";
                    var file = FileContent.From(stream, path, Limits.ArchiveBytes);
                    place.Check(bytes += file.Bytes.Length, Limits.UnpackedBytes, "bytes or more in the unpacked archive");
                    return file;
                }
            }

            return null;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException or FormatException or OverflowException)
        {
            throw archive.Place.Refuse($"this zip, archive or workbook cannot be unpacked ({error.Message.TrimEnd('.')}); it may have been cut off, so fetch or save it again");
        }
    }
}
