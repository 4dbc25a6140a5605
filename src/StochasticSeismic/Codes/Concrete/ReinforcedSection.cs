using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>A code's stresses in a section at its strength, in Pa.</summary>
/// <param name="Concrete">Over the rectangular block.</param>
/// <param name="Bar">In a bar, with compression positive, from the depths of the block, the bar and the section. It must not fall as the block deepens.</param>
internal sealed record StressBlock(double Concrete, Func<double, double, double, double> Bar);

/// <summary>A rectangle or a T-beam with its rows of bars. Lengths are in m, and the concrete that the bars displace is not deducted.</summary>
internal sealed class ReinforcedSection
{
    private readonly TeeBeam? tee;
    private readonly double sideFace;

    /// <summary>The rows of bars by their depth below the top, and by their distance from one side.</summary>
    private readonly (double Depth, double Area)[] downward, across;

    public ReinforcedSection(Shape shape, Reinforcement steel)
    {
        static double Diameter(IReadOnlyList<Rebars> bars) => bars.Count == 0 ? 0 : bars.Sum(each => each.Area * each.Diameter) / bars.Sum(each => each.Area);
        double Inside(IReadOnlyList<Rebars> bars) => steel.Inset + Diameter(bars) / 2;
        static IEnumerable<(double, double)> Row(IReadOnlyList<Rebars> bars, double from, double to, int ends, int faces)
        {
            int count = bars.Sum(each => each.Count);
            return Enumerable.Range(ends, count).Select(i => (count + ends == 1 ? (from + to) / 2 : double.Lerp(from, to, i / (count + 2 * ends - 1.0)), faces * bars.Sum(each => each.Area) / count));
        }

        (Steel, tee, Depth, Area) = (steel, shape as TeeBeam, shape.Depth, shape.Area);
        Width = tee?.WebWidth ?? shape.Width;
        (Top, Bottom, Bars) = (steel.Top.Sum(bars => bars.Area), steel.Bottom.Sum(bars => bars.Area), steel.Area);
        (ThinnestBar, ThickestBar) = (steel.All.Min(bars => bars.Diameter), steel.All.Max(bars => bars.Diameter));
        double side = steel.Side.Sum(bars => bars.Area), top = Inside(steel.Top), bottom = Inside(steel.Bottom);
        Edge = Math.Max(top, bottom);
        downward = [(top, Top), (Depth - bottom, Bottom), .. Row(steel.Side, top, Depth - bottom, 1, 2)];
        (double Depth, double Area)[] each = [.. Row(steel.Top, top, Width - top, 0, 1), .. Row(steel.Bottom, bottom, Width - bottom, 0, 1), (Inside(steel.Side), side), (Width - Inside(steel.Side), side)];
        across = [.. each.Where(bar => bar.Area > 0).GroupBy(bar => Math.Round(bar.Depth, 6), (depth, row) => (depth, row.Sum(bar => bar.Area)))];
        sideFace = across.Where(row => row.Depth < Edge + 0.01).Sum(row => row.Area);
        LegsAcross = steel.Ties.LegsAcross ?? Math.Min(steel.Ties.Legs, 2 + steel.Side.Sum(bars => bars.Count));
    }

    public Reinforcement Steel { get; }

    public Ties Ties => Steel.Ties;

    public double Depth { get; }

    /// <summary>Of the web.</summary>
    public double Width { get; }

    /// <summary>Of the concrete, in m2.</summary>
    public double Area { get; }

    /// <summary>The area of the bars at the top, in m2.</summary>
    public double Top { get; }

    public double Bottom { get; }

    /// <summary>The area of all bars.</summary>
    public double Bars { get; }

    public double ThinnestBar { get; }

    public double ThickestBar { get; }

    /// <summary>From a face to the centre of its bars.</summary>
    public double Edge { get; }

    public double LegsAcross { get; }

    /// <summary>Between the centres of the ties.</summary>
    public (double Depth, double Width) Core => (Depth - 2 * Steel.Cover - Ties.Diameter, Width - 2 * Steel.Cover - Ties.Diameter);

    /// <summary>The widest gap between bars that a leg of a tie holds.</summary>
    public double HeldGap => Math.Max((Width - 2 * Edge) / Math.Max(1, Ties.Legs - 1), (Depth - 2 * Edge) / Math.Max(1, LegsAcross - 1));

    /// <summary>Whether a rule can be applied to it: walls, circles and sections without bars have none here.</summary>
    public static bool Describes(Section section) =>
        section is { Shape: SolidRectangle or TeeBeam, Reinforcement: { Boundary: null } } && !ConcreteMember.IsWall(section.Shape) && section.Material.IsConcrete;

    /// <summary>In a plane of bending: the size along it, the size across it, the effective depth, and the area of the ties' legs along it for each metre.</summary>
    public (double Size, double Breadth, double Effective, double Ties) In(bool isStrong) =>
        isStrong ? (Depth, Width, Depth - Edge, Ties.Legs * Ties.AreaPerLength) : (Width, Depth, Width - Edge, LegsAcross * Ties.AreaPerLength);

    /// <summary>The lesser area of bars along one of the two faces that a plane of bending stretches.</summary>
    public double Face(bool isStrong) => isStrong ? Math.Min(Top, Bottom) : sideFace;

    /// <summary>The second moment of the bars about the middle, in m4.</summary>
    public double BarInertia(bool isStrong) => (isStrong ? downward : across).Sum(row => row.Area * Math.Pow(row.Depth - In(isStrong).Size / 2, 2));

    /// <summary>The most compression that it takes, in N.</summary>
    public double Squash(StressBlock law) => law.Concrete * Area + law.Bar(100 * Depth, Depth / 2, Depth) * Bars;

    /// <summary>The moment about the centroid that it resists beside a compression, in N m; zero if it cannot take that force.</summary>
    /// <param name="law">The code's.</param>
    /// <param name="isStrong">The plane. Across the depth a flange does not count.</param>
    /// <param name="hogs">Whether the top is stretched.</param>
    /// <param name="compression">In N; negative for tension.</param>
    public double Moment(StressBlock law, bool isStrong, bool hogs, double compression)
    {
        var (size, breadth, _, _) = In(isStrong);
        var rows = isStrong ? downward : across;
        bool turned = isStrong && hogs;
        double rise = isStrong ? tee?.Rise ?? 0 : 0, centroid = size / 2 + (turned ? rise : -rise);
        double wings = isStrong && !hogs && tee is not null ? tee.Width - tee.WebWidth : 0;
        (double Force, double Moment) At(double block)
        {
            double inWeb = Math.Min(block, size), inFlange = Math.Min(block, tee?.FlangeThickness ?? 0);
            double force = law.Concrete * (breadth * inWeb + wings * inFlange);
            double moment = law.Concrete * (breadth * inWeb * (centroid - inWeb / 2) + wings * inFlange * (centroid - inFlange / 2));
            foreach (var (below, area) in rows)
            {
                double depth = turned ? size - below : below, inRow = area * law.Bar(block, depth, size);
                (force, moment) = (force + inRow, moment + inRow * (centroid - depth));
            }

            return (force, moment);
        }

        var (low, high) = (1e-6 * size, 4 * size);
        double under = At(low).Force - compression, over = At(high).Force - compression, tolerance = 1e-7 * (over - under);
        if (under > 0 || over < 0)
        {
            return 0;
        }

        // The Illinois form of false position, from the depth that the concrete alone would need.
        double depthOfBlock = Math.Clamp(compression / (law.Concrete * breadth), 0.1 * size, size);
        for (int side = 0, step = 0; ; step++)
        {
            var (force, moment) = At(depthOfBlock);
            if (Math.Abs(force - compression) <= tolerance || step == 100)
            {
                return Math.Max(0, moment);
            }

            if (force < compression)
            {
                (low, under, over, side) = (depthOfBlock, force - compression, side < 0 ? over / 2 : over, -1);
            }
            else
            {
                (high, over, under, side) = (depthOfBlock, force - compression, side > 0 ? under / 2 : under, 1);
            }

            depthOfBlock = low + (high - low) * under / (under - over);
        }
    }
}
