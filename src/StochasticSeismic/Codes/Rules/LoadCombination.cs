namespace StochasticSeismic.Codes;

/// <summary>One figure for each kind of gravity load: its characteristic value, or a factor on that.</summary>
/// <param name="Permanent">Floors, walls and finishes.</param>
/// <param name="LongTerm">Imposed for long, such as stores and equipment.</param>
/// <param name="ShortTerm">Imposed by use, such as people and furniture.</param>
/// <param name="Snow">On the roof.</param>
public readonly record struct LoadKinds(double Permanent, double LongTerm, double ShortTerm, double Snow)
{
    /// <summary>The sum of these loads, each times its factor.</summary>
    public double Times(LoadKinds factors) => Permanent * factors.Permanent + LongTerm * factors.LongTerm + ShortTerm * factors.ShortTerm + Snow * factors.Snow;
}

/// <summary>How a code adds up characteristic loads.</summary>
/// <param name="Seismic">The factors that give the mass, and the loads that are present in the earthquake.</param>
/// <param name="Gravity">Those of each combination without an earthquake.</param>
public sealed record LoadCombination(LoadKinds Seismic, IReadOnlyList<LoadKinds> Gravity)
{
    /// <summary>
    /// SP 20.13330's load factors of 1.1, 1.2, 1.2 and 1.4, with 0.9 on the second short-term load.
    /// In an earthquake, SP 14.13330's 0.9, 0.8 and 0.5 on those design loads.
    /// </summary>
    public static LoadCombination Russian { get; } = new(new(0.9 * 1.1, 0.8 * 1.2, 0.5 * 1.2, 0.5 * 1.4), [new(1.1, 1.2, 1.2, 0.9 * 1.4), new(1.1, 1.2, 0.9 * 1.2, 1.4)]);

    /// <summary>EN 1990, formula 6.10 and table A1.1: a long-term load is storage, a short-term one is that of homes and offices, and the site is below 1,000 m. Phi of EN 1998-1, 4.2.4 is 1.</summary>
    public static LoadCombination European { get; } = new(new(1, 0.8, 0.3, 0), [new(1.35, 1.5, 1.5, 0.5 * 1.5), new(1.35, 1.5, 0.7 * 1.5, 1.5)]);
}
