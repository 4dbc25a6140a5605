using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class ResponseCommand(Terminal terminal)
    : StudyCommand(terminal, "response", "Find a frame's design forces and drifts by the response-spectrum method, under one code or several.", "response.json, storeys.csv and figures")
{
    protected override Answer Execute(StudyFile study, OutputFolder? folder)
    {
        ResponseAnalysis[] analyses = [.. study.Codes.Select(code => study.Model.Analyse(frame => ResponseAnalysis.Run(frame, code)))];
        Array.ForEach(analyses, WarnOfModes);
        var json = ResponseReport.ToJson(analyses);
        if (folder is not null)
        {
            folder.Write("response.json", Json.Text(json));
            folder.Write("storeys.csv", ResponseReport.Storeys(analyses));
            foreach (var direction in analyses[0].Directions.Where(direction => direction.Storeys.Count > 0))
            {
                using var figure = CodeFigures.Storeys(analyses, direction.Axis);
                figure.Save(folder, $"storeys-{ResponseReport.Name(direction)}");
            }
        }

        return new(json, () =>
        {
            foreach (var (analysis, direction) in analyses.SelectMany(analysis => analysis.Directions, (analysis, direction) => (analysis, direction)))
            {
                Print(analysis.Code, direction);
            }

            Terminal.Print(
                ["code", "along", "main period, s", "base shear, kN", "over the first", "elastic drift, %"],
                from analysis in analyses
                from direction in analysis.Directions
                select (string[])
                [
                    analysis.Code.Name, ResponseReport.Name(direction), Invariant($"{direction.MainMode.Period:F3}"), Invariant($"{direction.BaseShear / 1000:F1}"),
                    Invariant($"{ResponseReport.Ratio(direction, analyses[0]):F3}"), Invariant($"{100 * direction.Storeys.Max(storey => (double?)storey.Drift) / analysis.Code.K1:F3}"),
                ]);
        });
    }

    private void Print(SeismicCode code, DirectionResponse direction)
    {
        Terminal.Print(Invariant($"{code.Name} along {ResponseReport.Name(direction)}: {100 * direction.MassShare:F1} % of the mass, modes combined by {ResponseReport.Combination(code.Rules)}, ")
            + $"directions {ResponseReport.Directions(code.Rules)}, {(direction.HasTorsion ? "with" : "no")} accidental torsion");
        ModalLoad[] shown = [.. direction.Modes.Where(mode => mode.EffectiveMass > 1e-3 * direction.MainMode.EffectiveMass)];
        Terminal.Print(
            ["mode", "period, s", "effective mass, t", "beta", "acceleration, m/s2", "base shear, kN"],
            shown.Select(mode => (string[])
            [
                Invariant($"{mode.Number}"), Invariant($"{mode.Period:F4}"), Invariant($"{mode.EffectiveMass / 1000:F2}"),
                Invariant($"{mode.Beta:F3}"), Invariant($"{mode.Acceleration:F3}"), Invariant($"{mode.BaseShear / 1000:F1}"),
            ]));
        if (shown.Length < direction.Modes.Count)
        {
            Terminal.Print(Invariant($"Modes with next to no mass are combined too, but not listed: {direction.Modes.Count - shown.Length}."));
        }

        if (direction.Storeys.Count > 0)
        {
            Terminal.Print(
                ["storey", "top, m", "shear, kN", "drift, %", "elastic drift, %", "irregularity", "", "fvk"],
                direction.Storeys.Select((storey, k) => (string[])
                [
                    Invariant($"{k + 1}"), Invariant($"{storey.Elevation:0.###}"), Invariant($"{storey.Shear / 1000:F1}"), Invariant($"{100 * storey.Drift:F3}"),
                    Invariant($"{100 * storey.Drift / code.K1:F3}"), Invariant($"{storey.Irregularity:F2}"),
                    storey.Regularity is { } regularity ? DesignReport.Word(regularity) : "", Invariant($"{storey.Fvk:F2}"),
                ]));
        }

        Terminal.Print();
    }
}
