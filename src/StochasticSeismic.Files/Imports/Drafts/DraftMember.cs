using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>What one end of a member has.</summary>
internal sealed record DraftEnd
{
    public Release Release { get; init; }

    /// <summary>The rigid length, in m.</summary>
    public double Offset { get; init; }

    public bool IsRigidToFace { get; init; }

    /// <summary>Of a connection in strong bending, in N m/rad.</summary>
    public double? Stiffness { get; init; }

    /// <summary>From the node to the member's axis, in m.</summary>
    public Vector3D Eccentricity { get; init; }
}

/// <summary>A part of a member's length, as shares of it, with the sections at its two ends.</summary>
internal sealed record Stretch(double From, double To, DraftSection Start, DraftSection End);

/// <summary>A straight member. It may still pass through nodes, and change its section.</summary>
internal sealed class DraftMember(string name, DraftNode start, DraftNode end, DraftSection section, Place place) : DraftPart(name, place)
{
    public DraftNode Start { get; set; } = start;

    public DraftNode End { get; set; } = end;

    /// <summary>In order, from 0 to 1.</summary>
    public IReadOnlyList<Stretch> Stretches { get; set; } = [new(0, 1, section, section)];

    /// <summary>The unit vector to the top of its section.</summary>
    public Vector3D Web { get; set; }

    public MemberKind Kind { get; set; }

    /// <summary>The point of its section that lies on its nodes: -1, 0 or 1 along web x axis, and along the web. The middle is the centroid.</summary>
    public (int Side, int Top) Anchor { get; set; }

    /// <summary>The longest element that the source makes of it, in m.</summary>
    public double? LongestElement { get; set; }

    public DraftEnd AtStart { get; set; } = new();

    public DraftEnd AtEnd { get; set; } = new();

    /// <summary>Whether the source joins it to every node that lies on it.</summary>
    public bool JoinsNodes { get; set; }

    /// <summary>Whether the source joins it to others of this kind where they cross.</summary>
    public bool JoinsCrossings { get; set; }

    /// <summary>Nodes between its ends that it is joined to in any case.</summary>
    public List<DraftNode> Inner { get; } = [];

    /// <summary>The members that it has been cut into, with the share of its length that each covers.</summary>
    public List<(double From, double To, DraftMember Piece)> Pieces { get; } = [];

    /// <summary>The member that it was cut from, or itself.</summary>
    public DraftMember Whole { get => field ?? this; init; }

    public Segment Line => new(Start.At, End.At);

    public double Length => Line.Span.Length;

    public Vector3D Axis => Line.Span.Unit;

    /// <summary>A vector across an axis, turned about it by the right-hand rule.</summary>
    public static Vector3D Turned(Vector3D across, Vector3D axis, double degrees) => double.CosPi(degrees / 180) * across + double.SinPi(degrees / 180) * axis.Cross(across);

    /// <summary>The unit vector across it that is nearest to a direction.</summary>
    public Vector3D Across(Vector3D direction) => (direction - direction.Dot(Axis) * Axis).Unit;

    /// <summary>Across it and upward, or along another direction if it stands upright.</summary>
    public Vector3D Upward(Vector3D ifUpright) => Across(Axis.Cross(Vector3D.UnitZ).Length < 1e-3 ? ifUpright : Vector3D.UnitZ);

    public void Change(bool isStart, Func<DraftEnd, DraftEnd> change) => (AtStart, AtEnd) = isStart ? (change(AtStart), AtEnd) : (AtStart, change(AtEnd));

    public void ChangeSections(Func<DraftSection, DraftSection> change) => Stretches = [.. Stretches.Select(part => part with { Start = change(part.Start), End = change(part.End) })];

    /// <summary>Frees one freedom of an end, or gives it a spring. What the model has no way to say is listed.</summary>
    /// <param name="isStart">Which end.</param>
    /// <param name="freedom">None for a shear.</param>
    /// <param name="stiffness">In SI; zero if it is free.</param>
    /// <param name="draft">Takes the findings.</param>
    public void Loosen(bool isStart, Release freedom, double stiffness, Draft draft)
    {
        if (freedom == Release.None)
        {
            draft.LeftOut.Add("releases and springs in shear, so these ends pass on their shear", Name);
        }
        else if (stiffness <= 0)
        {
            Change(isStart, end => end with { Release = end.Release | freedom });
        }
        else if (freedom == Release.Strong)
        {
            Change(isStart, end => end with { Stiffness = stiffness });
        }
        else
        {
            draft.LeftOut.Add("springs at the ends of members other than in strong bending, so these ends are rigid there", Name);
        }
    }
}
