using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>
/// A frame with shells and solids, as the rules that know only members must see it: for its storeys, and for what holds its columns. It is never analysed.
/// Level shells that hang together are a rigid floor with their mass, and a member that stands on a raft or on solids is fixed there.
/// </summary>
internal sealed class SlabsAsFloors
{
    /// <summary>A post stands for a wall. Only its ends count.</summary>
    private static readonly Section Post = new("wall", new SolidRectangle(1, 1), new() { ElasticModulus = 1, Density = 0 });

    private static readonly ConditionalWeakTable<Frame, SlabsAsFloors> Known = [];

    private readonly Frame frame;
    private readonly Dictionary<int, Node> nodes;

    /// <summary>For each node of a wall, the one at the foot of the steep edge under it, and that edge's shell.</summary>
    private readonly Dictionary<int, (int Foot, int Shell)> down = [];

    private readonly HashSet<int> onSlabs = [], grounded, onRibs;
    private readonly List<Member> posts = [];
    private readonly Frame plain;

    private SlabsAsFloors(Frame frame)
    {
        (this.frame, nodes) = (frame, frame.Nodes.ToDictionary(node => node.Id));
        onRibs = [.. frame.Ribs.SelectMany(rib => rib.Nodes)];
        grounded = [.. frame.Solids.SelectMany(solid => solid.Nodes), .. frame.Shells.Where(shell => shell.HasBed).SelectMany(shell => shell.Nodes)];
        grounded.UnionWith([.. frame.RigidLinks.Where(link => link.Followers.Any(grounded.Contains)).Select(link => link.Node)]);
        var heads = frame.Members.Where(member => IsSteep(member.Start, member.End)).Select(member => Z(member.Start) > Z(member.End) ? member.Start : member.End).ToHashSet();
        var masses = new Dictionary<int, double>();
        List<RigidFloor> floors = [];
        foreach (var (slab, mass) in Slabs())
        {
            int[] anchors = slab.Any(heads.Contains) ? [.. slab.Where(heads.Contains)] : AddPostsUnder(slab);
            if (anchors.Length == 0 && slab.Any(IsHeldUp))
            {
                grounded.UnionWith(slab);
                continue;
            }

            anchors = anchors.Length > 0 ? anchors : slab;
            Array.ForEach(anchors, node => masses[node] = mass / anchors.Length);
            floors.Add(new(slab));
        }

        grounded.ExceptWith(heads.Concat(posts.Select(post => post.End)));
        plain = frame with
        {
            Nodes = [.. frame.Nodes.Select(node => grounded.Contains(node.Id) ? node with { Fixed = Freedoms.All } : masses.TryGetValue(node.Id, out double mass) ? node with { Mass = node.Mass + mass } : node)],
            RigidFloors = floors,
            Shells = [],
            Solids = [],
        };
    }

    /// <summary>With the same nodes and members.</summary>
    public static Frame Of(Frame frame) => frame.HasElements ? Known.GetValue(frame, _ => new(frame)).plain : frame;

    /// <summary>Likewise, and with a few upright members in place of the walls under each floor that has no column. Such a post's id is that of a shell of its wall, less than zero: -1 - id.</summary>
    public static Frame WithWalls(Frame frame) => frame.HasElements ? Of(frame) with { Members = [.. frame.Members, .. Known.GetValue(frame, _ => new(frame)).posts] } : frame;

    private double Z(int node) => nodes[node].Position.Z;

    private bool IsSteep(int a, int b) => nodes[a].Position - nodes[b].Position is var span && Math.Abs(span.Z) >= 2 * double.Hypot(span.X, span.Y);

    private bool IsHeldUp(int node) => grounded.Contains(node) || (nodes[node].Supported != Freedoms.None && (nodes[node].Supported | frame.HeldByPlane).HasFlag(Freedoms.Z));

    /// <summary>The nodes of each slab or rigid floor, with the ends of its beams, and the mass of its shells. It notes the walls' edges on the way.</summary>
    private List<(int[] Nodes, double Mass)> Slabs()
    {
        List<(IReadOnlyList<int> Nodes, double Mass)> pieces = [.. frame.RigidFloors.Select(floor => (floor.Nodes, 0.0))];
        foreach (var shell in frame.Shells)
        {
            Vector3D area = ShellElement.AreaOf([.. shell.Nodes.Select(node => nodes[node].Position)]);
            if (ShellElement.IsLevel(area))
            {
                pieces.Add((shell.Nodes, area.Length * shell.WholeMass));
                continue;
            }

            foreach (var (a, b) in shell.Edges.Where(edge => IsSteep(edge.From, edge.To)))
            {
                down.TryAdd(Z(a) > Z(b) ? a : b, (Z(a) > Z(b) ? b : a, shell.Id));
            }
        }

        onSlabs.UnionWith(pieces.SelectMany(piece => piece.Nodes));
        var members = frame.Members.ToDictionary(member => member.Id);
        pieces.AddRange(
            from rib in frame.Ribs
            let beam = members[rib.Member]
            where !IsSteep(beam.Start, beam.End) && rib.Nodes.Count > 0 && rib.Nodes.All(onSlabs.Contains)
            select ((IReadOnlyList<int>)[beam.Start, beam.End, .. rib.Nodes], 0.0));
        var joined = new DisjointSets();
        pieces.ForEach(piece => joined.Join(piece.Nodes));
        return [.. pieces.GroupBy(piece => joined.Find(piece.Nodes[0]), (_, slab) => (slab.SelectMany(piece => piece.Nodes).Distinct().ToArray(), slab.Sum(piece => piece.Mass)))];
    }

    /// <summary>Adds a post at each of the four outermost places where a wall runs from the slab down to another or to the ground, and gives their heads.</summary>
    private int[] AddPostsUnder(int[] slab)
    {
        int FootOf(int node) => down[node].Foot is var next && (onSlabs.Contains(next) || grounded.Contains(next) || !down.ContainsKey(next)) ? next : FootOf(next);
        int[] carried = [.. slab.Where(node => down.ContainsKey(node) && FootOf(node) is var foot && !onRibs.Contains(node) && !onRibs.Contains(foot) && (onSlabs.Contains(foot) || IsHeldUp(foot)))];
        Vector3D[] ways = carried.Length == 0 ? [] : [new(1, 0.9, 0), new(-0.9, 1, 0), new(-1, -0.9, 0), new(0.9, -1, 0)];
        int[] heads = [.. ways.Select(way => carried.MaxBy(node => nodes[node].Position.Dot(way))).Distinct()];
        foreach (int head in heads)
        {
            int id = -1 - down[head].Shell;
            posts.AddRange(posts.Exists(post => post.Id == id) ? [] : [new(id, FootOf(head), head, Post)]);
        }

        return heads;
    }
}
