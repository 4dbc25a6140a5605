using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads the floors, decks, walls and openings of ETABS.</summary>
internal sealed class EtabsAreas(EtabsText text, CsiUnits units, Draft draft, EtabsPoints points, EtabsSections sections)
{
    /// <summary>The largest side of an element unless the file says otherwise, in m. So a floor that is drawn as small areas is not cut further.</summary>
    private const double UsualMeshSize = 1.25;

    private static readonly string[] Harmless = ["PIER", "SPANDREL", "OBJMESHTYPE", "MESH", "MESHAT", "ADDRESTRAINT", "CARDINALPOINT", "MAXMESHSIZE", "AUTOEDGECONSTRAINT", "LINECONSTRAINT"];
    private static readonly string[] Factors = ["F11", "F22", "F12", "M11", "M22", "M12", "M", "W"];

    private readonly Dictionary<string, Row> properties = text.Defined("SHELLPROP"), springs = text.Defined("AREASPRING");
    private readonly Row meshing = text["AUTOMESHOPTIONS"].Aggregate(new Row(text.Place), (row, line) => line.Pairs(0, row));

    /// <summary>Each with the angle of its axes, by label and storey in upper case.</summary>
    public Dictionary<(string, string), (DraftPlate Plate, double Angle)> Read()
    {
        var (areas, plates) = (new Dictionary<string, EtabsLine>(StringComparer.OrdinalIgnoreCase), new Dictionary<(string, string), (DraftPlate, double)>());
        text["AREA"].ToList().ForEach(line => Draft.Define(areas, line.Word(0), line, line.Place));
        List<DraftPlate> openings = [];
        foreach (var (names, row) in text.Gathered("AREAASSIGN", 2))
        {
            var line = areas.GetValueOrDefault(names[0]) ?? throw row.Place.Refuse($"the file does not define the area {Spelling.Quote(names[0])}");
            int count = line.Number(2) is >= 3 and <= 500 and var stated ? (int)stated : throw line.Place.Refuse("an area must have from 3 to 500 corners");
            var corners = Enumerable.Range(3, count).Select(i => points.At(line.Word(i), names[1], line.Words.Length > 3 + count ? line.Number(i + count) : 0, row.Place));
            var plate = new DraftPlate($"{names[0]} @ {names[1]}", corners, row.Place) { Diaphragm = points.Diaphragm(row, names[1]) };

            // Axis 3 of a floor points up, whichever way its corners run.
            plate.Corners = plate.IsLevel && plate.Normal.Z < 0 ? [.. Enumerable.Reverse(plate.Corners)] : plate.Corners;
            if (row.Flag("OPENING"))
            {
                openings.Add(plate);
                continue;
            }

            plates[(names[0].ToUpperInvariant(), names[1].ToUpperInvariant())] = (draft.Add(plate), row.Maybe("ANG") ?? 0);
            Assign(plate, row);
            EtabsPoints.ReportUnread(row, plate.Name, draft, Harmless);
        }

        openings.ForEach(Open);
        return plates;
    }

    private void Open(DraftPlate opening)
    {
        var hosts = draft.Plates.FindAll(plate => opening.Corners.TrueForAll(corner => plate.Holds(corner.At, 1e-4)));
        hosts.ForEach(plate => plate.Openings.Add(opening.Outline));
        if (hosts.Count == 0)
        {
            draft.LeftOut.Add("openings that do not lie within one slab or wall", opening.Name);
        }
    }

    private void Assign(DraftPlate plate, Row row)
    {
        bool isTransformed = row.Flag("TRANSFORMSTIFFNESSFOROFFSETS");
        if (row.NotNegative("AREAMASS") is > 0 and var mass)
        {
            draft.Loads.Add(new AreaLoad(draft.AddedMass, plate, -StandardGravity.Acceleration * mass * units.Mass / (units.Length * units.Length) * Vector3D.UnitZ, row.Place));
        }

        if (row.Word("SECTION") is "" or "NONE")
        {
            return;
        }

        var property = row.Named("SECTION", properties);
        var span = CsiMembers.Axes(plate, row.Maybe("ANG") ?? 0)[0];
        CsiMembers.Modify(plate, property, Factors.Select(factor => factor + "MOD"), draft);
        CsiMembers.Modify(plate, row, Factors.Select(factor => "PROPMOD" + factor), draft);
        if (property.Word("PROPTYPE") == "DECK")
        {
            Deck(plate, property);
            plate.Span = span;
            return;
        }

        bool isMembrane = (property.Word("MODELINGTYPE") + property.Word("TYPE")) == "MEMBRANE", isWall = Math.Abs(plate.Normal.Z) < 0.02;
        plate.Material = sections.Material(property, "MATERIAL");
        plate.Thickness = (property.Maybe("SLABTHICKNESS") ?? property.Maybe("WALLTHICKNESS") ?? property.Maybe("TM") ?? throw row.Refuse("SECTION", "it has no one thickness; a layered shell is not read")) * units.Length;
        plate.Kind = isMembrane && !isWall ? PlateKind.Panel : PlateKind.Outline;
        plate.Span = property.Flag("ONEWAYLOADDIST") ? span : null;
        plate.SpreadsSupports = isWall || row.Flag("ADDRESTRAINT");
        plate.MeshSize = (row.Maybe("MAXMESHSIZE") ?? meshing.Maybe(isWall ? "WALLMESHMAXSIZE" : "FLOORMESHMAXSIZE")) * units.Length is > 0 and var size ? size : UsualMeshSize;
        plate.Offset = plate.Thickness / 2 * (isTransformed ? row.Word("CARDINALPOINT") switch { "TOP" => -1, "BOTTOM" => 1, _ => 0 } : 0);
        if (isMembrane && isWall)
        {
            draft.Assumed.Add("plates and membranes are shells, which are stiff both in their plane and in bending", row.Text("SECTION"));
        }

        if (property.Word("SLABTYPE") is "RIBBED" or "WAFFLE" && plate.Thickness > 0)
        {
            draft.LeftOut.Add("the stiffness of the ribs of ribbed and waffle slabs; their mass is kept", row.Text("SECTION"));
            double factor = 1 + Ribs(property) / plate.Thickness;
            plate.Factors = plate.Factors with { Mass = factor * plate.Factors.Mass, Weight = factor * plate.Factors.Weight };
        }

        if (plate.Kind != PlateKind.Panel && row["SPRINGPROP"] is not null)
        {
            Bed(plate, row.Named("SPRINGPROP", springs));
        }
    }

    /// <summary>The volume of the ribs under each m2 of a slab, in m.</summary>
    private double Ribs(Row slab)
    {
        double width = (slab.NotNegative("SLABRIBWIDTHTOP") + slab.NotNegative("SLABRIBWIDTHBOTTOM")) / 2;
        double Clear(string field) => slab.NotNegative(field) is > 0 and var spacing ? Math.Max(0, 1 - width / spacing) : 1;
        double clear = slab.Word("SLABTYPE") == "RIBBED" ? Clear("SLABRIBSPACING") : Clear("SLABRIBSPACING1") * Clear("SLABRIBSPACING2");
        return (1 - clear) * Math.Max(0, slab.Number("OVERALLDEPTH") - slab.Number("SLABTHICKNESS")) * units.Length;
    }

    private void Bed(DraftPlate plate, Row spring)
    {
        double Along(string axis) => spring.NotNegative(axis) * units.Stress / units.Length;
        plate.Bed = (Along("U3"), (Along("U1") + Along("U2")) / 2);
        if (spring.Word("NONLINEAROPT3") is not ("" or "NONE" or "NONE(LINEAR)"))
        {
            draft.Assumed.Add("an elastic bed pulls as well as pushes", plate.Name);
        }
    }

    /// <summary>A deck becomes a panel that is as thick as weighs the same.</summary>
    private void Deck(DraftPlate plate, Row deck)
    {
        bool isFilled = deck.Word("DECKTYPE") != "UNFILLED";
        plate.Material = sections.Material(deck, !isFilled ? "DECKMATERIAL" : deck["CONCMATERIAL"] is null ? "MATERIAL" : "CONCMATERIAL");
        double ribs = deck.NotNegative("DECKRIBSPACING") is > 0 and var spacing && deck.Word("DECKTYPE") != "SOLIDSLAB"
            ? deck.NotNegative("DECKRIBDEPTH") * (deck.NotNegative("DECKRIBWIDTHTOP") + deck.NotNegative("DECKRIBWIDTHBOTTOM")) / 2 / spacing
            : 0;
        double sheet = plate.Material.UnitWeight > 0 ? deck.NotNegative("DECKUNITWEIGHT") * units.Stress / plate.Material.UnitWeight : 0;
        plate.Thickness = sheet + (isFilled ? (deck.Number("DECKSLABDEPTH") + ribs) * units.Length : 0);
    }
}
