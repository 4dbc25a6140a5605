using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Cli;

internal sealed class HistoryCommand : SeismicCommand
{
    private readonly MotionOptions motion;
    private readonly Func<TypedValue?> step, drift, strain, remove, at, duration;
    private readonly HistoryOutput output;

    public HistoryCommand(Terminal terminal)
        : base(terminal, "history", "Shake the frame once, and say how it fared.", "model", "frame.toml --x a.AT2 --y b.AT2 --scale 1.5")
    {
        motion = new(this, terminal);
        step = Value("--step", "T", "A cap on the solver's own step.");
        drift = Value("--storey-drift", "D", "The drift that counts as collapse. By default 0.1.");
        strain = Value("--strain", "MEASURE", "The plastic strain that deletes a bar: accumulated (the default) or peak.");
        remove = Value("--remove", "IDS", "Members that are lost at once, such as 5 or 5,6. The motion is then optional.");
        at = Value("--at", "T", "When they are lost. By default at the start.");
        duration = Value("--duration", "T", "Run at least this long. By default to the end of the motion, or 2 s past the last loss.");
        output = new(this);
    }

    protected override Answer Execute(string path)
    {
        var criteria = new CollapseCriteria { Strain = strain()?.Choice(("accumulated", StrainMeasure.Accumulated), ("peak", StrainMeasure.Peak)) ?? default };
        criteria = criteria with { StoreyDrift = drift()?.Within(QuantityKind.Ratio, 1e-9, 1) ?? criteria.StoreyDrift };
        var settings = new SolverSettings { LargestStep = step()?.Within(QuantityKind.Time, 1e-7, 1) };
        var options = output.Options with
        {
            Losses = [.. (remove()?.Items() ?? []).Select(id => new Deletion(id.Whole(0, int.MaxValue), at()?.Within(QuantityKind.Time, 0, 1e4) ?? 0))],
            Duration = duration()?.Within(QuantityKind.Time, 0, 1e4) ?? 0,
        };
        var model = ModelFile.Read(path, Terminal.Warn);
        var ground = motion.IsGiven || options.Losses.Count == 0 ? motion.Read() : new GroundMotion(null);
        double length = Math.Max(Math.Max(ground.Duration, options.Duration), options.Losses.Select(loss => loss.Time).DefaultIfEmpty().Max());
        var folder = output.Folder(Terminal);
        var solver = model.Analyse(frame => Workload.Of(frame, settings, criteria, length, trials: 1).Prepare(Terminal.Cancellation));
        Terminal.Announce(solver);
        var history = model.Analyse(_ => solver.Run(ground, motion.Scale, options, Terminal.Cancellation));
        return HistoryOutput.Write(history, solver.Step, model.Frame.Title, folder, Terminal);
    }
}
