using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>The types of concentric brace of EN 1998-1, 6.3.1.</summary>
internal enum BraceType
{
    /// <summary>From one joint of beam and column to another.</summary>
    Diagonal,

    /// <summary>A part of such a diagonal, with a node where it crosses its partner.</summary>
    Jointed,

    /// <summary>It meets its partner on a beam.</summary>
    V,

    /// <summary>It meets its partner on a column, between the floors.</summary>
    K,
}

/// <summary>How the braces of a frame are arranged.</summary>
internal sealed class Bracing
{
    private readonly Framing framing;
    private readonly Dictionary<int, BraceType> types;

    public Bracing(Framing framing)
    {
        this.framing = framing;
        Braces = [.. framing.With(Role.Brace)];
        types = Braces.ToDictionary(brace => brace.Id, brace => (BraceType)Math.Max((int)TypeAt(brace.Start), (int)TypeAt(brace.End)));
    }

    public Member[] Braces { get; }

    public BraceType TypeOf(Member brace) => types[brace.Id];

    /// <summary>Whether it crosses another brace, as in an X.</summary>
    public bool IsCrossed(Member brace) => TypeOf(brace) == BraceType.Jointed || Array.Exists(Braces, other => other.Id != brace.Id && (Middle(other) - Middle(brace)).Length < 0.05 * framing.Restraints.LengthOf(brace));

    /// <summary>The braces that meet under or over a beam, between its columns.</summary>
    public IEnumerable<(int Node, Member[] Braces)> Apexes(Member beam) =>
        from node in framing.SpanOf(beam).Members.SelectMany(member => (int[])[member.Start, member.End]).Distinct()
        where TypeAt(node) == BraceType.V && framing.At(node, Role.Brace).Any()
        select (node, framing.At(node, Role.Brace).ToArray());

    /// <summary>The diagonals that start at the same level as one, and lie in parallel planes.</summary>
    public IEnumerable<Member> InStoreyOf(Member brace) => Braces.Where(other =>
        TypeOf(other) != BraceType.V && Math.Abs(Foot(other) - Foot(brace)) < 0.1 && Math.Abs(Run(other).Unit.Dot(Run(brace).Unit)) > 0.9);

    /// <summary>The level part of the unit vector from its foot to its head.</summary>
    public Numerics.Vector3D Run(Member brace) => framing.Axis(brace) is var axis && axis.Z > 0 ? new(axis.X, axis.Y, 0) : new(-axis.X, -axis.Y, 0);

    /// <summary>The frame in which a diagonal takes no compression, as EN 1998-1, 6.7.2 asks.</summary>
    public Frame WithoutStruts(Frame frame) => frame with
    {
        Members = [.. frame.Members.Select(member => types.TryGetValue(member.Id, out var type) && type == BraceType.Diagonal
            ? new Member(member.Id, member.Start, member.End, member.Section) { Kind = MemberKind.TensionOnly, Web = member.Web }
            : member)],
    };

    private double Foot(Member brace) => Math.Min(framing.PositionOf(framing.SpanOf(brace).From).Z, framing.PositionOf(framing.SpanOf(brace).To).Z);

    private Numerics.Vector3D Middle(Member brace) => 0.5 * (framing.PositionOf(brace.Start) + framing.PositionOf(brace.End));

    private BraceType TypeAt(int node)
    {
        bool hasColumn = framing.At(node, Role.Column).Any(), hasBeam = framing.At(node, Role.Beam).Concat(framing.At(node, Role.Other)).Any();
        return framing.IsSupport(node) || (hasColumn && hasBeam) ? BraceType.Diagonal : hasColumn ? BraceType.K : hasBeam ? BraceType.V : BraceType.Jointed;
    }
}
