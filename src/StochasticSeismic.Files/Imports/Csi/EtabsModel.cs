using System.Text.RegularExpressions;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the text of ETABS: its structure through the other readers, and its loads and its rule for mass here.</summary>
internal sealed partial class EtabsModel
{
    private readonly EtabsText text;
    private readonly Draft draft;
    private readonly CsiUnits units;

    private EtabsModel(EtabsText text)
    {
        (this.text, draft) = (text, new("ETABS", text.Place));
        units = text["UNITS"] is [var stated, ..] ? CsiUnits.Parse(stated.Word(0), stated.Word(1), stated.Place) : throw text.Place.Refuse("the file does not state its units; it needs a line such as UNITS \"KN\" \"M\" \"C\"");
    }

    public static Draft Read(EtabsText text) => new EtabsModel(text).Read();

    private static (string, string) Target(EtabsLine line) => (line.Word(0).ToUpperInvariant(), line.Word(1).ToUpperInvariant());

    /// <summary>The lines that do not describe the structure or its loads, and the definitions that matter only where an assignment names them.</summary>
    [GeneratedRegex("^(PROGRAM|TITLE|RLLF|GRID|GENGRID|REFERENCE|REBARDEF|TENDONSECTION|LINKPROP|PANELZONE$|PIERNAME|SPANDRELNAME|FUNCTION|LOADCASE|COMBO|GROUP|PDELTA|MODELHINGES|PROJECT|DIMLINE|ELEVATION|TABLESET|SDSECTION|NAMED|HINGE$|DYNAMICS|LOG$|DBTABLE)|PREFERENCE|PLOT|(?<!CURVE|OFFSET)DATA$|(?<!THICKNESS)OVERWRITE")]
    private static partial Regex Settings();

    private Draft Read()
    {
        draft.Inactive = text["ACTIVEDOF"] is [var active, ..] ? Freedoms.All & ~EtabsPoints.Listed(active.Word(0)) : Freedoms.None;
        ReadCases();
        var (points, sections) = (new EtabsPoints(text, units, draft), new EtabsSections(text, units, draft));
        var (members, plates) = (new EtabsLines(text, units, draft, points, sections).Read(), new EtabsAreas(text, units, draft, points, sections).Read());
        foreach (var (line, row) in Loads("POINTLOAD"))
        {
            var node = points.At(line.Word(0), line.Word(1), 0, line.Place);
            Add(line, row, row.Word("TYPE") == "FORCE" ? [new NodeLoad(Case(row), node, CsiUnits.Vector(row, units.Force, "FX", "FY", "FZ"), CsiUnits.Vector(row, units.Moment, "MX", "MY", "MZ"), line.Place)] : null);
        }

        foreach (var (line, row) in Loads("LINELOAD"))
        {
            Add(line, row, members.TryGetValue(Target(line), out var member) ? OnMember(member, row) : []);
        }

        var sets = text["SHELLUNIFORMLOADSET"].ToLookup(line => line.Word(0), line => line.Pairs(1), StringComparer.OrdinalIgnoreCase);
        foreach (var (line, row) in Loads("AREALOAD"))
        {
            Add(line, row, !plates.TryGetValue(Target(line), out var area) ? [] : row.Word("TYPE") switch
            {
                "UNIFF" => [new AreaLoad(Case(row), area.Plate, row.Number("FVAL") * units.Stress * CsiMembers.Direction(row, "DIR", area.Plate, area.Angle), line.Place)],
                "UNIFLOADSET" when sets.Contains(line.Words[^1]) =>
                    [.. sets[line.Words[^1]].Where(one => one["LOADPAT"] is not null).Select(one => new AreaLoad(Case(one, "LOADPAT"), area.Plate, -one.Number("VALUE") * units.Stress * Vector3D.UnitZ, line.Place))],
                _ => null,
            });
        }

        foreach (string command in text.Unread)
        {
            draft.LeftOut.Add(Settings().IsMatch(command) ? "the settings of analysis, design and drawing" : $"the lines that start with {command}");
        }

        return draft;
    }

    private IEnumerable<(EtabsLine Line, Row Row)> Loads(string command) => text[command].Select(line => (line, line.Pairs(2)));

    private LoadCase Case(Row row, string field = "LC") => row.Named(field, draft.Cases);

    /// <param name="line">Of the load.</param>
    /// <param name="row">Its keys.</param>
    /// <param name="loads">Null for a kind that is not read, and none where what it is on is left out.</param>
    private void Add(EtabsLine line, Row row, DraftLoad[]? loads)
    {
        draft.Loads.AddRange(loads ?? []);
        if (loads is not [_, ..])
        {
            draft.LeftOut.Add(loads is null ? $"loads of the kind {row["TYPE"]}" : "loads on what is not in the model", $"{line.Word(0)} @ {line.Word(1)}");
        }
    }

    private DraftLoad[]? OnMember(DraftMember member, Row row)
    {
        Vector3D Along(string field, double unit) => row.Number(field) * unit * CsiMembers.Direction(row, "DIR", member);
        double perLength = units.Force / units.Length;
        return row.Word("TYPE") switch
        {
            "UNIFF" => [new SpreadLoad(Case(row), member, (0, Along("FVAL", perLength)), (1, Along("FVAL", perLength)), row.Place)],
            "TRAPF" => [new SpreadLoad(Case(row), member, (CsiMembers.Share(row, "RDSTART"), Along("FSTART", perLength)), (CsiMembers.Share(row, "RDEND"), Along("FEND", perLength)), row.Place)],
            "POINTF" => [new SpanForce(Case(row), member, CsiMembers.Share(row, "RDIST"), Along("FVAL", units.Force), default, row.Place)],
            "POINTM" when row["MVAL"] is not null => [new SpanForce(Case(row), member, CsiMembers.Share(row, "RDIST"), default, Along("MVAL", units.Moment), row.Place)],
            _ => null,
        };
    }

    private void ReadCases()
    {
        // Before 2013 a pattern was called a load case.
        foreach (var (name, row) in text["LOADPATTERN"].Count > 0 ? text.Defined("LOADPATTERN") : text.Defined("LOADCASE"))
        {
            draft.Cases[name] = new(name) { IsPermanent = CsiMembers.IsPermanent(row.Word("TYPE")), OwnWeight = row.NotNegative("SELFWEIGHT") };
        }

        var sources = text.Defined("MASSSOURCE");
        var (rule, keys) = sources.OrderByDescending(source => source.Value.Flag("ISDEFAULT")).FirstOrDefault();
        if (keys is null)
        {
            draft.CountsOwnMass = true;
            draft.Assumed.Add("the file has no rule for mass that is read here, so the structure's own mass and the added masses count");
            return;
        }

        (draft.CountsOwnMass, draft.CountsAddedMass) = (keys.Flag("INCLUDEELEMENTS"), keys.Flag("INCLUDEADDEDMASS"));
        foreach (var line in text["MASSSOURCELOAD"].Where(line => keys.Flag("INCLUDELOADS") && line.Word(0).Equals(rule, StringComparison.OrdinalIgnoreCase)))
        {
            (draft.Cases.GetValueOrDefault(line.Word(1)) ?? throw line.Place.Refuse($"the file does not define the load pattern {Spelling.Quote(line.Word(1))}")).MassShare += Math.Abs(line.Number(2));
        }

        if (!keys.Flag("INCLUDEVERTICALMASS") || keys.Flag("LUMPATSTORIES"))
        {
            draft.Assumed.Add("mass acts vertically too and stays where it is, while the source takes it sideways only or moves it to the storeys' levels");
        }

        if (keys.Flag("INCLUDEMOVE"))
        {
            draft.LeftOut.Add("the shift of the centre of mass of each floor");
        }
    }
}
