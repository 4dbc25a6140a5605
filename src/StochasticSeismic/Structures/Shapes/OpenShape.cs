namespace StochasticSeismic.Structures;

/// <summary>
/// A section of thin plates that is open and is not doubly symmetric. The member's axis runs through its centroid, and its properties are about its principal axes.
/// Its shear centre is taken to lie at its centroid, so bending never twists it.
/// </summary>
public abstract class OpenShape : Shape
{
    /// <summary>How many fibres share its plates at a refinement of 1: for ideal steel, and for tested steel.</summary>
    private const int FibreCount = 20, PlateFibreCount = 12;

    private readonly Drawing drawing;
    private readonly (double Y, double Z) centroid;

    private protected OpenShape(double depth, double width, Drawing drawing)
        : base(depth, width)
    {
        this.drawing = drawing;
        var parts = drawing.Parts;
        Area = parts.Sum(part => part.Area);
        centroid = (parts.Sum(part => part.FirstMoments.Y) / Area, parts.Sum(part => part.FirstMoments.Z) / Area);
        var moments = Array.ConvertAll(parts, part => part.Moved(point => (point.Y - centroid.Y, point.Z - centroid.Z)).SecondMoments);
        PrincipalAngle = drawing.IsSkew ? Math.Atan2(2 * moments.Sum(one => one.YZ), moments.Sum(one => one.ZZ - one.YY)) / 2 : 0;
        Outline[] turned = Array.ConvertAll(parts, part => part.Moved(InPrincipalAxes));
        StrongInertia = turned.Sum(part => part.SecondMoments.ZZ);
        WeakInertia = turned.Sum(part => part.SecondMoments.YY);
        StrongPlasticModulus = Outline.PlasticModulus(turned);
        WeakPlasticModulus = Outline.PlasticModulus(Array.ConvertAll(turned, part => part.Transposed()));
    }

    /// <summary>The angle by which the plane of strong bending is turned from the member's web towards web x axis, in rad. Only an <see cref="Angle"/> has one.</summary>
    public double PrincipalAngle { get; }

    /// <summary>From the bottom of the section up to its centroid, in m.</summary>
    public double CentroidHeight => centroid.Z;

    /// <summary>The corners of each part, from the centroid along web x axis and along the web.</summary>
    internal IEnumerable<(double Y, double Z)[]> Corners => drawing.Parts.Select(part => part.Moved(point => (point.Y - centroid.Y, point.Z - centroid.Z)).Points);

    /// <summary>The width over the thickness of its most slender plate with a free edge, and of its web if that is held along both edges.</summary>
    internal abstract (double Outstand, double? Web) PlateRatios { get; }

    /// <summary>The points that lie furthest out along the principal axes and their diagonals. Each stands for its opposite too, which can only overstate a strain.</summary>
    internal Fibre[] Tips
    {
        get
        {
            var points = drawing.Parts.SelectMany(part => part.Moved(InPrincipalAxes).Points).Select(point => point.Y < 0 ? (Y: -point.Y, Z: -point.Z) : point).ToArray();
            double y = points.Max(point => point.Y), z = points.Max(point => Math.Abs(point.Z));
            return [.. Enumerable.Range(0, 4).Select(i => (i + 0.5) / 4).Select(turn => points.MaxBy(point => Math.Abs(double.CosPi(turn) * point.Y / y + double.SinPi(turn) * point.Z / z)))
                .Distinct().Select(point => new Fibre(point.Y, point.Z, 0))];
        }
    }

    internal sealed override TResult Match<TResult>(Func<WideFlange, TResult> wideFlange, Func<Box, TResult> box, Func<Pipe, TResult> pipe, Func<OpenShape, TResult> open, Func<Shape, TResult> solid) => open(this);

    internal sealed override Fibre[] Fibres(int refinement) => WithPlasticModuli(Cut(FibreCount * refinement, 1));

    internal sealed override Fibre[] PlateFibres(int refinement) => WithPlasticModuli(Cut(PlateFibreCount * refinement, 1));

    internal sealed override Fibre[] CoarseFibres() => Fibres(1);

    internal sealed override Fibre[] StiffnessFibres()
    {
        Fibre[] fibres = Cut(2 * FibreCount, 2);
        return Stretched(fibres, Math.Sqrt(WeakInertia / fibres.Sum(f => f.Area * f.Y * f.Y)), Math.Sqrt(StrongInertia / fibres.Sum(f => f.Area * f.Z * f.Z)));
    }

    private protected sealed override IEnumerable<Fibre> Quadrant(int refinement) => throw new InvalidOperationException("An open shape is not doubly symmetric, so it has no quadrant.");

    private static Fibre[] Stretched(Fibre[] fibres, double y, double z) => Array.ConvertAll(fibres, f => new Fibre(y * f.Y, z * f.Z, f.Area));

    /// <summary>The neutral axis halves the area, which is where it makes the sum least.</summary>
    private static double PlasticModulus(Fibre[] fibres, Func<Fibre, double> place) => fibres.Min(axis => fibres.Sum(f => f.Area * Math.Abs(place(f) - place(axis))));

    private Fibre[] WithPlasticModuli(Fibre[] fibres) => Stretched(fibres, WeakPlasticModulus / PlasticModulus(fibres, f => f.Y), StrongPlasticModulus / PlasticModulus(fibres, f => f.Z));

    private (double Y, double Z) InPrincipalAxes((double Y, double Z) point)
    {
        var (sin, cos) = Math.SinCos(PrincipalAngle);
        double y = point.Y - centroid.Y, z = point.Z - centroid.Z;
        return (cos * y - sin * z, sin * y + cos * z);
    }

    /// <summary>About so many fibres, shared among the plates by their widths, in layers through each thickness. They have no product of inertia, so the two bendings stay uncoupled.</summary>
    private Fibre[] Cut(int count, int layers)
    {
        var plates =
            from part in drawing.Parts
            from band in drawing.Bands
            let plate = part.Where(point => point.Z - band.From).Where(point => band.To - point.Z)
            let left = plate.Points.Min(point => point.Y)
            let right = plate.Points.Max(point => point.Y)
            select (Plate: plate, Band: band, Left: left, Right: right, Width: band.IsFlange ? right - left : band.To - band.From);
        var all = plates.ToArray();
        double whole = all.Sum(plate => plate.Width);
        Fibre[] fibres =
        [
            .. from plate in all
               let along = Math.Max(4, (int)Math.Round(count * plate.Width / whole, 6))
               from y in Strip.Between(plate.Left, plate.Right, plate.Band.IsFlange ? along : layers)
               let column = plate.Plate.Where(point => y.Width / 2 - (point.Y - y.At)).Where(point => y.Width / 2 + (point.Y - y.At))
               from z in Strip.Between(plate.Band.From, plate.Band.To, !plate.Band.IsFlange ? along : drawing.HasOneFlange ? 2 : layers)
               let cell = column.Where(point => z.Width / 2 - (point.Z - z.At)).Where(point => z.Width / 2 + (point.Z - z.At)).Moved(InPrincipalAxes)
               where cell.Area > 1e-9 * Area
               select new Fibre(cell.FirstMoments.Y / cell.Area, cell.FirstMoments.Z / cell.Area, cell.Area),
        ];
        double skew = fibres.Sum(f => f.Area * f.Y * f.Z) / fibres.Sum(f => f.Area * f.Z * f.Z);
        return Array.ConvertAll(fibres, f => f with { Y = f.Y - skew * f.Z });
    }

    /// <summary>A shape as it stands, with its bottom at z = 0.</summary>
    /// <param name="Parts">Its outlines.</param>
    /// <param name="Bands">From the bottom up, the heights between which each part has one plate, and whether that lies across.</param>
    /// <param name="IsSkew">Whether neither y nor z is an axis of symmetry.</param>
    private protected sealed record Drawing(Outline[] Parts, (double From, double To, bool IsFlange)[] Bands, bool IsSkew = false)
    {
        /// <summary>As a tee has. The plastic neutral axis then lies in that flange, so it takes two layers of fibres.</summary>
        public bool HasOneFlange => !IsSkew && Bands.Length == 2;
    }
}
