using System.CommandLine;

namespace StochasticSeismic.Cli;

/// <summary>The help of a command in Russian, laid out as the parser lays out the English. The parser's own translations follow the locale, which this program ignores.</summary>
internal static class RussianHelp
{
    public static void Write(Command command, Terminal terminal)
    {
        string Value(string name) => terminal.Translate($"<{name}>");
        string Arguments(Command of) => string.Concat(of.Arguments.Select(argument => argument.Arity.MinimumNumberOfValues == 0 ? $" [{Value(argument.Name)}]" : $" {Value(argument.Name)}"));
        string Usage(Option option) => string.Join(", ", option.Aliases.Where(alias => alias[0] == '-').Order(StringComparer.Ordinal).Append(option.Name))
            + (option.HelpName is { } name ? $" {Value(name)}" : "") + (option.Required ? " (обязателен)" : "");

        void Section(string title, (string Name, string? Description)[] rows)
        {
            int width = rows.Max(row => row.Name.Length);
            terminal.Output.WriteLine(title);
            foreach (var (name, description) in rows)
            {
                foreach (var (i, line) in terminal.Translate(description ?? "").Split('\n').Index())
                {
                    terminal.Output.WriteLine($"{(width == 0 ? "" : "  " + (i == 0 ? name : "").PadRight(width))}  {line}".TrimEnd());
                }
            }

            terminal.Output.WriteLine();
        }

        var inherited = command.Parents.OfType<Command>().SelectMany(parent => parent.Options).Where(option => option.Recursive);
        Section("Описание:", [("", command.Description)]);
        Section("Вызов:", [($"seismic {(command is RootCommand ? "<команда>" : command.Name)}{Arguments(command)} [параметры]", null)]);
        Section("Параметры:", [.. command.Options.Concat(inherited).Select(option => (Usage(option), option.Description))]);
        if (command.Subcommands.Count > 0)
        {
            Section("Команды:", [.. command.Subcommands.Select(one => (one.Name + Arguments(one), one.Description))]);
        }
    }
}
