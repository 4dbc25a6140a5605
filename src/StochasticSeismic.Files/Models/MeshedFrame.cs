using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Adds the meshes of slabs and walls to a frame. New nodes and shells are numbered on from the frame's own, and remember the line that they came from.</summary>
/// <param name="frame">Its nodes are the first points.</param>
/// <param name="points">Of the meshes.</param>
/// <param name="origins">Of the file.</param>
internal sealed class MeshedFrame(Frame frame, PointSet points, Origins origins)
{
    private readonly OrderedDictionary<int, Node> nodes = new(frame.Nodes.Select((node, point) => KeyValuePair.Create(point, node)));
    private readonly List<ShellElement> shells = [.. frame.Shells];
    private readonly List<Rib> ribs = [.. frame.Ribs];
    private readonly List<NodalLoad> loads = [.. frame.Loads];

    /// <summary>The nodes that cannot be put on a rib: those of members, and those that follow something already.</summary>
    private readonly HashSet<int> taken =
        [.. frame.Members.SelectMany<Member, int>(member => [member.Start, member.End]), .. frame.Ribs.SelectMany(rib => rib.Nodes), .. frame.RigidLinks.SelectMany(link => link.Followers)];

    private long lastNode = frame.Nodes.Select(node => node.Id).DefaultIfEmpty().Max(), lastShell = frame.Shells.Select(shell => shell.Id).DefaultIfEmpty().Max();

    /// <summary>Gives the ids of the new shells.</summary>
    public int[] Add(PlateMesh mesh, ShellElement like, Place place)
    {
        int Next(ref long last) => ++last <= int.MaxValue ? (int)last : throw place.Refuse("the ids of the model's nodes or shells are too large to number a mesh on from them");
        int NodeAt(int point) => (nodes.GetValueOrDefault(point) ?? (nodes[point] = origins.Note(new Node(Next(ref lastNode), points[point]), place))).Id;
        ShellElement[] added = [.. mesh.Faces.Select(face => origins.Note(like with { Id = Next(ref lastShell), Nodes = Array.ConvertAll(face, NodeAt) }, place))];
        shells.AddRange(added);
        ribs.AddRange(mesh.OnMembers.Where(on => taken.Add(NodeAt(on.Point))).GroupBy(on => on.Member, (member, own) => origins.Note(new Rib(member, [.. own.Select(on => NodeAt(on.Point))]), place)));
        return Array.ConvertAll(added, shell => shell.Id);
    }

    /// <summary>Holds the nodes along an edge of a mesh, and gives each the force on its half of the gaps beside it. An opening may have taken away a part of the edge.</summary>
    public void AddToEdge(PlateMesh mesh, int edge, Freedoms held, Vector3D force, Place place)
    {
        var sides = mesh.Faces.SelectMany(face => face.Select((point, i) => (point, face[(i + 1) % face.Length]))).ToHashSet();
        foreach (var (from, to) in mesh.Edges[edge].Zip(mesh.Edges[edge].Skip(1)).Where(gap => sides.Contains(gap) || sides.Contains((gap.Second, gap.First))))
        {
            foreach (int point in (int[])[from, to])
            {
                nodes[point] = origins.Note(nodes[point] with { Fixed = nodes[point].Fixed | held }, origins.Of(nodes[point]));
                loads.AddRange(force == default ? [] : [origins.Note(new NodalLoad(nodes[point].Id, (points[to] - points[from]).Length / 2 * force), place)]);
            }
        }
    }

    public Frame ToFrame() => frame with { Nodes = nodes.Values, Shells = shells, Ribs = ribs, Loads = loads };
}
