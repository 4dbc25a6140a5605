using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Finds which tension-only members are taut in a static analysis with small displacements. A strut of an infill is a rod with the sign turned.</summary>
internal static class TautRods
{
    private const int MostIterations = 100;

    /// <summary>A slack rod that is shortened by this share of its length is being asked to push.</summary>
    private const double MostShortening = 0.05;

    /// <summary>The system in which every rod that counts is stretched and every other is shortened, and its displacements.</summary>
    /// <param name="system">With any shares.</param>
    /// <param name="rods">The indices of the tension-only bars that stand.</param>
    /// <param name="displace">Solves a system for its field of displacements.</param>
    /// <param name="elongation">Of a bar, by its index, under such a field.</param>
    /// <exception cref="FrameException">The frame needs a rod to push.</exception>
    public static (LinearSystem System, double[] Displacements) Solve(LinearSystem system, int[] rods, Func<LinearSystem, double[]> displace, Func<int, double[], double> elongation)
    {
        double[] field = displace(system);
        if (rods.Length == 0)
        {
            return (system, field);
        }

        // Newton's method on an energy that is convex, and quadratic by pieces.
        double[] Elongations(double[] at) => Array.ConvertAll(rods, rod => (system.Bars[rod].Bar.Member.IsStrut ? -1 : 1) * elongation(rod, at));
        double scale = system.Bars.Max(bar => Math.Abs(bar.Stiffness.Axial * bar.Deformation(field)[0]));
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            double[] before = Elongations(field);
            var taut = rods.Where((_, i) => before[i] >= 0).ToHashSet();
            var trial = system.WithRods(taut.Contains);
            double[] solution = displace(trial), change = solution.Plus(-1, field), after = Elongations(solution), stretch = after.Plus(-1, before);

            // The forces that the trial system misses in the rods which it takes the wrong way.
            double[] Missed(double[] elongations) => [.. rods.Select((rod, i) => (Math.Max(elongations[i], RodStiffness.Slack * elongations[i]) - trial.Bars[rod].Share * elongations[i]) * trial.Bars[rod].Bar.Stiffness.Axial)];
            if (Missed(after).LargestMagnitude() <= 1e-8 * scale)
            {
                return rods.Select(rod => trial.Bars[rod].Bar).Where((bar, i) => bar.Member.IsTensionOnly && after[i] < -MostShortening * bar.Length).FirstOrDefault() is { } pushed
                    ? throw new FrameException(Invariant($"the frame is a mechanism: member {pushed.Member.Id} is tension-only, and would have to push"), pushed.Member)
                    : (trial, solution);
            }

            // Along the change, as far as the unbalanced forces do work.
            double work = trial.TwiceEnergy(change), low = 0, high = 1;
            for (int halving = 0; halving < 50; halving++)
            {
                double share = (low + high) / 2;
                (low, high) = (1 - share) * work > Missed(before.Plus(share, stretch)).Dot(stretch) ? (share, high) : (low, share);
            }

            field = field.Plus(high, change);
        }

        throw new FrameException("no set of taut tension-only members was found that carries the loads; a nonlinear analysis may find one");
    }
}
