using System.Text.RegularExpressions;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Makes motions of the files in a folder. Files whose names differ only in a component belong to one recording.</summary>
internal static partial class RecordFolder
{
    /// <summary>From a folder, or a pattern such as records/*.AT2, in the ordinal order of the names.</summary>
    public static List<(string Caption, GroundMotion Motion)> Read(string path, RecordOptions options, Func<string, InputException> refuse)
    {
        var (folder, pattern) = Directory.Exists(path) ? (path, "*") : (Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".", Path.GetFileName(path));
        string[] paths = !Directory.Exists(folder) ? [] : Directory.GetFiles(folder, pattern, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive });
        Part[] parts = [.. paths.Where(file => !NotARecord().IsMatch(Path.GetFileName(file))).Order(StringComparer.Ordinal).Select(file => Part.Of(file, options, pattern == "*"))];
        if (parts.Length == 0)
        {
            throw refuse($"there is no table, folder or record at {path}; paths are relative to this file");
        }

        Part[][] recordings = [.. parts.GroupBy(part => part.Recording).SelectMany(group => IsOneRecording([.. group]) ? [[.. group]] : group.Chunk(1))];
        if (recordings.Where(recording => recording is [{ Channels.Count: 1 }]).ToArray() is [var first, ..] lone)
        {
            options.Warn?.Invoke(Invariant($"{path}: {lone.Length} files, such as {first[0].Name}, have no partner by name and act alone; a table of records can pair them"));
        }

        return [.. recordings.Select(recording => (
            string.Join(" + ", recording.Select(part => part.Name)),
            MotionFiles.Whole([.. recording.SelectMany(part => part.Channels)], new Place(Path.Combine(folder, recording[0].Name)))))];
    }

    /// <summary>At most one vertical and two horizontals; where those are named by azimuth they must be at right angles, which files that are merely numbered are not.</summary>
    private static bool IsOneRecording(Part[] parts)
    {
        Part[] level = [.. parts.Where(part => part.Channels[0].Direction != Direction.Z)];
        return parts.Length - level.Length <= 1 && level switch
        {
            [{ Azimuth: { } a }, { Azimuth: { } b }] => Math.Abs(Math.Abs(a - b) % 180 - 90) <= 2,
            [var a, var b] => a.Channels[0].Direction != b.Channels[0].Direction || a.Channels[0].Direction == Direction.Unknown,
            _ => level.Length < 2,
        };
    }

    /// <summary>Hidden files, documents, and the velocities, displacements and spectra that come with a download.</summary>
    [GeneratedRegex(@"^(?:\.|~\$|readme|thumbs\.db|desktop\.ini|_SearchResults)|\.(?:md|toml|pdf|png|svg|jpe?g|html?|zip|docx?|[vd]t2|(?:vel|dis|sa|sd|psv)\.asc)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotARecord();

    /// <summary>In turn: a SEED code, K-NET's extension, SMC's letter, and what ends the name before its extension.</summary>
    [GeneratedRegex(
        @"(?<=[._])[BHE][NLG](?<c>[ENZ123])(?=[._])|(?<=\.)(?<c>EW|NS|UD)(?=[12]?$)|(?<=\d)(?<c>[abc])(?=(?:_\w+)?\.smc$)"
        + @"|(?:[-_ ]+(?<c>[XYZENWSLTV]|LN|TR|FN|FP|H1|H2)|[-_ ]*(?<c>EW|NS|UD|UP|DWN|[0-3]\d\d))\s*(?=(?:\.\w+)?$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Component();

    private sealed record Part(string Name, string Recording, int? Azimuth, IReadOnlyList<RecordChannel> Channels)
    {
        public static Part Of(string path, RecordOptions options, bool isWholeFolder)
        {
            IReadOnlyList<RecordChannel> channels;
            try
            {
                channels = RecordFile.Read(path, options);
            }
            catch (InputException error) when (isWholeFolder)
            {
                // Passing over a damaged record would bias the sample without a word.
                throw error.Place.Refuse($"{error.Cause}. If this file is not a record, choose the records by a pattern, such as \"{Path.GetFileName(Path.GetDirectoryName(path))}/*.AT2\"");
            }

            string name = Path.GetFileName(path);
            if (channels is not [var only] || Component().Match(name) is not { Success: true } match)
            {
                return new(name, name, null, channels);
            }

            string label = match.Groups["c"].Value;
            var direction = only.Direction == Direction.Unknown ? Labels.DirectionOf(label) : only.Direction;
            int? azimuth = label.Length == 3 && int.TryParse(label, out int degrees) ? degrees : null;
            return new(name, name.Remove(match.Index, match.Length).Insert(match.Index, "*"), azimuth, [only with { Direction = direction }]);
        }
    }
}
