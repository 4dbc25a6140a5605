using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>How plain text with several numbers to a line and no times is laid out.</summary>
public enum TextLayout
{
    /// <summary>Each column is a component.</summary>
    Columns,

    /// <summary>It is one component, line after line.</summary>
    Rows,
}

/// <summary>What a record's file may not say for itself.</summary>
public sealed record RecordOptions
{
    /// <summary>The unit of acceleration, such as "g" or "cm/s2". It must agree with the file's, if that has one.</summary>
    public string? Unit { get; init; }

    /// <summary>Likewise for a rotation: "rad/s2" or "deg/s2".</summary>
    public string? RotationUnit { get; init; }

    /// <summary>The time between samples, in s. It must agree with the file's, if that has one.</summary>
    public double? Step { get; init; }

    /// <summary>By default it is told from the file, with a warning where that is a judgement.</summary>
    public TextLayout? Layout { get; init; }

    /// <summary>Receives each warning.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Whether a channel with no unit and no direction is a rotation.</summary>
    internal bool IsForRotation { get; init; }
}

/// <summary>One component in a record's file.</summary>
/// <param name="Name">As the file names it, or its number from 1.</param>
/// <param name="Accelerogram">In m/s2, or for a rotation in rad/s2.</param>
public sealed record RecordChannel(string Name, Accelerogram Accelerogram)
{
    /// <summary>Whether it is an angular acceleration.</summary>
    public bool IsRotation { get; init; }

    /// <summary>How many samples the file has, where they were unevenly spaced and the accelerogram has them on a finer step; otherwise null.</summary>
    public int? UnevenSamples { get; init; }

    internal Direction Direction { get; init; } = Direction.Unknown;
}

/// <summary>Reads accelerograms. The format is told from the content, never from the extension.</summary>
public static class RecordFile
{
    /// <summary>Each gives null for a file that is not its own.</summary>
    private static readonly Func<RecordSource, IReadOnlyList<RecordChannel>?>[] Networks =
        [EsmFormat.TryRead, AfadFormat.TryRead, KnetFormat.TryRead, CosmosFormat.TryRead, SmcFormat.TryRead, GeoNetFormat.TryRead, CsmipFormat.TryRead, PeerFormat.TryRead];

    /// <summary>All the channels of a file, in its order.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static IReadOnlyList<RecordChannel> Read(string path, RecordOptions? options = null) => Parse(TextFile.Read(path, options?.Warn), new Place(path), options ?? new());

    /// <summary>A motion from a file for X, one for Y, or both. A file with several channels gives the one for that axis, or that named after a #, as in "a.V2#3".</summary>
    /// <exception cref="InputException">One is refused.</exception>
    public static GroundMotion ReadMotion(string? x, string? y, RecordOptions? options = null) => MotionFiles.Read([x, y], options ?? new());

    internal static IReadOnlyList<RecordChannel> Parse(string text, Place file, RecordOptions options)
    {
        var source = new RecordSource(file, text.Split('\n'), options);
        var bare = source.WithoutCells();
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
