using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Small structures whose answers are known.</summary>
internal static class Frames
{
    public const double E = 200e9, Fy = 300e6, G = StandardGravity.Acceleration;

    public static Material Elastic { get; } = new() { ElasticModulus = E, Density = 0 };

    public static Material Plastic { get; } = Elastic with { YieldStress = Fy };

    public static Material Tested { get; } = Plastic with { Behaviour = SteelBehaviour.Tested, UltimateStress = 1.4 * Fy };

    public static WideFlange H200 { get; } = new(0.2, 0.2, 0.008, 0.012);

    public static Frame ThreeStorey { get; } = ModelFile.Read(Repository.Case("three-storey.toml")).Frame;

    public static Frame FiveStorey { get; } = ModelFile.Read(Repository.Case("five-storey.toml")).Frame;

    public static Node Support(int id, double x, double y, double z) => new(id, new(x, y, z)) { Fixed = Freedoms.All };

    /// <summary>A massless upright column, clamped at node 1, with a mass at node 2. No gravity, shear or damping; strong in X.</summary>
    public static Frame Cantilever(Material material, double mass = 2000, double height = 3, Shape? shape = null, int divisions = 1) => new()
    {
        Nodes = [Support(1, 0, 0, 0), new(2, new(0, 0, height)) { Mass = mass }],
        Members = [new(1, 1, 2, new("column", shape ?? H200, material)) { Divisions = divisions }],
        Gravity = false,
        ShearDeformation = false,
    };

    /// <summary>A mass that slides along X on a truss bar 2 m long, of 1 cm2: k = 1e7 N/m, and it yields at 30 kN.</summary>
    public static Frame Oscillator(Material material, double mass = 100_000) => new()
    {
        Nodes = [Support(1, 0, 0, 0), new(2, new(2, 0, 0)) { Mass = mass, Fixed = Freedoms.Y | Freedoms.Z }],
        Members = [new(1, 1, 2, new("bar", new SolidRectangle(0.01, 0.01), material)) { Kind = MemberKind.Truss }],
        Gravity = false,
    };

    public static Frame WithNode(this Frame frame, int id, Func<Node, Node> change) =>
        frame with { Nodes = [.. frame.Nodes.Select(node => node.Id == id ? change(node) : node)] };

    public static Frame WithMaterials(this Frame frame, Func<Material, Material> change) =>
        frame with { Members = [.. frame.Members.Select(member => member with { Section = member.Section with { Material = change(member.Section.Material) } })] };

    /// <summary>A ground acceleration along X that is there from the start.</summary>
    public static GroundMotion Constant(double acceleration, double duration) => new(new Accelerogram(duration, [acceleration, acceleration]));
}
