using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Models with slabs, walls and soil, for the tests.</summary>
internal static class Slabs
{
    public const string Concrete = "\n[materials.c]\nE = \"30 GPa\"\nnu = 0.2\ndensity = 2500\n[materials.light]\nE = \"30 GPa\"\nnu = 0.2\ndensity = 0\n";

    /// <summary>Two storeys of two bays by one, with more keys of the building, and more at the top of the file.</summary>
    public static string Building(string keys, string top = "") => $"""
        {top}
        [building]
        bays_x = [6, 6]
        bays_y = [5]
        storeys = [4, 3.6]
        floor_load = "6 kPa"
        columns = "HEB 240"
        beams = "IPE 330"
        column_material = "C255"
        beam_material = "C255"
        {keys}
        [damping]
        ratio = 0.03
        {Concrete}
        """;

    public static ModelFile Read(string text)
    {
        using var scratch = new Scratch();
        return ModelFile.Read(scratch.Write("model.toml", text));
    }

    public static int NodeAt(this Frame frame, double x, double y, double z) => frame.Nodes.Single(node => (node.Position - new Vector3D(x, y, z)).Length < 1e-6).Id;
}
