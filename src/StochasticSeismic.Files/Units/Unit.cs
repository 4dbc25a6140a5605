using System.Text.RegularExpressions;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>
/// A unit: symbols in English or Russian, with powers, joined by products and quotients. Case matters, as between mm and MN.
/// The factor is kept as a quotient so that "300 mm" is the very number 0.3.
/// </summary>
internal sealed partial record Unit(double Numerator, double Denominator, Powers Powers)
{
    private const double G = StandardGravity.Acceleration, Inch = 0.0254, Pound = 0.45359237;

    private static readonly Dictionary<string, Unit> Symbols = new (Dimension Dimension, string Symbols, double Numerator, double Denominator)[]
    {
        (Dimension.Ratio, "%", 1, 100), (Dimension.Ratio, "rad рад", 1, 1), (Dimension.Ratio, "deg ° град", Math.PI, 180),
        (Dimension.Length, "m м", 1, 1), (Dimension.Length, "cm см", 1, 100), (Dimension.Length, "mm мм", 1, 1000), (Dimension.Length, "km км", 1000, 1),
        (Dimension.Length, "in inch", Inch, 1), (Dimension.Length, "ft", 0.3048, 1),
        (Dimension.Mass, "kg кг", 1, 1), (Dimension.Mass, "t т tonne", 1000, 1), (Dimension.Mass, "lb", Pound, 1),
        (Dimension.Time, "s с sec сек", 1, 1), (Dimension.Time, "ms мс", 1, 1000),
        (Dimension.Frequency, "Hz Гц", 1, 1),
        (Dimension.Acceleration, "g", G, 1), (Dimension.Acceleration, "gal Gal Гал гал", 1, 100),
        (Dimension.Force, "N Н", 1, 1), (Dimension.Force, "kN кН", 1e3, 1), (Dimension.Force, "MN МН", 1e6, 1),
        (Dimension.Force, "kgf кгс", G, 1), (Dimension.Force, "tf тс", 1000 * G, 1),
        (Dimension.Force, "lbf", Pound * G, 1), (Dimension.Force, "kip kips", 1000 * Pound * G, 1),
        (Dimension.Moment, "Nm Нм", 1, 1), (Dimension.Moment, "kNm кНм", 1e3, 1), (Dimension.Moment, "MNm МНм", 1e6, 1),
        (Dimension.Stress, "Pa Па", 1, 1), (Dimension.Stress, "kPa кПа", 1e3, 1), (Dimension.Stress, "MPa МПа", 1e6, 1), (Dimension.Stress, "GPa ГПа", 1e9, 1),
        (Dimension.Stress, "psi", Pound * G, Inch * Inch), (Dimension.Stress, "ksi", 1000 * Pound * G, Inch * Inch), (Dimension.Stress, "psf", Pound * G, 0.3048 * 0.3048),
    }.SelectMany(row => row.Symbols.Split(' ').Select(symbol => (symbol, new Unit(row.Numerator, row.Denominator, row.Dimension.Powers)))).ToDictionary();

    public double ToSi(double value) => value * Numerator / Denominator;

    /// <summary>A unit that is so many of this one.</summary>
    public Unit Times(double factor) => this with { Numerator = Numerator * factor };

    /// <summary>Whether the two are one unit, however each is spelt.</summary>
    public bool IsSameAs(Unit other) => Powers == other.Powers && Math.Abs(ToSi(1) / other.ToSi(1) - 1) <= 1e-4;

    /// <summary>Null if it is not a unit. Everything after a slash is in the denominator.</summary>
    public static Unit? Parse(string text)
    {
        text = text.Trim().Replace('²', '2').Replace('³', '3').Replace('⁴', '4');
        if (text is "rad/s" or "рад/с")
        {
            return new(1, Math.Tau, Dimension.Frequency.Powers);
        }

        var match = Product().Match(text);
        var unit = new Unit(1, 1, default);
        int slash = text.IndexOf('/', StringComparison.Ordinal);
        foreach (var (symbol, digits) in match.Groups["symbol"].Captures.Zip(match.Groups["power"].Captures))
        {
            if (!Symbols.TryGetValue(symbol.Value, out var factor))
            {
                return null;
            }

            int power = (int)(Numbers.Parse(digits.ValueSpan) ?? 1) * (slash >= 0 && symbol.Index > slash ? -1 : 1);
            var (up, down) = power > 0 ? (factor.Numerator, factor.Denominator) : (factor.Denominator, factor.Numerator);
            for (int i = 0; i < Math.Abs(power); i++)
            {
                unit = unit with { Numerator = unit.Numerator * up, Denominator = unit.Denominator * down };
            }

            unit = unit with { Powers = unit.Powers.Plus(power, factor.Powers) };
        }

        return match.Success ? unit : null;
    }

    /// <summary>A unit of the given dimension.</summary>
    public static Unit Parse(string text, Dimension dimension, Func<string, InputException> refuse) =>
        Parse(text) is not { } unit ? throw refuse($"{Spelling.Quote(text)} is not a known unit; it must be {dimension.Wanted}")
        : unit.Powers != dimension.Powers ? throw refuse($"that is {Dimension.NameOf(unit.Powers)}; it must be {dimension.Wanted}")
        : unit;

    [GeneratedRegex(@"^(?:(?>(?<symbol>[\p{L}%°]+))(?:\^|\*\*)?(?<power>(?:-?[1-9])?)(?>[\s*·⋅×./-]*))+$")]
    private static partial Regex Product();
}
