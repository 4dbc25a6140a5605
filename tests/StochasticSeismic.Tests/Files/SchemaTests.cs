using System.Text.RegularExpressions;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Keeps the schemas in step with the readers, by spoiling each table and each choice of a file and seeing what the refusal allows.</summary>
public sealed partial class SchemaTests : IDisposable
{
    private const string Unknown = "no_such_word";

    /// <summary>Between them, these hold every kind of table.</summary>
    private static readonly Dictionary<string, string> Files = new()
    {
        ["model"] = """
            building = { bays_x = [6], bays_y = [6], storeys = [4], floor_load = 5000, columns = "c", beams = "c", base = "fixed", column_web = "x", panel_zones = { doubler = 0 } }
            nodes = [{ id = 9, at = [3, 3, 0], fix = "z", spring = { x = 1e6 }, inertia = { x = 1 } }]
            members = [
              { id = 9, nodes = [9, 5], section = "c", kind = "frame", release = { start = "weak", end = "both" }, bow = { weak = 0.001 } },
              { id = 10, nodes = [9, 6], section = "c", end = { offset = 0.1, reduced = { a = 0.1 } } },
            ]
            loads = [{ node = 5, force = [1, 0, 0] }]
            point_loads = [{ member = 5, at = 0.4, mass = 100 }]
            line_loads = [{ members = 5, weight = 1000 }]
            floor_loads = [{ corners = [5, 6, 8, 7], weight = 1000, span = "x" }]
            displacements = [{ node = 1, z = 0.001 }]
            rigid_floors = [{ z = 4 }]
            stages = [{ shorten = [{ member = 9, by = 0.001 }] }]
            analysis = { gravity = true }
            damping = { ratio = 0.03, kind = "mass" }
            materials.steel = { E = 2e11 }
            sections.c = { shape = "I", h = 0.3, b = 0.3, tw = 0.01, tf = 0.02, material = "steel" }
            """,
        ["model with loads by kind"] = """
            load_combination = { seismic = { permanent = 1, long_term = 1, short_term = 0.3, snow = 0 }, gravity = { permanent = 1.2, long_term = 1.6, short_term = 1.6, snow = 0.5 } }
            building = { bays_x = [6], width = 6, storeys = [4], floor_load = { permanent = 5000 }, columns = "IPE 300", beams = "IPE 300", column_material = "S355", beam_material = "S355" }
            """,
        ["model with infills"] = """
            building = { bays_x = [6], bays_y = [6], storeys = [4], floor_load = 5000, columns = "c", beams = "c", infills = { thickness = 0.1, masonry = "brick", along = "x" } }
            infills = [{ corners = [1, 3, 7, 5], thickness = 0.1, masonry = "brick" }]
            masonry.brick = { fm = 4e6 }
            sections.c = { shape = "I", h = 0.3, b = 0.3, tw = 0.01, tf = 0.02, material = "C255" }
            """,
        ["model of concrete"] = """
            building = { bays_x = [6], width = 6, storeys = [4], floor_load = 5000, columns = "c", beams = "c" }
            [sections.c]
            shape = "rectangle"
            h = 1
            b = 0.3
            material = "B25"
            [sections.c.reinforcement]
            steel = "A500"
            cover = 0.03
            ties = { d = 0.01, spacing = 0.2 }
            boundary = { length = 0.2, bars = "4d16", ties = { d = 0.01, spacing = 0.1 } }
            ends = { ties = { spacing = 0.1 }, boundary = { length = 0.2, bars = "4d20", ties = { d = 0.01, spacing = 0.1 } } }
            """,
        ["model with slabs"] = """
            nodes = [{ id = 20, at = [9, 0, 0], fix = "all", dashpot = { x = 1 } }]
            walls = [{ id = 1, corners = [1, 2, 6, 5], thickness = 0.2, material = "B25", mesh_size = 3, edges = [{ edge = 4, force = [1, 0, 0] }], repeat = { times = 1, by = [0, 0, 4] } }]
            sections.c = { shape = "I", h = 0.3, b = 0.3, tw = 0.01, tf = 0.02, material = "C255" }
            [building]
            bays_x = [6]
            bays_y = [6]
            storeys = [4]
            floor_load = 5000
            columns = "c"
            slabs = { thickness = 0.2, material = "B25", mesh_size = 3, openings = [{ x = [2, 4], y = [2, 4] }], orthotropy = { E2 = 1e10, G = 1e10 } }
            footings = { size = 2, soil = { vs = 200, nu = 0.3, density = 1800 } }
            """,
        ["model on soil"] = """
            nodes = [
              { id = 1, at = [0, 0, 0] }, { id = 2, at = [1, 0, 0] }, { id = 3, at = [1, 1, 0] }, { id = 4, at = [0, 1, 0] },
              { id = 5, at = [0, 0, 1] }, { id = 6, at = [1, 0, 1] }, { id = 7, at = [1, 1, 1] }, { id = 8, at = [0, 1, 1] },
            ]
            members = [{ id = 1, nodes = [5, 7], section = "IPE 200", material = "C255" }]
            shells = [{ id = 1, nodes = [5, 6, 7], thickness = 0.1, material = "B25" }]
            solids = [{ id = 1, nodes = [1, 2, 3, 4, 5, 6, 7, 8], material = "B25" }]
            ribs = [{ member = 1, nodes = [6] }]
            rigid_links = [{ node = 5, followers = [8] }]
            soil = { size = 3, layers = [{ thickness = 1, E = 3e7, nu = 0.3 }] }
            """,
        ["campaign"] = """
            model = "frame.toml"
            k1 = 0.25
            sets = [
              { records = [{ x = "a.AT2", layout = "rows" }] },
              { realisations = 1, intensity = 9, dominant_frequency = 1, envelope = "ohsaki" },
              { realisations = 1, magnitude = 7, distance = 2e4, vs30 = 750, fault = "reverse" },
            ]
            collapse = { strain = "peak" }
            search = {}
            solver = {}
            random = { mass = { cov = 0.1 } }
            until = { mean = 0.1 }
            ida = {}
            sensitivity = {}
            p695 = { ductility = 6, smt = 9, ratings = "BBC", category = "C" }
            """,
        ["study"] = """
            model = "frame.toml"
            code = { name = "sp14-2018", soil = "II", intensity = 9, k1 = 0.25, combination = "cqc", directions = "srss", horizontal = {}, fvk = { slope = 1.2, offset = 0.5 } }
            design = { buckling_curves = ["b", "c"], non_structural = "brittle", groups = { columns = { series = "К" } } }
            capacity = { relation = "newmark-hall", pattern = "modal", directions = "x" }
            """,
        ["calibration"] = """
            model = "frame.toml"
            code = { name = "sp14-2018", soil = "II", intensity = 9 }
            design = { buckling_curves = ["b", "c"], groups = { columns = { series = "К" } } }
            sets = [{ realisations = 1, intensity = 9, dominant_frequency = 1 }]
            calibration = {}
            family = { soil = ["II"], variants = [{ name = "one" }] }
            """,
    };

    private readonly Scratch scratch = new();
    private readonly HashSet<string> visited = [];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_schemas_have_the_keys_and_the_choices_of_the_readers()
    {
        scratch.Starter();
        foreach (var (kind, text) in Files.Select(file => (KindOf(file.Key), file.Value)))
        {
            var root = new TomlFile(new(kind)).Parse(text);
            void Read() => Schema.Read(kind, scratch.Write("probe.toml", TomlText.Write(root)));
            Read();
            Check(root, Schema.Of(kind), () => Assert.Throws<InputException>(Read).Cause);
        }

        Assert.All(Files.Keys.SelectMany(kind => Schema.Of(KindOf(kind)).Tables()), table =>
            Assert.True(visited.Contains(table.Node.ToJsonString()), $"{table.Address} is in none of this test's files, or differs from its copy in another schema"));
    }

    private static string KindOf(string name) => name.Split(' ')[0];

    private static void AssertSame(string where, IEnumerable<string> reader, IEnumerable<string> schema)
    {
        string[] missing = [.. reader.Except(schema)], extra = [.. schema.Except(reader)];
        Assert.True(missing.Length + extra.Length == 0, $"{where} lacks [{string.Join(", ", missing)}], and its reader lacks [{string.Join(", ", extra)}]");
    }

    private static string[]? Allowed(string refusal) => refusal.Split("Allowed: ") is [_, var list] ? list.Split(", ") : null;

    private void Check(TomlTable table, Schema schema, Func<string> refusal)
    {
        var entries = table.Entries.ToList();
        if (schema.Forms("properties").FirstOrDefault() is { } form && visited.Add(form.Node.ToJsonString()))
        {
            table.Entries.Clear();
            table.Entries[Unknown] = new(Unknown, table.Place, 1L);
            string cause = refusal();
            Assert.Contains($"unknown key \"{Unknown}\"", cause, StringComparison.Ordinal);
            AssertSame(form.Address, Allowed(cause) ?? Unlisted(table.Key, form), form.Keys);
            table.Entries.Clear();
            entries.ForEach(entry => table.Entries[entry.Key] = entry.Value);
        }

        foreach (var (key, value) in entries)
        {
            var child = schema.Child(key);
            if (value.Content is string && child.Forms("enum").ToArray() is [var choice] && !child.Forms("type").Any())
            {
                table.Entries[key] = value with { Content = Unknown };
                AssertSame(choice.Address, Allowed(refusal())!, choice.Node["enum"]!.AsArray().GetValues<string>());
                table.Entries[key] = value;
            }

            foreach (var inner in value.OneOrMore().Select(item => item.Content).OfType<TomlTable>())
            {
                Check(inner, child, refusal);
            }
        }
    }

    /// <summary>A refusal does not list very many keys. For these tables, every word in the readers' source is tried as one.</summary>
    private string[] Unlisted(string key, Schema form)
    {
        var model = ModelFile.Read(scratch["frame.toml"]);
        Action<TomlTable> read = key switch
        {

            // The key of a campaign's sets has a refusal of its own.
            "" when form.File.StartsWith("model", StringComparison.Ordinal) => table => _ = new FrameReader(table["sets"] is null ? table : table.Allow(Unknown), new(table.Place), _ => { }).Read(),
            "building" => table => ModelFile.Read(scratch.Write("building.toml", $"building.\"{table.Entries.Keys.Single()}\" = true")),
            "sets" => table => new SetReader(model, () => 1, _ => { }).Read(new(key, table.Place, table)),
            "sections.c" => table => ModelFile.Read(scratch.Write("section.toml", $"sections.c.\"{table.Entries.Keys.Single()}\" = true")),
            "code" => table => CodeReader.Read(table, Needs.None, _ => { }),
            _ => throw new NotSupportedException($"{form.Address} has too many keys to be listed; give its reader here"),
        };
        bool IsKnown(string word)
        {
            var table = new TomlTable(key, new(key)) { Entries = { [word] = new(word, new(key), true) } };
            return !Assert.Throws<InputException>(() => read(table)).Cause.StartsWith("unknown key", StringComparison.Ordinal);
        }

        var sources = Directory.GetFiles(Path.Combine(Repository.Root, "src", "StochasticSeismic.Files"), "*Reader.cs", SearchOption.AllDirectories);
        return [.. sources.SelectMany(file => Word().Matches(File.ReadAllText(file))).Select(match => match.Groups[1].Value).Union(form.Keys).Where(IsKnown)];
    }

    [GeneratedRegex("\"(\\w+)\"")]
    private static partial Regex Word();
}
