using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the supports, beds and rigid links of a SAF model.</summary>
internal sealed class SafSupports(Draft draft, SafGeometry geometry, SafMembers members, SafPlates plates)
{
    private static readonly Dimension BedModulus = new("a modulus of a bed", new(1, -2, -2), "N/m3", "MN/m3, kip/ft3");

    public void Read(SafWorkbook book)
    {
        book["StructuralPointSupport"].ToList().ForEach(AtPoint);
        book["StructuralEdgeConnection"].ToList().ForEach(AlongEdge);
        book["StructuralSurfaceConnection"].ToList().ForEach(Bed);
        foreach (var row in book["RelConnectsRigidLink"])
        {
            if (SafRow.Freedoms.All(column => row.Word(column) == "RIGID") || row.Word("Hinge position") == "NONE")
            {
                draft.Bodies.Add((row.Name, [.. geometry.Nodes(row, "Nodes")]));
            }
            else
            {
                draft.LeftOut.Add("links that are not wholly rigid", row.Name);
            }
        }
    }

    private void AtPoint(SafRow row)
    {
        var node = row["Node"] is null ? OnMember(row) : geometry.Node(row, "Node");
        for (int i = 0; i < 6; i++)
        {
            double stiffness = row.Stiffness(i, draft);
            node.Fixed |= double.IsFinite(stiffness) ? Freedoms.None : (Freedoms)(1 << geometry.Freedom(i));
            node.Springs[geometry.Freedom(i)] += double.IsFinite(stiffness) ? stiffness : 0;
        }

        ReviewAxes(row);
    }

    private DraftNode OnMember(SafRow row)
    {
        var chords = members.Of(row, "Member");
        double share = SafMembers.Share(row, "Position x", chords);
        var chord = chords.FirstOrDefault(one => share <= one.To, chords[^1]);
        return chord.Within(share) switch
        {
            0 => chord.Member.Start,
            1 => chord.Member.End,
            var within => draft.AddNode(row.Name, chord.Member.Line.At(within), row.Place),
        };
    }

    private void AlongEdge(SafRow row)
    {
        bool isWhole = row.Word("Coordinate definition") != "ABSOLUTE" && (row.Cells.Maybe("Start point") ?? 0, row.Cells.Maybe("End point") ?? 1) is (0, 1);
        if (row.Word("Boundary Condition") is not ("" or "ONEDGE") || row["2D Member"] is null || !isWhole || !SafRow.Freedoms.All(column => row.Word(column) is "RIGID" or "FREE"))
        {
            draft.LeftOut.Add("supports along a part of an edge or along an inner edge, and elastic ones", row.Name);
            return;
        }

        var held = (Freedoms)SafRow.Freedoms.Select((column, i) => row.Word(column) == "RIGID" ? 1 << geometry.Freedom(i) : 0).Sum();
        var plate = plates.Of(row, "2D Member");
        plate.Plate.HeldEdges.AddRange(plate.Edge(row).Zip(plate.Edge(row).Skip(1), (from, to) => (from, to, held)));
        ReviewAxes(row);
    }

    private void Bed(SafRow row)
    {
        if (row["2D Member Region"] is not null)
        {
            draft.LeftOut.Add("elastic beds under regions of a plate", row.Name);
            return;
        }

        plates.Of(row, "2D Member").Plate.Bed = (row.NotNegative("C1z", BedModulus), (row.NotNegative("C1x", BedModulus) + row.NotNegative("C1y", BedModulus)) / 2);
        draft.Assumed.Add("an elastic bed pulls as well as pushes, has the mean of C1x and C1y against sliding, and no C2", row.Name);
    }

    /// <summary>Local axes do not matter where the three translations are alike, and the three rotations are.</summary>
    private void ReviewAxes(SafRow row)
    {
        if (row.Word("Coordinate system") == "LOCAL" && SafRow.Freedoms.Chunk(3).Any(three => three.Select(row.Word).Distinct().ToArray() is not ["RIGID" or "FREE"]))
        {
            draft.LeftOut.Add("the slant of supports, springs and masses that are not along the global axes", row.Name);
        }
    }
}
