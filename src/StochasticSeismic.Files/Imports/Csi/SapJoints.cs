using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads SAP2000's joints, with their supports, springs, masses and constraints.</summary>
internal sealed class SapJoints
{
    private static readonly string[] Names = ["U1", "U2", "U3", "R1", "R2", "R3"], Masses = ["Mass1", "Mass2", "Mass3", "MMI1", "MMI2", "MMI3"];
    private static readonly Vector3D[] Global = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    private readonly Dictionary<string, DraftNode> nodes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<DraftNode, Vector3D[]> turned = [];
    private readonly Draft draft;

    public SapJoints(SapTables tables, CsiUnits units, Draft draft)
    {
        this.draft = draft;
        foreach (var row in tables["JOINT COORDINATES"])
        {
            string name = row.Text("Joint");
            Draft.Define(nodes, name, draft.AddNode(name, units.Length * Position(row), row.Place, DraftPart.NumberIn(name)), row.Place);
        }

        foreach (var row in tables["JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL"])
        {
            Vector3D[] axes = [.. Global];
            foreach (var (field, about) in ((string, int)[])[("AngleA", 2), ("AngleB", 1), ("AngleC", 0)])
            {
                axes = [.. axes.Select((axis, i) => i == about ? axis : DraftMember.Turned(axis, axes[about], row.Maybe(field) ?? 0))];
            }

            turned[Of(row)] = axes;
        }

        foreach (var row in tables["JOINT RESTRAINT ASSIGNMENTS"])
        {
            Of(row).Fixed |= (Freedoms)InGlobalAxes(row, i => row.Flag(Names[i]) ? 1 : 0).Select((held, i) => held > 0 ? 1 << i : 0).Sum();
        }

        Add(tables["JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED"], node => node.Springs, (row, i) => row.NotNegative(Names[i]) * units.Spring(i));
        Add([.. tables["JOINT ADDED MASS ASSIGNMENTS"], .. tables["JOINT ADDED MASSES"]], node => node.Inertia, (row, i) => (row.NotNegative(Masses[i]) + row.NotNegative(Names[i])) * units.Inertia(i));
        ReadConstraints(tables);
    }

    /// <summary>Those of the fields UX to RZ that are not No.</summary>
    public static Freedoms Flagged(Row row) => (Freedoms)CsiMembers.GlobalFreedoms.Select((name, i) => row.Flag(name, usual: true) ? 1 << i : 0).Sum();

    public DraftNode Of(Row row, string field = "Joint") => row.Named(field, nodes);

    /// <summary>Three fields of a joint's row in the global axes; null if they are in a system that is not read.</summary>
    public Vector3D? Vector(Row row, double unit, params string[] fields) => CsiUnits.Vector(row, unit, fields) is var parts && AxesOf(row) is [var x, var y, var z] ? parts.X * x + parts.Y * y + parts.Z * z : null;

    private static Vector3D Position(Row row)
    {
        if (row.Word("CoordSys") is not ("" or "GLOBAL") || (row["XorR"] ?? row["X"]) is null || row.Word("CoordType") is not ("" or "CARTESIAN" or "CYLINDRICAL"))
        {
            return row["GlobalX"] is not null ? new(row.Number("GlobalX"), row.Number("GlobalY"), row.Number("GlobalZ")) : throw row.Place.Refuse("this joint has no global coordinates; export it in the system GLOBAL");
        }

        double first = row.Maybe("XorR") ?? row.Number("X");
        return row.Word("CoordType") == "CYLINDRICAL"
            ? new(first * double.CosPi(row.Number("T") / 180), first * double.SinPi(row.Number("T") / 180), row.Number("Z"))
            : new(first, row.Number("Y"), row.Number("Z"));
    }

    private Vector3D[]? AxesOf(Row row) => row.Word("CoordSys") switch
    {
        "GLOBAL" => Global,
        "" or "LOCAL" or "JOINTLOCAL" => turned.GetValueOrDefault(Of(row), Global),
        _ => null,
    };

    /// <summary>Six values of a joint, each moved to the global freedom that is nearest its own.</summary>
    private double[] InGlobalAxes(Row row, Func<int, double> value)
    {
        var axes = AxesOf(row);
        double[] own = [.. Enumerable.Range(0, 6).Select(value)];
        double Seen(int freedom, int first, int second) => Enumerable.Range(0, 3).Sum(i => own[freedom / 3 * 3 + i] * (axes ?? Global)[i][first] * (axes ?? Global)[i][second]);
        if (axes is null || ((int[])[0, 3]).Any(first => Enumerable.Range(0, 3).Any(i => Math.Abs(Seen(first, i, (i + 1) % 3)) > 1e-6 * own.Skip(first).Take(3).Max())))
        {
            draft.LeftOut.Add("the slant of supports, springs and masses that are not along the global axes", Of(row).Name);
        }

        return [.. Enumerable.Range(0, 6).Select(freedom => own[freedom / 3 * 3 + Enumerable.Range(0, 3).MaxBy(i => Math.Abs((axes ?? Global)[i][freedom % 3]))])];
    }

    private void Add(IEnumerable<Row> rows, Func<DraftNode, double[]> six, Func<Row, int, double> value)
    {
        foreach (var (row, (freedom, amount)) in rows.SelectMany(row => InGlobalAxes(row, i => value(row, i)).Index(), (row, entry) => (row, entry)))
        {
            six(Of(row))[freedom] += amount;
        }
    }

    private void ReadConstraints(SapTables tables)
    {
        var floors = tables["CONSTRAINT DEFINITIONS - DIAPHRAGM"].Where(row => row.Word("Axis") is "Z" or "AUTO" or "" && row.Word("CoordSys") is "GLOBAL" or "").Select(row => row.Text("Name")).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var bodies = tables["CONSTRAINT DEFINITIONS - BODY"].ToLookup(row => row.Text("Name"), row => Flagged(row), StringComparer.OrdinalIgnoreCase);
        foreach (var group in tables["JOINT CONSTRAINT ASSIGNMENTS"].GroupBy(row => row.Text("Constraint"), row => Of(row), StringComparer.OrdinalIgnoreCase))
        {
            var tied = bodies[group.Key].FirstOrDefault();
            if ((tied | draft.Inactive) == Freedoms.All)
            {
                draft.Bodies.Add((group.Key, [.. group]));
            }
            else if (floors.Contains(group.Key) || tied == RigidFloor.Tied)
            {
                group.ToList().ForEach(node => draft.Tie(group.Key, node));
            }
            else
            {
                draft.LeftOut.Add("constraints other than level diaphragms and wholly rigid bodies", group.Key);
            }
        }
    }
}
