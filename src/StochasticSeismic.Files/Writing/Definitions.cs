namespace StochasticSeismic.Files;

/// <summary>The named tables under one key, such as [materials]. Tables that read alike and want the same name are one; others that want it get a number after it.</summary>
internal sealed class Definitions(string key, Place place)
{
    private readonly Dictionary<(string Wanted, string Text), string> names = [];
    private readonly Dictionary<string, int> lastNumbers = [];
    private readonly TomlTable all = new(key, place);

    /// <summary>The entry for the top of a file.</summary>
    public (string, object?) Entry => (key, all.IfAny());

    /// <summary>The name that the table gets.</summary>
    public string Add(string wanted, TomlTable table)
    {
        if (!names.TryGetValue((wanted, TomlText.Write(table)), out string? name))
        {
            for (name = wanted; all.Entries.ContainsKey(name);)
            {
                name = Invariant($"{wanted} ({lastNumbers[wanted] = lastNumbers.GetValueOrDefault(wanted, 1) + 1})");
            }

            names[(wanted, TomlText.Write(table))] = name;
            all.Put((name, table));
        }

        return name;
    }
}
