using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>
/// A cross-section, in metres. All but a <see cref="TeeBeam"/> and an <see cref="OpenShape"/> are doubly symmetric. Local z runs along its depth and local y along its width.
/// "Strong" bending is about y, in the plane of the depth; "weak" bending is about z.
/// </summary>
public abstract class Shape
{
    private protected Shape(double depth, double width)
    {
        Depth = Guard.Positive(depth);
        Width = Guard.Positive(width);
    }

    /// <summary>The overall size along local z.</summary>
    public double Depth { get; }

    /// <summary>The overall size along local y.</summary>
    public double Width { get; }

    /// <summary>The thickness that decides the strength of a steel grade: a flange's or a wall's. Zero if it is not known.</summary>
    public double Thickness { get; private protected init; }

    /// <summary>In m2.</summary>
    public double Area { get; private protected init; }

    /// <summary>The second moment of area for strong bending, in m4.</summary>
    public double StrongInertia { get; private protected init; }

    /// <summary>The second moment of area for weak bending, in m4.</summary>
    public double WeakInertia { get; private protected init; }

    /// <summary>Saint-Venant's torsion constant, in m4.</summary>
    public double TorsionConstant { get; private protected init; }

    /// <summary>The plastic modulus for strong bending, in m3.</summary>
    public double StrongPlasticModulus { get; private protected init; }

    /// <summary>The plastic modulus for weak bending, in m3.</summary>
    public double WeakPlasticModulus { get; private protected init; }

    /// <summary>The area that resists shear in strong bending, in m2. Infinite if the shape does not deform in shear.</summary>
    public double StrongShearArea { get; private protected init; }

    /// <summary>The area that resists shear in weak bending, in m2. Infinite if the shape does not deform in shear.</summary>
    public double WeakShearArea { get; private protected init; }

    /// <summary>The outermost points, where plastic strain is greatest and is measured. They have no area.</summary>
    internal Fibre[] Gauges => Match(wideFlange: Corners, box: Corners, pipe: pipe => pipe.Rim, open: open => open.Tips, solid: Corners);

    /// <summary>Whether it has a <see cref="ResidualPattern"/>.</summary>
    internal bool TakesResidualStress => Match(wideFlange: _ => true, box: _ => false, pipe: _ => false, open: _ => false, solid: _ => false);

    /// <summary>
    /// Picks by the type of shape. Use it in place of a type test: a new shape must either say which of these it is,
    /// or add a case, which every caller must then answer.
    /// </summary>
    internal abstract TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid);

    /// <summary>
    /// The fibres, stretched by a hair so that the squash load and both plastic moments are exact however coarse they are.
    /// A refinement of n gives n times as many in each direction that is cut at all.
    /// </summary>
    internal virtual Fibre[] Fibres(int refinement) => Fitted(Quadrant(refinement), 1, StrongPlasticModulus, WeakPlasticModulus);

    /// <summary>Finer fibres with the exact area and second moments, for a program in which the fibres give the stiffness too.</summary>
    internal virtual Fibre[] StiffnessFibres() => Fitted(FineQuadrant(), 2, StrongInertia, WeakInertia);

    /// <summary>The fewest fibres that serve, with the exact squash load and plastic moments.</summary>
    internal virtual Fibre[] CoarseFibres() => Fitted(CoarseQuadrant(), 1, StrongPlasticModulus, WeakPlasticModulus);

    /// <summary>About twelve fibres times the refinement, for a law whose fibres cost more. The squash load and plastic moments are exact.</summary>
    internal virtual Fibre[] PlateFibres(int refinement) => Fitted(PlateQuadrant(refinement), 1, StrongPlasticModulus, WeakPlasticModulus);

    /// <summary>The residual stress that rolling leaves at a fibre, from -1 to 1 with tension positive.</summary>
    internal virtual double ResidualPattern(Fibre fibre) => 0;

    /// <summary>The fibres with y ≥ 0 and z ≥ 0, for <see cref="Fibre.Mirrored"/>.</summary>
    private protected abstract IEnumerable<Fibre> Quadrant(int refinement);

    /// <summary>Likewise, and true enough to the outline for both the elastic and the plastic moduli.</summary>
    private protected virtual IEnumerable<Fibre> FineQuadrant() => Quadrant(2);

    private protected virtual IEnumerable<Fibre> CoarseQuadrant() => Quadrant(1);

    private protected virtual IEnumerable<Fibre> PlateQuadrant(int refinement) => Quadrant(refinement);

    private protected static void Require(bool holds, string parameter, string cause)
    {
        if (!holds)
        {
            throw new ShapeException(cause, parameter);
        }
    }

    private static Fibre[] Corners(Shape shape) => Fibre.Mirrored([new(shape.Width / 2, shape.Depth / 2, 0)]);

    /// <summary>Scaled to the area, and to the given moments of a power of the distance from each axis.</summary>
    private Fibre[] Fitted(IEnumerable<Fibre> quadrant, int power, double strong, double weak)
    {
        Fibre[] fibres = Fibre.Mirrored(quadrant);
        double area = Area / fibres.Sum(f => f.Area);
        double Stretch(double moment, Func<Fibre, double> distance) => double.RootN(moment / fibres.Sum(f => area * f.Area * Math.Pow(Math.Abs(distance(f)), power)), power);
        double y = Stretch(weak, f => f.Y), z = Stretch(strong, f => f.Z);
        return [.. fibres.Select(f => new Fibre(y * f.Y, z * f.Z, area * f.Area))];
    }
}

/// <summary>Dimensions that no real section can have together.</summary>
/// <param name="cause">What is wrong.</param>
/// <param name="parameter">The constructor's parameter to blame.</param>
public sealed class ShapeException(string cause, string parameter) : ArgumentException(cause, parameter)
{
    /// <summary>What is wrong, without the parameter's name.</summary>
    public string Cause { get; } = cause;
}
