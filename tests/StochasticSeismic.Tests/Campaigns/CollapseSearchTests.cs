using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Tests.Campaigns;

/// <summary>The search against made-up frames, whose first collapse is known.</summary>
public class CollapseSearchTests
{
    private static readonly Outcome Falls = new Collapsed(CollapseCause.StoreyDrift, 1, 1, 1, 1), Stands = new Survived(), Fails = new Failed(1, "test");

    [Fact]
    public void It_brackets_any_capacity_and_leaves_no_wide_gap_below()
    {
        var random = new Random(3);
        for (int i = 0; i < 500; i++)
        {
            double capacity = 0.01 * Math.Pow(4900, random.NextDouble()), tolerance = 0.001 * Math.Pow(300, random.NextDouble());

            // Neither a first guess far off nor drifts that mean nothing may mislead it.
            var found = Search(scale => scale > capacity ? Falls : Stands, new() { Tolerance = tolerance }, capacity * Math.Pow(100, random.NextDouble() - 0.5), _ => i % 2 * 0.1 * random.NextDouble());
            Assert.InRange(found.Trials.Count, 5, 40);
            Assert.Equal(SearchStatus.Bracketed, found.Status);
            Assert.InRange(capacity, found.Kz!.Value, found.FirstFall!.Scale);
            Assert.InRange(found.FirstFall.Scale / found.Kz.Value, 1, 1 + tolerance);

            double[] below = [.. found.Trials.Select(trial => trial.Scale).Where(scale => scale <= found.FirstFall.Scale)];
            Assert.True(below[0] <= 0.7514 * found.FirstFall.Scale);
            Assert.All(below.Zip(below.Skip(1)).Where(gap => gap.Second > 0.7514 * found.FirstFall.Scale), gap => Assert.InRange(gap.Second / gap.First, 1, 1.1000001));
        }
    }

    [Fact]
    public void It_finds_an_island_of_collapse_under_a_survival()
    {
        var random = new Random(4);
        for (int i = 0; i < 500; i++)
        {
            double final = 0.3 * Math.Pow(30, random.NextDouble()), island = final * (0.76 + 0.1 * random.NextDouble());
            var found = Search(scale => scale > final || (scale > island && scale < 1.101 * island) ? Falls : Stands);
            Near.Equal(island, found.Kz!.Value, 0.01);
            Assert.Equal(found.Trials.Any(trial => trial.Scale > island && trial.Result.Outcome is Survived), found.SurvivedAbove > island);
        }
    }

    [Fact]
    public void Drift_leads_it_to_the_same_answer_in_fewer_trials()
    {
        var random = new Random(5);
        int guided = 0, blind = 0;
        for (int i = 0; i < 200; i++)
        {
            double capacity = 1 + 5 * random.NextDouble(), guess = capacity * (0.6 + 0.6 * random.NextDouble());
            Outcome Frame(double scale) => scale > capacity ? Falls : Stands;
            var (with, without) = (Search(Frame, guess: guess, drift: scale => 0.1 * Math.Pow(scale / capacity, 2.5)), Search(Frame));
            Assert.Equal(without.Kz, with.Kz);
            (guided, blind) = (guided + with.Trials.Count, blind + without.Trials.Count);
        }

        Assert.InRange(guided, 6 * 200, 0.7 * blind);
    }

    [Fact]
    public void What_follows_a_collapse_is_always_among_its_prospects()
    {
        var search = new CollapseSearch(new(), 9);
        double[]? foreseen = null;
        int checks = 0;
        while (search.NextRound() is [var scale])
        {
            Assert.True(foreseen?.Contains(scale) != false);
            checks += foreseen is null ? 0 : 1;
            foreseen = scale > 2.2 ? [.. search.Prospects().Where(prospect => prospect.Doubt <= 1).Select(prospect => prospect.Scale)] : null;
            search.Record(scale, new(scale > 2.2 ? Falls : Stands, 0.02 * scale, 0, [], 0));
        }

        Assert.InRange(checks, 4, 20);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(7)]
    public void A_frame_that_never_falls_is_censored_at_the_cap(double cap)
    {
        var found = Search(_ => Stands, new() { Cap = cap });
        Assert.Equal((SearchStatus.Censored, cap, true), (found.Status, found.Kz!.Value, found.Kz.IsCensored));
        Assert.InRange(Search(scale => scale > 0.8 * cap && scale < 0.9 * cap ? Falls : Stands, new() { Cap = cap }, guess: 100).Kz!.Value / cap, 0.79, 0.8);
    }

    [Fact]
    public void A_failure_is_neither_a_collapse_nor_a_survival()
    {
        var found = Search(scale => scale > 3 ? Falls : scale > 2 ? Fails : Stands);
        Assert.Equal((SearchStatus.Failed, null), (found.Status, found.Kz));
        Near.Equal(1.8, Search(scale => scale > 2 ? Fails : scale > 1.8 ? Falls : Stands).Kz!.Value, 0.01);
    }

    [Fact]
    public void A_frame_that_always_falls_has_no_Kz() => Assert.Equal(SearchStatus.NoSurvival, Search(_ => Falls).Status);

    private static Realisation Search(Func<double, Outcome> frame, SearchSettings? settings = null, double guess = 1, Func<double, double>? drift = null)
    {
        var search = new CollapseSearch(settings ?? new(), guess);
        while (search.NextRound() is { Count: > 0 } round)
        {
            foreach (double scale in round.Reverse())
            {
                search.Record(scale, new(frame(scale), drift?.Invoke(scale) ?? 0, 0, [], 0));
            }
        }

        return new(1, search.Trials);
    }
}
