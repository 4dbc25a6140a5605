using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class RunCommand : SeismicCommand
{
    private const string Partial = "kz-partial.csv";

    private readonly Func<string?> output;
    private readonly Func<TomlValue?> threads, width;

    public RunCommand(Terminal terminal)
        : base(terminal, "run", "Find the safety factor Kz under every motion of a campaign, and the corrected K1.", "campaign", "campaign.toml --out results")
    {
        output = Text("--out", "DIR", "The folder for kz.csv, summary.json and the figures.", required: true);
        threads = Value("--threads", "N", "By default one for each processor. It does not change the results.");
        width = Value("--width", "BITS", "The vector width: 128, 256 or 512. By default the widest at hand. It does not change the results.");
    }

    protected override Answer Execute(string path)
    {
        var options = new RunOptions { Width = Width(width()) };
        options = options with { Threads = (int)(threads()?.Whole(1, RunOptions.MostThreads) ?? options.Threads) };
        var file = CampaignFile.Read(path, Terminal.Warn);
        var campaign = file.Campaign;
        var (result, folder) = Run(file, options);
        if (!result.IsComplete)
        {
            folder.Write(Partial, KzTable.Write(result));
            Terminal.Say(Invariant($"{result.Sets.Sum(set => set.Realisations.Count)} finished realisations are in {folder.PathOf(Partial)}"));
            throw new OperationCanceledException();
        }

        SetReport[] sets = [.. result.Sets.Select(SetReport.Of)];
        var json = SetReport.ToJson(campaign.K1, campaign.FractileLevel, sets);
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
        }

        Terminal.Say($"results are in {folder.Path}");
        return new(json, () => Terminal.Print(sets));
    }

    private static VectorWidth Width(TomlValue? bits) =>
        bits is null ? VectorWidth.Widest : bits.Content is 128L or 256L or 512L ? (VectorWidth)(long)bits.Content : throw bits.Refuse("it must be 128, 256 or 512");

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
