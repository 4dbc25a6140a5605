namespace StochasticSeismic.Files;

/// <summary>Pairs of time and sample, several to a line, as a film record was digitised.</summary>
internal static class TimedSamples
{
    /// <summary>From a range of lines, which must hold as many pairs as the header promises on the line with the given index.</summary>
    public static RecordChannel Read(RecordSource source, string name, Unit? unit, (int Index, double Count) promised, int start, int end)
    {
        var lines = Enumerable.Range(start, Math.Max(0, Math.Min(end, source.Lines.Length) - start));
        var pairs = lines.SelectMany(line => source.Values(line, line + 1).Select(value => (Value: value, Index: line))).Chunk(2).Where(pair => pair.Length == 2).ToList();

        // Some writers fill the last line with zeros, or add one more.
        if (pairs.Count > promised.Count && pairs[(int)promised.Count][0].Index == pairs[^1][0].Index)
        {
            if (pairs[^1] is not [(0, _), (0, _)])
            {
                source.Warn(pairs[^1][0].Index, "the values on this line that are beyond the header's count are left out");
            }

            pairs = pairs[..(int)promised.Count];
        }

        if (pairs.Count != promised.Count)
        {
            throw source.Miscounted(promised.Count, pairs.Count, promised.Index);
        }

        // Rounding may give neighbours one time. The larger of them is kept, so that no peak is lost.
        var distinct = new List<(double Value, int Index)[]>();
        foreach (var pair in pairs)
        {
            if (distinct.Count == 0 || distinct[^1][0].Value != pair[0].Value)
            {
                distinct.Add(pair);
            }
            else if (Math.Abs(pair[1].Value) > Math.Abs(distinct[^1][1].Value))
            {
                distinct[^1] = pair;
            }
        }

        var times = new TimeAxis(source, [.. distinct.Select(pair => pair[0])]);
        var channel = source.Channel(name, times.Even([.. distinct.Select(pair => pair[1].Value)]), unit, times.Step, promised.Index);
        return times.IsUneven ? channel with { UnevenSamples = pairs.Count } : channel;
    }
}
