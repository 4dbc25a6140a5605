using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Puts the channels of records' files on the six axes of a ground motion.</summary>
internal static class MotionFiles
{
    /// <summary>In the order of <see cref="GroundMotion.Components"/>.</summary>
    public static readonly string[] Axes = ["x", "y", "z", "rx", "ry", "rz"];

    public static GroundMotion Of(IReadOnlyList<Accelerogram?> parts) => new(parts.ElementAtOrDefault(0), parts.ElementAtOrDefault(1))
    {
        Z = parts.ElementAtOrDefault(2),
        RX = parts.ElementAtOrDefault(3),
        RY = parts.ElementAtOrDefault(4),
        RZ = parts.ElementAtOrDefault(5),
    };

    /// <summary>A path, and the channel named after a # at its end, unless a file has the whole name.</summary>
    public static (string Path, string? Channel) Split(string text) =>
        !File.Exists(text) && text.LastIndexOf('#') is > 0 and var at && File.Exists(text[..at]) ? (text[..at], text[(at + 1)..]) : (text, null);

    /// <summary>From a file or null for each of the <see cref="Axes"/>.</summary>
    public static GroundMotion Read(IReadOnlyList<string?> paths, RecordOptions options)
    {
        var files = new Dictionary<string, IReadOnlyList<RecordChannel>>();
        RecordChannel Component(string text, int axis)
        {
            var (path, name) = Split(text);
            var channels = files[path] = files.GetValueOrDefault(path) ?? RecordFile.Read(path, options with { IsForRotation = axis > 2 });
            var channel = name is not null ? Named(channels, name, path) : channels is [var only] ? only : OnAxes(channels)[axis]
                ?? throw new Place(path, 1).Refuse($"none of the components {Names(channels)} is known to be {Axes[axis]}; choose one by its number, as in {Path.GetFileName(path)}#2");
            if (channel.IsRotation != axis > 2)
            {
                throw new Place(path, 1).Refuse($"{Axes[axis]} needs {(axis > 2 ? "an angular acceleration, such as rad/s2," : "a linear acceleration,")} and this record is not one");
            }

            CheckDirection(channel, path, axis, isChosen: name is not null, isAlone: channels.Count == 1, options);
            return channel;
        }

        RecordChannel?[] used = [.. paths.Select((path, axis) => path is null ? null : Component(path, axis))];
        foreach (var (path, channels) in files.Where(file => paths.Contains(file.Key) && file.Value.Except(used).Any(channel => channel!.Accelerogram.Peak > 0)))
        {
            options.Warn?.Invoke($"{path}: of the components {Names(channels)}, the motion takes only {Names(channels.Where(used.Contains))}; give the file for each axis that is wanted");
        }

        return Of([.. used.Select(channel => channel?.Accelerogram)]);
    }

    /// <summary>Every channel of one recording on its own axis.</summary>
    public static GroundMotion Whole(IReadOnlyList<RecordChannel> channels, Place place)
    {
        if (channels is [{ Direction: Direction.Z }])
        {
            throw place.Refuse("this is a vertical component with no horizontal one; give its horizontals too, or leave it out");
        }

        var placed = OnAxes(channels);
        return placed.Count(channel => channel is not null) == channels.Count
            ? Of([.. placed.Select(channel => channel?.Accelerogram)])
            : throw place.Refuse($"the axes of the components {Names(channels)} cannot be told; give x, y and z one by one, each as FILE#number");
    }

    /// <summary>By its name in any case, or its number from 1.</summary>
    public static RecordChannel Named(IReadOnlyList<RecordChannel> channels, string name, string path) =>
        (int.TryParse(name, out int number) ? channels.ElementAtOrDefault(number - 1) : null)
        ?? channels.FirstOrDefault(channel => channel.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new Place(path, 1).Refuse(Invariant($"there is no component {Spelling.Quote(name)}; give a number from 1 to {channels.Count}, or one of {Names(channels)}"));

    /// <summary>A vertical component goes sideways only where the user has chosen that very channel.</summary>
    private static void CheckDirection(RecordChannel channel, string path, int axis, bool isChosen, bool isAlone, RecordOptions options)
    {
        var own = channel.Orientation ?? Orientation.Along(channel.Direction);
        var orientation = own ?? (isAlone ? ComponentName.Of(path)?.Orientation : null);
        bool isVertical = orientation?.Direction == Direction.Z;
        if (axis < 2 && isVertical && !isChosen)
        {
            throw new Place(path, 1).Refuse(
                $"{(own is null ? "by its name this" : "this")} is a vertical component, and it is given for {Axes[axis]}; give it for z. If it is meant to act sideways, write {Path.GetFileName(path)}#1");
        }

        if (axis < 3 && orientation is not null && isVertical != (axis == 2))
        {
            options.Warn?.Invoke($"{path}: this is a {(isVertical ? "vertical" : "horizontal")} component, and it is used for {Axes[axis]}");
        }
    }

    /// <summary>A channel goes where its label points. If no more than the two horizontals are then left, they fill X and Y in the file's order.</summary>
    private static RecordChannel?[] OnAxes(IReadOnlyList<RecordChannel> channels)
    {
        RecordChannel?[] placed = [.. Axes.Select((_, axis) => channels.Where(channel => (int)channel.Direction == axis && channel.IsRotation == axis > 2).ToArray() is [var only] ? only : null)];
        RecordChannel[] left = [.. channels.Where(channel => !channel.IsRotation && channel.Direction != Direction.Z && !placed.Contains(channel))];
        int[] free = [.. Enumerable.Range(0, 2).Where(axis => placed[axis] is null)];
        foreach (var (axis, channel) in left.Length <= free.Length ? free.Zip(left) : [])
        {
            placed[axis] = channel;
        }

        return placed;
    }

    private static string Names(IEnumerable<RecordChannel> channels) => string.Join(", ", channels.Select(channel => Spelling.Quote(channel.Name)));
}
