using System.Globalization;

namespace StochasticSeismic.Files;

/// <summary>A value in a TOML file that knows its key and line, so that each way of reading it can refuse it well.</summary>
/// <param name="Key">Its dotted key.</param>
/// <param name="Place">Its line.</param>
/// <param name="Content">A string, long, double, bool, list of values or <see cref="TomlTable"/>; null for a date.</param>
internal sealed record TomlValue(string Key, Place Place, object? Content)
{
    public bool IsList => Content is List<TomlValue>;

    private string Shown => Content switch
    {
        string text => Spelling.Quote(text),
        bool flag => flag ? "true" : "false",
        double.NaN => "nan",
        long or double => Invariant($"{Content}"),
        List<TomlValue> list => $"[{string.Join(", ", list.Take(6).Select(item => item.Shown))}{(list.Count > 6 ? ", …" : "")}]",
        TomlTable => "{ … }",
        _ => "a date",
    };

    public InputException Refuse(string cause) => Place.Refuse($"{Key} = {Shown}: {cause}");

    public string Remark(string remark) => $"{Place}: {Key} = {Shown}: {remark}";

    public string Text() => Content as string ?? throw Refuse("it must be text in quotes");

    public bool Flag() => Content as bool? ?? throw Refuse("it must be true or false");

    public long Whole(long least, long most) => Content switch
    {
        long whole when whole >= least && whole <= most => whole,
        double real when double.IsInteger(real) && real >= least && real <= most => (long)real,
        string text when long.TryParse(text, CultureInfo.InvariantCulture, out long whole) && whole >= least && whole <= most => whole,
        _ => throw Refuse(Invariant($"it must be a whole number from {least} to {most}")),
    };

    public int Id() => (int)Whole(0, int.MaxValue);

    /// <summary>In SI.</summary>
    public double Number(Dimension dimension) => Content switch
    {
        long whole => whole,
        double real => double.IsFinite(real) ? real : throw Refuse("it must be a finite number"),
        string text => Quantity.Parse(text, dimension, Refuse),
        _ => throw Refuse($"it must be {dimension.Wanted}"),
    };

    public double Positive(Dimension dimension) => Number(dimension) is var value and > 0 ? Bounded(value) : throw Refuse("it must be above zero");

    public double NotNegative(Dimension dimension) => Number(dimension) is var value and >= 0 ? Bounded(value) : throw Refuse("it must be zero or more");

    public double Within(Dimension dimension, double least, double most) =>
        Number(dimension) is var value && value >= least && value <= most
            ? value
            : throw Refuse(Invariant($"it must be from {least:0.#########} to {most:0.#########} {dimension.Si}").TrimEnd());

    /// <summary>A bow or a lean: a ratio up to 0.1 either way, which may be written as a fraction such as "1/400".</summary>
    public double Slope() => Content is string text && text.Split('/') is [var above, var below] && Numbers.Parse(above) / Numbers.Parse(below) is { } quotient
        ? Math.Abs(quotient) <= 0.1 ? quotient : throw Refuse("it must be from -1/10 to 1/10")
        : Within(Dimension.Ratio, -0.1, 0.1);

    /// <summary>One of some words, in any case.</summary>
    public T Choice<T>(params (string Word, T Meaning)[] choices)
    {
        string word = Content as string ?? throw Refuse($"it must be one of {string.Join(", ", choices.Select(choice => $"\"{choice.Word}\""))}");
        int index = Array.FindIndex(choices, choice => choice.Word.Equals(word.Trim(), StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? choices[index].Meaning : throw Refuse(Spelling.Suggest(word, choices.Select(choice => choice.Word)));
    }

    /// <summary>What the text names among things defined elsewhere.</summary>
    public T Named<T>(IReadOnlyDictionary<string, T> defined, string kind) =>
        defined.TryGetValue(Text(), out var found) ? found : throw Refuse($"there is no such {kind}; {Spelling.Suggest(Text(), defined.Keys)}");

    public IReadOnlyList<TomlValue> List() => Content as List<TomlValue> ?? throw Refuse("it must be a list in square brackets");

    public IReadOnlyList<TomlValue> List(int count) =>
        Content is List<TomlValue> list && list.Count == count ? list : throw Refuse(Invariant($"it must be a list of {count} values"));

    /// <summary>The items of a list, or this value alone.</summary>
    public IReadOnlyList<TomlValue> OneOrMore() => IsList ? List() : [this];

    public Numerics.Vector3D Vector(Dimension dimension)
    {
        double[] parts = [.. List(3).Select(part => Bounded(part.Number(dimension)))];
        return new(parts[0], parts[1], parts[2]);
    }

    /// <summary>A table with no keys but these.</summary>
    public TomlTable Table(params string[] keys) => AnyTable().Allow(keys);

    public TomlTable AnyTable() => Content as TomlTable ?? throw Refuse("it must be a table");

    /// <summary>The path of a file that exists, relative to the file that names it.</summary>
    public string ExistingFile()
    {
        string path = TextFile.Beside(Place.File, Text());
        return File.Exists(path) ? path : throw Refuse($"there is no file {path}; paths are relative to this file");
    }

    /// <summary>No quantity in a building comes near these, and products of such would overflow.</summary>
    private double Bounded(double value) => Math.Abs(value) is 0 or (>= 1e-30 and <= 1e30) ? value : throw Refuse("its size must be from 1e-30 to 1e30");
}
