namespace StochasticSeismic.Structures;

/// <summary>
/// A frame without what does not matter to its storeys. Members that were cut in pieces are one <see cref="Line"/> again,
/// and whatever only hangs on the rest, such as a hanger, a corbel or an aerial, is a mass at the node that it hangs on.
/// </summary>
internal sealed class Skeleton
{
    /// <summary>Nodes whose heights differ by less, in m, are level with each other.</summary>
    public const double SameHeight = 0.05;

    /// <summary>A part with less than this share of the whole mass is light.</summary>
    private const double LightShare = 0.01;

    /// <summary>Members in line whose areas differ by more than this factor are two things, such as a mast and its aerial.</summary>
    private const double UnlikeAreas = 4;

    private readonly List<Line>[] linesAt;
    private readonly Masses[] masses;
    private readonly HashSet<int> kept, onRigidFloors, appendages = [];
    private readonly double light;

    /// <param name="frame">A valid frame.</param>
    /// <param name="isKept">Whether a node must not vanish into a line.</param>
    public Skeleton(Frame frame, Func<Node, bool> isKept)
    {
        Frame = frame;
        var index = frame.Nodes.Index().ToDictionary(node => node.Item.Id, node => node.Index);
        var loads = frame.LineLoads.ToLookup(load => load.Member);
        var points = frame.PointLoads.ToLookup(load => load.Member, load => load.Mass);
        RigidFloors = [.. frame.RigidFloors.Select(floor => floor.Nodes.Select(id => index[id]).ToArray())];
        onRigidFloors = [.. RigidFloors.SelectMany(floor => floor)];
        kept = [.. Nodes.Where(node => isKept(frame.Nodes[node]))];
        linesAt = [.. frame.Nodes.Select(_ => new List<Line>())];
        masses = [.. frame.Nodes.Select(node => new Masses(0, node.Fixed.HasFlag(Freedoms.Translations) ? 0 : node.GreatestMass))];
        foreach (var member in frame.Members)
        {
            double length = (frame.Nodes[index[member.End]].Position - frame.Nodes[index[member.Start]].Position).Length;
            double own = member.EndSection is null ? length * member.Section.Material.Density * member.Section.Shape.Area : length * member.OwnMass.Sum(load => load.MeanMass);
            Add(new(frame, index[member.Start], index[member.End], [member], new(own, length * loads[member.Id].Sum(load => load.MeanMass) + points[member.Id].Sum())));
        }

        Whole = masses.Concat(Lines.Select(line => line.Load)).Aggregate((sum, part) => sum + part);
        light = LightShare * Whole.Total;
        double heaviest = masses.Max(mass => mass.Total);
        foreach (int node in Nodes)
        {
            JoinPiecesAt(node, Math.Min(light, heaviest / 4));
        }

        WholeLines = [.. Lines];

        // Side branches go first, or the last piece of a mast could be taken for an appendage of the rest.
        Prune(sparesContinuations: true);
        Prune(sparesContinuations: false);
    }

    public Frame Frame { get; }

    /// <summary>The nodes of each.</summary>
    public IReadOnlyList<int[]> RigidFloors { get; }

    /// <summary>All the mass that can move.</summary>
    public Masses Whole { get; }

    /// <summary>The lines before any was taken away.</summary>
    public IReadOnlyList<Line> WholeLines { get; }

    public IEnumerable<Line> Lines => Nodes.SelectMany(node => linesAt[node].Where(line => line.Foot == node));

    public IEnumerable<int> Nodes => Enumerable.Range(0, Frame.Nodes.Count);

    /// <summary>The ids of the members of light parts that only hang on the rest.</summary>
    public IReadOnlySet<int> Appendages => appendages;

    public IReadOnlyList<Line> LinesAt(int node) => linesAt[node];

    public double Z(int node) => Frame.Nodes[node].Position.Z;

    public bool IsOnRigidFloor(int node) => onRigidFloors.Contains(node);

    /// <summary>With half of each line that ends there.</summary>
    public Masses MassAt(int node) => linesAt[node].Aggregate(masses[node], (sum, line) => sum + line.Load.Half);

    /// <summary>Whether the ground holds it up. The floors of a shear building are held in Z too, but they stand on columns and can sway.</summary>
    public bool IsBase(int node)
    {
        var supported = Frame.Nodes[node].Supported;
        var held = supported | Frame.HeldByPlane;
        return supported != Freedoms.None && held.HasFlag(Freedoms.Z)
            && (held.HasFlag(Freedoms.Translations) || !linesAt[node].Exists(line => line.Top == node && line.IsSteep));
    }

    private bool IsFree(int node) => Frame.Nodes[node].Supported == Freedoms.None && !IsOnRigidFloor(node);

    private void Add(Line line)
    {
        linesAt[line.Foot].Add(line);
        linesAt[line.Top].Add(line);
    }

    private void Remove(Line line)
    {
        linesAt[line.Foot].Remove(line);
        linesAt[line.Top].Remove(line);
    }

    /// <summary>Makes one line of two that go straight on through a node where nothing else meets, and which has no more than some mass.</summary>
    private void JoinPiecesAt(int node, double mostMass)
    {
        if (linesAt[node] is not [var one, var other] || !one.GoesOnAs(other, node) || kept.Contains(node) || IsOnRigidFloor(node) || IsBase(node))
        {
            return;
        }

        double areas = one.MembersFrom(node).First().Section.Shape.Area / other.MembersFrom(node).First().Section.Shape.Area;
        if (masses[node].Total <= mostMass && Math.Max(areas, 1 / areas) <= UnlikeAreas)
        {
            Remove(one);
            Remove(other);
            Add(new(Frame, one.Other(node), other.Other(node), [.. one.MembersFrom(one.Other(node)), .. other.MembersFrom(node)], one.Load + other.Load + masses[node]));
            masses[node] = default;
        }
    }

    /// <summary>Takes away every dead end, but for a column that carries something.</summary>
    private void Prune(bool sparesContinuations)
    {
        var waiting = new Queue<int>(Nodes);
        while (waiting.TryDequeue(out int tip))
        {
            if (linesAt[tip] is not [var line] || !IsFree(tip))
            {
                continue;
            }

            int root = line.Other(tip);
            var load = masses[tip] + line.Load;
            bool isLight = load.Total < light;
            bool stands = line.Top == tip && (line.IsSteep || (!line.IsFlat && IsBase(root)));
            if (stands && (!isLight || kept.Contains(tip) || (sparesContinuations && linesAt[root].Exists(below => below.GoesOnAs(line, root)))))
            {
                continue;
            }

            Remove(line);
            (masses[root], masses[tip]) = (masses[root] + load, default);
            appendages.UnionWith(isLight ? line.Members.Select(member => member.Id) : []);
            JoinPiecesAt(root, light);
            waiting.Enqueue(root);
        }
    }
}
