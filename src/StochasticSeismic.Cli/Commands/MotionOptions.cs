using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Cli;

/// <summary>The options that give a command one ground motion.</summary>
internal sealed class MotionOptions
{
    private static readonly string[] Axes = ["x", "y", "z", "rx", "ry", "rz"];
    private readonly SeismicCommand command;
    private readonly Terminal terminal;
    private readonly Func<TypedValue?> scale;

    public MotionOptions(SeismicCommand command, Terminal terminal)
    {
        (this.command, this.terminal) = (command, terminal);
        foreach (string axis in Axes)
        {
            command.Text(
                $"--{axis}", "FILE", axis.Length == 1 ? $"The accelerogram along {axis.ToUpperInvariant()}. FILE#2 is a file's second channel." : $"The angular acceleration about {axis[1..].ToUpperInvariant()}.");
        }

        command.Text("--motion", "FILE", "One file with all the components, in place of --x and the rest.");
        scale = command.Value("--scale", "S", "The multiplier on the motion. By default 1.");
        command.Value("--wave-speed", "C", "Derive rocking from z and torsion from y, for a wave that sweeps along x at this speed.");
        command.Value("--angle", "A", "Turn the motion about Z, from X toward Y, as in \"30 deg\".");
        ReadingOptions.AddTo(command);
    }

    public bool IsGiven => Axes.Append("motion").Any(key => command.Given(key) is not null);

    public double Scale => scale()?.Within(QuantityKind.Ratio, -1e6, 1e6) ?? 1;

    /// <summary>Before <see cref="Scale"/> is applied.</summary>
    public GroundMotion Read() => new TypedMotions(command.Given, terminal.Warn).Motion();
}
