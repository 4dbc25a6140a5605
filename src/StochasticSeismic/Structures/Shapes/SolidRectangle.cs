namespace StochasticSeismic.Structures;

/// <summary>A solid rectangle.</summary>
public sealed class SolidRectangle : Shape
{
    /// <summary>From the dimensions h and b, in metres.</summary>
    public SolidRectangle(double depth, double width)
        : base(depth, width)
    {
        double thin = Thickness = Math.Min(depth, width), aspect = thin / Math.Max(depth, width);
        Area = depth * width;
        StrongInertia = Area * depth * depth / 12;
        WeakInertia = Area * width * width / 12;
        StrongPlasticModulus = Area * depth / 4;
        WeakPlasticModulus = Area * width / 4;
        StrongShearArea = WeakShearArea = 5.0 / 6 * Area;
        TorsionConstant = Area * thin * thin * (1.0 / 3 - 0.21 * aspect * (1 - Math.Pow(aspect, 4) / 12));
    }

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => solid(this);

    private protected override IEnumerable<Fibre> Quadrant(int refinement) =>
        Fibre.Grid(Strip.FromAxis(Width / 2, 4 * refinement), Strip.FromAxis(Depth / 2, 4 * refinement));
}
