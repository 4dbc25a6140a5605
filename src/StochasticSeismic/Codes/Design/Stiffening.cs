using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>Foresees by virtual work how a change of section moves the drift that governs, so that steel goes where it stiffens most.</summary>
internal static class Stiffening
{
    /// <summary>A stiffer frame draws more force, which the forecast ignores; so a drift is cut by at most this share before the next analysis.</summary>
    private const double LongestStride = 0.25;

    /// <summary>A step that cuts the drift by a smaller share is no help.</summary>
    private const double LeastGain = 1e-4;

    /// <summary>A choice with heavier rungs that should drift less; the same choice if no rung would help.</summary>
    public static int[] Next(FrameCheck check, Ladder[] ladders, int[] choice)
    {
        Shares[] shares = [.. ladders.Select(SharesIn(check))];
        int[] next = [.. choice];
        double Drift(int g, int rung) => shares[g].With(ladders[g].Rungs[choice[g]].Shape, ladders[g].Rungs[rung].Shape);
        (int Group, int Rung)[] heavier = [.. ladders.SelectMany((ladder, g) => Enumerable.Range(choice[g], ladder.Rungs.Length - choice[g]).Select(rung => (g, rung)))];
        for (double wanted = Math.Min(LongestStride, 1 - 1 / check.Sway!.Value.Use.Ratio); wanted > 0;)
        {
            // What a step cuts beyond the need is worth nothing, so the last step is a small one.
            var (group, rung, gain) = heavier.Where(step => step.Rung > next[step.Group])
                .Select(step => (step.Group, step.Rung, Gain: Drift(step.Group, next[step.Group]) - Drift(step.Group, step.Rung)))
                .Where(step => step.Gain > LeastGain)
                .OrderByDescending(step => Math.Min(step.Gain, wanted) / (ladders[step.Group].Volume(step.Rung) - ladders[step.Group].Volume(next[step.Group]) + 1e-12))
                .FirstOrDefault(step => ladders[step.Group].Use(check, step.Rung, 1) <= 1);
            if (gain == 0)
            {
                break;
            }

            next[group] = rung;
            wanted -= gain;
        }

        return next;
    }

    /// <summary>Whether a group could go from one rung to another and keep near the limit, if there is one.</summary>
    public static bool Allows(FrameCheck check, Ladder ladder, int from, int to)
    {
        if (check.Sway is not var (_, use, _))
        {
            return true;
        }

        var (shares, present) = (SharesIn(check)(ladder), ladder.Rungs[from].Shape);
        return use.Ratio * (1 + (shares.With(present, ladder.Rungs[to].Shape) - shares.With(present, present)) / 2) <= 1;
    }

    /// <summary>A unit load across the column whose drift or theta governs, worked against the mode that drifts it most.</summary>
    private static Func<Ladder, Shares> SharesIn(FrameCheck check)
    {
        var response = check.Forces.Response!;
        int worst = check.Sway!.Value.Slot, axis = worst % 2;
        var post = response.Levels.Posts[worst / 2];
        double[] real = response.Directions.SelectMany(direction => direction.Modes).MaxBy(mode => Math.Abs(post.Drift(mode.Displacements, axis)))!.Displacements;
        var unit = new double[real.Length];
        unit[6 * post.Top + axis] = 1 / (post.Height * post.Drift(real, axis));
        unit[6 * post.Bottom + axis] = -unit[6 * post.Top + axis];
        double[] probe = response.System.Displacements(unit);
        return ladder => response.System.Bars.Where(bar => bar.Bar.Member.Section.Name == ladder.Rungs[0].Name).Aggregate(default(Shares), (sum, bar) =>
        {
            double[] q = bar.Bar.Stiffness.Times(bar.Deformation(probe)), d = bar.Deformation(real);
            return new(sum.Axial + q[0] * d[0], sum.Strong + q[2] * d[2] + q[3] * d[3], sum.Weak + q[4] * d[4] + q[5] * d[5]);
        });
    }

    /// <summary>The shares of the drift that a group's stretching and its two bendings cause.</summary>
    private readonly record struct Shares(double Axial, double Strong, double Weak)
    {
        public double With(Shape present, Shape other) =>
            Axial * present.Area / other.Area + Strong * present.StrongInertia / other.StrongInertia + Weak * present.WeakInertia / other.WeakInertia;
    }
}
