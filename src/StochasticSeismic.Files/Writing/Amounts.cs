using System.Globalization;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Quantities as a person would type them.</summary>
/// <param name="IsExact">Whether each must read back as the same bits. Otherwise it is rounded to seven digits, as many as other programs export.</param>
internal sealed record Amounts(bool IsExact)
{
    public static Amounts Exact { get; } = new(true);

    public static Amounts Rounded { get; } = new(false);

    /// <summary>Text with the unit, or the bare number in SI where that text would lose a bit. Null stays null.</summary>
    public object? In(double? value, string unit)
    {
        if (value is not { } si || !double.IsFinite(si))
        {
            return value;
        }

        var scale = Unit.Parse(unit.Replace("/rad", "", StringComparison.Ordinal))!;
        double number = IsExact ? Numbers.Tidy(si / scale.ToSi(1)) : Plain(si / scale.ToSi(1));
        return si == 0 ? 0.0 : !IsExact || scale.ToSi(number) == si ? $"{Numbers.Exact(number)} {unit}" : si;
    }

    public object? UnlessZero(double value, string unit) => value == 0 ? null : In(value, unit);

    /// <summary>A mass for a key that would take a bare number as a weight.</summary>
    public string? Mass(double value, string unit) => value == 0 ? null : $"{Numbers.Exact(Plain(value))} {unit}";

    public double Plain(double value) => IsExact || !double.IsFinite(value) ? value : double.Parse(value.ToString("G7", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    /// <summary>Null for the zero vector.</summary>
    public object?[]? In(Vector3D vector, string unit) => vector == default ? null : [.. Parts(vector).Select(part => In(part, unit))];

    public double[]? Direction(Vector3D? vector) => vector is { } given ? [.. Parts(given).Select(Plain)] : null;

    /// <summary>A table with the keys x to rz, without those that are zero.</summary>
    public TomlTable? Freedoms(Place place, string key, (Vector3D Value, string Unit) along, (Vector3D Value, string Unit) about) => Tables.Of(
        place, key, FreedomIndex.Names.Select((name, i) => (name, i < 3 ? UnlessZero(along.Value[i], along.Unit) : UnlessZero(about.Value[i - 3], about.Unit)))).IfAny();

    /// <summary>Rounding also drops what a rotation has left of a zero.</summary>
    private IEnumerable<double> Parts(Vector3D vector) => Enumerable.Range(0, 3).Select(axis => IsExact || Math.Abs(vector[axis]) >= 1e-9 * vector.Length ? vector[axis] : 0);
}
