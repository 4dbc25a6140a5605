using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Tests;

internal static class Bundles
{
    /// <summary>Runs trials in lanes as they fall free, and then any that were started before. Each trial's tag is its place in the results.</summary>
    public static TrialResult[] Run(this IBundle bundle, IReadOnlyList<Trial> trials, List<int>? order = null)
    {
        var results = new SortedDictionary<int, TrialResult>();
        for (int next = 0; next < trials.Count || !bundle.IsIdle;)
        {
            for (; next < trials.Count && !bundle.IsFull; next++)
            {
                bundle.Start(trials[next] with { Tag = next });
            }

            bundle.Advance();
            bundle.Review((trial, result) =>
            {
                results[trial.Tag] = result;
                order?.Add(trial.Tag);
            });
        }

        return [.. results.Values];
    }

    public static string Bits(this TrialResult result) => Invariant($"{result.Outcome} {result.PeakStoreyDrift:R} {result.EnergyError:R} {string.Join(' ', result.Deletions)}{string.Concat(result.Breaks)}");
}
