using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>
/// Reads documents 6 to 8 of LIRA's text. A load is "target kind direction row case", with its values in that row of document 7.
/// A positive value acts against the axis. The kinds 5 to 7 are in an element's own axes, and 15 to 17 in the global ones.
/// </summary>
/// <param name="text">The file.</param>
/// <param name="header">Its units and the names of its cases.</param>
/// <param name="draft">Takes the loads. Its nodes are those of the file, in order.</param>
/// <param name="elements">By number; a member, a plate, or null for one that is left out.</param>
internal sealed class LiraLoads(LiraText text, LiraHeader header, Draft draft, IReadOnlyList<DraftPart?> elements)
{
    /// <summary>The kind of record that makes the static case named as its target a mass of a dynamic one.</summary>
    private const int MassFromCase = 4;

    private static readonly Vector3D[] Global = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    private readonly Dictionary<string, string> names = header.CaseNames;

    public void Read()
    {
        var values = new Dictionary<string, LiraRecord>();
        text.Records(7, zeros: 1).ForEach(record => Draft.Define(values, Invariant($"{record.Whole(0)}"), record, record.Place));
        int number = 1;
        int? dynamic = null;
        foreach (var load in text.Records(6))
        {
            // A load without a case is in that of the one before.
            number = load.Words.Length > 4 ? load.Whole(4) : number;
            var row = values.GetValueOrDefault(Invariant($"{load.Whole(3)}")) ?? throw load.Refuse("document 7 does not have its values; the file may be cut off");
            if (load.Whole(1) == MassFromCase && (dynamic ??= number) == number)
            {
                Case(load.Whole(0)).MassShare = Math.Abs(row[1]);
            }
            else if (load.Whole(1) != MassFromCase)
            {
                Add(load, row, Case(number));
            }
        }

        Classify(hasRule: dynamic is not null);
    }

    private LoadCase Case(int number)
    {
        string key = Invariant($"{number}");
        draft.Cases.TryAdd(key, new(names.GetValueOrDefault(key) is { Length: > 0 } name ? $"{key} {name}" : key));
        return draft.Cases[key];
    }

    /// <summary>Document 8 has a record for each case, which starts with 0 for a permanent one.</summary>
    private void Classify(bool hasRule)
    {
        var kinds = text.Records(8);
        foreach (var (key, one) in draft.Cases)
        {
            int number = DraftPart.NumberIn(key) ?? 0;
            one.IsPermanent = number >= 1 && number <= kinds.Count ? kinds[number - 1].Words[0] == "0" : kinds.Count == 0 && number == 1;
            one.MassShare = hasRule ? one.MassShare : one.IsPermanent ? 1 : 0;
        }

        if (!hasRule)
        {
            draft.Assumed.Add(kinds.Count > 0 ? "the file has no rule for mass, so its permanent cases are mass" : "the file has no rule for mass and no kinds of cases, so its first case is mass");
        }

        draft.Assumed.Add("as in LIRA, the structure has no weight of its own beside the loads");
    }

    private void Add(LiraRecord load, LiraRecord row, LoadCase owner)
    {
        var (target, kind, direction) = (load.Whole(0), load.Whole(1), load.Whole(2));
        var part = kind == 0 ? draft.Nodes.ElementAtOrDefault(target - 1) : elements.ElementAtOrDefault(target - 1);
        if (part is null && (kind == 0 || target < 1 || target > elements.Count))
        {
            throw load.Refuse("the file does not define what this load is on");
        }

        var made = direction is < 1 or > 6 ? null : part switch
        {
            DraftNode node => [direction <= 3
                ? new NodeLoad(owner, node, -row[1] * header.Force * Global[direction - 1], default, load.Place)
                : new NodeLoad(owner, node, default, -row[1] * header.Force * header.Length * Global[direction - 4], load.Place)],
            DraftMember member => OnBar(member, load, row, owner),
            DraftPlate plate when direction <= 3 => OnPlate(plate, load, row, owner),
            _ => null,
        };
        draft.Loads.AddRange(made ?? []);
        if (made is null)
        {
            draft.LeftOut.Add(part is null ? "loads on what is not in the model" : Invariant($"loads of the kind {kind} in the direction {direction}"), load.Words[0]);
        }
    }

    private DraftLoad[]? OnBar(DraftMember bar, LiraRecord load, LiraRecord row, LoadCase owner)
    {
        var (kind, direction) = (load.Whole(1), load.Whole(2));
        Vector3D against = -header.Force * (kind < 10 ? [bar.Axis, bar.Web.Cross(bar.Axis), bar.Web] : Global)[(direction - 1) % 3], perLength = 1 / header.Length * against;
        double Share(int index) => row[index] * header.Length / bar.Length is >= -1e-3 and <= 1.001 and var share ? Math.Clamp(share, 0, 1) : throw row.Refuse("it lies beyond the member's ends");
        return (kind, direction) switch
        {
            (5 or 15, <= 3) => [new SpanForce(owner, bar, Share(2), row[1] * against, default, load.Place)],
            (5 or 15, _) => [new SpanForce(owner, bar, Share(2), default, row[1] * header.Length * against, load.Place)],
            (6 or 16, <= 3) => [new SpreadLoad(owner, bar, (0, row[1] * perLength), (1, row[1] * perLength), load.Place)],
            (7 or 17, <= 3) => [new SpreadLoad(owner, bar, (Share(2), row[1] * perLength), (Share(4), row[3] * perLength), load.Place)],
            _ => null,
        };
    }

    private DraftLoad[]? OnPlate(DraftPlate plate, LiraRecord load, LiraRecord row, LoadCase owner)
    {
        int kind = load.Whole(1), count = plate.Corners.Count;
        Vector3D first = (plate.Corners[1].At - plate.Corners[0].At).Unit;
        Vector3D against = -1 * (kind < 10 ? [first, plate.Normal.Cross(first), plate.Normal] : Global)[load.Whole(2) - 1];
        if (kind is 5 or 15 or 7 or 17)
        {
            draft.Assumed.Add("point loads and uneven loads on a shell are spread evenly over it", plate.Name);
        }

        // The third and the fourth node of a quadrilateral have changed places.
        DraftNode? Corner(int index) => row.Whole(index) is var own && own >= 1 && own <= count ? plate.Corners[count == 4 && own > 2 ? 6 - own : own - 1] : null;
        NodeLoad AtEnd(DraftNode end, double near, double far) => new(owner, end, (2 * near + far) / 6 * (Corner(1)!.At - Corner(2)!.At).Length * header.Force / header.Length * against, default, load.Place);
        return kind switch
        {
            5 or 15 => [new AreaLoad(owner, plate, row[1] * header.Force / plate.Area * against, load.Place)],
            6 or 16 => [new AreaLoad(owner, plate, row[1] * header.Stress * against, load.Place)],
            7 or 17 => [new AreaLoad(owner, plate, Enumerable.Range(1, count).Average(i => row[i]) * header.Stress * against, load.Place)],
            9 or 19 when (Corner(1), Corner(2)) is ({ } from, { } to) => [AtEnd(from, row[3], row[4]), AtEnd(to, row[4], row[3])],
            _ => null,
        };
    }
}
