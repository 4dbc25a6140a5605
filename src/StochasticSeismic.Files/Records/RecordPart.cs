namespace StochasticSeismic.Files;

/// <summary>A file of a folder or an archive, with its channels.</summary>
/// <param name="Path">As messages name it.</param>
/// <param name="Channels">At least one.</param>
internal sealed record RecordPart(string Path, IReadOnlyList<RecordChannel> Channels)
{
    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>What its name says.</summary>
    public ComponentName? Named { get; } = ComponentName.Of(Path);

    /// <summary>The row of PEER's table that lists it, if one does.</summary>
    public PeerSearchResults.Row? Listed { get; init; }

    /// <summary>Of its one channel: as the file says, or else as PEER's table does, or else its name.</summary>
    public Orientation? Orientation => Own ?? (Listed is null ? Named?.Orientation : Orientation.Along(Listed.DirectionOf(Name)));

    public bool IsVertical => Orientation?.Direction == Direction.Z;

    /// <summary>Its channels, with the direction that is known of a single one.</summary>
    public IReadOnlyList<RecordChannel> Directed(bool isAlone)
    {
        // A horizontal that acts alone goes to x, unless a heading or its name puts it on y.
        var orientation = isAlone && !IsVertical ? Named?.Orientation : Orientation;
        bool isKept = Channels is not [{ Direction: Direction.Unknown }] || orientation is null || (orientation.Direction == Direction.Z && !IsVertical);
        return isKept ? Channels : [Channels[0] with { Direction = orientation!.Direction }];
    }

    private Orientation? Own => Channels[0].Orientation ?? Orientation.Along(Channels[0].Direction);
}
