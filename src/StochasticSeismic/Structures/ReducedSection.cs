using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>
/// A circular cut in both edges of both flanges of an I-beam, which moves its hinge away from the column.
/// Each size is a share of the section's, so that it follows a change of section, unless it is given in metres. The default shares lie within the limits of AISC 358, 5.8.
/// </summary>
public sealed record ReducedSection
{
    /// <summary>From the face of the column to the start of the cut, over the flange's width. By default 0.625.</summary>
    public double StartShare { get; init => field = Guard.NotNegative(value, nameof(StartShare)); } = 0.625;

    /// <summary>The length of the cut, over the section's depth. By default 0.75.</summary>
    public double LengthShare { get; init => field = Guard.Positive(value, nameof(LengthShare)); } = 0.75;

    /// <summary>What the cut takes from each edge of a flange at its centre, over the flange's width. By default 0.2.</summary>
    public double DepthShare { get; init => field = Guard.Positive(value, nameof(DepthShare)); } = 0.2;

    /// <summary>In m, in place of <see cref="StartShare"/>.</summary>
    public double? Start { get; init => field = value is { } given ? Guard.NotNegative(given, nameof(Start)) : null; }

    /// <summary>In m, in place of <see cref="LengthShare"/>.</summary>
    public double? Length { get; init => field = Guard.Positive(value, nameof(Length)); }

    /// <summary>In m, in place of <see cref="DepthShare"/>.</summary>
    public double? Depth { get; init => field = Guard.Positive(value, nameof(Depth)); }

    internal FlangeCut In(Shape shape) => new(Start ?? StartShare * shape.Width, Length ?? LengthShare * shape.Depth, Depth ?? DepthShare * shape.Width);
}

/// <summary>The sizes a, b and c of a <see cref="ReducedSection"/> in one shape, in m.</summary>
internal sealed record FlangeCut(double Start, double Length, double Depth)
{
    /// <summary>From the face of the column.</summary>
    public double Centre => Start + Length / 2;

    /// <summary>What it takes from each edge at a distance from its centre.</summary>
    public double DepthAt(double distance)
    {
        double radius = (4 * Depth * Depth + Length * Length) / (8 * Depth);
        return Depth - radius + Math.Sqrt(radius * radius - distance * distance);
    }

    /// <summary>Whether it leaves the web and its fillets whole, and is no more than half a circle.</summary>
    public bool Fits(WideFlange shape) => shape.Width - 2 * Depth > shape.WebThickness + 2 * shape.RootRadius && 2 * Depth <= Length;

    /// <summary>The I-section that is left at its centre.</summary>
    public Section Of(Section whole)
    {
        var shape = (WideFlange)whole.Shape;
        return whole with { Shape = new WideFlange(shape.Depth, shape.Width - 2 * Depth, shape.WebThickness, shape.FlangeThickness, shape.RootRadius), Catalogue = null };
    }
}
