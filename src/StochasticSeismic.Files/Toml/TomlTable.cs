namespace StochasticSeismic.Files;

/// <summary>A table in a TOML file, with its entries in the order written.</summary>
internal sealed class TomlTable(string key, Place place)
{
    public OrderedDictionary<string, TomlValue> Entries { get; } = [];

    /// <summary>Its dotted key; empty for the top of the file.</summary>
    public string Key => key;

    public Place Place => place;

    /// <summary>The entry, or null.</summary>
    public TomlValue? this[string name] => Entries.GetValueOrDefault(name);

    private string Where => key.Length == 0 ? "at the top of the file" : $"in {key}";

    public TomlValue Required(string name) => this[name] ?? throw Refuse($"the key \"{name}\" is missing {Where}");

    public InputException Refuse(string cause) => place.Refuse(cause);

    /// <summary>Refuses any other key. Call it first, so that a misspelt key is not reported as a missing one.</summary>
    public TomlTable Allow(params string[] names) => Entries.FirstOrDefault(entry => !names.Contains(entry.Key)) is { Value: not null } unknown
        ? throw unknown.Value.Place.Refuse($"unknown key {Spelling.Quote(unknown.Key)} {Where}; {Spelling.Suggest(unknown.Key, names)}")
        : this;

    /// <summary>The one entry given out of several that exclude each other, or null.</summary>
    public (string Name, TomlValue Value)? OneOf(params string[] names) => names.Where(Entries.ContainsKey).ToArray() switch
    {
        [] => null,
        [var name] => (name, Entries[name]),
        [var first, var second, ..] => throw Entries[second].Refuse($"give either {first} or {second}, not both"),
    };

    /// <summary>The items of a list that may be left out.</summary>
    public IReadOnlyList<TomlValue> Items(string name) => this[name]?.List() ?? [];

    public string KeyOf(string name) => key.Length == 0 ? name : $"{key}.{name}";
}
