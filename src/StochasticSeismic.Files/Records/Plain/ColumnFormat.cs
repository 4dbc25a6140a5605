namespace StochasticSeismic.Files;

/// <summary>A record as plain text: a column for each component, with or without one of times; or one component, many values or pairs to a line.</summary>
internal sealed class ColumnFormat
{
    private readonly RecordSource source;
    private readonly GridRow[] rows;
    private readonly PlainHeader header;
    private readonly int[] columns;
    private readonly NumberBlock block;
    private readonly PlainChannels channels;

    private ColumnFormat(RecordSource source)
    {
        this.source = source;
        var grid = new Grid(source);
        header = new(source, grid);
        channels = new(source, header, grid.Sizes);
        block = new(source, grid, mayEndWithCounter: PlainHeader.IsCounter(Heading(grid.Columns[^1])));
        (rows, columns) = (block.Rows, block.Columns);
    }

    public static IReadOnlyList<RecordChannel> Read(RecordSource source)
    {
        var format = new ColumnFormat(source);
        var (found, titles) = (format.Read(), format.header.Titles);

        // A heading's own direction comes before a title's.
        return found is [var only] ? [only.Described(only.Direction == Direction.Unknown ? TitleComponent.Label(titles) : null, TitleComponent.Recording(titles))] : found;
    }

    private RecordChannel[] Read()
    {
        source.RefuseCutNumber();
        SampleChecks.RefuseSpectrumHeadings(source, header, columns);
        CheckHeadedColumns();
        if (columns.Length >= 4 && columns.Length % 2 == 0 && block.Flattened(columns[0], lenient: true) is var all && all.Count % 2 == 0
            && Progression.Rises([.. all.Where((_, i) => i % 2 == 0).Select(cell => cell.Value)]))
        {
            var pairs = block.Flattened(columns[0]).Chunk(2).ToArray();
            return [channels.Channel("", 0, [.. pairs.Select(pair => pair[1].Value)], channels.Times("", [.. pairs.Select(pair => pair[0])]))];
        }

        int[] counters = [.. columns.Where(IsCounter)], rest = [.. columns.Except(counters)], times = TimeColumns(rest), values = [.. rest.Except(times)];
        bool mayBeRows = values.Length > 1 && values[^1] == columns[^1] && values[^1] - values[0] == values.Length - 1;
        if (mayBeRows && times is [var lead] && AfterLeadingColumn(lead, values) is { } led)
        {
            return [led];
        }

        if (times.Length == 0)
        {
            Array.ForEach(counters, block.RefuseGaps);
        }

        return times.Length == 0 && mayBeRows && RunsAlongRows(values) ? [channels.Channel("", 0, block.SamplesFrom(values[0]), null)] : Components(values, times);
    }

    /// <summary>Those headed so; or else the first if it rises, or any that rises evenly.</summary>
    private int[] TimeColumns(int[] among)
    {
        bool IsTransverse(int c) => Heading(c) == "T" && header.Headings.Contains("L") && !Progression.Rises(block.Known(c));
        int[] headed = [.. among.Where(c => PlainHeader.IsTime(Heading(c)) && !IsTransverse(c))];
        if (headed.Length > 0 || among.Length < 2)
        {
            return headed;
        }

        bool MayBeTime(int c) => !Labels.Heading(Heading(c)).Unit.Is(Dimension.Acceleration);
        bool firstRises = source.Options.Layout != TextLayout.Rows && MayBeTime(among[0]) && Progression.Rises(block.Known(among[0]));
        int time = firstRises ? among[0] : among.FirstOrDefault(c => MayBeTime(c) && Progression.Increment(block.Known(c)) is not null, -1);
        if (time < 0)
        {
            return [];
        }

        source.RefuseOtherKinds(Heading(time), header.Index);
        return [.. among.Where(c => block.Known(c).SequenceEqual(block.Known(time)))];
    }

    /// <summary>One component, line after line, where each line starts with the number or the time of its first sample. Null for a file of columns.</summary>
    private RecordChannel? AfterLeadingColumn(int lead, int[] values)
    {
        if (Progression.Increment(block.Known(lead)) is not { } increment || source.Options.Layout == TextLayout.Columns || AreComponents(values))
        {
            return null;
        }

        if (increment == values.Length && PlainHeader.IsCounter(Heading(lead)))
        {
            block.RefuseGaps(lead);
            return RunsAlongRows(values) ? channels.Channel("", 0, block.SamplesFrom(values[0]), null) : null;
        }

        bool fitsStep = channels.KnownStep is { } known && Channels.RoughlyAgree(known * values.Length, increment);
        bool isSmooth = channels.KnownStep is null && values.Length > 3 && Roughness.AlongOverDown(rows, values[0]) < 0.5;
        if (source.Options.Layout != TextLayout.Rows && !fitsStep && !isSmooth)
        {
            return null;
        }

        block.RefuseGaps(lead);
        source.Warn(rows[0].Index, "each line is read as a time and the samples from that time on; if each column is a component, give --layout columns (in a campaign, layout)");
        double first = block.Known(lead)[0];
        var times = block.Flattened(values[0]).Select((cell, i) => (first + i * increment / values.Length, cell.Index));
        return channels.Channel("", 0, block.SamplesFrom(values[0]), channels.Times(Heading(lead), [.. times]));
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
        if (wanted.Any(c => Labels.Heading(Heading(c)).Unit is not null) && !channels.HasCommonUnit)
        {
            Array.ForEach([.. wanted.Where(c => !IsStated(c))], c => source.Warn(header.Index, Invariant($"column {c + 1}, {Spelling.Quote(Heading(c))}, has no unit and is left out")));
            wanted = [.. wanted.Where(IsStated)];
        }

        TimeAxis Axis(int c) => channels.Times(Heading(c), [.. block.Column(c, mayEndEarly: times.Length > 1).Select((time, i) => (time, rows[i].Index))]);
        var axes = times.ToDictionary(c => c, Axis);
        return [.. wanted.Select((c, number) =>
        {
            int own = times.LastOrDefault(time => time < c, times.FirstOrDefault());
            var samples = block.Column(c, mayEndEarly: wanted.Length > 1);
            if (times.Length > 0 && !PlainHeader.IsTimeInWords(Heading(own)))
            {
                SampleChecks.RefuseSpectrumShape(source, header, samples);
            }

            return times.Length > 0 && samples.Count > block.Known(own).Length
                ? throw source.At(rows[block.Known(own).Length].Index).Refuse("this row has a sample and no time")
                : channels.Channel(Heading(c), number, samples, axes.GetValueOrDefault(own));
        })];
    }

    private string Heading(int column) => header.Headings.ElementAtOrDefault(column) ?? "";

    /// <summary>A column of whole numbers that rise by one.</summary>
    private bool IsCounter(int column)
    {
        if (columns.Length == 1 || !PlainHeader.IsCounter(Heading(column)) || (Heading(column) == "" && column != columns[0]))
        {
            return false;
        }

        double[] numbers = block.Known(column);
        return numbers is [0, 1] or [1, 2] || (Progression.Increment(numbers) == 1 && double.IsInteger(numbers[0]));
    }

    private bool AreComponents(int[] values) => header.HasHeadings && values.All(c => Labels.NamesComponent(Heading(c)));

    /// <summary>Whether numbers with no times are one component, row after row. Where only their smoothness tells, it says what it chose.</summary>
    private bool RunsAlongRows(int[] values)
    {
        if (source.Options.Layout is { } layout)
        {
            return layout == TextLayout.Rows;
        }

        if (AreComponents(values))
        {
            return false;
        }

        if (channels.Count is { Value: { } count } && (!channels.Count.IsGuess || count == rows.Length))
        {
            return count != rows.Length;
        }

        // More than three components are rare, and so are fewer than four values to a line.
        bool alongRows = Roughness.AlongOverDown(rows, values[0]) < (values.Length > 3 ? 2 : 0.5) * (rows[^1].Cells.Length < rows[0].Cells.Length ? 2 : 1);
        source.Warn(rows[0].Index, alongRows
            ? Invariant($"the {values.Length} values of a line are read as one component; if each column is a component, give --layout columns (in a campaign, layout)")
            : Invariant($"each of the {values.Length} columns is read as a component; if the file is one component, line after line, give --layout rows (in a campaign, layout)"));
        return alongRows;
    }
}
