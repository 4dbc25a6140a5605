namespace StochasticSeismic.Structures;

/// <summary>A patch of a cross-section, lumped at its centroid.</summary>
internal readonly record struct Fibre(double Y, double Z, double Area)
{
    /// <summary>A rectangle cut into patches by strips along y and along z.</summary>
    public static IEnumerable<Fibre> Grid(Strip[] y, Strip[] z) => y.SelectMany(_ => z, (across, up) => new Fibre(across.At, up.At, across.Width * up.Width));

    /// <summary>The whole section from one quadrant. A fibre on an axis comes with only its area on this side.</summary>
    public static Fibre[] Mirrored(IEnumerable<Fibre> quadrant) =>
    [
        .. quadrant
            .SelectMany<Fibre, Fibre>(f => f.Y == 0 ? [f with { Area = 2 * f.Area }] : [f, f with { Y = -f.Y }])
            .SelectMany<Fibre, Fibre>(f => f.Z == 0 ? [f with { Area = 2 * f.Area }] : [f, f with { Z = -f.Z }]),
    ];
}

/// <summary>A slice of one dimension of a quadrant.</summary>
internal readonly record struct Strip(double At, double Width)
{
    public static Strip[] Between(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => new Strip(from + (i + 0.5) * (to - from) / count, (to - from) / count))];

    /// <summary>
    /// Half of a strip on the axis, and so many beyond it. Without a fibre on the axis, the neutral axis of a hinge
    /// in pure bending could lie anywhere in the gap, and the strain at the edge would be overstated.
    /// </summary>
    public static Strip[] FromAxis(double to, int count) => [new(0, to / (2 * count + 1)), .. Between(to / (2 * count + 1), to, count)];
}
