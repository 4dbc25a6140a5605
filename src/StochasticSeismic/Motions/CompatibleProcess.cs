using MathNet.Numerics.Distributions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Motions;

/// <summary>Spectrum-compatible motions: filtered noise under an envelope, each component matched to a response spectrum.</summary>
public sealed record CompatibleProcess : Synthesiser
{
    /// <summary>A component that stays further than this from the target is drawn again, a few times at most.</summary>
    private const double Acceptable = 0.1;

    private const int MostDraws = 4;

    /// <summary>The spectrum.</summary>
    public required TargetSpectrum Target { get; init; }

    /// <summary>By default Ohsaki's for magnitude 7.</summary>
    public Envelope Envelope { get; init; } = Envelope.Ohsaki();

    /// <inheritdoc/>
    public override IEnumerable<Accelerogram> Components(Random random)
    {
        double step = Target.Shortest >= 0.04 ? 0.01 : 0.005;
        double[] envelope = Envelope.Sampled(step, Envelope.At);
        var matcher = new SpectrumMatcher(Target, step, envelope);
        while (true)
        {
            var draws = new List<(Accelerogram Record, double Misfit)>();
            while (draws.Count < MostDraws && draws.TrueForAll(draw => draw.Misfit > Acceptable))
            {
                var guess = new Accelerogram(step, matcher.Drift.Remove(Noise(step, envelope, random))).ScaledTo(Target);
                var record = new Accelerogram(step, matcher.Match(guess.Values));
                draws.Add((record, Target.Misfit(record)));
            }

            yield return draws.MinBy(draw => draw.Misfit).Record;
        }
    }

    /// <summary>By random vibration theory an oscillator's peak goes as the root of the power density times its frequency.</summary>
    private double[] Noise(double step, double[] envelope, Random random)
    {
        double Band(double frequency) => Filter.Butterworth(0.7 / (Target.Longest * frequency)) * Filter.Butterworth(frequency * Target.Shortest / 1.2);
        double[] noise = Array.ConvertAll(envelope, _ => Normal.Sample(random, 0, 1));
        return Filter.Apply(step, noise, frequency => frequency > 0 ? Target.At(1 / frequency) * Band(frequency) / Math.Sqrt(frequency) : 0).Times(envelope);
    }
}
