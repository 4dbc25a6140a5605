using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>A record in columns: one of samples, or one of times and one for each component, under an optional header with units.</summary>
internal static partial class ColumnFormat
{
    /// <summary>A comma comes last, since it may be a decimal mark. A space stands for any run of white space.</summary>
    private const string Separators = ";\t| ,";

    public static IReadOnlyList<RecordChannel> Read(RecordSource source)
    {
        int last = Array.FindLastIndex(source.Lines, line => Separators.Any(separator => IsNumeric(Cells(line, separator))));
        if (last < 0)
        {
            throw source.At(0).Refuse("this is neither a PEER record nor columns of numbers");
        }

        // The separator that makes the most of the closing lines numeric; of equals, the earliest.
        char separator = Separators.MaxBy(candidate => source.Lines[Math.Max(0, last - 50)..(last + 1)].Count(line => IsNumeric(Cells(line, candidate))));
        (int Index, string[] Cells)[] rows = [.. source.Lines.Select(line => Cells(line, separator)).Index().Where(row => row.Item.Length > 0)];
        int first = Array.FindIndex(rows, row => IsNumeric(row.Cells));
        while (first > 0 && rows[first - 1].Cells.Length == rows[first].Cells.Length && rows[first - 1].Cells.Any(cell => Numbers.Parse(cell) is not null || Missing().IsMatch(cell)))
        {
            // A spoilt first row must be refused, not passed over as a header.
            first--;
        }

        var data = rows[first..].Where(row => !row.Cells[0].StartsWith('#')).ToArray();
        int width = data[0].Cells.Length;
        var columns = Columns(source, data, width);

        int headerIndex = first > 0 ? rows[first - 1].Index : data[0].Index;
        string[] header = first > 0 && rows[first - 1].Cells.Length == width ? rows[first - 1].Cells : [.. Enumerable.Repeat("", width)];
        double? step = width > 1 ? Step(source, data, columns[0], Heading(header[0]).Unit) : null;
        return [.. Enumerable.Range(0, width).Skip(width > 1 ? 1 : 0).Select((column, number) =>
        {
            var (name, unit) = Heading(header[column]);
            source.RefuseOtherKinds(header[column].Replace('_', ' '), headerIndex);
            return source.Channel(name.Length > 0 ? name : Invariant($"{number + 1}"), columns[column], unit, step, headerIndex);
        })];
    }

    private static string[] Cells(string line, char separator)
    {
        string[] cells = separator == ' '
            ? line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : line.Contains('"', StringComparison.Ordinal) ? Csv.Rows(line, separator).FirstOrDefault()?.Cells ?? [] : line.Split(separator, StringSplitOptions.TrimEntries);
        return cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
    }

    private static bool IsNumeric(string[] cells) => cells.Length > 0 && cells.All(cell => !cell.EndsWith(',') && Numbers.Parse(cell) is not null);

    private static double[][] Columns(RecordSource source, (int Index, string[] Cells)[] rows, int width)
    {
        double[][] columns = [.. Enumerable.Range(0, width).Select(_ => new double[rows.Length])];
        foreach (var (r, (index, cells)) in rows.Index())
        {
            if (cells.Length != width)
            {
                throw source.At(index).Refuse(Invariant($"this row has {cells.Length} values and the first has {width}: {Spelling.Quote(source.Lines[index])}"));
            }

            for (int c = 0; c < width; c++)
            {
                columns[c][r] = Numbers.Parse(cells[c]) ?? throw source.At(index).Refuse($"{Spelling.Quote(cells[c])} is not a finite number");
            }
        }

        return columns;
    }

    private static double Step(RecordSource source, (int Index, string[] Cells)[] rows, double[] times, Unit? unit)
    {
        double usual = times.Length > 1 ? times.Zip(times.Skip(1), (a, b) => b - a).Order().ElementAt((times.Length - 1) / 2) : 1;
        for (int i = 1; i < times.Length; i++)
        {
            if (usual <= 0 || Math.Abs(times[i] - times[i - 1] - usual) > 0.05 * usual)
            {
                throw source.At(rows[i].Index).Refuse(Invariant($"the time {times[i]} follows {times[i - 1]}; the first column must be time, rising in even steps"));
            }
        }

        double step = times.Length > 1 ? (times[^1] - times[0]) / (times.Length - 1) : usual;
        return Numbers.Tidy(unit?.Powers == Dimension.Time.Powers ? unit.ToSi(step) : step);
    }

    /// <summary>A name and the longest unit that ends the heading: "x_m_s2", "acc (cm/s2)", "Ускорение, м/с2".</summary>
    private static (string Name, Unit? Unit) Heading(string cell)
    {
        cell = cell.TrimStart('#', ' ');
        foreach (var gap in Gap().EnumerateMatches(cell))
        {
            if (RecordSource.ParseUnit(cell[(gap.Index + gap.Length)..]) is { } unit)
            {
                return (cell[..gap.Index], unit);
            }
        }

        return RecordSource.ParseUnit(cell) is { } whole && whole.Powers == Dimension.Acceleration.Powers ? ("", whole) : (cell, null);
    }

    [GeneratedRegex(@"^([-+]?(nan|inf\w*)|n/?a|#\S+[!?])$", RegexOptions.IgnoreCase)]
    private static partial Regex Missing();

    [GeneratedRegex(@"[\s_,(\[]+")]
    private static partial Regex Gap();
}
