using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class CalibrateCommand : SeismicCommand
{
    private const string ModelName = "frame.toml";

    private readonly Func<string?> output;
    private readonly MachineOptions machine;

    public CalibrateCommand(Terminal terminal)
        : base(terminal, "calibrate", "Redesign and retest a frame until the lowest K1 that meets a probability of collapse is found.", "file", "calibration.toml --out calibrated")
    {
        output = Text("--out", "DIR", "The folder for the steps, the sized model and the figures.", required: true);
        machine = new(this);
    }

    protected override Answer Execute(string path)
    {
        var options = machine.Read();
        var root = CalibrationFile.Root(path, Terminal.Warn);
        if (root["family"] is not null)
        {
            return Sweep(Family.Cases(root, Terminal.Warn), options);
        }

        var result = Calibrate(new CalibrationFile(root, Terminal.Warn, null, Terminal.Cancellation), new OutputFolder(output()!), options);
        return new(result.ToJson(), () => Print(result));
    }

    private CalibrationResult Calibrate(CalibrationFile file, OutputFolder folder, RunOptions options)
    {
        if (file.Study.IsInput(folder.PathOf(ModelName)))
        {
            throw new Place(folder.PathOf(ModelName)).Refuse("the sized model would replace this input file; choose another folder");
        }

        CampaignResult Run(Campaign campaign, bool isConfirmation)
        {
            Terminal.Say(Invariant($"K1 = {campaign.K1:G4}{(isConfirmation ? ", on fresh motions" : "")}"));
            using var progress = new ProgressLine(Terminal);
            progress.Start();
            return campaign.Run(options with { Prepared = solver => solver.Warnings.ToList().ForEach(Terminal.Warn), Progress = progress.Show }, Terminal.Cancellation);
        }

        var result = file.Study.Model.Analyse(_ => file.Calibration.Run(Run));
        folder.Write("calibration.json", Json.Text(result.ToJson()));
        if (result.ToCsv() is { } steps)
        {
            folder.Write("steps.csv", steps);
            using var figure = CalibrationFigures.Of(result, file.Study.Model.Frame.Title);
            figure.Save(folder, "calibration");
        }

        if (result.Answer is { } answer)
        {
            folder.Write(ModelName, file.ModelText(answer, folder.Path));
            folder.Write("kz.csv", KzTable.Write((answer.Confirmation ?? answer.Risk).Result));
        }

        return result;
    }

    private Answer Sweep(List<FamilyCase> cases, RunOptions options)
    {
        // Every case is read, and so may be refused, before any is run.
        var folder = new OutputFolder(output()!);
        var ready = cases.Select((one, index) =>
        {
            var own = new OutputFolder(folder.PathOf(OutputFolder.Stem(index, one.Name)));
            own.Write("building.toml", TomlText.Write(one.Model));
            return (one.Name, Folder: own, File: new CalibrationFile(one.Root, Terminal.Warn, own.PathOf("building.toml"), Terminal.Cancellation));
        }).ToList();
        var results = ready.ConvertAll(one =>
        {
            Terminal.Say($"case {one.Name}");
            return Calibrate(one.File, one.Folder, options);
        });

        int governing = CalibrationReport.Governing(results);
        string[] header = [.. cases[0].Values.Select(value => value.Key), "k1", "q", "steel_kg", "collapse_probability", "mean_corrected_k1", "end"];
        IEnumerable<string[]> Rows(Func<string, string> text, Func<double?, string> number) => cases.Zip(results, (one, result) => (string[])
        [
            .. one.Values.Select(value => text(value.Value)),
            .. ((double?[])[result.Answer?.K1, 1 / result.Answer?.K1, result.Answer?.Design.SteelMass, result.Answer?.CollapseProbability, result.MeanCorrectedK1]).Select(number),
            CalibrationReport.Word(result.End),
        ]);

        // The governing case's own fields stand at the top, as for a single calibration.
        var json = results[governing].ToJson();
        json["governing_case"] = cases[governing].Name;
        json["cases"] = Json.List(cases.Zip(results), pair => new JsonObject { ["name"] = pair.First.Name, ["calibration"] = pair.Second.ToJson() });
        folder.Write("family.json", Json.Text(json));
        folder.Write("family.csv", Csv.Write(header, Rows(Csv.AsText, Numbers.Exact)));
        using var figure = CalibrationFigures.Of(cases, results);
        figure.Save(folder, "family");
        return new(json, () =>
        {
            Terminal.Print([.. header.Select(name => name.Replace('_', ' '))], Rows(text => text, value => value is null ? "-" : value >= 1000 ? Invariant($"{value:F0}") : Invariant($"{value:G3}")));
            Terminal.Print($"\nThe case {cases[governing].Name} governs. {results[governing].Statements().First()}");
        });
    }

    private void Print(CalibrationResult result)
    {
        Terminal.Print(
            ["K1", "q", "steel, t", "mean Kz", "P(collapse)", "on fresh motions", ""],
            result.Steps.Select(step => (string[])
            [
                Invariant($"{step.K1:G4}"), Invariant($"{1 / step.K1:F2}"), Invariant($"{step.Design.SteelMass / 1000:F2}"), Invariant($"{step.Risk.Set.Summary.Mean:F3}"),
                CalibrationReport.Percent(step.Risk.Probability), step.Confirmation is { } fresh ? CalibrationReport.Percent(fresh.Probability) : "",
                step == result.Answer ? "the answer" : step == result.MeanCorrectedStep ? "K1 / mean Kz" : step.Design.GravityGoverns ? "gravity governs" : "",
            ]));
        Terminal.Print();
        result.Statements().ToList().ForEach(Terminal.Print);
    }
}
