using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Reads [sensitivity], all of which may be left out.</summary>
internal static class SensitivityReader
{
    private const int MostValues = 10;

    public static SensitivityStudy Read(TomlValue? value, Campaign campaign, SeismicCode? code)
    {
        var study = new SensitivityStudy { Campaign = campaign, Code = code };
        if (value?.Table("set", "realisations", "durations", "damping", "storey_drift") is not { } table)
        {
            return study;
        }

        double[]? Values(string key, double least, double most) => table[key]?.OneOrMore() switch
        {
            null => null,
            { Count: <= MostValues } values => [.. values.Select(item => item.Within(Dimension.Ratio, least, most))],
            _ => throw table.Required(key).Refuse(Invariant($"it may list up to {MostValues} values")),
        };
        return study with
        {
            Set = table["set"]?.Named(campaign.Sets.Index().ToDictionary(set => set.Item.Name, set => set.Index), "set") ?? 0,
            Realisations = (int?)table["realisations"]?.Whole(2, Limits.Realisations),
            Durations = Values("durations", 0.1, 5) ?? study.Durations,
            Dampings = Values("damping", 0, 0.25) ?? study.Dampings,
            StoreyDrifts = Values("storey_drift", 0.001, 1),
        };
    }
}
