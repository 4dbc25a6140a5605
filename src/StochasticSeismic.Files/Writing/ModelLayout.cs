using System.Text;

namespace StochasticSeismic.Files;

/// <summary>Lays out the tables of a model as text: a line for each node, member and load, and a heading for each material and section.</summary>
internal sealed class ModelLayout
{
    private static readonly string[] Named = ["materials", "masonry", "sections"];

    private readonly Dictionary<TomlTable, string> remarks = [];

    /// <summary>Gives a table a comment, such as its name in another program.</summary>
    public TomlTable Remark(TomlTable table, string? remark)
    {
        if (!string.IsNullOrEmpty(remark))
        {
            remarks[table] = remark;
        }

        return table;
    }

    /// <param name="root">The top of the model.</param>
    /// <param name="preface">Lines of comment.</param>
    public string Text(TomlTable root, IEnumerable<string> preface)
    {
        var text = new StringBuilder().AppendJoin("", preface.Select(line => Comment(line) + "\n"));
        text.Append(text.Length > 0 ? "\n" : "");
        foreach (var (key, value) in root.Entries.Where(entry => entry.Value.Content is not TomlTable))
        {
            if (value.Content is List<TomlValue> { Count: > 0 } items && items[0].Content is TomlTable)
            {
                text.Append(key).Append(" = [\n").AppendJoin("", items.Select(item => $"  {TomlText.Of(item.Content)},{RemarkOn(item)}\n")).Append("]\n\n");
            }
            else
            {
                text.Append(key).Append(" = ").Append(TomlText.Of(value.Content)).Append("\n\n");
            }
        }

        var headed = root.Entries.Where(entry => entry.Value.Content is TomlTable).SelectMany(entry => Named.Contains(entry.Key)
            ? entry.Value.AnyTable().Entries.Select(inner => (Heading: $"{entry.Key}.{TomlText.Key(inner.Key)}", inner.Value))
            : [(Heading: entry.Key, entry.Value)]);
        return text.AppendJoin("\n", headed.Select(table => $"[{table.Heading}]{RemarkOn(table.Value)}\n{TomlText.Write(table.Value.AnyTable())}")).ToString();
    }

    /// <summary>A name from another file must not end the comment and become a key.</summary>
    private static string Comment(string text) => ("# " + string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c))).TrimEnd();

    private string RemarkOn(TomlValue value) => value.Content is TomlTable table && remarks.TryGetValue(table, out string? remark) ? "  " + Comment(remark) : "";
}
