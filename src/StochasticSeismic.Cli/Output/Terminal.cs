using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>Where a command speaks: results to <paramref name="Output"/>, everything else to <paramref name="Error"/>.</summary>
/// <param name="Output">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="IsInteractive">Whether standard error is a screen, on which a line can be redrawn.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive, CancellationToken Cancellation)
{
    private readonly HashSet<string> warned = [];

    /// <summary>The store that the command is filling, if any, whose work must be saved before a stop is enforced.</summary>
    public ResultStore? Store { get; set; }

    /// <summary>Whether Slurm may have a job that has not been named yet, for which a stop must wait too.</summary>
    public bool IsSubmitting { get; set; }

    /// <summary>A user's text with nothing in it that a terminal would obey.</summary>
    public static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    public void Say(string message) => Error.WriteLine(Plain(message));

    /// <summary>Each warning once, however often its file is read. Null is no warning.</summary>
    public void Warn(string? warning)
    {
        if (warning is not null && warned.Add(warning))
        {
            Say($"warning: {warning}");
        }
    }

    public void Print(string line = "") => Output.WriteLine(Plain(line));

    /// <summary>A table whose first column is text and whose others are figures.</summary>
    public void Print(IReadOnlyList<string> header, IEnumerable<string[]> rows) => TextTable.Write(Output, header, rows);
}
