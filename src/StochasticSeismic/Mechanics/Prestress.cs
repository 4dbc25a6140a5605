using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>What a linear static solution gives a geometric stiffness.</summary>
/// <param name="AxialForces">Of each bar of the mesh.</param>
/// <param name="Strains">For each shell and solid that stands, the displacements that have strained it.</param>
internal sealed record Prestress(double[] AxialForces, double[][] Strains)
{
    /// <summary>Under this share of the largest, a force or a stress is only rounding, which would give a meaningless buckling factor.</summary>
    private const double BarNoise = 1e-9, ElementNoise = 1e-7;

    public bool IsNone => AxialForces.LargestMagnitude() == 0 && Array.TrueForAll(Strains, strain => strain.LargestMagnitude() == 0);

    public Prestress Scaled(double factor) => new(AxialForces.Scaled(factor), Strains.Scaled(factor));

    public Prestress Minus(Prestress other) => new(AxialForces.Plus(-1, other.AxialForces), Strains.Plus(-1, other.Strains));

    /// <summary>Without what is only rounding; null if nothing that is left is compressed.</summary>
    /// <param name="system">The frame.</param>
    /// <param name="otherForce">The largest of the forces that these were found beside, in N.</param>
    public Prestress? Compressing(LinearSystem system, double otherForce)
    {
        double least = BarNoise * Math.Max(AxialForces.LargestMagnitude(), otherForce);
        var stresses = system.Elements.Select((element, i) => element.Form.Stressing(Strains[i])).ToList();
        double leastStress = ElementNoise * stresses.Select(stress => stress.Any).DefaultIfEmpty().Max();
        return AxialForces.Any(force => force < -least) || stresses.Exists(stress => stress.Least < -leastStress)
            ? new(Array.ConvertAll(AxialForces, force => Math.Abs(force) > least ? force : 0), [.. Strains.Select((strain, i) => stresses[i].Direct > leastStress ? strain : strain.Scaled(0))])
            : null;
    }
}
