using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>
/// Finds the first collapse under one motion. A frame may survive above a level at which it fell, so bisecting a wide bracket
/// could end on the unsafe edge. The search instead finds the lowest fall on a ladder of rungs 10 % apart, narrows the gap under it,
/// and tries every rung in a stride below it. The drifts of the survivals say where to look next; only outcomes decide the answer.
/// It works in rounds, each chosen once the last is complete, so the order in which trials finish cannot matter.
/// </summary>
/// <param name="settings">How far and how finely.</param>
/// <param name="firstGuess">Where to start.</param>
/// <param name="driftLimit">The drift that counts as collapse.</param>
internal sealed class CollapseSearch(SearchSettings settings, double firstGuess = 1, double driftLimit = 0.1)
{
    private const double Ratio = 1.1;

    /// <summary>Four rungs reach more than 25 % below any point between the fall and the rung under it.</summary>
    private const int Stride = 4;

    /// <summary>About 0.0001.</summary>
    private const int LowestRung = -96;

    /// <summary>Near collapse, drift grows at least as this power of the multiplier.</summary>
    private const double LeastSteepness = 2;

    /// <summary>After so many trials between two rungs the drifts have proved a poor guide, and the rest is bisection.</summary>
    private const int MostGuided = 3;

    private readonly SortedDictionary<double, TrialResult> results = [];
    private bool filledIn;

    public IEnumerable<ScaledTrial> Trials => results.Select(pair => new ScaledTrial(pair.Key, pair.Value));

    /// <summary>About how many trials, one after another, it will still take to narrow its bracket.</summary>
    public double RoundsLeft { get; private set; }

    public void Record(double scale, TrialResult result) => results.Add(scale, result);

    /// <summary>The multipliers of the next round; none when the search is over.</summary>
    public IReadOnlyList<double> NextRound()
    {
        var points = Points();
        int stood = points.TakeWhile(point => point.Stood).Count();
        double gap = stood > 0 && stood < points.Count ? points[stood].Scale / points[stood - 1].Scale : Math.Pow(Ratio, Stride);
        RoundsLeft = Math.Max(0, Math.Log2((gap - 1) / settings.Tolerance));
        if (Seek(points) is { } next)
        {
            return [next];
        }

        if (Guard(points) is var guard && (guard.Length > 0 || filledIn))
        {
            return guard;
        }

        // Should one of these collapse, the search goes on from there.
        filledIn = true;
        double kz = points.TakeWhile(point => point.Stood).LastOrDefault()?.Scale ?? 0;
        return [.. Enumerable.Range(0, settings.IncrementalPoints).Select(i => kz * i / settings.IncrementalPoints).Where(scale => scale > 0 && !results.ContainsKey(scale))];
    }

    /// <summary>What this round and later ones may ask for. A lane with nothing else to do can start on these.</summary>
    public IEnumerable<Prospect> Prospects() => Prospects(Points(), 0);

    private IEnumerable<Prospect> Prospects(List<Point> points, int doubt)
    {
        var guard = Guard(points).Select(scale => new Prospect(scale, doubt, IsGuard: true));
        if (Seek(points) is not { } next)
        {
            return guard;
        }

        double drift = driftLimit * Math.Min(0.99, Math.Pow(next / Threshold([.. points.TakeWhile(point => point.Stood)]), LeastSteepness));
        Point[] outcomes = doubt < 2 ? [new(next, true, drift), new(next, false, 0)] : [];
        return [new(next, doubt, IsGuard: false), .. guard, .. outcomes.SelectMany(outcome => Prospects([.. points.Append(outcome).OrderBy(point => point.Scale)], doubt + 1))];
    }

    /// <summary>A failure bounds the search as a collapse does, and is told apart only in the result.</summary>
    private List<Point> Points() => [.. results.Select(pair => new Point(pair.Key, pair.Value.Outcome is Survived, pair.Value.PeakStoreyDrift))];

    /// <summary>The next trial towards a narrow bracket; null if there is one, or if there can be none.</summary>
    private double? Seek(List<Point> points)
    {
        if (points.Count == 0)
        {
            return Scale(Math.Max(LowestRung, RungAtOrAbove(Math.Min(firstGuess, settings.Cap))));
        }

        Point[] stood = [.. points.TakeWhile(point => point.Stood)];
        double? fall = stood.Length < points.Count ? points[stood.Length].Scale : null;
        if (stood.Length == 0)
        {
            return RungAtOrAbove(fall!.Value) is > LowestRung and var lowest ? Scale(lowest - Stride) : null;
        }

        double last = stood[^1].Scale, threshold = Threshold(stood);
        int from = RungAtOrAbove(last * (1 + 1e-8)), to = fall is null ? from + Stride : RungAtOrAbove(fall.Value);
        if (last >= settings.Cap || fall <= last * (1 + settings.Tolerance))
        {
            return null;
        }

        // A survival on the way up costs nothing, since the guard needs it anyway.
        bool isGuided = !(threshold >= fall);
        if (from < to)
        {
            return Scale(isGuided ? Math.Clamp(RungAtOrAbove(Math.Min(threshold, settings.Cap * Ratio)) - 1, from, to - 1) : from + (to - from) / 2);
        }

        isGuided &= points.Count(point => point.Scale > Scale(to - 1) && point.Scale < Scale(to)) < MostGuided;
        return Notch(Scale(to - 1), last, fall!.Value, isGuided ? threshold : Math.Sqrt(last * fall.Value));
    }

    /// <summary>The untried rungs in the stride below the fall or the cap, once the rung under that has stood.</summary>
    private double[] Guard(List<Point> points)
    {
        int stood = points.TakeWhile(point => point.Stood).Count(), rung = RungAtOrAbove(stood < points.Count ? points[stood].Scale : settings.Cap);
        return stood > 0 && (points[stood - 1].Scale >= Scale(rung - 1) || Seek(points) is null)
            ? [.. Enumerable.Range(rung - Stride, Stride).Select(Scale).Where(scale => !points.Exists(point => point.Scale == scale))]
            : [];
    }

    /// <summary>Where the drift would reach its limit, by the power law through the last two survivals. The curve steepens on the way, the more the further it has to go.</summary>
    private double Threshold(Point[] stood)
    {
        double steepness = stood is [.., { Drift: > 0 } before, var after] ? Math.Log(after.Drift / before.Drift) / Math.Log(after.Scale / before.Scale) : 0;
        return stood is [.., { Drift: > 0 } last] && Math.Log(driftLimit / last.Drift) is var toGo
            ? last.Scale * Math.Exp(toGo / Math.Max(LeastSteepness, steepness * (1 + toGo)))
            : double.PositiveInfinity;
    }

    /// <summary>The gap above a rung is cut by even notches, no further apart than the tolerance. This is the one inside a bracket that is nearest to an aim.</summary>
    private double Notch(double rung, double low, double high, double aim)
    {
        // The nudges keep rounding from adding a notch, or from leaving the first a hair too wide.
        double width = (1 - 1e-9) * rung * (Ratio - 1) / Math.Ceiling((Ratio - 1) / settings.Tolerance - 1e-6);
        double first = Math.Round((low - rung) / width) + 1, last = Math.Ceiling((high - rung) / width - 0.01) - 1;
        return first > last ? Math.Sqrt(low * high) : rung + width * Math.Clamp(Math.Round((aim - rung) / width), first, last);
    }

    /// <summary>By multiplication, which unlike a power rounds the same on every system.</summary>
    private double Scale(int rung)
    {
        double scale = 1;
        for (int i = 0; i < Math.Abs(rung); i++)
        {
            scale *= Ratio;
        }

        return Math.Min(rung < 0 ? 1 / scale : scale, settings.Cap);
    }

    private static int RungAtOrAbove(double scale) => (int)Math.Ceiling(Math.Log(scale, Ratio) - 1e-9);

    private sealed record Point(double Scale, bool Stood, double Drift);
}

/// <summary>A trial that a search may ask for.</summary>
/// <param name="Scale">Its multiplier.</param>
/// <param name="Doubt">How many outcomes must first come out one way.</param>
/// <param name="IsGuard">Whether no other trial will have to wait for it.</param>
internal sealed record Prospect(double Scale, int Doubt, bool IsGuard);
