using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>The part of a column between the flanges of its beams, which deforms and yields in shear. Its size and strength follow from the sections that meet at its node.</summary>
public sealed record PanelZone
{
    /// <summary>The thickness of all plates added to the web, in m. They are of the column's steel. None unless set.</summary>
    public double Doubler { get; init => field = Guard.NotNegative(value, nameof(Doubler)); }

    /// <summary>Its stiffness beyond four times the yield strain, as a share of the elastic one, up to 0.5. By default 0.03.</summary>
    public double Hardening { get; init => field = Guard.Within(value, 0, 0.5, nameof(Hardening)); } = 0.03;
}

/// <summary>
/// The moment of a panel, which is its shear force times its height, against its shear strain in one plane: Krawinkler's three straight lines.
/// They are the sum of three springs, of which the web's and the flanges' are ideally plastic. That also gives Masing's rule for cycles. Stiffnesses are in N m/rad.
/// </summary>
/// <param name="Web">The stiffness that is lost at the yield strain.</param>
/// <param name="Flanges">That which is lost at <see cref="FlangeYield"/> times the yield strain.</param>
/// <param name="Hardening">That which is never lost.</param>
/// <param name="YieldStrain">In rad.</param>
internal sealed record PanelLaw(double Web, double Flanges, double Hardening, double YieldStrain)
{
    public const double FlangeYield = 4;

    public double Stiffness => Web + Flanges + Hardening;

    /// <param name="zone">Its doubler and hardening.</param>
    /// <param name="material">The column's.</param>
    /// <param name="size">The column's depth in this plane, and the beam's.</param>
    /// <param name="webThickness">Of all the column's walls that lie in this plane.</param>
    /// <param name="flange">The width and the thickness of each wall across it.</param>
    public static PanelLaw Krawinkler(PanelZone zone, Material material, (double Width, double Height) size, double webThickness, (double Width, double Thickness) flange)
    {
        double modulus = 0.95 * material.ShearModulus;
        double elastic = modulus * size.Width * (webThickness + zone.Doubler) * size.Height;
        if (material.YieldStress is not { } yieldStress)
        {
            return new(0, 0, elastic, 1);
        }

        double yielded = Math.Min(elastic, modulus * flange.Width * flange.Thickness * flange.Thickness);
        double last = Math.Min(yielded, zone.Hardening * elastic);
        return new(elastic - yielded, yielded - last, last, 0.55 * yieldStress / modulus);
    }
}
