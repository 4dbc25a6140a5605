using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>Some reinforcing bars of one size.</summary>
/// <param name="Count">How many, from 1 to 1,000.</param>
/// <param name="Diameter">In m.</param>
public sealed record Rebars(int Count, double Diameter)
{
    /// <summary>How many.</summary>
    public int Count { get; } = (int)Guard.Within(Count, 1, 1000, nameof(Count));

    /// <summary>In m.</summary>
    public double Diameter { get; } = Guard.Positive(Diameter);

    /// <summary>Of them all, in m2.</summary>
    public double Area => Count * Math.PI / 4 * Diameter * Diameter;
}

/// <summary>Closed ties, stirrups, hoops or a spiral; or the horizontal bars of a wall.</summary>
/// <param name="Steel">It must have a yield stress.</param>
/// <param name="Diameter">In m.</param>
/// <param name="Spacing">Along the member, centre to centre, in m.</param>
public sealed record Ties(Material Steel, double Diameter, double Spacing)
{
    /// <summary>In m.</summary>
    public double Diameter { get; init => field = Guard.Positive(value, nameof(Diameter)); } = Guard.Positive(Diameter);

    /// <summary>In m.</summary>
    public double Spacing { get; init => field = Guard.Positive(value, nameof(Spacing)); } = Guard.Positive(Spacing);

    /// <summary>The legs that run along the depth; 2 unless set. A slanting leg counts by its cosine, so a square tie with a diamond in it has 3.4.</summary>
    public double Legs { get; init => field = Guard.Within(value, 1, 100, nameof(Legs)); } = 2;

    /// <summary>The legs that run along the width. By default as many as <see cref="Legs"/>, if there are bars for them to hold.</summary>
    public double? LegsAcross { get; init => field = value is { } legs ? Guard.Within(legs, 1, 100, nameof(LegsAcross)) : null; }

    /// <summary>The area of one leg for each metre of the member.</summary>
    internal double AreaPerLength => Math.PI / 4 * Diameter * Diameter / Spacing;
}

/// <summary>The zone at each end of a wall's length.</summary>
/// <param name="Length">Along the depth of the section, in m.</param>
/// <param name="Bars">Those of one zone, spread evenly along its two faces.</param>
/// <param name="Ties">Its own hoops; null if it has none.</param>
public sealed record WallBoundary(double Length, IReadOnlyList<Rebars> Bars, Ties? Ties = null);

/// <summary>The bars and ties of a concrete section. A rectangle or a T-beam has bars on its faces, and a circle has them <see cref="Around"/>.</summary>
/// <param name="Steel">Of the longitudinal bars. It must have a yield stress.</param>
/// <param name="Cover">Clear, to the outside of the ties, in m.</param>
/// <param name="Ties">The transverse steel.</param>
public sealed record Reinforcement(Material Steel, double Cover, Ties Ties)
{
    /// <summary>In m.</summary>
    public double Cover { get; init => field = Guard.NotNegative(value, nameof(Cover)); } = Guard.NotNegative(Cover, nameof(Cover));

    /// <summary>In one row along the face at local +z, corners included.</summary>
    public IReadOnlyList<Rebars> Top { get; init => field = [.. value]; } = [];

    /// <summary>Likewise at local -z.</summary>
    public IReadOnlyList<Rebars> Bottom { get; init => field = [.. value]; } = [];

    /// <summary>On each side face, evenly spaced between the corners or between a wall's boundaries.</summary>
    public IReadOnlyList<Rebars> Side { get; init => field = [.. value]; } = [];

    /// <summary>Of a circle.</summary>
    public IReadOnlyList<Rebars> Around { get; init => field = [.. value]; } = [];

    /// <summary>A wall has this in place of <see cref="Top"/> and <see cref="Bottom"/>.</summary>
    public WallBoundary? Boundary { get; init; }

    /// <summary>What the member has at its two ends, if that differs from its span.</summary>
    public Reinforcement? AtEnds { get; init; }

    /// <summary>Of all longitudinal bars, in m2.</summary>
    public double Area => All.Sum(bars => bars.Area);

    /// <summary>From the outside to the inside of the ties.</summary>
    internal double Inset => Cover + Ties.Diameter;

    /// <summary>Every longitudinal bar.</summary>
    internal IEnumerable<Rebars> All => [.. Top, .. Bottom, .. Side, .. Side, .. Around, .. Boundary?.Bars ?? [], .. Boundary?.Bars ?? []];
}
