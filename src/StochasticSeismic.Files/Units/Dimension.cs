namespace StochasticSeismic.Files;

/// <summary>Powers of mass, length and time.</summary>
internal readonly record struct Powers(int Mass, int Length, int Time)
{
    public Powers Plus(int times, Powers other) => new(Mass + times * other.Mass, Length + times * other.Length, Time + times * other.Time);
}

/// <summary>A kind of quantity, with words for refusing another.</summary>
/// <param name="Name">With its article.</param>
/// <param name="Powers">Its dimension.</param>
/// <param name="Si">The unit of a bare number.</param>
/// <param name="Examples">Other units that it is often given in.</param>
internal sealed record Dimension(string Name, Powers Powers, string Si, string Examples)
{
    public static readonly Dimension Ratio = new("a plain number", default, "", "%");
    public static readonly Dimension Length = new("a length", new(0, 1, 0), "m", "cm, mm, in, ft");
    public static readonly Dimension Area = new("an area", new(0, 2, 0), "m2", "cm2, mm2, in2");
    public static readonly Dimension Modulus = new("a section modulus", new(0, 3, 0), "m3", "cm3, mm3, in3");
    public static readonly Dimension Inertia = new("a second moment of area", new(0, 4, 0), "m4", "cm4, mm4, in4");
    public static readonly Dimension Mass = new("a mass", new(1, 0, 0), "kg", "t, lb");
    public static readonly Dimension MassPerLength = new("a mass per length", new(1, -1, 0), "kg/m", "t/m");
    public static readonly Dimension MassPerArea = new("a mass per area", new(1, -2, 0), "kg/m2", "t/m2");
    public static readonly Dimension RotaryInertia = new("a moment of inertia", new(1, 2, 0), "kg m2", "t m2");
    public static readonly Dimension Density = new("a density", new(1, -3, 0), "kg/m3", "t/m3");
    public static readonly Dimension Time = new("a time", new(0, 0, 1), "s", "ms");
    public static readonly Dimension Frequency = new("a frequency", new(0, 0, -1), "Hz", "rad/s");
    public static readonly Dimension Velocity = new("a velocity", new(0, 1, -1), "m/s", "cm/s, km/s");
    public static readonly Dimension Acceleration = new("an acceleration", new(0, 1, -2), "m/s2", "g, cm/s2, gal");
    public static readonly Dimension AngularAcceleration = new("an angular acceleration", new(0, 0, -2), "rad/s2", "deg/s2");
    public static readonly Dimension Force = new("a force", new(1, 1, -2), "N", "kN, tf, kgf, kip");
    public static readonly Dimension ForcePerLength = new("a force per length", new(1, 0, -2), "N/m", "kN/m, tf/m, kip/ft");
    public static readonly Dimension Moment = new("a moment", new(1, 2, -2), "N m", "kN m, tf m, kip ft");
    public static readonly Dimension Stress = new("a stress or pressure", new(1, -1, -2), "Pa", "kPa, MPa, GPa, kgf/cm2, ksi");

    private static readonly Dimension[] Known =
        [Ratio, Length, Area, Modulus, Inertia, Mass, MassPerLength, MassPerArea, RotaryInertia, Density, Time, Frequency, Velocity, Acceleration, Force, ForcePerLength, Moment, Stress];

    public string Wanted => Si.Length == 0 ? $"{Name}, or in {Examples}" : $"{Name}, in {Si} or such as {Examples}";

    public static string NameOf(Powers powers) => Array.Find(Known, known => known.Powers == powers)?.Name ?? "another kind of quantity";
}
