using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>
/// All that decides a campaign's trials, in SI and with its defaults filled in, as a flat list of keys and values. It is found by reflection,
/// so that a setting that is added to the library counts without a word here.
/// </summary>
internal sealed class ResolvedInputs
{
    /// <summary>Captions, and what may change between the runs of one store.</summary>
    private static readonly string[] Ignored =
    [
        nameof(Frame.Title), nameof(Section.Name), nameof(Section.Catalogue), nameof(Material.Grade), nameof(Material.Class), nameof(RecordedSet.Captions),
        nameof(Campaign.K1), nameof(Campaign.FractileLevel), nameof(Campaign.Until), nameof(SyntheticSet.Realisations), nameof(RandomStructure.Strata),
    ];

    private static readonly ConcurrentDictionary<Type, (string Key, PropertyInfo Property)[]> Properties = [];

    private readonly OrderedDictionary<string, string> values = [];
    private readonly Dictionary<Section, string> sections = [];

    /// <param name="campaign">The campaign.</param>
    /// <param name="more">Values of a file that count too, as they are written.</param>
    public ResolvedInputs(Campaign campaign, params IEnumerable<TomlValue> more)
    {
        AddProperties("", campaign);
        foreach (var (index, set) in campaign.Sets.Index())
        {
            // An envelope, a target and an intensity measure are functions, which only their effect tells apart.
            Add(Invariant($"sets[{index + 1}].first_motion"), campaign.Motion(index, 0));
            Add(Invariant($"sets[{index + 1}].strata"), campaign.Structure is null ? null : campaign.Structure.Strata ?? set.Count);
        }

        more.ToList().ForEach(value => Add(value.Key, value));
        Hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(values.Select(pair => $"{pair.Key}={pair.Value}\n")))));
    }

    public IReadOnlyDictionary<string, string> Values => values;

    /// <summary>SHA-256 of the lines key=value.</summary>
    public string Hash { get; }

    /// <summary>The first few differences, in words; null if there are none.</summary>
    public string? DifferenceFrom(ResolvedInputs earlier)
    {
        const int Shown = 3;
        string[] keys = [.. values.Keys.Union(earlier.values.Keys).Where(key => values.GetValueOrDefault(key) != earlier.values.GetValueOrDefault(key))];

        // A first motion follows from its set's settings, so it is named only when none of them is to blame.
        keys = keys.Where(key => !key.EndsWith(".first_motion", StringComparison.Ordinal)).ToArray() is { Length: > 0 } causes ? causes : keys;
        string Told(string key) => $"{key} was {earlier.Values.GetValueOrDefault(key, "not set")} and is now {Values.GetValueOrDefault(key, "not set")}"
            + (key.EndsWith(".strata", StringComparison.Ordinal) && earlier.Values.TryGetValue(key, out string? strata) ? $" (to add realisations, put strata = {strata} in [random])" : "");
        return keys.Length == 0 ? null : string.Join("; ", keys.Take(Shown).Select(Told)) + (keys.Length > Shown ? Invariant($"; and {keys.Length - Shown} more") : "");
    }

    /// <summary>Only those that hold a value: one that is worked out from the others adds nothing.</summary>
    private static (string, PropertyInfo)[] StoredProperties(Type type) =>
    [
        .. from property in type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
           where !Ignored.Contains(property.Name) && property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", BindingFlags.NonPublic | BindingFlags.Instance) is not null
           select (Words.SnakeCase(property.Name), property),
    ];

    /// <summary>Whether a property that earlier stores did not know is as they took it to be.</summary>
    private static bool IsPlain(object part, string property) => (part, property) switch
    {
        (Node node, nameof(Node.Inertia) or nameof(Node.RotaryInertia)) => !node.HasInertia,
        (Box box, nameof(Box.WebThickness) or nameof(Box.FlangeThickness)) => box.WebThickness == box.FlangeThickness,
        (WideFlange shape, nameof(WideFlange.FlangeSlope) or nameof(WideFlange.ToeRadius)) => shape is { FlangeSlope: 0, ToeRadius: 0 },
        _ => false,
    };

    private static string Digest(Accelerogram record) =>
        Invariant($"{record.Values.Length} samples at {record.Step} s (hash {Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(record.Values.AsSpan())), 0, 8)})");

    private void AddProperties(string prefix, object value)
    {
        foreach (var (key, property) in Properties.GetOrAdd(value.GetType(), StoredProperties))
        {
            Add(prefix + key, IsPlain(value, property.Name) ? null : property.GetValue(value));
        }
    }

    /// <summary>A setting that format 1 did not know is left out at its default, so that such a store still matches.</summary>
    private void Add(string key, object? value)
    {
        switch (value)
        {
            case null or Delegate or SteelBehaviour.Ideal:
            case true when key == "solver.allows_shortcuts":
                break;
            case string or bool or IFormattable:
                values[key] = Invariant($"{value}");
                break;
            case Vector3D vector:
                values[key] = Invariant($"[{vector.X}, {vector.Y}, {vector.Z}]");
                break;
            case ITuple tuple:
                values[key] = $"[{string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => Invariant($"{tuple[i]}")))}]";
                break;
            case Accelerogram record:
                values[key] = Digest(record);
                break;
            case TomlValue { Content: TomlTable table }:
                table.Entries.OrderBy(entry => entry.Key, StringComparer.Ordinal).ToList().ForEach(entry => Add($"{key}.{entry.Key}", entry.Value));
                break;
            case TomlValue written:
                Add(key, written.Content);
                break;
            case Section section when !sections.TryAdd(section, key):
                values[key] = $"as {sections[section]}";
                break;
            case IEnumerable items:
                items.Cast<object>().Index().ToList().ForEach(item => Add(Invariant($"{key}[{item.Index + 1}]"), item.Item));
                break;
            default:
                Add(key, value is Shape or Hardening or Synthesiser or MotionSet ? Words.SnakeCase(value.GetType().Name) : null);
                AddProperties(key + ".", value);
                break;
        }
    }
}
