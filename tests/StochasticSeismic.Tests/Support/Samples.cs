namespace StochasticSeismic.Tests;

/// <summary>The smallest files that a user could write. Tests refer to their line numbers.</summary>
internal static class Samples
{
    public const string Model = """
        nodes = [
          { id = 1, at = [0, 0, 0], fix = "all" },
          { id = 2, at = [0, 0, 3.6], mass = "20 t" },
        ]
        members = [
          { id = 1, nodes = [1, 2], section = "column", web = [1, 0, 0] },
        ]
        [damping]
        ratio = 0.03
        [materials.steel]
        E = "206 GPa"
        fy = "325 МПа"
        limit_plastic_strain = 0.139
        [sections.column]
        shape = "I"
        h = "300 mm"
        b = "300 mm"
        tw = "10 mm"
        tf = "15 mm"
        material = "steel"
        """;

    public const string Campaign = """
        model = "frame.toml"
        k1 = 0.25
        seed = 1
        [[sets]]
        name = "0,9 Гц"
        realisations = 5
        intensity = 9
        dominant_frequency = "0,9 Гц"
        magnitude = 5.5
        """;

    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    /// <summary>Writes the campaign and its model, and gives the campaign's path.</summary>
    public static string Study(this Scratch scratch, string campaign = Campaign, string model = Model)
    {
        scratch.Write("frame.toml", model);
        return scratch.Write("campaign.toml", campaign);
    }
}
