using System.Text.RegularExpressions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads a table of section dimensions, whose headings carry their units: h_mm, b (cm), tw, in.</summary>
internal sealed partial class SectionTable
{
    private readonly Table table;
    private readonly Dictionary<string, (int Column, Unit Unit)> dimensions = [];

    private SectionTable(Table table)
    {
        this.table = table;
        foreach (var (column, heading) in table.Header.Cells.Select(cell => Heading().Match(cell)).Index().Where(cell => cell.Item.Success))
        {
            InputException Refuse(string cause) => table.Place.At(table.Header.Line).Refuse($"the column {Spelling.Quote(heading.Value)}: {cause}");
            string key = heading.Groups["key"].Value.ToLowerInvariant().Replace(' ', '_'), unit = heading.Groups["unit"].Value;
            if (!dimensions.TryAdd(key, (column, unit.Length > 0 ? Unit.Parse(unit.ToLowerInvariant(), Dimension.Length, Refuse) : throw Refuse($"it needs a unit, as in {key}_mm"))))
            {
                throw Refuse("it is given twice");
            }
        }
    }

    public static List<CatalogueSection> Read(Table table, string standard) => [.. Rows(table, standard).Select(row => row.Section.Value)];

    /// <summary>Each shape is worked out when it is first asked for.</summary>
    public static IEnumerable<(string Name, Lazy<CatalogueSection> Section)> Rows(Table table, string standard)
    {
        var reader = new SectionTable(table);
        int name = table.RequiredColumn("name"), series = table.Column("series"), shape = table.Column("shape");
        var seen = new HashSet<string>();
        return table.Rows.Select(row => row[name].Length > 0 && seen.Add(LookAlikes.Key(row[name]))
            ? (row[name], new Lazy<CatalogueSection>(() => new(standard.Replace('_', ' '), row[series], row[name], reader.ShapeOf(row, shape))))
            : throw table.Refuse(row, name, "each section needs a name of its own"));
    }

    private Shape ShapeOf(CsvRow row, int column)
    {
        bool Has(string key) => dimensions.TryGetValue(key, out var found) && row[found.Column].Length > 0 && Numbers.Parse(row[found.Column]) != 0;
        double Size(string key) => dimensions.TryGetValue(key, out var found)
            ? found.Unit.ToSi(table.Positive(row, found.Column))
            : throw table.Place.At(row.Line).Refuse($"this shape needs a column such as {key}_mm");
        double radius = Has("r") ? Size("r") : 0, toe = Has("r_toe") ? Size("r_toe") : 0;
        int sloped = table.Column("slope");
        double slope = row[sloped].Length == 0 ? 0 : Numbers.Parse(row[sloped]) is >= 0 and <= 0.3 and var given ? given : throw table.Refuse(row, sloped, "a slope must be a number from 0 to 0.3");
        try
        {
            return (row[column].Length > 0 ? row[column].ToUpperInvariant() : Has("d") ? "PIPE" : Has("t") ? "BOX" : "I") switch
            {
                "I" => WideFlange.WithSlope(Size("h"), Size("b"), Size("tw"), Size("tf"), radius, slope, toe),
                "ANGLE" => new Angle(Size("h"), Size("b"), Size("t"), radius, toeRadius: toe),
                "CHANNEL" => new Channel(Size("h"), Size("b"), Size("tw"), Size("tf"), radius, flangeSlope: slope, toeRadius: toe),
                "TEE" => new Tee(Size("h"), Size("b"), Size("tw"), Size("tf"), radius),
                "BOX" => new Box(Size("h"), Size("b"), Size(Has("tw") ? "tw" : "t"), radius),
                "PIPE" => new Pipe(Size("d"), Size("t")),
                "RECTANGLE" => new SolidRectangle(Size("h"), Size("b")),
                _ => throw table.Refuse(row, column, Spelling.Suggest(row[column], ["I", "angle", "channel", "tee", "box", "pipe", "rectangle"])),
            };
        }
        catch (ShapeException error)
        {
            throw table.Place.At(row.Line).Refuse(error.Cause);
        }
    }

    [GeneratedRegex(@"^(?<key>tw|tf|r[ _]toe|[hbtdr])(?:[\s_,(\[]+(?<unit>\w+)[)\]]?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();
}
