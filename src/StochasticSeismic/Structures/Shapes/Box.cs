using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A rectangular hollow section with optionally rounded corners.</summary>
public sealed class Box : Shape
{
    /// <summary>From the outer dimensions h and b, the wall t and the outer corner radius r, in metres.</summary>
    public Box(double depth, double width, double wallThickness, double cornerRadius = 0)
        : this(depth, width, (Guard.Positive(wallThickness), wallThickness), cornerRadius)
    {
    }

    private Box(double depth, double width, (double Web, double Flange) wallThickness, double cornerRadius)
        : base(depth, width)
    {
        var (tw, tf) = (WebThickness, FlangeThickness) = wallThickness;
        double t = Thickness = Math.Max(tw, tf), r = CornerRadius = Guard.NotNegative(cornerRadius);
        Require(2 * tw < width && 2 * tf < depth, nameof(wallThickness), "walls of this thickness leave no hollow");
        Require(2 * r <= Math.Min(depth, width), nameof(cornerRadius), "corners of this radius do not fit the section");

        double Hollow(Func<double, double, Spandrel, double> solid, bool isStrong)
        {
            var (h, b, flange, web) = isStrong ? (depth, width, tf, tw) : (width, depth, tw, tf);
            return solid(h, b, new(r)) - solid(h - 2 * flange, b - 2 * web, new(Math.Max(0, r - t)));
        }

        static double Inertia(double h, double b, Spandrel corner) => b * h * h * h / 12 - 4 * corner.Inertia(h / 2 - corner.Offset);
        static double Modulus(double h, double b, Spandrel corner) => b * h * h / 4 - 4 * corner.Area * (h / 2 - corner.Offset);
        Area = Hollow((h, b, corner) => h * b - 4 * corner.Area, isStrong: true);
        StrongInertia = Hollow(Inertia, isStrong: true);
        WeakInertia = Hollow(Inertia, isStrong: false);
        StrongPlasticModulus = Hollow(Modulus, isStrong: true);
        WeakPlasticModulus = Hollow(Modulus, isStrong: false);
        StrongShearArea = Area * (depth * (tw / tf)) / (depth * (tw / tf) + width);
        WeakShearArea = Area * width / (depth * (tw / tf) + width);

        // Bredt's formula on the mid-line of the wall, and the wall's own open-section part.
        double middle = Math.Max(0, r - t / 2), enclosed = (depth - tf) * (width - tw) - 4 * new Spandrel(middle).Area;
        double perimeter = 2 * (depth + width - (tw + tf)) - 2 * middle * (4 - Math.PI);
        double wall = tw == tf ? t : (depth - tf + width - tw) / ((depth - tf) / tw + (width - tw) / tf);
        TorsionConstant = 4 * enclosed * enclosed * wall / perimeter + perimeter * wall * wall * wall / 3;
    }

    /// <summary>The outer one, in m.</summary>
    public double CornerRadius { get; }

    /// <summary>Of the two walls along the depth, in m.</summary>
    public double WebThickness { get; }

    /// <summary>Of the two walls across it, in m.</summary>
    public double FlangeThickness { get; }

    /// <summary>One whose walls along the depth, tw, differ from those across it, tf. In metres.</summary>
    public static Box WithWalls(double depth, double width, double webThickness, double flangeThickness, double cornerRadius = 0) =>
        new(depth, width, (Guard.Positive(webThickness), Guard.Positive(flangeThickness)), cornerRadius);

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => box(this);

    /// <summary>Seven fibres across each flange and five up each web.</summary>
    private protected override IEnumerable<Fibre> Quadrant(int refinement) =>
        Fibre.Grid(Strip.FromAxis(Width / 2, 3 * refinement), Strip.Between(Depth / 2 - FlangeThickness, Depth / 2, 1))
            .Concat(Fibre.Grid(Strip.Between(Width / 2 - WebThickness, Width / 2, 1), Strip.FromAxis(Depth / 2 - FlangeThickness, 2 * refinement)));

    /// <summary>Four fibres across each flange and four up each web.</summary>
    private protected override IEnumerable<Fibre> PlateQuadrant(int refinement) =>
        Fibre.Grid(Strip.Between(0, Width / 2, 2 * refinement), Strip.Between(Depth / 2 - FlangeThickness, Depth / 2, 1))
            .Concat(Fibre.Grid(Strip.Between(Width / 2 - WebThickness, Width / 2, 1), Strip.Between(0, Depth / 2 - FlangeThickness, 2 * refinement)));
}
