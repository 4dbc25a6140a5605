using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The checks of EN 1992-1-1 for a beam or a column, with the detailing of EN 1998-1 for medium ductility where a curvature ductility is given.</summary>
internal sealed class En1992Check : ConcreteCheck
{
    private const string Code = "EN 1992-1-1, ", Seismic = "EN 1998-1, ";

    private const double BarModulus = 200e9;

    private readonly double fck, fcd, fctm, fyk, fyd, fywk;
    private readonly double? ductility;
    private readonly StressBlock stresses;

    /// <param name="section">The member's.</param>
    /// <param name="ends">Its end zones.</param>
    /// <param name="span">Its span.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="rules">May state fyd.</param>
    /// <param name="curvatureDuctility">Mu phi of clause 5.2.3.4(3); null for low ductility.</param>
    public En1992Check(Section section, ReinforcedSection ends, ReinforcedSection span, Placement place, MemberRules rules, double? curvatureDuctility)
        : base(ends, span, place)
    {
        (fck, fyk, fywk) = (ConcreteStrengths.Cylinder(section.Material), ConcreteStrengths.Nominal(span.Steel.Steel), ConcreteStrengths.Nominal(span.Ties.Steel));
        (fcd, fyd, fctm) = (fck / 1.5, rules.BarStrength ?? fyk / 1.15, 0.3e6 * Math.Pow(fck / 1e6, 2.0 / 3));

        // Clause 5.2.3.4(4): any bars but those of class C are taken as class B.
        ductility = curvatureDuctility * (span.Steel.Steel.Class?.Name == "B500C" ? 1 : 1.5);
        double size = Math.Max(ends.Depth, ends.Width);
        EndZone = !place.IsColumn ? ends.Depth : place.Clear < 3 * size ? place.Clear : Math.Max(0.45, Math.Max(size, place.Clear / 6));

        // Figures 3.5 and 6.1: the block is 0.8 of the compressed depth, and a section that is all compressed turns about 3/7 of its depth.
        stresses = new(fcd, (block, bar, depth) =>
        {
            double x = block / 0.8, strain = x <= depth ? 0.0035 * (x - bar) / x : 0.002 * (x - bar) / (x - 3 * depth / 7);
            return Math.Clamp(BarModulus * strain, -fyd, fyd);
        });
    }

    public override double EndZone { get; }

    protected override string BendingClause => Place.IsColumn ? Code + "6.1, 5.8.8 and 5.8.9" : Code + "6.1";

    protected override string ShearClause => Code + "6.2.2 and 6.2.3";

    /// <summary>VRd,c of formulas 6.2, in N.</summary>
    public static double ConcreteShear(double fck, double width, double effective, double bars, double stress)
    {
        double k = Math.Min(2, 1 + Math.Sqrt(0.2 / effective)), ratio = Math.Min(0.02, bars / (width * effective));
        double alone = 1e6 * Math.Max(0.12 * k * Math.Cbrt(100 * ratio * fck / 1e6), 0.035 * Math.Pow(k, 1.5) * Math.Sqrt(fck / 1e6));
        return (alone + 0.15 * Math.Min(stress, 0.2 * fck / 1.5)) * width * effective;
    }

    /// <summary>The lesser of formulas 6.8 and 6.9 at the best slope of the struts, in N, for ties that yield under a force for each metre.</summary>
    public static double TrussShear(double fck, double width, double lever, double ties)
    {
        double struts = width * 0.6 * (1 - fck / 250e6) * fck / 1.5, cotangent = Math.Clamp(Math.Sqrt(Math.Max(0, struts / ties - 1)), 1, 2.5);
        return lever * Math.Min(ties * cotangent, struts / (cotangent + 1 / cotangent));
    }

    protected override StressBlock Stresses(bool seismic) => stresses;

    /// <summary>Formula 5.39.</summary>
    protected override double Contour(double axialShare) => axialShare <= 0.7 ? double.Lerp(1, 1.5, Math.Max(0, axialShare - 0.1) / 0.6) : double.Lerp(1.5, 2, Math.Min(1, (axialShare - 0.7) / 0.3));

    /// <summary>The imperfection of 5.2(9), the least eccentricity of 6.1(4), and the nominal curvature of 5.8.8 past the slenderness of 5.8.3.1.</summary>
    protected override double ColumnMoment(ReinforcedSection section, bool isStrong, MemberLoads loads, double compression, bool withAccident)
    {
        var (size, _, effective, _) = section.In(isStrong);
        var (diagram, length, sways) = isStrong ? (loads.Strong, Place.Lengths.Strong, Place.Lengths.Sways.Strong) : (loads.Weak, Place.Lengths.Weak, Place.Lengths.Sways.Weak);
        double imperfection = withAccident ? compression * length / 400 : 0, first = diagram.Greatest + imperfection;
        double ratio = sways || diagram.IsLoaded || diagram.Greatest < compression * length / 400 ? 1 : diagram.EndRatio;
        double n = compression / (section.Area * fcd), omega = section.Bars * fyd / (section.Area * fcd);
        bool isSlender = length / size * Math.Sqrt(12) * Math.Sqrt(n) > 20 * 0.7 * Math.Sqrt(1 + 2 * omega) * (1.7 - ratio);
        double curvature = Math.Clamp((1 + omega - n) / (0.6 + omega), 0, 1) * fyd / BarModulus / (0.45 * effective);
        double second = isSlender ? Math.Max(0.4, 0.6 + 0.4 * ratio) * diagram.Greatest + imperfection + compression * curvature * length * length / 10 : 0;
        return Math.Max(Math.Max(first, second), withAccident ? compression * Math.Max(0.02, size / 30) : 0);
    }

    protected override double Shear(ReinforcedSection section, bool isStrong, double compression, double acting)
    {
        var (_, width, effective, ties) = section.In(isStrong);
        return Math.Max(ConcreteShear(fck, width, effective, section.Face(isStrong), compression / section.Area), TrussShear(fck, width, 0.9 * effective, ties * fywk / 1.15));
    }

    protected override IEnumerable<Finding> BarLimits(ReinforcedSection section, MemberLoads loads, bool atEnd)
    {
        Finding Limit(double ratio, string clause, Remedy remedy, Check check = Check.Reinforcement) => new(Utilisation.Limit(ratio, check, loads.IsSeismic, clause), remedy);
        bool isDuctile = loads.IsSeismic && ductility is not null;
        yield return Limit(section.Bars / (0.04 * section.Area), Code + "9.2.1.1(3) and 9.5.2(3)", Remedy.Size);
        if (Place.IsColumn)
        {
            yield return Limit(Math.Max(0.1 * loads.Compression / fyd, 0.002 * section.Area) / section.Bars, Code + "9.5.2(2)", Remedy.Top);
            if (isDuctile)
            {
                int fewest = Math.Min(2 + section.Steel.Side.Sum(bars => bars.Count), Math.Min(section.Steel.Top.Sum(bars => bars.Count), section.Steel.Bottom.Sum(bars => bars.Count)));
                yield return new(new(loads.Compression / (0.65 * section.Area * fcd), Check.AxialLoad, true, Seismic + "5.4.3.2.1(3)"), Remedy.Size);
                yield return Limit(Math.Max(0.01 * section.Area / section.Bars, 3.0 / fewest), Seismic + "5.4.3.2.2(1) and (2)", Remedy.Top);
            }

            yield break;
        }

        double bd = section.Width * section.In(true).Effective;
        foreach (var (own, other, more, opposite) in ((double, double, Remedy, Remedy)[])[(section.Top, section.Bottom, Remedy.Top, Remedy.Bottom), (section.Bottom, section.Top, Remedy.Bottom, Remedy.Top)])
        {
            yield return isDuctile ? Limit(0.5 * fctm / fyk * bd / own, Seismic + "5.4.3.1.2(5)", more) : Limit(Math.Max(0.26 * fctm / fyk, 0.0013) * bd / own, Code + "9.2.1.1(1)", more);
            if (isDuctile && atEnd)
            {
                double most = other + 0.0018 * fcd / (ductility!.Value * fyd / BarModulus * fyd) * bd;
                yield return Limit(Math.Max(own / most, 0.5 * own / other), Seismic + "5.4.3.1.2(4)", opposite);
            }
        }
    }

    protected override IEnumerable<Utilisation> TieLimits(ReinforcedSection section, MemberLoads loads, bool atEnd)
    {
        Utilisation Limit(double ratio, string clause, Check check = Check.Ties) => Utilisation.Limit(ratio, check, loads.IsSeismic, clause);
        var (spacing, bar, (h0, b0)) = (section.Ties.Spacing, section.ThinnestBar, section.Core);
        bool isCritical = loads.IsSeismic && ductility is not null && atEnd;
        yield return Limit(Math.Max(0.006, Place.IsColumn ? section.ThickestBar / 4 : 0) / section.Ties.Diameter, Code + "9.5.3(1)");
        if (!Place.IsColumn)
        {
            yield return Limit(Math.Max(spacing / (0.75 * section.In(true).Effective), 80 * Math.Sqrt(fck) / fywk * section.Width / section.In(true).Ties), Code + "9.2.2");
            yield return Limit(isCritical ? spacing / Math.Min(Math.Min(section.Depth / 4, 24 * section.Ties.Diameter), Math.Min(0.225, 8 * bar)) : 0, Seismic + "5.4.3.1.2(6)");
            yield break;
        }

        yield return Limit(spacing / (atEnd ? 0.6 : 1) / Math.Min(Math.Min(20 * bar, 0.4), Math.Min(section.Width, section.Depth)), Code + "9.5.3(3) and (4)");
        yield return Limit(isCritical ? Math.Max(spacing / Math.Min(Math.Min(b0, h0) / 2, Math.Min(0.175, 8 * bar)), section.HeldGap / 0.2) : 0, Seismic + "5.4.3.2.2(11)");
        if (isCritical && Place.IsAtBase)
        {
            // Formulas 5.15 to 5.17.
            double gaps = 2 * b0 * b0 / Math.Max(1, section.Ties.Legs - 1) + 2 * h0 * h0 / Math.Max(1, section.LegsAcross - 1);
            double alpha = Math.Max(0, 1 - gaps / (6 * b0 * h0)) * Math.Max(0, 1 - spacing / (2 * b0)) * Math.Max(0, 1 - spacing / (2 * h0));
            double omega = (section.In(true).Ties / b0 + section.In(false).Ties / h0) * fywk / 1.15 / fcd;
            double needed = 30 * ductility!.Value * loads.Compression / (section.Area * fcd) * fyd / BarModulus * Math.Max(section.Width / b0, section.Depth / h0) - 0.035;
            yield return Limit(Math.Max(needed / Math.Max(1e-6, alpha * omega), 0.08 / omega), Seismic + "5.4.3.2.2(8) and (9)", Check.Confinement);
        }
    }
}
