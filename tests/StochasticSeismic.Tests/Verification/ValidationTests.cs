using MathNet.Numerics.Statistics;
using StochasticSeismic.Validation;

namespace StochasticSeismic.Tests;

/// <summary>Tested steel and concrete against the laboratory and the published regressions.</summary>
public class ValidationTests
{
    private static Laboratory Laboratory => new(Path.Combine(Repository.Shared, "specimens"));

    [SharedFact]
    public void The_columns_are_met_as_the_page_says()
    {
        ColumnRun[] runs = [.. Laboratory.Columns.Select(column => ColumnRun.Tested(column, SteelConstants.Fitted))];
        var (curve, peak, late) = (runs.Average(run => run.Score.Curve), runs.Average(run => Math.Abs(run.Score.Peak)), runs.Average(run => Math.Abs(run.Score.LateStrength)));
        Assert.True(curve <= 0.2 && peak <= 0.08 && late <= 0.12, Invariant($"{curve} {peak} {late}"));
        Assert.Contains($"| Tested steel | {ColumnRun.Means(runs)[..4]}", File.ReadAllText(Path.Combine(Repository.Root, "docs", "validation.md")), StringComparison.Ordinal);
    }

    [SharedFact]
    public void The_braces_reach_their_peaks_and_break_in_time() => Assert.All(Laboratory.Braces, brace =>
    {
        double[] forces = brace.Predicted(SteelConstants.Fitted);
        Near.Equal(brace.Measured.Max(), forces.Max(), 0.15, "tension");
        Near.Equal(brace.Measured.Min(), forces.Min(), 0.15, "compression");
        if (brace.MeasuredTravel is { } travel)
        {
            Near.Equal(travel, brace.TravelToBreak(SteelConstants.Fitted), 0.3, "travel");
        }
    });

    /// <summary>In the quick cantilever, since <c>cyclic</c> takes a minute for them all.</summary>
    [SharedFact]
    public void The_concrete_columns_are_met_and_their_failures_told_apart()
    {
        var runs = Array.ConvertAll(Laboratory.Concrete, column =>
        {
            var cantilever = column.Cantilever(ConcreteConstants.Fitted);
            var score = StochasticSeismic.Statistics.CurveScore.Of(column.Specimen.Path, column.Specimen.Measured, cantilever.Along(column.Specimen.Path))!;
            return (column.FailedInShear, score, IsTold: column.FailedInShear == (cantilever.Failure == StochasticSeismic.Mechanics.FailureMode.Shear));
        });
        Assert.InRange(runs.Where(each => !each.FailedInShear).Average(each => each.score.Curve), 0, 0.25);
        Assert.InRange(runs.Where(each => each.FailedInShear).Average(each => each.score.Curve), 0, 0.45);
        Assert.InRange(runs.Average(each => Math.Abs(each.score.Peak)), 0, 0.1);
        Assert.InRange(runs.Average(each => each.IsTold ? 1.0 : 0), 0.85, 1);
    }

    /// <summary>The page tells why one of them is further off.</summary>
    [SharedFact]
    public void All_walls_but_one_are_within_15_per_cent_in_peak_load()
    {
        double[] errors = [.. Laboratory.Walls.Select(wall => Math.Abs(wall.Predicted(ConcreteConstants.Fitted).Max(Math.Abs) / wall.Measured.Max(Math.Abs) - 1)).Order()];
        Assert.True(errors is [.., <= 0.15, <= 0.2], string.Join(' ', errors));
    }

    [Theory]
    [InlineData(1.6, 0.1, 0.2)]
    [InlineData(0.6, 0.2, 0.1)]
    public void The_fit_drives_the_concrete_that_cyclic_drives(double height, double tieSpacing, double loadRatio)
    {
        double[] path = [.. Enumerable.Range(0, 280).Select(i => 0.03 * height * i / 280 * Math.Sin(Math.Tau * i / 40))];
        var specimen = new Specimen("", "", ConcreteFrames.Cantilever(ConcreteFrames.Column(tieSpacing), height, loadRatio), path, path, null);
        var quick = specimen with { Measured = new ConcreteColumn(specimen, "").Cantilever(ConcreteConstants.Fitted).Along(path) };
        Assert.InRange(ColumnRun.Concrete(quick, ConcreteConstants.Fitted).Score.Curve, 0, 0.06);
    }

    [Fact]
    public void Beams_follow_the_regressions_in_the_median_and_so_do_their_slender_and_stocky_halves()
    {
        var beams = CatalogueMember.Beams();
        double[][] errors = Array.ConvertAll(beams, beam => beam.Errors(SteelConstants.Fitted));
        Assert.All(Enumerable.Range(0, errors[0].Length), measure =>
        {
            double[] logs = Array.ConvertAll(errors, beam => beam[measure]);
            Near.Equal(1, Math.Exp(logs.Median()), 0.25);
            Assert.All(CatalogueMember.Trends(beams, logs), trend => Assert.InRange(trend, -0.25, 0.25));
        });
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 0.25)]
    [InlineData(true, 0.15)]
    public void The_fit_drives_the_hinge_that_cyclic_drives(bool isTube, double loadRatio)
    {
        Shape shape = isTube ? new Box(0.2, 0.2, 0.007) : new WideFlange(0.45, 0.19, 0.0094, 0.0146);
        var frame = Frames.Cantilever(Frames.Tested, 0, 2, shape) with { ShearDeformation = true, Plane = FramePlane.XZ, Loads = [new(2, new(0, 0, -loadRatio * Frames.Fy * shape.Area))] };
        double[] path = [.. Enumerable.Range(0, 280).Select(i => 0.08 * i / 280 * Math.Sin(Math.Tau * i / 40))];
        var specimen = new Specimen("", "", frame, path, path, null);
        var quick = specimen with { Measured = specimen.Predicted(SteelConstants.Fitted).Moments };
        Assert.InRange(ColumnRun.Tested(quick, SteelConstants.Fitted).Score.Curve, 0, 0.03);
    }
}
