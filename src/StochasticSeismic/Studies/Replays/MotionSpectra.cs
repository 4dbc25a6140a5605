using MathNet.Numerics.Statistics;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Studies;

/// <summary>A curve of spectral acceleration at the <see cref="Periods"/>, in m/s2.</summary>
internal sealed record NamedSpectrum(string Name, IReadOnlyList<double> Accelerations)
{
    public static readonly double[] Periods = ResponseSpectrum.Periods(0.04, 4, 60);

    public static NamedSpectrum Of(string name, Func<double, double> acceleration) => new(name, [.. Periods.Select(acceleration)]);
}

/// <summary>The response spectra of a set's first motions, at 5 % damping.</summary>
internal sealed class MotionSpectra
{
    /// <summary>Enough to show the scatter.</summary>
    private const int MostMotions = 10;

    public MotionSpectra(Campaign campaign, int set)
    {
        var target = (campaign.Sets[set] as SyntheticSet)?.Process as CompatibleProcess;
        int count = Math.Min(campaign.Sets[set].Count, target is null ? MostMotions : 4);
        var records = InParallel.Map(count, index => campaign.Motion(set, index)).SelectMany(motion => motion.Components.Take(2).OfType<Accelerogram>()).ToList();
        Each = records.ConvertAll(record => NamedSpectrum.Of("", period => record.PseudoAcceleration(period)).Accelerations);
        Mean = new(Invariant($"mean of {records.Count}"), [.. NamedSpectrum.Periods.Select((_, i) => Each.Select(spectrum => spectrum[i]).DefaultIfEmpty().Average())]);

        double peak = records.Select(record => record.Peak).DefaultIfEmpty().Median();
        NamedSpectrum Russian(string soil, string soils) => NamedSpectrum.Of($"SP 14.13330, soil {soils}", period => peak * new Sp14(2018, soil, 9, 1).Beta(period));
        References = target is null ? [Russian("II", "I and II"), Russian("III", "III and IV")] : [NamedSpectrum.Of("target spectrum", target.Target.At)];
    }

    /// <summary>Of each horizontal component.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Each { get; }

    public NamedSpectrum Mean { get; }

    /// <summary>The set's own target, or else SP 14.13330's two curves at the set's peak.</summary>
    public IReadOnlyList<NamedSpectrum> References { get; }
}
