namespace StochasticSeismic.Tests;

/// <summary>Small structures of reinforced concrete.</summary>
internal static class ConcreteFrames
{
    public const double Fc = 30e6, Fy = 450e6;

    /// <summary>It does not harden, as in a hand calculation.</summary>
    public static Material Bars { get; } = new() { ElasticModulus = 200e9, YieldStress = Fy, UltimateStress = Fy };

    /// <summary>400 mm square, with eight bars of 20 mm.</summary>
    public static Section Column(double tieSpacing = 0.1, double tieDiameter = 0.01) => new("column", new SolidRectangle(0.4, 0.4), Material.Concrete(Fc))
    {
        Reinforcement = new(Bars, 0.03, new(Bars, tieDiameter, tieSpacing) { Legs = tieDiameter < 0.01 ? 2 : 3 }) { Top = [new(3, 0.02)], Bottom = [new(3, 0.02)], Side = [new(1, 0.02)] },
    };

    /// <summary>With four bars of 20 mm at the top and two at the bottom, whose centres are 50 mm from the faces.</summary>
    public static Section Beam(Shape? shape = null) => new("beam", shape ?? new SolidRectangle(0.5, 0.3), Material.Concrete(Fc))
    {
        Reinforcement = new(Bars, 0.03, new(Bars, 0.01, 0.1)) { Top = [new(4, 0.02)], Bottom = [new(2, 0.02)] },
    };

    /// <summary>Upright in the plane XZ, with its top face towards +X, under a share of the strength of its gross section.</summary>
    public static Frame Cantilever(Section section, double height, double loadRatio = 0) => new()
    {
        Nodes = [Frames.Support(1, 0, 0, 0), new(2, new(0, 0, height))],
        Members = [new(1, 1, 2, section)],
        Loads = [new(2, new(0, 0, -loadRatio * Fc * section.Shape.Area))],
        Gravity = false,
        Plane = FramePlane.XZ,
    };

    /// <summary>Two storeys of one bay each way.</summary>
    public static Frame Building(Section column, bool hasRigidFloors = false) =>
        new RegularBuilding([5], [4], [.. Enumerable.Repeat(new Storey(3, column, Beam(), Beam(), 2500), 2)]) { RigidFloors = hasRigidFloors }.ToFrame() with { Damping = Damping.Mass(0.03) };
}
