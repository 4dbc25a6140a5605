using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>
/// Finds the first collapse under one motion. A frame may survive above a level at which it fell, so bisecting a wide bracket
/// could end on the unsafe edge. The search instead strides along a ladder of rungs 10 % apart until the frame falls, tries
/// every rung in a stride below the lowest fall, and only then bisects. It works in rounds, each chosen once the last
/// is complete, so the order in which trials finish cannot matter.
/// </summary>
internal sealed class CollapseSearch(SearchSettings settings)
{
    private const double Ratio = 1.1;

    /// <summary>Four rungs reach more than 25 % below any point between the fall and the rung under it.</summary>
    private const int Stride = 4;

    /// <summary>About 0.0001.</summary>
    private const int LowestRung = -96;

    private readonly SortedDictionary<double, TrialResult> results = [];
    private bool filledIn;

    public IEnumerable<ScaledTrial> Trials => results.Select(pair => new ScaledTrial(pair.Key, pair.Value));

    public void Record(double scale, TrialResult result) => results.Add(scale, result);

    /// <summary>The multipliers of the next round; none when the search is over.</summary>
    public IReadOnlyList<double> NextRound()
    {
        var round = Seek();
        if (round.Length > 0 || filledIn)
        {
            return round;
        }

        // Should one of these collapse, the search goes on from there.
        filledIn = true;
        double kz = results.TakeWhile(pair => pair.Value.Outcome is Survived).LastOrDefault().Key;
        return [.. Enumerable.Range(0, settings.IncrementalPoints).Select(i => kz * i / settings.IncrementalPoints).Where(scale => scale > 0 && !results.ContainsKey(scale))];
    }

    private double[] Seek()
    {
        if (results.Count == 0)
        {
            return [Scale(0)];
        }

        // A failure bounds the search as a collapse does, and is told apart only in the result.
        double[] survived = [.. results.TakeWhile(pair => pair.Value.Outcome is Survived).Select(pair => pair.Key)];
        if (survived.Length == results.Count)
        {
            return survived[^1] < settings.Cap ? [Scale(RungAtOrAbove(survived[^1]) + Stride)] : [];
        }

        double fall = results.Keys.ElementAt(survived.Length);
        int rung = RungAtOrAbove(fall);
        if (survived.Length == 0)
        {
            return rung > LowestRung ? [Scale(rung - Stride)] : [];
        }

        double[] untried = [.. Enumerable.Range(rung - Stride, Stride).Select(Scale).Where(scale => !results.ContainsKey(scale))];
        bool narrow = fall <= survived[^1] * (1 + settings.Tolerance);
        return untried.Length > 0 || narrow ? untried : [Math.Sqrt(survived[^1] * fall)];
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
}
