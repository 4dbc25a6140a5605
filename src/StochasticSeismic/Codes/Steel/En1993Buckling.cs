using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The reduction factors of EN 1993-1-1, 6.3.</summary>
internal static class En1993Buckling
{
    /// <summary>Table 6.1: the imperfection factors of the curves.</summary>
    private const double A0 = 0.13, A = 0.21, B = 0.34, C = 0.49, D = 0.76;

    /// <summary>Formula 6.49.</summary>
    public static double Chi(double slenderness, double imperfection) => Reduction(slenderness, imperfection, 0.2, 1);

    /// <summary>Formula 6.57 and table 6.5. A section with no root radius counts as welded.</summary>
    public static double LateralChi(double slenderness, WideFlange shape)
    {
        bool isDeep = shape.Depth > 2 * shape.Width;
        return Math.Min(Reduction(slenderness, shape.RootRadius > 0 ? (isDeep ? C : B) : isDeep ? D : C, 0.4, 0.75), 1 / (slenderness * slenderness));
    }

    /// <summary>The elastic critical moment between forks, in N m, with a load on the top flange.</summary>
    public static double CriticalMoment(WideFlange shape, Material material, double length, MomentFactors factors)
    {
        double euler = Math.PI * Math.PI * material.ElasticModulus * shape.WeakInertia / (length * length);
        double warping = Math.Pow(shape.Depth - shape.FlangeThickness, 2) / 4, height = factors.C2 * shape.Depth / 2;
        return factors.C1 * euler * (Math.Sqrt(warping + material.ShearModulus * shape.TorsionConstant / euler + height * height) - height);
    }

    /// <summary>Those of the stated curves, or of table 6.2. A tube counts as cold-formed.</summary>
    public static (double Strong, double Weak) Imperfections(Section section, MemberRules rules)
    {
        bool isS460 = section.Material.Grade?.Name == "S460";
        (double, double) OfWideFlange(WideFlange i) => i switch
        {
            { RootRadius: 0 } => i.FlangeThickness <= 0.04 ? (B, C) : (C, D),
            { FlangeThickness: > 0.1 } => isS460 ? (C, C) : (D, D),
            { FlangeThickness: <= 0.04 } when i.Depth > 1.2 * i.Width => isS460 ? (A0, A0) : (A, B),
            _ => isS460 ? (A, A) : (B, C),
        };
        return rules.HasCurves ? (Of(rules.StrongCurve), Of(rules.WeakCurve)) : section.Shape.Match(OfWideFlange, box: _ => (C, C), pipe: _ => (C, C), solid: _ => (C, C));
    }

    private static double Of(BucklingCurve curve) => curve switch
    {
        BucklingCurve.A => A,
        BucklingCurve.B => B,
        BucklingCurve.C => C,
        _ => throw new ArgumentOutOfRangeException(nameof(curve), curve, "The buckling curve must be A, B or C."),
    };

    private static double Reduction(double slenderness, double imperfection, double plateau, double beta)
    {
        double square = beta * slenderness * slenderness, phi = 0.5 * (1 + imperfection * (slenderness - plateau) + square);
        return slenderness <= plateau ? 1 : Math.Min(1, 1 / (phi + Math.Sqrt(phi * phi - square)));
    }
}
