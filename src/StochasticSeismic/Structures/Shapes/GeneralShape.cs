using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>
/// A section known only by its properties. It yields like a solid rectangle with the same area and plastic moduli,
/// and its depth and width are those of a rectangle with the same radii of gyration.
/// </summary>
public sealed class GeneralShape : Shape
{
    /// <summary>From A, both second moments and J, in SI units.</summary>
    /// <param name="area">In m2.</param>
    /// <param name="strongInertia">In m4.</param>
    /// <param name="weakInertia">In m4.</param>
    /// <param name="torsionConstant">In m4.</param>
    /// <param name="plasticModuli">In m3. By default the rectangle's, 0.866 sqrt(A I).</param>
    /// <param name="shearAreas">In m2. By default the shape does not deform in shear.</param>
    public GeneralShape(
        double area,
        double strongInertia,
        double weakInertia,
        double torsionConstant,
        (double Strong, double Weak)? plasticModuli = null,
        (double Strong, double Weak)? shearAreas = null)
        : base(Math.Sqrt(12 * Guard.Positive(strongInertia) / Guard.Positive(area)), Math.Sqrt(12 * Guard.Positive(weakInertia) / area))
    {
        Area = area;
        StrongInertia = strongInertia;
        WeakInertia = weakInertia;
        TorsionConstant = Guard.Positive(torsionConstant);
        StrongPlasticModulus = Guard.Positive(plasticModuli?.Strong) ?? area * Depth / 4;
        WeakPlasticModulus = Guard.Positive(plasticModuli?.Weak) ?? area * Width / 4;
        StrongShearArea = Guard.Positive(shearAreas?.Strong) ?? double.PositiveInfinity;
        WeakShearArea = Guard.Positive(shearAreas?.Weak) ?? double.PositiveInfinity;

        // Below the lower bound the hinges alone would be softer than the whole member.
        static bool Fits(double modulus, double bound) => modulus >= 0.6 * bound && modulus <= 1.000001 * bound;
        Require(
            Fits(StrongPlasticModulus, Math.Sqrt(area * strongInertia)) && Fits(WeakPlasticModulus, Math.Sqrt(area * weakInertia)),
            nameof(plasticModuli),
            "each plastic modulus must be from 0.6 to 1 times sqrt(A I)");
    }

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => solid(this);

    private protected override IEnumerable<Fibre> Quadrant(int refinement) =>
        Fibre.Grid(Strip.FromAxis(Width / 2, 4 * refinement), Strip.FromAxis(Depth / 2, 4 * refinement));
}
