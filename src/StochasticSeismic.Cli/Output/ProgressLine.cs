using System.Diagnostics;
using StochasticSeismic.Campaigns;

namespace StochasticSeismic.Cli;

/// <summary>A progress bar with the time left: redrawn on a screen, and a line every few seconds in a log.</summary>
internal sealed class ProgressLine(Terminal terminal) : IDisposable
{
    private const int Cells = 24;

    private readonly Stopwatch clock = new();
    private TimeSpan shownAt;
    private int shownLength;

    /// <summary>The share that was done before this run.</summary>
    private double inherited;

    /// <summary>The first call starts the clock.</summary>
    public void Show(CampaignProgress progress)
    {
        if (!clock.IsRunning)
        {
            clock.Start();
            inherited = progress.Share;
            if (progress.Finished > 0)
            {
                terminal.Say(Invariant($"{progress.Finished} of {progress.Total} realisations are in the store already"));
            }

            return;
        }

        var elapsed = clock.Elapsed;
        bool last = progress.Finished == progress.Total;
        if (!last && (elapsed - shownAt).TotalSeconds < (terminal.IsInteractive ? 0.1 : Math.Max(2, elapsed.TotalSeconds / 10)))
        {
            return;
        }

        shownAt = elapsed;
        int filled = (int)(Cells * progress.Share);

        // The first seconds go on compiling and on making motions, and say little about the rest.
        bool early = progress.Share - inherited < 0.02 && elapsed.TotalSeconds < 20;
        string time = last ? $"in {Duration(elapsed)}" : early ? "starting" : $"about {Duration(elapsed * ((1 - progress.Share) / Math.Max(1e-6, progress.Share - inherited)))} left";
        string line = terminal.Translate(Invariant($"[{new string('#', filled),-Cells}] {progress.Finished}/{progress.Total} realisations, {time}"));
        terminal.Error.Write(terminal.IsInteractive ? '\r' + line.PadRight(shownLength) : line + terminal.Error.NewLine);
        shownLength = line.Length;
    }

    /// <summary>Ends the line. The next call of <see cref="Show"/> is the first of another campaign.</summary>
    public void End()
    {
        if (terminal.IsInteractive && shownLength > 0)
        {
            terminal.Error.WriteLine();
        }

        clock.Reset();
        (shownAt, shownLength) = (default, 0);
    }

    public void Dispose() => End();

    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 10 => Invariant($"{time.TotalSeconds:F1} s"),
        < 120 => Invariant($"{time.TotalSeconds:F0} s"),
        < 7200 => Invariant($"{time.TotalMinutes:F0} min"),
        _ => Invariant($"{time.TotalHours:F1} h"),
    };
}
