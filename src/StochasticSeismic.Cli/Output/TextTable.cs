using Spectre.Console;

namespace StochasticSeismic.Cli;

/// <summary>Tables on standard output: the same plain text on a screen and in a file.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, IReadOnlyList<string> header, IEnumerable<string[]> rows)
    {
        var table = new Table().Border(TableBorder.Simple);
        table.AddColumns([.. header.Select((name, i) => new TableColumn(new Text(Terminal.Plain(name))) { Alignment = i == 0 ? Justify.Left : Justify.Right })]);
        foreach (string[] row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Terminal.Plain(cell))));
        }

        using var text = new StringWriter();
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(text), Ansi = AnsiSupport.No, ColorSystem = ColorSystemSupport.NoColors, Enrichment = new() { UseDefaultEnrichers = false } });
        console.Profile.Width = 400;
        console.Profile.Capabilities.Unicode = true;
        console.Write(table);
        foreach (string line in text.ToString().Split('\n').Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            output.WriteLine(line.TrimEnd());
        }
    }
}
