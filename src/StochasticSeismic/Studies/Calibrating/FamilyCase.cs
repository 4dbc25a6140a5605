using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>One calibration of a family.</summary>
/// <param name="values">What the family's keys are in it, such as ("storeys", "5"). A calibration that stands alone has none.</param>
/// <param name="calibration">The calibration.</param>
public sealed class FamilyCase(IReadOnlyList<(string Key, string Value)> values, Calibration calibration)
{
    /// <summary>The key whose values are whole names, such as that of a system under a code.</summary>
    internal const string Variant = "variant";

    /// <summary>What the family's keys are in it.</summary>
    public IReadOnlyList<(string Key, string Value)> Values => values;

    /// <summary>Such as "storeys 5, soil II".</summary>
    public string Name => NameOf(values);

    /// <summary>The calibration.</summary>
    public Calibration Calibration => calibration;

    /// <summary>Its place from 1 in the whole family, of which a shard runs only a part.</summary>
    internal int? Number { get; init; }

    /// <summary>The code that it is designed by, if that is known.</summary>
    internal SeismicCode? Code { get; init; }

    /// <summary>Traces a refused frame to the file that the case was read from.</summary>
    internal Func<FrameException, Exception>? Blame { get; init; }

    internal static string NameOf(IEnumerable<(string Key, string Value)> values) => string.Join(", ", values.Select(value => value.Key == Variant ? value.Value : $"{value.Key} {value.Value}"));
}
