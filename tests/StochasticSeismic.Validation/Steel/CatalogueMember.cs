using StochasticSeismic.Files;

namespace StochasticSeismic.Validation;

/// <summary>A cantilever within the ranges of a regression, with what that regression expects of it.</summary>
internal sealed class CatalogueMember
{
    /// <summary>Yield and ultimate stresses of usual steels, in MPa, over the regressions' range.</summary>
    private static readonly (double Yield, double Ultimate)[] Steels = [(255, 380), (345, 470), (379, 493), (300, 440), (420, 540)];

    private CatalogueMember(Section section, MemberSpan span, double loadRatio, ImkHinge hinge)
    {
        (Section, Span, Hinge) = (section, span, hinge);
        Load = loadRatio * section.Shape.Area * section.Material.YieldStress!.Value;
        double stiffness = new SteelCantilever(section, span, 0, SteelConstants.Fitted).Stiffness;
        Expected = Ductility.Of(() => new ImkSpring(hinge, stiffness).TurnTo, stiffness) with
        {
            Peak = hinge.CappingRatio * hinge.YieldMoment,
            PlasticRotation = hinge.PlasticRotation,
            EarlyFall = hinge.PostCappingRotation,
            Fall = hinge.PostCappingRotation,
        };
    }

    public Section Section { get; }

    public MemberSpan Span { get; }

    public double Load { get; }

    public ImkHinge Hinge { get; }

    public Ductility Expected { get; }

    /// <summary>Every W and Б section with 20 ≤ h/tw ≤ 55, 4 ≤ bf/2tf ≤ 8 and a depth of 102 to 914 mm, at seeded spans within the ranges.</summary>
    public static CatalogueMember[] Beams() => Rolled((w, f, depth) => w is >= 20 and <= 55 && f is >= 4 and <= 8 && depth is >= 0.102 and <= 0.914, (section, shape, random) =>
    {
        var span = Lengths(shape, 2.5 + 4.5 * random.NextDouble(), 20 + 60 * random.NextDouble());
        return new(section, span, 0, ImkHinge.OfBeam(shape, section.Material.YieldStress!.Value, span));
    });

    /// <summary>Columns of 250 to 700 mm, under 10 to 50 % of their squash load.</summary>
    public static CatalogueMember[] Columns() => Rolled((w, f, depth) => w is >= 20 and <= 57 && f <= 9 && depth is >= 0.25 and <= 0.7, (section, shape, random) =>
    {
        double slenderness = 40 + 70 * random.NextDouble(), load = 0.1 + 0.4 * random.NextDouble();
        var span = Lengths(shape, Math.Max(2.5, slenderness * Math.Sqrt(shape.WeakInertia / shape.Area) / 2 / shape.Depth), slenderness);
        return new(section, span, load, ImkHinge.OfColumn(shape, section.Material.YieldStress!.Value, span, load));
    });

    /// <summary>Square tubes with D/t from 20 to 40, under up to 40 % of their squash load.</summary>
    public static CatalogueMember[] Tubes() =>
    [
        .. from ratio in (double[])[20, 25, 32, 40]
           from load in Enumerable.Range(0, 4)
           let shape = new Box(0.25, 0.25, 0.25 / ratio)
           let section = new Section(Invariant($"D/t = {ratio}"), shape, Steel(load + (int)ratio, 1.2))
           select new CatalogueMember(section, new(1.5, 1.5, 1.5), 0.125 * load, ImkHinge.OfTube(shape, section.Material.YieldStress!.Value, 0.125 * load)),
    ];

    /// <summary>For bf/2tf, h/tw and Lb/ry: the mean error of the more slender half of the members, less that of the other half.</summary>
    public static IEnumerable<double> Trends(CatalogueMember[] members, double[] errors) =>
        from key in (Func<Slenderness, double>[])[s => s.Flange, s => s.Web, s => s.Member]
        let sorted = members.Zip(errors).OrderBy(each => key(Slenderness.Of(each.First.Section with { Material = Steel(0) }, each.First.Span)!.Value)).Select(each => each.Second).ToArray()
        select sorted[(sorted.Length / 2)..].Average() - sorted[..(sorted.Length / 2)].Average();

    /// <summary>The logarithm of ours over the regression's, for each of <see cref="Ductility.Values"/>.</summary>
    public double[] Errors(SteelConstants constants)
    {
        Func<double, double> Unloaded()
        {
            var column = new SteelCantilever(Section, Span, Load, constants);
            return rotation =>
            {
                column.MoveTo(rotation * Span.Length);
                return column.Moment;
            };
        }

        return [.. Ductility.Of(Unloaded, new SteelCantilever(Section, Span, Load, constants).Stiffness).Values.Zip(Expected.Values, (ours, theirs) => Math.Log(ours / theirs))];
    }

    private static MemberSpan Lengths(Shape shape, double spanOverDepth, double slenderness) =>
        new(spanOverDepth * shape.Depth, spanOverDepth * shape.Depth, slenderness * Math.Sqrt(shape.WeakInertia / shape.Area));

    /// <summary>A cold-formed tube has used up some of its steel's reserve, and gives its own ratio of fu to fy.</summary>
    private static Material Steel(int index, double? ratio = null) => Steels[index % Steels.Length] is var (yield, ultimate)
        ? new() { ElasticModulus = 200e9, YieldStress = 1e6 * yield, UltimateStress = 1e6 * (ratio * yield ?? ultimate), Behaviour = SteelBehaviour.Tested }
        : throw new InvalidOperationException();

    private static CatalogueMember[] Rolled(Func<double, double, double, bool> isInRange, Func<Section, WideFlange, Random, CatalogueMember> make) =>
    [
        .. from entry in SectionCatalogue.BuiltIn.Sections.Where(entry => entry.Series is "W" or "Б").Index()
           let shape = (WideFlange)entry.Item.Shape
           let plates = ImkHinge.Slenderness(shape, default)
           where isInRange(plates.Web, plates.Flange, shape.Depth)
           select make(new(entry.Item.Name, shape, Steel(entry.Index)), shape, new SeededRandom(1, entry.Index)),
    ];
}
