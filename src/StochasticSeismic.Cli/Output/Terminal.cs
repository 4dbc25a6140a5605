using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>Where a command speaks: results to <paramref name="Output"/>, everything else to <paramref name="Error"/>.</summary>
/// <param name="Output">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="IsInteractive">Whether standard error is a screen, on which a line can be redrawn.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive, CancellationToken Cancellation)
{
    private readonly HashSet<string> warned = [];

    /// <summary>Commands speak English to the terminal, and it translates.</summary>
    public Language Language { get; set; }

    /// <summary>The store that the command is filling, if any, whose work must be saved before a stop is enforced.</summary>
    public ResultStore? Store { get; set; }

    /// <summary>Whether Slurm may have a job that has not been named yet, for which a stop must wait too.</summary>
    public bool IsSubmitting { get; set; }

    /// <summary>A user's text with nothing in it that a terminal would obey.</summary>
    public static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    /// <summary>A message in the terminal's language.</summary>
    public string Translate(string text) => Language == Language.English ? text : Phrasebook.Russian.Translate(text).Replace($"{Phrasebook.KeepMark}", "", StringComparison.Ordinal);

    /// <summary>Marks a name or a path of the user's as never to be translated, for a cell of a table: a set may be called "mean Kz".</summary>
    public string Keep(string name) => Language == Language.English ? name : Phrasebook.KeepMark + name;

    public void Say(string message) => Error.WriteLine(Plain(Translate(message)));

    /// <summary>Each warning once, however often its file is read. Null is no warning.</summary>
    public void Warn(string? warning)
    {
        if (warning is not null && warned.Add(warning))
        {
            Say($"warning: {warning}");
        }
    }

    public void Print(string line = "") => Output.WriteLine(Plain(Translate(line)));

    /// <summary>A table whose first column is text and whose others are figures. Each cell is translated, but for those from <see cref="Keep"/>.</summary>
    public void Print(IReadOnlyList<string> header, IEnumerable<string[]> rows) =>
        TextTable.Write(Output, [.. header.Select(Translate)], rows.Select(row => Array.ConvertAll(row, Translate)));
}
