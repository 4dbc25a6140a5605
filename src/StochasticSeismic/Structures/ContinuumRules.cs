using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>What must hold of a frame's shells and solids, and of what joins them to its members.</summary>
internal sealed class ContinuumRules
{
    /// <summary>About 480,000 freedoms of shells, or 190,000 of solids. A mixed model may have shares of these that add up to 1.</summary>
    public const int MostShells = 80_000, MostSolids = 60_000;

    /// <summary>Frames that have passed. A large mesh is validated by every step of an analysis, and is immutable.</summary>
    private static readonly ConditionalWeakTable<Frame, object> Passed = [];

    private readonly Frame frame;
    private readonly Dictionary<int, Node> nodes;

    private ContinuumRules(Frame frame, Dictionary<int, Node> nodes) => (this.frame, this.nodes) = (frame, nodes);

    public static bool HasPassed(Frame frame) => frame.HasElements && Passed.TryGetValue(frame, out _);

    /// <param name="frame">Its nodes, members and floors must be valid.</param>
    /// <param name="nodes">By id.</param>
    public static void Check(Frame frame, Dictionary<int, Node> nodes)
    {
        var rules = new ContinuumRules(frame, nodes);
        rules.CheckElements();
        rules.CheckLinks();
        rules.CheckSuperelements();
        if (frame.HasElements)
        {
            rules.CheckOverlaps();
            rules.CheckSupport();
            Passed.AddOrUpdate(frame, true);
        }
    }

    /// <exception cref="FrameException">So many are over the limit.</exception>
    public static void CheckCount(double shells, double solids, object culprit) => Require(
        shells / MostShells + solids / MostSolids <= 1,
        culprit,
        $"the mesh comes to {shells:N0} shells and {solids:N0} solids; the limit is {MostShells:N0} shells or {MostSolids:N0} solids, or shares of those that add up to 1");

    private static void Require(bool holds, object culprit, FormattableString cause)
    {
        if (!holds)
        {
            throw new FrameException(Invariant(cause), culprit);
        }
    }

    private Vector3D[] Corners(ContinuumElement element) => [.. element.Nodes.Select(id => nodes[id].Position)];

    private void CheckElements()
    {
        CheckCount(frame.Shells.Count, frame.Solids.Count, frame);
        var ids = new HashSet<(string, int)>();
        foreach (var element in frame.Elements)
        {
            string? fault = !ids.Add((element.Kind, element.Id)) ? "is defined twice"
                : !element.Nodes.All(nodes.ContainsKey) ? Invariant($"has node {element.Nodes.First(id => !nodes.ContainsKey(id))}, which is not defined")
                : element.Nodes.Distinct().Count() < element.Nodes.Count ? "is degenerate: it has one node twice"
                : element switch
                {
                    ShellElement shell => FaultOf(shell),
                    SolidElement solid => FaultOf(solid),
                    _ => "is of an unknown kind",
                };
            if (fault is not null)
            {
                throw new FrameException($"{element.Name} {fault}", element);
            }
        }
    }

    private string? FaultOf(ShellElement shell)
    {
        if (shell.Nodes.Count is not (3 or 4))
        {
            return "needs three or four nodes";
        }

        var (corners, material) = (Corners(shell), shell.Material);
        Vector3D normal = ShellElement.AreaOf(corners).Unit;
        bool IsAcrossPlane(Vector3D vector) => Enumerable.Range(0, 3).Any(axis => frame.HeldByPlane.Has(axis) && Math.Abs(vector[axis]) > FrameRules.SamePoint);
        return ElementShapes.FaultOfShell(shell.Nodes, corners) ?? (
            shell.Axis is { } axis && !(axis.Cross(normal).Length > 0.01 * axis.Length) ? "has an axis that is zero or lies along its normal; it must point along the shell"
            : !shell.Force.IsFinite ? "has a force that is not a finite number"
            : material.PoissonRatio * material.PoissonRatio * material.Orthotropy?.CrossModulus >= material.ElasticModulus ? "is of an unstable material: nu squared must be under E / E2"
            : frame.Plane == FramePlane.None ? null
            : corners.Any(corner => IsAcrossPlane(corner - corners[0])) ? $"does not lie in the frame's plane {frame.Plane}"
            : shell.Pressure != 0 || IsAcrossPlane(shell.Force) ? $"is loaded out of the frame's plane {frame.Plane}"
            : null);
    }

    private string? FaultOf(SolidElement solid) =>
        solid.Nodes.Count != 8 ? "needs eight nodes"
        : solid.Material.Orthotropy is not null ? "is of an orthotropic material, which only a shell may be"
        : solid.Material.PoissonRatio > 0.4999 ? "is of a material that keeps its volume; give it a nu of at most 0.4999"
        : ElementShapes.FaultOfSolid(solid.Nodes, Corners(solid));

    /// <summary>An element that is folded back over its neighbour may be sound in itself.</summary>
    private void CheckOverlaps()
    {
        var sides = new Dictionary<(int, int), (ShellElement Shell, Vector3D Inward)>();
        foreach (var shell in frame.Shells)
        {
            Vector3D normal = ShellElement.AreaOf(Corners(shell));
            foreach (var (from, to) in shell.Edges)
            {
                var (edge, inward) = ((Math.Min(from, to), Math.Max(from, to)), normal.Cross(nodes[to].Position - nodes[from].Position).Unit);
                if (!sides.TryAdd(edge, (shell, inward)) && sides[edge] is var (other, its) && its.Dot(inward) > 1 - 1e-6 && other.Offset == shell.Offset)
                {
                    throw new FrameException(Invariant($"{shell.Name} overlaps {other.Name} beside the edge from node {from} to node {to}; one is inverted, or is there twice"), shell);
                }
            }
        }

        // Two solids see the face between them turn opposite ways.
        var faces = new Dictionary<(int, int, int), SolidElement>();
        foreach (var (solid, face) in frame.Solids.SelectMany(_ => SolidElement.Faces, (solid, face) => (solid, Array.ConvertAll(face, i => solid.Nodes[i]))))
        {
            int first = Array.IndexOf(face, face.Min());
            var turn = (face[first], face[(first + 1) % 4], face[(first + 2) % 4]);
            if (!faces.TryAdd(turn, solid))
            {
                throw new FrameException($"{solid.Name} overlaps {faces[turn].Name}", solid);
            }
        }
    }

    private void CheckLinks()
    {
        if (frame.Ribs.Count + frame.RigidLinks.Count == 0)
        {
            return;
        }

        var members = frame.Members.ToDictionary(member => member.Id);
        HashSet<int> led = [], leading = [.. frame.Members.SelectMany<Member, int>(member => [member.Start, member.End]), .. frame.RigidLinks.Select(link => link.Node)];
        void CheckFollowers(object link, string leader, IReadOnlyList<int> followers)
        {
            foreach (int id in followers)
            {
                Require(nodes.TryGetValue(id, out var node), link, $"node {id} is to move with {leader}, but is not defined");
                Require(led.Add(id), link, $"node {id} is to move with {leader}, but already moves with another member or node");
                Require(!leading.Contains(id), link, $"node {id} is to move with {leader}, so no member may end at it, and it may lead no rigid link");
                Require(node!.Supported == Freedoms.None && node.Dashpot is null, link, $"node {id} is to move with {leader}, so it cannot have a support; support {leader} instead");
            }
        }

        foreach (var rib in frame.Ribs)
        {
            Require(members.TryGetValue(rib.Member, out var member), rib, $"a rib is member {rib.Member}, which is not defined");
            Require(!member!.IsPinEnded, rib, $"member {rib.Member} carries axial force alone, so it cannot be a rib");
            CheckFollowers(rib, Invariant($"member {rib.Member}"), rib.Nodes);
            Vector3D start = nodes[member.Start].Position, span = nodes[member.End].Position - start;
            foreach (int id in rib.Nodes)
            {
                Require((nodes[id].Position - start).Dot(span) / span.Dot(span) is >= -1e-6 and <= 1 + 1e-6, rib, $"node {id} is to move with member {rib.Member}, but lies beyond its ends");
            }
        }

        foreach (var link in frame.RigidLinks)
        {
            Require(nodes.ContainsKey(link.Node), link, $"a rigid link starts at node {link.Node}, which is not defined");
            CheckFollowers(link, Invariant($"node {link.Node}"), link.Followers);
        }
    }

    private void CheckSuperelements()
    {
        HashSet<(string, int)> free = frame.Superelements.Count == 0 ? [] : [.. frame.Elements.Select(element => (element.Kind, element.Id))];
        foreach (var part in frame.Superelements)
        {
            foreach (var (kind, id) in part.Shells.Select(id => ("shell", id)).Concat(part.Solids.Select(id => ("solid", id))).Where(element => !free.Remove(element)))
            {
                throw new FrameException(Invariant($"a superelement has {kind} {id}, which is not defined or is in a superelement already"), part);
            }
        }
    }

    private void CheckSupport()
    {
        var (joined, starts) = (new DisjointSets(), frame.Members.ToDictionary(member => member.Id, member => member.Start));
        foreach (var group in frame.Elements.Select(element => element.Nodes)
            .Concat(frame.Members.Select(member => (int[])[member.Start, member.End]))
            .Concat(frame.Ribs.Select(rib => (int[])[starts[rib.Member], .. rib.Nodes]))
            .Concat(frame.RigidLinks.Select(link => (int[])[link.Node, .. link.Followers])))
        {
            joined.Join(group);
        }

        var held = frame.Nodes.Where(node => node.Supported != Freedoms.None).Select(node => node.Id)
            .Concat(frame.Shells.Where(shell => shell.HasBed).Select(shell => shell.Nodes[0])).Select(joined.Find).ToHashSet();
        if (frame.Elements.FirstOrDefault(element => !held.Contains(joined.Find(element.Nodes[0]))) is { } loose)
        {
            throw new FrameException($"{loose.PartOf ?? loose.Name} touches nothing that holds it: no support, and no member, shell or solid that leads to one", loose);
        }

        held.UnionWith(frame.RigidFloors.SelectMany(floor => floor.Nodes).Select(joined.Find));
        if (frame.Nodes.FirstOrDefault(node => !held.Contains(joined.Find(node.Id))) is { } stray)
        {
            throw new FrameException(Invariant($"the frame is a mechanism: no member, shell or solid leads from node {stray.Id} to a support"), stray);
        }
    }
}
