using MathNet.Numerics.Statistics;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Motions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>What the static methods try to foresee: the peak movement of a node in nonlinear histories under motions that follow the demand.</summary>
public sealed class CompatibleHistories
{
    private CompatibleHistories(IReadOnlyList<double> peaks, int failed) => (Peaks, Failed) = (peaks, failed);

    /// <summary>In m, for each history that did not fail numerically; infinite where the frame collapsed.</summary>
    public IReadOnlyList<double> Peaks { get; }

    /// <summary>How many did fail.</summary>
    public int Failed { get; }

    /// <summary>In how many the frame collapsed.</summary>
    public int Collapsed => Peaks.Count(double.IsInfinity);

    /// <summary>Of the peaks; null if it is a collapse.</summary>
    public double? Median => Peaks.Median() is var median && double.IsFinite(median) ? median : null;

    /// <summary>Shakes the frame along one axis. Periods are matched up to twice its own, which yielding lengthens.</summary>
    internal static CompatibleHistories Run(ExplicitSolver solver, Freedoms direction, int node, Demand demand, double period, int count, int seed, CancellationToken cancellation)
    {
        var process = new CompatibleProcess { Target = new(demand.Elastic, longest: Math.Clamp(2 * period, TargetSpectrum.UsualLongest, 10)) };
        History[] histories = [.. process.Components(new Random(seed)).Take(count)
            .Select(record => solver.Run(direction == Freedoms.X ? new(record) : new(null, record), cancellation: cancellation))
            .Where(history => history.Result.Outcome is not Dynamics.Failed)];
        return new(
            [.. histories.Select(history => history.Result.Outcome is Survived ? history.PeakMovements[node][direction == Freedoms.X ? 0 : 1] : double.PositiveInfinity)],
            count - histories.Length);
    }
}
