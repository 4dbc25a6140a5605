using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Reads the records of a set: a list in the campaign, a table, a folder or an archive.</summary>
/// <param name="set">Its unit and step serve every record that has none of its own.</param>
/// <param name="warn">Receives each warning.</param>
internal sealed class RecordListReader(TomlTable set, Action<string> warn)
{
    public static readonly string[] OptionKeys = ["unit", "rotation_unit", "dt", "layout"];

    private static readonly string[] RecordKeys = [.. MotionFiles.Axes, "file", "name", "scale", .. OptionKeys];

    public List<(string Caption, GroundMotion Motion)> Read(TomlValue value)
    {
        List<(string, GroundMotion)> records = [.. value.OneOrMore().SelectMany(item => item.Content is string text ? FromPath(item, TextFile.Beside(item.Place.File, text)) : [Record(item.Table(RecordKeys))])];
        return records.Count > 0 ? records : throw value.Refuse("it must list at least one record, as in { x = \"a.AT2\", y = \"b.AT2\" }");
    }

    /// <summary>The options of a record from its keys, or from those of the command line.</summary>
    public static RecordOptions Options(Func<string, TomlValue?> given, Action<string> warn)
    {
        string? UnitOf(string key, Dimension dimension)
        {
            if (given(key) is { } unit && !UnitText.Parse(unit.Text()).Is(dimension))
            {
                Unit.Parse(unit.Text(), dimension, unit.Refuse);
            }

            return given(key)?.Text();
        }

        return new()
        {
            Unit = UnitOf("unit", Dimension.Acceleration),
            RotationUnit = UnitOf("rotation_unit", Dimension.AngularAcceleration),
            Step = given("dt")?.Positive(Dimension.Time),
            Layout = given("layout")?.Choice(("columns", TextLayout.Columns), ("rows", TextLayout.Rows)),
            Warn = warn,
        };
    }

    private IEnumerable<(string, GroundMotion)> FromPath(TomlValue value, string path)
    {
        var options = Options(key => set[key], warn);
        if (!File.Exists(path))
        {
            return RecordFolder.Read(path, options, value.Refuse);
        }

        var file = FileContent.Open(path, Limits.TableBytes);
        return Archive.Is(file) ? RecordFolder.Read(file, options)
            : PeerSearchResults.TryRead(file, warn) is { } listed ? listed.Select(Listed)
            : FromTable(file);
    }

    private (string, GroundMotion) Listed(PeerSearchResults.Row row)
    {
        var record = new TomlTable("", row.Place);
        foreach (var (axis, name) in MotionFiles.Axes.Zip(row.Files).Where(file => file.Second is not null))
        {
            record.Entries[axis] = new(axis, row.Place, name);
        }

        return Record(record);
    }

    /// <summary>Each row becomes the record that it would be in the campaign file, so that it has the same keys and refusals.</summary>
    private IEnumerable<(string, GroundMotion)> FromTable(FileContent file)
    {
        static string[] Names(string key) => key switch
        {
            "file" => [key, "файл"],
            "name" => [key, "имя", "название"],
            "dt" => [key, "dt_s", "шаг"],
            "unit" => [key, "units", "единица", "единицы"],
            _ => [key, $"file_{key}", $"{key}_file", $"файл_{key}"],
        };
        var table = Table.Read(file, [.. Names("x"), .. Names("y"), .. Names("file")], warn);
        (string Key, int Index)[] columns = [.. RecordKeys.Select(key => (key, table.Column(Names(key))))];
        foreach (var row in table.Rows)
        {
            var record = new TomlTable("", table.Place.At(row.Line));
            foreach (var (key, index) in columns.Where(column => row[column.Index].Length > 0))
            {
                // A number takes the unit of its heading, as in "dt (ms)".
                string unit = key is "dt" or "scale" ? table.UnitOf(index) : "";
                record.Entries[key] = new(table.Header[index], record.Place, $"{Csv.FromText(row[index])} {unit}".TrimEnd());
            }

            yield return Record(record);
        }
    }

    private (string, GroundMotion) Record(TomlTable record)
    {
        var options = Options(key => record[key] ?? set[key], warn);
        string? PathOf(TomlValue? value) => value is null ? null
            : TextFile.Beside(value.Place.File, value.Text()) is var path && MotionFiles.Split(path).Channel is not null ? path : value.ExistingFile();
        string?[] paths = [.. MotionFiles.Axes.Select(axis => PathOf(record[axis]))];
        var motion = (record["file"], paths.Any(path => path is not null)) switch
        {
            (null, true) => MotionFiles.Read(paths, options),
            ({ } file, false) => MotionFiles.Whole(RecordFile.Read(file.ExistingFile(), options), file.Place),
            _ => throw record.Refuse("a record needs either files for its axes, such as x and y, or one file with all its components"),
        };
        string caption = record["name"]?.Text() ?? string.Join(" + ", paths.Append(PathOf(record["file"])).OfType<string>().Select(Path.GetFileName).Distinct());
        return (caption, record["scale"]?.Within(Dimension.Ratio, -1e6, 1e6) is { } scale ? motion.Scaled(scale) : motion);
    }
}
