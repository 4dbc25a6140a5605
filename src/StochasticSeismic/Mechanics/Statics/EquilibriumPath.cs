using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>Follows a frame through one stage, with steps that shorten where the path bends.</summary>
internal sealed class EquilibriumPath
{
    /// <summary>In radians, or shares of the frame's size. The chord's error in a step goes with the cube of this.</summary>
    private const double LongestReach = 0.02;

    /// <summary>How far the factor may stray from its straight-line guess in one step, as a share of the largest so far.</summary>
    private const double Straying = 0.005;

    /// <summary>Under fixed loads: the step of the factor over which a member may snap.</summary>
    private const double SnapFactor = 0.01;

    /// <summary>Under a push: the longest step in which the frame may drop, as a share of the stroke so far; and the longest while its strength hardly changes.</summary>
    private const double ShortDrop = 0.004, LongDrop = 0.05;

    private const int MostSteps = 20_000, MostAttempts = 24, MostDrops = 3;

    /// <summary>
    /// Newton's method cycles where fibres or rods load and unload by turns. So where the descent can take over, it gets only so many iterations;
    /// the descent then gets so many for the same step, and so many for a drop.
    /// </summary>
    private const int NewtonPatience = 9, DescentPatience = 30, DropPatience = 600;

    private readonly NonlinearFrame frame;
    private readonly Corrector corrector;
    private readonly EnergyDescent descent;

    /// <summary>The states so far: how far the joints have moved, all together, and the factor.</summary>
    private readonly List<(double Length, double Factor)> points = [(0, 0)];
    private readonly bool hardens, hasRods;
    private double largestFactor, travelled, steepness = 1, leastSteepness = 1, longestDrop = ShortDrop;

    /// <summary>How far the growing loads have moved: the work that those of a unit factor would have done.</summary>
    private double stroke;

    /// <summary>The guess of the next step: the last one, made longer or shorter.</summary>
    private PathStep guess;

    public EquilibriumPath(NonlinearFrame frame, LoadStage stage, CancellationToken cancellation)
    {
        this.frame = frame;
        frame.Begin(stage);
        hardens = frame.JointsMayHarden || frame.Standing.Any(bar => bar.Bar.Member.Section.Material.Law.MayHarden);
        hasRods = frame.Standing.Any(bar => bar.Bar.Member.IsOneWay);
        corrector = new(frame, cancellation);
        descent = new(frame, corrector, cancellation);
        Initial = guess = ElasticResponse();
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

    /// <summary>The connection whose breaking has ended <see cref="Carry"/>, if one has.</summary>
    public Fracture? Fracture { get; private set; }

    /// <summary>Raises the factor to 1, and returns how far it came. A member may buckle or snap on the way, if the frame's nodes stay in place.</summary>
    public double Carry()
    {
        double nextSnap = 0;
        bool isStable = true;
        while (frame.Factor < 1 && guess.Factor > 1e-7 && points.Count < MostSteps && (hardens || !IsLevel) && !HasRunAway)
        {
            double left = 1 - frame.Factor;
            guess = Shortened(guess.Scaled(Math.Min(1, left / guess.Factor)));
            guess = guess.Factor > left - 1e-9 ? guess with { Factor = left } : guess;
            double FactorAfter(PathStep step) => step.Factor == left ? 1 : frame.Factor + step.Factor;

            // Slack rods may leave a frame no stiffness for Newton's method to work with.
            var step = hasRods ? corrector.Correct(guess, null, NewtonPatience) ?? descent.UnderLoad(guess) : corrector.Correct(guess, null);

            // A yielding frame depends on its path, so it takes at least twenty steps however little it moves.
            step = step is not null && corrector.Reach(step) <= 1.5 * LongestReach && (step.Factor <= 0.05 || !frame.IsFlowing) ? step : null;
            if (step is not null && frame.Fracture is { } fracture)
            {
                // The stage ends just short of the break.
                (Fracture, guess) = (guess.Factor < 1e-4 ? fracture : null, guess.Scaled(guess.Factor < 1e-4 ? 0 : 0.5));
                continue;
            }

            bool buckles = step is not null && isStable && !new HeldStiffness(frame.ElasticTangent(step), null).IsStable;
            if ((step is null || buckles) && guess.Factor <= SnapFactor && frame.Factor >= nextSnap)
            {
                nextSnap = frame.Factor + SnapFactor / 2;
                if (descent.UnderLoad(new(new double[frame.Equations.Count], Math.Min(left, SnapFactor))) is { } snap)
                {
                    Take(snap, FactorAfter(snap), 1);
                    guess = ElasticResponse().Scaled(SnapFactor);
                }
            }
            else if (step is null || (buckles && guess.Factor > SnapFactor))
            {
                guess = guess.Scaled(0.5);
            }
            else
            {
                isStable &= !buckles;
                Take(step, FactorAfter(step), corrector.Iterations > 6 ? 1 : frame.IsFlowing ? Math.Min(2, 0.049 / step.Factor) : 2);
            }
        }

        return frame.Factor;
    }

    /// <summary>Starts following the path by its length, with a first step of about this much of the factor.</summary>
    public void Start(double factor) => guess = Shortened(Initial.Scaled(factor));

    /// <summary>Takes one step along the path, over peaks and down again. False if there is no equilibrium however short the step.</summary>
    /// <param name="isEvent">Whether a step ends in a state whose onset is sought. Such a step is halved until it gains under 0.01 %.</param>
    public bool Advance(Func<PathStep, bool> isEvent)
    {
        if (TakesUpSlack())
        {
            return true;
        }

        for (int attempt = 0; attempt < MostAttempts && points.Count < MostSteps; attempt++, guess = guess.Scaled(0.5))
        {
            guess = Shortened(guess);
            var step = corrector.Correct(guess, Translations(guess.Unknowns));
            step ??= attempt >= MostAttempts / 4 && !frame.ImposesDeformation ? descent.UnderPush(guess, DescentPatience) : null;
            if (step is not null && IsSmooth(step) && !(isEvent(step) && step.Factor > 1e-4 * frame.Factor))
            {
                Take(step, frame.Factor + step.Factor, Strayed(step) < Straying / 3 && corrector.Iterations <= 8 ? 1.5 : 1);
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Takes one step as a stiff jack would: the growing loads always move forward. Where the path snaps back, turns unstable or is lost,
    /// the frame drops to the stable state that lies a little further on. False if there is none.
    /// </summary>
    /// <param name="control">Measures a step.</param>
    /// <param name="most">The most that it should measure.</param>
    public bool Push(double[] control, double most)
    {
        if (TakesUpSlack())
        {
            return true;
        }

        double[] push = frame.Equations.Gather(frame.LoadChange);
        for (int attempt = 0, drops = 0; attempt < MostAttempts && drops < MostDrops && points.Count < MostSteps; attempt++, guess = guess.Scaled(0.5))
        {
            guess = Shortened(guess);
            bool bounded = control.Dot(guess.Unknowns) >= most;
            guess = bounded ? guess.Scaled(most / control.Dot(guess.Unknowns)) : guess;
            var step = corrector.Correct(guess, bounded && attempt == 0 ? control : Translations(guess.Unknowns), NewtonPatience);
            step ??= push.Dot(guess.Unknowns) > longestDrop * stroke ? descent.UnderPush(guess, DescentPatience) : null;
            if (step is not null && !IsSmooth(step))
            {
                continue;
            }

            if (step is not null && push.Dot(step.Unknowns) > 0 && frame.Tangent(step) is { } tangent && new HeldStiffness(tangent, push).IsStable)
            {
                longestDrop = ShortDrop;
                Take(step, frame.Factor + step.Factor, Strayed(step) < Straying / 3 ? 1.5 : 1);
                return true;
            }

            if (stroke == 0 || push.Dot(guess.Unknowns) <= longestDrop * stroke)
            {
                if (Drops(push, Math.Max(push.Dot(guess.Unknowns), bounded || drops > 0 ? 0 : ShortDrop / 2 * stroke)))
                {
                    return true;
                }

                drops++;
            }
        }

        return false;
    }

    /// <summary>Moves the jack on by a distance, in the measure of <see cref="stroke"/>, and lets the frame come to rest.</summary>
    private bool Drops(double[] push, double distance)
    {
        var start = push.Dot(guess.Unknowns) > 0.1 * distance ? guess : ElasticResponse();
        start = start.Scaled(distance / push.Dot(start.Unknowns));
        if (descent.UnderPush(start, DropPatience) is not { } step)
        {
            return false;
        }

        // Where only Newton's method had failed, and the path itself goes on smoothly, the next steps may be longer.
        bool isSmooth = Math.Abs(step.Factor) <= 2 * Straying * largestFactor;
        longestDrop = isSmooth ? Math.Min(2 * longestDrop, LongDrop) : ShortDrop;
        Take(step, frame.Factor + step.Factor, 1);
        guess = descent.Onward.Scaled(2 * distance / push.Dot(descent.Onward.Unknowns));
        return true;
    }

    /// <summary>The weight leaves crossed rods slack, and a frame has no stiffness until it has swayed through that play. So its first step is found under a fixed load.</summary>
    private bool TakesUpSlack()
    {
        if (points.Count > 1 || !hasRods || descent.UnderLoad(guess.Scaled(10)) is not { } step)
        {
            return false;
        }

        Take(step, step.Factor, 1);
        guess = Initial.Scaled(step.Factor);
        return true;
    }

    private PathStep ElasticResponse()
    {
        double[] drive = corrector.Drive(new(new double[frame.Equations.Count], 0));
        return new(frame.ElasticTangent().Lu()?.Invoke(drive) ?? new double[drive.Length], 1);
    }

    /// <summary>How far a step's factor is from the guess's, as a share of the largest so far.</summary>
    private double Strayed(PathStep step) => Math.Abs(step.Factor - guess.Factor) / Math.Max(largestFactor, Math.Abs(frame.Factor + guess.Factor));

    /// <summary>Whether a step keeps close to its guess, or is too short for that to matter.</summary>
    private bool IsSmooth(PathStep step)
    {
        bool overPeak = frame.Factor == largestFactor && step.Factor < 0;

        // Concrete cracks at once, so its first guess is never close.
        double shortest = points.Count == 1 && frame.Mesh.Concrete.Count > 0 ? 1e-4 : 1e-4 * travelled;
        return corrector.Reach(step) < shortest || (Strayed(step) <= (overPeak ? 0.02 : 1) * Straying && corrector.Reach(step) <= 1.5 * LongestReach);
    }

    private void Take(PathStep step, double factor, double growth)
    {
        points.Add((points[^1].Length + Math.Sqrt(Translations(step.Unknowns).Dot(step.Unknowns)), factor));
        travelled += corrector.Reach(step);
        stroke += frame.Equations.Gather(frame.LoadChange).Dot(step.Unknowns);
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
