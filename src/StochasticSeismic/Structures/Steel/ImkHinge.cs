namespace StochasticSeismic.Structures;

/// <summary>
/// The hinge of Ibarra, Medina and Krawinkler, with the parameters that published regressions give a steel member in strong-axis bending.
/// Tested steel is fitted to these among other things, and is exported as them. Rotations are in rad.
/// </summary>
/// <param name="YieldMoment">The effective one, in N m.</param>
/// <param name="CappingRatio">The peak moment over that.</param>
/// <param name="PlasticRotation">From yield to the peak, under monotonic loading.</param>
/// <param name="PostCappingRotation">From the peak to where the falling branch would reach zero.</param>
/// <param name="Lambda">The energy that it can dissipate in cycles, over the yield moment.</param>
/// <param name="ResidualRatio">The floor of the falling branch, over the yield moment.</param>
/// <param name="UltimateRotation">Beyond it the hinge carries nothing.</param>
internal sealed record ImkHinge(double YieldMoment, double CappingRatio, double PlasticRotation, double PostCappingRotation, double Lambda, double ResidualRatio, double UltimateRotation)
{
    /// <summary>The depth at which the regressions for beams change, and their reference depth, in m.</summary>
    private const double ReferenceDepth = 0.533;

    /// <summary>Lignos and Krawinkler (2011), beams without a reduced section.</summary>
    public static ImkHinge OfBeam(WideFlange shape, double yieldStress, MemberSpan span)
    {
        var (w, f, l) = Slenderness(shape, span);
        double s = span.Shear / shape.Depth, d = shape.Depth / ReferenceDepth, y = yieldStress / 355e6;
        var (plastic, postCapping, lambda) = d > 1
            ? (Power(0.318, (w, -0.550), (f, -0.345), (l, -0.023), (s, 0.090), (d, -0.330), (y, -0.130)),
                Power(7.50, (w, -0.610), (f, -0.710), (l, -0.110), (d, -0.161), (y, -0.320)),
                Power(536, (w, -1.26), (f, -0.525), (l, -0.130), (y, -0.291)))
            : (Power(0.0865, (w, -0.365), (f, -0.140), (s, 0.340), (d, -0.721), (y, -0.230)),
                Power(5.63, (w, -0.565), (f, -0.800), (d, -0.280), (y, -0.430)),
                Power(495, (w, -1.34), (f, -0.595), (y, -0.360)));
        return new(1.17 * shape.StrongPlasticModulus * yieldStress, 1.1, plastic, postCapping, lambda, 0.4, 0.2);
    }

    /// <summary>Lignos and Krawinkler (2011), beams with a reduced section. The moment is that of the cut shape, and the slendernesses are those of the whole one.</summary>
    public static ImkHinge OfReducedBeam(WideFlange whole, Shape cut, double yieldStress, MemberSpan span)
    {
        var (w, f, l) = Slenderness(whole, span);
        double s = span.Shear / whole.Depth, d = whole.Depth / ReferenceDepth, y = yieldStress / 355e6;
        return new(
            1.06 * cut.StrongPlasticModulus * yieldStress,
            1.1,
            Power(0.19, (w, -0.314), (f, -0.100), (l, -0.185), (s, 0.113), (d, -0.760), (y, -0.070)),
            Power(9.52, (w, -0.513), (f, -0.863), (l, -0.108), (y, -0.360)),
            Power(585, (w, -1.14), (f, -0.632), (l, -0.205), (y, -0.391)),
            0.4,
            0.2);
    }

    /// <summary>Lignos et al. (2019), the monotonic backbone of a wide-flange column.</summary>
    /// <param name="shape">Its section.</param>
    /// <param name="yieldStress">In Pa.</param>
    /// <param name="span">Its lengths.</param>
    /// <param name="load">Its gravity load over its squash load.</param>
    public static ImkHinge OfColumn(WideFlange shape, double yieldStress, MemberSpan span, double load)
    {
        var (w, _, l) = Slenderness(shape, span);
        double n = 1 - load;
        return new(
            1.15 * shape.StrongPlasticModulus * yieldStress * Interaction(load),
            Math.Clamp(Power(12.5, (w, -0.2), (l, -0.4), (n, 0.4)), 1, 1.3),
            Math.Min(0.2, Power(294, (w, -1.7), (l, -0.7), (n, 1.6))),
            Math.Min(0.3, Power(90, (w, -0.8), (l, -0.8), (n, 2.5))),
            Math.Min(3, load <= 0.35 ? Power(25_500, (w, -2.14), (l, -0.53), (n, 4.92)) : Power(268_000, (w, -2.30), (l, -1.30), (n, 1.19))),
            0.5 - 0.4 * load,
            0.15);
    }

    /// <summary>
    /// Lignos and Krawinkler (2012), a square hollow column. They give the rotations and the energy; the moments are taken as a wide-flange beam's,
    /// less for the load, and the floor and the last rotation are those of Hartloper et al. (2026).
    /// </summary>
    public static ImkHinge OfTube(Box shape, double yieldStress, double load)
    {
        double r = Math.Max(shape.Depth / shape.WebThickness, shape.Width / shape.FlangeThickness), n = 1 - load, g = yieldStress / 345e6;
        return new(
            1.17 * shape.StrongPlasticModulus * yieldStress * Interaction(load),
            1.1,
            Power(0.572, (r, -1.00), (n, 1.21), (g, -0.838)),
            Power(14.51, (r, -1.21), (n, 3.035), (g, -0.498)),
            Power(3800, (r, -2.49), (n, 3.5), (g, -2.391)),
            0.25,
            0.25);
    }

    /// <summary>h/tw between the fillets, bf/(2 tf), and Lb/ry.</summary>
    public static (double Web, double Flange, double Member) Slenderness(WideFlange shape, MemberSpan span) => (
        (shape.Depth - 2 * shape.FlangeThickness - 2 * shape.RootRadius) / shape.WebThickness,
        shape.Width / (2 * shape.FlangeThickness),
        span.Unbraced / Math.Sqrt(shape.WeakInertia / shape.Area));

    /// <summary>The share of the plastic moment that is left under an axial load, by AISC 360, H1.</summary>
    private static double Interaction(double load) => load <= 0.2 ? 1 - load / 2 : 9.0 / 8 * (1 - load);

    private static double Power(double factor, params (double Base, double Exponent)[] terms) => terms.Aggregate(factor, (product, term) => product * Math.Pow(term.Base, term.Exponent));
}
