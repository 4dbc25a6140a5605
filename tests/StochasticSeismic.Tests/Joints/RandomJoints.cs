namespace StochasticSeismic.Tests.Joints;

/// <summary>The seeded random frames, pulled out of square, and with joints drawn for each end and node.</summary>
internal static class RandomJoints
{
    /// <summary>Columns lean, beams slope unless a rigid floor holds them, and no two meet at a right angle.</summary>
    /// <param name="seed">Picks the frame.</param>
    /// <param name="hasCutsAndPanels">Without them there are only offsets and connections.</param>
    /// <param name="breaks">The rotation at which the beams' connections break, if they do.</param>
    public static Frame Draw(int seed, bool hasCutsAndPanels = true, double? breaks = null)
    {
        var random = new Random(seed);
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        bool Chance(double share) => random.NextDouble() < share;
        var frame = RandomFrames.Draw(seed);
        double rise = frame.RigidFloors.Count == 0 ? 0.3 : 0;
        frame = frame with { Nodes = [.. frame.Nodes.Select(node => node.Id <= 4 ? node : node with { Position = node.Position + new Vector3D(Between(-0.2, 0.2), Between(-0.2, 0.2), Between(-rise, rise)) })] };
        MemberEnd End(Member member, int node)
        {
            var end = random.Next(3) switch { 0 => new MemberEnd(), 1 => new() { IsRigidToFace = true }, _ => new() { Offset = Between(0.1, 0.4) } };
            var (_, shape, steel) = member.Section;
            bool isBeam = member.Web == Vector3D.UnitZ;
            var connection = new Connection { BreakRotation = isBeam ? breaks : null };
            return member.ReleaseAt(node) != Release.None ? end : end with
            {
                ReducedSection = hasCutsAndPanels && isBeam && shape is WideFlange && Chance(0.7) ? new() { DepthShare = Between(0.1, 0.25) } : null,
                Connection = Chance(0.5) ? connection : connection with
                {
                    Stiffness = Between(2, 10) * steel.ElasticModulus * shape.StrongInertia,
                    YieldMoment = Between(0.5, 1.1) * steel.YieldStress * shape.StrongPlasticModulus,
                    Hardening = Chance(0.5) ? 0 : 0.02,
                },
            };
        }

        frame = frame with
        {
            Members = [.. frame.Members.Select(member => member with { AtStart = End(member, member.Start), AtEnd = End(member, member.End) })
                .Select(member => member with { Divisions = Math.Max(member.Divisions, JointRules.NeedsTwoBars(member) ? 2 : 1) })],
        };
        var layout = JointLayout.Of(frame)!;
        Node WithPanel(Node node) => node with { PanelZone = new() { Doubler = Between(0, 0.004) } } is var zoned && layout.PanelAt(zoned) is not null && Chance(0.8) ? zoned : node;
        return hasCutsAndPanels ? frame with { Nodes = [.. frame.Nodes.Select(WithPanel)] } : frame;
    }

    /// <summary>The same frame of tested steel.</summary>
    public static Frame Tested(this Frame frame) =>
        frame.WithMaterials(steel => steel with { Hardening = null, Behaviour = SteelBehaviour.Tested, UltimateStress = 1.4 * steel.YieldStress });
}
