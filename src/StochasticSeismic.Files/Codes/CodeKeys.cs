namespace StochasticSeismic.Files;

/// <summary>The parts of a code's description that a job cannot do without. The shape of beta needs none of them.</summary>
[Flags]
internal enum Needs
{
    None = 0,

    /// <summary>The ground's acceleration and the importance, which is all that the elastic spectrum needs.</summary>
    Site = 1,

    /// <summary>K1 or q.</summary>
    K1 = 2,

    /// <summary>The number of storeys, or K3.</summary>
    Height = 4,

    /// <summary>Those rules of the response-spectrum method that have no default.</summary>
    Rules = 8,

    All = Site | K1 | Height | Rules,
}

/// <summary>The keys of one code's table. It notes what is missing instead of refusing at once, so that one refusal can list it all.</summary>
/// <param name="table">The code's table.</param>
/// <param name="storeysOfModel">Stands in for the key "storeys" where there is a model.</param>
/// <param name="warn">Receives warnings.</param>
internal sealed class CodeKeys(TomlTable table, int? storeysOfModel, Action<string> warn)
{
    private static readonly string[] Numerals = ["I", "II", "III", "IV"];

    public List<(Needs Part, string Key, string Meaning)> Missing { get; } = [];

    public TomlTable Table => table;

    public Action<string> Warn => warn;

    public TomlValue? this[string key] => table[key];

    /// <summary>The value, or null once it is noted as missing. Any of the other keys does instead.</summary>
    public TomlValue? Need(Needs part, string key, string meaning, params string[] instead)
    {
        if (table[key] is null && instead.All(other => table[other] is null))
        {
            Missing.Add((part, key, meaning));
        }

        return table[key];
    }

    public double? Factor(string key) => table[key]?.Within(Dimension.Ratio, 0.01, 10);

    /// <summary>In m/s2.</summary>
    public double? Acceleration(string key)
    {
        double? value = table[key]?.Within(Dimension.Acceleration, 0.001, 50);
        if (value < 0.5 && !(table[key]!.Content is string text && Quantity.Is(text, Dimension.Acceleration)))
        {
            warn(table[key]!.Remark(Invariant($"a bare number is in m/s2; for a share of g write \"{value} g\"")));
        }

        return value;
    }

    /// <summary>In Latin or Cyrillic letters, or in Arabic numerals.</summary>
    public string Soil(IReadOnlyCollection<string> known)
    {
        var value = table["soil"] ?? throw table.Refuse($"the soil is missing. Allowed: {string.Join(", ", known)}");
        string word = LookAlikes.Key(Invariant($"{value.Content}")).Replace('І', 'I').Replace('Д', 'D');
        word = word is [>= '1' and <= '4' and var digit, .. var rest] ? Numerals[digit - '1'] + rest : word;
        return known.Contains(word) ? word : throw value.Refuse($"this code has no such soil. Allowed: {string.Join(", ", known)}");
    }

    public int Intensity(int least, int most, params string[] instead) =>
        (int)(Need(Needs.Site, "intensity", Invariant($"from {least} to {most}"), instead)?.Whole(least, most) ?? least);

    public int Storeys() => (int)((storeysOfModel is null ? Need(Needs.Height, "storeys", "their number, for K3", "k3") : table["storeys"])?.Whole(1, 200) ?? storeysOfModel ?? 1);
}
