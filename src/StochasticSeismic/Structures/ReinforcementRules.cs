namespace StochasticSeismic.Structures;

/// <summary>What must hold for bars and ties to fit a concrete section.</summary>
internal static class ReinforcementRules
{
    /// <summary>The first thing that is wrong, with the name of the property to blame; null if nothing is.</summary>
    public static (string Property, string Cause)? Fault(Shape shape, Reinforcement steel) =>
        Faults(shape, steel).Where(fault => fault.Holds).Select(fault => ((string, string)?)(fault.Property, Invariant(fault.Cause))).FirstOrDefault();

    public static void Check(Member member)
    {
        var (name, shape, material) = member.Section;
        var steel = member.Section.Reinforcement;
        string? cause = shape is TeeBeam && material.Law.Yields && !material.IsConcrete ? "a T-beam must be of concrete, or elastic"
            : steel is null ? null
            : !material.IsConcrete ? "only concrete can be reinforced"
            : (Fault(shape, steel) ?? (steel.AtEnds is null ? null : Fault(shape, steel.AtEnds)))?.Cause;
        cause ??= material.IsConcrete && member.IsTensionOnly ? "concrete cannot be tension-only" : null;
        if (cause is not null)
        {
            throw new FrameException(Invariant($"member {member.Id}, of section \"{name}\": {cause}"), member);
        }
    }

    private static IEnumerable<(bool Holds, string Property, FormattableString Cause)> Faults(Shape shape, Reinforcement steel)
    {
        static double Row(IEnumerable<Rebars> bars) => 1000 * bars.Sum(each => each.Count * each.Diameter);
        static double Thickest(IEnumerable<Rebars> bars) => 1000 * bars.Select(each => each.Diameter).DefaultIfEmpty().Max();
        yield return (shape is not (SolidRectangle or SolidCircle or TeeBeam), nameof(Shape), $"only a rectangle, a circle or a T-beam can be reinforced");
        yield return (steel.Steel.YieldStress is null, nameof(steel.Steel), $"the bars' steel has no yield stress");
        yield return (steel.Steel.UltimateStress < steel.Steel.YieldStress, nameof(steel.Steel), $"the bars' tensile strength is below their yield stress");
        yield return (steel.Ties.Steel.YieldStress is null || steel.Boundary?.Ties is { Steel.YieldStress: null }, nameof(steel.Ties), $"the ties' steel has no yield stress");
        yield return (steel.Ties.Spacing < steel.Ties.Diameter, nameof(steel.Ties), $"the ties are closer than their own diameter");

        // The room inside the ties, in mm.
        double web = (shape as TeeBeam)?.WebWidth ?? shape.Width, deep = 1000 * (shape.Depth - 2 * steel.Inset), wide = 1000 * (web - 2 * steel.Inset);
        yield return (Math.Min(deep, wide) <= 0, nameof(steel.Cover), $"the cover and the ties leave no core in a section of {1000 * shape.Depth:G4} by {1000 * web:G4} mm");
        if (shape is SolidCircle)
        {
            double ring = Math.PI * (deep - Thickest(steel.Around));
            yield return (steel.Around.Count == 0 || steel.All.Count() > steel.Around.Count, nameof(steel.Around), $"a circle has bars around it, and no others");
            yield return (Row(steel.Around) > ring, nameof(steel.Around), $"these bars need {Row(steel.Around):F0} mm side by side, and their ring is {Math.Max(ring, 0):F0} mm long");
            yield break;
        }

        yield return (steel.Around.Count > 0, nameof(steel.Around), $"only a circle has bars around it; give top, bottom and side");
        if (steel.Boundary is { } boundary)
        {
            yield return (shape is TeeBeam || steel.Top.Count + steel.Bottom.Count > 0 || boundary.Bars.Count == 0, nameof(steel.Boundary), $"a boundary needs a rectangle, and its bars stand in place of top and bottom");
            yield return (!(2 * boundary.Length < shape.Depth), nameof(steel.Boundary), $"two boundaries of this length leave no web in a wall {1000 * shape.Depth:G4} mm long");
            yield return (Row(boundary.Bars) / 2 > 1000 * (boundary.Length - steel.Inset) || 2 * Thickest(boundary.Bars) > wide, nameof(steel.Boundary), $"these bars do not fit along the two faces of the boundary");
            deep = 1000 * (shape.Depth - 2 * boundary.Length);
        }
        else
        {
            yield return (steel.Top.Count == 0 || steel.Bottom.Count == 0, steel.Top.Count == 0 ? nameof(steel.Top) : nameof(steel.Bottom), $"there must be bars at both the top and the bottom, since an earthquake bends a member both ways");

            // A T-beam's top bars may spread into its flange.
            double atTop = 1000 * (shape.Width - 2 * steel.Inset);
            yield return (Row(steel.Top) > atTop, nameof(steel.Top), $"these bars need {Row(steel.Top):F0} mm side by side, and there are {atTop:F0} mm inside the ties");
            yield return (Row(steel.Bottom) > wide, nameof(steel.Bottom), $"these bars need {Row(steel.Bottom):F0} mm side by side, and there are {wide:F0} mm inside the ties");
            deep -= Thickest(steel.Top) + Thickest(steel.Bottom);
            yield return (deep < 0, nameof(steel.Cover), $"the cover and the ties leave no room for the top and the bottom bars in a depth of {1000 * shape.Depth:G4} mm");
        }

        yield return (Row(steel.Side) > deep || 2 * Thickest(steel.Side) > wide, nameof(steel.Side), $"these bars need {Row(steel.Side):F0} mm on each side, and there are {deep:F0} mm along it and {wide:F0} mm between the sides");
    }
}
