namespace StochasticSeismic.Structures;

/// <summary>A load path from a level down to the next one that holds it, or to the ground. Its drift is its storey's.</summary>
/// <param name="Storey">From 0.</param>
/// <param name="Bottom">Its lower node, by its place in the frame.</param>
/// <param name="Top">Its upper node.</param>
/// <param name="Height">In m.</param>
/// <param name="Members">From the top down.</param>
/// <param name="IsOneTier">False if it passes a node that is braced or loaded, where a part of it could sway alone.</param>
internal sealed record Column(int Storey, int Bottom, int Top, double Height, Member[] Members, bool IsOneTier)
{
    /// <summary>The one that results name it by.</summary>
    public Member Member => Members[0];
}

/// <summary>
/// The storeys of any frame: the levels that carry its mass, and the load paths between them.
/// The collapse criteria, the response-spectrum method, design and the report all go by these.
/// </summary>
public sealed class StoreyLayout
{
    private readonly Skeleton skeleton;
    private readonly LoadPaths paths;

    /// <summary>Takes the levels that the frame states, or finds them.</summary>
    /// <exception cref="FrameException">The frame is invalid, or no column ends at a level that it states.</exception>
    public StoreyLayout(Frame frame)
    {
        frame.Validate();
        frame = SlabsAsFloors.WithWalls(frame);
        skeleton = new(frame, node => frame.Levels.Any(level => IsAt(level, node.Position.Z)));
        paths = new(skeleton);
        var found = new Floors(skeleton, paths).All;
        var floors = frame.Levels.Count > 0 ? [.. frame.Levels.Select(Stated)] : found;
        var order = frame.Members.Index().ToDictionary(member => member.Item.Id, member => member.Index);
        var storeyOfHead = floors.SelectMany((floor, storey) => floor.Heads.Select(head => (head, storey))).ToDictionary();
        Levels = [.. floors.Select(floor => Math.Round(floor.Elevation, 6))];
        Columns = [.. storeyOfHead.Keys.SelectMany(head => ColumnsFrom(head, storeyOfHead)).OrderBy(column => order[column.Member.Id])];
        Base = skeleton.Nodes.Where(skeleton.IsBase).DefaultIfEmpty(skeleton.Nodes.MinBy(skeleton.Z)).Min(skeleton.Z);
        HeaviestLevel = found.Select(floor => floor.Mass).DefaultIfEmpty().Max();
    }

    /// <summary>The height of the floor that tops each storey, in m, from the lowest. A beam or a flat arch has none.</summary>
    public IReadOnlyList<double> Levels { get; }

    /// <summary>The height of the lowest support, in m.</summary>
    internal double Base { get; }

    /// <summary>In the order of the frame's members.</summary>
    internal Column[] Columns { get; }

    /// <summary>The mass of the heaviest level, in kg; 0 if there is none.</summary>
    internal double HeaviestLevel { get; }

    /// <inheritdoc cref="Skeleton.Appendages"/>
    internal IReadOnlySet<int> Appendages => skeleton.Appendages;

    /// <summary>The median height of the columns, or without any the median length of the members, in m. Cutting a member does not change it.</summary>
    internal double TypicalHeight
    {
        get
        {
            double[] sizes = [.. (Columns.Length > 0 ? Columns.Select(column => column.Height) : skeleton.WholeLines.Select(line => line.Span.Length)).Order()];
            return sizes[sizes.Length / 2];
        }
    }

    /// <summary>The frame's nodes, without those that belong to light appendages alone.</summary>
    internal IReadOnlyList<Node> MainNodes
    {
        get
        {
            var main = skeleton.Frame.Members.Where(member => !Appendages.Contains(member.Id)).SelectMany<Member, int>(member => [member.Start, member.End]).ToHashSet();
            return [.. skeleton.Frame.Nodes.Where(node => main.Count == 0 || main.Contains(node.Id))];
        }
    }

    /// <summary>The one in the middle of the roof, which is never the tip of an aerial.</summary>
    internal Node RoofNode => MainNodes[Roof.Middle(MainNodes)];

    private bool AreStated => skeleton.Frame.Levels.Count > 0;

    private static bool IsAt(double level, double z) => Math.Abs(z - level) <= Skeleton.SameHeight;

    /// <summary>At a stated level, the steep lines are columns, whatever they stand on. If there are none, the sloping ones are.</summary>
    private Floor Stated(double level)
    {
        Line[] under = [.. paths.Rising.Where(line => IsAt(level, skeleton.Z(line.Top)) && !IsAt(level, skeleton.Z(line.Foot)))];
        if (under.Length == 0)
        {
            string heights = string.Join(", ", paths.Rising.Select(line => Math.Round(skeleton.Z(line.Top), 3)).Distinct().OrderBy(z => Math.Abs(z - level)).Take(3).Select(z => Invariant($"{z}")));
            throw new FrameException(Invariant($"no column has a node at the level {level} m") + (heights.Length > 0 ? $"; the nearest are at {heights} m" : ""), skeleton.Frame.Levels);
        }

        return new(level, [.. under.Where(line => line.IsSteep || !under.Any(other => other.IsSteep)).Select(line => line.Top).Distinct()], 0);
    }

    private Line[] LinesUnder(int node)
    {
        Line[] columns = [.. paths.ColumnsUnder(node)];
        if (columns.Length > 0 || !AreStated)
        {
            return columns;
        }

        Line[] rising = [.. skeleton.LinesAt(node).Where(line => line.Top == node && paths.Rising.Contains(line))];
        return rising.Any(line => line.IsSteep) ? Array.FindAll(rising, line => line.IsSteep) : rising;
    }

    /// <summary>Follows each line under a head down to another level's head, or to its end. One that comes to its own level is a step in that floor.</summary>
    private IEnumerable<Column> ColumnsFrom(int head, Dictionary<int, int> storeyOfHead)
    {
        foreach (var first in LinesUnder(head))
        {
            List<Line> lines = [first];
            while (!storeyOfHead.ContainsKey(lines[^1].Foot) && !skeleton.IsBase(lines[^1].Foot) && LinesUnder(lines[^1].Foot).MaxBy(line => line.Slope) is { } next)
            {
                lines.Add(next);
            }

            int foot = lines[^1].Foot;
            if (storeyOfHead.GetValueOrDefault(foot, -1) != storeyOfHead[head])
            {
                yield return new(storeyOfHead[head], foot, head, skeleton.Z(head) - skeleton.Z(foot), [.. lines.SelectMany(line => line.MembersFrom(line.Top))], lines.Count == 1);
            }
        }
    }
}
