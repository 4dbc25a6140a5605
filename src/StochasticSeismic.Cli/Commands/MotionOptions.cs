using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Cli;

/// <summary>The options that give a command one ground motion.</summary>
internal sealed class MotionOptions(SeismicCommand command, Terminal terminal)
{
    private readonly Func<string?> x = command.Text("--x", "FILE", "The accelerogram along X.");
    private readonly Func<string?> y = command.Text("--y", "FILE", "The accelerogram along Y.");
    private readonly Func<TomlValue?> scale = command.Value("--scale", "S", "The multiplier on the motion. By default 1.");
    private readonly Func<string?> unit = command.Text("--unit", "U", "The unit of a record that does not state it: g, m/s2, cm/s2.");
    private readonly Func<TomlValue?> step = command.Value("--dt", "T", "The step of a record that has no times.");

    public bool IsGiven => (x() ?? y()) is not null;

    public double Scale => scale()?.Within(Dimension.Ratio, -1e6, 1e6) ?? 1;

    /// <summary>Before <see cref="Scale"/> is applied.</summary>
    public GroundMotion Read() => IsGiven
        ? RecordFile.ReadMotion(x(), y(), new() { Unit = unit(), Step = step()?.Positive(Dimension.Time), Warn = terminal.Warn })
        : throw new Place("command line").Refuse("give an accelerogram with --x, --y or both");
}
