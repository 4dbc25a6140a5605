using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>COSMOS 1.20: for each channel text, integers, reals, comments and samples, each part announced by a line. Channels that are not acceleration are passed over.</summary>
internal static partial class CosmosFormat
{
    /// <summary>Indices from 0 in the real header: the step of these samples in ms, their length in s, and the recorder's step in s.</summary>
    private const int StepInMilliseconds = 61, Length = 62, RecordedStep = 33;

    public static IReadOnlyList<RecordChannel>? TryRead(RecordSource source)
    {
        if (source.Find(Title()) is not var (top, _))
        {
            return null;
        }

        RecordChannel[] channels = [.. source.Sections(Title()).Select(section => Channel(source, section.Start, section.End)).OfType<RecordChannel>()];
        return channels.Length > 0 ? channels : throw source.At(top).RefuseKind($"this file holds {Spelling.Quote(source.Lines[top].Split('(')[0].Trim())}, not acceleration in time");
    }

    private static RecordChannel? Channel(RecordSource source, int start, int end)
    {
        if (!Labels.NamesAcceleration(source.Lines[start]))
        {
            return null;
        }

        (int Index, Match Match) Part(Regex pattern, string name) =>
            source.Find(pattern, start, end) ?? throw source.At(start).Refuse($"this channel has no line that announces its {name}; the file may have been cut off");
        var reals = source.Values(Part(Reals(), "real header").Index + 1, Part(Comments(), "comments").Index);
        var (index, data) = Part(Data(), "samples");
        var last = source.Find(End(), index, end);
        var values = source.Samples(source.Positive(data.Groups["count"].Value, "the count", index), index, index + 1, last?.Index ?? end);
        var unit = UnitText.Parse(data.Groups["unit"].Value) ?? throw source.At(index).RefuseKind(
            $"the unit is {Spelling.Quote(data.Groups["unit"].Value.Trim())}, not one of acceleration; give a processed file, V1 or V2");
        RefuseUnknownSamples(source, values, start, index);
        string? code = source.Text(Code(), start, index), label = source.Text(Component(), start, index);
        var channel = source.Channel(code ?? label ?? "1", values, unit, Step(source, reals, values.Count, index), index);
        channel = channel.Described(Orientation.Of(label ?? "") is null ? code : label, source.Recording(Origin(), start, index));
        return channel with { IsUncorrected = source.Lines[start].StartsWith("Uncorrected", StringComparison.OrdinalIgnoreCase) };
    }

    private static void RefuseUnknownSamples(RecordSource source, List<double> values, int start, int data)
    {
        if (source.Find(Unknown(), start, data) is var (line, declared) && Numbers.Parse(declared.Groups[1].Value) is { } mark and not 0 && values.IndexOf(mark) is >= 0 and var at)
        {
            int index = data;
            for (int passed = 0; passed <= at; passed += source.Values(index, index + 1).Count)
            {
                index++;
            }

            throw source.At(index).Refuse(Invariant($"sample {at + 1} is {mark}, which line {line + 1} declares to mean unknown; fill the gap, or take another record"));
        }
    }

    /// <summary>Processing may have changed the recorder's step, so that is taken last.</summary>
    private static double? Step(RecordSource source, List<double> reals, int count, int index)
    {
        double stated = reals.ElementAtOrDefault(StepInMilliseconds), length = reals.ElementAtOrDefault(Length), recorded = reals.ElementAtOrDefault(RecordedStep);
        if (stated > 0)
        {
            return stated / 1000;
        }

        if (recorded > 0 && length > 0 && Math.Abs(length / recorded - count) < 1.5)
        {
            return recorded;
        }

        // The length may run to the last sample, or one step beyond it. A whole rate tells which.
        double Miss(int steps) => Math.Abs(steps / length - Math.Round(steps / length));
        double? step = length > 0 && count > 1 ? Numbers.Tidy(length / (Miss(count - 1) < Miss(count) - 1e-9 ? count - 1 : count)) : recorded > 0 ? recorded : null;
        if (step is not null && source.Options.Step is null)
        {
            source.Warn(index, Invariant($"the header has no step for these samples; {step} s is taken from {(length > 0 ? "their length and count" : "the recorder's step")}"));
        }

        return step is null ? null : source.Settle(new Stated<double?>(step, index, IsGuess: true));
    }

    [GeneratedRegex(@"unknown/unspecified:\s*\S+?,?\s+(-?[\d.]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Unknown();

    [GeneratedRegex(@"(^Origin:.*|^Statn No:.*|(?<=^Sta Cha.*Location:).*)", RegexOptions.IgnoreCase)]
    private static partial Regex Origin();

    [GeneratedRegex(@"\(Format v\d\d\.\d\d with\s+\d+ text lines", RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(@"^\d+\s+Real-header values", RegexOptions.IgnoreCase)]
    private static partial Regex Reals();

    [GeneratedRegex(@"^\d+\s+Comment line", RegexOptions.IgnoreCase)]
    private static partial Regex Comments();

    [GeneratedRegex(@"^(?<count>\d+)\s+[a-z. ]+(?:pts|points).*units\s*=(?<unit>.*?)\s*(?:\(\s*\d+\)|,\s*Format|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Data();

    [GeneratedRegex("^(?:End-of-data|/&)", RegexOptions.IgnoreCase)]
    private static partial Regex End();

    [GeneratedRegex(@"<SCNL>\s*\w+\.(\w+)")]
    private static partial Regex Code();

    [GeneratedRegex(@"^Sta Cha(?:n[^:]*|:\s*\d+):\s*([^\s(]+(?: Deg)?)", RegexOptions.IgnoreCase)]
    private static partial Regex Component();
}
