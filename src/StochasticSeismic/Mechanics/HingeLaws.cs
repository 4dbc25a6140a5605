using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Makes the hinges of a mesh. Like bars share one law, which keeps the constants in the processor's cache.</summary>
/// <param name="mesh">Its bars are those asked for, or stand between the same joints.</param>
/// <param name="share">The part of a frame bar's length that each of its two hinges stands for.</param>
/// <param name="refinement">Multiplies the number of fibres.</param>
/// <param name="adapt">Changes a section before its law is made.</param>
/// <param name="measure">Which plastic strain is compared with the limit.</param>
internal sealed class HingeLaws(Mesh mesh, double share, int refinement, StrainMeasure measure, Func<Section, Section>? adapt = null)
{
    private readonly Dictionary<(Section, double, bool, FibreShortcuts, double), HingeLaw> laws = [];
    private readonly Dictionary<(Section, double, bool, FibreShortcuts, TestedLaw), HingeLaw> testedLaws = [];

    /// <summary>Of tested steel.</summary>
    public SteelConstants Constants { get; init; } = SteelConstants.Fitted;

    public ConcreteConstants ConcreteConstants { get; init; } = ConcreteConstants.Fitted;

    /// <summary>Whether the laws may take <see cref="FibreShortcuts"/>.</summary>
    public bool TakesShortcuts { get; init; }

    private HingeStations Stations => field ??= new(mesh);

    private ConcreteLaws Concrete => field ??= new(mesh, Stations, refinement, ConcreteConstants);

    /// <summary>Null for an elastic bar. A truss bar is one fibre, strained evenly along its length.</summary>
    public HingeLaw? For(Bar bar)
    {
        if (bar.Member.Strut is { } strut)
        {
            return new(strut);
        }

        var section = bar.HingeSection;
        if (!section.Material.Law.Yields)
        {
            return null;
        }

        if (section.Material.IsConcrete && bar.Member.EndSection is not null)
        {
            throw new FrameException(Invariant($"member {bar.Member.Id} is tapered and of concrete, which only the linear analyses take; cut it into prismatic members, each with its bars"), bar.Member);
        }

        return section.Material.IsConcrete ? new(Concrete.For(bar)) : section.Material.IsTested ? OfTestedSteel(bar, section) : OfIdealSteel(bar, section);
    }

    /// <summary>A bar bends about its strong axis alone if it is doubly symmetric, and it and its web lie in the frame's plane.</summary>
    private FibreShortcuts ShortcutsOf(Bar bar) =>
        new(TakesShortcuts && bar.HingeSection.Shape is not OpenShape && Enumerable.Range(0, 3).Any(axis => mesh.Frame.HeldByPlane.Has(axis) && bar.Axis[axis] == 0 && bar.Web[axis] == 0), TakesShortcuts);

    private HingeLaw? OfTestedSteel(Bar bar, Section section)
    {
        var (span, a, b, sides) = Stations.Of(bar);
        if (a.Sides + b.Sides == 0)
        {
            return null;
        }

        // A cut is short, so it buckles with the slendernesses of the whole section, as the regression for reduced sections has it.
        var steel = bar.IsTruss ? TestedSection.OfAxialBar(section.Material, bar.Length, Constants) : TestedSection.Of(bar.Member.EndSection is null ? bar.Member.Section : section, span, Constants);
        TestedHinge At(Station station) => new(station.Sides * steel.HingeLength, station.IsAtEnd ? steel.EndFractureStrain : steel.SpanFractureStrain);
        var tested = new TestedLaw(steel, At(a), At(b), Math.Max(1, span.Length / (sides * steel.HingeLength)));
        var key = (section, bar.Length, bar.IsTruss, ShortcutsOf(bar), tested);
        return testedLaws.GetValueOrDefault(key) ?? (testedLaws[key] = bar.IsTruss
            ? new(section, [new(0, 0, section.Shape.Area)], bar.Length, tested)
            : new(section, section.Shape.PlateFibres(refinement), bar.Slice(share), tested, ShortcutsOf(bar)));
    }

    private HingeLaw OfIdealSteel(Bar bar, Section section)
    {
        var key = (section, bar.Length, bar.IsTruss, ShortcutsOf(bar), bar.Member.EndSection is null ? 0 : bar.Slice(share));
        if (!laws.TryGetValue(key, out var law))
        {
            var shape = section.Shape;
            double hingeLength = section.HingeLength ?? shape.Depth;
            if (section.Material.Hardening is not null)
            {
                // Hardening spreads the yielding along the member, so a hinge cannot stand for more than its half of a short bar.
                hingeLength = share >= 0.5 ? bar.Length / 2 : Math.Min(hingeLength, bar.Length / 2);
            }

            section = adapt?.Invoke(section) ?? section;
            laws[key] = law = bar.IsTruss
                ? new(section, [new(0, 0, shape.Area)], [default], bar.Length, bar.Length, measure)
                : new(section, shape.Fibres(refinement), shape.Gauges, bar.Slice(share), hingeLength, measure, ShortcutsOf(bar));
        }

        return law;
    }
}
