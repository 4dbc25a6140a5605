using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Reports;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Cli;

internal sealed class PushoverCommand : SeismicCommand
{
    private readonly Func<TypedValue?> direction, pattern, node, target;
    private readonly Func<string?> output;

    public PushoverCommand(Terminal terminal)
        : base(terminal, "pushover", "Push the frame sideways over its peak, and give base shear against displacement.", "model", "frame.toml --direction y --to \"0.5 m\" --out push")
    {
        direction = Value("--direction", "x|y", "By default x.");
        pattern = Value("--pattern", "NAME", "modal (the default), uniform, triangular, or loads for the model's own.");
        node = Value("--node", "ID", "The control node. By default the one in the middle of the roof.");
        target = Value("--to", "D", "How far to push it. By default 5 % of the height.");
        output = Text("--out", "DIR", "Also write pushover.csv and a figure in this folder.");
    }

    protected override Answer Execute(string path)
    {
        var pushover = new Pushover
        {
            Direction = direction()?.Choice(("x", Freedoms.X), ("y", Freedoms.Y)) ?? Freedoms.X,
            Pattern = pattern()?.Choice(("modal", PushPattern.Modal), ("uniform", PushPattern.Uniform), ("triangular", PushPattern.Triangular), ("loads", PushPattern.Loads)) ?? default,
            ControlNode = node()?.Whole(0, int.MaxValue),
            Target = target()?.Positive(QuantityKind.Length),
        };
        var model = ModelFile.Read(path, Terminal.Warn);
        var folder = output() is { } name ? OutputFolder.Renew(name, Name, Terminal.Warn) : null;
        var result = model.Analyse(frame => pushover.Run(frame, Terminal.Cancellation));
        model.Analyse(UntestedMembers.Warnings).ToList().ForEach(Terminal.Warn);
        Terminal.Warn(StraightMembers.Warning(result.PastEulerLoad));
        if (folder is not null)
        {
            ResultFiles.Write(result, folder);
            Figures.Write(result, model.Frame.Title, folder);
        }

        if (result.End == PushoverEnd.NotConverged)
        {
            Terminal.Say(Invariant($"error: the analysis did not converge beyond {result.Curve[^1].Displacement:G4} m; the curve ends at the last state that did"));
        }

        var peak = result.Curve.MaxBy(point => point.BaseShear)!;
        return new(ResultJson.Of(result), () => Print(result, peak), result.End == PushoverEnd.NotConverged ? ExitCodes.Unfinished : ExitCodes.Done);
    }

    private void Print(PushoverResult result, PushoverPoint peak)
    {
        string end = result.End switch
        {
            PushoverEnd.Target => "target",
            PushoverEnd.LimitStrain => "limit strain",
            PushoverEnd.Fracture => $"{result.Fracture!.Text} breaks",
            PushoverEnd.NoStrengthLeft => "no strength left",
            _ => "last converged",
        };
        (string Name, PushoverPoint? Point)[] events =
        [
            ("first yield", result.Curve.FirstOrDefault(point => point.PlasticStrain > 0)),
            ("peak", peak),
            .. result.Failures.Take(1).Select(first => (Invariant($"first failure: {first.Failure.Name}, member {first.Failure.Member}"), result.Curve[first.Point])),
            (end, result.Curve[^1]),
        ];
        Terminal.Print(
            ["", Invariant($"node {result.ControlNode}, m"), "base shear, N", "plastic strain"],
            from item in events
            where item.Point is not null
            select (string[])[item.Name, Invariant($"{item.Point.Displacement:G4}"), Invariant($"{item.Point.BaseShear:F0}"), Invariant($"{item.Point.PlasticStrain:G3}")]);
    }
}
