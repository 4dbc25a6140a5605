namespace StochasticSeismic.Files;

/// <summary>How plain text with several numbers to a line and no times is laid out.</summary>
public enum TextLayout
{
    /// <summary>Each column is a component.</summary>
    Columns,

    /// <summary>It is one component, line after line.</summary>
    Rows,
}

/// <summary>What a record's file may not say for itself.</summary>
public sealed record RecordOptions
{
    /// <summary>The unit of acceleration, such as "g", "cm/s2" or "0.1 g". It must agree with one that the file plainly states.</summary>
    public string? Unit { get; init; }

    /// <summary>Likewise for a rotation: "rad/s2" or "deg/s2".</summary>
    public string? RotationUnit { get; init; }

    /// <summary>The time between samples, in s. It must agree with one that the file plainly states.</summary>
    public double? Step { get; init; }

    /// <summary>By default it is told from the file, with a warning where that is a judgement.</summary>
    public TextLayout? Layout { get; init; }

    /// <summary>Receives each warning.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Whether a channel with no unit and no direction is a rotation.</summary>
    internal bool IsForRotation { get; init; }

    /// <summary>A copy that gives each warning once, though several channels draw it.</summary>
    internal RecordOptions WarningOnce()
    {
        var given = new HashSet<string>();
        void Once(string warning)
        {
            if (given.Add(warning))
            {
                Warn?.Invoke(warning);
            }
        }

        return this with { Warn = Once };
    }
}
