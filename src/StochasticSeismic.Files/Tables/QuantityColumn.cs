using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>A column of a <see cref="Table"/> whose heading states its unit: as in force_kN, "force (kN)" or "force, kN", or in a row of units.</summary>
/// <param name="Dimension">Of its numbers.</param>
/// <param name="Names">What it may be called. The first is the usual one.</param>
/// <param name="Units">Those that may end its name, in any case. The first is SI. Brackets may hold any unit.</param>
internal sealed partial record QuantityColumn(Dimension Dimension, string[] Names, string[] Units)
{
    /// <summary>Every name with every unit, and with none. The usual one comes first.</summary>
    public string[] Headings => [.. Names.SelectMany(HeadingsOf)];

    /// <summary>The index of the column with the earliest of the names, or -1.</summary>
    public int In(Table table) => Names.Select(name => table.Column([.. HeadingsOf(name)])).FirstOrDefault(column => column >= 0, -1);

    /// <summary>Its numbers in SI; null if its heading has no unit.</summary>
    public double[]? Read(Table table, int column) => UnitOf(table, column) is { } unit
        ? [.. table.Rows.Select(row => table.Number(row, column) is { } value && double.IsFinite(unit.ToSi(value)) ? unit.ToSi(value) : throw table.Refuse(row, column, "it must be a number"))]
        : null;

    /// <summary>What to say when <see cref="Read"/> gives null.</summary>
    public string NoUnit(Table table, int column) =>
        $"the column {Spelling.Quote(table.Header[column])} states no unit; name it {Headings[0]}, or put the unit in brackets, as in \"{Names[0]} ({Units[1]})\"";

    private static string Joined(string name, string unit) => $"{name}_{unit.Replace(' ', '_').ToLowerInvariant()}";

    private IEnumerable<string> HeadingsOf(string name) => Units.Select(unit => Joined(name, unit)).Append(name);

    private Unit? UnitOf(Table table, int column)
    {
        InputException Refuse(string cause) => table.Place.At(table.Header.Line).Refuse($"the column {Spelling.Quote(table.Header[column])}: {cause}");
        string? ending = Array.Find(Units, unit => table.Column([.. Names.Select(name => Joined(name, unit))]) == column);
        Unit? inName = ending is null ? null : Unit.Parse(ending);
        Unit? inBrackets = table.UnitOf(column) is { Length: > 0 } text ? Stated(text, Refuse) : null;
        return inName is null || inBrackets is null || inName.IsSameAs(inBrackets) ? inName ?? inBrackets : throw Refuse("it states two different units");
    }

    /// <summary>A heading in capitals has its unit in capitals too.</summary>
    private Unit Stated(string text, Func<string, InputException> refuse)
    {
        string? known = Array.Find(Units, unit => unit.Equals(Product().Replace(text, " "), StringComparison.OrdinalIgnoreCase));
        return known is not null && !text.StartsWith("mN", StringComparison.Ordinal) && !text.StartsWith("мН", StringComparison.Ordinal) ? Unit.Parse(known)!
            : UnitText.Parse(text) is { } spelt && spelt.Is(Dimension) ? spelt
            : Unit.Parse(text, Dimension, refuse);
    }

    [GeneratedRegex(@"[\s_*·⋅.-]+")]
    private static partial Regex Product();
}
