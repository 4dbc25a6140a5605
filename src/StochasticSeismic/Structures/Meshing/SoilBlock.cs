using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A box of level layers of soil under a frame. Its bottom is fixed, and its sides slide in their planes. The mesh passes through every node on its top, and grows coarser away from those.</summary>
/// <param name="Size">Along X and Y, in m.</param>
/// <param name="Layers">From the top down, each with its thickness in m.</param>
internal sealed record SoilBlock((double X, double Y) Size, IReadOnlyList<(double Thickness, Material Material)> Layers)
{
    private const double Tolerance = 1e-3;

    /// <summary>Of each element over the one before it.</summary>
    private const double Growth = 1.5;

    /// <summary>The middle of its top. By default that of the frame's lowest nodes.</summary>
    public Vector3D? Top { get; init; }

    /// <summary>The side of the elements next to the frame, in m. By default a quarter of the least footing, or else the usual gap between the nodes on its top.</summary>
    public double? MeshSize { get; init; }

    /// <summary>By node id, the sides along X and Y of the rigid footings on its top.</summary>
    public IReadOnlyDictionary<int, (double X, double Y)> Footings { get; init; } = new Dictionary<int, (double, double)>();

    /// <summary>The frame with the block's nodes, solids and rigid links after its own.</summary>
    /// <exception cref="FrameException">The frame does not stand on it, or the mesh would be too large.</exception>
    public Frame Under(Frame frame)
    {
        var (top, standing) = Standing(frame);
        (double X, double Y) Pad(Node node) => Footings.GetValueOrDefault(node.Id);
        double[][] guides = [.. Enumerable.Range(0, 2).Select(axis => Distinct(standing.SelectMany(node => ((double[])[-0.5, 0, 0.5]).Select(side => node.Position[axis] + side * (axis == 0 ? Pad(node).X : Pad(node).Y)))))];
        double[] gaps = [.. guides.SelectMany(lines => lines.Skip(1).Zip(lines, (next, last) => next - last)).Order()];
        double size = MeshSize ?? (Footings.Count > 0 ? Footings.Values.Min(pad => Math.Min(pad.X, pad.Y)) / 4 : gaps.Length > 0 ? gaps[gaps.Length / 2] : Math.Min(Size.X, Size.Y) / 20);
        var onTop = standing.ToDictionary(node => node.Id, node => node.Position);
        (Vector3D From, Vector3D To)[] bearing = [.. frame.Shells.SelectMany(shell => shell.Edges).Where(edge => onTop.ContainsKey(edge.From) && onTop.ContainsKey(edge.To)).Select(edge => (onTop[edge.From], onTop[edge.To]))];
        Func<double, bool> IsUnderShell(int axis) => at => Array.Exists(bearing, edge => (edge.From[axis] - at) * (edge.To[axis] - at) < 0);
        double[] xs = Across(guides[0], IsUnderShell(0), top.X, Size.X, size), ys = Across(guides[1], IsUnderShell(1), top.Y, Size.Y, size);
        var (depths, materials) = Down(size);
        ContinuumRules.CheckCount(frame.Shells.Count, frame.Solids.Count + (xs.Length - 1.0) * (ys.Length - 1) * materials.Count, this);

        int Nearest(double[] lines, double at) => Enumerable.Range(0, lines.Length).MinBy(i => Math.Abs(lines[i] - at));
        var ids = new int?[xs.Length, ys.Length, depths.Count];
        standing.ForEach(node => ids[Nearest(xs, node.Position.X), Nearest(ys, node.Position.Y), 0] = node.Id);
        List<Node> nodes = [];
        int firstNode = frame.Nodes.Max(node => node.Id) + 1, firstSolid = frame.Solids.Select(solid => solid.Id).DefaultIfEmpty().Max() + 1;
        int At(int i, int j, int k)
        {
            if (ids[i, j, k] is null)
            {
                var sides = (i == 0 || i == xs.Length - 1 ? Freedoms.X : Freedoms.None) | (j == 0 || j == ys.Length - 1 ? Freedoms.Y : Freedoms.None);
                nodes.Add(new((ids[i, j, k] = firstNode + nodes.Count).Value, new(xs[i], ys[j], top.Z - depths[k])) { Fixed = k == depths.Count - 1 ? Freedoms.Translations : sides });
            }

            return ids[i, j, k]!.Value;
        }

        SolidElement[] solids =
        [
            .. (from k in Enumerable.Range(0, materials.Count)
                from j in Enumerable.Range(0, ys.Length - 1)
                from i in Enumerable.Range(0, xs.Length - 1)
                select (Corners: ((int[])[k + 1, k]).SelectMany<int, int>(level => [At(i, j, level), At(i + 1, j, level), At(i + 1, j + 1, level), At(i, j + 1, level)]).ToArray(), Material: materials[k]))
                .Select((cell, n) => new SolidElement(firstSolid + n, cell.Corners, cell.Material) { IsWeightless = true, PartOf = "the soil" }),
        ];
        IEnumerable<int> Within(double[] lines, double middle, double side) => Enumerable.Range(0, lines.Length).Where(i => Math.Abs(lines[i] - middle) <= side / 2 + Tolerance);
        var links =
            from node in standing
            where Footings.ContainsKey(node.Id)
            select new RigidLink(node.Id, [.. Within(xs, node.Position.X, Pad(node).X).SelectMany(_ => Within(ys, node.Position.Y, Pad(node).Y), (i, j) => At(i, j, 0)).Where(id => id != node.Id)]);
        return frame with { Nodes = [.. frame.Nodes, .. nodes], Solids = [.. frame.Solids, .. solids], RigidLinks = [.. frame.RigidLinks, .. links] };
    }

    private static double[] Distinct(IEnumerable<double> coordinates)
    {
        List<double> lines = [];
        foreach (double next in coordinates.Order().Where(next => lines.Count == 0 || next > lines[^1] + Tolerance))
        {
            lines.Add(next);
        }

        return [.. lines];
    }

    /// <summary>The ends of steps that grow from about a first size, and add up to a length.</summary>
    private static double[] Graded(double length, double first)
    {
        int count = (int)Math.Max(1, Math.Ceiling(Math.Log(1 + length / first * (Growth - 1)) / Math.Log(Growth) - 1e-6));
        return [.. Enumerable.Range(1, count).Select(i => length * (Math.Pow(Growth, i) - 1) / (Math.Pow(Growth, count) - 1))];
    }

    /// <summary>The lines across one side of the block. A wide gap between two guides is graded from both its ends, except under a shell, which would then bear on points.</summary>
    private double[] Across(double[] guides, Func<double, bool> isUnderShell, double middle, double side, double size)
    {
        double before = guides[0] - (middle - side / 2), after = middle + side / 2 - guides[^1];
        if (Math.Min(before, after) <= Tolerance)
        {
            throw new FrameException("the soil must reach beyond all that stands on it; make its size larger", this);
        }

        var between = guides.Zip(guides.Skip(1)).Where(gap => gap.Second - gap.First > size + Tolerance && !isUnderShell((gap.First + gap.Second) / 2))
            .SelectMany(gap => Graded((gap.Second - gap.First) / 2, size).SelectMany<double, double>(step => [gap.First + step, gap.Second - step]));
        return Distinct([.. Graded(before, size).Select(step => guides[0] - step), .. guides, .. between, .. Graded(after, size).Select(step => guides[^1] + step)]);
    }

    /// <summary>The depth of each level of nodes, and the material under each but the last.</summary>
    private (List<double> Depths, List<Material> Materials) Down(double size)
    {
        List<double> depths = [0];
        List<Material> materials = [];
        foreach (var (thickness, material) in Layers)
        {
            double start = depths[^1];
            double[] steps = Graded(thickness, size + (Growth - 1) * start);
            depths.AddRange(steps.Select(step => start + step));
            materials.AddRange(steps.Select(_ => material));
        }

        return (depths, materials);
    }

    /// <summary>The middle of its top, and the nodes there.</summary>
    private (Vector3D Top, List<Node> Nodes) Standing(Frame frame)
    {
        double level = Top?.Z ?? frame.Nodes.Select(node => node.Position.Z).DefaultIfEmpty().Min();
        List<Node> standing = [.. frame.Nodes.Where(node => Math.Abs(node.Position.Z - level) <= Tolerance)];
        if (standing.Count == 0)
        {
            throw new FrameException(Invariant($"the soil touches nothing: no node lies on its top, at z = {level} m"), this);
        }

        var top = Top ?? Vector3D.Of(axis => axis == 2 ? level : (standing.Min(node => node.Position[axis]) + standing.Max(node => node.Position[axis])) / 2);
        var onShells = frame.Shells.SelectMany(shell => shell.Nodes).ToHashSet();
        var onMembers = frame.Members.SelectMany<Member, int>(member => [member.Start, member.End]).ToHashSet();
        string? Fault(Node node) =>
            node.Position.Z < level - Tolerance ? "lies below the top of the soil; piles and basements are not meshed into it"
            : node.Position.Z > level + Tolerance ? Footings.ContainsKey(node.Id) ? "has a footing, but lies above the soil" : null
            : node.Supported.HasFlag(Freedoms.Z) ? "stands on the soil, but has a support of its own; take that away, or give a building base = \"free\""
            : onMembers.Contains(node.Id) && !onShells.Contains(node.Id) && !Footings.ContainsKey(node.Id) ? "would bear on the soil at one point; give it a footing, or put a slab under it"
            : null;
        return frame.Nodes.FirstOrDefault(node => Fault(node) is not null) is { } wrong ? throw new FrameException(Invariant($"node {wrong.Id} {Fault(wrong)}"), wrong) : (top, standing);
    }
}
