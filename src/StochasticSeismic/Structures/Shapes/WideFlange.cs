using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>An I-section with optional root fillets. Its flanges are parallel, unless it is made <see cref="WithSlope"/>.</summary>
public sealed class WideFlange : Shape
{
    /// <summary>From the dimensions h, b, tw, tf and r, in metres.</summary>
    public WideFlange(double depth, double width, double webThickness, double flangeThickness, double rootRadius = 0)
        : base(depth, width)
    {
        double tw = WebThickness = Guard.Positive(webThickness), tf = Thickness = Guard.Positive(flangeThickness);
        double r = RootRadius = Guard.NotNegative(rootRadius), hw = depth - 2 * tf;
        Require(hw > 0, nameof(flangeThickness), "two flanges of this thickness leave no room for the web within the depth");
        Require(tw < width, nameof(webThickness), "the web must be thinner than the flanges are wide");
        Require(2 * r <= Math.Min(hw, width - tw), nameof(rootRadius), "fillets of this radius do not fit between the flanges and the web");

        var fillet = new Spandrel(r);
        double y = tw / 2 + fillet.Offset, z = hw / 2 - fillet.Offset;
        Area = 2 * width * tf + hw * tw + 4 * fillet.Area;
        StrongInertia = (width * Math.Pow(depth, 3) - (width - tw) * Math.Pow(hw, 3)) / 12 + 4 * fillet.Inertia(z);
        WeakInertia = (2 * tf * Math.Pow(width, 3) + hw * Math.Pow(tw, 3)) / 12 + 4 * fillet.Inertia(y);
        StrongPlasticModulus = width * tf * (depth - tf) + tw * hw * hw / 4 + 4 * fillet.Area * z;
        WeakPlasticModulus = tf * width * width / 2 + hw * tw * tw / 4 + 4 * fillet.Area * y;
        StrongShearArea = depth * tw;
        WeakShearArea = 5.0 / 6 * 2 * width * tf;
        TorsionConstant = (2 * width * Math.Pow(tf, 3) + hw * Math.Pow(tw, 3)) / 3 + (r > 0 ? JunctionTorsion(tw, tf, r) : 0);
    }

    private WideFlange(double depth, Flange flange)
        : this(depth, 2 * flange.Tip, 2 * flange.Root, flange.Thickness, flange.RootRadius)
    {
        (FlangeSlope, ToeRadius) = (flange.Slope, flange.ToeRadius);
        var outline = Outline.Symmetric([.. flange.Within(depth / 2).Bottom, .. flange.Top(depth)]).Moved(point => (point.Y, point.Z - depth / 2));
        (Area, (WeakInertia, StrongInertia, _)) = (outline.Area, outline.SecondMoments);
        (StrongPlasticModulus, WeakPlasticModulus) = (2 * outline.Where(point => point.Z).FirstMoments.Z, 2 * outline.Where(point => point.Y).FirstMoments.Y);
    }

    /// <summary>In m.</summary>
    public double WebThickness { get; }

    /// <summary>In m.</summary>
    public double FlangeThickness => Thickness;

    /// <summary>In m.</summary>
    public double RootRadius { get; }

    /// <summary>Of the inner faces of the flanges; zero if they are parallel.</summary>
    public double FlangeSlope { get; }

    /// <summary>Of the inner edge of each tip of a flange, in m.</summary>
    public double ToeRadius { get; }

    /// <summary>One whose flanges thin towards their tips, such as by 0.12, and whose toes are rounded. Their thickness is that halfway between the web and the tip.</summary>
    public static WideFlange WithSlope(double depth, double width, double webThickness, double flangeThickness, double rootRadius, double flangeSlope, double toeRadius) =>
        flangeSlope == 0 && toeRadius == 0
            ? new(depth, width, webThickness, flangeThickness, rootRadius)
            : new(depth, new Flange(webThickness / 2, width / 2, flangeThickness, flangeSlope, rootRadius, toeRadius));

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => wideFlange(this);

    /// <summary>The ECCS pattern: linear, with compression at the flange tips and the middle of the web, and tension where they meet.</summary>
    internal override double ResidualPattern(Fibre fibre) =>
        Math.Abs(fibre.Y) > WebThickness / 3 || Math.Abs(fibre.Z) > Depth / 2 - FlangeThickness ? 1 - 4 * Math.Abs(fibre.Y) / Width : 4 * Math.Abs(fibre.Z) / (Depth - 2 * FlangeThickness) - 1;

    /// <summary>Eight fibres across each flange and five up the web, the outer two with the fillets.</summary>
    private protected override IEnumerable<Fibre> Quadrant(int refinement)
    {
        double inner = Depth / 2 - FlangeThickness;
        Fibre[] web = [.. Fibre.Grid(Strip.FromAxis(WebThickness / 2, 0), Strip.FromAxis(inner, 2 * refinement))];
        var fillet = new Spandrel(RootRadius);
        double area = web[^1].Area + fillet.Area;
        web[^1] = new(0, (web[^1].Area * web[^1].Z + fillet.Area * (inner - fillet.Offset)) / area, area);
        return Fibre.Grid(Strip.Between(0, Width / 2, 4 * refinement), Strip.Between(inner, Depth / 2, 1)).Concat(web);
    }

    private protected override IEnumerable<Fibre> FineQuadrant()
    {
        double inner = Depth / 2 - FlangeThickness;
        var fillet = new Spandrel(RootRadius);
        return Fibre.Grid(Strip.Between(0, Width / 2, 10), Strip.Between(inner, Depth / 2, 1))
            .Concat(Fibre.Grid(Strip.Between(0, WebThickness / 2, 1), Strip.Between(0, inner, 4)))
            .Concat(RootRadius > 0 ? [new(WebThickness / 2 + fillet.Offset, inner - fillet.Offset, fillet.Area)] : []);
    }

    private protected override IEnumerable<Fibre> CoarseQuadrant() => PlateQuadrant(1);

    /// <summary>Four fibres across each flange and four up the web.</summary>
    private protected override IEnumerable<Fibre> PlateQuadrant(int refinement) =>
        Fibre.Grid(Strip.Between(0, Width / 2, 2 * refinement), Strip.Between(Depth / 2 - FlangeThickness, Depth / 2, 1))
            .Concat(Fibre.Grid(Strip.FromAxis(WebThickness / 2, 0), Strip.Between(0, Depth / 2 - FlangeThickness, 2 * refinement)));

    /// <summary>What a rolled shape gains at its two junctions and loses at its flange tips, as the European section tables have it.</summary>
    private static double JunctionTorsion(double tw, double tf, double r)
    {
        double circle = (Math.Pow(tf + r, 2) + tw * (r + tw / 4)) / (2 * r + tf);
        return 2 * Math.Min(tw / tf, tf / tw) * (0.145 + 0.1 * r / tf) * Math.Pow(circle, 4) - 0.42 * Math.Pow(tf, 4);
    }
}
