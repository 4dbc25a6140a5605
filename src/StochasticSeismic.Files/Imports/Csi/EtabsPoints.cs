using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the storeys and points of ETABS. A point lies in plan, and makes a node at each storey where something uses it.</summary>
internal sealed class EtabsPoints
{
    private readonly Dictionary<string, int> storeys = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Name, double Level)> levels = [];
    private readonly Dictionary<string, EtabsLine> points = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(EtabsLine Point, int Storey), DraftNode> nodes = [];
    private readonly Dictionary<string, Row> diaphragms;
    private readonly CsiUnits units;
    private readonly Draft draft;

    /// <summary>A node's number is its storey's times this, plus its point's.</summary>
    private readonly double perStorey;

    public EtabsPoints(EtabsText text, CsiUnits units, Draft draft)
    {
        (this.units, this.draft, diaphragms) = (units, draft, text.Defined("DIAPHRAGM"));
        if (text.Defined("TOWER").Values.Skip(1).FirstOrDefault() is { } tower)
        {
            throw tower.Place.Refuse("a model of several towers is not read; export each tower as a model of its own");
        }

        foreach (var (names, row) in text.Gathered("STORY", 1).Reverse())
        {
            storeys[names[0]] = levels.Count;
            levels.Add((names[0], levels.Count == 0 ? row.Number("ELEV") : levels[^1].Level + row.Number("HEIGHT")));
        }

        text["POINT"].ToList().ForEach(line => Draft.Define(points, line.Word(0), line, line.Place));
        perStorey = Math.Pow(10, Math.Floor(Math.Log10(points.Keys.Max(DraftPart.NumberIn) + 1 ?? 1)) + 1);
        var springs = text.Defined("POINTSPRING");
        foreach (var (names, row) in text.Gathered("POINTASSIGN", 2))
        {
            var node = At(names[0], names[1], 0, row.Place);
            node.Fixed = Listed(row["RESTRAINT"]);
            node.IsUntied = row.Word("DIAPH") == "DISCONNECTED";
            if (Diaphragm(row, names[1]) is { } floor)
            {
                draft.Tie(floor, node);
            }

            var spring = row["SPRINGPROP"] is null ? null : row.Named("SPRINGPROP", springs);
            foreach (var (freedom, name) in CsiMembers.GlobalFreedoms.Index())
            {
                node.Springs[freedom] = (spring?.NotNegative(name) ?? 0) * units.Spring(freedom);
            }

            // A key of an added mass names its freedoms.
            foreach (string key in row.Unread.Where(key => key.Contains("MASS", StringComparison.OrdinalIgnoreCase) && Listed(key) != Freedoms.None).ToArray())
            {
                Enumerable.Range(0, 6).Where(i => Listed(key).Has(i)).ToList().ForEach(i => node.Inertia[i] += row.NotNegative(key) * units.Inertia(i));
            }

            ReportUnread(spring, node.Name, draft, "STIFFNESSOPTION");
            ReportUnread(row, node.Name, draft, "USERJOINT", "INCLUDEINANALYSISMESH");
        }
    }

    /// <summary>Such as "UX UY UZ".</summary>
    public static Freedoms Listed(string? words) => (Freedoms)CsiMembers.GlobalFreedoms.Select((name, i) => Row.Key(words).Contains(name, StringComparison.Ordinal) ? 1 << i : 0).Sum();

    /// <summary>Lists the keys of an assignment that nobody has read, but for those that change nothing here.</summary>
    public static void ReportUnread(Row? row, string subject, Draft draft, params string[] harmless)
    {
        foreach (string key in row?.Unread.Except(harmless, StringComparer.OrdinalIgnoreCase).ToArray() ?? [])
        {
            draft.LeftOut.Add($"the key {key}", subject);
        }
    }

    /// <summary>The name of the rigid floor that an assignment gives at a storey, if any.</summary>
    public string? Diaphragm(Row row, string storey) =>
        row.Word("DIAPH") is "" or "DISCONNECTED" or "NONE" || row.Named("DIAPH", diaphragms).Word("TYPE") is not ("RIGID" or "") ? null : $"{row["DIAPH"]} @ {storey}";

    /// <summary>The node of a point, some storeys below a named one. A third coordinate is its depth under that storey's level.</summary>
    public DraftNode At(string point, string storey, double below, Place place)
    {
        var line = points.GetValueOrDefault(point) ?? throw place.Refuse($"the file does not define the point {Spelling.Quote(point)}");
        int index = !storeys.TryGetValue(storey, out int named) ? throw place.Refuse($"the file does not define the storey {Spelling.Quote(storey)}")
            : double.IsInteger(below) && named - below >= 0 && named - below < levels.Count ? named - (int)below
            : throw place.Refuse("this reaches below the base or above the top storey");
        if (!nodes.TryGetValue((line, index), out var node))
        {
            double z = levels[index].Level - (line.Words.Length > 3 && Numbers.Parse(line.Words[3]) is not null ? line.Number(3) : 0);
            int? number = index * perStorey + DraftPart.NumberIn(point) is < 1e9 and var wanted ? (int)wanted : null;
            nodes[(line, index)] = node = draft.AddNode($"{point} @ {levels[index].Name}", units.Length * new Numerics.Vector3D(line.Number(1), line.Number(2), z), line.Place, number);
        }

        return node;
    }
}
