using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Where a member is cut into bars, how they share its torsion, and which section yields in each bar of a tapered one.</summary>
internal static class MemberPieces
{
    /// <summary>No bar is made shorter than this share of an equal one, since a short bar shortens the step.</summary>
    private const double Shortest = 0.5;

    /// <summary>
    /// The ends of the pieces, as shares of the flexible part; null if they are equal. The cut that is nearest to a point load moves to it, so that a hinge can form under the load.
    /// Of two loads that are too close for that, the larger gets the cut.
    /// </summary>
    public static double[]? Cuts(int pieces, (double From, double To) flexible, IEnumerable<PointLoad> loads)
    {
        double[] cuts = [.. Enumerable.Range(0, pieces + 1).Select(i => (double)i / pieces)];
        HashSet<int> taken = [];
        foreach (var load in loads.Where(_ => pieces > 1).OrderByDescending(load => load.Force.Length + Numerics.StandardGravity.Acceleration * load.Mass))
        {
            double at = (load.Position - flexible.From) / (flexible.To - flexible.From);
            int nearest = Math.Clamp((int)Math.Round(at * pieces), 1, pieces - 1);
            if (Math.Min(at - cuts[nearest - 1], cuts[nearest + 1] - at) >= (Shortest - 1e-9) / pieces && taken.Add(nearest))
            {
                cuts[nearest] = at;
            }
        }

        return taken.Count == 0 ? null : cuts;
    }

    /// <summary>
    /// A divided beam of open section, with no warping stiffness and no floor to hold it, would tip over sideways far too soon, and Kz would depend on the divisions.
    /// So its pieces are stiff in torsion, but for one in the middle that has the flexibility of the whole member. A rib is held by its shells, and needs none of this.
    /// </summary>
    /// <param name="shape">The member's.</param>
    /// <param name="whole">Its torsion constant.</param>
    /// <param name="piece">The number of a bar, from 0.</param>
    /// <param name="pieces">How many there are.</param>
    /// <param name="cuts">As <see cref="Cuts"/> gives them.</param>
    public static double TorsionConstant(Shape shape, double whole, int piece, int pieces, double[]? cuts)
    {
        double stiff = Math.Max(whole, shape.WeakInertia), inverseShare = cuts is null ? pieces : 1 / (cuts[piece + 1] - cuts[piece]);
        bool isOpen = shape.Match(wideFlange: _ => true, box: _ => false, pipe: _ => false, open: _ => true, solid: _ => false);
        return !isOpen || pieces == 1 ? whole : piece == pieces / 2 ? 1 / (inverseShare / whole - (inverseShare - 1) / stiff) : stiff;
    }

    /// <summary>
    /// Both hinges of a bar have one section. It is that of the bar's stronger end, so each joint inside the member has its true strength, from the bar on its weaker side.
    /// Only the bar at the member's weak end has the section of that end, unless that end carries no moment.
    /// </summary>
    /// <param name="mesh">The frame.</param>
    /// <param name="member">A tapered one.</param>
    /// <param name="part">Where the bar lies, as shares of the member.</param>
    /// <param name="piece">Its number, from 0.</param>
    /// <param name="pieces">How many there are.</param>
    public static Section HingeSection(Mesh mesh, Member member, (double From, double To) part, int piece, int pieces)
    {
        bool grows = member.EndSection!.Shape.StrongPlasticModulus > member.Section.Shape.StrongPlasticModulus;
        var (weakPiece, weakEnd) = grows ? (0, member.Start) : (pieces - 1, member.End);
        bool holdsWeakEnd = piece == weakPiece && (!mesh.Spans.IsFreeToTurn(member, weakEnd) || mesh.Frame.Loads.Any(load => load.Node == weakEnd && load.Moment != default));
        return member.SectionAt(grows != holdsWeakEnd ? part.To : part.From);
    }
}
