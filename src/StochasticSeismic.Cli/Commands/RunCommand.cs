using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class RunCommand : SeismicCommand
{
    private const string Partial = "kz-partial.csv";

    private readonly Func<string?> output;
    private readonly MachineOptions machine;

    public RunCommand(Terminal terminal)
        : base(terminal, "run", "Find the safety factor Kz under every motion of a campaign, and the corrected K1.", "campaign", "campaign.toml --out results")
    {
        output = Text("--out", "DIR", "The folder for kz.csv, summary.json and the figures.", required: true);
        machine = new(this);
    }

    protected override Answer Execute(string path)
    {
        var options = machine.Read();
        var file = CampaignFile.Read(path, Terminal.Warn);
        var campaign = file.Campaign;
        var (result, folder) = Run(file, options);
        if (!result.IsComplete)
        {
            folder.Write(Partial, KzTable.Write(result));
            Terminal.Say(Invariant($"{result.Sets.Sum(set => set.Realisations.Count)} finished realisations are in {folder.PathOf(Partial)}"));
            throw new OperationCanceledException();
        }

        SetReport[] sets = [.. result.Sets.Select(set => SetReport.Of(set) with { Until = set.Set is SyntheticSet ? campaign.Until : null })];
        var statistics = sets.Select(set => new SetStatistics(set, file.Assessment)).ToList();
        var json = SetStatistics.ToJson(campaign.K1, campaign.FractileLevel, statistics);
        json["seed"] = campaign.Seed;
        json["period_s"] = result.Period;
        json["solver"] = Json.Of(result.Step);
        folder.Write("kz.csv", KzTable.Write(result));
        folder.Write("summary.json", Json.Text(json));
        File.Delete(folder.PathOf(Partial));

        KzFigures.Save(sets, folder);
        foreach (var (index, set) in campaign.Sets.Index())
        {
            using var figure = MotionFigure.Of(campaign.Motion(index, 0), $"{set.Name}: realisation 1");
            figure.Save(folder, $"motion-{OutputFolder.Stem(index, set.Name)}");
            using var ida = statistics[index].Ida.Count > 0 ? CalibrationFigures.Ida(statistics[index], Figure.Colour(index)) : null;
            ida?.Save(folder, $"ida-{OutputFolder.Stem(index, set.Name)}");
        }

        Terminal.Say($"results are in {folder.Path}");
        return new(json, () =>
        {
            Terminal.Print(sets);
            statistics.ForEach(Terminal.PrintAssessment);
        });
    }

    private (CampaignResult Result, OutputFolder Folder) Run(CampaignFile file, RunOptions options)
    {
        OutputFolder? folder = null;
        using var progress = new ProgressLine(Terminal);
        void Prepared(ExplicitSolver solver)
        {
            folder = new OutputFolder(output()!);
            Terminal.Announce(solver);
            progress.Start();
        }

        var result = file.Model.Analyse(_ => file.Campaign.Run(options with { Prepared = Prepared, Progress = progress.Show }, Terminal.Cancellation));
        return (result, folder!);
    }
}
