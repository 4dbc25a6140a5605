namespace StochasticSeismic.Benchmarks;

/// <summary>The frames of tests/cases that whole commands are timed on, and a campaign for them.</summary>
internal static class Cases
{
    public static readonly string[] Names = ["five-storey", "real-frame", "real-braced", "moment-frame-4"];

    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, name + ".toml");

    /// <summary>The keys of a set whose motions cost next to nothing to make, so that a time is the solver's.</summary>
    public const string NarrowBand = "intensity = 9\ndominant_frequency = \"1 Hz\"";

    /// <summary>Those of motions that match a code's spectrum, and so shake the higher modes too.</summary>
    public const string Compatible = "spectrum = { name = \"sp14-2018\", soil = \"II\", intensity = 9, importance = 1 }\nduration = \"10 s\"";

    public static string Campaign(int realisations, string motions) => Invariant($$"""
        model = "frame.toml"
        k1 = 0.25
        [[sets]]
        realisations = {{realisations}}
        {{motions}}

        """);
}
