using System.CommandLine;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>The commands, and how their ends become exit codes.</summary>
internal static class Application
{
    public const int Done = 0, Unfinished = 1, Refused = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Finds how far a steel frame is from collapse under random earthquakes, and what that means for the factor K1.");
        foreach (var type in typeof(Application).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(SeismicCommand)) && !type.IsAbstract).OrderBy(type => type.Name))
        {
            root.Add((Command)Activator.CreateInstance(type, terminal)!);
        }

        try
        {
            var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                terminal.Say($"error: {string.Join(" ", parsed.Errors.Select(error => error.Message))} See: seismic {command}--help");
                return Refused;
            }

            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (InputException error)
        {
            terminal.Say($"error: {error.Message}");
            return Refused;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("stopped");
            return Unfinished;
        }
        catch (Exception error)
        {
            // A full disk needs no stack trace; a fault of ours does.
            terminal.Say(error is IOException or UnauthorizedAccessException ? $"error: {error.Message}" : $"internal error: {error}");
            return Unfinished;
        }
    }
}
