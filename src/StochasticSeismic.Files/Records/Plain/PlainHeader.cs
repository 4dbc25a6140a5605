using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>What the lines above a block of numbers say: the headings of its columns, and any unit, step or count in a title.</summary>
internal sealed partial class PlainHeader
{
    private readonly RecordSource source;

    public PlainHeader(RecordSource source, Grid grid)
    {
        this.source = source;
        int width = grid.Width;
        Index = grid.Titles.LastOrDefault(grid.Rows[0].Index);
        string[]? Row(int back) => grid.Titles.Length >= back ? Split(source.Lines[grid.Titles[^back]], grid.Separator, width) : null;
        int used = 1;
        string[]? headings = Row(1);
        if (headings is not null && Row(2) is { } names && headings.All(cell => cell is "" or "-" || UnitText.Parse(cell) is not null))
        {
            (headings, used) = ([.. names.Zip(headings, (name, unit) => UnitText.Parse(unit) is null ? name : $"{name} ({unit.Trim('(', ')', '[', ']')})")], 2);
        }

        bool isStatement = headings is null || headings.Any(cell => Assignment().IsMatch(cell)) || TitleStep.Find(new(source, [Index]))?.Value is not null;
        HasHeadings = !isStatement && (width > 1 ? !IsSentence(headings!, grid) : IsLoneHeading(headings![0]));
        Headings = HasHeadings ? headings! : [.. Enumerable.Repeat("", width)];

        // A line that names neither time nor a unit may still be a title, such as "Multiplier,0.01".
        bool isOnlyHeadings = width > 1 && Headings.Any(cell => IsTime(cell) || Labels.Heading(cell).Unit is not null);
        Titles = new(source, isOnlyHeadings ? grid.Titles[..^used] : grid.Titles);
    }

    /// <summary>Of the line nearest above the numbers, or of their first.</summary>
    public int Index { get; }

    public bool HasHeadings { get; }

    /// <summary>One for each column; empty where there is none.</summary>
    public string[] Headings { get; }

    /// <summary>The lines above the headings.</summary>
    public Titles Titles { get; }

    /// <summary>The unit of motion that the titles name, if they name one that is understood.</summary>
    public Unit? Unit => TitleUnit.OfSamples(Titles)?.Value;

    /// <summary>From such as "NPTS = 2000", or less surely from "2000 points".</summary>
    public Stated<double?>? Count => (
        from line in Titles.Matches(StatedCount())
        let digits = string.Concat(line.Match.Groups["count"].Value.Where(char.IsAsciiDigit))
        select new Stated<double?>(Numbers.Parse(digits), line.Index, IsGuess: !line.Match.Groups["named"].Success)).MinBy(count => count.IsGuess);

    /// <summary>"T (g)" is the transverse component.</summary>
    public static bool IsTime(string heading) => Labels.Heading(heading).Unit is { } unit
        ? unit.Is(Dimension.Time) && !Labels.NamesPeriods(heading)
        : Time().IsMatch(heading);

    /// <summary>A lone T may as well be a period.</summary>
    public static bool IsTimeInWords(string heading) => TimeInWords().IsMatch(heading);

    public static bool IsCounter(string heading) => Counter().IsMatch(heading);

    /// <summary>Refuses a title that says that the file is not acceleration, unless another says that it is.</summary>
    public void RefuseOtherKinds()
    {
        if (!Titles.Indices.Any(index => Labels.NamesAcceleration(source.Lines[index])))
        {
            foreach (int index in Titles.Indices)
            {
                source.RefuseOtherKinds(source.Lines[index], index);
            }
        }
    }

    /// <summary>Over one column any title would pass for a heading, so there it must name time, a unit or an axis.</summary>
    private static bool IsLoneHeading(string cell) => IsTime(cell) ? !cell.Any(char.IsAsciiDigit) : Labels.NamesComponent(cell);

    /// <summary>A title may have as many commas as a row has. Its first words then stand over the times, and do not name them.</summary>
    private static bool IsSentence(string[] cells, Grid grid) =>
        cells[0].Count(c => c == ' ') > 1 && !cells.Any(IsTime) && !IsCounter(cells[0]) && !Labels.NamesPeriods(cells[0]) && !IsTimeInWords(cells[0])
        && Progression.Increment([.. grid.Rows.Take(50).Select(row => row.Value(0)).OfType<double>()]) is not null;

    /// <summary>Between spaces a heading may be several words, as in "Time (s)  Acc X (g)".</summary>
    private static string[]? Split(string line, char separator, int width)
    {
        line = (line.StartsWith("#" + separator, StringComparison.Ordinal) && separator != ' ' ? line : line.TrimStart(' ', '#', '%', '/', '!')).TrimEnd();
        string[] cells = Grid.Cells(line, separator);
        if (separator != ' ' && (cells.Length > 1 || width == 1))
        {
            return cells.Length >= width || cells.Any(IsTime) ? [.. cells.Concat(Enumerable.Repeat("", width)).Take(width)] : null;
        }

        // The headings may be parted by spaces though the numbers are not.
        string[][] ways = [Grid.Cells(line, ' '), WideGap().Split(line), GapBeforeName().Split(line), GapAfterUnit().Split(line), [line]];
        string[]? split = Array.Find(ways, way => way.Length == width && !IsNameAndUnit(way) && (separator == ' ' || way.Any(IsTime) || way.All(Labels.NamesComponent)));
        return split ?? (separator != ' ' && cells.Any(IsTime) ? [.. cells.Concat(Enumerable.Repeat("", width)).Take(width)] : null);
    }

    /// <summary>"Block (G)" is one name, and not two headings.</summary>
    private static bool IsNameAndUnit(string[] cells) => cells is [[not ('(' or '['), ..], ['(' or '[', ..]];

    [GeneratedRegex("time|время|час", RegexOptions.IgnoreCase)]
    private static partial Regex TimeInWords();

    [GeneratedRegex(@"^\W*(?:t|time\w*|время|час|sec|seconds)(?:$|[\s_,(\[/])", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex(
        @"^(?:|#|№.*|[nijk]|no\.?|nr\.?|id|idx|index|num\w*|count\w*|card|line"
        + @"|(?:row|step|sample|point)s?(?:[\s_]*(?:no\.?|#|num\w*|index))?|номер.*|шаг|отсч[её]т|точка)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Counter();

    [GeneratedRegex(@"[=:]|\.\.\.")]
    private static partial Regex Assignment();

    [GeneratedRegex(
        @"(?:(?<named>\bnpts|\bn_?(?:samples|points)|\b(?:number|no\.?|num\.?)\s+(?:of\s+)?(?:data\s+)?(?:points|samples|values|data)"
        + @"|\b(?:число|количество|кол-во)\s+(?:точек|отсч[её]тов|значений|ординат))[\s:=;,""]+"
        + @"|(?:^\W*|[,;]\s*)(?:n|points|samples|точек|отсч[её]тов)\s*[:=]\s*)(?<count>[0-9]{1,3}(?:[ ,][0-9]{3})+(?![0-9])|[0-9]+)"
        + @"|(?<![\w.,/])(?<count>[0-9]{2,})\s+(?:data\s+)?(?:points|samples|точек|отсч[её]т\w+)\b(?!\s*(?:/|per|в\s|a\s|across))",
        RegexOptions.IgnoreCase)]
    private static partial Regex StatedCount();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"(?<![,\s])\s+(?![\s(\[])")]
    private static partial Regex GapBeforeName();

    [GeneratedRegex(@"(?<=[)\]])\s+")]
    private static partial Regex GapAfterUnit();
}
