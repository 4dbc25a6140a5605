using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A circular hollow section.</summary>
public sealed class Pipe : Shape
{
    /// <summary>From the outer diameter and the wall, in metres.</summary>
    public Pipe(double diameter, double wallThickness)
        : base(diameter, diameter)
    {
        double bore = diameter - 2 * (Thickness = Guard.Positive(wallThickness));
        Require(bore > 0, nameof(wallThickness), "a wall of this thickness leaves no hollow");
        Area = Math.PI / 4 * (diameter * diameter - bore * bore);
        StrongInertia = WeakInertia = Math.PI / 64 * (Math.Pow(diameter, 4) - Math.Pow(bore, 4));
        StrongPlasticModulus = WeakPlasticModulus = (Math.Pow(diameter, 3) - Math.Pow(bore, 3)) / 6;
        TorsionConstant = 2 * StrongInertia;

        // Cowper's shear coefficient for a Poisson's ratio of 0.3: 0.53 for a thin wall.
        double m2 = bore * bore / (diameter * diameter), square = (1 + m2) * (1 + m2);
        StrongShearArea = WeakShearArea = Area * 7.8 * square / (8.8 * square + 23.6 * m2);
    }

    /// <summary>Points with no area around the outside.</summary>
    internal Fibre[] Rim => Fibre.Mirrored(Ring(Depth / 2, 4, 0));

    internal override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => pipe(this);

    /// <summary>Twenty fibres around the wall.</summary>
    private protected override IEnumerable<Fibre> Quadrant(int refinement) => Ring((Depth - Thickness) / 2, 5 * refinement, Area / 4);

    /// <summary>Sixteen.</summary>
    private protected override IEnumerable<Fibre> PlateQuadrant(int refinement) => Ring((Depth - Thickness) / 2, 4 * refinement, Area / 4);

    /// <summary>A quarter of a circle, from one axis to the other.</summary>
    private static IEnumerable<Fibre> Ring(double radius, int arcs, double area) => Enumerable.Range(0, arcs + 1).Select(i =>
        new Fibre(radius * double.CosPi(0.5 * i / arcs), radius * double.SinPi(0.5 * i / arcs), (i == 0 || i == arcs ? 0.5 : 1) * area / arcs));
}
