using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Joints;

/// <summary>Frames with joints, and ways to load them, that several tests share.</summary>
internal static class Subassembly
{
    public const double Height = 3.6, Arm = 3;

    public static WideFlange Post { get; } = new(0.3, 0.3, 0.011, 0.019);

    public static WideFlange Beam { get; } = new(0.45, 0.19, 0.0094, 0.0146);

    /// <summary>A column between two pins, with node 2 in its middle, and member 3 from there along X to the free node 4. No gravity or shear deformation.</summary>
    public static Frame Tee(Material column, Material beam, MemberEnd? end = null, PanelZone? panel = null, Shape? columnShape = null) => new()
    {
        Nodes =
        [
            new(1, new(0, 0, 0)) { Fixed = Freedoms.Translations | Freedoms.RZ },
            new(2, new(0, 0, Height / 2)) { PanelZone = panel },
            new(3, new(0, 0, Height)) { Fixed = Freedoms.X | Freedoms.Y },
            new(4, new(Arm, 0, Height / 2)) { Mass = 1000 },
        ],
        Members =
        [
            new(1, 1, 2, new("column", columnShape ?? Post, column)),
            new(2, 2, 3, new("column", columnShape ?? Post, column)),
            new(3, 2, 4, new("beam", Beam, beam)) { AtStart = end, Divisions = end?.ReducedSection is null ? 1 : 2 },
        ],
        Gravity = false,
        ShearDeformation = false,
    };

    /// <summary>A level beam of 6 m along X, clamped at both ends, under a force of 20 kN/m downward.</summary>
    public static Frame ClampedBeam(Material material, MemberEnd? start, MemberEnd? end, int divisions = 1) => new()
    {
        Nodes = [Support(1, 0, 0, 0), Support(2, 6, 0, 0)],
        Members = [new(1, 1, 2, new("beam", Beam, material)) { AtStart = start, AtEnd = end, Divisions = divisions }],
        LineLoads = [new(1) { Force = new(0, 0, -20e3) }],
        Gravity = false,
        ShearDeformation = false,
    };

    /// <summary>Two storeys of two bays by one, or one storey of one bay each way, with every kind of joint.</summary>
    public static Frame Building(Material steel, Shape? columns = null, bool rigidFloors = false, FloorSpan? span = null, double? breaks = 0.02, bool isSmall = false)
    {
        Section column = new("column", columns ?? Post, steel with { Density = 7850 }), beam = new("beam", Beam, column.Material);
        Storey Storey(double height, double doubler) => new(height, column, beam, beam, 700)
        {
            BeamEndsX = new() { ReducedSection = new(), Connection = breaks is null ? null : new() { BreakRotation = breaks } },
            BeamEndsY = new() { Connection = new() { Stiffness = 4e7, YieldMoment = 1.2e5, Hardening = 0.03, BreakRotation = breaks, Residual = 0 } },
            PanelZones = new() { Doubler = doubler },
        };
        var building = new RegularBuilding(isSmall ? [5] : [5, 6.5], [5.5], isSmall ? [Storey(4, 0)] : [Storey(4, 0.006), Storey(3.3, 0)])
        {
            RigidOffsets = true,
            RigidFloors = rigidFloors,
            FloorSpan = span,
            BeamDivisions = span is null ? 1 : 4,
        };
        return building.ToFrame() with { Damping = Damping.Mass(0.03) };
    }

    public static Frame WithMember(this Frame frame, int id, Func<Member, Member> change) => frame with { Members = [.. frame.Members.Select(member => member.Id == id ? change(member) : member)] };

    public static Frame Pushed(this Frame frame, int node, Vector3D force) => frame with { Loads = [new(node, force)] };

    /// <summary>The forces of a jack at the points of a path, by the explicit kernel.</summary>
    public static double[] Jacked(this Frame frame, int node, Freedoms direction, params double[] path) =>
        [.. new CyclicLoading(node, direction, path).Run(frame).Curve.Select(point => point.Force)];

    /// <summary>The frame turned about Z, with its members' webs.</summary>
    public static Frame Turned(this Frame frame, double angle)
    {
        var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        Vector3D Turn(Vector3D v) => new(v.X * Math.Cos(angle) - v.Y * Math.Sin(angle), v.X * Math.Sin(angle) + v.Y * Math.Cos(angle), v.Z);
        return frame with
        {
            Nodes = [.. frame.Nodes.Select(node => node with { Position = Turn(node.Position) })],
            Members = [.. frame.Members.Select(member => member with { Web = Turn(member.WebAcross((at[member.End] - at[member.Start]).Unit)) })],
        };
    }

    public static double Period(this Frame frame) => ModalAnalysis.Run(frame, 1).Modes[0].Period;

    /// <summary>By bisection, of a function that rises through zero.</summary>
    public static double Root(Func<double, double> function, double low, double high) =>
        high - low < 1e-12 ? low : function((low + high) / 2) < 0 ? Root(function, (low + high) / 2, high) : Root(function, low, (low + high) / 2);
}
