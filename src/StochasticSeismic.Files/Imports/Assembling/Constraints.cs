using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Turns the source's inactive freedoms, diaphragms and rigid bodies into a plane, rigid floors and links.</summary>
internal sealed class Constraints
{
    /// <summary>How many times as stiff as the stiffest real member a stand-in for a rigid body is.</summary>
    private const double Rigid = 100;

    private readonly Draft draft;

    public Constraints(Draft draft)
    {
        this.draft = draft;
        Plane = ((FramePlane[])[FramePlane.XZ, FramePlane.YZ, FramePlane.XY]).FirstOrDefault(plane => draft.Inactive.HasFlag(HeldBy(plane)) && LiesIn(HeldBy(plane)));
        Held = HeldBy(Plane);
        draft.Nodes.ForEach(node => node.Fixed |= draft.Inactive & ~Held);
        if ((draft.Inactive & ~Held) != Freedoms.None)
        {
            draft.Assumed.Add("the freedoms that the source does not use are fixed at every node, but not between nodes");
        }

        FindFloors();
    }

    public FramePlane Plane { get; }

    /// <summary>By the plane.</summary>
    public Freedoms Held { get; }

    public List<(string Name, DraftNode[] Nodes)> Floors { get; } = [];

    public List<(string Name, DraftNode Leader, DraftNode[] Followers)> Links { get; } = [];

    /// <summary>A link where the followers have nothing of their own, and otherwise very stiff members.</summary>
    /// <param name="stiffest">The greatest EA and EI of a member.</param>
    public void AddBodies((double Axial, double Bending) stiffest)
    {
        var busy = draft.Members.SelectMany<DraftMember, DraftNode>(member => [member.Start, member.End]).Concat(draft.Nodes.Where(node => node.IsSupported)).Concat(Floors.SelectMany(floor => floor.Nodes)).ToHashSet();
        (string Name, DraftNode[] Nodes)[] bodies = [.. draft.Bodies.Select(body => (body.Name, Nodes: Kept(body.Nodes).ToArray())).Where(body => body.Nodes.Length > 1)];
        busy.UnionWith(bodies.SelectMany(body => body.Nodes).CountBy(node => node).Where(count => count.Value > 1).Select(count => count.Key));
        var material = new DraftMaterial("rigid body", draft.Place) { Modulus = Rigid * 200e9 };
        double inertia = Math.Max(stiffest.Bending / 200e9, 1e-4);
        var section = new DraftSection(material.Name, material, draft.Place) { Stated = new(Math.Max(stiffest.Axial / 200e9, 1e-2), inertia, inertia, 2 * inertia), IsLink = true };
        foreach (var (name, nodes) in bodies)
        {
            var leader = Array.Find(nodes, busy.Contains) ?? nodes[0];
            DraftNode[] others = [.. nodes.Where(node => node != leader)];
            if (!others.Any(busy.Contains))
            {
                Links.Add((name, leader, others));
                continue;
            }

            draft.Assumed.Add("rigid bodies that join members are very stiff members without mass, which shorten the step of a history", name);
            foreach (var link in others.Select(node => draft.Add(new DraftMember(name, leader, node, section, node.Place))))
            {
                link.Web = link.Upward(Vector3D.UnitX);
            }
        }
    }

    private static Freedoms HeldBy(FramePlane plane) => new Frame { Nodes = [], Members = [], Plane = plane }.HeldByPlane;

    private static IEnumerable<DraftNode> Kept(IEnumerable<DraftNode> nodes) => nodes.Select(node => node.Survivor).Where(node => node.IsKept).Distinct();

    /// <summary>If it does but for rounding, it is made to exactly.</summary>
    private bool LiesIn(Freedoms held)
    {
        int axis = Enumerable.Range(0, 3).First(i => held.Has(i));
        double first = draft.Nodes[0].At[axis];
        bool lies = draft.Nodes.TrueForAll(node => Math.Abs(node.At[axis] - first) < 1e-5);
        draft.Nodes.ForEach(node => node.At = lies ? Vector3D.Of(i => i == axis ? first : node.At[i]) : node.At);
        return lies;
    }

    private void FindFloors()
    {
        var index = new NodeIndex(draft.Nodes);
        List<(string Name, DraftNode[] Nodes)> groups = [];
        foreach (var plate in draft.Plates.Where(plate => plate.Diaphragm is not null))
        {
            index.On(plate).Where(node => !node.IsUntied).ToList().ForEach(node => draft.Tie(plate.Diaphragm!, node));
        }

        foreach (var (name, nodes) in draft.Diaphragms)
        {
            var levels = Levels(Kept(nodes));
            groups.AddRange(levels.Select(level => (name, level.ToArray())));
            if (levels.Count(level => level.Count > 1) > 1)
            {
                draft.Assumed.Add("a diaphragm with nodes on several levels becomes a rigid floor on each, and these are not tied to each other", name);
            }
        }

        var tied = groups.SelectMany(group => group.Nodes).ToHashSet();
        foreach (var panel in draft.Plates.Where(plate => plate is { Kind: PlateKind.Panel, Material: not null }))
        {
            DraftNode[] nodes = [.. index.On(panel)];
            if (!panel.IsLevel || Levels(nodes).Count > 1)
            {
                draft.LeftOut.Add("the stiffness of sloping decks and membranes in their plane", panel.Name);
            }
            else if (!nodes.All(tied.Contains))
            {
                draft.Assumed.Add("level decks and membranes are rigid in their plane", panel.Name);
                groups.Add((panel.Name, nodes));
            }
        }

        // Floors that share a node are one floor.
        var (numbers, same) = (draft.Nodes.Index().ToDictionary(node => node.Item, node => node.Index), new DisjointSets());
        groups.ForEach(group => same.Join([.. group.Nodes.Select(node => numbers[node])]));
        foreach (var floor in groups.Where(group => group.Nodes.Length > 0).GroupBy(group => same.Find(numbers[group.Nodes[0]])))
        {
            AddFloor(floor.First().Name, [.. floor.SelectMany(group => group.Nodes).Distinct()]);
        }
    }

    private static List<List<DraftNode>> Levels(IEnumerable<DraftNode> nodes)
    {
        List<List<DraftNode>> levels = [];
        foreach (var node in nodes.OrderBy(node => node.At.Z))
        {
            if (levels.Count == 0 || node.At.Z - levels[^1][0].At.Z > Joining.Touching)
            {
                levels.Add([]);
            }

            levels[^1].Add(node);
        }

        return levels;
    }

    private void AddFloor(string name, List<DraftNode> nodes)
    {
        var tied = RigidFloor.Tied & ~Held;
        nodes.ForEach(node => node.At = node.At with { Z = nodes[0].At.Z });
        if (nodes.Exists(node => node.Fixed.HasFlag(tied)))
        {
            nodes.ForEach(node => node.Fixed |= tied);
            return;
        }

        foreach (var node in nodes.Where(node => (node.Fixed & tied) != Freedoms.None))
        {
            draft.LeftOut.Add("the tie to a rigid floor of nodes that have a support in its plane", node.Name);
        }

        if (nodes.FindAll(node => (node.Fixed & tied) == Freedoms.None) is { Count: > 1 } free)
        {
            Floors.Add((name, [.. free]));
        }
    }
}
