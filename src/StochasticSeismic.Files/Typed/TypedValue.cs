namespace StochasticSeismic.Files;

/// <summary>The kinds of quantity that a <see cref="TypedValue"/> can be read as.</summary>
public enum QuantityKind
{
    /// <summary>A plain number, or a percentage.</summary>
    Ratio,

    /// <summary>In m.</summary>
    Length,

    /// <summary>In s.</summary>
    Time,

    /// <summary>In Hz.</summary>
    Frequency,

    /// <summary>In m/s2.</summary>
    Acceleration,
}

/// <summary>A value that a person typed, such as that of an option. It takes the units of a value in a file, and each way of reading it throws an <see cref="InputException"/> that names it.</summary>
/// <param name="name">Such as "--step".</param>
/// <param name="text">Such as "0.5 ms".</param>
public sealed class TypedValue(string name, string text)
{
    internal static readonly Place CommandLine = new("command line");

    /// <summary>As it was typed.</summary>
    public string Text => text;

    internal TomlValue Value { get; } = new(name, CommandLine, long.TryParse(text, out long whole) ? whole : text);

    /// <summary>The refusal of this value for a cause.</summary>
    public InputException Refuse(string cause) => Value.Refuse(cause);

    /// <summary>A whole number in a range.</summary>
    public int Whole(int least, int most) => (int)Value.Whole(least, most);

    /// <summary>A quantity in a range, all in SI.</summary>
    public double Within(QuantityKind kind, double least, double most) => Value.Within(DimensionOf(kind), least, most);

    /// <summary>A quantity above zero, in SI.</summary>
    public double Positive(QuantityKind kind) => Value.Positive(DimensionOf(kind));

    /// <summary>The meaning of one of some words, in any case.</summary>
    public T Choice<T>(params (string Word, T Meaning)[] choices) => (Value with { Content = text }).Choice(choices);

    /// <summary>The items of a list: between commas, or between semicolons if its numbers have decimal commas.</summary>
    public IReadOnlyList<TypedValue> Items()
    {
        string[] items = text.Split(text.Contains(';', StringComparison.Ordinal) ? ';' : ',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return items.Length > 0 ? [.. items.Select(item => new TypedValue(name, item))] : throw Refuse("it must list at least one value");
    }

    private static Dimension DimensionOf(QuantityKind kind) => kind switch
    {
        QuantityKind.Ratio => Dimension.Ratio,
        QuantityKind.Length => Dimension.Length,
        QuantityKind.Time => Dimension.Time,
        QuantityKind.Frequency => Dimension.Frequency,
        QuantityKind.Acceleration => Dimension.Acceleration,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
