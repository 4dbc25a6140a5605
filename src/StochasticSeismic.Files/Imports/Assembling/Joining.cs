using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Makes the joints that the source's own mesher makes: it merges nodes, and cuts members where others meet them.</summary>
internal static class Joining
{
    /// <summary>A node that is this near a member or a plate lies on it, in m.</summary>
    public const double Touching = 1e-3;

    /// <summary>Nodes that are this near each other are one, in m.</summary>
    private const double SamePoint = 1e-4;

    public static void Merge(Draft draft)
    {
        var index = new NodeIndex(draft.Nodes);
        var inUse = Used(draft).ToHashSet();
        foreach (var node in draft.Nodes.Where(node => node.IsKept))
        {
            foreach (var twin in index.Around(SamePoint, node.At).Where(twin => twin != node && twin.IsKept))
            {
                (twin.IsKept, twin.Survivor) = (false, node);
                node.Fixed |= twin.Fixed;
                for (int i = 0; i < 6; i++)
                {
                    (node.Springs[i], node.Inertia[i]) = (node.Springs[i] + twin.Springs[i], node.Inertia[i] + twin.Inertia[i]);
                }

                if (inUse.Contains(twin) && !inUse.Add(node))
                {
                    draft.Assumed.Add("nodes at one point are merged, which joins all that meets there", $"{node.Name} + {twin.Name}");
                }
            }
        }

        draft.Nodes.RemoveAll(node => !node.IsKept);
        draft.Members.ForEach(member => (member.Start, member.End) = (member.Start.Survivor, member.End.Survivor));
        draft.Plates.ForEach(plate => plate.Corners = [.. plate.Corners.Select(corner => corner.Survivor).Distinct()]);
        Drop(draft.Members, member => member.Start == member.End, name => draft.LeftOut.Add("members of no length", name));
        Drop(draft.Plates, plate => plate.Corners.Count < 3 || !(plate.Area > SamePoint * SamePoint), name => draft.LeftOut.Add("plates of no area", name));
    }

    /// <summary>Puts pieces in place of the members.</summary>
    public static void Cut(Draft draft)
    {
        AddCrossings(draft);
        var index = new NodeIndex(Used(draft).ToHashSet());
        foreach (var member in draft.Members)
        {
            List<(double At, DraftNode Node)> joints = [(0, member.Start), (1, member.End)];
            bool IsNew(double share) => share is > 0 and < 1 && joints.TrueForAll(joint => Math.Abs(joint.At - share) * member.Length > Touching);
            var met = member.Inner.Select(node => node.Survivor).Concat(member.JoinsNodes ? index.Around(Touching, member.Start.At, member.End.At) : []);
            foreach (var node in met.Where(node => member.Line.DistanceTo(node.At) <= Touching && IsNew(member.Line.Along(node.At))))
            {
                joints.Add((member.Line.Along(node.At), node));
                member.Place.Check(joints.Count, Member.MostDivisions, "nodes or more on one member");
            }

            foreach (double share in member.Stretches.Select(part => part.To).Where(IsNew))
            {
                joints.Add((share, draft.AddNode($"{member.Name} @ {Numbers.Exact(Math.Round(share, 3))}", member.Line.At(share), member.Place)));
            }

            joints.Sort((a, b) => a.At.CompareTo(b.At));
            member.Pieces.AddRange(joints.Zip(joints.Skip(1)).Select((pair, i) => (pair.First.At, pair.Second.At, Piece(member, pair.First, pair.Second, i, joints.Count - 1))));
        }

        DraftMember[] wholes = [.. draft.Members];
        draft.Members.Clear();
        foreach (var (_, _, piece) in wholes.SelectMany(member => member.Pieces))
        {
            draft.Add(piece);
        }
    }

    /// <summary>Leaves out every part that leads to no support, and the nodes that nothing needs.</summary>
    public static void Prune(Draft draft)
    {
        var numbers = draft.Nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        var (parts, inUse) = (new DisjointSets(), Used(draft).ToHashSet());
        var index = new NodeIndex(inUse);
        DraftPlate[] stiff = [.. draft.Plates.Where(plate => plate.Kind != PlateKind.Panel)];
        List<DraftNode[]> groups =
        [
            .. draft.Members.Select(member => (DraftNode[])[member.Start, member.End]),
            .. stiff.Select(plate => (DraftNode[])[.. plate.Corners, .. plate.Kind == PlateKind.Outline ? index.On(plate) : []]),
            .. draft.Bodies.Select(body => body.Nodes.Select(node => node.Survivor).Distinct().ToArray()).Where(nodes => nodes.Length > 1),
        ];
        groups.ForEach(group => parts.Join([.. group.Select(node => numbers[node])]));
        var joined = groups.SelectMany(group => group).ToHashSet();
        var held = joined.Where(node => node.IsSupported).Concat(stiff.Where(plate => plate.Bed != default || plate.HeldEdges.Count > 0).Select(plate => plate.Corners[0]))
            .Select(node => parts.Find(numbers[node])).ToHashSet();
        if (held.Count == 0)
        {
            throw draft.Place.Refuse(groups.Count == 0 ? "the file has no members or shells that can be imported; solids and links are not" : "nothing in the file stands on a support that can be imported");
        }

        bool Stands(DraftNode node) => held.Contains(parts.Find(numbers[node]));
        const string Loose = "parts that lead to no support, or only through what is left out";
        Drop(draft.Members, member => !Stands(member.Start), name => draft.LeftOut.Add(Loose, name));
        Drop(draft.Plates, plate => plate.Kind != PlateKind.Panel && !Stands(plate.Corners[0]), name => draft.LeftOut.Add(Loose, name));

        // A node in a rigid floor may carry the floor's mass and loads, with no member of its own.
        var masters = draft.Diaphragms.Values.SelectMany(floor => floor).Select(node => node.Survivor).Where(node => inUse.Contains(node) && !joined.Contains(node)).ToHashSet();
        foreach (var node in draft.Nodes.Where(node => !Stands(node) && !masters.Contains(node)))
        {
            node.IsKept = false;
            if (node.Inertia.Any(mass => mass > 0))
            {
                draft.LeftOut.Add("masses on nodes that are not in the model", node.Name);
            }
            else if (!joined.Contains(node) && !draft.Plates.Exists(plate => plate.Corners.Contains(node)))
            {
                draft.LeftOut.Add("nodes that nothing is joined to", node.Name);
            }
        }

        draft.Nodes.RemoveAll(node => !node.IsKept);
    }

    /// <summary>Gives each part the source's number as its id, or else one after the highest.</summary>
    public static void Number(IReadOnlyList<DraftPart> parts)
    {
        HashSet<int> taken = [];
        DraftPart[] rest = [.. parts.Where(part => part.Number is not { } number || !taken.Add(part.Id = number))];
        int next = taken.DefaultIfEmpty().Max();
        Array.ForEach(rest, part => part.Id = ++next);
    }

    private static void Drop<T>(List<T> parts, Func<T, bool> goes, Action<string> report)
        where T : DraftPart
    {
        foreach (var part in parts.Where(goes))
        {
            part.IsKept = false;
            report(part.Name);
        }

        parts.RemoveAll(part => !part.IsKept);
    }

    /// <summary>The nodes that mean something: not those of drawing aids, nor the mere corners of panels.</summary>
    private static IEnumerable<DraftNode> Used(Draft draft) => draft.Members.SelectMany(member => member.Inner.Append(member.Start).Append(member.End))
        .Concat(draft.Plates.Where(plate => plate.Kind != PlateKind.Panel).SelectMany(plate => plate.Corners))
        .Concat(draft.Loads.Select(load => load.Target).OfType<DraftNode>())
        .Concat(draft.Bodies.SelectMany(body => body.Nodes))
        .Concat(draft.Nodes.Where(node => node.IsSupported || node.Inertia.Any(mass => mass > 0)))
        .Select(node => node.Survivor);

    private static void AddCrossings(Draft draft)
    {
        (DraftMember Member, Vector3D Low, Vector3D High)[] boxes = [.. draft.Members.Where(member => member.JoinsCrossings)
            .Select(member => (member, Vector3D.Of(axis => Math.Min(member.Start.At[axis], member.End.At[axis])), Vector3D.Of(axis => Math.Max(member.Start.At[axis], member.End.At[axis]) + Touching)))
            .OrderBy(box => box.Item2.Z)];
        var index = new NodeIndex(draft.Nodes);
        for (int i = 0; i < boxes.Length; i++)
        {
            var (one, low, high) = boxes[i];
            for (int j = i + 1; j < boxes.Length && boxes[j].Low.Z <= high.Z; j++)
            {
                var (other, itsLow, itsHigh) = boxes[j];
                if (itsLow.X <= high.X && low.X <= itsHigh.X && itsLow.Y <= high.Y && low.Y <= itsHigh.Y && Crossing(one, other) is { } point)
                {
                    var node = one.Inner.Concat(other.Inner).Concat(index.Around(Touching, point)).FirstOrDefault(near => (near.At - point).Length <= Touching)
                        ?? draft.AddNode($"{one.Name} × {other.Name}", point, one.Place);
                    one.Inner.Add(node);
                    other.Inner.Add(node);
                    one.Place.Check(one.Inner.Count, Member.MostDivisions, "nodes or more on one member");
                }
            }
        }
    }

    /// <summary>The point where two members cross between their ends, if they do.</summary>
    private static Vector3D? Crossing(DraftMember one, DraftMember other) =>
        one.Axis.Cross(other.Axis) is { Length: > 0.01 } normal && one.Line.Crossing(other.Line, normal.Unit) is > 0 and < 1 and var share && one.Line.At(share) is var point
        && other.Line.DistanceTo(point) <= Touching && ((DraftNode[])[one.Start, one.End, other.Start, other.End]).All(end => (end.At - point).Length > 2 * Touching) ? point : null;

    private static DraftMember Piece(DraftMember whole, (double At, DraftNode Node) from, (double At, DraftNode Node) to, int index, int count)
    {
        var part = whole.Stretches.FirstOrDefault(stretch => (from.At + to.At) / 2 <= stretch.To) ?? whole.Stretches[^1];
        DraftSection SectionAt(double at) => Math.Round((at - part.From) / (part.To - part.From), 6) switch
        {
            _ when part.Start == part.End => part.Start,
            < 1e-3 => part.Start,
            > 1 - 1e-3 => part.End,
            var share => part.Start with { Between = (part.Start, part.End, share) },
        };

        // A truss bar that is cut keeps its pins at its two ends alone, or it would be a chain.
        bool isCutTruss = count > 1 && whole.Kind != MemberKind.Frame;
        DraftEnd EndAt(double at, DraftEnd outer, bool isOuter) => (!isOuter ? new() : isCutTruss ? outer with { Release = Release.Both } : outer) with
        {
            Eccentricity = (1 - at) * whole.AtStart.Eccentricity + at * whole.AtEnd.Eccentricity,
        };
        return new(count == 1 ? whole.Name : Invariant($"{whole.Name} ({index + 1}/{count})"), from.Node, to.Node, part.Start, whole.Place)
        {
            Whole = whole,
            Number = index == 0 ? whole.Number : null,
            Stretches = [new(0, 1, SectionAt(from.At), SectionAt(to.At))],
            Web = whole.Web,
            Anchor = whole.Anchor,
            LongestElement = whole.LongestElement,
            Kind = isCutTruss && whole.Kind == MemberKind.Truss ? MemberKind.Frame : whole.Kind,
            AtStart = EndAt(from.At, whole.AtStart, index == 0),
            AtEnd = EndAt(to.At, whole.AtEnd, index == count - 1),
        };
    }
}
