using StochasticSeismic.Numerics;

namespace StochasticSeismic.Campaigns;

/// <summary>One of several parts of a job. Items are dealt out in turn, so that more of them leave the earlier ones where they were.</summary>
/// <param name="Number">From 1 to the count.</param>
/// <param name="Count">How many parts there are.</param>
public sealed record Shard(int Number, int Count)
{
    /// <summary>The most parts that a job is divided into.</summary>
    public const int MostCount = 10_000;

    /// <summary>From 1 to the count.</summary>
    public int Number { get; } = (int)Guard.Within(Number, 1, Count);

    /// <summary>How many parts there are.</summary>
    public int Count { get; } = Count;

    /// <summary>Whether the item with an index from 0 falls to it.</summary>
    public bool Holds(int index) => index % Count == Number - 1;

    /// <summary>As in 3/10.</summary>
    public override string ToString() => Invariant($"{Number}/{Count}");

    /// <summary>Each set starts one shard further on, so that small sets do not all fall to the first.</summary>
    internal bool Holds(int set, int index) => Holds(set + index);

    /// <summary>How many of a set's realisations fall to it.</summary>
    internal int ShareOf(int set, int realisations) => Among(set + realisations) - Among(set);

    private int Among(int items) => (items + Count - Number) / Count;
}
