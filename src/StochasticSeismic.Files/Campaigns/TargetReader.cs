using StochasticSeismic.Codes;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Files;

/// <summary>Reads the target spectra of a set.</summary>
/// <param name="set">The set's table.</param>
/// <param name="peak">Its intensity or peak, in m/s2, which a spectrum of dynamic factors is multiplied by.</param>
/// <param name="warn">Receives each warning.</param>
/// <param name="study">The code of the file, if it has one.</param>
internal sealed class TargetReader(TomlTable set, double? peak, Action<string> warn, SeismicCode? study)
{
    public static readonly string[] Keys = ["spectrum", "spectrum_unit", "spectrum_damping", "match_periods"];

    /// <summary>A code whose importance is that of its check earthquake, unless it states another.</summary>
    public static SeismicCode AsWritten(SeismicCode code) => code with { CheckImportance = code.CheckImportance ?? code.Importance };

    /// <summary>Null if the set does not have the key.</summary>
    public TargetSpectrum? Read(string key)
    {
        if (set["spectrum"] is null && Keys.Select(other => set[other]).FirstOrDefault(other => other is not null) is { } stray)
        {
            throw stray.Refuse("this key describes a spectrum, and the set has none");
        }

        if (set[key] is not { } value)
        {
            return null;
        }

        var curve = Curve(value, key == "spectrum" ? Component.Horizontal : Component.Vertical);
        double factor = (curve.IsFactor, peak) switch
        {
            (true, null) => throw value.Refuse("these are dynamic factors, so the set needs intensity = 7, 8 or 9, or a peak such as \"4 m/s2\""),
            (false, not null) => throw value.Refuse("these are accelerations, which fix the level; leave out intensity and peak, or give dynamic factors in a column named beta"),
            _ => peak ?? 1,
        };
        double damping = set["spectrum_damping"]?.Within(Dimension.Ratio, 0.01, 0.3) ?? ResponseSpectrum.UsualDamping;
        return curve.Target(factor, set["match_periods"], damping, value.Refuse);
    }

    /// <summary>The curve that a key's value stands for: a file's, or a code's elastic spectrum.</summary>
    private SpectrumCurve Curve(TomlValue value, Component component) => CodeOf(value)?.AtCheckEarthquake() is { } code
        ? new(period => code.ElasticAcceleration(period, component), IsFactor: false)
        : SpectrumFile.Read(value.ExistingFile(), set["spectrum_unit"], warn);

    /// <summary>A set's own code takes the check earthquake of the file's, unless it has an importance that differs from the design's.</summary>
    private SeismicCode? CodeOf(TomlValue value)
    {
        if (value.Content is not TomlTable table)
        {
            return value.Content is not "code" || File.Exists(TextFile.Beside(value.Place.File, "code")) ? null : study ?? throw value.Refuse("the file has no [code] to take the spectrum from");
        }

        var code = CodeReader.Read(table, Needs.Site, warn);
        if (code.CheckImportance is null && study is not null && (code.Importance == study.Importance || (table["importance"] ?? table["k0"] ?? table["storeys"]) is null))
        {
            return code with { CheckImportance = study.AtCheckEarthquake().Importance };
        }

        if (code.CheckImportance is null && code.AtCheckEarthquake().Importance is var check && check != code.Importance)
        {
            warn(value.Remark(Invariant($"K0 = {code.Importance} is that of the design earthquake, and collapse belongs to the check earthquake; for that, add check_importance = {check}")));
        }

        return AsWritten(code);
    }
}
