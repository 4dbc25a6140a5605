namespace StochasticSeismic.Files;

/// <summary>Makes channels of a plain text's numbers, with the unit, the step and the count that its header states, and checks those against each other.</summary>
internal sealed class PlainChannels(RecordSource source, PlainHeader header, SizeLines sizes)
{
    private readonly Stated<double?>? step = sizes.Step ?? TitleStep.Find(header.Titles);
    private readonly Stated<Unit?>? unit = TitleUnit.OfSamples(header.Titles);

    public Stated<double?>? Count { get; } = sizes.Count ?? header.Count;

    /// <summary>From an option, or else from a title.</summary>
    public double? KnownStep => source.Options.Step ?? step?.Value;

    /// <summary>Whether a column with no unit in its heading has one from elsewhere.</summary>
    public bool HasCommonUnit => source.Options.Unit is not null || unit?.Value is not null;

    /// <summary>From a column of times under a heading, each with the index of its line.</summary>
    public TimeAxis Times(string heading, (double Time, int Index)[] times)
    {
        var scale = TimeUnit.Of(source, header, heading, [.. times.Select(time => time.Time)], KnownStep);
        return new(source, [.. times.Select(time => (scale.ToSi(time.Time), time.Index))]);
    }

    /// <summary>A channel with no name in its heading is named by its number, which is given from 0.</summary>
    public RecordChannel Channel(string heading, int number, List<double> values, TimeAxis? times)
    {
        source.RefuseOtherKinds(heading, header.Index);
        var (name, headed) = Labels.Heading(heading);
        var stated = headed is not null || Labels.HasUnclearUnit(heading) ? new(headed, header.Index) : unit;
        if (stated?.Value is null)
        {
            header.RefuseOtherKinds();
        }

        if (headed is not null && unit is { IsGuess: false } && unit.Index != header.Index && unit.Value?.IsSameAs(headed) != true && !unit.Value.Is(Dimension.Length))
        {
            source.Warn(unit.Index, $"the unit on this line is not applied; that of the heading {Spelling.Quote(heading)} is taken");
        }

        CheckCount(values.Count);
        SampleChecks.CheckSamples(source, header.Index, values, hasTimes: times is not null);
        var taken = source.Settle(TitleFactor.Applied(header.Titles, stated));
        double? interval = times is null ? source.Settle(step) : Checked(times);
        var channel = source.Channel(name.Length > 0 ? name : Invariant($"{number + 1}"), times?.Even(values) ?? values, taken, interval, header.Index);
        return times?.IsUneven == true ? channel with { UnevenSamples = values.Count } : channel;
    }

    private void CheckCount(int found)
    {
        if (Count is not { Value: { } count } || count == found)
        {
            return;
        }

        var miscounted = source.Miscounted(count, found, Count.Index);
        if (!Count.IsGuess)
        {
            throw miscounted;
        }

        source.Warn(Count.Index, miscounted.Cause);
    }

    /// <summary>The step of the times, which a title must not contradict unless an option settles the matter.</summary>
    private double Checked(TimeAxis times)
    {
        if (step is { Value: { } stated } && !times.IsUneven && !Channels.RoughlyAgree(stated, times.Step))
        {
            string clash = Invariant($"this line gives a step of {stated} s, and the times have one of {times.Step} s");
            if (!step.IsGuess && source.Options.Step is null)
            {
                throw source.At(step.Index).Refuse($"{clash}; correct the file, or give the step of the times as --dt");
            }

            source.Warn(step.Index, $"{clash}, which is taken");
        }

        return times.Step;
    }
}
