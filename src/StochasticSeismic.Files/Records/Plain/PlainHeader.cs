using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>What the lines above a block of numbers say: the headings of its columns, and any unit, step or count in a title.</summary>
internal sealed partial class PlainHeader
{
    private readonly RecordSource source;
    private readonly int[] titles;

    public PlainHeader(RecordSource source, Grid grid)
    {
        this.source = source;
        int width = grid.Width;
        Index = grid.Titles.LastOrDefault(grid.Rows[0].Index);
        string[]? Row(int back) => grid.Titles.Length >= back ? Split(source.Lines[grid.Titles[^back]], grid.Separator, width) : null;
        int used = 1;
        string[]? headings = Row(1);
        if (headings is not null && Row(2) is { } names && headings.All(cell => cell is "" or "-" || Labels.ParseUnit(cell) is not null))
        {
            (headings, used) = ([.. names.Zip(headings, (name, unit) => Labels.ParseUnit(unit) is null ? name : $"{name} ({unit.Trim('(', ')', '[', ']')})")], 2);
        }

        // Over one column any title would pass for a heading, so there it must name a unit or an axis.
        HasHeadings = headings is not null && !headings.Any(cell => Assignment().IsMatch(cell)) && (width > 1 || IsTime(headings[0]) || Labels.NamesComponent(headings[0]));
        Headings = HasHeadings ? headings! : [.. Enumerable.Repeat("", width)];
        titles = HasHeadings && width > 1 ? grid.Titles[..^used] : grid.Titles;
    }

    /// <summary>Of the line nearest above the numbers, or of their first.</summary>
    public int Index { get; }

    public bool HasHeadings { get; }

    /// <summary>One for each column; empty where there is none.</summary>
    public string[] Headings { get; }

    /// <summary>The unit of motion that the titles name, if they name exactly one. That of a peak quoted in them says nothing of the samples.</summary>
    public Unit? Unit => Stated(StatedUnit()).Where(found => !Peak().IsMatch(found.Match.Result("$`"))).Select(found => Labels.ParseUnit(found.Match.Groups["unit"].Value))
        .Where(unit => unit is not null && !unit.Is(Dimension.Time) && !unit.Is(Dimension.Length)).Distinct().ToArray() is [var only] ? only : null;

    /// <summary>In s, from such as "dt = 0.01" or "шаг 5 мс".</summary>
    public double? Step => Stated(StatedStep()).Select(found => found.Match.Groups).Select(groups =>
        Numbers.Parse(groups["number"].Value) is { } step && Labels.ParseUnit(groups["unit"].Value) is var unit ? (unit.Is(Dimension.Time) ? unit!.ToSi(step) : step) : (double?)null).FirstOrDefault();

    /// <summary>From such as "NPTS = 2000", with the index of its line.</summary>
    public (double Count, int Index)? Count => Stated(StatedCount()).FirstOrDefault() is (var index, { } match) ? (Numbers.Parse(match.Groups[1].Value) ?? 0, index) : null;

    public static bool IsTime(string heading) => Time().IsMatch(heading) || (Labels.Heading(heading).Unit.Is(Dimension.Time) && Labels.OtherKind(heading) is null);

    public static bool IsCounter(string heading) => Counter().IsMatch(heading);

    /// <summary>Refuses a title that says that the file is not acceleration, unless another says that it is.</summary>
    public void RefuseOtherKinds()
    {
        if (!titles.Any(index => Labels.NamesAcceleration(source.Lines[index])))
        {
            Array.ForEach(titles, index => source.RefuseOtherKinds(source.Lines[index], index));
        }
    }

    /// <summary>Between spaces a heading may be several words, as in "Time (s)  Acc X (g)".</summary>
    private static string[]? Split(string line, char separator, int width)
    {
        line = (line.StartsWith("#" + separator, StringComparison.Ordinal) && separator != ' ' ? line : line.TrimStart(' ', '#', '%', '/', '!')).TrimEnd();
        string[][] ways = separator != ' ' ? [Grid.Cells(line, separator)]
            : [Grid.Cells(line, ' '), WideGap().Split(line), GapBeforeName().Split(line), GapAfterUnit().Split(line), [line]];
        return Array.Find(ways, cells => cells.Length == width)
            ?? (separator != ' ' && (ways[0].Length > width || ways[0].Any(IsTime)) ? [.. ways[0].Concat(Enumerable.Repeat("", width)).Take(width)] : null);
    }

    private IEnumerable<(int Index, Match Match)> Stated(Regex pattern) =>
        from index in titles.Take(RecordSource.LongestHeader)
        where source.Lines[index].Length < 2000
        from match in pattern.Matches(source.Lines[index])
        select (index, match);

    [GeneratedRegex(@"^\W*(?:t|time\w*|время|час|sec|seconds)(?:$|[\s_,(\[/])", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex(@"^(?:|#|№.*|n|no\.?|nr|i|id|index|row|step|sample|point|номер.*|шаг)$", RegexOptions.IgnoreCase)]
    private static partial Regex Counter();

    [GeneratedRegex(@"[=:]|\.\.\.")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"(?:[(\[]|\b(?:units?(?:\s+(?:of|are|is))?|in|в|долях|доли|единиц\w*(?:\s+измерения)?)[\s:=;,]+|[^\d\s],\s+)(?=(?<unit>\p{L}[^\s,;)\]""]*))", RegexOptions.IgnoreCase)]
    private static partial Regex StatedUnit();

    [GeneratedRegex(@"pg[avd]|peak|max|vs30|wave|пик|макс|волн", RegexOptions.IgnoreCase)]
    private static partial Regex Peak();

    [GeneratedRegex(
        @"(?:\bdt|Δt|\btime\s*step|\bstep|\bsampling interval|\bшаг(?:\s+(?:по времени|дискретизации|оцифровки))?)(?:\s*[(,]\s*(?<unit>\p{L}+)\)?)?[\s:=;,]+(?<number>\d*[.,]?\d+(?:e-?\d+)?)\s*(?<unit>\p{L}+)?",
        RegexOptions.IgnoreCase)]
    private static partial Regex StatedStep();

    [GeneratedRegex(@"(?:\bnpts|\bnumber of (?:points|samples)|\b(?:число|количество) точек)[\s:=;,]+([0-9]+)", RegexOptions.IgnoreCase)]
    private static partial Regex StatedCount();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"(?<![,\s])\s+(?![\s(\[])")]
    private static partial Regex GapBeforeName();

    [GeneratedRegex(@"(?<=[)\]])\s+")]
    private static partial Regex GapAfterUnit();
}
