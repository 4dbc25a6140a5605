using MathNet.Numerics.Statistics;
using StochasticSeismic.Validation;

namespace StochasticSeismic.Tests;

public class InfillValidationTests
{
    [SharedFact]
    public void The_peak_loads_of_the_laboratory_frames_are_met_in_the_median()
    {
        var frames = InfilledFrame.In(Path.Combine(Repository.Shared, "specimens"));
        double[] ratios = [.. frames.AsParallel().Select(frame => frame.Peak(usesShearStrength: true)!.Value / frame.MeasuredPeak)];
        Assert.Equal(74, frames.Length);
        Near.Equal(1, ratios.Median(), 0.1);
        Assert.InRange(ratios.Select(ratio => Math.Abs(ratio - 1)).Median(), 0, 0.3);
        Near.Equal(frames.Select(frame => frame.MeasuredPeakDrift).Median(), InfillStrength.PeakDrift, 0.01);
    }
}
