using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The checks of SP 63.13330.2018 for a beam or a column, with the detailing of SP 14.13330 where an intensity is given.</summary>
internal sealed class Sp63Check : ConcreteCheck
{
    private const string Code = "SP 63.13330, ", Seismic = "SP 14.13330, ";

    private const double BarModulus = 200e9;

    private readonly int? intensity;
    private readonly double depth, rb, rbt, eb, rs, rsc, rsw, limitDepth;
    private readonly StressBlock still, shaken;

    /// <param name="section">The member's.</param>
    /// <param name="ends">Its end zones.</param>
    /// <param name="span">Its span.</param>
    /// <param name="place">Where it stands.</param>
    /// <param name="rules">The factors.</param>
    /// <param name="intensity">7, 8 or 9 under SP 14.13330; null under any other code.</param>
    public Sp63Check(Section section, ReinforcedSection ends, ReinforcedSection span, Placement place, MemberRules rules, int? intensity)
        : base(ends, span, place)
    {
        static double Design(Material bars) => bars.Class?.DesignStrength ?? bars.YieldStress!.Value / 1.15;
        (this.intensity, depth) = (intensity, place.IsColumn ? Math.Max(ends.Depth, ends.Width) : ends.Depth);
        (rb, rbt, eb) = ConcreteStrengths.Russian(section.Material);
        rb *= rules.ServiceFactor;
        rs = rules.BarStrength ?? Design(span.Steel.Steel);

        // Tables 6.14 and 6.15: Rsc under a short-term load, and Rsw.
        (rsc, rsw) = (Math.Min(rs, 400e6), Math.Min(300e6, 10e6 * Math.Round(0.8 * Design(span.Ties.Steel) / 10e6)));

        // Formula 8.1.
        double xiR = 0.8 / (1 + rs / (0.0035 * BarModulus));
        limitDepth = xiR * intensity switch { null => 1, 7 => 0.85, 8 => 0.7, 9 => 0.5, _ => throw new ArgumentOutOfRangeException(nameof(intensity)) };
        (still, shaken) = (Block(1, xiR), Block(rules.SeismicConcrete ?? (intensity is null ? 1 : 1.2), limitDepth));
    }

    public override double EndZone => 1.5 * depth;

    protected override string BendingClause => Place.IsColumn ? Code + "8.1.14 and 8.1.15" : Code + "8.1.8 to 8.1.10";

    protected override string ShearClause => Code + "8.1.32 to 8.1.34";

    protected override StressBlock Stresses(bool seismic) => seismic ? shaken : still;

    /// <summary>A straight line between the two planes' strengths, which lies within the true curve.</summary>
    protected override double Contour(double axialShare) => 1;

    /// <summary>Clause 8.1.7 for the accidental eccentricity, and formulas 8.13 to 8.15 for eta.</summary>
    protected override double ColumnMoment(ReinforcedSection section, bool isStrong, MemberLoads loads, double compression, bool withAccident)
    {
        var (size, breadth, effective, _) = section.In(isStrong);
        double length = isStrong ? Place.Lengths.Strong : Place.Lengths.Weak;
        double moment = Math.Max((isStrong ? loads.Strong : loads.Weak).Greatest, withAccident ? compression * Math.Max(0.01, Math.Max(Place.Clear / 600, size / 30)) : 0);
        if (compression == 0 || length / size * Math.Sqrt(12) <= 14)
        {
            return moment;
        }

        // Phi l compares the moments about the stretched bars. All of gravity is taken as long-term.
        double lever = effective - size / 2;
        double lasting = loads.Sections.Max(at => Math.Abs(isStrong ? at.Sustained.StrongMoment : at.Sustained.WeakMoment) - lever * at.Sustained.Axial);
        double phiL = loads.IsSeismic ? 1 + Math.Clamp(lasting / (moment + lever * compression), 0, 1) : 2;
        double kb = 0.15 / (phiL * (0.3 + Math.Clamp(moment / compression / size, 0.15, 1.5)));
        double critical = Math.PI * Math.PI * (kb * eb * breadth * Math.Pow(size, 3) / 12 + 0.7 * BarModulus * section.BarInertia(isStrong)) / (length * length);
        return moment / Math.Max(1e-3, 1 - compression / critical);
    }

    protected override double Shear(ReinforcedSection section, bool isStrong, double compression, double acting)
    {
        var (_, b, h0, ties) = section.In(isStrong);
        double stress = compression / section.Area, r = stress / rb;
        double phiN = Math.Max(0, r < 0 ? 1 + stress / (2 * rbt) : !Place.IsColumn ? 1 : r <= 0.5 ? Math.Min(1 + r, 1.25) : 2.5 * (1 - r));
        double unit = phiN * rbt * b * h0, qsw = rsw * ties;

        // Ties count only if there are enough of them, and no crack can pass between two.
        qsw = qsw >= 0.25 * rbt * b && section.Ties.Spacing * acting <= rbt * b * h0 * h0 ? qsw : 0;
        double Across(double c) => Math.Clamp(1.5 * unit * h0 / c, 0.5 * unit, 2.5 * unit) + 0.75 * qsw * Math.Min(c, 2 * h0);
        double worstCrack = qsw > 0 ? Math.Clamp(Math.Sqrt(1.5 * unit * h0 / (0.75 * qsw)), 0.6 * h0, 2 * h0) : h0;
        return Math.Min(Math.Min(1, r > 0.5 ? phiN : 1) * 0.3 * rb * b * h0, Math.Min(Across(worstCrack), Across(3 * h0)));
    }

    protected override IEnumerable<Finding> BarLimits(ReinforcedSection section, MemberLoads loads, bool atEnd)
    {
        Finding Least(double share, double area, bool isStrong, Remedy remedy) =>
            new(Utilisation.Limit(share * section.In(isStrong).Breadth * section.In(isStrong).Effective / area, Check.Reinforcement, loads.IsSeismic, Code + "10.3.6"), remedy);
        if (Place.IsColumn)
        {
            foreach (bool isStrong in (bool[])[true, false])
            {
                double slenderness = (isStrong ? Place.Lengths.Strong : Place.Lengths.Weak) / section.In(isStrong).Size * Math.Sqrt(12);
                yield return Least(double.Lerp(0.001, 0.0025, Math.Clamp((slenderness - 17) / 70, 0, 1)), section.Face(isStrong), isStrong, Remedy.Top);
                yield return new(Utilisation.Limit(slenderness / 120, Check.Slenderness, loads.IsSeismic, Code + "10.2.2"), Remedy.Size);
            }

            yield break;
        }

        yield return Least(0.001, section.Top, true, Remedy.Top);
        yield return Least(0.001, section.Bottom, true, Remedy.Bottom);
        if (loads.IsSeismic && intensity is not null)
        {
            double allowed = limitDepth * rb * section.Width * section.In(true).Effective;
            yield return new(Utilisation.Limit((rs * section.Top - rsc * section.Bottom) / allowed, Check.Reinforcement, true, Seismic + "6.7, the depth of the compression zone"), Remedy.Bottom);
            yield return new(Utilisation.Limit((rs * section.Bottom - rsc * section.Top) / allowed, Check.Reinforcement, true, Seismic + "6.7, the depth of the compression zone"), Remedy.Top);
        }
    }

    protected override IEnumerable<Utilisation> TieLimits(ReinforcedSection section, MemberLoads loads, bool atEnd)
    {
        Utilisation Within(double spacing, string clause) => Utilisation.Limit(section.Ties.Spacing / spacing, Check.Ties, loads.IsSeismic, clause);
        double bar = section.ThinnestBar, h0 = section.In(true).Effective;
        yield return Utilisation.Limit(Math.Max(0.006, Place.IsColumn ? section.ThickestBar / 4 : 0) / section.Ties.Diameter, Check.Ties, loads.IsSeismic, Code + "10.3.12");
        yield return Within(loads.Greatest.StrongShear > 0.5 * rbt * section.Width * h0 ? Math.Min(0.5 * h0, 0.3) : Math.Min(0.75 * h0, 0.5), Code + "10.3.13");
        if (Place.IsColumn)
        {
            yield return Within(Math.Max(section.Top, section.Bottom) > 0.015 * section.Width * h0 ? Math.Min(10 * bar, 0.3) : Math.Min(15 * bar, 0.5), Code + "10.3.14");
            yield return Utilisation.Limit(section.HeldGap / 0.4, Check.Ties, loads.IsSeismic, Code + "10.3.15");
        }

        if (loads.IsSeismic && intensity is not null)
        {
            double inColumn = section.Bars > 0.03 * section.Area ? Math.Min(0.25, 8 * bar) : intensity == 7 ? 1 : Math.Min(0.4, 12 * bar);
            yield return Within(Place.IsColumn ? inColumn : 1, Seismic + "6.7");
            yield return Within(atEnd ? 0.1 : 1, Seismic + "6.8");
        }
    }

    /// <summary>A bar has Rs while the block is within xi R of its depth. Its stress then falls in a straight line, to full compression as the block reaches it: formula 8.13.</summary>
    private StressBlock Block(double factor, double xiR) => new(factor * rb, (block, bar, _) => factor * Math.Clamp(rs * (1 - 2 * (1 - block / bar) / (1 - xiR)), -rs, rsc));
}
