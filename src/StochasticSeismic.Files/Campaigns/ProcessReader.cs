using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads the synthesiser of a set. Where a key is passed and the set does not have it, the result is null.</summary>
internal sealed class ProcessReader(ModelFile model, Action<string> warn)
{
    public static readonly string[] EnvelopeKeys = ["envelope", "magnitude", "duration", "rise", "plateau", "significant_duration", "mid_time"];

    public static readonly string[] BolotinKeys = ["bandwidth", "frequency_scatter", "high_pass", "vertical_frequency"];

    public static readonly string[] ScenarioKeys =
        ["magnitude", "vs30", "fault", "scatter", "low_cut", "arias", "significant_duration", "mid_time", "mid_frequency", "frequency_slope", "bandwidth"];

    private static readonly Dimension Slope = new("a change of frequency", new(0, 0, -2), "Hz/s", "Hz/ms");

    public BolotinProcess? Bolotin(TomlTable table, string key, double peak)
    {
        if (table[key] is not { } frequency)
        {
            return null;
        }

        var process = new BolotinProcess { DominantFrequency = DominantFrequency(frequency), Peak = peak, Envelope = EnvelopeOf(table) };
        return process with
        {
            Bandwidth = table["bandwidth"]?.Within(Dimension.Ratio, 0.02, 0.6) ?? process.Bandwidth,
            FrequencyScatter = table["frequency_scatter"]?.Within(Dimension.Ratio, 0, 0.5) ?? process.FrequencyScatter,
            HighPass = table["high_pass"]?.Within(Dimension.Ratio, 0.05, 0.5) ?? process.HighPass,
        };
    }

    public CompatibleProcess? Compatible(TomlTable table, TargetReader targets, string key)
    {
        if (targets.Read(key) is not { } target)
        {
            return null;
        }

        // Some targets cannot be met: a jagged one, or long periods under a short envelope. One trial tells before a long run.
        var process = new CompatibleProcess { Target = target, Envelope = EnvelopeOf(table) };
        if (target.Misfit(process.Components(new Random(Seed: 1)).First()) is > SpectrumFile.PoorMatch and var misfit)
        {
            warn(table.Required(key).Remark(Invariant($"a trial motion stays {100 * misfit:F0} % from it; smooth it, narrow match_periods or lengthen the duration")));
        }

        return process;
    }

    public ScenarioProcess Scenario(TomlTable table)
    {
        var distance = table.Required("distance");
        double? Given(string key, Dimension dimension, double least, double most) => table[key]?.Within(dimension, least, most);
        double? arias = Given("arias", Dimension.Velocity, 1e-6, 100), duration = Given("significant_duration", Dimension.Time, 1, 120), time = Given("mid_time", Dimension.Time, 0.2, 120);
        double? frequency = Given("mid_frequency", Dimension.Frequency, 0.3, 40), slope = Given("frequency_slope", Slope, -2, 0.5), bandwidth = Given("bandwidth", Dimension.Ratio, 0.02, 1);
        var process = new ScenarioProcess
        {
            Magnitude = table.Required("magnitude").Within(Dimension.Ratio, 5, 9),
            Distance = distance.Number(Dimension.Length) is >= 1e3 and <= 3e5 and var metres ? metres : throw distance.Refuse("it must be from 1 to 300 km; a bare number is in m, so write \"20 km\""),
            ShearWaveSpeed = table.Required("vs30").Within(Dimension.Velocity, 100, 3000),
            IsReverse = table["fault"]?.Choice(("strike-slip", false), ("reverse", true)) ?? false,
            Scatter = table["scatter"]?.Flag() ?? true,
            Adjust = drawn => new(
                arias ?? drawn.AriasIntensity, duration ?? drawn.SignificantDuration, time ?? drawn.MidTime, frequency ?? drawn.MidFrequency, slope ?? drawn.FrequencySlope, bandwidth ?? drawn.Bandwidth),
        };
        if (!process.IsWithinData)
        {
            warn($"{table.Place}: the model was fitted to magnitudes 6 to 8, 10 to 100 km and a Vs30 of 600 m/s or more; this scenario is an extrapolation");
        }

        return process with { HighPass = Given("low_cut", Dimension.Frequency, 0.05, 1) ?? process.HighPass };
    }

    private static Envelope EnvelopeOf(TomlTable table)
    {
        double magnitude = table["magnitude"]?.Within(Dimension.Ratio, 4, 9) ?? 7;
        double duration = table["duration"]?.Within(Dimension.Time, 1, Envelope.LongestDuration) ?? Envelope.DurationOf(magnitude);
        Envelope Phases(Func<double, double, double, Envelope> shape)
        {
            double rise = table.Required("rise").Within(Dimension.Time, 0.002 * duration, 0.97 * duration);
            return shape(duration, rise / duration, (rise + table.Required("plateau").Within(Dimension.Time, 0, 0.975 * duration - rise)) / duration);
        }

        Envelope Gamma()
        {
            double strong = table.Required("significant_duration").Within(Dimension.Time, 1, 120);
            return Envelope.Gamma(strong, table.Required("mid_time").Within(Dimension.Time, 0.21 * strong, Math.Min(9 * strong, 300)));
        }

        (string Word, (Func<Envelope> Make, string[] Keys) Meaning)[] shapes =
        [
            ("ohsaki", (() => Envelope.Ohsaki(magnitude, duration), ["magnitude", "duration"])),
            ("bolotin", (() => Envelope.Bolotin(duration), ["magnitude", "duration"])),
            ("jennings", (() => Phases(Envelope.Jennings), ["magnitude", "duration", "rise", "plateau"])),
            ("trapezoid", (() => Phases(Envelope.Trapezoid), ["magnitude", "duration", "rise", "plateau"])),
            ("gamma", (Gamma, ["significant_duration", "mid_time"])),
        ];
        var (make, keys) = table["envelope"]?.Choice(shapes) ?? shapes[0].Meaning;
        return EnvelopeKeys.Skip(1).Except(keys).Select(key => table[key]).FirstOrDefault(value => value is not null) is { } stray
            ? throw stray.Refuse($"this envelope does not use it; its keys are {string.Join(", ", keys)}")
            : make();
    }

    private double DominantFrequency(TomlValue value)
    {
        if (value.Content is not string text || text.Any(char.IsDigit))
        {
            return value.Within(Dimension.Frequency, 0.05, 25);
        }

        var direction = value.Choice(("main x", Freedoms.X), ("main y", Freedoms.Y), ("main z", Freedoms.Z), ("x", Freedoms.X), ("y", Freedoms.Y), ("z", Freedoms.Z));
        double frequency = model.Analyse(frame => ModalAnalysis.MainFrequency(frame, direction));
        return frequency is >= 0.05 and <= 25 ? frequency : throw value.Refuse(Invariant($"that is {frequency:G4} Hz; it must be from 0.05 to 25 Hz"));
    }
}
