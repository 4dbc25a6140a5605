using System.Collections;

namespace StochasticSeismic.Files;

/// <summary>Makes the tables of a model file from plain values. Each keeps the place that it came from, so that a reader can refuse it there.</summary>
internal static class Tables
{
    /// <summary>An entry that is null, or an empty list, is left out.</summary>
    public static TomlTable Of(Place place, string key, params IEnumerable<(string Name, object? Content)> entries) => new TomlTable(key, place).Put(entries);

    /// <summary>Adds or replaces entries of the table itself.</summary>
    public static TomlTable Put(this TomlTable table, params IEnumerable<(string Name, object? Content)> entries)
    {
        foreach (var (name, content) in entries)
        {
            if (content is not null && Value(table.KeyOf(name), table.Place, content) is { Content: not List<TomlValue> { Count: 0 } } value)
            {
                table.Entries[name] = value;
            }
        }

        return table;
    }

    /// <summary>A copy without some keys.</summary>
    public static TomlTable Without(this TomlTable table, params string[] names) =>
        Of(table.Place, table.Key, table.Entries.Where(entry => !names.Contains(entry.Key)).Select(entry => (entry.Key, (object?)entry.Value)));

    /// <summary>A copy with the entries of another laid over it. Tables inside both are merged in the same way.</summary>
    public static TomlTable Under(this TomlTable table, TomlTable? over) => table.Without().Put(
        from entry in over?.Entries ?? []
        select (entry.Key, (object?)(entry.Value.Content is TomlTable upper && table[entry.Key]?.Content is TomlTable lower ? entry.Value with { Content = lower.Under(upper) } : entry.Value)));

    /// <summary>Null for a table with nothing in it.</summary>
    public static TomlTable? IfAny(this TomlTable table) => table.Entries.Count > 0 ? table : null;

    private static TomlValue Value(string key, Place place, object content) => content switch
    {
        TomlValue value => value,
        TomlTable table => new(key, table.Place, table),
        int whole => new(key, place, (long)whole),
        string or bool or long or double => new(key, place, content),
        IEnumerable items => new(key, place, items.Cast<object>().Select(item => Value(key, place, item)).ToList()),
        _ => throw new ArgumentException($"A {content.GetType().Name} has no form in TOML.", nameof(content)),
    };
}
