namespace StochasticSeismic.Benchmarks;

/// <summary>The frames of tests/cases that whole commands are timed on, and a campaign for them.</summary>
internal static class Cases
{
    public static readonly string[] Names = ["five-storey", "real-frame", "real-braced", "moment-frame-4"];

    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, name + ".toml");

    /// <summary>Motions of 10 s that match a code's spectrum, which shake the higher modes too.</summary>
    public static string Campaign(int realisations) => Invariant($$"""
        model = "frame.toml"
        k1 = 0.25
        [[sets]]
        realisations = {{realisations}}
        spectrum = { name = "sp14-2018", soil = "II", intensity = 9, importance = 1 }
        duration = "10 s"

        """);
}
