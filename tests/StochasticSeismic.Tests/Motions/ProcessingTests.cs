namespace StochasticSeismic.Tests.Motions;

/// <summary>Measures, corrections, envelopes and rotations, each on a signal whose answer is known.</summary>
public class ProcessingTests
{
    [Fact]
    public void A_sine_has_its_closed_form_measures()
    {
        var record = Sampled(t => 3 * Math.Cos(Math.Tau * 2 * t));
        var measures = new RecordMeasures(record);
        Near.Equal(3 / (2 * Math.Tau), measures.PeakVelocity, 1e-3);
        Near.Equal(6 / Math.Pow(2 * Math.Tau, 2), measures.PeakDisplacement, 1e-3);
        Near.Equal(Math.PI / (2 * 9.80665) * 4.5 * 20, measures.AriasIntensity, 1e-9);
        Near.Equal(18, measures.SignificantDuration, 1e-3);
        Near.Equal(2, new FourierSpectrum(record).DominantFrequency!.Value, 0.01);
    }

    [Fact]
    public void Baseline_correction_takes_out_an_offset_and_a_tilt()
    {
        var clean = Sampled(t => Bell(t) * Math.Sin(Math.Tau * 2 * t));
        var corrected = Sampled(t => clean.AccelerationAt(t) + 0.05 - 0.004 * t).BaselineCorrected();
        Assert.Equal(clean.Samples, corrected.Samples, (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.Equal(0, corrected.Displacements()[^1], 1e-9);
    }

    [Theory]
    [InlineData(0.5, 0.0039)]
    [InlineData(1, 0.5)]
    [InlineData(3, 1)]
    [InlineData(10, 0.5)]
    [InlineData(20, 0.0039)]
    public void The_band_pass_has_Butterworth_s_gain_and_shifts_no_phase(double frequency, double gain) =>
        Assert.Equal(gain, Sampled(t => Bell(t) * Math.Cos(Math.Tau * frequency * t)).BandPassed(1, 10).AccelerationAt(10), 0.005);

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(-9.81, 0)]
    [InlineData(0.2, -0.03)]
    public void Filters_make_no_peak_of_an_offset_or_a_tilt(double offset, double tilt)
    {
        var clean = Sampled(t => 0.05 * Bell(t) * Math.Sin(Math.Tau * 2 * t));
        var shifted = Sampled(t => clean.AccelerationAt(t) + offset + tilt * t);
        static bool Close(double a, double b) => Math.Abs(a - b) < 5e-4;
        Assert.Equal(clean.Samples, shifted.BandPassed(0.2, null).Samples, Close);
        Assert.Equal(shifted.Samples, shifted.BandPassed(null, 20).Samples, Close);
        Assert.Equal(shifted.Samples.Where((_, i) => i % 4 == 0), shifted.Resampled(0.02).Samples, Close);
    }

    [Fact]
    public void Resampling_keeps_what_the_new_step_can_hold_and_does_not_alias_the_rest()
    {
        var coarse = Sampled(t => Bell(t) * (Math.Sin(Math.Tau * 3 * t) + Math.Sin(Math.Tau * 48 * t))).Resampled(0.02);
        Assert.Equal(Enumerable.Range(0, 1001).Select(i => Bell(i * 0.02) * Math.Sin(Math.Tau * 3 * i * 0.02)), coarse.Samples, (a, b) => Math.Abs(a - b) < 1e-3);
        Near.Equal(coarse.Peak, coarse.Resampled(0.005).Peak, 1e-9);
    }

    [Theory]
    [InlineData(10, 5)]
    [InlineData(40, 9)]
    [InlineData(5, 40)]
    public void The_gamma_envelope_has_the_times_asked_for(double duration, double middle)
    {
        var envelope = Envelope.Gamma(duration, middle);
        var measures = new RecordMeasures(new Accelerogram(0.01, envelope.Sampled(0.01, envelope.At)));
        Near.Equal(duration, measures.SignificantDuration, 0.01);
        Near.Equal(middle, measures.TimeAt(0.45), 0.01);
    }

    /// <summary>The reference is the travelling wave itself, differenced between two points a metre apart.</summary>
    [Fact]
    public void Derived_rotations_are_the_slopes_of_a_travelling_wave()
    {
        static double Wave(double t, double x = 0) => Bell(t - x / 500) * Math.Sin(Math.Tau * (t - x / 500));
        var motion = new GroundMotion(null, Sampled(t => Wave(t))) { Z = Sampled(t => 0.7 * Wave(t)) }.WithWaveRotations(500);
        double[] slope = [.. Sampled(t => Wave(t, 0.5) - Wave(t, -0.5)).Samples];
        Assert.Equal(slope.Scaled(0.5), motion.RZ!.Samples, (a, b) => Math.Abs(a - b) < 1e-5);
        Assert.Equal(slope.Scaled(-0.7), motion.RY!.Samples, (a, b) => Math.Abs(a - b) < 1e-5);
        Assert.Null(motion.RX);
        Assert.Equal(0, new GroundMotion(null, new(0.01, [1, 3, -2, 5, 4])).WithWaveRotations(100).RZ!.Velocities()[^1], 1e-15);
    }

    [Fact]
    public void A_quarter_turn_sends_x_to_y_and_any_turn_can_be_undone()
    {
        var motion = Sweep.Motion with { RY = Sweep.Motion.X };
        var quarter = motion.Turned(Math.PI / 2);
        Assert.Equal(motion.X!.Samples, quarter.Y!.Samples);
        Assert.Equal(motion.Y!.Scaled(-1).Samples, quarter.X!.Samples);
        Assert.Equal(motion.RY!.Scaled(-1).Samples, quarter.RX!.Samples);
        Assert.Equal(motion.X.Samples, motion.Turned(0.6).Turned(-0.6).X!.Samples, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    private static double Bell(double t) => Math.Pow(Math.Sin(Math.PI * t / 20), 2);

    private static Accelerogram Sampled(Func<double, double> function) => new(0.005, Enumerable.Range(0, 4001).Select(i => function(i * 0.005)));
}
