using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>The options, the files and the answer of a command that shakes a frame once.</summary>
internal sealed class HistoryOutput(SeismicCommand command)
{
    private readonly Func<string?> output = command.Text("--out", "DIR", "Also write history.csv, a figure, and frames for ParaView in this folder.");
    private readonly Func<TypedValue?> node = command.Value("--node", "ID", "The node whose movement goes in history.csv. By default the one in the middle of the roof.");
    private readonly Func<TypedValue?> frames = command.Value("--frame-interval", "T", "The time between frames for ParaView. By default 0.05 s.");
    private readonly Func<TypedValue?> threads = command.Value("--threads", "N", "The most that share a large frame. By default one for each processor. It does not change the results.");

    /// <summary>What is to be recorded.</summary>
    public HistoryOptions Options => new()
    {
        Node = node()?.Whole(0, int.MaxValue),
        SnapshotInterval = output() is null ? null : frames()?.Within(QuantityKind.Time, 0.001, 1e4) ?? 0.05,
        Threads = threads()?.Whole(1, RunOptions.MostThreads) ?? Environment.ProcessorCount,
    };

    /// <summary>Makes or clears the folder, if one is given, so that it is refused before the run.</summary>
    public OutputFolder? Folder(Terminal terminal) => output() is { } name ? OutputFolder.Renew(name, "history", terminal.Warn) : null;

    public static Answer Write(History history, TimeStep step, string title, OutputFolder? folder, Terminal terminal)
    {
        terminal.Warn(StraightMembers.Warning(history.Result.PastEulerLoad));
        terminal.Warn(UntestedPanels.Warning(history.PanelsPastTests));
        if (folder is not null)
        {
            ResultFiles.Write(history, folder);
            Figures.Write(history, title, folder);
        }

        return new(ResultJson.Of(history, step), () => Print(history, terminal));
    }

    private static void Print(History history, Terminal terminal)
    {
        var result = history.Result;
        terminal.Print(result.Outcome switch
        {
            Collapsed { Cause: CollapseCause.StoreyDrift } fall =>
                Invariant($"The frame collapsed at {fall.Time:F2} s: column {fall.Member}, under the level {fall.Elevation:0.###} m, drifted past the limit."),
            Collapsed fall =>
                Invariant($"The frame collapsed at {fall.Time:F2} s: the mass {(fall.Node is null ? "in member" : "at node")} {fall.Node ?? fall.Member} lost its support."),
            Failed failed => Invariant($"The run failed at {failed.Time:F2} s: {failed.Reason}. This is neither a collapse nor a survival."),
            _ => "The frame survived.",
        });
        if (result.FirstFailure is { } earliest)
        {
            terminal.Print(Invariant($"The first failure was of member {earliest.Member}, at {earliest.Time:F2} s: {earliest.Name}."));
        }

        var strained = history.PlasticStrains.MaxBy(member => member.Value);
        string[] Movement(int axis)
        {
            var node = history.PeakMovements.MaxBy(node => node.Value[axis]);
            return [$"peak movement in {"xyz"[axis]}, m", Invariant($"{node.Value[axis]:G4}"), Invariant($"node {node.Key}")];
        }

        terminal.Print(
            ["quantity", "value", "where"],
            [
                ["peak storey drift", Invariant($"{result.PeakStoreyDrift:G4}"), ""],
                .. Enumerable.Range(0, 3).Select(Movement),
                ["plastic strain", Invariant($"{strained.Value:G4}"), strained.Value > 0 ? Invariant($"member {strained.Key}") : ""],
                ["members deleted", Invariant($"{result.Deletions.Count}"), result.Deletions is [var first, ..] ? Invariant($"first {first.Member}, at {first.Time:F2} s") : ""],
                .. result.Breaks.Take(1).Select(broken => (string[])
                    ["connections broken", Invariant($"{result.Breaks.Count}"), Invariant($"first of member {broken.Member} to node {broken.Node}, at {broken.Time:F2} s")]),
                .. result.LostInfills.Take(1).Select(loss => (string[])
                    ["infills lost", Invariant($"{result.LostInfills.Count}"), Invariant($"first {loss.Infill}, at {loss.Time:F2} s")]),
                .. history.Failures.GroupBy(failure => failure.Name).Select(mode => (string[])
                    [$"members failed: {mode.Key}", Invariant($"{mode.Count()}"), Invariant($"first {mode.First().Member}, at {mode.First().Time:F2} s")]),
                .. history.PanelShears.OrderByDescending(panel => panel.Value).Take(1).Select(panel => (string[])
                    ["shear strain of a panel zone", Invariant($"{panel.Value:G4}"), Invariant($"node {panel.Key}")]),
                ["energy error, %", Invariant($"{100 * result.EnergyError:F3}"), ""],
                ["retries with half the step", Invariant($"{result.Retries}"), ""],
            ]);
    }
}
