using System.Runtime.CompilerServices;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Finds the axial load and the shear span of each concrete member, on which its stiffness and its laws depend.</summary>
internal static class ConcreteMembers
{
    /// <summary>The resultant of the sway forces on a tall wall acts at about this share of its height.</summary>
    private const double Resultant = 0.7;

    private static readonly ConditionalWeakTable<Frame, Dictionary<int, ConcreteMember>> Known = [];

    /// <summary>By id. It takes a linear analysis, which is done once for a frame.</summary>
    /// <param name="frame">A valid one.</param>
    public static IReadOnlyDictionary<int, ConcreteMember> Of(Frame frame) => frame.Members.Any(member => member.Section.Material.IsConcrete) ? Known.GetValue(frame, Find) : [];

    private static Dictionary<int, ConcreteMember> Find(Frame frame)
    {
        var mesh = Mesh.Uncracked(frame);
        var loads = Compressions(mesh);
        var walls = frame.Members.Where(member => ConcreteMember.IsWall(member.Section, At(member.End) - At(member.Start))).ToHashSet();
        var wallOn = walls.ToLookup(Foot);
        var heads = walls.Select(wall => wall.Start + wall.End - Foot(wall)).ToHashSet();
        Numerics.Vector3D At(int node) => frame.Nodes[mesh.JointOf(node)].Position;
        int Foot(Member member) => At(member.Start).Z < At(member.End).Z ? member.Start : member.End;
        double Top(Member wall) => (wall.Start + wall.End - Foot(wall)) is var head && wallOn[head].FirstOrDefault() is { } next ? Top(next) : At(wall.Start + wall.End - Foot(wall)).Z;
        return frame.Members.Where(member => member.Section.Material.IsConcrete).ToDictionary(member => member.Id, member =>
        {
            // Members that are typed in pieces share the load and the span of the whole.
            var (line, span) = (mesh.Spans.LineOf(member), mesh.Spans.Of(member));
            double above = walls.Contains(member) ? Top(member) - Math.Min(At(line[0].From).Z, At(line[^1].To).Z) : 0;
            int?[] floors = [mesh.Joints[mesh.JointOf(line[0].From)].Floor, mesh.Joints[mesh.JointOf(line[^1].To)].Floor];
            return new ConcreteMember(member.Section, span with { Shear = Math.Max(span.Shear, Resultant * above) }, Math.Max(0, line.Max(part => loads[part.Member.Id].DefaultIfEmpty().Average())))
            {
                StandsOnWall = walls.Contains(member) && heads.Contains(Foot(member)),
                IsInFloor = floors[0] is not null && floors[0] == floors[1],
            };
        });
    }

    /// <summary>Those of each member's bars. A mechanism has none: the analysis that follows will refuse it, or hold it with a jack.</summary>
    private static ILookup<int, double> Compressions(Mesh mesh)
    {
        try
        {
            var system = new LinearSystem(mesh);
            double[] field = system.Displacements(mesh.SustainedLoads());
            return system.Bars.ToLookup(bar => bar.Bar.Member.Id, bar => -bar.Stiffness.Axial * bar.Deformation(field)[0]);
        }
        catch (FrameException)
        {
            return mesh.Bars.ToLookup(bar => bar.Member.Id, _ => 0.0);
        }
    }
}
