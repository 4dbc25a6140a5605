using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>What a record's file may not say for itself.</summary>
public sealed record RecordOptions
{
    /// <summary>The unit of acceleration, such as "g" or "cm/s2". It must agree with the file's, if that has one.</summary>
    public string? Unit { get; init; }

    /// <summary>The time between samples, in s. It must agree with the file's, if that has one.</summary>
    public double? Step { get; init; }

    /// <summary>Receives each warning.</summary>
    public Action<string>? Warn { get; init; }
}

/// <summary>One component in a record's file.</summary>
/// <param name="Name">As the file names it, or its number from 1.</param>
/// <param name="Accelerogram">In m/s2.</param>
public sealed record RecordChannel(string Name, Accelerogram Accelerogram);

/// <summary>Reads accelerograms. The format is told from the content, never from the extension.</summary>
public static class RecordFile
{
    /// <summary>All the channels of a file, in its order.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static IReadOnlyList<RecordChannel> Read(string path, RecordOptions? options = null)
    {
        options ??= new();
        var source = new RecordSource(new Place(path), TextFile.Read(path, options.Warn).Split('\n'), options);
        var channels = PeerFormat.TryRead(source) ?? ColumnFormat.Read(source);
        if (channels.All(channel => channel.Accelerogram.Peak == 0))
        {
            options.Warn?.Invoke($"{path}: every sample is zero");
        }
        else if (channels.Max(channel => channel.Accelerogram.Peak) is > 50 and var peak)
        {
            options.Warn?.Invoke(Invariant($"{path}: the peak is {peak:G4} m/s2, more than any earthquake on record; check the unit"));
        }

        return channels;
    }

    /// <summary>A motion from a file for X, one for Y, or both. A file with several channels gives the one named for that axis.</summary>
    /// <exception cref="InputException">One is refused.</exception>
    public static GroundMotion ReadMotion(string? x, string? y, RecordOptions? options = null)
    {
        Accelerogram? Component(string? path, string axis, bool alone)
        {
            if (path is null)
            {
                return null;
            }

            var channels = Read(path, options);
            if (channels is [var only])
            {
                return only.Accelerogram;
            }

            string names = string.Join(", ", channels.Select(channel => channel.Name));
            var named = channels.FirstOrDefault(channel => channel.Name.Equals(axis, StringComparison.OrdinalIgnoreCase))
                ?? throw new Place(path, 1).Refuse($"the file has several components ({names}), and none is named {axis}");
            if (alone)
            {
                options?.Warn?.Invoke($"{path}: of the components {names} only {axis} is used; give the file for both x and y to use both");
            }

            return named.Accelerogram;
        }

        return new(Component(x, "x", y is null), Component(y, "y", x is null));
    }
}
