namespace StochasticSeismic.Tests;

/// <summary>A small concrete frame as a user would write it. Tests refer to its line numbers.</summary>
internal static class ConcreteSamples
{
    public const string Portal = """
        [building]
        bays_x = ["5 m"]
        width = "5 m"
        storeys = ["3 m"]
        floor_load = "20 kPa"
        columns = "column"
        beams = "beam"
        [damping]
        ratio = 0.03
        [sections.column]
        shape = "rectangle"
        h = "300 mm"
        b = "300 mm"
        material = "B25"
        reinforcement = { steel = "A400", cover = "25 mm", top = "2d18", bottom = "2d18", ties = { steel = "A240", d = "10 mm", spacing = "100 mm" } }
        [sections.beam]
        shape = "rectangle"
        h = "450 mm"
        b = "300 mm"
        material = "B25"
        reinforcement = { steel = "A400", cover = "25 mm", top = "3d20", bottom = "3d20", ties = { steel = "A240", d = "10 mm", spacing = "90 mm" } }

        """;

    /// <summary>The portal with more lines in its [building].</summary>
    public static string PortalWith(string keys) => Portal.With("[damping]", keys + "\n[damping]");
}
