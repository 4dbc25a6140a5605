using System.Globalization;

namespace StochasticSeismic.Files;

/// <summary>Numbers to and from text, in no locale.</summary>
internal static class Numbers
{
    /// <summary>In characters.</summary>
    public const int Longest = 64;

    /// <summary>A finite number with a decimal point or comma, a Fortran exponent or a typographic minus; null for anything else.</summary>
    public static double? Parse(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.Length > Longest)
        {
            return null;
        }

        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch { ',' => '.', 'D' or 'd' => 'E', '−' or '–' => '-', var other => other };
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
    }

    /// <summary>The shortest text that reads back as the same bits; empty for null.</summary>
    public static string Exact(double? value) => value?.ToString("R", CultureInfo.InvariantCulture) ?? "";

    /// <summary>Rid of the noise that arithmetic leaves in the last digits: 0.07, not 0.07000000000000001.</summary>
    public static double Tidy(double value) => double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
