namespace StochasticSeismic.Validation;

/// <summary>What is compared between a member and its regression. Rotations are of the chord, in rad.</summary>
/// <param name="Peak">The greatest moment of a push.</param>
/// <param name="PlasticRotation">The rotation at that peak, less the elastic one.</param>
/// <param name="EarlyFall">The rotation over which the strength would fall to zero, at the mean slope from the peak to 80 % of it.</param>
/// <param name="Fall">Likewise down to 60 %.</param>
/// <param name="EarlyEnergy">Dissipated in the cycles of AISC 341, chapter K, until an excursion reaches only 80 % of the greatest moment.</param>
/// <param name="Energy">Likewise until 50 %.</param>
internal sealed record Ductility(double Peak, double PlasticRotation, double EarlyFall, double Fall, double EarlyEnergy, double Energy)
{
    private const double Step = 0.001, Furthest = 0.3;

    /// <summary>The drifts of the cycles, less the elastic ones at the start.</summary>
    private static readonly double[] Amplitudes = [.. ((double[])[0.0075, 0.01, 0.01, 0.015]).Concat(Enumerable.Range(2, 14).Select(i => 0.01 * i)).SelectMany(drift => (double[])[drift, -drift, drift, -drift])];

    public double[] Values => [Peak, PlasticRotation, EarlyFall, Fall, EarlyEnergy, Energy];

    /// <param name="member">Makes an unloaded member, as a function that turns it by a short step and gives its moment.</param>
    /// <param name="stiffness">Its elastic moment for a unit of rotation.</param>
    public static Ductility Of(Func<Func<double, double>> member, double stiffness)
    {
        var turn = member();
        List<(double At, double Moment)> push = [(0, 0)];
        int top = 0;
        while (push[^1].At < Furthest && push[^1].Moment >= 0.6 * push[top].Moment)
        {
            push.Add((push.Count * Step, turn(push.Count * Step)));
            top = push[^1].Moment > push[top].Moment ? push.Count - 1 : top;
        }

        // The middle of the part within 0.5 % of the peak moves smoothly with the law, as the highest point does not.
        double peak = push[top].Moment;
        double Nearness(double moment) => Math.Max(0, moment / peak - 0.995);
        double atPeak = push.Sum(point => Nearness(point.Moment) * point.At) / push.Sum(point => Nearness(point.Moment));
        double Fall(double share) => Math.Max(Step, WhereFallen(push, share) - atPeak) / (1 - share);
        var cycles = Excursions(member(), stiffness);
        return new(peak, Math.Max(Step, atPeak - peak / stiffness), Fall(0.8), Fall(0.6), WhereFallen(cycles, 0.8), WhereFallen(cycles, 0.5));
    }

    /// <summary>The energy dissipated so far, and the greatest moment, of each excursion until half the strength is gone.</summary>
    private static List<(double At, double Moment)> Excursions(Func<double, double> turn, double stiffness)
    {
        List<(double At, double Moment)> excursions = [];
        double rotation = 0, moment = 0, work = 0, strongest = 0;
        foreach (double amplitude in Amplitudes)
        {
            double greatest = 0;
            for (int steps = (int)Math.Ceiling(Math.Abs(amplitude - rotation) / (2 * Step)); steps > 0; steps--)
            {
                double step = (amplitude - rotation) / steps, next = turn(rotation += step);
                (work, moment, greatest) = (work + (moment + next) / 2 * step, next, Math.Max(greatest, Math.Sign(amplitude) * next));
            }

            excursions.Add((Math.Max(work - moment * moment / (2 * stiffness), 0), greatest));
            if (greatest < 0.5 * (strongest = Math.Max(strongest, greatest)))
            {
                break;
            }
        }

        return excursions;
    }

    /// <summary>Where a curve first comes down to a share of its peak; or, if it ends above that, the further beyond its end the higher it still is.</summary>
    private static double WhereFallen(List<(double At, double Moment)> curve, double share)
    {
        var (top, peak) = curve.Index().MaxBy(point => point.Item.Moment);
        int below = curve.FindIndex(top, point => point.Moment <= share * peak.Moment);
        if (below < 0)
        {
            return curve[^1].At * (1 + 2 * (curve[^1].Moment / peak.Moment - share));
        }

        var (from, to) = (curve[below - 1], curve[below]);
        return from.At + (to.At - from.At) * (from.Moment - share * peak.Moment) / (from.Moment - to.Moment);
    }
}
