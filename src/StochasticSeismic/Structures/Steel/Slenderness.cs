namespace StochasticSeismic.Structures;

/// <summary>What decides how soon a member buckles locally, Eq. (12.5). Each is scaled to be near 1 for an ordinary member.</summary>
/// <param name="Flange">Of the plates across the depth: an I-section's flanges, or those walls of a box.</param>
/// <param name="Web">Of the plates along the depth.</param>
/// <param name="Member">Of the member between its restraints.</param>
/// <param name="Depth">A size effect: in the tests, shallow beams turn further than deep ones of the same proportions.</param>
internal readonly record struct Slenderness(double Flange, double Web, double Member, double Depth)
{
    /// <summary>
    /// A pipe counts as a square box whose b/t is this times the root of D/t. That maps the limits of classes 1, 2 and 3
    /// in EN 1993-1-1, table 5.2, onto each other: 50, 70 and 90 for the pipe give 33, 39 and 44, where the box has 33, 38 and 42.
    /// </summary>
    private const double PipeAsBox = 4.67;

    /// <summary>The lower ends of what the tests and regressions of I-sections cover.</summary>
    public static Slenderness Least => new(0.45, 0.45, 0.4, 0.2);

    /// <summary>Their upper ends.</summary>
    public static Slenderness Most => new(1.25, 1.75, 1.85, 1.85);

    /// <summary>The nearest that they cover.</summary>
    public Slenderness WithinTests => new(
        Math.Clamp(Flange, Least.Flange, Most.Flange), Math.Clamp(Web, Least.Web, Most.Web), Math.Clamp(Member, Least.Member, Most.Member), Math.Clamp(Depth, Least.Depth, Most.Depth));

    /// <summary>Null for a shape with no thin plates, or whose plates are not known.</summary>
    public static Slenderness? Of(Section section, MemberSpan span)
    {
        var (_, shape, material) = section;
        double root = Math.Sqrt(material.YieldStress!.Value / material.ElasticModulus);
        double member = span.Unbraced / Math.Sqrt(Math.Min(shape.WeakInertia, shape.StrongInertia) / shape.Area) * root / 2;
        Slenderness? Plates(double flange, double web) => new(flange * root, web * root, member, shape.Depth / 0.5);
        double pipeRatio = PipeAsBox * Math.Sqrt(shape.Depth / shape.Thickness);
        return shape.Match(
            wideFlange: i => Plates(i.Width / (2 * i.FlangeThickness) / 0.3, (i.Depth - 2 * i.FlangeThickness) / i.WebThickness / 1.5),
            box: box => Plates(box.Width / box.FlangeThickness, box.Depth / box.WebThickness),
            pipe: _ => Plates(pipeRatio, pipeRatio),
            open: open => Plates(open.PlateRatios.Outstand / 0.3, open.PlateRatios.Web / 1.5 ?? 1 / root),
            solid: _ => null);
    }
}
