using System.Text.Json.Nodes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class HistoryCommand : SeismicCommand
{
    private readonly MotionOptions motion;
    private readonly Func<TomlValue?> step, drift, strain, at, duration, node, frames;
    private readonly Func<string?> remove, output;

    public HistoryCommand(Terminal terminal)
        : base(terminal, "history", "Shake the frame once, and say how it fared.", "model", "frame.toml --x a.AT2 --y b.AT2 --scale 1.5")
    {
        motion = new(this, terminal);
        step = Value("--step", "T", "A cap on the solver's own step.");
        drift = Value("--storey-drift", "D", "The drift that counts as collapse. By default 0.1.");
        strain = Value("--strain", "MEASURE", "The plastic strain that deletes a bar: accumulated (the default) or peak.");
        remove = Text("--remove", "IDS", "Members that are lost at once, such as 5 or 5,6. The motion is then optional.");
        at = Value("--at", "T", "When they are lost. By default at the start.");
        duration = Value("--duration", "T", "Run at least this long. By default to the end of the motion, or 2 s past the last loss.");
        output = Text("--out", "DIR", "Also write history.csv, a figure, and frames for ParaView in this folder.");
        node = Value("--node", "ID", "The node whose movement goes in history.csv. By default the one in the middle of the roof.");
        frames = Value("--frame-interval", "T", "The time between frames for ParaView. By default 0.05 s.");
    }

    protected override Answer Execute(string path)
    {
        var criteria = new CollapseCriteria { Strain = strain()?.Choice(("accumulated", StrainMeasure.Accumulated), ("peak", StrainMeasure.Peak)) ?? default };
        criteria = criteria with { StoreyDrift = drift()?.Within(Dimension.Ratio, 1e-9, 1) ?? criteria.StoreyDrift };
        var settings = new SolverSettings { LargestStep = step()?.Within(Dimension.Time, 1e-7, 1) };
        var options = new HistoryOptions
        {
            Losses = [.. (remove()?.Split(',') ?? []).Select(id => new Deletion(new TomlValue("--remove", new Place("command line"), id.Trim()).Id(), at()?.Within(Dimension.Time, 0, 1e4) ?? 0))],
            Duration = duration()?.Within(Dimension.Time, 0, 1e4) ?? 0,
            Node = node()?.Id(),
            SnapshotInterval = output() is null ? null : frames()?.Within(Dimension.Time, 0.001, 1e4) ?? 0.05,
        };
        var model = ModelFile.Read(path, Terminal.Warn);
        var ground = motion.IsGiven || options.Losses.Count == 0 ? motion.Read() : new GroundMotion(null);
        var solver = model.Analyse(frame => new ExplicitSolver(frame, criteria, settings, Terminal.Cancellation));
        var folder = output() is { } name ? new OutputFolder(name) : null;
        Terminal.Announce(solver);
        var history = model.Analyse(_ => solver.Run(ground, motion.Scale, options, Terminal.Cancellation));
        if (folder is not null)
        {
            HistoryFiles.WriteSeries(history, folder);
            HistoryFiles.WriteFrames(history, folder);
            using var figure = ResponseFigures.Of(history, model.Frame.Title);
            figure.Save(folder, "history");
        }

        return new(ToJson(history, solver.Step), () => Print(history));
    }

    private static JsonObject ToJson(History history, TimeStep step) => new()
    {
        ["outcome"] = Words.Of(history.Result.Outcome),
        ["collapse"] = history.Result.Outcome is not Collapsed fall ? null : new JsonObject
        {
            ["cause"] = Words.Of(fall.Cause),
            ["time_s"] = Numbers.Tidy(fall.Time),
            ["member"] = fall.Member,
            ["node"] = fall.Node,
            ["elevation_m"] = fall.Elevation,
        },
        ["failure"] = (history.Result.Outcome as Failed)?.Reason,
        ["peak_storey_drift"] = history.Result.PeakStoreyDrift,
        ["energy_error"] = history.Result.EnergyError,
        ["retries"] = history.Result.Retries,
        ["solver"] = Json.Of(step),
        ["deleted"] = Json.List(history.Result.Deletions, deletion => deletion.Member),
        ["deleted_at_s"] = Json.List(history.Result.Deletions, deletion => Numbers.Tidy(deletion.Time)),
        ["nodes"] = Json.List(history.PeakMovements, node => new JsonObject { ["id"] = node.Key, ["peak"] = Json.Of(node.Value) }),
        ["members"] = Json.List(history.PlasticStrains, member => new JsonObject { ["id"] = member.Key, ["plastic_strain"] = member.Value }),
    };

    private void Print(History history)
    {
        var result = history.Result;
        Terminal.Print(result.Outcome switch
        {
            Collapsed { Cause: CollapseCause.StoreyDrift } fall =>
                Invariant($"The frame collapsed at {fall.Time:F2} s: column {fall.Member}, under the level {fall.Elevation:0.###} m, drifted past the limit."),
            Collapsed fall =>
                Invariant($"The frame collapsed at {fall.Time:F2} s: the mass {(fall.Node is null ? "in member" : "at node")} {fall.Node ?? fall.Member} lost its support."),
            Failed failed => Invariant($"The run failed at {failed.Time:F2} s: {failed.Reason}. This is neither a collapse nor a survival."),
            _ => "The frame survived.",
        });
        var strained = history.PlasticStrains.MaxBy(member => member.Value);
        string[] Movement(int axis)
        {
            var node = history.PeakMovements.MaxBy(node => node.Value[axis]);
            return [$"peak movement in {"xyz"[axis]}, m", Invariant($"{node.Value[axis]:G4}"), Invariant($"node {node.Key}")];
        }

        Terminal.Print(
            ["quantity", "value", "where"],
            [
                ["peak storey drift", Invariant($"{result.PeakStoreyDrift:G4}"), ""],
                .. Enumerable.Range(0, 3).Select(Movement),
                ["plastic strain", Invariant($"{strained.Value:G4}"), strained.Value > 0 ? Invariant($"member {strained.Key}") : ""],
                ["members deleted", Invariant($"{result.Deletions.Count}"), result.Deletions is [var first, ..] ? Invariant($"first {first.Member}, at {first.Time:F2} s") : ""],
                ["energy error, %", Invariant($"{100 * result.EnergyError:F3}"), ""],
                ["retries with half the step", Invariant($"{result.Retries}"), ""],
            ]);
    }
}
