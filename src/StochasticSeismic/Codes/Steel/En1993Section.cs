using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The class and the resistances of a steel section by EN 1993-1-1, 5.5 and 6.2. A solid or general shape is taken as elastic.</summary>
internal sealed class En1993Section
{
    /// <summary>Table 5.2: the widths over the thickness that end classes 1, 2 and 3, before epsilon.</summary>
    private static readonly double[] Outstands = [9, 10, 14], Compressed = [33, 38, 42], Tubes = [50, 70, 90];

    private readonly Shape shape;

    /// <summary>The root of 235 MPa over fy.</summary>
    private readonly double epsilon;

    /// <summary>The flat width of a web over its thickness, and the flat area of all webs.</summary>
    private readonly double web, webArea;

    public En1993Section(Section section, double partialFactor)
    {
        shape = section.Shape;
        epsilon = Math.Sqrt(235e6 / section.Material.YieldStress!.Value);
        Strength = section.Material.YieldStress.Value / partialFactor;
        (web, webArea) = shape.Match(
            wideFlange: i => (Plates.Web(i), Plates.Web(i) * i.WebThickness * i.WebThickness),
            box: box => (Plates.Wall(box, box.Depth), 2 * Plates.Wall(box, box.Depth) * box.Thickness * box.Thickness),
            pipe: _ => (0.0, 1.0),
            solid: _ => (0.0, 1.0));

        // Clause 6.2.6(3).
        var (strong, weak) = shape.Match(
            wideFlange: i => (i.Area - (2 * i.Width - (i.RootRadius > 0 ? i.WebThickness + 2 * i.RootRadius : 0)) * i.FlangeThickness, 2 * i.Width * i.FlangeThickness),
            box: box => (box.StrongShearArea, box.WeakShearArea),
            pipe: pipe => (2 * pipe.Area / Math.PI, 2 * pipe.Area / Math.PI),
            solid: solid => (solid.Area / 1.5, solid.Area / 1.5));
        Shear = (strong * Strength / Math.Sqrt(3), weak * Strength / Math.Sqrt(3));
    }

    /// <summary>fy over gamma M, in Pa.</summary>
    public double Strength { get; }

    /// <summary>Npl, in N.</summary>
    public double Axial => shape.Area * Strength;

    /// <summary>Vpl, in N.</summary>
    public (double Strong, double Weak) Shear { get; }

    /// <summary>Over 1 for a section that is slender in bending or in shear (6.2.6(6)), and so needs EN 1993-1-5.</summary>
    public double Slenderness => Math.Max(FlangeOver(3), web / (72 * epsilon));

    /// <summary>The area that counts in compression once the web has buckled: EN 1993-1-5, 4.4.</summary>
    public double EffectiveArea
    {
        get
        {
            double plate = web / (28.4 * epsilon * 2);
            return plate <= 0.673 ? shape.Area : shape.Area - (1 - (plate - 0.22) / (plate * plate)) * webArea;
        }
    }

    /// <summary>From 1 to 4, under a compression and a strong moment.</summary>
    public int Class(double compression, double moment)
    {
        bool hasPlates = shape.Match(wideFlange: _ => true, box: _ => true, pipe: _ => true, solid: _ => false);
        int @class = hasPlates ? 1 : 3;
        while (@class < 4 && Over(@class, compression, moment) > 1)
        {
            @class++;
        }

        return @class;
    }

    /// <summary>The most slender plate over the limit of a class.</summary>
    public double Over(int @class, double compression, double moment)
    {
        // The compressed share of a yielded web, and the stress at one edge of an elastic one over that at the other.
        double alpha = Math.Clamp(0.5 + 0.5 * compression / (webArea * Strength), 0.5, 1);
        double axial = Math.Max(compression, 0) / shape.Area, bending = moment / Modulus(true, 3), psi = axial > 0 ? (axial - bending) / (axial + bending) : -1;
        double limit = @class == 3 ? (psi > -1 ? 42 / (0.67 + 0.33 * psi) : 124) : (@class == 1 ? 396 : 456) / (13 * alpha - 1);
        return Math.Max(FlangeOver(@class), web / (limit * epsilon));
    }

    /// <summary>W, plastic for classes 1 and 2.</summary>
    public double Modulus(bool isStrong, int @class) => (isStrong, @class <= 2) switch
    {
        (true, true) => shape.StrongPlasticModulus,
        (false, true) => shape.WeakPlasticModulus,
        (true, false) => 2 * shape.StrongInertia / shape.Depth,
        (false, false) => 2 * shape.WeakInertia / shape.Width,
    };

    /// <summary>MN of clause 6.2.9: the moment that it resists beside an axial force of either sign, in N m.</summary>
    public double Moment(bool isStrong, double axial, int @class)
    {
        double n = Math.Min(1, Math.Abs(axial) / ((@class == 4 ? EffectiveArea : shape.Area) * Strength));
        double Straight(double flanges) => Math.Min(1, (1 - n) / (1 - 0.5 * Math.Min(0.5, 1 - flanges / shape.Area)));
        double Parabola(double flanges) => Math.Min(0.5, 1 - flanges / shape.Area) is var a && n > a ? 1 - Math.Pow((n - a) / (1 - a), 2) : 1;
        return Modulus(isStrong, @class) * Strength * (@class > 2 ? 1 - n : shape.Match(
            wideFlange: i => isStrong ? Straight(2 * i.Width * i.FlangeThickness) : Parabola(2 * i.Width * i.FlangeThickness),
            box: box => Straight(2 * (isStrong ? box.Width : box.Depth) * box.Thickness),
            pipe: _ => 1 - Math.Pow(n, 1.7),
            solid: _ => 1 - n));
    }

    /// <summary>Alpha and beta of formula 6.41, for an axial force over Npl.</summary>
    public (double Strong, double Weak) Exponents(double n)
    {
        double ofBox = n < 0.8 ? Math.Min(6, 1.66 / (1 - 1.13 * n * n)) : 6;
        return shape.Match(wideFlange: _ => (2.0, Math.Max(1, 5 * n)), box: _ => (ofBox, ofBox), pipe: _ => (2.0, 2.0), solid: _ => (1.0, 1.0));
    }

    private double FlangeOver(int @class) => shape.Match(
        wideFlange: i => Plates.Outstand(i) / (Outstands[@class - 1] * epsilon),
        box: box => Plates.Wall(box, box.Width) / (Compressed[@class - 1] * epsilon),
        pipe: pipe => pipe.Depth / pipe.Thickness / (Tubes[@class - 1] * epsilon * epsilon),
        solid: _ => 0);
}
