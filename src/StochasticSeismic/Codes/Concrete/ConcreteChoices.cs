using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>What a group of concrete members is made from. A T-beam keeps its flange.</summary>
/// <param name="Bars">The steel of the longitudinal bars.</param>
/// <param name="Ties">That of the ties.</param>
/// <param name="Cover">Clear, to the outside of the ties, in m.</param>
public sealed record ConcreteChoices(Material Bars, Material Ties, double Cover)
{
    /// <summary>The depths to choose from, in m. By default 0.3 to 1.2 in steps of 0.05.</summary>
    public IReadOnlyList<double>? Depths { get; init; }

    /// <summary>The widths, each with every depth. By default a column is square, and a beam is 0.25 to 0.6 wide and 1.5 to 2.5 times as deep.</summary>
    public IReadOnlyList<double>? Widths { get; init; }

    /// <summary>None deeper than this, in m.</summary>
    public double? MaxDepth { get; init => field = Guard.Positive(value, nameof(MaxDepth)); }

    /// <summary>The most longitudinal steel, over the area of the web, before the next size is taken. By default 0.025.</summary>
    public double MaxRatio { get; init => field = Guard.Within(value, 0.005, 0.06, nameof(MaxRatio)); } = 0.025;

    internal IEnumerable<Shape> Sizes(Shape given, bool isColumn)
    {
        static IEnumerable<double> Steps(int from, int to) => Enumerable.Range(from / 50, (to - from) / 50 + 1).Select(i => i / 20.0);
        IEnumerable<double> Usual(double depth) => isColumn ? [depth] : Steps(250, 600).Where(width => depth / width is > 1.49 and < 2.51 || (Depths is not null && width == 0.25 && depth < 0.375));
        return from depth in (Depths ?? Steps(300, 1200)).Distinct()
               where !(depth > MaxDepth + 1e-9) && Math.Min(depth, 1) > 2 * Cover + 0.1
               from width in (Widths ?? Usual(depth)).Distinct()
               where width > 2 * Cover + 0.1 && depth < 4 * width && !(given is TeeBeam tee && (tee.Width <= width || tee.FlangeThickness >= depth))
               select given is TeeBeam tee ? new TeeBeam(depth, width, tee.Width, tee.FlangeThickness) : (Shape)new SolidRectangle(depth, width);
    }
}
