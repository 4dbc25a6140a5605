using StochasticSeismic.Campaigns;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the [[sets]] of a campaign.</summary>
internal sealed class SetReader(ModelFile model, Action<string> warn)
{
    private const int MostRealisations = 10_000_000;

    private static readonly string[] CommonKeys = ["name", "intensity", "peak", "records"];

    private static readonly string[] SyntheticKeys =
        ["realisations", "dominant_frequency", "magnitude", "duration", "envelope", "bandwidth", "frequency_scatter", "high_pass"];

    public List<MotionSet> Read(TomlValue value)
    {
        var sets = new List<MotionSet>();
        foreach (var item in value.OneOrMore())
        {
            var table = item.Table([.. CommonKeys, .. SyntheticKeys]);
            string name = table["name"]?.Text().Trim() ?? Invariant($"set {sets.Count + 1}");
            if (name.Length == 0 || sets.Exists(set => set.Name == name))
            {
                throw (table["name"] ?? item).Refuse("each set needs a name of its own");
            }

            sets.Add(table["records"] is { } records ? Recorded(name, table, records) : Synthetic(name, table));
        }

        return sets.Count > 0 ? sets : throw value.Refuse("a campaign needs at least one set");
    }

    private double? Peak(TomlTable table)
    {
        double? peak = table.OneOf("intensity", "peak") switch
        {
            null => null,
            ("intensity", var intensity) => Intensity.Peak((int)intensity.Whole(7, 9)),
            var (_, value) => value.Positive(Dimension.Acceleration),
        };
        if (peak > 30)
        {
            warn(table.Required("peak").Remark("over 3 g; a bare number is in m/s2"));
        }

        return peak;
    }

    private SyntheticSet Synthetic(string name, TomlTable table)
    {
        var process = new BolotinProcess
        {
            DominantFrequency = DominantFrequency(table.Required("dominant_frequency")),
            Peak = Peak(table) ?? throw table.Refuse("a synthetic set needs intensity = 7, 8 or 9, or a peak such as \"4 m/s2\""),
        };
        double magnitude = table["magnitude"]?.Within(Dimension.Ratio, 4, 9) ?? 7;
        double duration = table["duration"]?.Within(Dimension.Time, 1, Envelope.LongestDuration) ?? Envelope.DurationOf(magnitude);
        return new(name, (int)table.Required("realisations").Whole(1, MostRealisations), process with
        {
            Envelope = table["envelope"]?.Choice(("ohsaki", false), ("bolotin", true)) == true ? Envelope.Bolotin(duration) : Envelope.Ohsaki(magnitude, duration),
            Bandwidth = table["bandwidth"]?.Within(Dimension.Ratio, 0.02, 0.6) ?? process.Bandwidth,
            FrequencyScatter = table["frequency_scatter"]?.Within(Dimension.Ratio, 0, 0.5) ?? process.FrequencyScatter,
            HighPass = table["high_pass"]?.Within(Dimension.Ratio, 0.05, 0.5) ?? process.HighPass,
        });
    }

    private double DominantFrequency(TomlValue value)
    {
        if (value.Content is not string text || text.Any(char.IsDigit))
        {
            return value.Within(Dimension.Frequency, 0.05, 25);
        }

        var direction = value.Choice(("main x", Freedoms.X), ("main y", Freedoms.Y), ("x", Freedoms.X), ("y", Freedoms.Y));
        double frequency = model.Analyse(frame => ModalAnalysis.MainFrequency(frame, direction));
        return frequency is >= 0.05 and <= 25 ? frequency : throw value.Refuse(Invariant($"that is {frequency:G4} Hz; it must be from 0.05 to 25 Hz"));
    }

    private RecordedSet Recorded(string name, TomlTable table, TomlValue records)
    {
        if (SyntheticKeys.Select(key => table[key]).FirstOrDefault(value => value is not null) is { } stray)
        {
            throw stray.Refuse("this key is for synthetic sets, and this set has records");
        }

        double? peak = Peak(table);
        return records.List().Count > 0
            ? new(name, [.. records.List().Select(Record)]) { Peak = peak }
            : throw records.Refuse("it must list at least one record, as in { x = \"a.AT2\", y = \"b.AT2\" }");
    }

    private GroundMotion Record(TomlValue value)
    {
        var record = value.Table("x", "y", "unit", "dt");
        if (record["unit"] is { } unit)
        {
            Unit.Parse(unit.Text(), Dimension.Acceleration, unit.Refuse);
        }

        var options = new RecordOptions { Unit = record["unit"]?.Text(), Step = record["dt"]?.Positive(Dimension.Time), Warn = warn };
        return (record["x"] ?? record["y"]) is null
            ? throw record.Refuse("a record needs a file for x, for y, or for both")
            : RecordFile.ReadMotion(record["x"]?.ExistingFile(), record["y"]?.ExistingFile(), options);
    }
}
