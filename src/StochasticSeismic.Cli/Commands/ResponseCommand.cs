using System.Text.Json.Nodes;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class ResponseCommand(Terminal terminal)
    : StudyCommand(terminal, "response", "Find a frame's design forces and drifts by the response-spectrum method, under one code or several.", "response.json, storeys.csv and figures")
{
    protected override Answer Execute(StudyFile study)
    {
        var folder = Folder();
        ResponseAnalysis[] analyses = [.. study.Codes.Select(code => study.Model.Analyse(frame => ResponseAnalysis.Run(frame, code)))];
        Array.ForEach(analyses, WarnOfModes);
        Announce(study.Model.Frame);
        if (folder is not null)
        {
            ResultFiles.Write(analyses, folder);
            Figures.Write(analyses, folder);
        }

        var json = ResultJson.Of(analyses);
        return new(json, () =>
        {
            List<string[]> rows = [];
            foreach (var (analysis, fields) in analyses.Zip(json.Items("codes")))
            {
                foreach (var (direction, own) in analysis.Directions.Zip(fields.Items("directions")))
                {
                    Print(analysis.Code, direction, fields);
                    rows.Add(
                    [
                        Terminal.Keep(analysis.Code.Name), Axis(direction), Invariant($"{direction.MainMode.Period:F3}"), Invariant($"{direction.BaseShear / 1000:F1}"),
                        Invariant($"{(double?)own["ratio"]:F3}"), Invariant($"{100 * direction.Storeys.Max(storey => (double?)storey.Drift) / analysis.Code.K1:F3}"),
                    ]);
                }
            }

            Terminal.Print(["code", "along", "main period, s", "base shear, kN", "over the first", "elastic drift, %"], rows);
        });
    }

    private void Print(SeismicCode code, DirectionResponse direction, JsonNode fields)
    {
        Terminal.Print(Invariant($"{code.Name} along {Axis(direction)}: {100 * direction.MassShare:F1} % of the mass, modes combined by {fields["mode_combination"]}, ")
            + $"directions {fields["direction_combination"]}, {(direction.HasTorsion ? "with" : "no")} accidental torsion");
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
                    storey.Regularity is { } regularity ? Words.Code(regularity) : "", Invariant($"{storey.Fvk:F2}"),
                ]));
        }

        Terminal.Print();
    }
}
