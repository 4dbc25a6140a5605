using StochasticSeismic.Codes;

namespace StochasticSeismic.Files;

/// <summary>Reads those keys of a code's table that steer the response-spectrum method.</summary>
internal static class RulesReader
{
    public static readonly string[] Keys =
        ["mass_share", "vertical_mass_share", "significant_share", "least_modes", "combination", "damping", "directions", "eccentricity", "torsion_above", "regularity", "fvk"];

    public static readonly (string Word, ModeCombination Rule)[] Combinations =
        [("cqc", ModeCombination.Cqc), ("srss", ModeCombination.Srss), ("sp14", ModeCombination.Sp14), ("dbn", ModeCombination.Dbn), ("srss-or-cqc", ModeCombination.SrssOrCqc)];

    public static readonly (string Word, DirectionCombination Rule)[] Directions =
        [("separate", DirectionCombination.Separate), ("srss", DirectionCombination.Srss), ("100-30", DirectionCombination.Thirty)];

    public static ModalRules Read(CodeKeys keys, SeismicCode code)
    {
        NoteUnconfirmed(keys, code);
        var rules = code.Rules;
        double? Share(string key, double least = 0.001) => keys[key]?.Within(Dimension.Ratio, least, 1);
        return rules with
        {
            MassShare = Share("mass_share") ?? rules.MassShare,
            VerticalMassShare = Share("vertical_mass_share"),
            SignificantShare = Share("significant_share") ?? rules.SignificantShare,
            LeastModes = (int)(keys["least_modes"]?.Whole(1, 100) ?? rules.LeastModes),
            Combination = keys["combination"]?.Choice(Combinations) ?? rules.Combination,
            Damping = Share("damping") ?? rules.Damping,
            Directions = keys["directions"]?.Choice(Directions) ?? rules.Directions,
            Eccentricity = Share("eccentricity", 0) ?? rules.Eccentricity,
            TorsionAbove = keys["torsion_above"]?.NotNegative(Dimension.Length) ?? (keys["eccentricity"] is null ? rules.TorsionAbove : 0),
            RegularityLimits = keys["regularity"] is { } limits ? Limits(limits) : null,
            Fvk = keys["fvk"] is { Content: not false } fvk && fvk.Table("slope", "offset") is var formula
                ? (formula.Required("slope").Positive(Dimension.Ratio), formula.Required("offset").Number(Dimension.Ratio))
                : null,
        };
    }

    private static (double, double) Limits(TomlValue value)
    {
        double regular = value.List(2)[0].Within(Dimension.Ratio, 1, 10);
        return (regular, value.List(2)[1].Within(Dimension.Ratio, regular, 10));
    }

    /// <summary>These rules are not known well enough to be assumed, so the user must take them from the printed code.</summary>
    private static void NoteUnconfirmed(CodeKeys keys, SeismicCode code)
    {
        (string Key, string Likely)[] unconfirmed = code switch
        {
            SpRk2017 =>
            [
                ("mass_share", "0.9"), ("significant_share", "0.05"), ("combination", "\"srss-or-cqc\""), ("directions", "\"srss\" or \"100-30\""),
                ("eccentricity", "0.05, times the factor for the plan"), ("regularity", "[1.25, 1.5]"), ("fvk", "{ slope = 1.2, offset = 0.5 }; false leaves it out"),
            ],
            Dbn2014 => [("combination", "\"dbn\"")],
            _ => [],
        };
        foreach (var (key, likely) in unconfirmed)
        {
            keys.Need(Needs.Rules, key, $"see the printed code; probably {likely}");
        }

        if (code is SpRk2017 && keys["vertical_mass_share"] is not null && keys["importance"] is not null)
        {
            keys.Need(Needs.Rules, "vertical_importance", "gamma Iv, from table 7.4");
        }
    }
}
