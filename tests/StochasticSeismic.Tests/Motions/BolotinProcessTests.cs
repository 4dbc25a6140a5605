using MathNet.Numerics.Statistics;

namespace StochasticSeismic.Tests.Motions;

/// <summary>The ensemble of 300 seeded realisations against what was asked for.</summary>
public class BolotinProcessTests
{
    private static readonly BolotinProcess Process = new() { DominantFrequency = 0.965, Peak = 4 };
    private static readonly GroundMotion[] Motions = Draw(Process, 300);

    private static IEnumerable<Accelerogram> Components => Motions.SelectMany(motion => new[] { motion.X!, motion.Y! });

    [Fact]
    public void Each_component_has_exactly_the_peak() => Assert.All(Components, record => Assert.Equal(4, record.Peak));

    [Fact]
    public void The_ground_ends_at_rest_where_it_began() => Assert.All(Components, record =>
    {
        double velocity = 0, displacement = 0, farthest = 0;
        foreach (var (a, b) in record.Samples.Zip(record.Samples.Skip(1)))
        {
            displacement += record.Step * (velocity + record.Step * (a + b) / 4);
            velocity += record.Step * (a + b) / 2;
            farthest = Math.Max(farthest, Math.Abs(displacement));
        }

        Assert.Equal(0, record.Samples[^1]);
        Assert.Equal(0, velocity, 1e-9);
        Assert.Equal(0, displacement, 1e-9);
        Assert.InRange(farthest, 0.05, 1);
    });

    [Fact]
    public void X_and_Y_are_uncorrelated_and_so_are_successive_realisations()
    {
        Assert.InRange(Motions.Average(motion => Correlation.Pearson(motion.X!.Samples, motion.Y!.Samples)), -0.03, 0.03);
        Assert.InRange(Motions.Zip(Motions.Skip(1)).Average(pair => Correlation.Pearson(pair.First.X!.Samples, pair.Second.X!.Samples)), -0.03, 0.03);
    }

    /// <summary>Ohsaki at magnitude 7: 24.9 s, rising to 0.12 of that, level to 0.5, and down to a tenth at the end.</summary>
    [Theory]
    [InlineData(0.06, 0.25)]
    [InlineData(0.15, 1)]
    [InlineData(0.45, 1)]
    [InlineData(0.75, 0.3162)]
    [InlineData(0.95, 0.1259)]
    public void The_root_mean_square_follows_the_envelope(double share, double level)
    {
        double Rms(double from, double to) =>
            Math.Sqrt(Components.Average(record => record.Samples.Take((int)(from * 2489)..(int)(to * 2489)).Average(a => a * a)));
        Assert.Equal(level, Rms(share - 0.005, share + 0.005) / Rms(0.15, 0.45), 0.02 + 0.04 * level);
    }

    [Theory]
    [InlineData(6, 12.2)]
    [InlineData(7, 24.9)]
    [InlineData(8, 50.8)]
    public void The_magnitude_sets_the_duration(double magnitude, double duration) =>
        Near.Equal(duration, (Process with { Envelope = Envelope.Ohsaki(magnitude) }).Realise(new Random(1)).Duration, 0.003);

    [Theory]
    [InlineData(0.727, 0.215)]
    [InlineData(3, 0.1)]
    [InlineData(8, 0.4)]
    public void The_mean_spectrum_is_the_filter_s_and_peaks_at_the_dominant_frequency(double dominant, double bandwidth)
    {
        var process = Process with { DominantFrequency = dominant, Bandwidth = bandwidth };
        FourierSpectrum[] spectra = [.. Draw(process, 300).SelectMany(motion => new[] { motion.X!, motion.Y! }).Select(record => new FourierSpectrum(record))];
        double step = spectra[0].FrequencyStep;
        double Power(double ratio) => Enumerable.Range((int)Math.Round(ratio * dominant / step) - 2, 5)
            .Average(k => spectra.Average(spectrum => Math.Pow(spectrum.Amplitudes[k], 2)));

        // An oscillator whose resonance is at the dominant frequency, written out again. The envelope blunts a narrow peak by some percent.
        double Oscillator(double ratio) => 1 / (Math.Pow(1 - ratio * ratio * (1 - 2 * bandwidth * bandwidth), 2) + Math.Pow(2 * bandwidth * ratio, 2) * (1 - 2 * bandwidth * bandwidth));
        double[] quotients = [.. ((double[])[0.6, 0.8, 1, 1.25, 2, 3]).Select(ratio => Power(ratio) / Oscillator(ratio))];
        Assert.All(quotients, quotient => Near.Equal(quotients.Average(), quotient, 0.15));
        Assert.InRange(Power(0.1) / Power(1), 0, 0.1 * Oscillator(0.1) / Oscillator(1));
        Assert.True(process.RelativeDensity(0.99 * dominant) < 1 && process.RelativeDensity(1.01 * dominant) < 1);
    }

    [Fact]
    public void With_scatter_the_dominant_frequencies_have_the_mean_and_the_variation_asked_for()
    {
        var process = Process with { DominantFrequency = 3, Bandwidth = 0.02, FrequencyScatter = 0.2 };
        double[] peaks = [.. Draw(process, 400).Select(motion => new FourierSpectrum(motion.X!)).Select(s => s.FrequencyStep * s.Amplitudes.Index().MaxBy(a => a.Item).Index)];
        Near.Equal(3, peaks.Mean(), 0.03);
        Near.Equal(0.2, peaks.StandardDeviation() / peaks.Mean(), 0.1);
    }

    private static GroundMotion[] Draw(BolotinProcess process, int count) => [.. Enumerable.Range(0, count).Select(i => process.Realise(new SeededRandom(7, 0, i)))];
}
