using StochasticSeismic.Files;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests;

/// <summary>Frames that stand by their braces.</summary>
internal static class BracedFrames
{
    /// <summary>Of a diagonal of <see cref="Bay"/>: its length, and the cosine and sine of its slope.</summary>
    public const double Diagonal = 5, Cos = 0.8, Sin = 0.6;

    /// <summary>Of 4 cm2.</summary>
    public static Section Rod { get; } = new("rod", new SolidRectangle(0.02, 0.02), Plastic);

    public static Frame Case(string name) => ModelFile.Read(Repository.Case($"faults/{name}.toml")).Frame;

    /// <summary>
    /// A pin-jointed bay 4 m wide and 3 m high in the plane XZ, without gravity. Its posts 1 and 2 and its strut 3 are all but rigid.
    /// Nodes 3 and 4 at its top share the mass. A sway along +X stretches rod 4, and shortens rod 5.
    /// </summary>
    public static Frame Bay(double mass = 20_000, Section? rod = null)
    {
        var stiff = new Section("stiff", new SolidRectangle(0.6, 0.6), Elastic);
        Member Bar(int id, int start, int end) => new(id, start, end, id < 4 ? stiff : rod ?? Rod) { Kind = id < 4 ? MemberKind.Truss : MemberKind.TensionOnly };
        return new()
        {
            Nodes = [Support(1, 0, 0, 0), Support(2, 4, 0, 0), new(3, new(0, 0, 3)) { Mass = mass / 2 }, new(4, new(4, 0, 3)) { Mass = mass / 2 }],
            Members = [Bar(1, 1, 3), Bar(2, 2, 4), Bar(3, 3, 4), Bar(4, 1, 4), Bar(5, 2, 3)],
            Plane = FramePlane.XZ,
            Gravity = false,
        };
    }

    public static Frame Without(this Frame frame, int member) => frame with { Members = [.. frame.Members.Where(other => other.Id != member)] };

    /// <summary>A square tower with 60 t on top. Its legs rake, stand on ball joints, and are kinked by coordinates that are rounded to a centimetre.</summary>
    public static Frame Tower(int panels, Func<Member, Member> diagonal)
    {
        var steel = Plastic with { Density = 7850 };
        Section leg = new("leg", new Box(0.18, 0.18, 0.008), steel), brace = new("brace", new Box(0.1, 0.1, 0.005), steel);
        int Id(int level, int corner) => 10 * level + corner % 4 + 1;
        Node At(int level, int corner)
        {
            double half = Math.Round(2.5 - (double)level / panels, 2);
            return new(Id(level, corner), new(corner is 1 or 2 ? half : -half, corner > 1 ? half : -half, 4 * level))
            {
                Fixed = level == 0 ? Freedoms.Translations : Freedoms.None,
                Mass = level == panels ? 15_000 : 0,
            };
        }

        Member Truss(int start, int end) => new(0, start, end, brace) { Kind = MemberKind.Truss };
        IEnumerable<Member> Face(int level, int corner) =>
            [new(0, Id(level - 1, corner), Id(level, corner), leg), Truss(Id(level, corner), Id(level, corner + 1)), diagonal(Truss(Id(level - 1, corner), Id(level, corner + 1)))];
        var members = Enumerable.Range(1, panels).SelectMany(level => Enumerable.Range(0, 4).SelectMany(corner => Face(level, corner)).Append(Truss(Id(level, 0), Id(level, 2))));
        return new()
        {
            Nodes = [.. Enumerable.Range(0, 4 * panels + 4).Select(i => At(i / 4, i % 4))],
            Members = [.. members.Select((member, i) => member with { Id = i + 1 })],
            Damping = Damping.Mass(0.03),
        };
    }

    /// <summary>Two storeys of one bay each way, with ball-jointed feet, pinned beams, uneven masses, and crossed rods in every wall.</summary>
    public static Frame RodBuilding(Func<int, Material> rodSteel)
    {
        var section = new Section("frame", H200, Plastic);
        var frame = new RegularBuilding([6], [5], [new(3.5, section, section, section, 700), new(3.5, section, section, section, 700)]) { RigidFloors = true }.ToFrame();
        int[] around = [1, 2, 4, 3, 1];
        var rods = Enumerable.Range(0, 16).Select(i => new Member(100 + i, 4 * (i / 8) + around[i / 2 % 4 + i % 2], 4 * (i / 8 + 1) + around[i / 2 % 4 + 1 - i % 2], Rod with { Material = rodSteel(i) })
        {
            Kind = MemberKind.TensionOnly,
        });
        bool IsBeam(Member member) => member.End - member.Start < 4;
        return frame with
        {
            Nodes = [.. frame.Nodes.Select(node => node.Id <= 4 ? node with { Fixed = Freedoms.Translations } : node with { Mass = node.Mass * (1 + 0.2 * (node.Id % 4)) })],
            Members = [.. frame.Members.Select(member => IsBeam(member) ? member with { StartRelease = Release.Both, EndRelease = Release.Both } : member), .. rods],
            Damping = Damping.Mass(0.03),
        };
    }
}
