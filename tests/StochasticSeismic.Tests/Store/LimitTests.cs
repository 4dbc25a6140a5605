using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Store;

public sealed class LimitTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("toml size", "frame.toml:", "4 MB")]
    [InlineData("record size", "a.txt:", "64 MB")]
    [InlineData("table size", "a.csv:", "256 MB")]
    [InlineData("lists", "frame.toml:1:", "16 levels")]
    [InlineData("tables", "frame.toml:1:", "16 levels")]
    [InlineData("keys", "frame.toml:1:", "16 levels")]
    [InlineData("values", "frame.toml:1:", "400,000 keys and values")]
    [InlineData("members", "frame.toml:20006:", "limit of 20,000 members")]
    [InlineData("nodes", "frame.toml:60001:", "limit of 30,000 nodes")]
    [InlineData("building", "frame.toml:1:", "24,160,200 members")]
    [InlineData("bars", "frame.toml:1:", "the limit is 100,000")]
    [InlineData("samples", "a.txt:", "4,000,001 numbers")]
    [InlineData("sets", "campaign.toml:3:", "1,001 sets")]
    [InlineData("realisations", "campaign.toml:6:", "to 10000000")]
    [InlineData("steps", "frame.toml:", "the limit is 20,000,000 steps")]
    public void Input_past_a_limit_is_refused_with_the_limit(string limit, string place, string cause)
    {
        Scratch.Seismic("run", OversizedInputs.Write(limit, scratch[""]), "--out", scratch["out"]).AssertRefused(place, cause);
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public void Too_many_realisations_over_all_the_sets_are_refused_with_the_limit()
    {
        string sets = string.Concat(Enumerable.Repeat("\n[[sets]]\nrealisations = 10000000\nintensity = 9\ndominant_frequency = 1\nmagnitude = 5", 215));
        Scratch.Seismic("run", scratch.Study(Samples.Campaign + sets), "--out", scratch["out"]).AssertRefused("2,150,000,005 realisations", "the limit is 1,000,000,000");
    }

    [Fact]
    public void Brackets_and_points_in_text_and_comments_are_not_nesting()
    {
        string marks = string.Concat(Enumerable.Repeat("[{.", 20));
        var root = new TomlFile(new Place("a")).Parse($"a = \"\\\"{marks}\" # {marks}\nb = '{marks}'\nc = \"\"\"\n\"{marks}\"\"\"\nd = '''\n'{marks}'''\ne = [{string.Join(", ", Enumerable.Repeat("1.5", 40))}]");
        Assert.Equal(5, root.Entries.Count);
    }

    [Fact]
    public void A_member_that_makes_the_step_absurd_is_named_with_an_estimate()
    {
        string model = Samples.Model.With("mass = \"20 t\" },", "mass = \"20 t\" },\n{ id = 3, at = [0, 0, 3.600002], mass = \"20 t\" },")
            .With("web = [1, 0, 0] },", "web = [1, 0, 0] },\n{ id = 7, nodes = [2, 3], section = \"column\" },");
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        using var error = new StringWriter();
        Scratch.Seismic(error, ["run", scratch.Study(Samples.Campaign.With("5.5", "9"), model), "--out", scratch["out"]], patience.Token).AssertRefused("frame.toml:8:", "core-hours", "member 7");
    }
}
