using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests;

internal static class RandomFrames
{
    /// <summary>Two storeys of one bay each way, with a bit of everything. Nodes 1 to 4 are on the ground, and members 1 to 4 are columns.</summary>
    public static Frame Draw(int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        Vector3D Any(double size) => new(Between(-size, size), Between(-size, size), Between(-size, 0));
        var steel = Plastic with { Density = 7850, Hardening = (seed % 3) switch { 0 => null, 1 => new KinematicHardening(0.01), _ => new Sp16Diagram() } };
        Section Draw() => new("drawn", random.Next(3) switch
        {
            0 => new WideFlange(Between(0.25, 0.35), 0.25, 0.008, 0.014, 0.01),
            1 => new Box(Between(0.2, 0.3), 0.2, 0.008),
            _ => new Pipe(Between(0.22, 0.3), 0.008),
        }, steel);

        var frame = new RegularBuilding([Between(4, 7)], [Between(4, 7)], [.. Enumerable.Range(0, 2).Select(_ => new Storey(Between(3, 4), Draw(), Draw(), Draw(), Between(500, 900)))]).ToFrame();
        var brace = new Member(17, 1, 6, new("brace", new Pipe(0.06, 0.003), steel)) { Kind = MemberKind.Truss };
        return frame.WithNode(2, foot => foot with { Fixed = Freedoms.X | Freedoms.Y | Freedoms.RZ, Spring = new(0, 0, 3e8), RotationalSpring = new(2e7, 2e7, 0) }) with
        {
            Members = [.. frame.Members.Select(member => member.Id switch
            {
                5 => member with { EndRelease = Release.Both },
                13 => member with { Divisions = 2, Bow = (0.002, 0.001) },
                _ => member,
            }), brace],
            Loads = [new(9, Any(3e4), Any(1e4)), new(12, Any(3e4) - new Vector3D(0, 0, 1e5))],
            LineLoads = [new(13) { Mass = 800, Force = Any(2e3), From = (0.2, 1), To = (0.9, 0.3) }],
            RigidFloors = seed % 2 == 0 ? [new([5, 6, 7, 8])] : [],
            Damping = Damping.Mass(0.03),
        };
    }
}
