using Xunit.Abstractions;

namespace StochasticSeismic.Tests.Motions;

/// <summary>Spectra are checked at 211 periods from 0.1 to 4 s, which are not those that the match is enforced at.</summary>
public class CompatibleProcessTests(ITestOutputHelper output)
{
    private static readonly double[] Periods = ResponseSpectrum.Periods(0.1, 4, 211);

    /// <summary>The shape of EN 1998-1, type 1, on ground B, for a peak of 3.6 m/s2.</summary>
    internal static double Eurocode(double t) => 3.6 * (t < 0.15 ? 1 + 10 * t : t < 0.5 ? 2.5 : t < 2 ? 1.25 / t : 2.5 / (t * t));

    /// <summary>The shape of SP 14.13330 for a peak of 4 m/s2. Its floor asks for 1.3 m of displacement at 4 s.</summary>
    private static double Russian(double t) => 4 * (t < 0.1 ? 1 + 15 * t : Math.Clamp(2.5 * Math.Sqrt(0.4 / t), 0.8, 2.5));

    [Theory]
    [InlineData(false, 7)]
    [InlineData(true, 6)]
    public void Thirty_motions_are_within_5_percent_in_the_mean_and_15_each_and_end_at_rest(bool russian, double magnitude)
    {
        var target = new TargetSpectrum(russian ? Russian : Eurocode);
        var process = new CompatibleProcess { Target = target, Envelope = Envelope.Ohsaki(magnitude) };
        Accelerogram[] records = [.. process.Components(new SeededRandom(3)).Take(30)];
        double[][] errors = [.. Periods.Select(period => records.Select(record => record.PseudoAcceleration(period) / target.At(period) - 1).ToArray())];
        double mean = errors.Max(row => Math.Abs(row.Average())), each = errors.Max(row => row.LargestMagnitude());
        RecordMeasures[] measures = [.. records.Select(record => new RecordMeasures(record))];
        output.WriteLine(Invariant($"mean {mean:P1}, each {each:P1}, PGA {records.Min(r => r.Peak):F2} to {records.Max(r => r.Peak):F2}, PGV {measures.Min(m => m.PeakVelocity):F2} to {measures.Max(m => m.PeakVelocity):F2}, PGD {measures.Min(m => m.PeakDisplacement):F2} to {measures.Max(m => m.PeakDisplacement):F2}"));
        Assert.InRange(mean, 0, 0.05);
        Assert.InRange(each, 0, 0.15);
        Assert.All(records, AssertAtRest);

        // Newmark and Hall's median amplifications at 5 % damping are 2.1, 1.65 and 1.4; these bounds are a factor of about two around them.
        double velocity = Periods.Max(t => target.At(t) * t / Math.Tau), displacement = Periods.Max(t => target.At(t) * Math.Pow(t / Math.Tau, 2));
        Assert.All(records, record => Assert.InRange(target.At(0.3) / record.Peak, 1.4, 4));
        Assert.All(measures, measure => Assert.InRange(velocity / measure.PeakVelocity, 0.9, 3.5));
        Assert.All(measures, measure => Assert.InRange(displacement / measure.PeakDisplacement, 0.7, 3.5));
    }

    [Fact]
    public void A_long_record_matched_to_its_own_spectrum_keeps_its_peak_velocity_and_displacement()
    {
        var record = new ScenarioProcess { Magnitude = 8, Distance = 5e4, ShearWaveSpeed = 700, Scatter = false }.Realise(new SeededRandom(1)).X!;
        Assert.Equal(record.Samples, record.MatchedTo(new(period => record.PseudoAcceleration(period))).Samples, (a, b) => Math.Abs(a - b) < 1e-12);

        // The periods that `record` writes. Between them the table is up to 12 % from the record's spectrum, and the peaks may move by as much.
        double[] periods = ResponseSpectrum.Periods(0.02, 10, 100);
        var target = new TargetSpectrum(MathNet.Numerics.Interpolate.Linear(periods, periods.Select(period => record.PseudoAcceleration(period))).Interpolate);
        var matched = record.MatchedTo(target);
        output.WriteLine(Invariant($"misfit {target.Misfit(record):P1} to {target.Misfit(matched):P1}, PGD times {new RecordMeasures(matched).PeakDisplacement / new RecordMeasures(record).PeakDisplacement:F3}"));
        Assert.NotEqual(record.Samples, matched.Samples);
        Assert.InRange(target.Misfit(matched), 0, 0.15);
        Near.Equal(new RecordMeasures(record).PeakVelocity, new RecordMeasures(matched).PeakVelocity, 0.15);
        Near.Equal(new RecordMeasures(record).PeakDisplacement, new RecordMeasures(matched).PeakDisplacement, 0.15);
        AssertAtRest(matched);
    }

    [SharedFact]
    public void Real_records_are_matched_and_stay_like_themselves() => Assert.All((string[])["1", "7", "12", "15", "19"], id =>
    {
        var target = new TargetSpectrum(Eurocode);
        Accelerogram record = FarField.Pair(id).X!, matched = record.MatchedTo(target);
        double misfit = Periods.Max(period => Math.Abs(matched.PseudoAcceleration(period) / target.At(period) - 1));
        double likeness = MathNet.Numerics.Statistics.Correlation.Pearson(matched.Samples, record.Resampled(matched.Step).Samples);
        output.WriteLine(Invariant($"pair {id}: misfit {misfit:P1}, correlation {likeness:F2}, PGD {new RecordMeasures(matched).PeakDisplacement:F2}"));
        Assert.InRange(misfit, 0, 0.15);
        Assert.InRange(likeness, 0.6, 1);
    });

    internal static void AssertAtRest(Accelerogram record)
    {
        Assert.Equal(0, record.Samples[^1], 1e-9);
        Assert.Equal(0, record.Velocities()[^1], 1e-9);
        Assert.Equal(0, record.Displacements()[^1], 1e-8);
    }
}
