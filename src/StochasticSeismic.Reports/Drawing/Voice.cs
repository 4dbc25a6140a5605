using System.Globalization;

namespace StochasticSeismic.Reports;

/// <summary>The languages of figures and pages.</summary>
public enum Language
{
    /// <summary>The default.</summary>
    English,

    /// <summary>With decimal commas.</summary>
    Russian,
}

/// <summary>The language of figures and pages. Like a UI culture it is ambient, since every label of every figure depends on it.</summary>
internal static class Voice
{
    private static readonly AsyncLocal<Language> Ambient = new();
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = "," };

    public static Language Language
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

    public static IFormatProvider Numbers => Pick<IFormatProvider>(CultureInfo.InvariantCulture, DecimalComma);

    public static T Pick<T>(T english, T russian) => Language == Language.Russian ? russian : english;

    /// <summary>A line never breaks before a percent sign.</summary>
    public static string Say(FormattableString english, FormattableString russian) =>
        string.Format(Numbers, Pick(english, russian).Format.Replace(" %", "\u00A0%", StringComparison.Ordinal), Pick(english, russian).GetArguments());

    /// <summary>A dash for what is not known.</summary>
    public static string Number(double? value, string format = "F3") => value?.ToString(format, Numbers) ?? "–";
}
