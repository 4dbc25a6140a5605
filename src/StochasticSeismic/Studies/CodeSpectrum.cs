using StochasticSeismic.Codes;

namespace StochasticSeismic.Studies;

/// <summary>One code's spectrum for one component, as far as its description goes: beta needs only the soil.</summary>
/// <param name="code">The code.</param>
/// <param name="component">Horizontal or vertical.</param>
public sealed class CodeSpectrum(SeismicCode code, Component component)
{
    /// <summary>The code.</summary>
    public SeismicCode Code => code;

    /// <summary>The keys for want of which there are no design accelerations.</summary>
    public IReadOnlyList<string> Missing { get; internal init; } = [];

    /// <summary>The product of all factors but beta, in m/s2; null if any is missing.</summary>
    public double? Scale => Missing.Count == 0 ? code.Scale(component) : null;

    internal Component Component => component;

    /// <summary>Whether the ground's acceleration is known, which is all that the elastic spectrum needs.</summary>
    internal bool HasSite { get; init; } = true;

    /// <summary>The conversion factor K for a program that is run with the seismicity A. Null for a vertical spectrum, or without a scale.</summary>
    public double? Conversion(double seismicity) => Scale is not null && component == Component.Horizontal ? code.ConversionFactor(seismicity) : null;

    internal static bool HaveScales(IReadOnlyList<CodeSpectrum> all) => all.All(spectrum => spectrum.Scale is not null);

    internal double Beta(double period) => code.Beta(period, component);

    internal double? Design(double period) => Scale * Beta(period);

    /// <summary>To the first of some spectra: of design accelerations if all have them, and otherwise of beta.</summary>
    internal double Ratio(double period, IReadOnlyList<CodeSpectrum> all) => Beta(period) / all[0].Beta(period) * (HaveScales(all) ? Scale!.Value / all[0].Scale!.Value : 1);
}
