using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>What must hold between the parts of a frame.</summary>
internal static class FrameRules
{
    /// <summary>Points closer than this, in metres, are one point.</summary>
    public const double SamePoint = 1e-6;

    public static void Check(Frame frame)
    {
        if (ContinuumRules.HasPassed(frame))
        {
            return;
        }

        if (frame.Members.Count == 0 && !frame.HasElements)
        {
            throw new FrameException("the frame has no members, shells or solids");
        }

        var nodes = CheckNodes(frame);
        CheckMembers(frame, nodes);
        CheckCoincidence(frame);
        JointRules.Check(frame);
        _ = InfillPanel.In(frame);
        CheckLoads(frame, nodes);
        CheckLineLoads(frame);
        CheckPointLoads(frame);
        CheckFloors(frame, nodes);
        Require(frame.Levels.Zip(frame.Levels.Skip(1)).All(pair => pair.Second - pair.First > 0.1), frame.Levels, $"the levels must rise, each by more than 0.1 m");
        if (frame.Nodes.All(node => node.Supported == Freedoms.None) && !frame.Shells.Any(shell => shell.HasBed))
        {
            throw new FrameException("the frame has no supports: no node is fixed", frame.Nodes.MinBy(node => node.Position.Z));
        }

        ContinuumRules.Check(frame, nodes);
    }

    private static Dictionary<int, Node> CheckNodes(Frame frame)
    {
        var nodes = new Dictionary<int, Node>();
        foreach (var node in frame.Nodes)
        {
            Require(nodes.TryAdd(node.Id, node), node, $"node {node.Id} is defined twice");
            Require(node.Position.IsFinite, node, $"node {node.Id} has a coordinate that is not a finite number");
        }

        return nodes;
    }

    private static void CheckMembers(Frame frame, Dictionary<int, Node> nodes)
    {
        var ids = new HashSet<int>();
        foreach (var member in frame.Members)
        {
            Require(ids.Add(member.Id), member, $"member {member.Id} is defined twice");
            foreach (int end in (int[])[member.Start, member.End])
            {
                Require(nodes.ContainsKey(end), member, $"member {member.Id} ends at node {end}, which is not defined");
            }

            Vector3D chord = nodes[member.End].Position - nodes[member.Start].Position;
            Require(chord.Length > SamePoint, member, $"member {member.Id} has zero length: nodes {member.Start} and {member.End} are at the same point");
            Require(
                member.Web is not { } web || chord.Unit.Cross(web).Length > 0.01 * web.Length,
                member,
                $"the web of member {member.Id} is zero or lies along its axis; it must point across the member");
            Require(
                member.Section.Material is not { IsTested: true } steel || steel.UltimateStress >= steel.YieldStress,
                member,
                $"member {member.Id} is of tested steel, which needs a yield stress, and an ultimate stress that is no lower");
            ReinforcementRules.Check(member);
            CheckReleases(member);
            CheckTaper(member);
            Require(member.Section.Material.Orthotropy is null, member, $"member {member.Id} is of an orthotropic material, which only a shell may be");
            Require(
                member.Eccentricity is not { } shift || (shift.IsFinite && InPlane(frame, shift) && !member.IsPinEnded && (member.AtStart ?? member.AtEnd) is null),
                member,
                $"member {member.Id} is eccentric, so it must be a frame member with plain ends, and be shifted within the frame's plane");
            Require(InPlane(frame, chord), member, $"member {member.Id} does not lie in the frame's plane {frame.Plane}");
            Require(!member.IsTensionOnly || (member.Divisions == 1 && member.Bow == default), member, $"member {member.Id} is tension-only, so it stays straight and takes no divisions and no bow");
            Require(member.Bow == default || member.Divisions > 1, member, $"member {member.Id} has a bow, so it needs divisions");
            Vector3D depth = member.BowWeb(chord.Unit, frame.Plane);
            Require(
                InPlane(frame, member.Bow.Strong * depth + member.Bow.Weak * depth.Cross(chord.Unit)),
                member,
                $"member {member.Id} is bowed out of the frame's plane {frame.Plane}; bow it the other way, or turn its web");
        }
    }

    private static void CheckReleases(Member member)
    {
        var (start, end) = (member.StartRelease, member.EndRelease);
        Require(!(start & end).HasFlag(Release.Axial), member, $"the frame is a mechanism: member {member.Id} is released axially at both ends, so nothing keeps it from sliding along itself");
        Require(!(start | end).HasFlag(Release.Axial) || !member.IsPinEnded, member, $"member {member.Id} is a truss bar or tension-only, so with an axial release it would carry nothing; take it out");
        Require(
            member.Section.Shape is not Angle || member.Releases is (Release.None or Release.Both, Release.None or Release.Both),
            member,
            $"member {member.Id} is an angle, which bends about axes that are skew to its legs, so an end must release both moments or neither");
    }

    private static void CheckTaper(Member member)
    {
        if (member.EndSection is not { } end)
        {
            return;
        }

        // The strength of a grade depends on the thickness, and so may differ between the ends.
        static Material Unrated(Material steel) => steel with { YieldStress = null, UltimateStress = null, LimitPlasticStrain = null, Hardening = null };
        var start = member.Section;
        Require(!member.IsPinEnded, member, $"member {member.Id} is tapered, so it must be a frame member; release its ends instead");
        Require(
            Taper.Between(start.Shape, end.Shape, 0.5) is not null,
            member,
            $"member {member.Id} tapers from \"{start.Name}\" to \"{end.Name}\", which must be one kind of shape, given by its dimensions and turned the same way");
        Require(
            start.Material == end.Material || (start.Material.Grade is not null && Unrated(start.Material) == Unrated(end.Material)),
            member,
            $"member {member.Id} tapers from \"{start.Name}\" to \"{end.Name}\", which must be of one material");
        Require((member.AtStart?.ReducedSection ?? member.AtEnd?.ReducedSection) is null, member, $"member {member.Id} is tapered, so it takes no reduced section");
    }

    private static void CheckCoincidence(Frame frame)
    {
        // Sorted along a direction that no building grid shares, only true neighbours are near each other.
        Vector3D skew = new Vector3D(1, Math.E, Math.PI * Math.PI).Unit;
        Node[] sorted = [.. frame.Nodes.OrderBy(node => node.Position.Dot(skew))];
        for (int i = 0; i < sorted.Length; i++)
        {
            for (int j = i + 1; j < sorted.Length && (sorted[j].Position - sorted[i].Position).Dot(skew) <= SamePoint; j++)
            {
                Require(
                    (sorted[j].Position - sorted[i].Position).Length > SamePoint,
                    sorted[j],
                    $"nodes {sorted[i].Id} and {sorted[j].Id} are at the same point; members that meet must share one node");
            }
        }
    }

    private static void CheckLoads(Frame frame, Dictionary<int, Node> nodes)
    {
        foreach (var load in frame.Loads)
        {
            Require(nodes.ContainsKey(load.Node), load, $"a load is on node {load.Node}, which is not defined");
            Require(load.Force.IsFinite && load.Moment.IsFinite, load, $"the load on node {load.Node} is not a finite number");
            Require(
                Enumerable.Range(0, 6).All(i => !frame.HeldByPlane.Has(i) || (i < 3 ? load.Force[i] : load.Moment[i - 3]) == 0),
                load,
                $"the load on node {load.Node} acts out of the frame's plane {frame.Plane}");
        }

        foreach (var movement in frame.SupportMovements)
        {
            Require(nodes.TryGetValue(movement.Node, out var node), movement, $"a displacement is prescribed at node {movement.Node}, which is not defined");
            foreach (int i in Enumerable.Range(0, 6).Where(i => (i < 3 ? movement.Translation[i] : movement.Rotation[i - 3]) != 0))
            {
                Require(node!.Fixed.Has(i) && !frame.HeldByPlane.Has(i), movement, $"node {node.Id} is moved in {FreedomIndex.Names[i]}, so it must be fixed in that freedom, within the frame's plane");
            }

            Require(movement.Translation.IsFinite && movement.Rotation.IsFinite, movement, $"the displacement of node {movement.Node} is not a finite number");
        }
    }

    private static void CheckLineLoads(Frame frame)
    {
        var members = frame.Members.Select(member => member.Id).ToHashSet();
        foreach (var load in frame.LineLoads)
        {
            Require(members.Contains(load.Member), load, $"a line load is on member {load.Member}, which is not defined");
            Require(load.Force.IsFinite && InPlane(frame, load.Force), load, $"the line load on member {load.Member} is not finite, or acts out of the frame's plane");
            Require(
                load.From.Position >= 0 && load.From.Position < load.To.Position && load.To.Position <= 1 && load.From.Factor >= 0 && load.To.Factor >= 0,
                load,
                $"the line load on member {load.Member} must run forward within 0 to 1 of its length, with factors of zero or more");
        }
    }

    private static void CheckPointLoads(Frame frame)
    {
        var members = frame.Members.ToDictionary(member => member.Id);
        var nodes = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        foreach (var load in frame.PointLoads)
        {
            Require(members.TryGetValue(load.Member, out var member), load, $"a point load is on member {load.Member}, which is not defined");
            Require(load.Position is >= 0 and <= 1, load, $"the point load on member {load.Member} must stand within 0 to 1 of its length");
            Require(
                load.Force.IsFinite && load.Moment.IsFinite && Enumerable.Range(0, 6).All(i => !frame.HeldByPlane.Has(i) || (i < 3 ? load.Force[i] : load.Moment[i - 3]) == 0),
                load,
                $"the point load on member {load.Member} is not finite, or acts out of the frame's plane");
            Require(
                !(member!.StartRelease & member.EndRelease).HasFlag(Release.Torsion) || Math.Abs(load.Moment.Dot((nodes[member.End] - nodes[member.Start]).Unit)) <= 1e-6 * load.Moment.Length,
                load,
                $"the frame is a mechanism: member {load.Member} is released in torsion at both ends, and a point load twists it");
        }
    }

    private static void CheckFloors(Frame frame, Dictionary<int, Node> nodes)
    {
        Require(InPlane(frame, new(frame.Lean.X, frame.Lean.Y, 0)), frame, $"the frame leans out of its plane {frame.Plane}");
        var tied = new HashSet<int>();
        foreach (var floor in frame.RigidFloors)
        {
            Require(floor.Nodes.Count > 1, floor, $"a rigid floor needs at least two nodes, and this has {floor.Nodes.Count}");
            foreach (int id in floor.Nodes)
            {
                Require(nodes.TryGetValue(id, out var node), floor, $"a rigid floor has node {id}, which is not defined");
                Require(tied.Add(id), floor, $"node {id} is in a rigid floor twice");
                Require(Math.Abs(node!.Position.Z - nodes[floor.Nodes[0]].Position.Z) <= SamePoint, floor, $"node {id} is not level with node {floor.Nodes[0]} of its rigid floor");
                Require((node.Fixed & RigidFloor.Tied & ~frame.HeldByPlane) == 0, floor, $"node {id} is in a rigid floor, so it cannot be fixed in x, y or rz; use a stiff spring");
            }
        }
    }

    private static bool InPlane(Frame frame, Vector3D vector) => Enumerable.Range(0, 3).All(axis => !frame.HeldByPlane.Has(axis) || Math.Abs(vector[axis]) <= SamePoint);

    private static void Require(bool holds, object culprit, FormattableString cause)
    {
        if (!holds)
        {
            throw new FrameException(Invariant(cause), culprit);
        }
    }
}
