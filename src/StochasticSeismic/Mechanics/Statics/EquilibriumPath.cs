using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>Follows a frame through one stage, with steps that shorten where the path bends.</summary>
internal sealed class EquilibriumPath
{
    /// <summary>In radians, or shares of the frame's size. The chord's error in a step goes with the cube of this.</summary>
    private const double LongestReach = 0.02;

    /// <summary>How far the factor may stray from its straight-line guess in one step, as a share of the largest so far.</summary>
    private const double Straying = 0.005;

    private const int MostSteps = 20_000;

    private readonly NonlinearFrame frame;
    private readonly Corrector corrector;

    /// <summary>The states so far: how far the joints have moved, all together, and the factor.</summary>
    private readonly List<(double Length, double Factor)> points = [(0, 0)];
    private readonly bool hardens;
    private double largestFactor, travelled, steepness = 1, leastSteepness = 1;

    /// <summary>The guess of the next step: the last one, made longer or shorter.</summary>
    private PathStep guess;

    public EquilibriumPath(NonlinearFrame frame, LoadStage stage, CancellationToken cancellation)
    {
        this.frame = frame;
        frame.Begin(stage);
        hardens = frame.Standing.Any(bar => bar.Bar.Member.Section.Material.Hardening is not null);
        corrector = new(frame, cancellation);
        double[] drive = corrector.Drive(new(new double[frame.Equations.Count], 0));
        Initial = guess = new(frame.ElasticTangent().Lu()?.Invoke(drive) ?? new double[drive.Length], 1);
    }

    /// <summary>The elastic response to a unit factor at the start.</summary>
    public PathStep Initial { get; }

    /// <summary>
    /// Whether a mechanism has formed. A yielding frame's path is then level: the factor grows under 0.005 times as fast as the path, in proportion.
    /// A slender frame's path never gets quite so level before its changing shape lifts it again, so there the flattest stretch counts.
    /// </summary>
    public bool IsLevel => frame.IsFlowing && (steepness < 0.005 || (!hardens && leastSteepness < 0.03 && steepness > 1.3 * leastSteepness));

    /// <summary>Whether the frame is deformed beyond all sense: moved by twice its size, or strained by half.</summary>
    public bool HasRunAway => corrector.Reach(frame.Displacements, rotations: false) > 2 || frame.Standing.Any(bar => Math.Abs(bar.Strain) > 0.5 || bar.Material.PlasticStrain > 1);

    /// <summary>The last step's gain in the factor for its length, as a share of the first step's.</summary>
    public double Stiffness => (points[^1].Factor - points[^2].Factor) / (points[^1].Length - points[^2].Length) * points[1].Length / points[1].Factor;

    /// <summary>Raises the factor to 1, and returns how far it came.</summary>
    public double Carry()
    {
        while (frame.Factor < 1 && guess.Factor > 1e-7 && points.Count < MostSteps && (hardens || !IsLevel) && !HasRunAway)
        {
            double left = 1 - frame.Factor;
            guess = Shortened(guess.Scaled(Math.Min(1, left / guess.Factor)));
            bool last = guess.Factor > left - 1e-9;

            // A yielding frame depends on its path, so it takes at least twenty steps however little it moves.
            if (corrector.Correct(last ? guess with { Factor = left } : guess, null) is { } step && corrector.Reach(step) <= 1.5 * LongestReach && (step.Factor <= 0.05 || !frame.IsFlowing))
            {
                Take(step, last ? 1 : frame.Factor + step.Factor, corrector.Iterations > 6 ? 1 : frame.IsFlowing ? Math.Min(2, 0.049 / step.Factor) : 2);
            }
            else
            {
                guess = guess.Scaled(0.5);
            }
        }

        return frame.Factor;
    }

    /// <summary>Starts following the path by its length, with a first step of about this much of the factor.</summary>
    public void Start(double factor) => guess = Shortened(Initial.Scaled(factor));

    /// <summary>Takes one step along the path, over peaks and down again. False if there is no equilibrium however short the step.</summary>
    /// <param name="control">Measures a step; null to set no bound.</param>
    /// <param name="most">The most that it may measure.</param>
    /// <param name="isEvent">Whether a step ends in a state whose onset is sought. Such a step is halved until it gains under 0.01 %.</param>
    public bool Advance(double[]? control = null, double most = 0, Func<PathStep, bool>? isEvent = null)
    {
        for (int attempt = 0; attempt < 24 && points.Count < MostSteps; attempt++, guess = guess.Scaled(0.5))
        {
            guess = Shortened(guess);
            bool bounded = control?.Dot(guess.Unknowns) >= most;
            guess = bounded ? guess.Scaled(most / control!.Dot(guess.Unknowns)) : guess;
            double[] along = Translations(guess.Unknowns);
            if (corrector.Correct(guess, bounded && attempt == 0 ? control : along) is not { } step)
            {
                continue;
            }

            double strayed = Math.Abs(step.Factor - guess.Factor) / Math.Max(largestFactor, Math.Abs(frame.Factor + guess.Factor));
            bool overPeak = frame.Factor == largestFactor && step.Factor < 0, tiny = corrector.Reach(step) < 1e-4 * travelled;
            bool smooth = strayed <= (overPeak ? 0.02 : 1) * Straying && corrector.Reach(step) <= 1.5 * LongestReach;
            if ((tiny || smooth) && !(isEvent?.Invoke(step) == true && step.Factor > 1e-4 * frame.Factor))
            {
                Take(step, frame.Factor + step.Factor, strayed < Straying / 3 && corrector.Iterations <= 8 ? 1.5 : 1);
                return true;
            }
        }

        return false;
    }

    private void Take(PathStep step, double factor, double growth)
    {
        points.Add((points[^1].Length + Math.Sqrt(Translations(step.Unknowns).Dot(step.Unknowns)), factor));
        travelled += corrector.Reach(step);
        frame.Commit(step.Unknowns, factor);
        largestFactor = Math.Max(largestFactor, frame.Factor);
        guess = step.Scaled(growth);

        // The logarithmic slope over the last sixth of the path.
        var (length, before) = points.Last(point => point.Length <= points[^1].Length / 1.2);
        steepness = length > 0 && before > 0 ? Math.Log(factor / before) / Math.Log(points[^1].Length / length) : 1;
        leastSteepness = Math.Min(leastSteepness, steepness);
    }

    /// <summary>The vector whose product with a step is that of their translations. A path that only turns joints is measured by that.</summary>
    private double[] Translations(double[] unknowns)
    {
        double[] field = frame.Equations.Scatter(unknowns);
        return frame.Equations.Gather([.. field.Select((value, slot) => slot % 6 < 3 ? value : 1e-12 * value)]);
    }

    private PathStep Shortened(PathStep step) => step.Scaled(Math.Min(1, LongestReach / corrector.Reach(step)));
}
