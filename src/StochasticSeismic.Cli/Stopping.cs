namespace StochasticSeismic.Cli;

/// <summary>Ends a command that was asked to stop, but is deep in work that cannot be asked, such as factorising a large matrix.</summary>
internal static class Stopping
{
    /// <summary>For the command to stop by itself.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    /// <summary>Ends the process after the grace, as soon as nothing is unsaved. It waits on a thread of its own, since those of the pool may all be busy.</summary>
    public static void Enforce(Terminal terminal)
    {
        void End()
        {
            Thread.Sleep(Grace);
            SpinWait.SpinUntil(() => !terminal.IsSubmitting && terminal.Store is not { HasUnsavedWork: true });
            terminal.Say("stopped");
            Environment.Exit(ExitCodes.Unfinished);
        }

        new Thread(End) { IsBackground = true }.Start();
    }
}
