using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class ReplayCommand : SeismicCommand
{
    private readonly Func<TomlValue?> number, realisation, scale;
    private readonly Func<string?> set;
    private readonly HistoryOutput output;

    public ReplayCommand(Terminal terminal)
        : base(terminal, "replay", "Run one trial again from a store, with all the output of history.", "folder", "results --realisation 17 --out fall")
    {
        number = Value("--campaign", "N", "Which campaign of a calibration, as status numbers them.");
        set = Text("--set", "SET", "Its name, or its place from 1. Needed if there are several.");
        realisation = Value("--realisation", "N", "From 1, as in kz.csv.", required: true);
        scale = Value("--scale", "S", "The multiplier of a stored trial, or kz. By default the first collapse.");
        output = new(this);
    }

    protected override Answer Execute(string path)
    {
        var options = output.Options;
        using var saved = SavedResults.Open(path);
        var stored = Campaign(saved);
        var campaign = saved.Rebuild(stored);
        int setIndex = SetIndex(campaign), index = (int)realisation()!.Whole(1, campaign.Sets[setIndex].Count) - 1;
        var trial = Choose(saved.Trials(stored, setIndex + 1, index + 1));

        var model = saved.Job is CampaignJob job ? job.File.Model : ((CalibrationJob)saved.Job).File.Study.Model;
        var solver = model.Analyse(_ => new ExplicitSolver(campaign.Frame, campaign.Collapse, campaign.Solver, Terminal.Cancellation));
        var (history, answer) = output.Run(model, solver, campaign.Motion(setIndex, index), trial.Scale, options with { Shortcuts = campaign.Shortcuts, Variation = campaign.Variation(setIndex, index) }, Terminal);
        bool isSame = history.Result.Deletions.SequenceEqual(trial.Result.Deletions) && history.Result with { Deletions = trial.Result.Deletions } == trial.Result;
        if (!isSame)
        {
            Terminal.Warn($"this is not, to the bit, the stored trial, which {Words.Of(trial.Result.Outcome)}; that was run by version {saved.ProgramVersion}, perhaps on another system");
        }

        answer.Json["set"] = campaign.Sets[setIndex].Name;
        answer.Json["realisation"] = index + 1;
        answer.Json["scale"] = trial.Scale;
        answer.Json["same_as_stored"] = isSame;
        return new(answer.Json, () =>
        {
            Terminal.Print(Invariant($"{campaign.Sets[setIndex].Name}, realisation {index + 1}, times {trial.Scale}{(isSame ? ": the same as the stored trial, to the bit" : "")}."));
            answer.Print();
        });
    }

    private SavedCampaign Campaign(SavedResults saved) => (saved.Campaigns(), number()) switch
    {
        ([], _) => throw new Place(saved.Path).Refuse("no trial has been saved yet"),
        (var all, { } given) => all[(int)given.Whole(1, all.Count) - 1],
        ([var only], _) => only,
        (var all, _) => throw new Place(saved.Path).Refuse(Invariant($"there are {all.Count} campaigns here; choose one with --campaign, as status lists them")),
    };

    private int SetIndex(Campaign campaign)
    {
        List<string> names = [.. campaign.Sets.Select(one => one.Name)];
        return (set() is { } text ? new TomlValue("--set", new Place("command line"), text) : null) switch
        {
            null => names.Count == 1 ? 0 : throw new Place("command line").Refuse($"choose a set with --set: {string.Join(", ", names.Select(Spelling.Quote))}"),
            var given when names.IndexOf(given.Text()) is >= 0 and var index => index,
            var given when given.Text().All(char.IsAsciiDigit) => (int)given.Whole(1, names.Count) - 1,
            var given => throw given.Refuse($"there is no such set; {Spelling.Suggest(given.Text(), names)}"),
        };
    }

    private ScaledTrial Choose(List<ScaledTrial> trials)
    {
        if (trials.Count == 0)
        {
            throw realisation()!.Refuse("this store has no trial of it");
        }

        if (scale() is not { } given)
        {
            return trials.Find(trial => trial.Result.Outcome is not Survived) ?? trials[^1];
        }

        if (given.Content is "kz")
        {
            return trials.TakeWhile(trial => trial.Result.Outcome is Survived).LastOrDefault() ?? throw given.Refuse("the frame did not survive its lowest trial");
        }

        // The multiplier may be typed to fewer digits than it has.
        double wanted = given.Positive(Dimension.Ratio);
        return trials.MinBy(trial => Math.Abs(trial.Scale - wanted)) is { } nearest && Math.Abs(nearest.Scale - wanted) <= 1e-3 * wanted
            ? nearest
            : throw given.Refuse($"no trial was run at it. Those stored are {string.Join(", ", trials.Select(trial => Invariant($"{trial.Scale:G7}")))}");
    }
}
