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
            var found = Search(scale => scale > capacity ? Falls : Stands, new() { Tolerance = tolerance });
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

    [Theory]
    [InlineData(0.5)]
    [InlineData(7)]
    public void A_frame_that_never_falls_is_censored_at_the_cap(double cap)
    {
        var found = Search(_ => Stands, new() { Cap = cap });
        Assert.Equal((SearchStatus.Censored, cap, true), (found.Status, found.Kz!.Value, found.Kz.IsCensored));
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

    private static Realisation Search(Func<double, Outcome> frame, SearchSettings? settings = null)
    {
        var search = new CollapseSearch(settings ?? new());
        while (search.NextRound() is { Count: > 0 } round)
        {
            foreach (double scale in round.Reverse())
            {
                search.Record(scale, new(frame(scale), 0, 0, [], 0));
            }
        }

        return new(1, search.Trials);
    }
}
