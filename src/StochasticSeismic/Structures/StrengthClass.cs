namespace StochasticSeismic.Structures;

/// <summary>A class of concrete or of reinforcing bars. Its material has the mean strengths, which histories use.</summary>
/// <param name="Name">Such as B25, C25/30 or A500.</param>
/// <param name="DesignStrength">For checks, in Pa: Rb or Rs of SP 63.13330, or fcd or fyd of EN 1992-1-1.</param>
public sealed record StrengthClass(string Name, double DesignStrength)
{
    /// <summary>SP 63's normative strength is a 5 % fractile, for a coefficient of variation of 0.135.</summary>
    private const double NormativeOverMean = 1 - 1.64 * 0.135;

    /// <summary>The mean yield stress of bars lies about two standard deviations of 30 MPa above the nominal one.</summary>
    private const double MeanOverNominalYield = 60;

    /// <summary>Every class, as the material that it stands for.</summary>
    public static IReadOnlyList<Material> Materials { get; } =
    [
        Russian(15, 8.5, 11, 24), Russian(20, 11.5, 15, 27.5), Russian(25, 14.5, 18.5, 30), Russian(30, 17, 22, 32.5), Russian(35, 19.5, 25.5, 34.5),
        Russian(40, 22, 29, 36), Russian(45, 25, 32, 37), Russian(50, 27.5, 36, 38), Russian(55, 30, 39.5, 39), Russian(60, 33, 43, 39.5),
        European(16, 20), European(20, 25), European(25, 30), European(30, 37), European(35, 45), European(40, 50), European(45, 55), European(50, 60),
        Bars("A240", 240, 210, 1.45), Bars("A400", 400, 350, 1.45), Bars("A500", 500, 435, 1.2), Bars("B500B", 500, 435, 1.15), Bars("B500C", 500, 435, 1.2),
    ];

    private static Material Russian(int name, double design, double normative, double modulus) =>
        Material.Concrete(1e6 * normative / NormativeOverMean) with { ElasticModulus = 1e9 * modulus, Class = new(Invariant($"B{name}"), 1e6 * design) };

    private static Material European(int cylinder, int cube) => Material.Concrete(1e6 * (cylinder + 8)) with { Class = new(Invariant($"C{cylinder}/{cube}"), 1e6 * cylinder / 1.5) };

    private static Material Bars(string name, double nominal, double design, double reserve) => new()
    {
        ElasticModulus = 200e9,
        YieldStress = 1e6 * (nominal + MeanOverNominalYield),
        UltimateStress = 1e6 * reserve * (nominal + MeanOverNominalYield),
        Class = new(name, 1e6 * design),
    };
}
