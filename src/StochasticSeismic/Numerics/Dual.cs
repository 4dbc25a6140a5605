namespace StochasticSeismic.Numerics;

/// <summary>A number with its derivative along one direction. Running the element's own equations on these gives their exact tangent.</summary>
internal readonly record struct Dual(double Value, double Slope) : IWide<Dual>
{
    public static bool IsSingle => false;

    public static implicit operator Dual(double value) => new(value, 0);

    public static implicit operator Dual(in Coefficient value) => new(value.Value, 0);

    public static Dual operator +(in Dual a, in Dual b) => new(a.Value + b.Value, a.Slope + b.Slope);

    public static Dual operator -(in Dual a, in Dual b) => new(a.Value - b.Value, a.Slope - b.Slope);

    public static Dual operator *(in Dual a, in Dual b) => new(a.Value * b.Value, a.Slope * b.Value + a.Value * b.Slope);

    public static Dual operator /(in Dual a, in Dual b) => new(a.Value / b.Value, (a.Slope - a.Value / b.Value * b.Slope) / b.Value);

    public static Dual operator -(in Dual a) => new(-a.Value, -a.Slope);

    public static Dual Fma(in Dual a, in Dual b, in Dual c) => a * b + c;

    public static Dual Fms(in Dual a, in Dual b, in Dual c) => a * b - c;

    public static Dual Fnma(in Dual a, in Dual b, in Dual c) => c - a * b;

    public static Dual Clamp(in Dual a, in Dual limit) => Max(-limit, Min(limit, a));

    public static Dual MaxAbs(in Dual a, in Dual b) => Max(Abs(a), Abs(b));

    public static Dual Min(in Dual a, in Dual b) => a.Value <= b.Value ? a : b;

    public static Dual Max(in Dual a, in Dual b) => a.Value >= b.Value ? a : b;

    public static Dual Abs(in Dual a) => a.Value < 0 ? -a : a;

    public static Dual Sqrt(in Dual a) => new(Math.Sqrt(a.Value), a.Slope / (2 * Math.Sqrt(a.Value)));

    public static bool AnyAbove(in Dual a, in Dual b) => a.Value > b.Value;

    public static bool AnyNegative(in Dual a) => a.Value < 0;

    /// <summary>A value that is the variable if its index is the direction's, and a constant otherwise.</summary>
    public static Dual Seed(double value, int index, int direction) => new(value, index == direction ? 1 : 0);
}
