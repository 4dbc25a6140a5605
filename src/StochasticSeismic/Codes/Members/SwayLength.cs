namespace StochasticSeismic.Codes;

/// <summary>The elastic buckling length of a column in sway, by the closed forms of SP 16.13330.2017, table 31.</summary>
internal static class SwayLength
{
    /// <summary>Mu for a column of a frame that sways, from the ratios of beam to column stiffness at its ends: 0 for a pin, infinite for a clamp.</summary>
    public static double Factor(double n, double p) => (n, p) switch
    {
        // Pinned at both ends it leans on the others, and buckles between its ends.
        (0, 0) or (double.PositiveInfinity, double.PositiveInfinity) => 1,
        (0, double.PositiveInfinity) => 2,
        (double.PositiveInfinity, _) => Factor(p, n),
        (_, double.PositiveInfinity) => Math.Sqrt((n + 0.56) / (n + 0.14)),
        (_, 0) => 2 * Math.Sqrt(1 + 0.38 / n),
        ( <= 0.2, _) => (p + 0.68) * Math.Sqrt(n + 0.22) / Math.Sqrt(0.68 * p * (p + 0.9) * (n + 0.08) + 0.1 * n),
        _ => (p + 0.63) * Math.Sqrt(n + 0.28) / Math.Sqrt(p * n * (p + 0.9) + 0.1 * n),
    };
}
