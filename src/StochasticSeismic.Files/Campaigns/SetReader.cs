using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Reads the [[sets]] of a campaign. One key tells a set's kind: records, spectrum, distance, or else dominant_frequency.</summary>
/// <param name="model">The campaign's.</param>
/// <param name="period">Gives T1, in s.</param>
/// <param name="warn">Receives each warning.</param>
/// <param name="code">That of the file, if it has one. The importance of its check earthquake multiplies an intensity.</param>
internal sealed class SetReader(ModelFile model, Func<double> period, Action<string> warn, SeismicCode? code = null)
{
    private static readonly string[] LevelKeys = ["intensity", "peak", "sa", "average_sa"];

    private static readonly string[] CommonKeys = ["name", .. LevelKeys, "vertical", "wave_speed", "angle"];

    private static readonly (string Key, string Name, string[] Keys)[] Kinds =
    [
        ("records", "recorded", [.. RecordListReader.OptionKeys, .. TargetReader.Keys]),
        ("spectrum", "spectrum-compatible", ["realisations", "vertical_spectrum", .. TargetReader.Keys, .. ProcessReader.EnvelopeKeys]),
        ("distance", "scenario", ["realisations", .. ProcessReader.ScenarioKeys]),
        ("dominant_frequency", "narrow-band", ["realisations", .. ProcessReader.BolotinKeys, .. ProcessReader.EnvelopeKeys]),
    ];

    private readonly ProcessReader processes = new(model, warn);

    public List<MotionSet> Read(TomlValue value)
    {
        value.Place.Check(value.OneOrMore().Count, Limits.Sets, "sets");
        var sets = new List<MotionSet>();
        foreach (var item in value.OneOrMore())
        {
            var table = item.Table([.. CommonKeys.Concat(Kinds.SelectMany(kind => kind.Keys.Prepend(kind.Key))).Distinct()]);
            string name = table["name"]?.Text().Trim() ?? Invariant($"set {sets.Count + 1}");
            if (name.Length == 0 || sets.Exists(set => set.Name == name))
            {
                throw (table["name"] ?? item).Refuse("each set needs a name of its own");
            }

            var angle = table["angle"];
            sets.Add(Set(name, table) with
            {
                WaveSpeed = IncidenceReader.WaveSpeed(table["wave_speed"], warn),
                Angle = angle?.Content is "random" ? null : IncidenceReader.Angle(angle, warn),
            });
        }

        value.Place.Check(sets.Sum(set => (long)set.Count), Limits.AllRealisations, "realisations in all the sets");
        return sets.Count > 0 ? sets : throw value.Refuse("a campaign needs at least one set");
    }

    private static string KindOf(TomlTable table)
    {
        var kind = Array.Find(Kinds, kind => table[kind.Key] is not null);
        if (kind.Key is null)
        {
            throw table.Refuse("a set needs one of the keys \"dominant_frequency\", \"spectrum\", \"distance\" or \"records\", which tells its kind");
        }

        if (table.Entries.Keys.Except([.. CommonKeys, kind.Key, .. kind.Keys]).FirstOrDefault() is { } stray)
        {
            string owners = kind.Key == "records" ? "synthetic" : string.Join(" or ", Kinds.Where(other => other.Key == stray || other.Keys.Contains(stray)).Select(other => other.Name));
            throw table.Required(stray).Refuse($"this key is for {owners} sets, and this set has {kind.Key}");
        }

        return kind.Key;
    }

    private MotionSet Set(string name, TomlTable table)
    {
        string kind = KindOf(table);
        var (measure, level) = Level(table);
        double? peak = measure == IntensityMeasure.PeakAcceleration ? level : null, vertical = table["vertical"]?.Within(Dimension.Ratio, 0, 10);
        var targets = new TargetReader(table, peak, warn, code);
        SyntheticSet Synthetic(Synthesiser process, Synthesiser? upward = null) =>
            new(name, (int)table.Required("realisations").Whole(1, Limits.Realisations), process) { Vertical = vertical ?? (upward is null ? 0 : 1), VerticalProcess = upward };
        MotionSet set = kind switch
        {
            "records" => Recorded(name, table, targets.Read("spectrum"), vertical ?? 1),
            "spectrum" => Synthetic(processes.Compatible(table, targets, "spectrum")!, processes.Compatible(table, targets, "vertical_spectrum")),
            "distance" => Synthetic(processes.Scenario(table)),
            _ when level is null => throw table.Refuse("a narrow-band set needs intensity = 7, 8 or 9, or a peak such as \"4 m/s2\", or sa or average_sa"),
            _ when table["vertical_frequency"] is { } upward && vertical is null => throw upward.Refuse("give also vertical, its peak as a share of the horizontal one"),
            _ => Synthetic(processes.Bolotin(table, "dominant_frequency", level.Value)!, processes.Bolotin(table, "vertical_frequency", level.Value)),
        };

        // A narrow-band process and a target spectrum have taken the peak already.
        bool isMet = peak is not null && (kind == "dominant_frequency" || table["spectrum"] is not null);
        return isMet ? set : set with { Measure = measure, Level = level };
    }

    private (IntensityMeasure Measure, double? Level) Level(TomlTable table)
    {
        if (table.OneOf(LevelKeys) is not var (key, value))
        {
            return (IntensityMeasure.PeakAcceleration, null);
        }

        double level = key == "intensity" ? Intensity.Peak((int)value.Whole(7, 9)) * (code?.AtCheckEarthquake().Importance ?? 1) : value.Positive(Dimension.Acceleration);
        if (level > (key == "peak" ? 30 : 80))
        {
            warn(value.Remark("over 3 g; a bare number is in m/s2"));
        }

        if (key != "intensity" && code?.AtCheckEarthquake().Importance is { } importance and not 1)
        {
            warn(value.Remark(Invariant($"taken as it stands; the importance of the check earthquake, {importance}, multiplies only an intensity or a code's spectrum")));
        }

        return (key switch
        {
            "sa" => IntensityMeasure.SpectralAcceleration(period()),
            "average_sa" => IntensityMeasure.AverageSpectralAcceleration(period()),
            _ => IntensityMeasure.PeakAcceleration,
        }, level);
    }

    private RecordedSet Recorded(string name, TomlTable table, TargetSpectrum? target, double vertical)
    {
        var records = new RecordListReader(table, warn).Read(table.Required("records"));
        GroundMotion Prepared((string Caption, GroundMotion Motion) record)
        {
            var motion = record.Motion with { Z = vertical > 0 ? record.Motion.Z?.Scaled(vertical) : null };
            if (target is null || motion.Peak == 0)
            {
                return motion;
            }

            // The other components follow the larger horizontal peak.
            var place = new Place(record.Caption);
            var matched = new GroundMotion(SpectrumFile.Match(motion.X, target, place, warn), SpectrumFile.Match(motion.Y, target, place, warn));
            return motion.Scaled(matched.Peak / motion.Peak) with { X = matched.X, Y = matched.Y };
        }

        if (table["vertical"] is { } asked && vertical > 0 && records.TrueForAll(record => record.Motion.Z is null))
        {
            warn(asked.Remark("no record of this set has a vertical component to multiply"));
        }

        return new(name, [.. records.Select(Prepared)]) { Captions = [.. records.Select(record => record.Caption)] };
    }
}
