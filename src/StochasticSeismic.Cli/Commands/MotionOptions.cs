using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Cli;

/// <summary>The options that give a command one ground motion.</summary>
internal sealed class MotionOptions(SeismicCommand command, Terminal terminal)
{
    private readonly Func<string?>[] axes = [.. MotionFiles.Axes.Select(axis => command.Text(
        $"--{axis}", "FILE", axis.Length == 1 ? $"The accelerogram along {axis.ToUpperInvariant()}. FILE#2 is a file's second channel." : $"The angular acceleration about {axis[1..].ToUpperInvariant()}."))];

    private readonly Func<string?> whole = command.Text("--motion", "FILE", "One file with all the components, in place of --x and the rest.");
    private readonly Func<TomlValue?> scale = command.Value("--scale", "S", "The multiplier on the motion. By default 1.");
    private readonly Func<TomlValue?> speed = command.Value("--wave-speed", "C", "Derive rocking from z and torsion from y, for a wave that sweeps along x at this speed.");
    private readonly Func<TomlValue?> angle = command.Value("--angle", "A", "Turn the motion about Z, from X toward Y, as in \"30 deg\".");
    private readonly ReadingOptions reading = new(command, terminal);

    public bool IsGiven => axes.Append(whole).Any(path => path() is not null);

    public double Scale => scale()?.Within(Dimension.Ratio, -1e6, 1e6) ?? 1;

    /// <summary>Before <see cref="Scale"/> is applied.</summary>
    public GroundMotion Read()
    {
        string?[] paths = [.. axes.Select(path => path())];
        var motion = (whole(), paths.Any(path => path is not null)) switch
        {
            (null, true) => MotionFiles.Read(paths, reading.Read()),
            ({ } path, false) => MotionFiles.Whole(RecordFile.Read(path, reading.Read()), new Place(path)),
            _ => throw new Place("command line").Refuse("give an accelerogram with --x, --y or both, or else one file of all components with --motion"),
        };
        if (IncidenceReader.WaveSpeed(speed(), terminal.Warn) is { } waveSpeed)
        {
            if ((motion.Y ?? motion.Z) is null)
            {
                terminal.Warn("--wave-speed changes nothing: rotations come from the y and z components, and this motion has neither");
            }

            motion = motion.WithWaveRotations(waveSpeed);
        }

        return motion.Turned(IncidenceReader.Angle(angle(), terminal.Warn));
    }
}
