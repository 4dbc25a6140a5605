namespace StochasticSeismic.Structures;

/// <summary>Two like patches of concrete, mirrored across the plane of the depth.</summary>
/// <param name="Pair">The one at +y, with its own area.</param>
/// <param name="Pressure">With which the ties confine it, in Pa; null for cover.</param>
internal readonly record struct ConcretePatch(Fibre Pair, double? Pressure);

/// <summary>
/// A reinforced section cut into fibres, about its centroid. Every fibre stands for two, at +y and -y.
/// A rectangular core has each of its fibres on a level of its own in both directions, so that few fibres give many layers.
/// </summary>
internal sealed class Cage
{
    /// <summary>Stronger ties do not yield before the concrete fails.</summary>
    private const double StrongestTies = 700e6;

    private readonly int refinement;

    /// <param name="shape">A rectangle, a circle or a T-beam.</param>
    /// <param name="steel">It must fit.</param>
    /// <param name="refinement">Multiplies the number of fibres.</param>
    /// <param name="keepsSide">Whether to give side fibres even without side bars, so that all cages of a member have as many.</param>
    public Cage(Shape shape, Reinforcement steel, int refinement = 1, bool keepsSide = false)
    {
        // The compression zone of a wall is a small part of its length.
        (Shape, Steel, this.refinement) = (shape, steel, (ConcreteMember.IsWall(shape) ? 2 : 1) * refinement);
        WebWidth = (shape as TeeBeam)?.WebWidth ?? shape.Width;
        double toTies = steel.Cover + steel.Ties.Diameter / 2, rise = (shape as TeeBeam)?.Rise ?? 0;
        Core = (shape.Depth - 2 * toTies, WebWidth - 2 * toTies);
        IReadOnlyList<Rebars> outer = steel.Boundary?.Bars ?? [.. steel.Top, .. steel.Bottom, .. steel.Around];
        BarDiameter = MeanDiameter(outer);
        var ties = steel.Boundary?.Ties ?? steel.Ties;
        BarSlenderness = ties.Spacing / BarDiameter;
        Pressure = shape is SolidCircle ? HoopPressure(ties)
            : steel.Boundary is { Ties: { } hoops } boundary ? TiePressure(hoops, hoops.LegsAcross ?? 2, boundary.Length - toTies)
            : steel.Boundary is null ? TiePressure(ties, LegsAcross, Core.Depth) : 0;
        Bars = [.. (shape is SolidCircle ? Ring() : Rows(keepsSide)).Select(bar => bar with { Z = bar.Z - rise })];

        // The bars take the place of some of the core.
        ConcretePatch[] gross = [.. shape is SolidCircle ? Discs() : [.. CorePatches(), .. CoverPatches(toTies), .. Flange()]];
        double net = Math.Max(0.5, 1 - steel.Area / gross.Where(patch => patch.Pressure is not null).Sum(patch => 2 * patch.Pair.Area));
        Concrete = [.. gross.Select(patch => patch with { Pair = new(patch.Pair.Y, patch.Pair.Z - rise, (patch.Pressure is null ? 1 : net) * patch.Pair.Area) })];
    }

    public Shape Shape { get; }

    public Reinforcement Steel { get; }

    public ConcretePatch[] Concrete { get; }

    public Fibre[] Bars { get; }

    /// <summary>The shape's width, without a flange.</summary>
    public double WebWidth { get; }

    /// <summary>Between the centres of the ties.</summary>
    public (double Depth, double Width) Core { get; }

    /// <summary>Of the outer bars, weighted by area.</summary>
    public double BarDiameter { get; }

    /// <summary>The spacing of the ties that hold those bars, over that.</summary>
    public double BarSlenderness { get; }

    /// <summary>Mander's effective confining pressure on the core, or on a wall's boundary, in Pa.</summary>
    public double Pressure { get; }

    private double LegsAcross => Steel.Ties.LegsAcross ?? Math.Min(Steel.Ties.Legs, 2 + Steel.Side.Sum(bars => bars.Count));

    /// <summary>The shear that the ties carry across a crack at 45 degrees, in N.</summary>
    public double TieShear(bool isStrong) =>
        ForcePerLength(Steel.Ties) * (Shape is SolidCircle ? Math.PI / 2 * Core.Depth : isStrong ? Steel.Ties.Legs * Core.Depth : LegsAcross * Core.Width);

    private static double ForcePerLength(Ties ties) => ties.AreaPerLength * Math.Min(ties.Steel.YieldStress!.Value, StrongestTies);

    private static double MeanDiameter(IReadOnlyList<Rebars> bars) => bars.Count == 0 ? 0 : bars.Sum(each => each.Area * each.Diameter) / bars.Sum(each => each.Area);

    /// <summary>The centroids of equal parts of a row of equal bars, which stand at these rising places.</summary>
    private static IEnumerable<double> Lumped(double[] places, int parts) =>
        places.SelectMany(place => Enumerable.Repeat(place, parts)).Chunk(places.Length).Select(part => part.Average());

    /// <summary>What is left of a core between two ties, where the concrete arches.</summary>
    private static double Arching(Ties ties, double size) => Math.Max(0, 1 - (ties.Spacing - ties.Diameter) / (2 * size));

    private double HoopPressure(Ties ties) => Math.Pow(Arching(ties, Core.Depth), 2) * 2 * ForcePerLength(ties) / Core.Depth;

    /// <summary>The legs are taken to be evenly spaced.</summary>
    private double TiePressure(Ties ties, double legsAcross, double depth)
    {
        double width = Core.Width, gaps = 2 * width * width / Math.Max(1, ties.Legs - 1) + 2 * depth * depth / Math.Max(1, legsAcross - 1);
        double effective = Math.Max(0, 1 - gaps / (6 * width * depth)) * Arching(ties, width) * Arching(ties, depth);
        return effective * ForcePerLength(ties) * (ties.Legs / width + legsAcross / depth) / 2;
    }

    /// <summary>Fibres at the centroids of equal sectors of a half ring.</summary>
    private IEnumerable<Fibre> HalfRing(double radius, double area)
    {
        int sectors = 4 * refinement;
        double centroid = radius * double.SinPi(0.5 / sectors) / (0.5 * Math.PI / sectors);
        return Enumerable.Range(0, sectors).Select(i => new Fibre(centroid * double.SinPi((i + 0.5) / sectors), centroid * double.CosPi((i + 0.5) / sectors), area / (2 * sectors)));
    }

    private IEnumerable<Fibre> Ring() => HalfRing(Shape.Depth / 2 - Steel.Inset - BarDiameter / 2, Steel.Area);

    /// <summary>Two rings of core of equal area, and the cover.</summary>
    private IEnumerable<ConcretePatch> Discs()
    {
        IEnumerable<ConcretePatch> Between(double inner, double outer, double? pressure) =>
            HalfRing(2.0 / 3 * (Math.Pow(outer, 3) - Math.Pow(inner, 3)) / (outer * outer - inner * inner), Math.PI * (outer * outer - inner * inner)).Select(pair => new ConcretePatch(pair, pressure));
        double core = Core.Depth / 2, half = core * Math.Sqrt(0.5);
        return [.. Between(0, half, Pressure), .. Between(half, core, Pressure), .. Between(core, Shape.Depth / 2, null)];
    }

    private IEnumerable<Fibre> Rows(bool keepsSide)
    {
        double Inside(double size, IReadOnlyList<Rebars> bars) => size / 2 - Steel.Inset - MeanDiameter(bars) / 2;
        IEnumerable<Fibre> Face(IReadOnlyList<Rebars> bars, int sense)
        {
            int count = bars.Sum(each => each.Count);
            double[] offsets = [.. Enumerable.Range(0, count).Select(i => count == 1 ? 0 : Math.Abs(2.0 * i / (count - 1) - 1) * Inside(WebWidth, bars)).Order()];
            return Lumped(offsets, refinement).Select(y => new Fibre(y, sense * Inside(Shape.Depth, bars), bars.Sum(each => each.Area) / (2 * refinement)));
        }

        IEnumerable<Fibre> Along(IReadOnlyList<Rebars> bars, IEnumerable<double> levels, int parts, int faces) =>
            Lumped([.. levels], parts).Select(z => new Fibre(Inside(WebWidth, bars), z, bars.Sum(each => each.Area) / (faces * parts)));
        IEnumerable<Fibre> Zone(WallBoundary boundary, int sense) => Along(
            boundary.Bars, Strip.Between(Shape.Depth / 2 - boundary.Length, Shape.Depth / 2 - Steel.Cover, refinement).Select(strip => sense * strip.At), refinement, 2);

        int onSide = Math.Max(1, Steel.Side.Sum(bars => bars.Count));
        double reach = Steel.Boundary is { } zone ? (Shape.Depth / 2 - zone.Length) * (onSide + 1) / onSide : Inside(Shape.Depth, [.. Steel.Top, .. Steel.Bottom]);
        return
        [
            .. Steel.Boundary is null ? [.. Face(Steel.Top, 1), .. Face(Steel.Bottom, -1)] : Zone(Steel.Boundary, 1).Concat(Zone(Steel.Boundary, -1)),
            .. Steel.Side.Count > 0 || keepsSide ? Along(Steel.Side, Enumerable.Range(1, onSide).Select(i => (2.0 * i / (onSide + 1) - 1) * reach), 2 * refinement, 1) : [],
        ];
    }

    /// <summary>Layers along the depth. Their places along the width are shuffled as the points of a lattice are, which spreads them evenly over the core.</summary>
    private IEnumerable<ConcretePatch> CorePatches()
    {
        int count = 4 * refinement;
        double inner = Shape.Depth / 2 - Steel.Boundary?.Length ?? 0;
        Strip[] layers = inner > 0 ? [.. Strip.Between(0, inner, count / 2), .. Strip.Between(inner, Core.Depth / 2, count / 2)] : Strip.Between(0, Core.Depth / 2, count);
        int[] order = [.. Enumerable.Range(1, count).OrderBy(i => i * (Math.Sqrt(5) - 1) / 2 % 1).Select(i => i - 1)];
        return from layer in layers.Index()
               from sense in (int[])[1, -1]
               select new ConcretePatch(new((order[layer.Index] + 0.5) / count * Core.Width / 2, sense * layer.Item.At, layer.Item.Width * Core.Width / 2), layer.Item.At > inner ? Pressure : 0);
    }

    private IEnumerable<ConcretePatch> CoverPatches(double thickness) =>
        from sense in (int[])[1, -1]
        from fibre in Strip.Between(0, WebWidth / 2, refinement).Select(strip => new Fibre(strip.At, (Shape.Depth - thickness) / 2, strip.Width * thickness))
            .Concat(Strip.Between(0, Core.Depth / 2, refinement).Select(strip => new Fibre((WebWidth - thickness) / 2, strip.At, strip.Width * thickness)))
        select new ConcretePatch(fibre with { Z = sense * fibre.Z }, null);

    /// <summary>A wide flange has a shallow compression zone, so its layers thicken downwards.</summary>
    private IEnumerable<ConcretePatch> Flange() => Shape is not TeeBeam tee ? [] :
        from layer in Strip.Between(0, 1, 2 * refinement)
        let below = tee.FlangeThickness * (layer.At * layer.At + layer.Width * layer.Width / 4)
        select new ConcretePatch(new((tee.Width + WebWidth) / 4, tee.Depth / 2 - below, 2 * layer.At * layer.Width * tee.FlangeThickness * (tee.Width - WebWidth) / 2), null);
}
