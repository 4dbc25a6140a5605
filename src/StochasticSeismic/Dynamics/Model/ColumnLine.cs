namespace StochasticSeismic.Dynamics;

/// <summary>The joints that some <see cref="ColumnLink"/>s join, one above the other. Their vertical inertia is a tridiagonal matrix.</summary>
/// <param name="Joints">From the top down, without one that is held.</param>
/// <param name="Links">The one under each. The lowest joint has none, unless it stands on a held one.</param>
internal sealed record ColumnLine(int[] Joints, ColumnLink?[] Links)
{
    public static ColumnLine[] Of(IReadOnlyList<ColumnLink> links, DynamicJoint[] joints)
    {
        var under = links.ToDictionary(link => link.Head);
        var feet = links.Select(link => link.Foot).ToHashSet();
        ColumnLine From(int top)
        {
            List<int> line = [top];
            while (under.TryGetValue(line[^1], out var link) && joints[link.Foot].InverseMass.Z != 0)
            {
                line.Add(link.Foot);
            }

            return new([.. line], [.. line.Select(under.GetValueOrDefault)]);
        }

        return [.. links.Select(link => link.Head).Where(head => !feet.Contains(head)).Select(From)];
    }

    /// <summary>Gauss's elimination from the top down, of which each joint has a row.</summary>
    /// <param name="joints">With their masses.</param>
    /// <param name="inertia">Of the link under the joint with this place in the line.</param>
    /// <returns>Each row's pivot, and the share of it that passes to the next.</returns>
    public (double Pivot, double Passed)[] Factors(DynamicJoint[] joints, Func<int, double> inertia)
    {
        var rows = new (double Pivot, double Passed)[Joints.Length];
        double fromAbove = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            double link = inertia(i), pivot = joints[Joints[i]].Masses.Z + fromAbove + link;
            rows[i] = (pivot, link / pivot);
            fromAbove = link * (1 - link / pivot);
        }

        return rows;
    }

    /// <summary>With every link in place.</summary>
    public (double Pivot, double Passed)[] Factors(DynamicJoint[] joints) => Factors(joints, i => Links[i]?.Inertia ?? 0);
}
