namespace StochasticSeismic.Tests;

/// <summary>Changes to a frame that should not change its answer.</summary>
internal static class Alterations
{
    /// <summary>Types some members, drawn at random, as two or three. Members with loads, pins or divisions are left alone.</summary>
    public static Frame Cut(this Frame frame, Random random)
    {
        var (nodes, members) = (frame.Nodes.ToList(), new List<Member>());
        int nextNode = nodes.Max(node => node.Id), nextMember = frame.Members.Max(member => member.Id);
        foreach (var member in frame.Members)
        {
            bool isPlain = member is { Kind: MemberKind.Frame, Divisions: 1, StartRelease: Release.None, EndRelease: Release.None } && frame.LineLoads.All(load => load.Member != member.Id);
            int pieces = isPlain ? random.Next(1, 4) : 1, from = member.Start;
            Vector3D start = frame.At(member.Start), span = frame.At(member.End) - start;
            for (int cut = 1; cut < pieces; cut++)
            {
                nodes.Add(new(++nextNode, start + (cut + 0.4 * (random.NextDouble() - 0.5)) / pieces * span));
                members.Add(member with { Id = ++nextMember, Start = from, End = from = nextNode });
            }

            members.Add(member with { Start = from });
        }

        return frame with { Nodes = nodes, Members = members };
    }

    /// <summary>Adds a hanger, an aerial or an outrigger at a node drawn at random, with under 0.5 % of the mass.</summary>
    public static Frame WithAppendage(this Frame frame, Random random, double mostMass = double.PositiveInfinity)
    {
        Node[] free = [.. frame.Nodes.Where(node => node.Position.Z > 2)];
        var root = free[random.Next(free.Length)];
        double whole = new StochasticSeismic.Mechanics.Mesh(frame).Joints.Where(joint => joint.Held != Freedoms.All).Sum(joint => joint.Mass);
        Vector3D[] reaches = [new(0.05, 0, -1.1), new(0, 0, 1.3), new(-0.9, 0, 0.1)];
        var tip = new Node(frame.Nodes.Max(node => node.Id) + 1, root.Position + (0.6 + random.NextDouble()) * reaches[random.Next(3)]) { Mass = Math.Min(mostMass, 0.003 * whole) };
        return frame with { Nodes = [.. frame.Nodes, tip], Members = [.. frame.Members, new(frame.Members.Max(member => member.Id) + 1, root.Id, tip.Id, Sketch.Thin)] };
    }

    private static Vector3D At(this Frame frame, int node) => frame.Nodes.Single(one => one.Id == node).Position;
}
