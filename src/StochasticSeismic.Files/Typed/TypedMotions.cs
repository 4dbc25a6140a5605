using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Reads records and motions that are described by typed values rather than by a campaign file.</summary>
/// <param name="given">The value of an option by its name without dashes and with underscores, such as "rotation_unit"; null if it is not given.</param>
/// <param name="warn">Receives warnings.</param>
public sealed class TypedMotions(Func<string, TypedValue?> given, Action<string> warn)
{
    /// <summary>From unit, rotation_unit, dt and layout.</summary>
    private RecordOptions Options => RecordListReader.Options(key => given(key)?.Value, warn);

    /// <summary>The motion of the files x, y, z, rx, ry and rz, or of the one file motion, with its wave_speed and angle.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public GroundMotion Motion()
    {
        string?[] paths = [.. MotionFiles.Axes.Select(axis => given(axis)?.Text)];
        var motion = (given("motion")?.Text, paths.Any(path => path is not null)) switch
        {
            (null, true) => MotionFiles.Read(paths, Options),
            ({ } path, false) => MotionFiles.Whole(RecordFile.Read(path, Options), new Place(path)),
            _ => throw TypedValue.CommandLine.Refuse("give an accelerogram with --x, --y or both, or else one file of all components with --motion"),
        };
        if (IncidenceReader.WaveSpeed(given("wave_speed")?.Value, warn) is { } waveSpeed)
        {
            if ((motion.Y ?? motion.Z) is null)
            {
                warn("--wave-speed changes nothing: rotations come from the y and z components, and this motion has neither");
            }

            motion = motion.WithWaveRotations(waveSpeed);
        }

        return motion.Turned(IncidenceReader.Angle(given("angle")?.Value, warn));
    }

    /// <summary>The channels of a file with their numbers from 1: all, or the one that channel names.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public IReadOnlyList<(int Number, RecordChannel Channel)> Channels(string path)
    {
        var all = RecordFile.Read(path, Options);
        var chosen = given("channel") is { } name ? MotionFiles.Named(all, name.Text, path) : null;
        return [.. all.Select((channel, index) => (Number: index + 1, Channel: channel)).Where(one => chosen is null || ReferenceEquals(one.Channel, chosen))];
    }

    /// <summary>The spectrum in the table match, with its match_periods, spectrum_unit and peak; null if there is none.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public TargetSpectrum? Target(double damping)
    {
        var (range, unit, peak) = (given("match_periods"), given("spectrum_unit"), given("peak"));
        if (given("match")?.Text is not { } path)
        {
            return (range ?? unit ?? peak) is { } stray ? throw stray.Refuse("this option goes with --match") : null;
        }

        var (curve, place) = (SpectrumFile.Read(path, unit?.Value, warn), new Place(path));
        if (curve.IsFactor != (peak is not null))
        {
            throw place.Refuse(curve.IsFactor ? "these are dynamic factors; give --peak" : "these are accelerations; leave out --peak");
        }

        if (damping is < 0.01 or > 0.3)
        {
            throw TypedValue.CommandLine.Refuse("with --match, --damping must be from 0.01 to 0.3");
        }

        var ends = range is null ? null : range.Value with { Content = range.Items().Select(item => item.Value).ToList() };
        return curve.Target(peak?.Positive(QuantityKind.Acceleration) ?? 1, ends, damping, place.Refuse);
    }

    /// <summary>A record of a file matched to a target, with a warning if it could not be brought near.</summary>
    /// <exception cref="InputException">It is too short or too long for that target.</exception>
    public Accelerogram Matched(Accelerogram record, TargetSpectrum target, string path) => SpectrumFile.Match(record, target, new Place(path), warn)!;
}
