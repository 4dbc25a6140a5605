using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Taiwan's CWB, now CWA: lines of #Key: value, then a column of times and one for each component that #DataSequence names.</summary>
internal static partial class CwbFormat
{
    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Sequence()) is not var (index, sequence) || source.Find(Rate()) is null)
        {
            return null;
        }

        string[] names = [.. sequence.Groups["name"].Captures.Select(name => name.Value)];
        var (rateLine, rate) = source.Number(Rate(), "SampleRate");
        var rows = new List<(List<double> Values, int Index)>();
        foreach (int line in Enumerable.Range(index, source.Lines.Length - index).Where(line => source.Lines[line] is [not '#', ..]))
        {
            var values = source.Values(line, line + 1);
            if (values.Count != names.Length + 1)
            {
                throw source.At(line).Refuse(Invariant($"this row has {values.Count} values and must have {names.Length + 1}; the file may have been cut off"));
            }

            rows.Add((values, line));
        }

        // The length is given to a whole second.
        if (source.Find(Length()) is not null && source.Number(Length(), "RecordLength") is var (lengthLine, length) && rows.Count <= (length - 1) * rate)
        {
            throw source.Miscounted(length * rate, rows.Count, lengthLine);
        }

        var times = new TimeAxis(source, [.. rows.Select(row => (row.Values[0], row.Index))]);
        if (rows.Count > 1 && (times.IsUneven || !Channels.RoughlyAgree(1 / rate, times.Step)))
        {
            throw source.At(rateLine).Refuse(Invariant($"the times of the rows contradict this rate of {rate} Hz"));
        }

        var unit = source.Find(Units()) is var (unitLine, units) ? source.UnitIn(units.Groups[1].Value, unitLine) : null;
        return [.. names.Select((name, column) => source.Channel(name, [.. rows.Select(row => row.Values[column + 1])], unit, 1 / rate, index))];
    }

    [GeneratedRegex(@"^#\s*DataSequence:\s*Time(?:[\s,]+(?<name>\w+)(?:\([-+]\))?)+")]
    private static partial Regex Sequence();

    [GeneratedRegex(@"^#\s*SampleRate\(Hz\):(.*)")]
    private static partial Regex Rate();

    [GeneratedRegex(@"^#\s*RecordLength\(sec\):(.*)")]
    private static partial Regex Length();

    [GeneratedRegex(@"^#\s*AmplitudeUnit:\s*(.*)")]
    private static partial Regex Units();
}
