using ScottPlot;
using SkiaSharp;

namespace StochasticSeismic.Reports;

/// <summary>Open Sans, with Latin, Greek and Cyrillic, carried in the assembly so that figures have text on a machine with no fonts.</summary>
internal sealed class BundledFont : IFontResolver
{
    private const string Family = "Open Sans";

    private readonly SKTypeface typeface = SKTypeface.FromStream(typeof(BundledFont).Assembly.GetManifestResourceStream("OpenSans-Regular.ttf"));

    static BundledFont()
    {
        Fonts.FontResolvers.Insert(0, new BundledFont());
        Fonts.Default = Family;
    }

    /// <summary>Reading it installs the font.</summary>
    public static string Name => Family;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Family ? typeface : null;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => CreateTypeface(fontName, false, false);
}
