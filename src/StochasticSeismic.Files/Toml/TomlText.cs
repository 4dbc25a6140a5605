namespace StochasticSeismic.Files;

/// <summary>Writes values back as TOML, and makes changed copies of tables.</summary>
internal static class TomlText
{
    public static string Write(TomlTable table) => string.Concat(table.Entries.Select(entry => $"{Key(entry.Key)} = {Of(entry.Value.Content)}\n"));

    public static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(c => c is '"' or '\\' ? $"\\{c}" : char.IsControl(c) ? Invariant($"\\u{(int)c:X4}") : c.ToString()))}\"";

    /// <summary>A copy of a table with one entry changed, or left out for null. A table without the entry stays as it is.</summary>
    public static TomlTable Changed(this TomlTable table, string key, Func<TomlValue, TomlValue?> change)
    {
        var copy = new TomlTable(table.Key, table.Place);
        foreach (var (name, value) in table.Entries)
        {
            if ((name == key ? change(value) : value) is { } kept)
            {
                copy.Entries[name] = kept;
            }
        }

        return copy;
    }

    /// <summary>A copy of a value with the table that it is, or each table that it lists, changed.</summary>
    public static TomlValue EachTable(this TomlValue value, Func<TomlTable, TomlTable> change) => value with
    {
        Content = value.Content switch
        {
            TomlTable table => change(table),
            List<TomlValue> list => list.ConvertAll(item => item.EachTable(change)),
            var other => other,
        },
    };

    public static string Key(string name) => name.Length > 0 && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-') ? name : Quoted(name);

    public static string Of(object? content) => content switch
    {
        string text => Quoted(text),
        bool flag => flag ? "true" : "false",
        List<TomlValue> list => $"[{string.Join(", ", list.Select(item => Of(item.Content)))}]",
        TomlTable table => $"{{ {string.Join(", ", table.Entries.Select(entry => $"{Key(entry.Key)} = {Of(entry.Value.Content)}"))} }}",
        _ => Invariant($"{content}"),
    };
}
