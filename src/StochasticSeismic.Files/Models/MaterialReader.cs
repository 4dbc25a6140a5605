using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads one table of [materials].</summary>
internal static class MaterialReader
{
    public static Material Read(TomlValue value, Action<string> warn)
    {
        var table = value.Table("E", "nu", "density", "fy", "limit_plastic_strain");
        var steel = new Material { ElasticModulus = table.Required("E").Positive(Dimension.Stress) };
        var material = steel with
        {
            PoissonRatio = table["nu"]?.Within(Dimension.Ratio, 0, 0.5) ?? steel.PoissonRatio,
            Density = table["density"]?.NotNegative(Dimension.Density) ?? steel.Density,
            YieldStress = table["fy"]?.Positive(Dimension.Stress),
            LimitPlasticStrain = table["limit_plastic_strain"]?.Positive(Dimension.Ratio),
        };

        void Suspect(string key, bool slip, string remark)
        {
            if (slip && table[key] is { } given)
            {
                warn(given.Remark(remark));
            }
        }

        Suspect("E", material.ElasticModulus < 1e8, "far too soft for steel; a bare number is in Pa, so write a unit, as in \"206 GPa\"");
        Suspect("fy", material.YieldStress < 1e6, "far too weak for steel; a bare number is in Pa, so write a unit, as in \"345 MPa\"");
        Suspect("fy", material.YieldStress > 0.05 * material.ElasticModulus, "over 5 % of E; check the units of both");
        Suspect("density", material.Density is > 0 and < 100, "lighter than any building material; a bare number is in kg/m3");
        Suspect("limit_plastic_strain", material.LimitPlasticStrain > 1, "that is a share, not a percentage; 13.9 % is written 0.139");
        Suspect("limit_plastic_strain", material.YieldStress is null, "without fy the material stays elastic, and nothing is deleted");
        return material;
    }
}
