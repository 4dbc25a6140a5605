using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Reports;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class CapacityCommand(Terminal terminal)
    : StudyCommand(terminal, "capacity", "Judge a frame by the simplified capacity spectrum, and by a pushover with the N2 target displacement.", "capacity.json and a figure for each direction")
{
    protected override Answer Execute(StudyFile study)
    {
        var asked = study.ReadCapacity();
        var folder = Folder();
        var findings = study.Model.Analyse(frame => asked.Run(frame, Terminal.Warn, Terminal.Cancellation));
        Announce(study.Model.Frame);
        Terminal.Warn(StraightMembers.Warning([.. findings.SelectMany(found => found.Pushover.PastEulerLoad).Distinct()]));
        foreach (var found in findings.Where(found => found.Pushover.End == PushoverEnd.NotConverged))
        {
            Terminal.Warn(Invariant($"the pushover along {Words.Code(found.Direction)} did not converge beyond {found.Pushover.Curve[^1].Displacement:G4} m; N2 uses the curve up to there"));
        }

        if (folder is not null)
        {
            ResultFiles.Write(findings, folder);
            Figures.Write(findings, folder);
        }

        return new(ResultJson.Of(findings), () => findings.ToList().ForEach(Print));
    }

    private void Print(CapacityFinding report)
    {
        var (simple, n2) = (report.Simplified, report.N2);
        static string[] Row(string name, double? simplified, double? pushed) => [name, Invariant($"{simplified:F3}"), Invariant($"{pushed:F3}")];
        Terminal.Print(
            [$"along {Words.Code(report.Direction)}", "simplified", "pushover and N2"],
            [
                Row("period, s", simple.Yield.Period, n2?.Yield.Period),
                Row("Sa at yield, m/s2", simple.Yield.Acceleration, n2?.Yield.Acceleration),
                Row("Sd at yield, m", simple.Yield.Displacement, n2?.Yield.Displacement),
                Row("Sd allowed, m", simple.Allowed, null),
                Row("Sd at the end, m", simple.Ultimate, n2?.Curve[^1].Displacement),
                Row("Sd asked for, m", report.Displacement, n2?.Performance.Displacement),
                Row("ductility", report.Ductility, n2?.Ductility),
                Row("roof displacement, m", report.Displacement * simple.RoofFactor, n2?.RoofDisplacement),
            ]);
        Terminal.Print($"Category {report.Verdict.Category}: {report.Verdict.Meaning}.");
        Terminal.Print(n2?.IsReached == true ? "The pushover goes past the N2 target." : report.Pushover.End switch
        {
            PushoverEnd.Target => "The pushover was stopped short of the N2 target; raise push_to.",
            PushoverEnd.NotConverged => "The pushover stopped converging short of the N2 target.",
            _ => "The frame fails short of the N2 target.",
        });
        if (report.Histories is { } histories)
        {
            string median = histories.Median is { } value ? Invariant($"a median roof displacement of {value:F3} m") : "no median roof displacement";
            Terminal.Print(Invariant($"{histories.Peaks.Count} time histories give {median}; {histories.Collapsed} collapsed.")
                + (histories.Failed > 0 ? Invariant($" Another {histories.Failed} failed numerically.") : ""));
        }

        Terminal.Print();
    }
}
