namespace StochasticSeismic.Numerics;

/// <summary>Whole numbers that are joined into groups. Each is alone until it is joined.</summary>
internal sealed class DisjointSets
{
    private readonly Dictionary<int, int> parents = [];

    /// <summary>The number that stands for an item's group.</summary>
    public int Find(int item)
    {
        while (parents.TryGetValue(item, out int parent))
        {
            item = parents.TryGetValue(parent, out int next) ? parents[item] = next : parent;
        }

        return item;
    }

    public void Join(IReadOnlyList<int> items)
    {
        for (int i = 1; i < items.Count; i++)
        {
            if ((Find(items[0]), Find(items[i])) is var (one, other) && one != other)
            {
                parents[Math.Max(one, other)] = Math.Min(one, other);
            }
        }
    }
}
