using MathNet.Numerics.Statistics;
using Xunit.Abstractions;

namespace StochasticSeismic.Tests.Motions;

public class ScenarioProcessTests(ITestOutputHelper output)
{
    private static readonly ScenarioProcess Process = new() { Magnitude = 7, Distance = 2e4, ShearWaveSpeed = 750 };

    /// <summary>Computed apart from this code for a strike-slip fault at 20 km and 750 m/s, and held to one unit of their last digit.</summary>
    [Theory]
    [InlineData(6, 10.1, 5.3, 7.0, 0.28)]
    [InlineData(7, 18.8, 9.5, 6.2, 0.30)]
    [InlineData(8, 29.7, 15.0, 5.5, 0.33)]
    public void The_regression_gives_the_reference_medians(double magnitude, double duration, double time, double frequency, double bandwidth)
    {
        var median = (Process with { Magnitude = magnitude }).Median;
        Assert.Equal([duration, time, frequency, 10 * bandwidth], [median.SignificantDuration, median.MidTime, median.MidFrequency, 10 * median.Bandwidth], (a, b) => Math.Abs(a - b) <= 0.1);
    }

    /// <summary>With scatter the median of 400 has a standard error of 6 % in Arias intensity and 3 % in the rest; the tolerances are 2.5 of those.</summary>
    [Theory]
    [InlineData(6.5, false, 100, 0.001, 0.05)]
    [InlineData(7, true, 400, 0.15, 0.08)]
    public void Motions_have_the_predicted_medians_and_end_at_rest(double magnitude, bool scatter, int count, double ariasTolerance, double tolerance)
    {
        var process = Process with { Magnitude = magnitude, Scatter = scatter };
        Accelerogram[] records = [.. Enumerable.Range(0, count).Select(i => process.Components(new SeededRandom(2, i)).First())];
        RecordMeasures[] measures = [.. records.Select(record => new RecordMeasures(record))];
        var wanted = process.Median;
        double[] ratios =
        [
            measures.Select(m => m.AriasIntensity).Median() / wanted.AriasIntensity,
            measures.Select(m => m.SignificantDuration).Median() / wanted.SignificantDuration,
            measures.Select(m => m.TimeAt(0.45)).Median() / wanted.MidTime,
            records.Zip(measures, (record, m) => CrossingRate(record, m.TimeAt(0.45))).Median() / wanted.MidFrequency,
        ];
        double[] speeds = [.. records.Zip(measures, (record, m) => m.PeakVelocity / record.Peak)], lengths = [.. measures.Select(m => m.PeakDisplacement / m.PeakVelocity)];
        output.WriteLine(Invariant($"Arias, duration, time, frequency: {string.Join(", ", ratios.Select(r => Invariant($"{r:F3}")))}; v/a {speeds.Min():F3} to {speeds.Max():F3}; d/v {lengths.Min():F2} to {lengths.Max():F2}"));
        Near.Equal(1, ratios[0], ariasTolerance);
        Assert.All(ratios[1..], ratio => Near.Equal(1, ratio, tolerance));
        Assert.All(records, CompatibleProcessTests.AssertAtRest);
        Assert.All(speeds, seconds => Assert.InRange(seconds, 0.01, 0.5));
        Assert.All(lengths, seconds => Assert.InRange(seconds, 0.05, 1.5));
    }

    [Fact]
    public void The_parameters_are_correlated_as_in_the_model()
    {
        var random = new SeededRandom(9);
        var drawn = Enumerable.Range(0, 2000).Select(_ => ScenarioModel.At(Process, [.. MathNet.Numerics.Distributions.Normal.Samples(random, 0, 1).Take(6)])).ToArray();
        double Normal(Func<ScenarioParameters, double> a, Func<ScenarioParameters, double> b) => 2 * Math.Sin(Math.PI / 6 * Correlation.Spearman(drawn.Select(a), drawn.Select(b)));
        Assert.Equal(0.6729, Normal(p => p.SignificantDuration, p => p.MidTime), 0.05);
        Assert.Equal(-0.3555, Normal(p => p.AriasIntensity, p => p.SignificantDuration), 0.05);
        Assert.Equal(-0.2034, Normal(p => p.MidFrequency, p => p.FrequencySlope), 0.05);
        Near.Equal(1.4318 * double.Hypot(0.5937, 0.2738), drawn.Select(p => Math.Log(p.AriasIntensity)).StandardDeviation(), 0.05);
        Assert.All(drawn, p => Assert.InRange(p.FrequencySlope, -2.001, 0.501));
    }

    /// <summary>By Rice's formula, white noise through an oscillator crosses zero at twice the oscillator's frequency, whatever its damping.</summary>
    private static double CrossingRate(Accelerogram record, double time)
    {
        double half = Math.Min(3, time);
        double[] near = [.. record.Samples.Skip((int)((time - half) / record.Step)).Take((int)(2 * half / record.Step))];
        return near.Zip(near.Skip(1)).Count(pair => pair.First * pair.Second < 0) / (2 * near.Length * record.Step);
    }
}
