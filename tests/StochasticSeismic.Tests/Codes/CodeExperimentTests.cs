using System.Text.Json.Nodes;

namespace StochasticSeismic.Tests;

/// <summary>The two comparisons of codes, run whole as their notes say.</summary>
public class CodeExperimentTests
{
    /// <summary>The note's ratios of displacements, which it prints to three digits.</summary>
    [Theory]
    [InlineData("ten-storeys.toml", 51.7 / 52.6, 3.35 / 3.40)]
    [InlineData("sixteen-storeys.toml", 135.0 / 115, 12.7 / 12.8)]
    public void The_Kazakh_frames_give_the_notes_ratios(string study, double first, double second)
    {
        var codes = Run("kazakh-spectra/" + study);
        double Shear(int code, int mode) => (double)codes[code]!["directions"]![0]!["modes"]![mode]!["base_shear_n"]!;
        Near.Equal(first, Shear(1, 0) / Shear(0, 0), 0.008);
        Near.Equal(second, Shear(1, 1) / Shear(0, 1), 0.008);
    }

    [Fact]
    public void The_Kyrgyz_building_has_one_ratio_for_horizontal_forces_and_another_for_vertical_ones()
    {
        var directions = Run("kyrgyz-and-kazakh/study.toml")[1]!["directions"]!.AsArray();
        Assert.Equal([0.875, 0.875, Math.Round(0.25 / 0.3, 9)], directions.Select(direction => Math.Round((double)direction!["ratio"]!, 9)));
        Near.Equal(0.44769, (double)directions[0]!["modes"]![0]!["period_s"]!, 0.005);
    }

    private static JsonNode Run(string study) => Scratch.Seismic("response", Buildings.Experiment(study), "--json").Json["codes"]!;
}
