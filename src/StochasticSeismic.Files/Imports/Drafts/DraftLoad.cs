using StochasticSeismic.Numerics;

namespace StochasticSeismic.Files;

/// <summary>A load case or pattern of the source.</summary>
internal sealed class LoadCase(string name)
{
    public string Name { get; set; } = name;

    /// <summary>Whether it is always there, and so acts in the earthquake.</summary>
    public bool IsPermanent { get; set; }

    /// <summary>How many times it holds the structure's own weight.</summary>
    public double OwnWeight { get; set; }

    /// <summary>The share of its downward loads that the source turns into mass.</summary>
    public double MassShare { get; set; }
}

/// <summary>A load in the global axes, in SI.</summary>
/// <param name="Case">That it belongs to.</param>
/// <param name="Target">What it is on.</param>
/// <param name="Place">Its line.</param>
internal abstract record DraftLoad(LoadCase Case, DraftPart Target, Place Place)
{
    /// <summary>The sum of its forces.</summary>
    public abstract Vector3D Total { get; }
}

/// <summary>At a node.</summary>
internal sealed record NodeLoad(LoadCase Case, DraftNode Node, Vector3D Force, Vector3D Moment, Place Place) : DraftLoad(Case, Node, Place)
{
    public override Vector3D Total => Force;
}

/// <summary>A support that is moved.</summary>
internal sealed record Settlement(LoadCase Case, DraftNode Node, Vector3D Translation, Vector3D Rotation, Place Place) : DraftLoad(Case, Node, Place)
{
    public override Vector3D Total => default;
}

/// <summary>At a share of a member's length.</summary>
internal sealed record SpanForce(LoadCase Case, DraftMember Member, double At, Vector3D Force, Vector3D Moment, Place Place) : DraftLoad(Case, Member, Place)
{
    public override Vector3D Total => Force;
}

/// <summary>On each metre of a member, linear between two shares of its length.</summary>
internal sealed record SpreadLoad(LoadCase Case, DraftMember Member, (double At, Vector3D Force) From, (double At, Vector3D Force) To, Place Place) : DraftLoad(Case, Member, Place)
{
    public override Vector3D Total => Math.Abs(To.At - From.At) * Member.Length / 2 * (From.Force + To.Force);
}

/// <summary>On each m2 of a plate.</summary>
internal sealed record AreaLoad(LoadCase Case, DraftPlate Plate, Vector3D Force, Place Place) : DraftLoad(Case, Plate, Place)
{
    public override Vector3D Total => Plate.Area * Force;
}
