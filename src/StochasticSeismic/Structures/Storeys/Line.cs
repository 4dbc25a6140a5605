using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A straight run of members between two nodes, however many pieces it was typed in. Nodes are counted by their place in the frame.</summary>
internal sealed class Line
{
    /// <summary>A line is a beam or a chord up to this rise over its run, and steep from the second.</summary>
    private const double FlatSlope = 0.2, SteepSlope = 2;

    /// <summary>The cosine of about 3 degrees: lines that differ by less go straight on.</summary>
    private const double Straight = 0.9987;

    /// <param name="frame">The frame.</param>
    /// <param name="from">One end.</param>
    /// <param name="to">The other.</param>
    /// <param name="members">In order between them.</param>
    /// <param name="load">The mass along it.</param>
    public Line(Frame frame, int from, int to, IEnumerable<Member> members, Masses load)
    {
        bool rises = frame.Nodes[to].Position.Z >= frame.Nodes[from].Position.Z;
        (Foot, Top) = rises ? (from, to) : (to, from);
        Members = rises ? [.. members] : [.. members.Reverse()];
        Span = frame.Nodes[Top].Position - frame.Nodes[Foot].Position;
        Load = load;
    }

    public int Foot { get; }

    public int Top { get; }

    /// <summary>From the foot to the top.</summary>
    public Member[] Members { get; }

    public Vector3D Span { get; }

    public Masses Load { get; }

    public double Rise => Span.Z;

    /// <summary>Its rise over its run; infinite if it is vertical.</summary>
    public double Slope => Span.Z / double.Hypot(Span.X, Span.Y);

    public bool IsFlat => Slope <= FlatSlope;

    public bool IsSteep => Slope >= SteepSlope;

    public int Other(int end) => end == Foot ? Top : Foot;

    /// <summary>The unit vector along it, away from one of its ends.</summary>
    public Vector3D Away(int end) => (end == Foot ? 1 : -1) * Span.Unit;

    /// <summary>Whether another line that shares an end goes straight on from there.</summary>
    public bool GoesOnAs(Line other, int end) => Away(end).Dot(other.Away(end)) < -Straight;

    public IEnumerable<Member> MembersFrom(int end) => end == Foot ? Members : Members.Reverse();
}

/// <summary>In kg: that of the members themselves, and all other.</summary>
internal readonly record struct Masses(double Own, double Carried)
{
    public double Total => Own + Carried;

    public static Masses operator +(Masses a, Masses b) => new(a.Own + b.Own, a.Carried + b.Carried);

    public Masses Half => new(Own / 2, Carried / 2);
}
