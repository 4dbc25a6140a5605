using System.CommandLine;
using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>What a command found, in the two forms that it can be shown in.</summary>
/// <param name="Json">For <c>--json</c>.</param>
/// <param name="Print">For people.</param>
/// <param name="ExitCode">Other than done only where a result is shown all the same.</param>
internal sealed record Answer(JsonObject Json, Action Print, int ExitCode = ExitCodes.Done);

/// <summary>A command that takes one file and answers with a table, or with one JSON object.</summary>
internal abstract class SeismicCommand : Command
{
    private readonly Argument<string> file;
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object instead of a table." };
    private bool hasAnswered;

    protected SeismicCommand(Terminal terminal, string name, string description, string fileName, string example, bool fileIsOptional = false)
        : base(name, $"{description}\nExample: seismic {name} {example}")
    {
        Terminal = terminal;
        Add(file = new(fileName) { Arity = fileIsOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne });
        Add(json);
        Add(new LanguageOption());
        SetAction(parsed =>
        {
            Parsed = parsed;
            Report.Language = terminal.Language;
            hasAnswered = false;
            var answer = OutputFolder.SparingInputs(() => Execute(parsed.GetValue(file) ?? ""));
            Show(answer);
            return answer.ExitCode;
        });
    }

    protected Terminal Terminal { get; }

    private ParseResult? Parsed { get; set; }

    /// <param name="path">The file; empty if it is optional and was left out.</param>
    protected abstract Answer Execute(string path);

    /// <summary>Prints the answer, once. A command may call it as soon as it knows, and go on to draw its figures.</summary>
    protected void Show(Answer answer)
    {
        if (hasAnswered)
        {
            return;
        }

        hasAnswered = true;
        if (Parsed!.GetValue(json))
        {
            Terminal.Output.Write(ResultJson.Text(answer.Json));
        }
        else
        {
            answer.Print();
        }
    }

    /// <summary>Adds an option. All are taken as text, so that numbers get the same units and refusals as in a file.</summary>
    public Func<string?> Text(string name, string valueName, string description, bool required = false)
    {
        var option = new Option<string?>(name) { Description = description, HelpName = valueName, Required = required };
        Add(option);
        return () => Parsed!.GetValue(option);
    }

    public Func<bool> Flag(string name, string description)
    {
        var option = new Option<bool>(name) { Description = description };
        Add(option);
        return () => Parsed!.GetValue(option);
    }

    /// <summary>Adds an option that reads like a value in a file: a whole number, a quantity with a unit, or a word.</summary>
    public Func<TypedValue?> Value(string name, string valueName, string description, bool required = false)
    {
        var text = Text(name, valueName, description, required);
        return () => text() is { } given ? new(name, given) : null;
    }

    /// <summary>The value of one of its options by the key that it would have in a file, such as rotation_unit; null if it is not given.</summary>
    public TypedValue? Given(string key)
    {
        var option = Options.OfType<Option<string?>>().Single(option => option.Name == "--" + key.Replace('_', '-'));
        return Parsed!.GetValue(option) is { } text ? new(option.Name, text) : null;
    }
}
