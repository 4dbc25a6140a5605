namespace StochasticSeismic.Mechanics;

/// <summary>Finds a connection that a nonlinear static analysis has turned to its breaking rotation.</summary>
internal static class StaticFractures
{
    /// <summary>Yielding spreads along a finely cut member, so the hinges within this share of it all count as its end's.</summary>
    private const double EndShare = 0.25;

    /// <summary>The one that is furthest past it at the bars' last move; null if none has reached it.</summary>
    public static Fracture? Worst(IEnumerable<StaticBar> standing) =>
        standing.Where(bar => bar.Bar.Member.CanFracture)
            .GroupBy(bar => bar.Bar.Member.Id)
            .SelectMany<IEnumerable<StaticBar>, (Fracture Where, double Usage)>(pieces => [AtEnd([.. pieces], 0), AtEnd([.. pieces.Reverse()], 1)])
            .Where(end => end.Usage >= 1).OrderByDescending(end => Math.Round(end.Usage, 9)).FirstOrDefault().Where;

    /// <param name="pieces">Of one member, from that end on.</param>
    /// <param name="side">0 for its start, and 1 for its end.</param>
    private static (Fracture, double) AtEnd(StaticBar[] pieces, int side)
    {
        var member = pieces[0].Bar.Member;
        int node = side == 0 ? member.Start : member.End;
        double rotation = pieces[0].ConnectionRotation(side);
        for (int i = 0; i < EndShare * pieces.Length; i++)
        {
            // One sense of bending turns a bar's two ends opposite ways.
            rotation += pieces[i].HingeRotation(side) - (i + 1 < EndShare * pieces.Length ? pieces[i].HingeRotation(1 - side) : 0);
        }

        return (new(member.Id, node), Math.Abs(rotation) / member.EndAt(node)?.Connection?.BreakRotation ?? 0);
    }
}
