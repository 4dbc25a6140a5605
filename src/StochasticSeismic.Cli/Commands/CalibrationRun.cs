using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>Runs a calibration or a family. It searches from the start each time, and the store spares it every trial that has been run before.</summary>
internal sealed class CalibrationRun(CalibrationJob job, ResultStore store, RunOptions options, Terminal terminal)
{
    private const string ModelName = "frame.toml";

    private readonly Dictionary<CalibrationResult, SeismicCode> codes = new(ReferenceEqualityComparer.Instance);

    /// <summary>Runs all of the job, and writes its results.</summary>
    public Answer Finish()
    {
        var results = Run(null);
        var answer = job.Cases.Count > 0 ? Tabulate(job.Cases, results, store.Folder) : Tell(results[0]);
        store.Complete();
        var governing = results[CalibrationReport.Governing(results)];
        if (governing.Steps.Count > 0)
        {
            var step = governing.Answer ?? governing.Steps[^1];
            new ReportPage((step.Confirmation ?? step.Risk).Result, job.Files, answer.Json).Save(store.Folder, terminal.Cancellation);
        }

        return answer;
    }

    /// <summary>Calibrates the cases of a shard, or all for null.</summary>
    public List<CalibrationResult> Run(Shard? shard)
    {
        if (job.Cases.Count == 0)
        {
            return [Calibrate(job.File, 1, store.Folder)];
        }

        // Every case is read, and so may be refused, before any is run.
        var ready = (
            from one in job.Cases.Index()
            where shard?.Holds(one.Index) ?? true
            let folder = new OutputFolder(store.Folder.PathOf(OutputFolder.Stem(one.Index, one.Item.Name)))
            select (Number: one.Index + 1, one.Item.Name, Folder: folder, File: job.Prepare(one.Item, folder))).ToList();
        return ready.ConvertAll(one =>
        {
            terminal.Say($"case {one.Name}");
            return Calibrate(one.File, one.Number, one.Folder);
        });
    }

    private CalibrationResult Calibrate(CalibrationFile file, int familyCase, OutputFolder folder)
    {
        if (file.Study.IsInput(folder.PathOf(ModelName)))
        {
            throw new Place(folder.PathOf(ModelName)).Refuse("the sized model would replace this input file; choose another folder");
        }

        CampaignResult Test(Campaign campaign, bool isConfirmation)
        {
            terminal.Say(Invariant($"K1 = {campaign.K1:G4}{(isConfirmation ? ", on fresh motions" : "")}"));
            terminal.Estimate(file.Study.Model, campaign);
            using var progress = new ProgressLine(terminal);
            return store.Run(campaign, familyCase, options with { Prepared = solver => solver.Warnings.ToList().ForEach(terminal.Warn), Progress = progress.Show }, terminal.Cancellation);
        }

        var result = file.Study.Model.Analyse(_ => file.Calibration.Run(Test));
        codes[result] = file.Study.Code;
        folder.Write("calibration.json", Json.Text(ToJson(result)));
        if (result.ToCsv() is { } steps)
        {
            folder.Write("steps.csv", steps);
            using var figure = CalibrationFigures.Of(result, file.Study.Model.Frame.Title);
            figure.Save(folder, "calibration");
        }

        if (result.Answer is { } answer)
        {
            folder.Write(ModelName, file.ModelText(answer, folder.Path));
            KzTable.Save((answer.Confirmation ?? answer.Risk).Result, folder);
        }

        return result;
    }

    private JsonObject ToJson(CalibrationResult result)
    {
        var json = result.ToJson();
        json["code_spectrum"] = NamedSpectrum.Of(codes[result].Name, period => codes[result].ElasticAcceleration(period)).ToJson();
        return json;
    }

    private Answer Tabulate(List<FamilyCase> cases, List<CalibrationResult> results, OutputFolder folder)
    {
        int governing = CalibrationReport.Governing(results);
        string[] header = [.. cases[0].Values.Select(value => value.Key), "k1", "q", "steel_kg", "collapse_probability", "mean_corrected_k1", "end"];
        IEnumerable<string[]> Rows(Func<string, string> text, Func<double?, string> number) => cases.Zip(results, (one, result) => (string[])
        [
            .. one.Values.Select(value => text(value.Value)),
            .. ((double?[])[result.Answer?.K1, 1 / result.Answer?.K1, result.Answer?.Design.SteelMass, result.Answer?.CollapseProbability, result.MeanCorrectedK1]).Select(number),
            CalibrationReport.Word(result.End),
        ]);

        // The governing case's own fields stand at the top, as for a single calibration.
        var json = ToJson(results[governing]);
        json["governing_case"] = cases[governing].Name;
        json["cases"] = Json.List(cases.Zip(results), pair => new JsonObject { ["name"] = pair.First.Name, ["calibration"] = pair.Second.ToJson() });
        folder.Write("family.json", Json.Text(json));
        folder.Write("family.csv", Csv.Write(header, Rows(Csv.AsText, Numbers.Exact)));
        using var figure = CalibrationFigures.Of(cases, results);
        figure.Save(folder, "family");
        string finding = results[governing].Statements().First();
        return new(json, () =>
        {
            terminal.Print([.. header.Select(name => name.Replace('_', ' '))], Rows(text => text, value => value is null ? "-" : value >= 1000 ? Invariant($"{value:F0}") : Invariant($"{value:G3}")));
            terminal.Print($"\nThe case {cases[governing].Name} governs. {finding}");
        });
    }

    /// <summary>The statements are made now, since the store is closed by the time that they are printed.</summary>
    private Answer Tell(CalibrationResult result)
    {
        List<string> statements = [.. result.Statements()];
        return new(ToJson(result), () => Print(result, statements));
    }

    private void Print(CalibrationResult result, List<string> statements)
    {
        terminal.Print(
            ["K1", "q", "steel, t", "mean Kz", "P(collapse)", "on fresh motions", ""],
            result.Steps.Select(step => (string[])
            [
                Invariant($"{step.K1:G4}"), Invariant($"{1 / step.K1:F2}"), Invariant($"{step.Design.SteelMass / 1000:F2}"), Invariant($"{step.Risk.Set.Summary.Mean:F3}"),
                CalibrationReport.Percent(step.Risk.Probability), step.Confirmation is { } fresh ? CalibrationReport.Percent(fresh.Probability) : "",
                step == result.Answer ? "the answer" : step == result.MeanCorrectedStep ? "K1 / mean Kz" : step.Design.GravityGoverns ? "gravity governs" : "",
            ]));
        terminal.Print();
        statements.ForEach(terminal.Print);
    }
}
