using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Makes the elements of a frame's shells and solids. Those that are shifted copies of each other share one form, so a regular mesh needs few.</summary>
/// <param name="frame">A valid frame.</param>
/// <param name="jointOf">The joint of a node, by its id.</param>
/// <param name="positionOf">Where a joint lies.</param>
internal sealed class ElementMaker(Frame frame, Func<int, int> jointOf, Func<int, Vector3D> positionOf)
{
    /// <summary>Corners are alike if they round to the same multiple of one over this, in m: about a tenth of a nanometre.</summary>
    private const double Grain = 1L << 33;

    private readonly Dictionary<Likeness, ElementForm> forms = [];
    private readonly Dictionary<(ShellForm, double, double), BedForm> beds = [];
    private readonly HashSet<int> memberEnds = [.. frame.Members.Where(member => frame.Shells.Count > 0 && !member.IsPinEnded).SelectMany<Member, int>(member => [member.Start, member.End])];

    /// <summary>The edges of quadrilaterals, solids and members.</summary>
    private HashSet<(int, int)> StraightEdges => field ??=
    [
        .. frame.Shells.Where(shell => shell.Nodes.Count == 4).SelectMany(shell => shell.Edges).Select(edge => Sorted(edge.From, edge.To)),
        .. frame.Solids.SelectMany(solid => SolidElement.Faces.SelectMany(face => face.Select((corner, i) => Sorted(solid.Nodes[corner], solid.Nodes[face[(i + 1) % 4]])))),
        .. frame.Members.Select(member => Sorted(member.Start, member.End)),
    ];

    private Dictionary<(int, int), int> TrianglesAtEdge => field ??=
        frame.Shells.Where(shell => shell.Nodes.Count == 3).SelectMany(shell => shell.Edges).CountBy(edge => Sorted(edge.From, edge.To)).ToDictionary();

    /// <summary>By node, the directions in which loads, supports or other things push on it.</summary>
    private ILookup<int, Vector3D> Pushes => field ??= frame.Loads.Select(load => (load.Node, Way: load.Force)).Concat(
        from node in frame.Nodes
        from axis in Enumerable.Range(0, 3)
        where node.Supported.Has(axis) || Linked.Contains(node.Id)
        select (Node: node.Id, Way: Vector3D.Of(i => i == axis ? 1 : 0))).ToLookup(push => push.Node, push => push.Way);

    private HashSet<int> Linked => field ??= [.. frame.Ribs.SelectMany(rib => rib.Nodes), .. frame.RigidLinks.SelectMany(link => link.Followers), .. frame.Members.SelectMany<Member, int>(member => [member.Start, member.End])];

    /// <summary>The shells, each followed by its bed if it has one, and then the solids.</summary>
    public IEnumerable<FiniteElement> All()
    {
        foreach (var shell in frame.Shells)
        {
            var (joints, corners) = Place(shell);
            int straight = joints.Length == 3 ? StraightEdgesOf(shell, ShellElement.AreaOf(corners).Unit) : 0;
            bool holdsMember = joints.Length == 4 && shell.Nodes.Any(memberEnds.Contains);
            var likeness = new Likeness(corners, shell.Material, (shell.Thickness, shell.Offset, shell.Axis, shell.MembraneFactor, shell.BendingFactor, straight, holdsMember));
            var form = (ShellForm)(forms.GetValueOrDefault(likeness) ?? (forms[likeness] = new ShellForm(shell, corners, frame.ShearDeformation, straight, holdsMember)));
            yield return new(shell, joints, form);
            if (shell.HasBed)
            {
                var bed = (form, shell.Bed, shell.BedShear);
                yield return new(shell, joints, beds.GetValueOrDefault(bed) ?? (beds[bed] = new(form, shell.Bed, shell.BedShear)));
            }
        }

        foreach (var solid in frame.Solids)
        {
            var (joints, corners) = Place(solid);
            var likeness = new Likeness(corners, solid.Material, default);
            yield return new(solid, joints, forms.GetValueOrDefault(likeness) ?? (forms[likeness] = new SolidForm(solid.Material, corners)));
        }
    }

    private static (int, int) Sorted(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    private (int[] Joints, Vector3D[] Corners) Place(ContinuumElement element)
    {
        int[] joints = [.. element.Nodes.Select(jointOf)];
        return (joints, Array.ConvertAll(joints, joint => positionOf(joint) - positionOf(joints[0])));
    }

    /// <summary>
    /// A bulging edge needs drilling moments at its ends to carry an even stress. Another triangle gives those, and a free edge needs none.
    /// But other elements give none, nor do forces and supports at both ends of an outer edge. So those edges stay straight, and the patch test holds there too.
    /// </summary>
    private int StraightEdgesOf(ShellElement triangle, Vector3D normal)
    {
        bool IsPushed(int node) => Pushes[node].Any(way => way.Cross(normal).Length > 1e-6 * way.Length);
        bool IsStraight(int from, int to) => StraightEdges.Contains(Sorted(from, to)) || (TrianglesAtEdge[Sorted(from, to)] == 1 && IsPushed(from) && IsPushed(to));
        return triangle.Edges.Select((edge, k) => IsStraight(edge.From, edge.To) ? 1 << k : 0).Sum();
    }

    private readonly record struct Likeness(Vector3D[] Corners, Material Material, (double, double, Vector3D?, double, double, int, bool) Shell)
    {
        public bool Equals(Likeness other)
        {
            bool isAlike = Corners.Length == other.Corners.Length && Shell == other.Shell && Material == other.Material;
            for (int i = 1; isAlike && i < Corners.Length; i++)
            {
                isAlike = Rounded(Corners[i]) == Rounded(other.Corners[i]);
            }

            return isAlike;
        }

        public override int GetHashCode() => HashCode.Combine(Rounded(Corners[1]), Rounded(Corners[2]), Rounded(Corners[^1]), Shell.Item1, Material.ElasticModulus);

        private static (long, long, long) Rounded(Vector3D v) => ((long)Math.Round(Grain * v.X), (long)Math.Round(Grain * v.Y), (long)Math.Round(Grain * v.Z));
    }
}
