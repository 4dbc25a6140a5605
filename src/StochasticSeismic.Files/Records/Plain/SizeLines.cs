using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>A count and a step that stand as bare numbers above the samples, and must not be read as samples.</summary>
/// <param name="Count">Null if there is none.</param>
/// <param name="Step">In s; null if there is none.</param>
internal sealed partial record SizeLines(Stated<double?>? Count = null, Stated<double?>? Step = null)
{
    /// <summary>How many rows show what the samples are like.</summary>
    private const int Compared = 50;

    /// <summary>With the rows and the titles that are left.</summary>
    public static (SizeLines Sizes, GridRow[] Rows, int[] Titles) Take(RecordSource source, GridRow[] rows, int[] titles)
    {
        // Above two columns a line of the count and the step could be a row, unless it counts the rows after it.
        if (rows is [{ Cells.Length: 2 } top, var next, ..] && On(source, top.Index) is { Count.Value: var count } both
            && (next.Cells.Length != 2 || (count == rows.Length - 1 && next.Value(0) < count)))
        {
            return (both, rows[1..], titles);
        }

        if (rows is [{ Values: [> 0 and < 1 and var step, > 3 and var number] } reversed, _, ..] && (IsCountOf(number, rows[1..]) || rows[1].Cells.Length == 1))
        {
            return (new(new(number, reversed.Index), new(step, reversed.Index)), rows[1..], titles);
        }

        var sizes = new SizeLines();
        while (rows is [{ Values: [{ } value] } lone, _, _, ..])
        {
            if (sizes.Count is null && IsCount(source, value, rows))
            {
                sizes = sizes with { Count = new(value, lone.Index) };
            }
            else if (sizes.Step is null && StepIn(source, value, rows, sizes.Count?.Value) is { } found)
            {
                sizes = sizes with { Step = found };
            }
            else
            {
                break;
            }

            rows = rows[1..];
        }

        return sizes.Count is null && titles is [.., var lowest] && On(source, lowest) is { } above ? (above, rows, titles[..^1]) : (sizes, rows, titles);
    }

    private static SizeLines? On(RecordSource source, int index) => CountAndStep().Match(source.Lines[index]) is { Success: true, Groups: [_, var count, var step] }
        ? new(new(Numbers.Parse(count.Value), index), new(Numbers.Parse(step.Value), index))
        : null;

    private static bool IsCountOf(double count, GridRow[] rows) => count == rows.Length || count == rows.Sum(row => row.NumberCount);

    /// <summary>A count is right, with or without a step after it; or it is a whole number far above the fractions that follow, in a file that has been cut.</summary>
    private static bool IsCount(RecordSource source, double value, GridRow[] rows)
    {
        if (value <= 3 || !double.IsInteger(value))
        {
            return false;
        }

        bool isRight = IsCountOf(value, rows[1..]) || (rows[1].Values is [> 0 and < 1] && IsCountOf(value, rows[2..]));
        var others = rows.Skip(1).Take(Compared).SelectMany(row => row.Values).OfType<double>();
        bool standsOut = Digits(rows[0]) == 0 && value >= 20 && !others.All(double.IsInteger) && others.All(other => Math.Abs(other) < value / 10);
        return isRight || (standsOut && !IsRate(source, value));
    }

    /// <summary>The step that the first row gives, as a time or as a rate, where the count, the option or its own look sets it apart from the samples.</summary>
    private static Stated<double?>? StepIn(RecordSource source, double value, GridRow[] rows, double? count)
    {
        int index = rows[0].Index;
        if (value is > 0 and < 1 && (count is { } before ? IsCountOf(before, rows[1..]) && !IsCountOf(before, rows) : rows[1].Values is [> 3 and var after] && IsCountOf(after, rows[2..])))
        {
            return new(value, index);
        }

        GridRow[] others = [.. rows.Skip(1).Take(Compared)];
        bool looksApart = rows[1].Cells.Length > 1 || (others.Length > 5 && others.All(row => Digits(row) == Digits(others[0])) && Digits(rows[0]) != Digits(others[0]));
        bool isRepeated = others.Any(row => row.Values.Any(other => other == value || other == -value));
        double? given = source.Options.Step;
        bool isGiven = value == given || IsRate(source, value) || (looksApart && value / 1000 == given);
        double? step = count is not null ? null
            : isGiven && (looksApart || !isRepeated) ? given
            : looksApart && value is > 0 and <= 0.1 ? value
            : null;
        if (step is not null)
        {
            source.Warn(index, $"{rows[0].Cells[0]} is taken for the {(IsRate(source, value) ? "sampling rate" : "step")}, and not for a sample");
            return new(step, index, IsGuess: true);
        }

        if (looksApart && others.SelectMany(row => row.Values).All(other => Math.Abs(other ?? 0) < Math.Abs(value) / 2))
        {
            source.Warn(index, $"{rows[0].Cells[0]} is read as the first sample, though it is unlike the rest; if it is not one, remove this line");
        }

        return null;
    }

    private static bool IsRate(RecordSource source, double value) => source.Options.Step is { } step && Numbers.Tidy(value * step) == 1;

    /// <summary>How many characters follow the decimal mark of a row's first cell.</summary>
    private static int Digits(GridRow row) => row.Cells[0].AsSpan().IndexOfAny('.', ',') is >= 0 and var mark ? row.Cells[0].Length - mark : 0;

    [GeneratedRegex(@"^\s*([1-9][0-9]{1,11}|[2-9])[\s,;]+(0?[.,][0-9]{1,20})[\s,;]*$")]
    private static partial Regex CountAndStep();
}
