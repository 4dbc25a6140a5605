using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

internal sealed class ReplayCommand : SeismicCommand
{
    private readonly Func<TypedValue?> number, set, realisation, scale;
    private readonly HistoryOutput output;

    public ReplayCommand(Terminal terminal)
        : base(terminal, "replay", "Run one trial again from a store, with all the output of history.", "folder", "results --realisation 17 --out fall")
    {
        number = Value("--campaign", "N", "Which campaign of a calibration, as status numbers them.");
        set = Value("--set", "SET", "Its name, or its place from 1. Needed if there are several.");
        realisation = Value("--realisation", "N", "From 1, as in kz.csv.", required: true);
        scale = Value("--scale", "S", "The multiplier of a stored trial, or kz. By default the first collapse.");
        output = new(this);
    }

    protected override Answer Execute(string path)
    {
        var options = output.Options;
        using var saved = SavedResults.Open(path);
        int stored = CampaignNumber(saved);
        var campaign = saved.Campaign(stored);
        int setIndex = SetIndex(campaign), index = realisation()!.Whole(1, campaign.Sets[setIndex].Count) - 1;
        var trial = Choose([.. saved.Trials(stored, setIndex + 1, index + 1)]);
        var folder = output.Folder(Terminal);
        var replay = saved.Job.Model.Analyse(_ => new Replay(campaign, setIndex, index, trial, options, Terminal.Cancellation));
        Terminal.Announce(replay.Solver);
        var answer = HistoryOutput.Write(replay.History, replay.Solver.Step, saved.Job.Model.Frame.Title, folder, Terminal);
        bool isSame = replay.IsSame;
        if (!isSame)
        {
            Terminal.Warn($"this is not, to the bit, the stored trial, which {Words.Of(trial.Result.Outcome)}; that was run by another revision of the solver, or on another system");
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

    private int CampaignNumber(SavedResults saved) => (saved.CampaignNumbers, number()) switch
    {
        ([], _) => throw new InputException(new(saved.Path), "no trial has been saved yet"),
        (var all, { } given) => given.Whole(1, all[^1]) is var asked && all.Contains(asked) ? asked : throw given.Refuse($"the campaigns here are {Words.Ranges(all)}"),
        ([var only], _) => only,
        (var all, _) => throw new InputException(new(saved.Path), Invariant($"there are {all.Count} campaigns here; choose one with --campaign, as status lists them")),
    };

    private int SetIndex(Campaign campaign)
    {
        List<string> names = [.. campaign.Sets.Select(one => one.Name)];
        return set() switch
        {
            null => names.Count == 1 ? 0 : throw new InputException(new("command line"), $"choose a set with --set: {string.Join(", ", names.Select(name => $"\"{name}\""))}"),
            var given when names.IndexOf(given.Text) is >= 0 and var index => index,
            var given when given.Text.All(char.IsAsciiDigit) => given.Whole(1, names.Count) - 1,
            var given => given.Choice([.. names.Select((name, index) => (name, index))]),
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

        if (given.Text is "kz")
        {
            return trials.TakeWhile(trial => trial.Result.Outcome is Survived).LastOrDefault() ?? throw given.Refuse("the frame did not survive its lowest trial");
        }

        // The multiplier may be typed to fewer digits than it has.
        double wanted = given.Positive(QuantityKind.Ratio);
        return trials.MinBy(trial => Math.Abs(trial.Scale - wanted)) is { } nearest && Math.Abs(nearest.Scale - wanted) <= 1e-3 * wanted
            ? nearest
            : throw given.Refuse($"no trial was run at it. Those stored are {string.Join(", ", trials.Select(trial => Invariant($"{trial.Scale:G7}")))}");
    }
}
