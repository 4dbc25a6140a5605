using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>An increment of the unknowns and of the factor.</summary>
internal sealed record PathStep(double[] Unknowns, double Factor)
{
    public PathStep Scaled(double scale) => new(Unknowns.Scaled(scale), scale * Factor);

    public PathStep Plus(double scale, PathStep other) => new(Unknowns.Plus(scale, other.Unknowns), Factor + scale * other.Factor);
}

/// <summary>Newton's method, from a guess of the next step to equilibrium.</summary>
internal sealed class Corrector(NonlinearFrame frame, CancellationToken cancellation)
{
    /// <summary>Of the last correction to the step, which is far above the error that is left.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>Of the last <see cref="Correct"/>.</summary>
    public int Iterations { get; private set; }

    /// <summary>The largest rotation in a step, or translation over the frame's size.</summary>
    public double Reach(PathStep step) => Reach(frame.Increment(step.Unknowns, frame.Factor + step.Factor), rotations: true);

    public double Reach(double[] field, bool rotations)
    {
        double reach = 0;
        for (int slot = 0; slot < field.Length; slot++)
        {
            reach = Math.Max(reach, slot % 6 < 3 ? Math.Abs(field[slot]) / frame.Size : rotations ? Math.Abs(field[slot]) : 0);
        }

        return reach;
    }

    /// <summary>How the unbalanced forces grow with the factor.</summary>
    public double[] Drive(PathStep at)
    {
        double factor = frame.Factor + at.Factor, nudge = 1e-6 * Math.Max(Math.Abs(factor), Math.Abs(at.Factor) > 0 ? 0 : 1e-2);
        return frame.ImposesDeformation && frame.Unbalanced(at.Unknowns, factor + nudge) is { } ahead && frame.Unbalanced(at.Unknowns, factor) is { } here
            ? ahead.Plus(-1, here).Scaled(1 / nudge)
            : frame.Equations.Gather(frame.LoadChange);
    }

    /// <summary>The step in equilibrium, or null. The frame is left ready to commit it.</summary>
    /// <param name="step">The guess.</param>
    /// <param name="normal">Corrections to the unknowns stay at right angles to this, and the factor is free. If null, the factor is fixed.</param>
    /// <param name="mostIterations">After which it gives up.</param>
    public PathStep? Correct(PathStep step, double[]? normal, int mostIterations = 30)
    {
        double guessed = Reach(step);
        for (Iterations = 1; Iterations <= mostIterations; Iterations++)
        {
            cancellation.ThrowIfCancellationRequested();
            var drive = normal is null ? null : Drive(step);
            var tangent = new Assembly(frame.Equations);
            if (frame.Unbalanced(step.Unknowns, frame.Factor + step.Factor, tangent) is not { } unbalanced || tangent.ToMatrix().Lu() is not { } solve)
            {
                return null;
            }

            var correction = new PathStep(solve(unbalanced), 0);
            if (normal is not null)
            {
                double[] perFactor = solve(drive!);
                correction = correction.Plus(-normal.Dot(correction.Unknowns) / normal.Dot(perFactor), new(perFactor, 1));
                unbalanced.Add(correction.Factor, drive!);
            }

            double reach = Reach(correction), taken = Math.Max(guessed, Reach(step));
            if (!double.IsFinite(reach + correction.Factor) || taken > 20 * guessed + 1e-6)
            {
                return null;
            }

            if (reach <= Tolerance * taken + 1e-14 && Math.Abs(correction.Factor) <= Tolerance * Math.Abs(frame.Factor + step.Factor))
            {
                step = step.Plus(1, correction);
                return frame.Unbalanced(step.Unknowns, frame.Factor + step.Factor) is null ? null : step;
            }

            // The factor takes its whole correction, and the displacements as much of theirs as helps.
            step = step with { Factor = step.Factor + correction.Factor };
            double[] direction = correction.Unknowns.Scaled(Math.Min(1, (taken + 1e-6) / reach)), start = step.Unknowns;
            double factor = frame.Factor + step.Factor, work = unbalanced.Dot(direction);
            double share = reach < 1e-4 * taken ? 1 : LineSearch.Along(s => frame.Unbalanced(start.Plus(s, direction), factor)?.Dot(direction) ?? double.NaN, work);
            step = step with { Unknowns = start.Plus(share, direction) };
        }

        return null;
    }
}
