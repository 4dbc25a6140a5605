using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>
/// Reads the text of LIRA-SAPR. Nodes and elements are numbered in the order of their records.
/// The axis X1 of a bar runs along it, and Z1 along the depth of its section: upward, or such that Y1 runs against the global Y in a column.
/// </summary>
internal sealed class LiraModel
{
    private static readonly Release[] Freed = [Release.Axial, Release.None, Release.None, Release.Torsion, Release.Strong, Release.Weak];

    private readonly LiraText text;
    private readonly LiraHeader header;
    private readonly Draft draft;
    private readonly LiraStiffnesses stiffnesses;
    private readonly List<DraftPart?> elements = [];

    private LiraModel(LiraText text)
    {
        if (((int[])[0, 1, 3, 4]).Where(number => !text.Has(number)).ToArray() is [var missing, ..])
        {
            throw text.Place.Refuse(Invariant($"the file has no document {missing}; it may be cut off"));
        }

        (this.text, header) = (text, new(text));
        draft = new("LIRA-SAPR", text.Place) { Title = header.Title, Inactive = header.Inactive, ShearDeformation = false };
        stiffnesses = new(text, header, draft);
    }

    public static Draft Read(LiraText text) => new LiraModel(text).Read();

    private Draft Read()
    {
        foreach (var (index, record) in text.Records(4).Index())
        {
            draft.AddNode(Invariant($"{index + 1}"), header.Length * (record.Words.Length <= 3 ? Vector3D.Of(axis => record[axis]) : throw record.Refuse("a node has three coordinates")), record.Place, index + 1);
        }

        text.Records(1, zeros: 2).ForEach(record => elements.Add(Element(record, elements.Count + 1)));
        text.Records(17).ForEach(Turn);
        text.Records(2).ForEach(Hinge);
        text.Records(19).ForEach(Bed);
        ReadSupports();
        foreach (var record in text.Records(25))
        {
            // A negative number at the end tells the kind of body, and -1 is the wholly rigid one.
            int kind = Math.Min(-1, record.Whole(record.Words.Length - 1));
            draft.Bodies.Add((record.Words[0], [.. Enumerable.Range(0, record.Words.Length).Where(i => record[i] >= 0).Select(i => Node(record, i))]));
            if (kind != -1)
            {
                draft.Assumed.Add("rigid bodies that tie only some freedoms tie them all", record.Words[0]);
            }
        }

        foreach (var record in text.Records(9).Where(record => elements.ElementAtOrDefault(record.Whole(0) - 1) is DraftMember))
        {
            draft.LeftOut.Add("what document 9 says of bars", record.Words[0]);
        }

        new LiraLoads(text, header, draft, elements).Read();
        text.Unread.ToList().ForEach(number => draft.LeftOut.Add($"document {number}"));
        return draft;
    }

    private DraftNode Node(LiraRecord record, int index) => draft.Nodes.ElementAtOrDefault(record.Whole(index) - 1) ?? throw record.Refuse("document 4 does not have this node");

    /// <summary>"type stiffness nodes". The hundreds of a type tell its nonlinear kin.</summary>
    private DraftPart? Element(LiraRecord record, int number)
    {
        var (name, type) = (Invariant($"{number}"), record.Whole(0));
        DraftNode[] nodes = [.. Enumerable.Range(2, Math.Max(0, record.Words.Length - 2)).Where(i => record[i] != 0).Select(i => Node(record, i))];
        switch (type is > 200 and < 450 && type % 100 < 50 ? type % 100 : type, nodes)
        {
            case (1 or 2 or 3 or 4 or 5 or 7 or 10, [var start, var end]) when start.At != end.At:
                var bar = draft.Add(new DraftMember(name, start, end, stiffnesses.Section(record), record.Place) { Number = number, Kind = type % 100 is 1 or 4 ? MemberKind.Truss : MemberKind.Frame });
                bar.Web = bar.Upward(Math.CopySign(1, bar.Axis.Z) * Vector3D.UnitX);
                return bar;
            case ((>= 11 and <= 30) or (>= 41 and <= 47), { Length: 3 or 4 }):
                var plate = draft.Add(new DraftPlate(name, nodes is [var a, var b, var c, var d] ? [a, b, d, c] : nodes, record.Place) { Number = number, Kind = PlateKind.Element });
                stiffnesses.Assign(plate, record);
                if (type % 100 <= 30)
                {
                    draft.Assumed.Add("plates and membranes are shells, which are stiff both in their plane and in bending", name);
                }

                return plate;
            case (51 or 56, [var node]):
                AddSprings(node, stiffnesses.Of(record), isSingle: type == 51);
                return null;
            default:
                draft.LeftOut.Add(Invariant($"elements of the type {type}"), name);
                return null;
        }
    }

    /// <summary>One freedom and its stiffness, or the stiffnesses of all six.</summary>
    private void AddSprings(DraftNode node, LiraRecord record, bool isSingle)
    {
        int only = !isSingle ? 0 : record.Whole(1) is >= 1 and <= 6 and var named ? named : throw record.Refuse("the freedom of a spring must be from 1 to 6");
        for (int i = 0; i < 6; i++)
        {
            node.Springs[i] += Math.Abs(!isSingle ? record[i + 1] : only == i + 1 ? record[2] : 0) * header.Force * (i < 3 ? 1 / header.Length : header.Length);
        }
    }

    private DraftPart? ElementOf(LiraRecord record) => record.Whole(0) is var number && number >= 1 && number <= elements.Count ? elements[number - 1] : throw record.Refuse("document 1 does not have this element");

    /// <summary>"element angle", about X1.</summary>
    private void Turn(LiraRecord record)
    {
        if (ElementOf(record) is DraftMember bar)
        {
            bar.Web = record.Words.Length == 2 ? DraftMember.Turned(bar.Web, bar.Axis, record[1]) : throw record.Refuse("the axes of a bar are read only as one angle");
        }
    }

    /// <summary>"element end freedom stiffness".</summary>
    private void Hinge(LiraRecord record)
    {
        int last = record.Words.Length > 3 ? record.Words.Length - 2 : 2;
        foreach (int freedom in Enumerable.Range(2, last - 1).Select(record.Whole))
        {
            if (record.Whole(1) is not (1 or 2) || freedom is < 1 or > 6)
            {
                throw record.Refuse("a hinge must name an element, its end 1 or 2, and a freedom from 1 to 6");
            }

            (ElementOf(record) as DraftMember)?.Loosen(record.Whole(1) == 1, Freed[freedom - 1], Math.Abs(record[last + 1]) * header.Force * header.Length, draft);
        }
    }

    private void Bed(LiraRecord record)
    {
        if (ElementOf(record) is DraftPlate plate)
        {
            plate.Bed = (Math.Abs(record[1]) * header.Stress / header.Length, 0);
            draft.Assumed.Add("an elastic bed has its C1 alone, and pulls as well as pushes", plate.Name);
        }
        else
        {
            draft.LeftOut.Add("elastic beds under bars", record.Words[0]);
        }
    }

    /// <summary>"node freedoms" is a support, unless records of a node alone follow it: then those freedoms of all these nodes are made equal.</summary>
    private void ReadSupports()
    {
        var records = text.Records(5);
        for (int i = 0; i < records.Count; i++)
        {
            var record = records[i];
            var freedoms = Enumerable.Range(1, record.Words.Length - 1).Select(record.Whole)
                .Aggregate(Freedoms.None, (all, one) => one is >= 1 and <= 7 ? all | ((Freedoms)(1 << (one - 1)) & Freedoms.All) : throw record.Refuse("a freedom must be from 1 to 6"));
            List<DraftNode> nodes = [Node(record, 0)];
            while (i + 1 < records.Count && records[i + 1].Words.Length == 1)
            {
                nodes.Add(Node(records[++i], 0));
            }

            if (nodes.Count == 1)
            {
                nodes[0].Fixed |= freedoms;
            }
            else if (((freedoms | draft.Inactive) & (Freedoms.X | Freedoms.Y)) == (Freedoms.X | Freedoms.Y) && (freedoms & ~RigidFloor.Tied) == Freedoms.None)
            {
                draft.Assumed.Add("nodes whose level displacements are made equal form a rigid floor, which may also turn", nodes[0].Name);
                nodes.ForEach(node => draft.Tie(nodes[0].Name, node));
            }
            else
            {
                draft.LeftOut.Add("other groups of equal displacements, by their first node", nodes[0].Name);
            }
        }
    }
}
