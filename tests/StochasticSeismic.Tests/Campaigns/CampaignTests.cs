using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Campaigns;

public class CampaignTests
{
    private static readonly SyntheticSet Short = new("short", 6, new BolotinProcess { DominantFrequency = 2, Peak = 4, Envelope = Envelope.Ohsaki(5) });

    private static readonly Campaign Small = new() { Frame = Cantilever(Plastic, 20_000) with { Gravity = true }, K1 = 0.25, Sets = [Short, Short with { Name = "again" }] };

    /// <summary>An undamped elastic cantilever under a sudden a peaks at 2 a / w^2, so it reaches the drift limit at a known multiplier.</summary>
    [Fact]
    public void Kz_of_an_elastic_oscillator_is_its_closed_form()
    {
        double omegaSquared = 3 * E * H200.StrongInertia / 27 / 2000;
        var campaign = Small with { Frame = Cantilever(Elastic), Sets = [new RecordedSet("step", [Constant(5, 1)]) { Peak = 2 }], Collapse = new() { StoreyDrift = 0.01 } };
        Near.Equal(0.03 * omegaSquared / 4, campaign.Run().Sets[0].Realisations[0].Kz!.Value, 0.01);
    }

    [Fact]
    public void A_motion_depends_on_the_seed_the_set_and_its_number_and_not_on_how_many_there_are()
    {
        var first = Small.Motion(0, 3).X!.Samples;
        Assert.Equal(first, (Small with { Sets = [Short with { Realisations = 40, Name = "renamed" }] }).Motion(0, 3).X!.Samples);
        Assert.All([Small.Motion(1, 3), Small.Motion(0, 4), (Small with { Seed = 2 }).Motion(0, 3)], other => Assert.NotEqual(first, other.X!.Samples));
    }

    [Fact]
    public void The_bracket_replays_as_single_histories()
    {
        var solver = new ExplicitSolver(Small.Frame);
        foreach (var realisation in Small.Run().Sets[1].Realisations)
        {
            var motion = Small.Motion(1, realisation.Number - 1);
            Assert.IsType<Survived>(solver.Run(motion, realisation.Kz!.Value).Result.Outcome);
            Assert.Equal(realisation.FirstFall!.Result.Outcome, solver.Run(motion, realisation.FirstFall.Scale).Result.Outcome);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Its_trials_are_histories_to_the_bit_however_many_lanes_ran_ahead(bool allowsShortcuts)
    {
        var campaign = Small with { Solver = new() { AllowsShortcuts = allowsShortcuts } };
        var solver = new ExplicitSolver(campaign.Frame);
        IReadOnlyList<Realisation> Run(VectorWidth width, int threads) => campaign.Run(new() { Width = width, Threads = threads }).Sets[0].Realisations;
        var (narrow, wide) = (Run(VectorWidth.Bits128, 1), Run(VectorWidth.Widest, 3));
        Assert.Equal(allowsShortcuts ? Shortcuts.All : Shortcuts.None, campaign.Shortcuts);
        Assert.Equal(
            narrow.SelectMany(one => one.Trials, (one, trial) => (trial.Scale, solver.Run(campaign.Motion(0, one.Number - 1), trial.Scale, new() { Shortcuts = campaign.Shortcuts }).Result.Bits())),
            wide.SelectMany(one => one.Trials, (_, trial) => (trial.Scale, trial.Result.Bits())));
    }

    [Fact]
    public void Cancelled_it_hands_back_what_is_finished()
    {
        using var stop = new CancellationTokenSource();
        void Progress(CampaignProgress progress)
        {
            if (progress.Finished == 2)
            {
                stop.Cancel();
            }
        }

        var result = Small.Run(new() { Progress = Progress }, stop.Token);
        Assert.False(result.IsComplete);
        Assert.Equal(2, result.Sets.Sum(set => set.Realisations.Count));
    }
}
