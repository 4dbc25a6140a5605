using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>Reads SAP2000's load patterns, its rule for mass, and the loads.</summary>
internal sealed class SapLoads(SapTables tables, CsiUnits units, Draft draft)
{
    public void Read(SapJoints joints, SapFrames frames, SapAreas areas)
    {
        // Before version 12 a pattern was called a load case.
        foreach (var row in tables["LOAD PATTERN DEFINITIONS"].Concat(tables["LOAD CASE DEFINITIONS"].Where(row => row["LoadCase"] is not null)))
        {
            string name = row.Text(PatternField(row));
            Draft.Define(draft.Cases, name, new(name) { IsPermanent = CsiMembers.IsPermanent(row.Word("DesignType")), OwnWeight = row.NotNegative("SelfWtMult") }, row.Place);
        }

        ReadMassRule();
        foreach (var row in tables["JOINT LOADS - FORCE"])
        {
            Add(row, joints.Vector(row, units.Force, "F1", "F2", "F3") is { } force ? new NodeLoad(Case(row), joints.Of(row), force, joints.Vector(row, units.Moment, "M1", "M2", "M3")!.Value, row.Place) : null);
        }

        foreach (var row in tables["JOINT LOADS - GROUND DISPLACEMENT"])
        {
            Add(row, joints.Vector(row, units.Length, "U1", "U2", "U3") is { } shift ? new Settlement(Case(row), joints.Of(row), shift, joints.Vector(row, 1, "R1", "R2", "R3")!.Value, row.Place) : null);
        }

        frames.Each("FRAME LOADS - DISTRIBUTED", (member, row) => Add(row, IsPlain(row) && row.Word("Type") == "FORCE" ? Spread(member, row) : null));
        frames.Each("FRAME LOADS - POINT", (member, row) => Add(row, IsPlain(row) ? Point(member, row) : null));
        void Uniform(DraftPlate plate, Row row) =>
            Add(row, IsPlain(row) ? new AreaLoad(Case(row), plate, row.Number("UnifLoad") * units.Stress * CsiMembers.Direction(row, "Dir", plate, areas.AngleOf(plate)), row.Place) : null);
        areas.Each("AREA LOADS - UNIFORM", Uniform);
        areas.Each("AREA LOADS - UNIFORM TO FRAME", (plate, row) =>
        {
            bool isOneWay = row.Word("DistType") == "ONEWAY";
            var panel = draft.Add(new DraftPlate(plate.Name, plate.Corners, row.Place) { Span = isOneWay ? CsiMembers.Axes(plate, areas.AngleOf(plate))[0] : null });
            Uniform(panel, row);
        });
        areas.Each("AREA LOADS - SURFACE PRESSURE", (plate, row) => Add(row, row.Word("Face") is "TOP" or "BOTTOM" && row.Word("JtPattern") is "" or "NONE"
            ? new AreaLoad(Case(row), plate, (row.Word("Face") == "TOP" ? -1 : 1) * row.Number("Pressure") * units.Stress * plate.Normal, row.Place)
            : null));
    }

    private static string PatternField(Row row) => row["LoadCase"] is null ? "LoadPat" : "LoadCase";

    private static bool IsPlain(Row row) => row.Word("CoordSys") is "" or "GLOBAL" or "LOCAL";

    private LoadCase Case(Row row) => row.Named(PatternField(row), draft.Cases);

    private void Add(Row row, DraftLoad? load)
    {
        if (load is null)
        {
            draft.LeftOut.Add("distributed moments, pressures on edges or by a pattern, and loads in a user's coordinate system, in the cases", Case(row).Name);
        }
        else
        {
            draft.Loads.Add(load);
        }
    }

    private double Share(DraftMember member, Row row, string end) =>
        row.Word("DistType") == "ABSDIST" ? CsiMembers.Share(row, "AbsDist" + end, units.Length / member.Length) : CsiMembers.Share(row, "RelDist" + end);

    private SpreadLoad Spread(DraftMember member, Row row)
    {
        (double, Vector3D) At(string end) => (Share(member, row, end), row.Number("FOverL" + end) * units.Force / units.Length * CsiMembers.Direction(row, "Dir", member));
        return new(Case(row), member, At("A"), At("B"), row.Place);
    }

    private SpanForce Point(DraftMember member, Row row) => CsiMembers.Direction(row, "Dir", member) is var direction && row.Word("Type") == "MOMENT"
        ? new(Case(row), member, Share(member, row, ""), default, row.Number("Moment") * units.Moment * direction, row.Place)
        : new(Case(row), member, Share(member, row, ""), row.Number("Force") * units.Force * direction, default, row.Place);

    private void ReadMassRule()
    {
        var sources = tables["MASS SOURCE"].GroupBy(row => row.Text("MassSource")).ToArray();
        var rows = (Array.Find(sources, source => source.First().Flag("IsDefault")) ?? sources.FirstOrDefault())?.ToArray() ?? [];
        string old = tables["MASSES 1 - MASS SOURCE"] is [var only, ..] ? only.Word("MassFrom") : "ELEMENTS";
        bool Counts(string field, bool otherwise) => rows is [var first, ..] ? first.Flag(field) : otherwise;
        (draft.CountsOwnMass, draft.CountsAddedMass) = (Counts("Elements", old != "LOADS"), Counts("Masses", old != "LOADS"));
        foreach (var row in rows.Concat(tables["MASSES 2 - MASS LOADS"]).Where(row => Counts("Loads", old != "ELEMENTS") && row[PatternField(row)] is not null))
        {
            Case(row).MassShare += row.NotNegative("Multiplier", 1);
        }
    }
}
