using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A rectangular hollow section with walls of one thickness and optionally rounded corners.</summary>
public sealed class Box : Shape
{
    /// <summary>From the outer dimensions h and b, the wall t and the outer corner radius r, in metres.</summary>
    public Box(double depth, double width, double wallThickness, double cornerRadius = 0)
        : base(depth, width)
    {
        double t = Thickness = Guard.Positive(wallThickness), r = CornerRadius = Guard.NotNegative(cornerRadius);
        Require(2 * t < Math.Min(depth, width), nameof(wallThickness), "walls of this thickness leave no hollow");
        Require(2 * r <= Math.Min(depth, width), nameof(cornerRadius), "corners of this radius do not fit the section");

        double Hollow(Func<double, double, Spandrel, double> solid, double h, double b) => solid(h, b, new(r)) - solid(h - 2 * t, b - 2 * t, new(Math.Max(0, r - t)));
        static double Inertia(double h, double b, Spandrel corner) => b * h * h * h / 12 - 4 * corner.Inertia(h / 2 - corner.Offset);
        static double Modulus(double h, double b, Spandrel corner) => b * h * h / 4 - 4 * corner.Area * (h / 2 - corner.Offset);
        Area = Hollow((h, b, corner) => h * b - 4 * corner.Area, depth, width);
        StrongInertia = Hollow(Inertia, depth, width);
        WeakInertia = Hollow(Inertia, width, depth);
        StrongPlasticModulus = Hollow(Modulus, depth, width);
        WeakPlasticModulus = Hollow(Modulus, width, depth);
        StrongShearArea = Area * depth / (depth + width);
        WeakShearArea = Area * width / (depth + width);

        // Bredt's formula on the mid-line of the wall, and the wall's own open-section part.
        double middle = Math.Max(0, r - t / 2), enclosed = (depth - t) * (width - t) - 4 * new Spandrel(middle).Area;
        double perimeter = 2 * (depth + width - 2 * t) - 2 * middle * (4 - Math.PI);
        TorsionConstant = 4 * enclosed * enclosed * t / perimeter + perimeter * t * t * t / 3;
    }

    /// <summary>The outer one, in m.</summary>
    public double CornerRadius { get; }

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<Shape, TResult> solid) => box(this);

    /// <summary>Seven fibres across each flange and five up each web.</summary>
    private protected override IEnumerable<Fibre> Quadrant(int refinement) =>
        Fibre.Grid(Strip.FromAxis(Width / 2, 3 * refinement), Strip.Between(Depth / 2 - Thickness, Depth / 2, 1))
            .Concat(Fibre.Grid(Strip.Between(Width / 2 - Thickness, Width / 2, 1), Strip.FromAxis(Depth / 2 - Thickness, 2 * refinement)));

    /// <summary>Four fibres across each flange and four up each web.</summary>
    private protected override IEnumerable<Fibre> PlateQuadrant(int refinement) =>
        Fibre.Grid(Strip.Between(0, Width / 2, 2 * refinement), Strip.Between(Depth / 2 - Thickness, Depth / 2, 1))
            .Concat(Fibre.Grid(Strip.Between(Width / 2 - Thickness, Width / 2, 1), Strip.Between(0, Depth / 2 - Thickness, 2 * refinement)));
}
