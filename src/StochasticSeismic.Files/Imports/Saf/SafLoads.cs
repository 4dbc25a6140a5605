using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads the load cases and loads of a SAF model.</summary>
internal sealed class SafLoads(Draft draft, SafGeometry geometry, SafMembers members, SafPlates plates)
{
    public void Read(SafWorkbook book)
    {
        foreach (var row in book["StructuralLoadCase"])
        {
            bool isPermanent = row.Word("Action type") == "PERMANENT" && row.Word("Load type") != "PRESTRESS";
            Draft.Define(draft.Cases, row.Name, new(row.Name) { IsPermanent = isPermanent, MassShare = isPermanent ? 1 : 0, OwnWeight = row.Word("Load type") == "SELFWEIGHT" ? 1 : 0 }, row.Place);
        }

        draft.Assumed.Add("SAF has no masses, so the structure's own weight and the permanent cases are mass; [cases] in the overrides adds a share of the others");
        if (!draft.Cases.Values.Any(one => one.OwnWeight > 0))
        {
            draft.Cases.TryAdd("own weight", new("own weight") { IsPermanent = true, MassShare = 1, OwnWeight = 1 });
        }

        book["StructuralPointAction"].ToList().ForEach(row => AtPoint(row, isMoment: false));
        book["StructuralPointMoment"].ToList().ForEach(row => AtPoint(row, isMoment: true));
        book["StructuralCurveAction"].ToList().ForEach(AlongLine);
        book["StructuralSurfaceAction"].ToList().ForEach(OverArea);
    }

    /// <summary>In the axes that the row's coordinate system names.</summary>
    private static Vector3D Parts(SafRow row, string value, string vector, Dimension dimension) => row.Word("Direction").TrimStart('M') switch
    {
        "X" => row.Number(value, dimension) * Vector3D.UnitX,
        "Y" => row.Number(value, dimension) * Vector3D.UnitY,
        "Z" => row.Number(value, dimension) * Vector3D.UnitZ,
        "VECTOR" => row.Vector(vector, dimension),
        _ => throw row.Cells.Refuse("Direction", "no such direction is known"),
    };

    private static bool IsLocal(SafRow row) => row.Word("Coordinate system") == "LOCAL";

    private static bool IsProjected(SafRow row) => row.Word("Location") == "PROJECTION" && !IsLocal(row);

    private LoadCase Case(SafRow row) => row.Cells.Named("Load case", draft.Cases);

    private Vector3D Global(SafRow row, Vector3D[] local, Vector3D parts) => SafGeometry.In(IsLocal(row) ? local : geometry.Axes, parts);

    private void AtPoint(SafRow row, bool isMoment)
    {
        Vector3D parts = Parts(row, "Value", "Vector (X;Y;Z)", isMoment ? Dimension.Moment : Dimension.Force);
        (Vector3D Force, Vector3D Moment) In(Vector3D[] axes) => isMoment ? (default, Global(row, axes, parts)) : (Global(row, axes, parts), default);
        if (row.Word("Force action") == "INNODE")
        {
            draft.Loads.Add(new NodeLoad(Case(row), geometry.Node(row, "Reference node"), In(geometry.Axes).Force, In(geometry.Axes).Moment, row.Place));
            return;
        }

        var chords = members.Of(row, "Reference member");
        foreach (int i in Enumerable.Range(0, row["Repeat (n)"] is null ? 1 : Math.Max(1, row.Cells.Whole("Repeat (n)", 0, 1000))))
        {
            double share = SafMembers.Share(row, "Position x", chords, i * (row.Cells.Maybe("Delta x") ?? 0));
            var chord = chords.FirstOrDefault(one => share <= one.To, chords[^1]);
            draft.Loads.Add(new SpanForce(Case(row), chord.Member, chord.Within(share), In(chord.Axes).Force, In(chord.Axes).Moment, row.Place));
        }
    }

    private void AlongLine(SafRow row)
    {
        Vector3D first = Parts(row, "Value 1", "Vector 1(X;Y;Z)", Dimension.ForcePerLength), last = row.Word("Distribution") == "TRAPEZ" ? Parts(row, "Value 2", "Vector 2(X;Y;Z)", Dimension.ForcePerLength) : first;
        if (row.Word("Force action") is not ("ONBEAM" or "ONRIB"))
        {
            AlongEdge(row, 0.5 * (first + last));
            return;
        }

        var chords = members.Of(row, "Member");
        double start = SafMembers.Share(row, "Start point", chords), end = SafMembers.Share(row, "End point", chords, row["End point"] is null ? 1 : 0);
        foreach (var chord in chords.Where(chord => chord.To > Math.Min(start, end) && chord.From < Math.Max(start, end) && start != end))
        {
            (double, Vector3D) At(double wanted)
            {
                double share = Math.Clamp(wanted, chord.From, chord.To), part = (share - start) / (end - start);
                Vector3D force = Global(row, chord.Axes, (1 - part) * first + part * last);
                return (chord.Within(share), (IsProjected(row) && force != default ? chord.Axes[0].Cross(force.Unit).Length : 1) * force);
            }

            draft.Loads.Add(new SpreadLoad(Case(row), chord.Member, At(start), At(end), row.Place));
        }

        if (row.Cells.Maybe("Eccentricity ey") is not (null or 0) || row.Cells.Maybe("Eccentricity ez") is not (null or 0))
        {
            draft.LeftOut.Add("the eccentricity of loads", row.Name);
        }

        if (row.Word("Extent") == "SPAN" && chords.Any(chord => chord.Member.Inner.Count > 0))
        {
            draft.Assumed.Add("loads on one span of a member are placed as if on the whole member", row.Name);
        }
    }

    private void AlongEdge(SafRow row, Vector3D mean)
    {
        if (row.Word("Force action") != "ONEDGE" || IsLocal(row) || IsProjected(row) || row.Word("Coordinate definition") == "ABSOLUTE")
        {
            draft.LeftOut.Add("line loads on plates, other than global ones along a share of an outer edge", row.Name);
            return;
        }

        draft.Assumed.Add("line loads on the edges of plates are put on the corners at their ends", row.Name);
        var nodes = plates.Of(row, "2D Member").Edge(row);
        double covered = Math.Min(1, Math.Abs((row.Cells.Maybe("End point") ?? 1) - (row.Cells.Maybe("Start point") ?? 0)));
        draft.Loads.AddRange(nodes.Zip(nodes.Skip(1)).SelectMany(
            line => (DraftNode[])[line.First, line.Second],
            (line, node) => new NodeLoad(Case(row), node, covered * (line.Second.At - line.First.At).Length / 2 * SafGeometry.In(geometry.Axes, mean), default, row.Place)));
    }

    private void OverArea(SafRow row)
    {
        Vector3D parts = Parts(row, "Value", "Vector (X;Y;Z)", Dimension.Stress);
        var plate = row["2D Member Region"] is not null ? null : plates.Of(row, row["2D Member Distribution"] is null ? "2D Member" : "2D Member Distribution");
        if (plate is null || (IsLocal(row) && !plate.HasOneAxis && (parts.X, parts.Y) != (0, 0)))
        {
            draft.LeftOut.Add("loads on regions of a plate, and along axes that vary over it", row.Name);
            return;
        }

        Vector3D force = Global(row, plate.Axes, parts);
        draft.Loads.Add(new AreaLoad(Case(row), plate.Plate, (IsProjected(row) && force != default ? Math.Abs(plate.Axes[2].Dot(force.Unit)) : 1) * force, row.Place));
    }
}
