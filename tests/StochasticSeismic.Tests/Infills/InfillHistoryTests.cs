using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

public sealed class InfillHistoryTests : IDisposable
{
    private const string Brick = "[masonry.brick]\nfm = \"4 MPa\"\n";

    private static readonly GroundMotion Shaking = new(new Accelerogram(0.01, [.. Enumerable.Range(0, 150).Select(i => 5 * Math.Sin(0.1 * i))]));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_crushed_infill_is_lost_and_that_is_no_collapse()
    {
        var history = new ExplicitSolver(InfilledPortal.Clamped(1)).Run(Shaking, 22, new());
        Assert.IsType<Survived>(history.Result.Outcome);
        Assert.Equal(1, Assert.Single(history.Result.LostInfills).Infill);
        Assert.Empty(history.Result.Deletions);
        Assert.Equal([1, 2, 3], history.PlasticStrains.Keys.Order());
        Assert.InRange(history.Result.EnergyError, 0, 0.005);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_width_and_layout_gives_the_same_bits(bool isSingle)
    {
        var solver = new ExplicitSolver(InfilledPortal.Clamped());
        Trial[] trials = [.. ((double[])[0.5, 3, 14, 25]).Select(scale => new Trial(Shaking, scale))];
        static string Bits(TrialResult result) => result.Bits() + string.Concat(result.LostInfills);
        string[] Run(VectorWidth width, bool isAcrossBars) => [.. new Layout(width, isSingle, isAcrossBars).NewBundle(solver).Run(trials).Select(Bits)];
        string[] expected = Run(VectorWidth.Widest, false);
        Assert.Contains(nameof(InfillLoss), expected[^1], StringComparison.Ordinal);
        Assert.All(Enum.GetValues<VectorWidth>(), width => Assert.Equal([expected, expected], [Run(width, false), Run(width, true)]));
    }

    [Fact]
    public void A_strong_infill_shears_columns_that_would_otherwise_only_bend()
    {
        string bare = ConcreteSamples.Portal.With("d = \"10 mm\", spacing = \"100 mm\"", "d = \"6 mm\", spacing = \"250 mm\"");
        IEnumerable<FailureMode> Modes(string model) =>
            new CyclicLoading(3, Freedoms.X, [0.03, 0.06, 0.09]).Run(ModelFile.Read(scratch.Write("frame.toml", model)).Frame).Failures.Select(each => each.Failure.Mode);
        Assert.DoesNotContain(FailureMode.Shear, Modes(bare));
        Assert.Contains(FailureMode.Shear, Modes(bare.With("[damping]", "infills = { thickness = \"380 mm\", masonry = \"brick\" }\n[damping]") + Brick));
    }

    [Fact]
    public void A_campaign_keeps_and_reports_the_lost_infills()
    {
        string model = ConcreteSamples.PortalWith("column_divisions = 1\ninfills = { thickness = \"120 mm\", masonry = \"brick\" }") + Brick;
        var reply = Scratch.Seismic("run", scratch.Study(Samples.Campaign.With("realisations = 5", "realisations = 2").With("seed = 1", "search.tolerance = 0.1"), model), "--out", scratch["out"], "--threads", "1");
        Assert.Contains("Masonry infills: 1.", reply.Output, StringComparison.Ordinal);
        Assert.All(Repository.Rows(scratch["out/kz.csv"]), row => Assert.Equal(("1", "1"), (row["lost_infills"], row["first_lost_infill"])));
        Assert.Contains("diagonal cracking", File.ReadAllText(scratch["out/report.html"]), StringComparison.Ordinal);
        var replay = Scratch.Seismic("replay", scratch["out"], "--realisation", "1", "--json").Json;
        Assert.Equal(1, (int)replay["lost_infills"]![0]!["infill"]!);
        Assert.True((bool)replay["same_as_stored"]!);
    }
}
