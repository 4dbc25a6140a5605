using Xunit.Abstractions;

namespace StochasticSeismic.Tests.Motions;

public class ResponseSpectrumTests(ITestOutputHelper output)
{
    /// <summary>Two seconds of white noise at 0.02 s, as rough as a record can be.</summary>
    private static readonly Accelerogram Noise = new(0.02, MathNet.Numerics.Distributions.Normal.Samples(new SeededRandom(5), 0, 1).Take(100).Prepend(0).Append(0));

    /// <summary>A sudden constant acceleration overshoots by exp(-pi zeta / sqrt(1 - zeta^2)).</summary>
    [Theory]
    [InlineData(0.003, 0.05)]
    [InlineData(0.013, 0)]
    [InlineData(0.31, 0.2)]
    [InlineData(2, 0.05)]
    public void A_step_gives_the_closed_form(double period, double damping) =>
        Near.Equal(1 + Math.Exp(-Math.PI * damping / Math.Sqrt(1 - damping * damping)), new Accelerogram(0.02, Enumerable.Repeat(1.0, 501)).PseudoAcceleration(period, damping), 1e-3);

    [Fact]
    public void Resonance_gives_one_over_twice_the_damping() =>
        Near.Equal(10, new Accelerogram(0.002, Enumerable.Range(0, 20_001).Select(i => Math.Sin(Math.Tau * i / 500))).PseudoAcceleration(1), 1e-3);

    /// <summary>A pulse shorter than half the period peaks after it is over, at 2 sin(pi t / T).</summary>
    [Fact]
    public void A_peak_after_the_record_counts() => Near.Equal(2 * Math.Sin(Math.PI * 0.1 / 3), new Accelerogram(0.1, [1, 1]).PseudoAcceleration(3, 0), 1e-3);

    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    [InlineData(0.3)]
    public void It_matches_Runge_Kutta_from_a_tenth_of_the_step_to_10_s(double damping)
    {
        double worst = ResponseSpectrum.Periods(0.002, 10, 40)
            .Max(period => Math.Abs(Noise.PseudoAcceleration(period, damping) / (Math.Pow(Math.Tau / period, 2) * RungeKutta(period, damping, double.MaxValue)) - 1));
        output.WriteLine(Invariant($"worst {worst:P3}"));
        Assert.InRange(worst, 0, 0.01);
    }

    [Fact]
    public void A_stiff_oscillator_follows_the_ground()
    {
        var record = Sweep.Motion.X!.Resampled(0.02);
        Near.Equal(record.Peak, record.PseudoAcceleration(0.01), 0.01);
        Assert.Equal(record.Peak, record.PseudoAcceleration(0));
    }

    /// <summary>Undamped, the work of a sudden constant force equals the strain energy when the strength is 2 mu / (2 mu - 1) times the force.</summary>
    [Theory]
    [InlineData(0.01, 2)]
    [InlineData(0.5, 4)]
    public void The_strength_for_a_ductility_under_a_step_is_the_closed_form(double period, double ductility) =>
        Near.Equal(2 * ductility / (2 * ductility - 1), new Accelerogram(0.02, Enumerable.Repeat(1.0, 201)).YieldAcceleration(period, ductility, 0), 0.002);

    [Theory]
    [InlineData(0.015, 2)]
    [InlineData(0.2, 4)]
    [InlineData(1.5, 6)]
    public void That_strength_gives_the_ductility_under_Runge_Kutta(double period, double ductility)
    {
        double strength = Noise.YieldAcceleration(period, ductility);
        double Reached(double factor) => RungeKutta(period, 0.05, factor * strength) * Math.Pow(Math.Tau / period, 2) / (factor * strength);
        Assert.InRange(ductility, Reached(1.01), Reached(0.99));
    }

    /// <summary>The peak displacement by the classical fourth-order rule, with 400 steps or more to a cycle.</summary>
    private static double RungeKutta(double period, double damping, double strength)
    {
        double w = Math.Tau / period, h = Noise.Step / Math.Ceiling(Math.Max(20, 400 * Noise.Step / period)), u = 0, v = 0, set = 0, peak = 0;
        double Rate(double t, double x, double speed) => -Noise.AccelerationAt(t) - 2 * damping * w * speed - Math.Clamp(w * w * (x - set), -strength, strength);
        for (int i = 0; i * h < Noise.Duration + 2 * period; i++)
        {
            double t = i * h, a1 = Rate(t, u, v), a2 = Rate(t + h / 2, u + h / 2 * v, v + h / 2 * a1);
            double a3 = Rate(t + h / 2, u + h / 2 * (v + h / 2 * a1), v + h / 2 * a2), a4 = Rate(t + h, u + h * (v + h / 2 * a2), v + h * a3);
            (u, v) = (u + h * (v + h * (a1 + a2 + a3) / 6), v + h * (a1 + 2 * a2 + 2 * a3 + a4) / 6);
            set = Math.Clamp(set, u - strength / (w * w), u + strength / (w * w));
            peak = Math.Max(peak, Math.Abs(u));
        }

        return peak;
    }
}
