using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Reads accelerograms. The format is told from the content, never from the extension.</summary>
public static class RecordFile
{
    /// <summary>Each gives null for a file that is not its own.</summary>
    private static readonly Func<RecordSource, IReadOnlyList<RecordChannel>?>[] Networks =
    [
        EsmFormat.TryRead, AfadFormat.TryRead, KnetFormat.TryRead, CosmosFormat.TryRead, SmcFormat.TryRead, GeoNetFormat.TryRead, Volume1Format.TryRead, CsmipFormat.TryRead,
        UnamFormat.TryRead, ItacaFormat.TryRead, CsmncFormat.TryRead, CwbFormat.TryRead, TimeSeriesFormat.TryRead, PeerFormat.TryRead,
    ];

    /// <summary>All the channels of a file, in its order. It may be an Excel workbook, or an archive of one recording.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static IReadOnlyList<RecordChannel> Read(string path, RecordOptions? options = null)
    {
        var file = FileContent.Open(path, RecordFolder.IsArchiveName(path) ? Limits.ArchiveBytes : Limits.RecordBytes);
        return Archive.Is(file) ? RecordFolder.OnlyRecording(file, options ?? new()) : Read(file, options ?? new());
    }

    /// <summary>A motion from a file for X, one for Y, or both. A file with several channels gives the one for that axis, or that named after a #, as in "a.V2#3".</summary>
    /// <exception cref="InputException">One is refused.</exception>
    public static GroundMotion ReadMotion(string? x, string? y, RecordOptions? options = null) => MotionFiles.Read([x, y], options ?? new());

    /// <summary>Of a workbook with numbers on several sheets, the channels of them all, each named after its sheet.</summary>
    internal static IReadOnlyList<RecordChannel> Read(FileContent file, RecordOptions options)
    {
        var sheets = TextFile.SheetsOfNumbers(file, options.Warn);
        if (sheets is [var only])
        {
            return Parse(only.Text, only.Place, options);
        }

        var channels = new List<RecordChannel>();
        InputException? passedOver = null;
        foreach (var sheet in sheets)
        {
            try
            {
                channels.AddRange(Parse(sheet.Text, sheet.Place, options).Select(channel => channel with
                {
                    Name = $"{sheet.Name}: {channel.Name}",
                    Direction = channel.Direction == Direction.Unknown ? Labels.DirectionOf(sheet.Name) : channel.Direction,
                }));
            }
            catch (InputException error) when (error.IsOtherKind)
            {
                options.Warn?.Invoke($"{sheet.Place}: this sheet is not a record, and is left out");
                passedOver ??= error;
            }
        }

        return channels.Count > 0 ? channels : throw passedOver!;
    }

    internal static IReadOnlyList<RecordChannel> Parse(string text, Place file, RecordOptions options)
    {
        options = options.WarningOnce();
        var source = new RecordSource(file, text.Split('\n'), options);
        var bare = source.WithoutCells();
        UnreadFormats.Refuse(bare);
        var channels = Networks.Select(read => read(bare)).FirstOrDefault(found => found is not null) ?? ColumnFormat.Read(source);
        if (channels.All(channel => channel.Accelerogram.Peak == 0))
        {
            options.Warn?.Invoke($"{file}: every sample is zero");
        }
        else if (channels.Max(channel => channel.Accelerogram.Peak) is > 50 and var peak)
        {
            options.Warn?.Invoke(Invariant($"{file}: the peak is {peak:G4} m/s2, more than any earthquake on record; check the unit"));
        }

        return channels;
    }
}
