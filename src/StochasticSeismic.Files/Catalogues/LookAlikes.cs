using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>Brings names of sections and steels to one spelling, whichever keyboard they were typed on.</summary>
internal static partial class LookAlikes
{
    private const string From = "АВЕКМНОРСТХБУП×*,", To = "ABEKMHOPCTXBUPXX.";

    /// <summary>"30к1" and "30K1", "HE 300 B" and "HEB300", "100 x 6" and "100x100x6" each come out alike.</summary>
    public static string Key(string name)
    {
        string key = string.Concat(name.ToUpperInvariant().Replace("ГОСТ Р", "GOST R", StringComparison.Ordinal).Replace("ГОСТ", "GOST", StringComparison.Ordinal)
            .Replace("Ш", "SH", StringComparison.Ordinal)
            .Where(c => !char.IsWhiteSpace(c) && c is not ('-' or '_'))
            .Select(c => From.IndexOf(c, StringComparison.Ordinal) is var i and >= 0 ? To[i] : c));
        return SquareTube().Replace(LetterLast().Replace(OldChannel().Replace(key, "UPN"), "HE$2$1"), "$1X$1X$2");
    }

    [GeneratedRegex(@"^(?:UNP|U)(?=\d)")]
    private static partial Regex OldChannel();

    [GeneratedRegex(@"^HE(\d+)([ABM])")]
    private static partial Regex LetterLast();

    [GeneratedRegex(@"^(\d+)X([\d.]+)(?=$|GOST)")]
    private static partial Regex SquareTube();
}
