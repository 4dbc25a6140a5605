using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>A load along a member, per metre of its length: a force, a mass that has weight and inertia, or both.</summary>
/// <param name="Member">The id of the loaded member.</param>
public sealed record LineLoad(int Member)
{
    /// <summary>In N/m, in the global axes. It counts among the frame's loads, and brings no mass.</summary>
    public Vector3D Force { get; init; }

    /// <summary>In kg/m. Its weight acts with gravity.</summary>
    public double Mass { get; init => field = Guard.NotNegative(value, nameof(Mass)); }

    /// <summary>Where it begins, as a share of the length from the member's start, and the multiple of the load that acts there.</summary>
    public (double Position, double Factor) From { get; init; } = (0, 1);

    /// <summary>Where it ends, likewise. The load is linear between the two.</summary>
    public (double Position, double Factor) To { get; init; } = (1, 1);

    /// <summary>Over the whole member, in kg/m.</summary>
    internal double MeanMass => Mass * (To.Position - From.Position) * (From.Factor + To.Factor) / 2;

    /// <summary>The same load, with its positions as shares of a part of its member. They may lie outside 0 to 1.</summary>
    internal LineLoad Over((double From, double To) part) => part == (0, 1) ? this : this with
    {
        From = ((From.Position - part.From) / (part.To - part.From), From.Factor),
        To = ((To.Position - part.From) / (part.To - part.From), To.Factor),
    };
}
