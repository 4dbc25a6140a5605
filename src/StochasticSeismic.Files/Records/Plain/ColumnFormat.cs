namespace StochasticSeismic.Files;

/// <summary>A record as plain text: a column for each component, with or without one of times; or one component, many values or pairs to a line.</summary>
internal sealed class ColumnFormat
{
    private readonly RecordSource source;
    private readonly GridRow[] rows;
    private readonly PlainHeader header;
    private readonly int[] columns;
    private readonly double? step;
    private readonly (double Count, int Index)? promised;

    private ColumnFormat(RecordSource source)
    {
        this.source = source;
        var grid = new Grid(source);
        (rows, columns, header) = (grid.Rows, grid.Columns, new(source, grid));
        (promised, step) = grid.Sizes is var (count, given, index) ? ((count, index), given ?? header.Step) : (header.Count, header.Step);
    }

    public static IReadOnlyList<RecordChannel> Read(RecordSource source) => new ColumnFormat(source).Read();

    private RecordChannel[] Read()
    {
        source.RefuseCutNumber();
        CheckHeadedColumns();
        if (columns.Length >= 4 && Flattened(lenient: true) is var all && all.Count % 2 == 0 && columns.Length % 2 == 0 && Rises([.. all.Where((_, i) => i % 2 == 0).Select(cell => cell.Value)]))
        {
            var pairs = Flattened().Chunk(2).ToArray();
            return [Channel("", 0, [.. pairs.Select(pair => pair[1].Value)], new TimeAxis(source, [.. pairs.Select(pair => pair[0])]))];
        }

        int[] counters = [.. columns.Where(IsCounter)], rest = [.. columns.Except(counters)];
        int[] times = [.. rest.Where(c => PlainHeader.IsTime(Heading(c)))];
        if (times.Length == 0 && rest.Length > 1 && source.Options.Layout != TextLayout.Rows && Labels.Heading(Heading(rest[0])).Unit?.Is(Dimension.Acceleration) != true && Rises(Known(rest[0])))
        {
            source.RefuseOtherKinds(Heading(rest[0]), header.Index);
            times = [.. rest.Where(c => Known(c).SequenceEqual(Known(rest[0])))];
        }

        return times.Length + counters.Length == 0 && columns.Length > 1 && RunsAlongRows()
            ? [Channel("", 0, [.. Flattened().Select(cell => cell.Value)], null)]
            : Components([.. rest.Except(times)], times);
    }

    /// <summary>A column that is headed as time or as a component must not be passed over as one of notes.</summary>
    private void CheckHeadedColumns()
    {
        foreach (int c in Enumerable.Range(0, header.Headings.Length).Except(columns).Where(c => Labels.NamesComponent(Heading(c)) && Labels.OtherKind(Heading(c)) is null))
        {
            if (Array.Find(rows, row => row.Cell(c).Length > 0 && row.Value(c) is null) is { } spoilt && !PlainHeader.IsCounter(Heading(c)))
            {
                throw source.At(spoilt.Index).Refuse($"{Spelling.Quote(spoilt.Cell(c))} is not a finite number");
            }

            source.Warn(header.Index, $"the column {Spelling.Quote(Heading(c))} has few values or none, and is left out");
        }
    }

    private RecordChannel[] Components(int[] values, int[] times)
    {
        bool IsOther(int c) => Labels.OtherKind(Heading(c)) is not null || Labels.Heading(Heading(c)).Unit is { } unit && (unit.Is(Dimension.Velocity) || unit.Is(Dimension.Length));
        if (Array.Find(rows, row => row.Values.Skip(Math.Max(header.Headings.Length, columns[^1] + 1)).Any(value => value is not null)) is { } wide)
        {
            throw source.At(wide.Index).Refuse(Invariant($"this row has {wide.Cells.Length} values and the others have {columns[^1] + 1}: {Spelling.Quote(source.Lines[wide.Index].Trim())}"));
        }

        if (values.Length == 0)
        {
            throw source.At(header.Index).Refuse("there are times and no column of accelerations");
        }

        // Velocity and displacement beside an acceleration are passed over; alone, they are refused.
        bool IsStated(int c) => Labels.NamesComponent(Heading(c)) || Labels.NamesAcceleration(Heading(c));
        int[] wanted = values.All(IsOther) ? values : [.. values.Where(c => !IsOther(c))];
        if (wanted.Any(c => Labels.Heading(Heading(c)).Unit is not null) && source.Options.Unit is null && header.Unit is null)
        {
            Array.ForEach([.. wanted.Where(c => !IsStated(c))], c => source.Warn(header.Index, Invariant($"column {c + 1}, {Spelling.Quote(Heading(c))}, has no unit and is left out")));
            wanted = [.. wanted.Where(IsStated)];
        }

        var axes = times.ToDictionary(c => c, c => Times(c, mayEndEarly: times.Length > 1));
        return [.. wanted.Select((c, number) =>
        {
            int own = times.LastOrDefault(time => time < c, times.FirstOrDefault());
            var samples = Column(c, mayEndEarly: wanted.Length > 1);
            return times.Length > 0 && samples.Count > Known(own).Length
                ? throw source.At(rows[Known(own).Length].Index).Refuse("this row has a sample and no time")
                : Channel(Heading(c), number, samples, axes.GetValueOrDefault(own));
        })];
    }

    private RecordChannel Channel(string heading, int number, List<double> values, TimeAxis? times)
    {
        source.RefuseOtherKinds(heading, header.Index);
        var (name, unit) = Labels.Heading(heading);
        unit ??= header.Unit;
        if (unit is null)
        {
            header.RefuseOtherKinds();
        }

        if (promised is var (count, index) && count != values.Count)
        {
            throw source.Miscounted(count, values.Count, index);
        }

        if (times?.Step > 0.1)
        {
            source.Warn(header.Index, Invariant($"the step is {times.Step} s; if the times are not in seconds, say so in their heading, as in \"t, ms\""));
        }

        var channel = source.Channel(name.Length > 0 ? name : Invariant($"{number + 1}"), times?.Even(values) ?? values, unit, times?.Step ?? step, header.Index);
        return times?.IsUneven == true ? channel with { UnevenSamples = values.Count } : channel;
    }

    private string Heading(int column) => header.Headings.ElementAtOrDefault(column) ?? "";

    private double[] Known(int column) => [.. rows.Select(row => row.Value(column)).OfType<double>()];

    /// <summary>A few slips do not stop a column from being one of times, so that they are refused and it is not read as samples.</summary>
    private static bool Rises(double[] values) => values.Length > 1 && values.Zip(values.Skip(1)).Count(pair => pair.Second > pair.First) >= 0.9 * (values.Length - 1);

    private bool IsCounter(int column) =>
        columns.Length > 1 && PlainHeader.IsCounter(Heading(column)) && Known(column) is [0 or 1, _, ..] numbers && numbers.Index().All(number => number.Item == numbers[0] + number.Index);

    private TimeAxis Times(int column, bool mayEndEarly)
    {
        var unit = Labels.Heading(Heading(column)).Unit;
        return new(source, [.. Column(column, mayEndEarly).Select((time, i) => (unit.Is(Dimension.Time) ? unit!.ToSi(time) : time, rows[i].Index))]);
    }

    /// <summary>One of several components may be shorter than the rest, though not by just the one row that a cut would take.</summary>
    private List<double> Column(int column, bool mayEndEarly)
    {
        int count = Array.FindLastIndex(rows, row => row.Cell(column).Length > 0) + 1;
        return [.. rows.Take(mayEndEarly && count < rows.Length - 1 ? count : rows.Length).Select(row => Value(row, column))];
    }

    private double Value(GridRow row, int column) => row.Value(column) ?? throw source.At(row.Index).Refuse(row.Cell(column).Length > 0
        ? $"{Spelling.Quote(row.Cell(column))} is not a finite number"
        : Invariant($"column {column + 1} is empty in this row: {Spelling.Quote(source.Lines[row.Index].Trim())}"));

    /// <summary>Row after row, of which only the last may be short.</summary>
    private List<(double Value, int Index)> Flattened(bool lenient = false) =>
    [
        .. from row in rows
           from column in Enumerable.Range(columns[0], Math.Max(0, Math.Max(row.Cells.Length, ReferenceEquals(row, rows[^1]) ? 0 : columns[^1] + 1) - columns[0]))
           select (lenient ? row.Value(column) ?? 0 : Value(row, column), row.Index),
    ];

    /// <summary>Whether numbers with no times are one component, row after row. Where only their smoothness tells, it says what it chose.</summary>
    private bool RunsAlongRows()
    {
        if (source.Options.Layout is { } layout)
        {
            return layout == TextLayout.Rows;
        }

        if (header.HasHeadings && columns.All(c => Labels.NamesComponent(Heading(c))))
        {
            return false;
        }

        if (promised is var (count, _))
        {
            return count != rows.Length;
        }

        double Roughness(IEnumerable<(double? A, double? B)> pairs) => pairs.Average(pair => (pair.A - pair.B) * (pair.A - pair.B)) ?? double.PositiveInfinity;
        double along = Roughness(rows.SelectMany(row => row.Values.Zip(row.Values.Skip(1)))), down = Roughness(rows.Zip(rows.Skip(1)).SelectMany(pair => pair.First.Values.Zip(pair.Second.Values)));

        // More than three components are rare, and so are fewer than four values to a line.
        bool alongRows = along < down * (columns.Length > 3 ? 2 : 0.5) * (rows[^1].Cells.Length < rows[0].Cells.Length ? 2 : 1);
        source.Warn(rows[0].Index, alongRows
            ? Invariant($"the {columns.Length} values of a line are read as one component; if each column is a component, give --layout columns (in a campaign, layout)")
            : Invariant($"each of the {columns.Length} columns is read as a component; if the file is one component, line after line, give --layout rows (in a campaign, layout)"));
        return alongRows;
    }
}
