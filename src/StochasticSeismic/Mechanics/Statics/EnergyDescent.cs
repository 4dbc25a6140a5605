using CSparse.Double;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Finds a stable equilibrium where Newton's method finds none nearby, as after a brace snaps: it goes downhill in the potential energy until it comes to rest.
/// Each iteration is Newton's, with enough of the elastic stiffness added to the tangent to make that positive definite (the Levenberg-Marquardt method).
/// The added stiffness carries no load, so the state that is found is in true equilibrium.
/// </summary>
internal sealed class EnergyDescent(NonlinearFrame frame, Corrector corrector, CancellationToken cancellation)
{
    private const int MostIterationsUnderLoad = 200, MostDisturbances = 3;

    /// <summary>Under fixed loads: how far a node may move, as a share of the frame's size, and a joint turn, in rad. Beyond that the frame has given way.</summary>
    private const double FarthestTravel = 0.005, FarthestTurn = 0.15;

    /// <summary>Of the unbalanced forces to the members' forces, both measured by the root of their elastic energy.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>As <see cref="Corrector.Reach(PathStep)"/> measures them: the longest iteration, and the nudge off an unstable equilibrium.</summary>
    private const double LongestReach = 0.03, Disturbance = 1e-3;

    /// <summary>The least share of the elastic stiffness that is added, and the factor by which that share rises and falls.</summary>
    private const double LeastShift = 1e-10, ShiftFactor = 4;

    /// <summary>The tangent to the path where the last search ended, for a unit factor.</summary>
    public PathStep Onward { get; private set; } = new([], 1);

    /// <summary>Under fixed loads. Null unless the frame's nodes stay in place. The frame is left ready to commit the step.</summary>
    public PathStep? UnderLoad(PathStep guess) => Find(guess, isPushed: false, MostIterationsUnderLoad);

    /// <summary>With the factor free, and the displacement on which the growing loads do work held at the guess's, as a stiff jack would hold it.</summary>
    public PathStep? UnderPush(PathStep guess, int mostIterations) => Find(guess, isPushed: true, mostIterations);

    private PathStep? Find(PathStep step, bool isPushed, int mostIterations)
    {
        var elastic = frame.MaterialStiffness();
        var flexibility = new LduFactors(elastic);
        double shift = 0;
        for (int iteration = 0, disturbances = 0; iteration < mostIterations && (isPushed || IsInPlace(step)); iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var assembly = new Assembly(frame.Equations);
            if (frame.Unbalanced(step.Unknowns, frame.Factor + step.Factor, assembly) is not { } unbalanced || !double.IsFinite(unbalanced.Norm()))
            {
                return null;
            }

            double[]? push = isPushed ? frame.Equations.Gather(frame.LoadChange) : null;
            if (push is not null)
            {
                // The factor that leaves the least out of balance.
                double[] response = flexibility.Solve(push);
                double change = -response.Dot(unbalanced) / response.Dot(push);
                step = step with { Factor = step.Factor + change };
                unbalanced.Add(change, push);
            }

            bool isBalanced = unbalanced.Dot(flexibility.Solve(unbalanced)) <= Tolerance * Tolerance * frame.Standing.Sum(bar => bar.TwiceEnergy);
            shift = isBalanced ? 0 : shift;
            if (Stiffened(assembly.ToMatrix(), elastic, push, ref shift) is not { } tangent)
            {
                return null;
            }

            if (isBalanced && (shift == 0 || disturbances++ == MostDisturbances))
            {
                Onward = new(tangent.PerFactor, 1);
                return step;
            }

            if (isBalanced)
            {
                step = step.Plus(1, Buckle(tangent, elastic));
                continue;
            }

            double[] direction = tangent.Solve(unbalanced), start = step.Unknowns;
            direction = direction.Scaled(Math.Min(1, LongestReach / corrector.Reach(frame.Equations.Scatter(direction), rotations: true)));
            double factor = frame.Factor + step.Factor;
            double share = LineSearch.Along(s => frame.Unbalanced(start.Plus(s, direction), factor)?.Dot(direction) ?? double.NaN, unbalanced.Dot(direction));
            step = step with { Unknowns = start.Plus(share, direction) };
            shift = NextShift(shift, share);
        }

        return null;
    }

    /// <summary>Lower after an iteration that could be taken whole, and higher after one that had to be cut to a small share.</summary>
    private static double NextShift(double shift, double share) =>
        share < 0.2 ? Math.Max(LeastShift, ShiftFactor * shift)
        : share < 1 ? shift
        : shift > LeastShift ? shift / ShiftFactor
        : 0;

    /// <summary>Raises the shift until the tangent is stable with that share of the elastic stiffness; null if no share will do.</summary>
    private static HeldStiffness? Stiffened(SparseMatrix tangent, SparseMatrix elastic, double[]? push, ref double shift)
    {
        for (; shift < 1e3; shift = Math.Max(LeastShift, ShiftFactor * shift))
        {
            if (new HeldStiffness(tangent.Plus(shift, elastic), push) is { IsStable: true } stiffened)
            {
                return stiffened;
            }
        }

        return null;
    }

    private bool IsInPlace(PathStep step) => corrector.Reach(step) <= FarthestTurn && frame.NodeTravel(frame.Increment(step.Unknowns, frame.Factor + step.Factor)) <= FarthestTravel;

    /// <summary>A small step in the least stable shape, which inverse iteration finds.</summary>
    private PathStep Buckle(HeldStiffness tangent, SparseMatrix elastic)
    {
        var random = new SeededRandom(elastic.RowCount);
        double[] shape = [.. Enumerable.Range(0, elastic.RowCount).Select(_ => random.NextDouble() - 0.5)];
        for (int i = 0; i < 12; i++)
        {
            shape = tangent.Solve(elastic.Times(shape));
            shape = shape.Scaled(Disturbance / corrector.Reach(frame.Equations.Scatter(shape), rotations: true));
        }

        return new(shape, 0);
    }
}
