using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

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

    /// <summary>The way that the file's header says it points; null if the header does not say.</summary>
    internal Orientation? Orientation { get; init; }

    /// <summary>The earthquake and the station, as the header names them. The components of one recording share it.</summary>
    internal string? Recording { get; init; }

    /// <summary>Whether the header says that it has not been processed.</summary>
    internal bool IsUncorrected { get; init; }

    /// <summary>With what the header says of its component, such as "S26W" or "UP", and of its recording.</summary>
    internal RecordChannel Described(string? component, string? recording)
    {
        var orientation = Orientation.Of(component ?? "");
        return this with { Orientation = orientation, Recording = recording, Direction = orientation?.Direction == Direction.Z ? Direction.Z : Direction };
    }
}
