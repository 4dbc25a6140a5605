using StochasticSeismic.Motions;

namespace StochasticSeismic.Studies;

/// <summary>The measures and the spectra of one accelerogram.</summary>
public sealed class RecordAnalysis
{
    /// <summary>Finds them.</summary>
    /// <param name="record">The accelerogram.</param>
    /// <param name="periods">Of the response spectra, in s.</param>
    /// <param name="damping">Their damping ratio.</param>
    /// <param name="ductilities">Of the constant-ductility spectra; there may be none.</param>
    /// <param name="cancellation">Stops it.</param>
    public RecordAnalysis(Accelerogram record, IReadOnlyList<double> periods, double damping, IReadOnlyList<double> ductilities, CancellationToken cancellation = default)
    {
        double[] Each(Func<double, double> ordinate) => [.. periods.Select(period =>
        {
            cancellation.ThrowIfCancellationRequested();
            return ordinate(period);
        })];
        (Record, Periods, Damping, Measures, Fourier) = (record, [.. periods], damping, new(record), new(record));
        Elastic = Each(period => record.PseudoAcceleration(period, damping));
        Yielding = [.. ductilities.Select(ductility => (ductility, Each(period => record.YieldAcceleration(period, ductility, damping))))];
    }

    /// <summary>Peaks, Arias intensity and duration.</summary>
    public RecordMeasures Measures { get; }

    /// <summary>The amplitudes by frequency.</summary>
    public FourierSpectrum Fourier { get; }

    /// <summary>The pseudo-acceleration at each period, in m/s2.</summary>
    public IReadOnlyList<double> Elastic { get; }

    /// <summary>For each ductility, the yield acceleration at each period, in m/s2.</summary>
    public IReadOnlyList<(double Ductility, IReadOnlyList<double> Values)> Yielding { get; }

    internal Accelerogram Record { get; }

    internal double[] Periods { get; }

    internal double Damping { get; }

    /// <summary>The pseudo-velocity for a power of 1, and the displacement for 2.</summary>
    internal double[] Integrated(int power) => [.. Elastic.Zip(Periods, (value, period) => value * Math.Pow(period / Math.Tau, power))];
}
