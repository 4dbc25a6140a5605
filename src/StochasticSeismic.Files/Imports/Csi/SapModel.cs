using System.Text.RegularExpressions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the text of SAP2000.</summary>
internal static partial class SapModel
{
    public static Draft Read(SapTables tables)
    {
        var draft = new Draft("SAP2000", tables.Place);
        var control = tables["PROGRAM CONTROL"] is [var first, ..] ? first : throw tables.Place.Refuse("the file does not state its units; export it with the table PROGRAM CONTROL");
        var units = control.Text("CurrUnits").Split(',', ';') is [var force, var length, ..] ? CsiUnits.Parse(force, length, control.Place) : throw control.Refuse("CurrUnits", "it must name a force and a length");
        draft.Inactive = tables["ACTIVE DEGREES OF FREEDOM"] is [var active, ..] ? Freedoms.All & ~SapJoints.Flagged(active) : Freedoms.None;
        var (joints, sections) = (new SapJoints(tables, units, draft), new SapSections(tables, units));
        new SapLoads(tables, units, draft).Read(joints, new(tables, units, draft, joints, sections), new(tables, units, draft, joints, sections));
        tables["CONNECTIVITY - LINK"].ToList().ForEach(row => draft.LeftOut.Add("links, such as dampers, isolators and gaps, with all that they carry", row["Link"]));
        tables["CONNECTIVITY - SOLID"].ToList().ForEach(row => draft.LeftOut.Add("solids", row["Solid"]));
        foreach (string table in tables.Unread)
        {
            draft.LeftOut.Add(Settings().IsMatch(table) ? "the settings of analysis, design and drawing" : $"the table {table}");
        }

        return draft;
    }

    /// <summary>The tables that do not describe the structure or its loads, and the definitions that matter only where another table assigns them.</summary>
    [GeneratedRegex("^(ANALYSIS|CASE -|COMBINATION|AUTO COMBINATION|AUTO WAVE 3|COORDINATE|DATABASE|FUNCTION|GRID|GROUPS|NAMED|OPTIONS|OVERWRITES|PREFERENCES|PROJECT|TABLES|SECTION CUTS|GENERALIZED|BRIDGE (DESIGN|RATING) PREF"
        + "|JOINT PATTERN|JOINT MERGE|CONSTRAINT DEF|MATERIAL|(LINK|SOLID) PROPERTY|CABLE OUTPUT|TENDON SECTION DEF|HINGES DEF|FRAME (DESIGN|OUTPUT|LOAD TRANSFER|SECTION PROPERTIES)|AREA SECTION PROPERTY|SECTION DESIGNER|PROGRAM)", RegexOptions.IgnoreCase)]
    private static partial Regex Settings();
}
