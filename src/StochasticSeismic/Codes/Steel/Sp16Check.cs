using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The checks of SP 16.13330.2017 for one member, as functions of its forces.</summary>
internal sealed class Sp16Check : ISteelCheck
{
    private const string Code = "SP 16.13330, ";

    private readonly Shape shape;
    private readonly Sp16Shape type;
    private readonly MemberRules rules;
    private readonly EffectiveLengths lengths;

    /// <summary>Ry times gamma c, in Pa.</summary>
    private readonly double resistance;

    /// <summary>E / Ry.</summary>
    private readonly double stiffness;
    private readonly Plane strong, weak;

    /// <param name="section">Its material must have a yield stress.</param>
    /// <param name="lengths">Of the member.</param>
    /// <param name="rules">The factors.</param>
    public Sp16Check(Section section, EffectiveLengths lengths, MemberRules rules)
    {
        (shape, this.rules, this.lengths) = (section.Shape, rules, lengths);
        double ry = DesignYield(section, rules);
        (stiffness, resistance, type) = (section.Material.ElasticModulus / ry, ry * rules.ServiceFactor, Sp16Shape.Of(shape));
        Plane Bent(double inertia, double size, double plasticModulus, double wall, double length, BucklingCurve curve)
        {
            double slenderness = length / Math.Sqrt(inertia / shape.Area), reduced = slenderness / Math.Sqrt(stiffness);
            return new(2 * inertia / size, 2 * inertia * wall / plasticModulus, slenderness, reduced, Sp16Buckling.Phi(reduced, curve));
        }

        strong = Bent(shape.StrongInertia, shape.Depth, shape.StrongPlasticModulus, type.StrongWall, lengths.Strong, rules.StrongCurve);
        weak = Bent(shape.WeakInertia, shape.Width, shape.WeakPlasticModulus, type.WeakWall, lengths.Weak, rules.WeakCurve);
    }

    /// <summary>Ry, in Pa.</summary>
    public static double DesignYield(Section section, MemberRules rules) =>
        section.Material.Grade?.StrengthAt(section.Shape.Thickness)?.DesignYield ?? section.Material.YieldStress!.Value / rules.MaterialFactor;

    public Utilisation AtSection(DesignForces forces, double compression, bool seismic)
    {
        double r = resistance * (seismic ? rules.SeismicStrength : 1);
        double n = Math.Abs(forces.Axial) / (shape.Area * r), mx = Math.Abs(forces.StrongMoment) / (strong.Modulus * r), my = Math.Abs(forces.WeakMoment) / (weak.Modulus * r);
        double normal = rules.Plastic && type.HasPlasticReserve
            ? Math.Max(n, Math.Pow(n, 1.5) + mx / Math.Min(rules.PlasticCap, Sp16Buckling.PlasticReserve(type.FlangeOverWeb)) + my / Math.Min(rules.PlasticCap, 1.47))
            : n + mx + my;
        double shear = Math.Max(Math.Abs(forces.StrongShear) / strong.ShearArea, Math.Abs(forces.WeakShear) / weak.ShearArea) / (0.58 * r);
        return Utilisation.Worse(new(normal, Check.Strength, seismic, Code + "9.1.1"), new(shear, Check.Shear, seismic, Code + "8.2.1"));
    }

    public IEnumerable<Utilisation> Stability(double compression, MomentDiagram strongMoments, MomentDiagram weakMoments, bool seismic)
    {
        double strongMoment = strongMoments.Greatest, weakMoment = weakMoments.Greatest;
        double R(Plane plane) => resistance * (seismic ? double.Lerp(rules.SeismicStability, 1, Math.Clamp((plane.Slenderness - 20) / 80, 0, 1)) : 1);

        // A force that is only rounding must not make a tie into a strut.
        double least = 1e-6 * shape.Area * resistance, axialStress = Math.Max(compression, least) / shape.Area;
        bool compressed = compression > least;
        double mx = strongMoment / strong.Modulus / axialStress, my = weakMoment / weak.Modulus / axialStress;
        double mxEf = mx * Sp16Buckling.StrongEta(type.FlangeOverWeb, mx, strong.Reduced), myEf = my * type.WeakEta(my, weak.Reduced);
        bool bentLikeBeam = !compressed || mxEf > EccentricCompression.Largest;
        double stress = (compression / shape.Area + strongMoment / strong.Modulus + weakMoment / weak.Modulus) / (resistance * (seismic ? rules.SeismicStrength : 1));
        var (plates, lostArea) = new Sp16Plates(1 / Math.Sqrt(stiffness), bentLikeBeam ? null : Math.Max(strong.Reduced, weak.Reduced), (strong.Reduced, mx), (weak.Reduced, my), stress).Of(shape);
        List<Utilisation> checks = [];
        if (bentLikeBeam && BeamPhi(strongMoments) is < 1 and var phiB)
        {
            checks.Add(new((strongMoment / (phiB * strong.Modulus) + weakMoment / weak.Modulus) / R(weak), Check.LateralTorsional, seismic, Code + "8.4.1"));
        }

        if (compressed)
        {
            Utilisation Axial(Check check, double phi, Plane plane, string clause) =>
                new(compression / (phi * (shape.Area - lostArea) * R(plane)), check, seismic, lostArea > 0 ? $"{Code}{clause}, with the reduced area of 7.3.6" : Code + clause);
            double phiEx = EccentricCompression.Phi(strong.Reduced, mxEf, strong.Phi), phiEy = EccentricCompression.Phi(weak.Reduced, myEf, weak.Phi);
            checks.Add(Utilisation.Worse(Axial(Check.Buckling, strong.Phi, strong, "7.1.3"), Axial(Check.Buckling, weak.Phi, weak, "7.1.3")));
            if (!bentLikeBeam)
            {
                checks.Add(Axial(Check.InPlane, phiEx, strong, "9.2.2"));
            }

            if (type.BoxReserves is var (cx, cy))
            {
                // Formulas 120 to 122: stability in one plane, with the moment of the other added.
                Utilisation With(double phiE, Plane plane, double moment, double reserve, Plane other)
                {
                    double delta = other.Reduced <= 1 ? 1 : Math.Max(0.01, 1 - 0.1 * compression * other.Reduced * other.Reduced * rules.ServiceFactor / (shape.Area * resistance));
                    var axial = Axial(Check.Biaxial, phiE, plane, "9.2.10");
                    return new(axial.Ratio + moment / (Math.Min(rules.PlasticCap, reserve) * delta * other.Modulus * R(other)), Check.Biaxial, seismic, axial.Clause!);
                }

                checks.Add(Utilisation.Worse(
                    myEf <= EccentricCompression.Largest ? With(phiEy, weak, strongMoment, cx, strong) : default,
                    bentLikeBeam ? default : With(phiEx, strong, weakMoment, cy, weak)));
            }
            else
            {
                double c = Sp16Buckling.OutOfPlane(mx, weak.Reduced, rules.WeakCurve, type.PhiB(lengths.Lateral, stiffness, null));
                if (!bentLikeBeam)
                {
                    checks.Add(Axial(Check.OutOfPlane, c * weak.Phi, weak, "9.2.4"));
                }

                if (myEf <= EccentricCompression.Largest)
                {
                    checks.Add(Axial(c < 1 - 1e-6 ? Check.Biaxial : Check.InPlane, phiEy * (0.6 * Math.Cbrt(c) + 0.4 * Math.Pow(c, 0.25)), weak, "9.2.9"));
                }
            }

            if (!lengths.IsBeam)
            {
                double limit = rules.SlendernessLimit - 60 * Math.Clamp(checks.Where(check => check.Check != Check.LateralTorsional).Max(check => check.Ratio), 0.5, 1);
                checks.Add(new(Math.Max(strong.Slenderness, weak.Slenderness) / limit, Check.Slenderness, seismic, Code + "10.4.1"));
            }
        }

        if (plates > 1 && stress > 1e-5)
        {
            checks.Add(new(plates, Check.LocalBuckling, seismic, bentLikeBeam ? Code + "8.5" : Code + "7.3 and 9.4"));
        }

        return checks;
    }

    private double BeamPhi(MomentDiagram moments) => lengths.Support == LateralSupport.Restraints
        ? type.PhiB(lengths.Lateral, stiffness, null)
        : MomentFactors.Least(moments, lengths.Support, load => type.PhiB(lengths.Lateral, stiffness, load));

    /// <summary>The member in one plane of bending.</summary>
    /// <param name="Modulus">W.</param>
    /// <param name="ShearArea">I t / S: the shear force over the greatest shear stress.</param>
    /// <param name="Slenderness">The effective length over the radius of gyration.</param>
    /// <param name="Reduced">The slenderness times the root of Ry / E.</param>
    /// <param name="Phi">For axial compression.</param>
    private readonly record struct Plane(double Modulus, double ShearArea, double Slenderness, double Reduced, double Phi);
}
