using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The checks of EN 1993-1-1 for one member, as functions of its forces. They are the same with an earthquake and without.</summary>
/// <param name="section">Its material must have a yield stress.</param>
/// <param name="lengths">Of the member.</param>
/// <param name="rules">Give gamma M, and perhaps the buckling curves.</param>
internal sealed class En1993Check(Section section, EffectiveLengths lengths, MemberRules rules) : ISteelCheck
{
    private const string Code = "EN 1993-1-1, ";

    private readonly En1993Section resists = new(section, rules.PartialFactor);
    private readonly Shape shape = section.Shape;

    /// <summary>Formula 6.50, for the gross section.</summary>
    public static (double Strong, double Weak) Slenderness(Section section, EffectiveLengths lengths)
    {
        double euler = Math.PI * Math.Sqrt(section.Material.ElasticModulus / section.Material.YieldStress!.Value / section.Shape.Area);
        return (lengths.Strong / (euler * Math.Sqrt(section.Shape.StrongInertia)), lengths.Weak / (euler * Math.Sqrt(section.Shape.WeakInertia)));
    }

    public Utilisation AtSection(DesignForces forces, double compression, bool seismic)
    {
        int @class = resists.Class(compression, forces.StrongMoment);
        double strongShear = forces.StrongShear / resists.Shear.Strong, weakShear = forces.WeakShear / resists.Shear.Weak;

        // Clause 6.2.8: past half of Vpl, the area that carries the shear has less strength for bending.
        static double Rho(double shear) => Math.Pow(Math.Clamp(2 * shear - 1, 0, 0.99), 2);
        double inWeb = shape is WideFlange i ? i.WebThickness * Math.Pow(i.Depth - 2 * i.FlangeThickness, 2) / 4 / i.StrongPlasticModulus : 1;
        double strongMoment = forces.StrongMoment / (1 - inWeb * Rho(strongShear)), weakMoment = forces.WeakMoment / (1 - Rho(weakShear));
        double n = forces.Axial / ((@class == 4 ? resists.EffectiveArea : shape.Area) * resists.Strength);
        double normal = n + (strongMoment / resists.Modulus(true, @class) + weakMoment / resists.Modulus(false, @class)) / resists.Strength;
        if (@class <= 2 && n < 1)
        {
            double strong = strongMoment / resists.Moment(true, forces.Axial, @class), weak = weakMoment / resists.Moment(false, forces.Axial, @class);
            var (alpha, beta) = resists.Exponents(n);

            // The linear sum of clause 6.2.1(7) is always allowed. Near the squash load it also keeps the ratio in proportion.
            normal = Math.Min(normal, Math.Max(Math.Max(n, Math.Max(strong, weak)), Math.Pow(strong, alpha) + Math.Pow(weak, beta)));
        }

        return Utilisation.Worse(new(normal, Check.Strength, seismic, Code + "6.2.9"), new(Math.Max(strongShear, weakShear), Check.Shear, seismic, Code + "6.2.6"));
    }

    public IEnumerable<Utilisation> Stability(double compression, MomentDiagram strongMoments, MomentDiagram weakMoments, bool seismic)
    {
        int @class = resists.Class(compression, strongMoments.Greatest);
        double lateral = LateralChi(strongMoments, @class);
        double strong = strongMoments.Greatest / (lateral * resists.Modulus(true, @class) * resists.Strength), weak = weakMoments.Greatest / (resists.Modulus(false, @class) * resists.Strength);
        if (resists.Slenderness > 1 && compression / resists.Axial + strong + weak > 1e-5)
        {
            yield return new(resists.Slenderness, Check.LocalBuckling, seismic, Code + "5.5.2 and 6.2.6(6)");
        }

        if (lateral < 1)
        {
            yield return new(strong, Check.LateralTorsional, seismic, Code + "6.3.2");
        }

        double share = @class == 4 ? resists.EffectiveArea / shape.Area : 1;
        var (imperfections, slenderness) = (En1993Buckling.Imperfections(section, rules), Slenderness(section, lengths));
        double lambdaY = slenderness.Strong * Math.Sqrt(share), lambdaZ = slenderness.Weak * Math.Sqrt(share);
        double ny = compression / (En1993Buckling.Chi(lambdaY, imperfections.Strong) * share * resists.Axial), nz = compression / (En1993Buckling.Chi(lambdaZ, imperfections.Weak) * share * resists.Axial);
        if (compression <= 1e-6 * resists.Axial && lateral == 1)
        {
            yield break;
        }

        yield return new(Math.Max(ny, nz), Check.Buckling, seismic, Code + "6.3.1");

        // Tables B.1 and B.2.
        bool isPlastic = @class <= 2, isOpen = shape is WideFlange;
        double y = Math.Min(lambdaY, 1), z = Math.Min(lambdaZ, 1);
        double kyy = Equivalent(strongMoments, lengths.Sways.Strong) * (1 + (isPlastic ? y - 0.2 : 0.6 * y) * Math.Min(ny, 1));
        double kzz = Equivalent(weakMoments, lengths.Sways.Weak) * (1 + (!isPlastic ? 0.6 * z : isOpen ? 2 * z - 0.6 : z - 0.2) * Math.Min(nz, 1));
        double twisting = 1 - (isPlastic ? 0.1 : 0.05) * z * Math.Min(nz, 1) / ((lengths.Support == LateralSupport.Ends ? Equivalent(strongMoments, sways: false) : 1) - 0.25);
        double kzy = !isOpen ? (isPlastic ? 0.6 : 0.8) * kyy : isPlastic && z < 0.4 ? Math.Min(0.6 + z, twisting) : twisting;
        yield return new(ny + kyy * strong + (isPlastic ? 0.6 : 1) * kzz * weak, Check.InPlane, seismic, Code + "6.3.3, formula 6.61");
        yield return new(nz + kzy * strong + kzz * weak, Check.OutOfPlane, seismic, Code + "6.3.3, formula 6.62");
    }

    /// <summary>Cm of table B.3. Under a load in the span it is taken as 1, its greatest value.</summary>
    private static double Equivalent(MomentDiagram moments, bool sways) => moments.IsLoaded ? 1 : Math.Max(sways ? 0.9 : 0.4, 0.6 + 0.4 * moments.EndRatio);

    private double LateralChi(MomentDiagram moments, int @class) => shape is not WideFlange open ? 1 : En1993Buckling.LateralChi(
        Math.Sqrt(resists.Modulus(true, @class) * section.Material.YieldStress!.Value
            / MomentFactors.Least(moments, lengths.Support, factors => En1993Buckling.CriticalMoment(open, section.Material, lengths.Lateral, factors))),
        open);
}
