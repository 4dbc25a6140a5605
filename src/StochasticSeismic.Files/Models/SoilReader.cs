using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Reads footings, dashpots and the block of soil.</summary>
internal sealed class SoilReader(Origins origins)
{
    private const int MostLayers = 50;

    private static readonly Dimension Viscosity = new("a force per velocity", new(1, 0, -1), "N s/m", "kN s/m");
    private static readonly Dimension RotationalViscosity = new("a moment per angular velocity", new(1, 2, -1), "N m s/rad", "kN m s/rad");
    private static readonly string[] SoilKeys = ["vs", "G", "E", "nu", "density"];

    /// <summary>By node id, those that have no soil of their own, and so stand on the block.</summary>
    private readonly Dictionary<int, (TomlValue Value, (double X, double Y) Size)> pads = [];

    public static Dashpot Dashpot(TomlValue value)
    {
        var (along, about) = LoadReader.Freedoms(value.Table([.. FreedomIndex.Names]), c => c.NotNegative(Viscosity), c => c.NotNegative(RotationalViscosity));
        return new() { Along = along, About = about };
    }

    /// <summary>A node on a footing, with its mass.</summary>
    public Node OnFooting(Node node, TomlValue value)
    {
        var table = value.Table("size", "soil", "mass", "frequency");
        if (node.Supported != Freedoms.None || node.Dashpot is not null)
        {
            throw value.Refuse(Invariant($"a footing is the support of node {node.Id}, so give that no fix, spring or dashpot"));
        }

        var (x, y) = Sides(table.Required("size"));
        node = node with { Mass = node.Mass + (table["mass"]?.NotNegative(Dimension.Mass) ?? 0) };
        if (table["soil"] is { } soil)
        {
            return new Footing(x, y, Soil(soil.Table(SoilKeys), needsDensity: true), table["frequency"]?.Positive(Dimension.Frequency) ?? 0).Under(node);
        }

        pads[node.Id] = (value, (x, y));
        return table["frequency"] is { } stray ? throw stray.Refuse("only a footing with its own soil has dashpots") : node;
    }

    /// <summary>The frame on its block of soil, if it has one.</summary>
    public Frame Block(TomlValue? value, Frame frame)
    {
        if (value is null)
        {
            return pads.Count == 0 ? frame : throw pads.Values.First().Value.Refuse("a footing needs its soil, as in soil = { vs = \"200 m/s\", nu = 0.35, density = 1800 }, or a block of [soil] to stand on");
        }

        var table = value.Table("size", "top", "layers", "mesh_size", "inertia");
        bool hasInertia = table["inertia"]?.Flag() ?? false;
        (double, Material) Layer(TomlTable layer) => (layer.Required("thickness").Within(Dimension.Length, 0.01, 1e4), Soil(layer, hasInertia) is var soil && hasInertia ? soil : soil with { Density = 0 });
        var layers = table.Required("layers").List() is { Count: > 0 and <= MostLayers } given ? given : throw table.Required("layers").Refuse(Invariant($"it must list from 1 to {MostLayers} layers, from the top down"));
        var block = new SoilBlock(Sides(table.Required("size")), [.. layers.Select(layer => Layer(layer.Table(["thickness", .. SoilKeys])))])
        {
            Top = table["top"]?.Vector(Dimension.Length),
            MeshSize = table["mesh_size"]?.Within(Dimension.Length, 0.01, 1e3),
            Footings = pads.ToDictionary(pad => pad.Key, pad => pad.Value.Size),
        };
        var whole = origins.Note(block, value.Place).Under(frame);
        foreach (object part in whole.Nodes.Skip(frame.Nodes.Count).Concat<object>(whole.Solids.Skip(frame.Solids.Count)).Concat(whole.RigidLinks.Skip(frame.RigidLinks.Count)))
        {
            origins.Note(part, value.Place);
        }

        return whole;
    }

    /// <summary>One length for a square, or two.</summary>
    private static (double X, double Y) Sides(TomlValue value)
    {
        double[] sides = [.. (value.IsList ? value.List(2) : [value]).Select(side => side.Within(Dimension.Length, 0.01, 1e4))];
        return (sides[0], sides[^1]);
    }

    private static Material Soil(TomlTable table, bool needsDensity)
    {
        var (key, stiffness) = table.OneOf("vs", "G", "E") ?? throw table.Refuse("a soil needs its speed of shear waves vs, its shear modulus G, or its Young's modulus E");
        double nu = table.Required("nu").Within(Dimension.Ratio, 0, 0.499);
        double density = (needsDensity || key == "vs" ? table.Required("density") : table["density"]) is not { } given ? 0
            : given.Positive(Dimension.Density) is >= 100 and var heavy ? heavy : throw given.Refuse("no soil is so light; a bare number is in kg/m3");
        double modulus = key == "E" ? stiffness.Positive(Dimension.Stress) : 2 * (1 + nu) * (key == "G" ? stiffness.Positive(Dimension.Stress) : density * Math.Pow(stiffness.Positive(Dimension.Velocity), 2));
        return modulus >= 1e5
            ? new() { ElasticModulus = modulus, PoissonRatio = nu, Density = density }
            : throw stiffness.Refuse("no soil is so soft; a bare number is in Pa or m/s, so write a unit, as in \"30 MPa\"");
    }
}
