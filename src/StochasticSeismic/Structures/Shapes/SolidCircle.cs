namespace StochasticSeismic.Structures;

/// <summary>A solid circle.</summary>
public sealed class SolidCircle : Shape
{
    /// <summary>From the diameter, in metres.</summary>
    public SolidCircle(double diameter)
        : base(diameter, diameter)
    {
        Thickness = diameter;
        Area = Math.PI / 4 * diameter * diameter;
        StrongInertia = WeakInertia = Area * diameter * diameter / 16;
        StrongPlasticModulus = WeakPlasticModulus = diameter * diameter * diameter / 6;
        StrongShearArea = WeakShearArea = 0.886 * Area;
        TorsionConstant = 2 * StrongInertia;
    }

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => solid(this);

    /// <summary>Rings of equal width, each cut by rays from one axis to the other.</summary>
    private protected override IEnumerable<Fibre> Quadrant(int refinement) =>
        from ring in Strip.Between(0, Depth / 2, 3 * refinement)
        from ray in Enumerable.Range(0, 4 * refinement + 1)
        let angle = ray / (8.0 * refinement)
        select new Fibre(ring.At * double.CosPi(angle), ring.At * double.SinPi(angle), (ray % (4 * refinement) == 0 ? 0.5 : 1) * ring.At * ring.Width);
}
