namespace StochasticSeismic.Codes;

/// <summary>What must be increased for a concrete member to pass a check.</summary>
internal enum Remedy
{
    Size,

    /// <summary>The top bars of a beam, or all those of a column.</summary>
    Top,
    Bottom,
    EndTies,
    SpanTies,
}

/// <summary>The result of one check of a concrete member.</summary>
internal readonly record struct Finding(Utilisation Use, Remedy Remedy);

/// <summary>Where a concrete member stands. Lengths are in m.</summary>
/// <param name="IsColumn">Otherwise it is checked as a beam.</param>
/// <param name="Lengths">For buckling.</param>
/// <param name="Clear">Of its span, between the faces of the members at its ends.</param>
/// <param name="FromFace">The distance to the nearer of those faces, from a share of the member's own length.</param>
/// <param name="IsAtBase">Whether it stands on a support.</param>
internal sealed record Placement(bool IsColumn, EffectiveLengths Lengths, double Clear, Func<double, double> FromFace, bool IsAtBase = false);

/// <summary>The checks of one concrete member. This class finds the forces that each zone of it must resist, and a code's own class gives the resistances and the limits.</summary>
/// <param name="ends">The section in the end zones.</param>
/// <param name="span">That between them.</param>
/// <param name="place">Of the member.</param>
internal abstract class ConcreteCheck(ReinforcedSection ends, ReinforcedSection span, Placement place)
{
    /// <summary>The length of each end zone, in m.</summary>
    public abstract double EndZone { get; }

    protected Placement Place => place;

    protected abstract string BendingClause { get; }

    protected abstract string ShearClause { get; }

    /// <summary>What an end resists in an earthquake, in N m.</summary>
    public double EndMoment(bool isStrong, bool hogs, double compression) => ends.Moment(Stresses(seismic: true), isStrong, hogs, compression);

    /// <summary>The checks that the longitudinal bars decide.</summary>
    public IEnumerable<Finding> Bars(MemberLoads loads)
    {
        bool isUniform = ends.Top == span.Top && ends.Bottom == span.Bottom && ends.Bars == span.Bars;
        foreach (var section in (ReinforcedSection[])(isUniform ? [ends] : [ends, span]))
        {
            var forces = isUniform ? loads.Sections : InZone(loads, section == ends);
            foreach (var finding in BarLimits(section, loads, section == ends).Concat(place.IsColumn ? AsColumn(section, loads) : AsBeam(section, loads, forces)))
            {
                yield return finding;
            }
        }
    }

    /// <summary>The checks that the ties decide.</summary>
    /// <param name="loads">The combination.</param>
    /// <param name="hinging">The shears that come with the yielding of both ends, if the code asks for them.</param>
    public IEnumerable<Finding> Ties(MemberLoads loads, (double Strong, double Weak, string Clause)? hinging = null)
    {
        foreach (bool atEnd in (bool[])[true, false])
        {
            var (section, remedy) = atEnd ? (ends, Remedy.EndTies) : (span, Remedy.SpanTies);
            var forces = InZone(loads, atEnd);
            foreach (bool isStrong in (bool[])(forces.Length == 0 ? [] : place.IsColumn ? [true, false] : [true]))
            {
                double shear = forces.Max(at => isStrong ? at.Worst.StrongShear : at.Worst.WeakShear);
                double resisted = Math.Min(Shear(section, isStrong, loads.LeastCompression, shear), Shear(section, isStrong, loads.Compression, shear));
                yield return new(new(shear / resisted, Check.Shear, loads.IsSeismic, ShearClause), remedy);
                if (hinging is var (strong, weak, clause))
                {
                    yield return new(new((isStrong ? strong : weak) / resisted, Check.CapacityShear, true, clause), remedy);
                }
            }

            foreach (var use in TieLimits(section, loads, atEnd || forces.Length == 0 || 2 * EndZone >= place.Clear))
            {
                yield return new(use, remedy);
            }
        }
    }

    protected abstract StressBlock Stresses(bool seismic);

    /// <summary>A column's moment in one plane with its second-order effects, and perhaps with the accidental eccentricity.</summary>
    protected abstract double ColumnMoment(ReinforcedSection section, bool isStrong, MemberLoads loads, double compression, bool withAccident);

    /// <summary>The power to which the two moments' shares are raised before they are added.</summary>
    protected abstract double Contour(double axialShare);

    /// <summary>The shear that a section resists, in N, under a compression and the shear that acts.</summary>
    protected abstract double Shear(ReinforcedSection section, bool isStrong, double compression, double acting);

    protected abstract IEnumerable<Finding> BarLimits(ReinforcedSection section, MemberLoads loads, bool atEnd);

    protected abstract IEnumerable<Utilisation> TieLimits(ReinforcedSection section, MemberLoads loads, bool atEnd);

    /// <summary>Those in a zone, and the next beyond each of its bounds, since a bound lies between two stations.</summary>
    private SectionLoads[] InZone(MemberLoads loads, bool atEnd)
    {
        var all = loads.Sections;
        bool Within(int i) => i >= 0 && i < all.Length && place.FromFace(all[i].Position) <= EndZone == atEnd;
        return [.. all.Where((_, i) => Within(i - 1) || Within(i) || Within(i + 1))];
    }

    private IEnumerable<Finding> AsBeam(ReinforcedSection section, MemberLoads loads, SectionLoads[] forces)
    {
        var law = Stresses(loads.IsSeismic);
        double Resisted(bool isStrong, bool hogs) => Math.Min(section.Moment(law, isStrong, hogs, Math.Min(0, loads.LeastCompression)), section.Moment(law, isStrong, hogs, loads.Compression));

        // A flange is a part of a floor, which takes the bending in its own plane.
        bool bendsAcross = section.Area <= 1.001 * section.Depth * section.Width && loads.Greatest.WeakMoment > 1e-3 * loads.Greatest.StrongMoment;
        double across = bendsAcross ? Resisted(isStrong: false, hogs: false) : double.PositiveInfinity;
        foreach (bool hogs in (bool[])(forces.Length == 0 ? [] : [true, false]))
        {
            double resisted = Resisted(isStrong: true, hogs);
            double use = forces.Max(at => Math.Max(0, at.Peak.StrongMoment + (hogs ? 1 : -1) * at.Sustained.StrongMoment) / resisted + at.Worst.WeakMoment / across);

            // A section that cannot take its axial force at all needs bars on whichever face has fewer.
            yield return new(new(use, Check.Strength, loads.IsSeismic, BendingClause), hogs && (resisted > 0 || section.Top <= section.Bottom) ? Remedy.Top : Remedy.Bottom);
        }
    }

    private IEnumerable<Finding> AsColumn(ReinforcedSection section, MemberLoads loads)
    {
        var law = Stresses(loads.IsSeismic);
        foreach (double compression in (double[])(loads.IsSeismic || loads.LeastCompression < 0 ? [loads.Compression, loads.LeastCompression] : [loads.Compression]))
        {
            double strong = section.Moment(law, true, true, compression), weak = section.Moment(law, false, false, compression);
            strong = section.Top == section.Bottom ? strong : Math.Min(strong, section.Moment(law, true, false, compression));
            double share = compression / section.Squash(law), power = Contour(share);
            double Use(bool isStrong, bool withAccident) => ColumnMoment(section, isStrong, loads, Math.Max(0, compression), withAccident) / (isStrong ? strong : weak);
            double Both(double a, double b) => Math.Pow(Math.Pow(a, power) + Math.Pow(b, power), 1 / power);

            // The accidental eccentricity acts in one plane at a time. A plane with no moment of its own is checked alone.
            double alongDepth = Both(Use(true, true), loads.Weak.Greatest > 1e-3 * weak ? Use(false, false) : 0);
            double alongWidth = Both(loads.Weak.Greatest > 0.02 * compression && loads.Weak.Greatest > 1e-3 * weak ? Use(true, false) : 0, Use(false, true));
            yield return new(new(Math.Max(share, Math.Max(alongDepth, alongWidth)), Check.Strength, loads.IsSeismic, BendingClause), Remedy.Top);
        }
    }
}
