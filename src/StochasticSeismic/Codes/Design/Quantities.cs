using StochasticSeismic.Structures;

namespace StochasticSeismic.Codes;

/// <summary>What members are made of, measured on their centre lines. Laps, hooks and connections are not in it.</summary>
/// <param name="Steel">Of the members that are not of concrete, in kg.</param>
/// <param name="Concrete">In m3.</param>
/// <param name="Bars">Longitudinal bars and ties, in kg.</param>
internal readonly record struct Quantities(double Steel, double Concrete, double Bars)
{
    public static Quantities operator +(Quantities a, Quantities b) => new(a.Steel + b.Steel, a.Concrete + b.Concrete, a.Bars + b.Bars);

    /// <param name="section">Of one member.</param>
    /// <param name="length">In m.</param>
    /// <param name="endShare">The share of its length that has the bars and ties of its ends.</param>
    public static Quantities Of(Section section, double length, double endShare)
    {
        double PerMetre(Reinforcement steel)
        {
            double depth = section.Shape.Depth - 2 * steel.Cover, width = ((section.Shape as TeeBeam)?.WebWidth ?? section.Shape.Width) - 2 * steel.Cover;
            double legsAcross = steel.Ties.LegsAcross ?? Math.Min(steel.Ties.Legs, 2 + steel.Side.Sum(bars => bars.Count));
            return steel.Steel.Density * (steel.Area + steel.Ties.AreaPerLength * (section.Shape is SolidCircle ? Math.PI * depth : steel.Ties.Legs * depth + legsAcross * width));
        }

        double volume = section.Shape.Area * length;
        return !section.Material.IsConcrete ? new(section.Material.Density * volume, 0, 0)
            : new(0, volume, section.Reinforcement is { } bars ? length * double.Lerp(PerMetre(bars), PerMetre(bars.AtEnds ?? bars), Math.Min(1, endShare)) : 0);
    }

    public bool IsWithin(Quantities other) => Steel <= other.Steel * (1 + 1e-9) && Concrete <= other.Concrete * (1 + 1e-9) && Bars <= other.Bars * (1 + 1e-9);
}
