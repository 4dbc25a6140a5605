namespace StochasticSeismic.Structures;

/// <summary>The strengths of a grade over a range of thickness, in m and Pa. The upper bound belongs to the range.</summary>
/// <param name="Thinnest">The lower bound.</param>
/// <param name="Thickest">The upper bound.</param>
/// <param name="Yield">The characteristic yield stress, Ryn.</param>
/// <param name="Ultimate">The characteristic tensile strength, Run.</param>
/// <param name="DesignYield">Ry.</param>
/// <param name="DesignUltimate">Ru.</param>
public sealed record SteelStrength(double Thinnest, double Thickest, double Yield, double Ultimate, double DesignYield, double DesignUltimate);

/// <summary>A structural steel of SP 16.13330.2017 or EN 1993-1-1, whose strength falls with thickness.</summary>
/// <param name="Name">Such as "C345".</param>
/// <param name="Strengths">From thin to thick.</param>
public sealed record SteelGrade(string Name, IReadOnlyList<SteelStrength> Strengths)
{
    /// <summary>The Young's modulus of SP 16.13330, in Pa.</summary>
    public const double ElasticModulus = 206e9;

    /// <summary>That of this grade's code, in Pa.</summary>
    internal double Modulus { get; init; } = ElasticModulus;

    /// <summary>For a thickness in m; null outside the table.</summary>
    public SteelStrength? StrengthAt(double thickness) => Strengths.FirstOrDefault(row => thickness >= row.Thinnest - 1e-9 && thickness <= row.Thickest + 1e-9);

    /// <summary>
    /// The material of a shape in this grade: Ryn at the shape's thickness, and the strain of the diagram's point E as the limit.
    /// Tested steel gets Run in place of a limit.
    /// Null if the grade is not made that thick or that thin.
    /// </summary>
    /// <param name="shape">Its <see cref="Shape.Thickness"/> picks the strength.</param>
    /// <param name="basis">Gives all else, such as the density and the hardening. By default the code's steel, ideally plastic.</param>
    public Material? MaterialFor(Shape shape, Material? basis = null)
    {
        basis ??= new Material { ElasticModulus = Modulus };
        return StrengthAt(shape.Thickness) is not { } strength ? null : basis with
        {
            Grade = this,
            YieldStress = strength.Yield,
            UltimateStress = basis.IsTested ? strength.Ultimate : null,
            LimitPlasticStrain = basis.IsTested ? null : Sp16Diagram.UltimateStrain(strength.Yield) * strength.Yield / basis.ElasticModulus,
        };
    }
}
