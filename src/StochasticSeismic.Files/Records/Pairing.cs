namespace StochasticSeismic.Files;

/// <summary>Finds the files that are the components of one recording: by PEER's table, then by their headers, and last by their names.</summary>
internal static class Pairing
{
    /// <summary>The recordings, in the order of their first files.</summary>
    public static List<RecordPart[]> Recordings(IReadOnlyList<RecordPart> files, Place place, Action<string>? warn)
    {
        var parts = WithoutUncorrectedTwins(files, place, warn);
        List<RecordPart[]> recordings = [.. parts.Where(part => part.Channels.Count > 1).Chunk(1)];
        List<RecordPart> left = [.. parts.Where(part => part.Channels.Count == 1)];
        List<RecordPart[]> Take(Func<RecordPart, object?> key, Func<RecordPart[], bool> fits)
        {
            List<RecordPart[]> found = [.. left.Where(part => key(part) is not null).GroupBy(key).Select(group => group.ToArray()).Where(group => group.Length > 1 && fits(group))];
            left = [.. left.Except(found.SelectMany(group => group))];
            recordings.AddRange(found);
            return found;
        }

        // A pair by its headers waits for the pass by names if a third file, such as a vertical with another title, is named like it.
        bool HasNamesake(RecordPart[] group) => group[0].Named is { } named && group.All(part => part.Named?.Recording == named.Recording)
            && left.Where(part => part.Named?.Recording == named.Recording).ToArray() is var all && all.Length > group.Length && IsOneRecording(all);
        Take(part => part.Listed, _ => true);
        Take(part => part.Channels[0].Recording, group => IsOneRecording(group) && !HasNamesake(group));
        foreach (var group in Take(part => part.Named?.Recording, IsOneRecording).Where(group => group.Select(part => part.Channels[0].Recording).OfType<string>().Distinct().Count() > 1))
        {
            warn?.Invoke($"{place}: {Caption(group)} are paired by their names, though their headers differ in the earthquake or the station");
        }

        if (left.Find(part => part.IsVertical) is { } vertical)
        {
            throw new Place(vertical.Path, 1).Refuse(
                "this is a vertical component, and no horizontal one is known to belong to it; leave it out by a pattern, or pair the files in a table of records");
        }

        if (left.Count > 0)
        {
            warn?.Invoke($"{place}: with no partner by header or by name, each of these acts alone: {Spelling.Some(left.Select(part => part.Name))}; a table of records can pair files");
        }

        recordings = [.. recordings.Concat(left.Chunk(1)).OrderBy(recording => recording[0].Path, StringComparer.Ordinal)];
        WarnOfRepeats(recordings, place, warn);
        return recordings;
    }

    public static string Caption(RecordPart[] recording) => string.Join(" + ", recording.Select(part => part.Name));

    /// <summary>At most one vertical and two horizontals. Where their directions are known they must be at right angles, which files that are merely numbered are not.</summary>
    private static bool IsOneRecording(RecordPart[] parts)
    {
        RecordPart[] level = [.. parts.Where(part => !part.IsVertical)];
        return parts.Length - level.Length <= 1 && level switch
        {
            [{ Orientation: { } a }, { Orientation: { } b }] => a.IsAtRightAnglesTo(b),
            _ => level.Length <= 2,
        };
    }

    /// <summary>A download may have each recording twice, as it was recorded and as it was corrected.</summary>
    private static List<RecordPart> WithoutUncorrectedTwins(IReadOnlyList<RecordPart> parts, Place place, Action<string>? warn)
    {
        static string[] Keys(RecordPart part) => [Path.ChangeExtension(part.Path, null), .. part.Channels.Select(channel => channel.Recording).OfType<string>()];
        var corrected = parts.Where(part => !part.Channels[0].IsUncorrected).SelectMany(Keys).ToHashSet();
        RecordPart[] twins = [.. parts.Where(part => part.Channels[0].IsUncorrected && Keys(part).Any(corrected.Contains))];
        if (twins.Length > 0)
        {
            warn?.Invoke($"{place}: passed over, since the corrected recording is there too: {Spelling.Some(twins.Select(part => part.Name))}");
        }

        return [.. parts.Except(twins)];
    }

    /// <summary>A recording that is in a sample twice has twice its weight there.</summary>
    private static void WarnOfRepeats(List<RecordPart[]> recordings, Place place, Action<string>? warn)
    {
        static object Key(RecordPart[] recording) => recording[0].Channels[0].Recording ?? (object)recording;
        if (recordings.GroupBy(Key).FirstOrDefault(group => group.Count() > 1)?.ToArray() is [var first, var second, ..])
        {
            warn?.Invoke($"{place}: {first[0].Name} and {second[0].Name} name the same earthquake and station, and each makes a motion; choose by a pattern if they repeat each other");
        }
    }
}
