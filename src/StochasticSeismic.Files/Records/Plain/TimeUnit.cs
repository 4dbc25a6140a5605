namespace StochasticSeismic.Files;

/// <summary>Finds the unit of a column of times.</summary>
internal static class TimeUnit
{
    private static readonly Unit Second = new(1, 1, Dimension.Time.Powers);

    /// <summary>That of the heading or of a title. With none, times are in seconds, unless their step is too long for that or a known step shows otherwise.</summary>
    public static Unit Of(RecordSource source, PlainHeader header, string heading, double[] times, double? knownStep)
    {
        if ((Labels.Heading(heading).Unit is { } headed && headed.Is(Dimension.Time) ? headed : TitleUnit.OfTimes(header.Titles)) is { } stated)
        {
            return stated;
        }

        double step = times.Length > 1 ? Numbers.Tidy(Progression.UsualStep(times)) : 0;
        bool isUnclear = Labels.HasUnclearUnit(heading);
        if (knownStep is { } known && step > 0)
        {
            // Milliseconds, microseconds, or the numbers of the samples.
            return Channels.RoughlyAgree(known, step / 1e3) ? Second with { Denominator = 1e3 }
                : Channels.RoughlyAgree(known, step / 1e6) ? Second with { Denominator = 1e6 }
                : isUnclear || step == 1 ? Second.Times(known / step)
                : Second;
        }

        if (isUnclear || step >= 1)
        {
            throw source.At(header.Index).Refuse(Invariant(
                $"the times rise by {step} and their unit is not known; name it in their heading, as in \"t, ms\", or give --dt (in a campaign, dt)"));
        }

        if (step > 0.1)
        {
            source.Warn(header.Index, Invariant($"the step is {step} s; if the times are not in seconds, say so in their heading, as in \"t, ms\""));
        }

        return Second;
    }
}
