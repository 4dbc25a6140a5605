namespace StochasticSeismic.Structures;

/// <summary>What must hold for a frame's offsets, connections, reduced sections and panel zones.</summary>
internal static class JointRules
{
    /// <summary>The least share of a member that must be left between its hinges.</summary>
    private const double LeastFlexible = 0.05;

    /// <param name="frame">Its nodes and members must be valid.</param>
    public static void Check(Frame frame)
    {
        if (JointLayout.Of(frame) is not { } layout)
        {
            return;
        }

        foreach (var node in frame.Nodes.Where(node => node.PanelZone is not null && layout.PanelAt(node) is null))
        {
            string cause = layout.ColumnAt(node.Id) is not { } column ? "no column is fixed to it"
                : column.Section.Material.IsConcrete ? Invariant($"its column, member {column.Id}, is of concrete; make a concrete joint rigid with offsets")
                : column.Section.Shape.Match(wideFlange: _ => true, box: _ => true, pipe: _ => false, open: _ => false, solid: _ => false) ? Invariant($"no beam is fixed to it in the plane of the web of column {column.Id}")
                : Invariant($"its column, member {column.Id}, is neither an I-section nor a box");
            throw new FrameException(Invariant($"node {node.Id} has a panel zone, but {cause}"), node);
        }

        var nodes = frame.Nodes.ToDictionary(node => node.Id);
        foreach (var member in frame.Members)
        {
            CheckEnd(member, nodes[member.Start], layout, frame);
            CheckEnd(member, nodes[member.End], layout, frame);
            CheckBothEnds(member, layout);
        }
    }

    /// <summary>The bar of an undivided member has one section for both its hinges, so ends that differ in it need a bar each. A pinned end has no moment to yield under.</summary>
    public static bool NeedsTwoBars(Member member) =>
        member.AtStart?.ReducedSection?.In(member.Section.Shape).Depth != member.AtEnd?.ReducedSection?.In(member.Section.Shape).Depth
        && !((member.Releases.Start | member.Releases.End).HasFlag(Release.Strong));

    /// <summary>Whether a member's cuts can be made in another shape.</summary>
    public static bool Admits(Member member, Shape shape) => ((MemberEnd?[])[member.AtStart, member.AtEnd]).All(end =>
        end?.ReducedSection is not { } cut || shape.Match(wideFlange: cut.In(shape).Fits, box: _ => false, pipe: _ => false, open: _ => false, solid: _ => false));

    private static void CheckEnd(Member member, Node node, JointLayout layout, Frame frame)
    {
        void Require(bool holds, FormattableString cause)
        {
            if (!holds)
            {
                throw new FrameException(Invariant($"member {member.Id}, at node {node.Id}: {Invariant(cause)}"), member);
            }
        }

        if (member.EndAt(node.Id) is not { } end)
        {
            return;
        }

        var release = member.ReleaseAt(node.Id);
        bool isTurned = (node.Supported | frame.HeldByPlane).HasFlag(Freedoms.RX | Freedoms.RY | Freedoms.RZ) || layout.MembersAt(node.Id).Any(other => (other.ReleaseAt(node.Id) & release) == Release.None);
        Require(isTurned || !(end.Offset > 0), $"an offset that ends in a pin needs a member or a support to keep its node from turning");
        Require(!release.HasFlag(Release.Strong) || end.Connection is null, $"a pinned end carries no moment, so it takes no stiffness, yield moment or breaking rotation");
        Require(!release.HasFlag(Release.Strong) || end.ReducedSection is null, $"a pinned end carries no moment, so it takes no reduced section");
        Require(!member.Section.Material.IsConcrete || (end.Connection is null && end.ReducedSection is null), $"a concrete member takes an offset, but no connection and no reduced section");
        if (end.Connection is { } connection)
        {
            Require(connection.Hardening == 0 || connection is { Stiffness: not null, YieldMoment: not null }, $"a connection's hardening needs its stiffness and its yield moment");
            Require(
                connection.BreakRotation is null || (connection.Stiffness ?? connection.YieldMoment) is not null || member.Section.Material.Law.Yields,
                $"the connection is rigid and the member is elastic, so nothing there can reach the breaking rotation");
        }

        if (end.ReducedSection?.In(member.Section.Shape) is { } cut)
        {
            var shape = member.Section.Shape.Match<WideFlange?>(wideFlange: shape => shape, box: _ => null, pipe: _ => null, open: _ => null, solid: _ => null);
            Require(shape is not null, $"only an I-section can have a reduced section");
            Require(
                cut.Fits(shape!),
                $"a cut {1000 * cut.Depth:0.#} mm deep and {1000 * cut.Length:0.#} mm long does not fit a flange {1000 * shape!.Width:G4} mm wide; it must spare the web and its fillets, and be at least twice as long as it is deep. A bare number is in metres");
        }
    }

    private static void CheckBothEnds(Member member, JointLayout layout)
    {
        var (start, end) = (layout.EndOf(member, member.Start), layout.EndOf(member, member.End));
        double length = layout.Chord(member).Length, taken = start.Reach + end.Reach + ((start.Cut?.Length ?? 0) + (end.Cut?.Length ?? 0)) / 2;
        if (taken > (1 - LeastFlexible) * length)
        {
            throw new FrameException(
                Invariant($"member {member.Id} is {length:G4} m long, and its offsets, panel zones and cuts take {taken:G4} m of that; at least {100 * LeastFlexible} % must be left. A bare number is in metres"), member);
        }

        if (member.Divisions == 1 && NeedsTwoBars(member))
        {
            throw new FrameException(Invariant($"the two ends of member {member.Id} differ in their reduced section, so it needs at least 2 divisions"), member);
        }
    }
}
