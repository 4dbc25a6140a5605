using System.CommandLine;
using System.CommandLine.Help;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>The commands, and how their ends become exit codes.</summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Finds how far a steel frame is from collapse under random earthquakes, and what that means for the factor K1.")
        {
            new NewCommand(terminal), new RunCommand(terminal), new CalibrateCommand(terminal), new SensitivityCommand(terminal), new StatsCommand(terminal), new ReportCommand(terminal),
            new StatusCommand(terminal), new ReplayCommand(terminal), new SubmitCommand(terminal), new MergeCommand(terminal),
            new ImportCommand(terminal), new CheckCommand(terminal), new ViewCommand(terminal), new ModalCommand(terminal), new StaticCommand(terminal), new BucklingCommand(terminal), new LimitCommand(terminal),
            new PushoverCommand(terminal), new CyclicCommand(terminal), new HistoryCommand(terminal), new ExportCommand(terminal),
            new SynthCommand(terminal), new RecordCommand(terminal),
            new SpectrumCommand(terminal), new ResponseCommand(terminal), new DesignCommand(terminal), new CapacityCommand(terminal),
        };

        root.Add(new LanguageOption { Hidden = true });
        terminal.Language = LanguageOption.In(arguments);
        try
        {
            var parsed = root.Parse(arguments is [] or ["--lang", _] ? [.. arguments, "--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                terminal.Say($"error: {string.Join(" ", parsed.Errors.Select(error => terminal.Translate(error.Message)))} See: seismic {command}--help");
                return ExitCodes.Refused;
            }

            if (parsed.Action is HelpAction && terminal.Language == Language.Russian)
            {
                RussianHelp.Write(parsed.CommandResult.Command, terminal);
                return ExitCodes.Done;
            }

            return parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (InputException error)
        {
            terminal.Say($"error: {error.Message}");
            return ExitCodes.Refused;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("stopped");
            return ExitCodes.Unfinished;
        }
        catch (Exception error) when (IsOutOfMemory(error))
        {
            string saved = terminal.Store is null ? "" : " The finished trials are saved, and the same command carries on.";
            terminal.Say(Invariant($"error: there is not enough memory; this process may use {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 1e9:0.0#} GB. ")
                + $"Give it more (--mem on Slurm), or use fewer --threads, or fewer members or divisions in the model.{saved}");
            return ExitCodes.Unfinished;
        }
        catch (Exception error)
        {
            // A full disk needs no stack trace; a fault of ours does.
            terminal.Say(error is IOException or UnauthorizedAccessException ? $"error: {error.Message}" : $"internal error: {error}");
            return ExitCodes.Unfinished;
        }
    }

    /// <summary>It may come wrapped, from another thread or from the first use of a type.</summary>
    private static bool IsOutOfMemory(Exception? error) => error is not null && (error is OutOfMemoryException || IsOutOfMemory(error.InnerException));
}
