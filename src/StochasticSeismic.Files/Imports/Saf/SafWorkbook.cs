using System.Text.RegularExpressions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>A row of a SAF sheet, whose headings give the units.</summary>
internal sealed record SafRow(Row Cells, IReadOnlyDictionary<string, string> Units)
{
    /// <summary>The columns of a support or a hinge.</summary>
    public static IReadOnlyList<string> Freedoms { get; } = ["ux", "uy", "uz", "fix", "fiy", "fiz"];

    public Place Place => Cells.Place;

    public string Name => Cells.Text("Name");

    public string? this[string column] => Cells[column];

    public string Word(string column) => Cells.Word(column);

    /// <summary>The size in SI of a column's unit.</summary>
    public double UnitOf(string column, Dimension dimension)
    {
        string text = Units.GetValueOrDefault(Row.Key(column)) ?? throw Cells.Refuse(column, "its heading has no unit in square brackets");
        double perAngle = text.EndsWith("/deg", StringComparison.Ordinal) ? 180 / Math.PI : 1;
        text = text.Replace("/deg", "", StringComparison.Ordinal).Replace("/rad", "", StringComparison.Ordinal).Replace("kipft", "kip ft", StringComparison.Ordinal).Replace("Mpa", "MPa", StringComparison.Ordinal);
        return perAngle * Unit.Parse(text, dimension, cause => Cells.Refuse(column, cause)).ToSi(1);
    }

    /// <summary>In SI; null for an empty cell.</summary>
    public double? Maybe(string column, Dimension dimension) => Cells.Maybe(column) is { } number ? number * UnitOf(column, dimension) : null;

    public double Number(string column, Dimension dimension) => Cells.Number(column) * UnitOf(column, dimension);

    public double NotNegative(string column, Dimension dimension) => Cells.NotNegative(column) is > 0 and var number ? number * UnitOf(column, dimension) : 0;

    public string[] List(string column) => (this[column] ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>That of a support or a hinge on a freedom from 0 to 5, in SI: zero if it is free, and infinite if it is rigid.</summary>
    public double Stiffness(int freedom, Draft draft)
    {
        string column = Freedoms[freedom], word = Word(column);
        if (word is not ("FREE" or "RIGID" or "FLEXIBLE"))
        {
            draft.Assumed.Add("supports and hinges that act one way, or are nonlinear, are linear and act both ways", Name);
        }

        return word switch
        {
            "FREE" => 0,
            "RIGID" or "COMPRESSIONONLY" or "TENSIONONLY" => double.PositiveInfinity,
            "FLEXIBLE" or "FLEXIBLECOMPRESSIONONLY" or "FLEXIBLETENSIONONLY" or "NONLINEAR" => NotNegative($"Stiffness {column.TrimStart('u')}", freedom < 3 ? Dimension.ForcePerLength : Dimension.Moment),
            _ => throw Cells.Refuse(column, "it must be Rigid, Free or Flexible"),
        };
    }

    /// <summary>Such as "(10;0;-5)".</summary>
    public Vector3D Vector(string column, Dimension dimension) => Cells.Text(column).Trim('(', ')').Split(';') is { Length: 3 } parts
        ? UnitOf(column, dimension) * Vector3D.Of(axis => Row.ToNumber(parts[axis], column, Place))
        : throw Cells.Refuse(column, "it must be three numbers, such as (10;0;-5)");
}

/// <summary>The sheets of a workbook in the Structural Analysis Format.</summary>
internal sealed partial class SafWorkbook(Place place, IReadOnlyList<Sheet> sheets)
{
    private readonly HashSet<Sheet> asked = [];

    public Place Place => place;

    /// <summary>The sheets that have rows and that nobody has asked for.</summary>
    public IEnumerable<string> Unread => sheets.Except(asked).Where(sheet => Lines(sheet).Skip(1).Any()).Select(sheet => sheet.Name);

    /// <summary>The rows under a sheet's headings; none if there is no such sheet.</summary>
    public IReadOnlyList<SafRow> this[string name]
    {
        get
        {
            if (Find(name) is not { } sheet)
            {
                return [];
            }

            var lines = Lines(sheet).ToArray();
            (string Name, string Unit)[] columns = [.. lines[0].Cells.Select(cell => Heading().Match(cell)).Select(match => (match.Groups["name"].Value.Trim(), match.Groups["unit"].Value.Trim()))];
            var units = columns.Where(column => column.Unit.Length > 0).DistinctBy(column => Row.Key(column.Name)).ToDictionary(column => Row.Key(column.Name), column => column.Unit);
            return [.. lines.Skip(1).Select(line => new SafRow(Filled(new(line.Place), columns.Zip(line.Cells, (column, cell) => (column.Name, cell, line.Place))), units))];
        }
    }

    /// <summary>A sheet whose first column has the names, and whose second has the values.</summary>
    public Row Facts(string name) =>
        Filled(new(Find(name)?.Place ?? place), (Find(name) is { } sheet ? Lines(sheet) : []).Where(line => line.Cells.Length > 1).Select(line => (line.Cells[0], line.Cells[1], line.Place)));

    private static Row Filled(Row row, IEnumerable<(string Name, string Text, Place Place)> cells)
    {
        cells.ToList().ForEach(cell => row.Set(cell.Name, cell.Text, cell.Place));
        return row;
    }

    private static IEnumerable<(string[] Cells, Place Place)> Lines(Sheet sheet) =>
        sheet.Text.Split('\n').Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)).Select(line => (line.Item.Split('\t'), sheet.Place.At(line.Index + 1)));

    [GeneratedRegex(@"^(?<name>[^\[]*)(?:\[(?<unit>[^\]]*)\])?")]
    private static partial Regex Heading();

    private Sheet? Find(string name)
    {
        var sheet = sheets.FirstOrDefault(one => Row.Key(one.Name) == Row.Key(name));
        asked.UnionWith(sheet is null ? [] : [sheet]);
        return sheet;
    }
}
