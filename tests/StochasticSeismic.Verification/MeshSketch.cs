namespace StochasticSeismic.Verification;

/// <summary>Builds a mesh from mapped grids, node by node and element by element, as a user's script would. It has no weight.</summary>
internal sealed class MeshSketch
{
    private readonly Dictionary<(long, long, long), int> ids = [];
    private readonly List<Node> nodes = [];

    public List<ShellElement> Shells { get; } = [];

    public List<SolidElement> Solids { get; } = [];

    public List<Member> Members { get; } = [];

    public List<NodalLoad> Loads { get; } = [];

    /// <summary>Whether each cell of a sheet is cut into two triangles.</summary>
    public bool IsTriangles { get; init; }

    public IReadOnlyList<Node> Nodes => nodes;

    public Frame Frame => new() { Nodes = nodes, Members = Members, Shells = Shells, Solids = Solids, Loads = Loads, Gravity = false };

    public static Material Elastic(double modulus, double poisson, double density = 0) => new() { ElasticModulus = modulus, PoissonRatio = poisson, Density = density };

    public static bool Is(double value, double other) => Math.Abs(value - other) < 1e-7;

    /// <summary>The id of the node at a point, which is made if it is new.</summary>
    public int At(Vector3D point)
    {
        static long Rounded(double coordinate) => (long)Math.Floor(1e7 * coordinate + 0.37);
        var key = (Rounded(point.X), Rounded(point.Y), Rounded(point.Z));
        nodes.AddRange(ids.TryAdd(key, nodes.Count + 1) ? [new(nodes.Count + 1, point)] : []);
        return ids[key];
    }

    public int At(double x, double y, double z) => At(new(x, y, z));

    /// <summary>A grid of shells like a given one, over a map of the unit square.</summary>
    public MeshSketch Sheet(int along, int across, Func<double, double, Vector3D> map, ShellElement like)
    {
        for (int k = 0; k < along * across; k++)
        {
            int Corner(int i, int j) => At(map((k % along + i) / (double)along, (k / along + j) / (double)across));
            int[] cell = [Corner(0, 0), Corner(1, 0), Corner(1, 1), Corner(0, 1)];
            foreach (int[] face in IsTriangles ? [cell[..3], [cell[0], cell[2], cell[3]]] : (int[][])[cell])
            {
                Shells.Add(like with { Id = Shells.Count + 1, Nodes = face });
            }
        }

        return this;
    }

    public MeshSketch Sheet(int along, int across, Func<double, double, Vector3D> map, double thickness, Material material) => Sheet(along, across, map, new(0, [], thickness, material));

    /// <summary>A grid of solids, over a right-handed map of the numbers of its lines. Only the cells that pass a test, if one is given, are filled.</summary>
    public MeshSketch Block((int I, int J, int K) cells, Func<int, int, int, Vector3D> map, Material material, Func<int, int, int, bool>? isFilled = null)
    {
        foreach (var (i, j, k) in from k in Enumerable.Range(0, cells.K) from j in Enumerable.Range(0, cells.J) from i in Enumerable.Range(0, cells.I) where isFilled?.Invoke(i, j, k) != false select (i, j, k))
        {
            int[] Face(int level) => [At(map(i, j, level)), At(map(i + 1, j, level)), At(map(i + 1, j + 1, level)), At(map(i, j + 1, level))];
            Solids.Add(new(Solids.Count + 1, [.. Face(k), .. Face(k + 1)], material));
        }

        return this;
    }

    public MeshSketch Fix(Func<Vector3D, bool> where, Freedoms freedoms)
    {
        for (int i = 0; i < nodes.Count; i++)
        {
            nodes[i] = where(nodes[i].Position) ? nodes[i] with { Fixed = nodes[i].Fixed | freedoms } : nodes[i];
        }

        return this;
    }

    /// <summary>Spreads a force evenly along a line of so many edges, as forces on its nodes.</summary>
    public MeshSketch Spread(int edges, Func<double, Vector3D> line, Vector3D force)
    {
        Loads.AddRange(Enumerable.Range(0, edges + 1).Select(i => new NodalLoad(At(line((double)i / edges)), (i % edges == 0 ? 0.5 : 1) / edges * force)));
        return this;
    }

    public MeshSketch Load(Vector3D at, Vector3D force)
    {
        Loads.Add(new(At(at), force));
        return this;
    }

    /// <summary>The displacement of a point under the loads.</summary>
    public Vector3D Moved(Vector3D at) => StaticAnalysis.Linear(Frame).Nodes[At(at)].Displacement;
}
