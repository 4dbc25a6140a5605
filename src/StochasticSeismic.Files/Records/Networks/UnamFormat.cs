using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Mexico's standard file of acceleration, ASA 2.0, from UNAM and others: lines of KEY : /value/value, then a column for each channel.</summary>
internal static partial class UnamFormat
{
    /// <summary>Its comments may be long.</summary>
    private const int LongestHeader = 400;

    /// <summary>Real files often have a row or two more than they promise.</summary>
    private const int MostExtraRows = 5;

    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is not var (top, _))
        {
            return null;
        }

        int data = source.Find(Data(), top, LongestHeader)?.Index ?? throw source.At(top).Refuse("the line DATOS DE ACELERACION is missing; the file may have been cut off");
        (int Index, string Text)[] Entries(Regex key) =>
        [
            .. from line in source.Matches(key, top, data)
               from text in line.Match.Groups[1].Value.Split('/', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
               select (line.Index, text),
        ];
        var (names, counts, steps, rates) = (Entries(Orientations()), Entries(Counts()), Entries(Steps()), Entries(Rates()));
        if (names.Length == 0 || counts.Length != names.Length)
        {
            throw source.At(top).Refuse("the header must give ORIENTACION and NUM. TOTAL DE MUESTRAS for every channel");
        }

        int first = source.Matches(Rule(), data, LongestHeader).LastOrDefault((data, Match.Empty)).Item1 + 1;
        double[][] rows = Rows(source, first, names.Length);
        var unit = source.Find(Units(), top, data) is var (unitLine, units) ? source.UnitIn(units.Groups[1].Value, unitLine) : null;
        return [.. names.Select((entry, column) =>
        {
            double count = source.Positive(counts[column].Text, "the count", counts[column].Index);
            if (rows.Length - count is < 0 or > MostExtraRows)
            {
                throw source.Miscounted(count, rows.Length, counts[column].Index);
            }

            if (rows.Length > count)
            {
                source.Warn(counts[column].Index, $"{source.Miscounted(count, rows.Length, 0).Cause}; all are read");
            }

            string name = entry.Text.Split(' ', ',')[0];
            var channel = source.Channel(name, [.. rows.Select(row => row[column])], unit, Step(source, steps.ElementAtOrDefault(column), rates.ElementAtOrDefault(column)), entry.Index);
            return channel with { Direction = name switch { "N90E" => Direction.X, "N00E" => Direction.Y, _ => channel.Direction } };
        })];
    }

    private static double[][] Rows(RecordSource source, int first, int width) =>
    [
        .. from line in Enumerable.Range(first, source.Lines.Length - first)
           let values = source.Values(line, line + 1)
           where values.Count > 0
           select values.Count == width ? values.ToArray()
               : throw source.At(line).Refuse(Invariant($"this row has {values.Count} values for {width} channels; the file may have been cut off")),
    ];

    /// <summary>The rate is exact where the step may be rounded.</summary>
    private static double? Step(RecordSource source, (int Index, string? Text) step, (int Index, string? Text) rate)
    {
        double? stated = step.Text is null ? null : source.Positive(step.Text, "the step", step.Index);
        double? exact = rate.Text is null ? null : 1 / source.Positive(rate.Text, "the rate", rate.Index);
        return stated is { } a && exact is { } b && !Channels.RoughlyAgree(a, b)
            ? throw source.At(step.Index).Refuse($"the step of {step.Text} s contradicts the rate of {rate.Text} Hz")
            : exact ?? stated;
    }

    [GeneratedRegex("^ARCHIVO ESTANDAR DE ACELERACION")]
    private static partial Regex Title();

    [GeneratedRegex("^DATOS DE ACELERACION")]
    private static partial Regex Data();

    [GeneratedRegex(@"^-{5,}\+")]
    private static partial Regex Rule();

    [GeneratedRegex("^ORIENTACION[^:]*:(.*)")]
    private static partial Regex Orientations();

    [GeneratedRegex(@"^NUM\. TOTAL DE MUESTRAS[^:]*:(.*)")]
    private static partial Regex Counts();

    [GeneratedRegex("^INTERVALO DE MUESTREO[^:]*:(.*)")]
    private static partial Regex Steps();

    [GeneratedRegex(@"^VEL\. DE MUESTREO[^:]*:(.*)")]
    private static partial Regex Rates();

    [GeneratedRegex(@"^UNIDADES DE LOS DATOS[^:]*:\s*(.*)")]
    private static partial Regex Units();
}
