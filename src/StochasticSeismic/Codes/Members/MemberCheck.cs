using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The checks that a member must pass.</summary>
public enum Check
{
    /// <summary>Axial force with bending, at a section.</summary>
    Strength,

    /// <summary>Shear, at a section.</summary>
    Shear,

    /// <summary>Buckling under the axial force alone.</summary>
    Buckling,

    /// <summary>Stability in the plane of a moment.</summary>
    InPlane,

    /// <summary>Stability out of the plane of the strong moment.</summary>
    OutOfPlane,

    /// <summary>Stability under both moments.</summary>
    Biaxial,

    /// <summary>Lateral-torsional buckling of a beam.</summary>
    LateralTorsional,

    /// <summary>The limit on the slenderness of a compressed column or brace.</summary>
    Slenderness,

    /// <summary>The limit on storey drift.</summary>
    Drift,
}

/// <summary>How much of a resistance is used.</summary>
/// <param name="Ratio">1 is all of it.</param>
/// <param name="Check">Which.</param>
/// <param name="Seismic">Whether in a seismic combination, or under gravity alone.</param>
public readonly record struct Utilisation(double Ratio, Check Check, bool Seismic)
{
    /// <summary>The first, unless the second is greater by more than rounding.</summary>
    internal static Utilisation Worse(Utilisation a, Utilisation b) => b.Ratio > a.Ratio * (1 + 1e-9) ? b : a;
}

/// <summary>The effective lengths of a member, in m.</summary>
/// <param name="Strong">For buckling in the plane of the depth.</param>
/// <param name="Weak">For buckling across it.</param>
/// <param name="Lateral">Between restraints against lateral-torsional buckling.</param>
/// <param name="IsBeam">Whether it is a level member that bends, to which no limit of slenderness applies.</param>
internal readonly record struct EffectiveLengths(double Strong, double Weak, double Lateral, bool IsBeam = false);

/// <summary>The checks of SP 16.13330.2017 for one member, as functions of its forces.</summary>
internal sealed class MemberCheck
{
    private readonly Shape shape;
    private readonly Sp16Shape type;
    private readonly MemberRules rules;
    private readonly bool isBeam;

    /// <summary>Ry times gamma c, in Pa.</summary>
    private readonly double resistance;
    private readonly double phiB;
    private readonly Plane strong, weak;

    /// <param name="section">Its material must have a yield stress.</param>
    /// <param name="lengths">Of the member.</param>
    /// <param name="rules">The factors.</param>
    public MemberCheck(Section section, EffectiveLengths lengths, MemberRules rules)
    {
        (shape, this.rules, isBeam) = (section.Shape, rules, lengths.IsBeam);
        double ry = section.Material.Grade?.StrengthAt(shape.Thickness)?.DesignYield ?? section.Material.YieldStress!.Value / rules.MaterialFactor;
        double stiffness = section.Material.ElasticModulus / ry;
        resistance = ry * rules.ServiceFactor;
        type = Sp16Shape.Of(shape);
        Plane Bent(double inertia, double size, double plasticModulus, double wall, double length, BucklingCurve curve)
        {
            double slenderness = length / Math.Sqrt(inertia / shape.Area), reduced = slenderness / Math.Sqrt(stiffness);
            return new(2 * inertia / size, 2 * inertia * wall / plasticModulus, slenderness, reduced, Sp16Buckling.Phi(reduced, curve));
        }

        strong = Bent(shape.StrongInertia, shape.Depth, shape.StrongPlasticModulus, type.StrongWall, lengths.Strong, rules.StrongCurve);
        weak = Bent(shape.WeakInertia, shape.Width, shape.WeakPlasticModulus, type.WeakWall, lengths.Weak, rules.WeakCurve);
        phiB = type.PhiB(lengths.Lateral, stiffness);
    }

    /// <summary>Strength and shear under the forces at one section.</summary>
    public Utilisation AtSection(DesignForces forces, bool seismic)
    {
        double r = resistance * (seismic ? rules.SeismicStrength : 1);
        double n = Math.Abs(forces.Axial) / (shape.Area * r), mx = Math.Abs(forces.StrongMoment) / (strong.Modulus * r), my = Math.Abs(forces.WeakMoment) / (weak.Modulus * r);
        double normal = rules.Plastic && type.HasPlasticReserve
            ? Math.Max(n, Math.Pow(n, 1.5) + mx / Math.Min(rules.PlasticCap, Sp16Buckling.PlasticReserve(type.FlangeOverWeb)) + my / Math.Min(rules.PlasticCap, 1.47))
            : n + mx + my;
        double shear = Math.Max(Math.Abs(forces.StrongShear) / strong.ShearArea, Math.Abs(forces.WeakShear) / weak.ShearArea) / (0.58 * r);
        return Utilisation.Worse(new(normal, Check.Strength, seismic), new(shear, Check.Shear, seismic));
    }

    /// <summary>Every check of the member as a whole that applies, under its greatest compression (zero or more) and the sizes of its greatest moments.</summary>
    public IEnumerable<Utilisation> Stability(double compression, double strongMoment, double weakMoment, bool seismic)
    {
        double R(Plane plane) => resistance * (seismic ? double.Lerp(rules.SeismicStability, 1, Math.Clamp((plane.Slenderness - 20) / 80, 0, 1)) : 1);
        Utilisation Axial(Check check, double phi, Plane plane) => new(compression / (phi * shape.Area * R(plane)), check, seismic);

        // A force that is only rounding must not make a tie into a strut.
        bool compressed = compression > 1e-6 * shape.Area * resistance;
        double mx = strongMoment * shape.Area / (compression * strong.Modulus), my = weakMoment * shape.Area / (compression * weak.Modulus);
        double mxEf = mx * Sp16Buckling.StrongEta(type.FlangeOverWeb, mx, strong.Reduced);
        bool bentLikeBeam = !compressed || mxEf > EccentricCompression.Largest;
        if (bentLikeBeam && phiB < 1)
        {
            yield return new((strongMoment / (phiB * strong.Modulus) + weakMoment / weak.Modulus) / R(weak), Check.LateralTorsional, seismic);
        }

        if (!compressed)
        {
            yield break;
        }

        double c = Sp16Buckling.OutOfPlane(mx, weak.Reduced, rules.WeakCurve, phiB);
        List<Utilisation> checks = [Utilisation.Worse(Axial(Check.Buckling, strong.Phi, strong), Axial(Check.Buckling, weak.Phi, weak))];
        if (!bentLikeBeam)
        {
            checks.Add(Axial(Check.InPlane, EccentricCompression.Phi(strong.Reduced, mxEf, strong.Phi), strong));
            checks.Add(Axial(Check.OutOfPlane, c * weak.Phi, weak));
        }

        double myEf = my * type.WeakEta(my, weak.Reduced);
        if (myEf <= EccentricCompression.Largest)
        {
            double phiEy = EccentricCompression.Phi(weak.Reduced, myEf, weak.Phi);
            checks.Add(Axial(c < 1 - 1e-6 ? Check.Biaxial : Check.InPlane, phiEy * (0.6 * Math.Cbrt(c) + 0.4 * Math.Pow(c, 0.25)), weak));
        }

        if (!isBeam)
        {
            double limit = rules.SlendernessLimit - 60 * Math.Clamp(checks.Max(check => check.Ratio), 0.5, 1);
            checks.Add(new(Math.Max(strong.Slenderness, weak.Slenderness) / limit, Check.Slenderness, seismic));
        }

        foreach (var check in checks)
        {
            yield return check;
        }
    }

    /// <summary>The member in one plane of bending.</summary>
    /// <param name="Modulus">W.</param>
    /// <param name="ShearArea">I t / S: the shear force over the greatest shear stress.</param>
    /// <param name="Slenderness">The effective length over the radius of gyration.</param>
    /// <param name="Reduced">The slenderness times the root of Ry / E.</param>
    /// <param name="Phi">For axial compression.</param>
    private readonly record struct Plane(double Modulus, double ShearArea, double Slenderness, double Reduced, double Phi);
}
