using StochasticSeismic.Statistics;

namespace StochasticSeismic.Validation;

/// <summary>The tables and the sheet of concrete in docs/validation.md.</summary>
internal static class ConcreteTables
{
    private const string Sheet = "docs/images/validation-concrete.png";

    /// <summary>The better of an IMK hinge and a fibre hinge on the same columns. This command does not run OpenSees.</summary>
    private const string OpenSeesRow = "| OpenSees | 0.34 | 0.11 | 0.19 | 0.85 | 0.21 | 0.45 | |";

    public static string Rewritten(string page, Laboratory laboratory)
    {
        var columns = laboratory.Concrete;
        var leftOut = ConcreteFitCommand.LeftOut(laboratory.ConcreteAndWalls);
        ColumnRun[] Run(Func<ConcreteColumn, ConcreteConstants> constants) => [.. columns.AsParallel().AsOrdered().Select(column => ColumnRun.Concrete(column.Specimen, constants(column)))];
        ColumnRun[] fitted = Run(_ => ConcreteConstants.Fitted);
        page = Markdown.WithRows(page, "| Law | Flexure", [Row("Ours", columns, fitted), Row("Ours, whole series left out of the fit", columns, Run(leftOut)), OpenSeesRow]);
        page = Markdown.WithRows(page, "| Seen to fail in |", columns.Zip(fitted).GroupBy(each => each.First.Kind, each => each.Second.Failure).Select(kind =>
            $"| {kind.Key} | {string.Join(" | ", ((string?[])["flexure", "flexure-shear", "shear", "axial"]).Select(name => kind.Count(ours => (ours ?? "flexure") == name)))} |"));

        (Wall Wall, double[] Forces)[] walls = [.. laboratory.Walls.AsParallel().AsOrdered().Select(wall => (wall, wall.Predicted(ConcreteConstants.Fitted)))];
        page = Markdown.WithRows(page, "| Wall |", walls.Select(each => Row(each.Wall, each.Forces, each.Wall.Predicted(leftOut(each.Wall.AsColumn)))));

        // The columns at even steps of their error, from the best to the worst.
        IEnumerable<ColumnRun> Spread(bool inShear, int count) => fitted.Where((_, i) => columns[i].FailedInShear == inShear).OrderBy(run => run.Score.Curve).ToArray() is var sorted
            ? Enumerable.Range(0, count).Select(i => sorted[i * (sorted.Length - 1) / (count - 1)])
            : [];
        File.WriteAllBytes(Sheet, CurveSheet.Png(
        [
            .. Spread(inShear: false, 6).Concat(Spread(inShear: true, 3)).Select(CurveSheet.Panel.Of),
            .. walls.Where((_, i) => i % 2 == 1).Select(each => new CurveSheet.Panel($"Wall {each.Wall.Name}", each.Wall.Source, "Force, kN", each.Wall.Path, each.Wall.Measured, each.Forces)),
        ]));
        return page;
    }

    /// <summary>The share of the columns whose failure in flexure is told from one in shear.</summary>
    private static double Told(ConcreteColumn[] columns, ColumnRun[] runs) => columns.Zip(runs).Average(each => each.First.FailedInShear == (each.Second.Failure is "shear" or "flexure-shear") ? 1.0 : 0);

    private static string Row(string name, ConcreteColumn[] columns, ColumnRun[] runs) => Invariant(
        $"| {name} | {ColumnRun.Means([.. runs.Where((_, i) => !columns[i].FailedInShear)])} | {ColumnRun.Means([.. runs.Where((_, i) => columns[i].FailedInShear)])} | {100 * Told(columns, runs):F0} |");

    private static string Row(Wall wall, double[] fitted, double[] unseen)
    {
        string Cells(double[] forces) => CurveScore.Of(wall.Path, wall.Measured, forces) is { } score ? Invariant($"{1 + score.Peak:F2} | {score.Curve:F2}") : "|";
        return Invariant($"| {wall.Name} | {wall.Source} | {wall.Frame.Nodes[1].Position.Z / wall.Frame.Members[0].Section.Shape.Depth:F1} | {Cells(fitted)} | {Cells(unseen)} |");
    }
}
