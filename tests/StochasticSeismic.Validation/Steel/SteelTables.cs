using MathNet.Numerics.Statistics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Validation;

/// <summary>The tables and the sheet of tested steel in docs/validation.md.</summary>
internal static class SteelTables
{
    private const string Sheet = "docs/images/validation-steel.png";

    /// <summary>OpenSees with IMKBilin and the published regressions, on the same columns. This command does not run it.</summary>
    private const string OpenSeesRow = "| OpenSees, IMK hinges with the published regressions | 0.43 | 0.17 | 0.30 |";

    /// <summary>Of <see cref="Ductility.Values"/>.</summary>
    private static readonly string[] Measures = ["peak moment", "plastic rotation to the peak", "fall, to 80 %", "fall, to 60 %", "cyclic energy, to 80 %", "cyclic energy, to 50 %"];

    public static string Rewritten(string page, Laboratory laboratory)
    {
        var leftOut = SteelFitCommand.LeftOut();
        ColumnRun[] Run(Func<Specimen, ColumnRun> run) => [.. laboratory.Columns.AsParallel().AsOrdered().Select(run)];
        ColumnRun[] fitted = Run(column => ColumnRun.Tested(column, SteelConstants.Fitted)), unseen = Run(column => ColumnRun.Tested(column, leftOut[column.SectionName]));
        (Brace Brace, double[] Forces)[] braces = [.. laboratory.Braces.Select(brace => (brace, brace.Predicted(SteelConstants.Fitted)))];
        page = Markdown.WithRows(page, "| Hinge | Curve |", [Mean("Tested steel", fitted), Mean("Tested steel, each section left out of the fit", unseen), OpenSeesRow, Mean(Invariant($"Ideal steel, deleted at a strain of {ColumnRun.IdealLimitStrain}"), Run(ColumnRun.Ideal))]);
        page = Markdown.WithRows(page, "| Test | Section |", fitted.Zip(unseen, Row));
        page = Markdown.WithRows(page, "| Members | Quantity |", [.. Rows("Beams", CatalogueMember.Beams()), .. Rows("Columns", CatalogueMember.Columns()), .. Rows("Tubes", CatalogueMember.Tubes())]);
        page = Markdown.WithRows(page, "| Brace | Peak tension |", braces.Select(each => Row(each.Brace, each.Forces)));
        File.WriteAllBytes(Sheet, CurveSheet.Png(
            [.. fitted.Select(CurveSheet.Panel.Of), .. braces.Select(each => new CurveSheet.Panel(each.Brace.Name, each.Brace.Source, "Force, kN", each.Brace.Path, each.Brace.Measured, each.Forces))]));
        return page;
    }

    private static string Mean(string name, ColumnRun[] runs) => $"| {name} | {ColumnRun.Means(runs)} |";

    private static string Cells(CurveScore score) => Invariant($"{score.Curve:F2} | {score.Peak:+0.00;-0.00;0.00} | {score.LateStrength:+0.00;-0.00;0.00}");

    private static string Row(ColumnRun fitted, ColumnRun unseen)
    {
        var specimen = fitted.Specimen;
        double load = specimen.Load / (specimen.Section.Shape.Area * specimen.Section.Material.YieldStress!.Value);
        return Invariant($"| {specimen.Name} | {specimen.SectionName} | {load:F2} | {Cells(fitted.Score)} | {Cells(unseen.Score)} | {fitted.Shortening / specimen.Shortening:F2} |");
    }

    private static string Row(Brace brace, double[] forces)
    {
        string travel = brace.MeasuredTravel is { } measured ? Invariant($"{brace.TravelToBreak(SteelConstants.Fitted) / measured:F2}") : "did not break";
        return Invariant($"| {brace.Name} | {forces.Max() / brace.Measured.Max():F2} | {forces.Min() / brace.Measured.Min():F2} | {travel} |");
    }

    private static IEnumerable<string> Rows(string name, CatalogueMember[] members)
    {
        double[][] errors = [.. members.AsParallel().AsOrdered().Select(member => member.Errors(SteelConstants.Fitted))];
        return Measures.Select((measure, i) =>
        {
            double[] logs = Array.ConvertAll(errors, member => member[i]);
            string trends = string.Join(" | ", CatalogueMember.Trends(members, logs).Select((trend, kind) => kind == 0 || members[0].Section.Shape is WideFlange ? Invariant($"{Math.Exp(trend):F2}") : ""));
            return Invariant($"| {(i == 0 ? $"{name} ({members.Length})" : "")} | {measure} | {Math.Exp(logs.Median()):F2} | {logs.StandardDeviation():F2} | {trends} |");
        });
    }
}
