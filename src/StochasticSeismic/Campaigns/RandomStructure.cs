using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Campaigns;

/// <summary>A lognormal multiplier on a nominal value.</summary>
/// <param name="CoefficientOfVariation">From 0 to 0.6.</param>
/// <param name="Mean">From 0.1 to 10. Real steel, for one, is on average stronger than its nominal yield stress.</param>
public sealed record Scatter(double CoefficientOfVariation, double Mean = 1)
{
    /// <summary>How the ductility of laboratory columns scatters about that of tested steel, when their section is left out of its fit.</summary>
    public static Scatter OfTestedSteel { get; } = new(SteelConstants.Fitted.Scatter);

    /// <summary>From 0 to 0.6.</summary>
    public double CoefficientOfVariation { get; } = Guard.Within(CoefficientOfVariation, 0, 0.6);

    /// <summary>From 0.1 to 10.</summary>
    public double Mean { get; } = Guard.Within(Mean, 0.1, 10);

    internal double Quantile(double probability)
    {
        double sigma = Math.Sqrt(Math.Log(1 + CoefficientOfVariation * CoefficientOfVariation));
        return Mean * Math.Exp(sigma * Normal.InvCDF(0, 1, probability) - sigma * sigma / 2);
    }
}

/// <summary>What differs at random between the frames of a campaign's realisations. They are independent, and drawn by Latin hypercube.</summary>
public sealed record RandomStructure
{
    /// <summary>On every yield stress; null for none.</summary>
    public Scatter? YieldStress { get; init; }

    /// <summary>On every mass and its weight; null for none.</summary>
    public Scatter? Mass { get; init; }

    /// <summary>On the damping ratio; null for none.</summary>
    public Scatter? Damping { get; init; }

    /// <summary>On every limit plastic strain; null for none.</summary>
    public Scatter? LimitStrain { get; init; }

    /// <summary>On the ductility of tested steel and of concrete members; null for none. <see cref="Scatter.OfTestedSteel"/> is the laboratory's.</summary>
    public Scatter? Ductility { get; init; }

    /// <summary>On the strength of all concrete; null for none.</summary>
    public Scatter? ConcreteStrength { get; init; }

    /// <summary>The realisations in one hypercube. By default all of a set's; with a fixed number, more realisations leave the earlier ones as they were.</summary>
    public int? Strata { get; init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(Strata)); }
}

/// <summary>Draws the variations of one set. In each run of as many realisations as there are strata, every stratum of every multiplier is met once.</summary>
internal sealed class LatinHypercube(RandomStructure structure, long seed, int set, int count)
{
    private readonly int strata = structure.Strata ?? count;
    private (int Block, int[][] Orders) drawn = (-1, []);

    public Variation At(int index)
    {
        // Keys of other lengths than a motion's give streams of their own, so the motions stay as they were.
        int block = index / strata;
        if (drawn.Block != block)
        {
            drawn = (block, [.. Enumerable.Range(0, 6).Select(variable => Shuffled(new SeededRandom(seed, set, block, variable)))]);
        }

        double Draw(int variable, Scatter? scatter) =>
            scatter?.Quantile(Math.Clamp((drawn.Orders[variable][index % strata] + new SeededRandom(seed, set, index, variable, 0).NextDouble()) / strata, 1e-9, 1 - 1e-9)) ?? 1;
        return new()
        {
            YieldStress = Draw(0, structure.YieldStress),
            Mass = Draw(1, structure.Mass),
            Damping = Draw(2, structure.Damping),
            LimitStrain = Draw(3, structure.LimitStrain),
            Ductility = Draw(4, structure.Ductility),
            ConcreteStrength = Draw(5, structure.ConcreteStrength),
        };
    }

    private int[] Shuffled(Random random) => [.. Generate.LinearRangeInt32(0, strata - 1).OrderBy(_ => random.NextDouble())];
}
