using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The forces at one section of a member in one combination.</summary>
/// <param name="Position">As a share of the length from its start.</param>
/// <param name="Sustained">From gravity, with their signs. A positive strong moment stretches the top.</param>
/// <param name="Peak">The sizes of those from the earthquake, which act in either sense.</param>
/// <param name="Cut">The reduced section whose centre it is, if any.</param>
internal readonly record struct SectionLoads(double Position, DesignForces Sustained, DesignForces Peak, ReducedSection? Cut = null)
{
    /// <summary>The size of each force in its worse sense.</summary>
    public DesignForces Worst => new(
        Math.Abs(Sustained.Axial) + Peak.Axial,
        Math.Abs(Sustained.StrongShear) + Peak.StrongShear,
        Math.Abs(Sustained.WeakShear) + Peak.WeakShear,
        Math.Abs(Sustained.StrongMoment) + Peak.StrongMoment,
        Math.Abs(Sustained.WeakMoment) + Peak.WeakMoment);

    /// <summary>The greatest; negative if it is always in tension.</summary>
    public double Compression => Peak.Axial - Sustained.Axial;

    /// <summary>The least compression; negative for tension.</summary>
    public double LeastCompression => -Peak.Axial - Sustained.Axial;
}

/// <summary>The shape of the moments along a member in one plane.</summary>
/// <param name="Greatest">The size of the greatest, in N m.</param>
/// <param name="EndRatio">The lesser end moment over the greater: 1 for an even moment, and -1 for double curvature.</param>
/// <param name="IsLoaded">Whether a load between the ends bends the diagram.</param>
internal readonly record struct MomentDiagram(double Greatest, double EndRatio = 1, bool IsLoaded = false);

/// <summary>The forces along a member in one combination.</summary>
internal sealed class MemberLoads
{
    /// <summary>A diagram that strays from a straight line by less than this share of its peak counts as straight.</summary>
    private const double Straight = 0.1;

    private readonly double length;

    /// <param name="sections">From the start to the end.</param>
    /// <param name="length">Between the first and the last, in m.</param>
    /// <param name="isSeismic">Whether the combination has the earthquake.</param>
    public MemberLoads(SectionLoads[] sections, double length, bool isSeismic)
    {
        (Sections, this.length, IsSeismic, LeastCompression) = (sections, length, isSeismic, double.PositiveInfinity);
        foreach (var section in sections)
        {
            Greatest = DesignForces.Larger(Greatest, section.Worst);
            Compression = Math.Max(Compression, section.Compression);
            LeastCompression = Math.Min(LeastCompression, section.LeastCompression);
        }

        Strong = Diagram(forces => forces.StrongMoment, sections[0].Peak.StrongShear, Greatest.StrongMoment);
        Weak = Diagram(forces => forces.WeakMoment, sections[0].Peak.WeakShear, Greatest.WeakMoment);
    }

    public SectionLoads[] Sections { get; }

    public bool IsSeismic { get; }

    /// <summary>The greatest size of each force.</summary>
    public DesignForces Greatest { get; }

    /// <summary>The greatest; zero or more.</summary>
    public double Compression { get; }

    /// <summary>Negative for tension.</summary>
    public double LeastCompression { get; }

    public MomentDiagram Strong { get; }

    public MomentDiagram Weak { get; }

    /// <summary>With the earthquake's axial force multiplied by one factor, and its moments and shears by another.</summary>
    public MemberLoads Amplified(double axial, double bending) => WithPeaks(peak =>
        new(axial * peak.Axial, bending * peak.StrongShear, bending * peak.WeakShear, bending * peak.StrongMoment, bending * peak.WeakMoment));

    public MemberLoads WithPeaks(Func<DesignForces, DesignForces> change) => new(Array.ConvertAll(Sections, section => section with { Peak = change(section.Peak) }), length, IsSeismic);

    private MomentDiagram Diagram(Func<DesignForces, double> moment, double peakShear, double greatest)
    {
        SectionLoads start = Sections[0], end = Sections[^1];
        double atStart = moment(start.Sustained), atEnd = moment(end.Sustained), bulge = 0;
        foreach (var section in Sections)
        {
            bulge = Math.Max(bulge, Math.Abs(moment(section.Sustained) - double.Lerp(atStart, atEnd, (section.Position - start.Position) / (end.Position - start.Position))));
        }

        // A spectrum loses the signs. The shear is the sum of the end moments over the length in double curvature, and their difference otherwise.
        double swingAtStart = moment(start.Peak), swingAtEnd = moment(end.Peak);
        swingAtEnd *= peakShear * length > Math.Max(swingAtStart, swingAtEnd) ? -1 : 1;
        double Ratio(int sense)
        {
            double a = atStart + sense * swingAtStart, b = atEnd + sense * swingAtEnd;
            return a == 0 && b == 0 ? 1 : double.MinMagnitude(a, b) / double.MaxMagnitude(a, b);
        }

        return new(greatest, Math.Max(Ratio(1), Ratio(-1)), bulge > Straight * greatest);
    }
}
