using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Reports;
using StochasticSeismic.Structures;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class CyclicCommand : SeismicCommand
{
    private readonly Func<TypedValue?> node, direction, slower, strain;
    private readonly Func<string?> pathFile, output;

    public CyclicCommand(Terminal terminal)
        : base(terminal, "cyclic", "Drive one node slowly along a path, as a laboratory does, and give the force.", "model", "column.toml --node 2 --direction x --path test.csv --out loops")
    {
        node = Value("--node", "ID", "The node to drive.", required: true);
        direction = Value("--direction", "x|y|z", "By default x.");
        pathFile = Text("--path", "FILE", "A table with the column displacement_m, and perhaps a measured force_n or moment_n_m.", required: true);
        slower = Value("--slower", "N", "Drive so many times slower, to see that the curve holds.");
        strain = Value("--strain", "MEASURE", "The plastic strain that deletes a bar: accumulated (the default) or peak.");
        output = Text("--out", "DIR", "Also write cyclic.csv and a figure in this folder.");
    }

    protected override Answer Execute(string path)
    {
        var loading = new CyclicLoading(node()!.Whole(0, int.MaxValue), direction()?.Choice(("x", Freedoms.X), ("y", Freedoms.Y), ("z", Freedoms.Z)) ?? Freedoms.X, [])
        {
            Slowness = slower()?.Within(QuantityKind.Ratio, 1, 1000) ?? 1,
            Strain = strain()?.Choice(("accumulated", StrainMeasure.Accumulated), ("peak", StrainMeasure.Peak)) ?? default,
        };
        var model = ModelFile.Read(path, Terminal.Warn);
        var (displacements, measured) = PathFile.Read(pathFile()!, model.Frame, Terminal.Warn);
        var folder = output() is { } name ? OutputFolder.Renew(name, Name, Terminal.Warn) : null;
        var result = model.Analyse(frame => (loading with { Path = displacements }).Run(frame, Terminal.Cancellation));
        result.Warnings.ToList().ForEach(Terminal.Warn);
        var comparison = measured is null ? null : CyclicComparison.Of(result, measured);
        if (measured is not null && comparison is null)
        {
            Terminal.Warn($"{pathFile()}: the measured moment is left out, since the model is not a cantilever that is driven across its length; give the force instead");
        }

        if (folder is not null)
        {
            ResultFiles.Write(result, folder);
            Figures.Write(result, comparison, model.Frame.Title, folder);
        }

        if (result.End != CyclicEnd.Completed)
        {
            string where = Invariant($"at {result.LastDisplacement:G4} m, after {result.Curve.Count} of {displacements.Count} rows: {result.Reason}");
            Terminal.Say(result.IsLost ? $"the structure was lost {where}" : $"error: the analysis failed {where}. This says nothing about the structure");
        }

        return new(ResultJson.Of(result, comparison), () => Print(result, comparison, displacements.Count), result.End == CyclicEnd.Failed ? ExitCodes.Unfinished : ExitCodes.Done);
    }

    private void Print(CyclicResult result, CyclicComparison? comparison, int rows)
    {
        var points = result.Curve.Index().ToList();
        if (points.Count > 0)
        {
            (string Name, (int Index, CyclicPoint Item) Row)[] events =
                [("greatest force", points.MaxBy(row => row.Item.Force)), ("least force", points.MinBy(row => row.Item.Force)), ("last", points[^1])];
            Terminal.Print(["", "row", "force, N", "x, m", "y, m", "z, m", "dissipated, J"], events.Select(one => Cells(one.Name, one.Row.Index, one.Row.Item)));
        }

        Terminal.Print(result.End == CyclicEnd.Completed ? Invariant($"Node {result.Node} followed all {rows} rows.")
            : Invariant($"The curve ends after {points.Count} of {rows} rows: {(result.IsLost ? "" : "the analysis failed, for ")}{result.Reason}."));
        if (result.WasHeldWhileLoaded)
        {
            Terminal.Print("The structure cannot carry its loads with this node free, so the jack held it while they were put on.");
        }

        if (result.Failures.Count > 0)
        {
            Terminal.Print($"Failed, in this order: {string.Join(", ", result.Failures.Select(each => Invariant($"member {each.Failure.Member} ({each.Failure.Name}) at row {each.Point + 1}")))}.");
        }
        else if (result.BarsYielded)
        {
            Terminal.Print("Bars yielded in flexure, and no member failed.");
        }

        if (result.Deletions.Count > 0)
        {
            Terminal.Print($"Deleted: {string.Join(", ", result.Deletions.Select(deletion => Invariant($"member {deletion.Member} at row {deletion.Point + 1}")))}.");
        }

        if (result.LostInfills.Count > 0)
        {
            Terminal.Print($"Crushed and lost: {string.Join(", ", result.LostInfills.Select(loss => Invariant($"infill {loss.Infill} at row {loss.Point + 1}")))}.");
        }

        if (result.Breaks.Count > 0)
        {
            Terminal.Print($"Broken: {string.Join(", ", result.Breaks.Select(broken => Invariant($"{broken.Connection.Text} at row {broken.Point + 1}")))}.");
        }

        if (comparison?.Score is { } score)
        {
            Terminal.Print(Invariant(
                $"Errors against the measured {Words.Code(comparison.Measured.Quantity)}: curve {score.Curve:F3}, peak {score.Peak:+0.000;-0.000;0.000}, late strength {score.LateStrength:+0.000;-0.000;0.000}."));
        }
    }

    private static string[] Cells(string name, int index, CyclicPoint point) =>
    [
        name, Invariant($"{index + 1}"), Invariant($"{Math.Round(point.Force) + 0:F0}"),
        .. Enumerable.Range(0, 3).Select(axis => Invariant($"{Math.Round(point.Movement[axis], 9) + 0:G4}")), Invariant($"{Math.Round(point.DissipatedEnergy) + 0:F0}"),
    ];
}
