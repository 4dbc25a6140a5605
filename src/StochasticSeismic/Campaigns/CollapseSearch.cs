using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>
/// Finds the first collapse under one motion. A frame may survive above a multiplier at which it fell, so bisecting a wide bracket
/// could end on the unsafe edge. The search instead finds the lowest collapse among the levels of a <see cref="ScaleGrid"/>, narrows the bracket under it,
/// and checks the four levels below. The drifts of the survivals say where to look next; only outcomes decide the answer.
/// It works in rounds, each chosen once the last is complete, so the order in which trials finish cannot matter.
/// </summary>
/// <remarks>Equation numbers are those of docs/theory.md.</remarks>
/// <param name="settings">How far and how finely.</param>
/// <param name="firstGuess">Where to start, Eq. (11.2).</param>
/// <param name="driftLimit">The drift that counts as collapse.</param>
internal sealed class CollapseSearch(SearchSettings settings, double firstGuess = 1, double driftLimit = 0.1)
{
    /// <summary>
    /// How many levels are checked below a collapse, and the most that one move up or down may span.
    /// Four reach more than 25 % below any point between the collapse and the level under it.
    /// </summary>
    private const int Stride = 4;

    /// <summary>Near collapse, drift grows at least as this power of the multiplier.</summary>
    private const double LeastExponent = 2;

    /// <summary>After so many trials between two levels the drifts have proved a poor guide, and the rest is bisection.</summary>
    private const int MostGuidedTrials = 3;

    private readonly ScaleGrid grid = new(settings);
    private readonly SortedDictionary<double, TrialResult> results = [];
    private bool hasAskedForIncrementalPoints;

    public IEnumerable<ScaledTrial> Trials => results.Select(pair => new ScaledTrial(pair.Key, pair.Value));

    /// <summary>About how many trials, one after another, it will still take to narrow its bracket.</summary>
    public double RoundsLeft { get; private set; }

    public void Record(double scale, TrialResult result) => results.Add(scale, result);

    /// <summary>The multipliers of the next round; none when the search is over.</summary>
    public IReadOnlyList<double> NextRound()
    {
        var points = Points();
        var bracket = new Bracket(points);
        double width = bracket.Collapse / bracket.Survival ?? Math.Pow(ScaleGrid.Ratio, Stride);
        RoundsLeft = Math.Max(0, Math.Log2((width - 1) / settings.Tolerance));
        if (NextTrial(points) is { } next)
        {
            return [next];
        }

        double[] checks = LevelsToCheck(points);
        if (checks.Length > 0 || hasAskedForIncrementalPoints)
        {
            return checks;
        }

        // Should one of these collapse, the search goes on from there.
        hasAskedForIncrementalPoints = true;
        double kz = bracket.Survival ?? 0;
        var evenScales = Enumerable.Range(0, settings.IncrementalPoints).Select(i => kz * i / settings.IncrementalPoints);
        return [.. evenScales.Where(scale => scale > 0 && !results.ContainsKey(scale))];
    }

    /// <summary>What this round and later ones may ask for. A lane with nothing else to do can start on these.</summary>
    public IEnumerable<Prospect> Prospects() => Prospects(Points(), 0);

    /// <param name="points">The trials that have been run, and those whose outcomes are assumed.</param>
    /// <param name="assumed">How many outcomes are assumed.</param>
    private IEnumerable<Prospect> Prospects(List<Point> points, int assumed)
    {
        var checks = LevelsToCheck(points).Select(scale => new Prospect(scale, assumed, IsGuard: true));
        if (NextTrial(points) is not { } next)
        {
            return checks;
        }

        // Follow both outcomes of the next trial. A survival is given the drift that the power law predicts.
        double estimate = EstimateCollapse(new Bracket(points).Survivals);
        double drift = driftLimit * Math.Min(0.99, Math.Pow(next / estimate, LeastExponent));
        Point[] outcomes = assumed < 2 ? [new(next, Survived: true, drift), new(next, Survived: false, 0)] : [];
        var later = outcomes.SelectMany(outcome => Prospects([.. points.Append(outcome).OrderBy(point => point.Scale)], assumed + 1));
        return [new(next, assumed, IsGuard: false), .. checks, .. later];
    }

    /// <summary>In order of scale. A failure bounds the search as a collapse does, and is told apart only in the result.</summary>
    private List<Point> Points() => [.. results.Select(pair => new Point(pair.Key, pair.Value.Outcome is Survived, pair.Value.PeakStoreyDrift))];

    /// <summary>The next trial towards a narrow bracket; null if there is one, or if there can be none.</summary>
    private double? NextTrial(List<Point> points)
    {
        if (points.Count == 0)
        {
            int firstLevel = ScaleGrid.LevelAtOrAbove(Math.Min(firstGuess, settings.Cap));
            return grid.ScaleOf(Math.Max(ScaleGrid.LowestLevel, firstLevel));
        }

        // Go down until the frame survives.
        var bracket = new Bracket(points);
        double? collapse = bracket.Collapse;
        if (bracket.Survival is not { } survival)
        {
            int lowestTried = ScaleGrid.LevelAtOrAbove(collapse!.Value);
            return lowestTried > ScaleGrid.LowestLevel ? grid.ScaleOf(lowestTried - Stride) : null;
        }

        if (survival >= settings.Cap || collapse <= survival * (1 + settings.Tolerance))
        {
            return null;
        }

        // An estimate at or above a known collapse is wrong, and is not followed.
        double estimate = EstimateCollapse(bracket.Survivals);
        bool isGuided = !(estimate >= collapse);

        // While there are levels inside the bracket, aim just under the estimate: a survival there is needed for the check anyway.
        int firstInside = ScaleGrid.LevelAtOrAbove(survival * (1 + 1e-8));
        int firstBeyond = collapse is null ? firstInside + Stride : ScaleGrid.LevelAtOrAbove(collapse.Value);
        if (firstInside < firstBeyond)
        {
            int underEstimate = ScaleGrid.LevelAtOrAbove(Math.Min(estimate, settings.Cap * ScaleGrid.Ratio)) - 1;
            int middle = firstInside + (firstBeyond - firstInside) / 2;
            return grid.ScaleOf(isGuided ? Math.Clamp(underEstimate, firstInside, firstBeyond - 1) : middle);
        }

        // The bracket lies between two neighbouring levels.
        int level = firstBeyond - 1;
        int triedBetween = points.Count(point => point.Scale > grid.ScaleOf(level) && point.Scale < grid.ScaleOf(level + 1));
        double target = isGuided && triedBetween < MostGuidedTrials ? estimate : Math.Sqrt(survival * collapse!.Value);
        return grid.NearestInside(level, survival, collapse!.Value, target);
    }

    /// <summary>The untried levels in the stride below the collapse or the cap, once the frame has survived the highest of them.</summary>
    private double[] LevelsToCheck(List<Point> points)
    {
        var bracket = new Bracket(points);
        int top = ScaleGrid.LevelAtOrAbove(bracket.Collapse ?? settings.Cap);
        bool isDue = bracket.Survival is { } survival && (survival >= grid.ScaleOf(top - 1) || NextTrial(points) is null);
        var scales = Enumerable.Range(top - Stride, Stride).Select(grid.ScaleOf);
        return isDue ? [.. scales.Where(scale => !points.Exists(point => point.Scale == scale))] : [];
    }

    /// <summary>Eq. (11.3): the multiplier at which the drift would reach its limit, by the power law through the last two survivals.</summary>
    private double EstimateCollapse(Point[] survivals)
    {
        if (survivals is not [.., { Drift: > 0 } last])
        {
            return double.PositiveInfinity;
        }

        double exponent = survivals is [.., { Drift: > 0 } before, _] ? Math.Log(last.Drift / before.Drift) / Math.Log(last.Scale / before.Scale) : 0;
        double logDriftToGo = Math.Log(driftLimit / last.Drift);

        // The curve steepens on the way, and the more so the further it has to go.
        double expectedExponent = Math.Max(LeastExponent, exponent * (1 + logDriftToGo));
        return last.Scale * Math.Exp(logDriftToGo / expectedExponent);
    }

    private sealed record Point(double Scale, bool Survived, double Drift);

    /// <summary>The lowest collapse among some points in order of scale, and the survivals under it.</summary>
    private sealed class Bracket
    {
        public Bracket(List<Point> points)
        {
            Survivals = [.. points.TakeWhile(point => point.Survived)];
            Survival = Survivals.LastOrDefault()?.Scale;
            Collapse = points.ElementAtOrDefault(Survivals.Length)?.Scale;
        }

        public Point[] Survivals { get; }

        /// <summary>The multiplier of the highest of them, if there is one.</summary>
        public double? Survival { get; }

        /// <summary>That of the collapse, if there is one.</summary>
        public double? Collapse { get; }
    }
}

/// <summary>A trial that a search may ask for.</summary>
/// <param name="Scale">Its multiplier.</param>
/// <param name="Doubt">How many outcomes must first come out one way.</param>
/// <param name="IsGuard">Whether it only checks a level below the collapse, so that no other trial will have to wait for it.</param>
internal sealed record Prospect(double Scale, int Doubt, bool IsGuard);
