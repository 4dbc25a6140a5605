using System.Text.RegularExpressions;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Makes motions of the files in a folder or an archive, as a download leaves them.</summary>
internal sealed partial class RecordFolder
{
    private readonly RecordOptions options;
    private readonly List<RecordPart> parts = [];
    private readonly List<PeerSearchResults.Row> listed = [];
    private readonly List<InputException> passedOver = [];

    /// <summary>Warnings are kept until it is known which files are used.</summary>
    private readonly Dictionary<string, List<string>> warnings = [];

    private RecordFolder(RecordOptions options) => this.options = options;

    /// <summary>From a folder, or a pattern such as records/*.AT2, in the ordinal order of the names.</summary>
    public static List<(string Caption, GroundMotion Motion)> Read(string path, RecordOptions options, Func<string, InputException> refuse)
    {
        var found = new RecordFolder(options);
        string parent = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        if (Directory.Exists(path))
        {
            found.AddFolder(path);
        }
        else if (Directory.Exists(parent))
        {
            string pattern = Path.GetFileName(path);
            found.AddFiles(FilesIn(parent, pattern).Where(file => !IsArchiveName(file) || IsArchiveName(pattern)));
        }

        return found.parts.Count + found.passedOver.Count > 0
            ? Motions(found.Recordings(new Place(path)))
            : throw refuse($"there is no table, folder or record at {path}; paths are relative to this file");
    }

    /// <summary>From an archive, with all the folders and archives in it.</summary>
    public static List<(string Caption, GroundMotion Motion)> Read(FileContent archive, RecordOptions options) => Motions(Recordings(archive, options));

    /// <summary>The channels of an archive that holds one recording. Those that have a file each are named after it.</summary>
    public static IReadOnlyList<RecordChannel> OnlyRecording(FileContent archive, RecordOptions options) => Recordings(archive, options) switch
    {
        [[var file]] => file.Directed(isAlone: true),
        [var files] => [.. files.SelectMany(file => file.Directed(isAlone: false).Select(channel => channel with { Name = file.Name }))],
        var many => throw archive.Place.Refuse(Invariant($"this archive holds {many.Count} recordings; unpack it and give one, or in a campaign give it as records")),
    };

    public static bool IsArchiveName(string path) => ArchiveName().IsMatch(path);

    private static List<RecordPart[]> Recordings(FileContent archive, RecordOptions options)
    {
        var found = new RecordFolder(options);
        found.Add(archive);
        return found.Recordings(archive.Place);
    }

    private static List<(string, GroundMotion)> Motions(List<RecordPart[]> recordings) => recordings.ConvertAll(recording => (
        Pairing.Caption(recording),
        MotionFiles.Whole([.. recording.SelectMany(part => part.Directed(isAlone: recording.Length == 1))], new Place(recording[0].Path))));

    private static IEnumerable<string> FilesIn(string folder, string pattern) =>
        Directory.GetFiles(folder, pattern, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }).Where(file => IsWanted(Path.GetFileName(file))).Order(StringComparer.Ordinal);

    private static bool IsWanted(string name) => !NotARecord().IsMatch(name);

    /// <summary>Its own records; or if it has none, those of the folders and archives in it. An archive that has been unpacked beside itself is not read twice.</summary>
    private void AddFolder(string folder)
    {
        int before = parts.Count;
        string[] files = [.. FilesIn(folder, "*")];
        string[] folders =
        [
            .. new DirectoryInfo(folder).GetDirectories()
                .Where(inner => inner.LinkTarget is null && IsWanted(inner.Name + "/"))
                .Select(inner => Path.Join(folder, inner.Name))
                .Order(StringComparer.Ordinal),
        ];
        AddFiles(files.Where(file => !IsArchiveName(file)));
        if (parts.Count == before)
        {
            Array.ForEach(folders, AddFolder);
            AddFiles(files.Where(file => IsArchiveName(file) && !folders.Contains(ArchiveName().Replace(file, ""))));
        }
        else if (folders.Length > 0)
        {
            options.Warn?.Invoke($"{folder}: it has records of its own, so the folders in it, such as {Path.GetFileName(folders[0])}, are left out; list them too if they are wanted");
        }
    }

    private void AddFiles(IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            Add(FileContent.Open(path, IsArchiveName(path) ? Limits.ArchiveBytes : Limits.RecordBytes));
        }
    }

    private void Add(FileContent content)
    {
        foreach (var file in Archive.Is(content) ? Archive.Files(content, IsWanted) : [content])
        {
            try
            {
                if (Path.GetFileName(file.Path).StartsWith("_SearchResults", StringComparison.OrdinalIgnoreCase))
                {
                    listed.AddRange(PeerSearchResults.TryRead(file, options.Warn) ?? []);
                    continue;
                }

                file.Place.Check(file.Bytes.Length, Limits.RecordBytes, "bytes in the file");
                var own = warnings[file.Path] = [];
                parts.Add(new(file.Path, RecordFile.Read(file, options with { Warn = own.Add })));
            }
            catch (InputException error) when (error.IsOtherKind || ListsRecords(file))
            {
                passedOver.Add(error);
            }
            catch (InputException error)
            {
                // Passing over a damaged record would bias the sample without a word.
                throw error.Place.Refuse($"{error.Cause}. If this file is not a record, remove it, or choose the records by a pattern, such as \"records/*.AT2\"");
            }
        }
    }

    /// <summary>Whether a file names records, as a table of pairs does.</summary>
    private static bool ListsRecords(FileContent file) => FileColumns().IsMatch(TextFile.Decode(file.Bytes[..Math.Min(file.Bytes.Length, 4096)], file.Place, null));

    private List<RecordPart[]> Recordings(Place place)
    {
        if (parts.Count == 0)
        {
            throw passedOver.FirstOrDefault() ?? place.Refuse("there is no record in it");
        }

        if (passedOver.Count > 0)
        {
            options.Warn?.Invoke($"{place}: passed over, as holding no accelerogram: {Spelling.Some(passedOver.Select(error => Path.GetFileName(error.Place.File)))}");
        }

        PeerSearchResults.Row? RowOf(RecordPart part) => listed.Find(row =>
            row.DirectionOf(part.Name) != Direction.Unknown && Path.GetDirectoryName(row.Place.File) == Path.GetDirectoryName(part.Path));
        var recordings = Pairing.Recordings([.. parts.OrderBy(part => part.Path, StringComparer.Ordinal).Select(part => part with { Listed = RowOf(part) })], place, options.Warn);
        foreach (string warning in recordings.SelectMany(recording => recording).SelectMany(part => warnings[part.Path]))
        {
            options.Warn?.Invoke(warning);
        }

        return recordings;
    }

    /// <summary>Hidden files, documents, and the velocities, displacements and spectra that come with a download.</summary>
    [GeneratedRegex(
        @"(?:^|/)(?:\.(?!\.?/)|~\$|__MACOSX/|readme|licen[cs]e|thumbs\.db|desktop\.ini)"
        + @"|\.(?:md|toml|pdf|e?ps|ps\.gz|png|svg|gif|jpe?g|html?|xml|json|ya?ml|log|km[lz]|docx?|metadata|sqlite|[vd]t2|(?:vel|dis|sa|sd|psv)\.asc)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex NotARecord();

    [GeneratedRegex(@"\.(?:zip|tar|tgz|(?:tar\.)?gz)$", RegexOptions.IgnoreCase)]
    private static partial Regex ArchiveName();

    [GeneratedRegex(@"(?:^|[,;\t])""?(?:file|файл)[_ ][xy]""?\s*(?:[,;\t]|$)|^x[,;\t]y\b.*\n\S*\.[a-z]\w{1,3}[,;\t]", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex FileColumns();
}
