using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>One storey of a <see cref="RegularBuilding"/>, with the floor above it.</summary>
/// <param name="Height">In m.</param>
/// <param name="Columns">The section of its columns.</param>
/// <param name="BeamsX">The section of the beams that run along X.</param>
/// <param name="BeamsY">The section of the beams that run along Y.</param>
/// <param name="FloorMass">In kg/m2, without the steel frame's own.</param>
public sealed record Storey(double Height, Section Columns, Section BeamsX, Section BeamsY, double FloorMass)
{
    /// <summary>Of both ends of every beam along X. Plain unless set.</summary>
    public MemberEnd? BeamEndsX { get; init; }

    /// <summary>Likewise along Y.</summary>
    public MemberEnd? BeamEndsY { get; init; }

    /// <summary>At the head of every column. None unless set.</summary>
    public PanelZone? PanelZones { get; init; }
}

/// <summary>A moment frame on a rectangular grid, with a column at every crossing.</summary>
/// <param name="BaysX">The spans along X, in m.</param>
/// <param name="BaysY">The spans along Y, in m. With none it is a plane frame in XZ, which carries a strip of floor <see cref="Width"/> wide.</param>
/// <param name="Storeys">From the ground up.</param>
public sealed record RegularBuilding(IReadOnlyList<double> BaysX, IReadOnlyList<double> BaysY, IReadOnlyList<Storey> Storeys)
{
    /// <summary>The direction of the columns' depth, in which the frame is the stiffer. By default X.</summary>
    public Vector3D ColumnWeb { get; init; } = Vector3D.UnitX;

    /// <summary>What the supports hold. By default everything.</summary>
    public Freedoms Base { get; init; } = Freedoms.All;

    /// <summary>For a plane frame: the width of the floor that it carries, in m.</summary>
    public double Width { get; init => field = Guard.NotNegative(value, nameof(Width)); }

    /// <summary>Whether each floor is rigid in its plane.</summary>
    public bool RigidFloors { get; init; }

    /// <summary>How the floors rest on the beams. By default they do not: each node takes the mass of the area nearest to it.</summary>
    public FloorSpan? FloorSpan { get; init; }

    /// <summary>Of every column. By default 1.</summary>
    public int ColumnDivisions { get; init; } = 1;

    /// <summary>Of every beam. By default 1, so raise it if the floors rest on the beams.</summary>
    public int BeamDivisions { get; init; } = 1;

    /// <summary>Whether columns and beams are rigid from their nodes to each other's faces. By default they run on centre lines.</summary>
    public bool RigidOffsets { get; init; }

    /// <summary>The id of the node on grid lines i and j at a level, all counted from 0. Ids run from 1 along X, then Y, then up.</summary>
    public int NodeAt(int i, int j, int level) => 1 + i + (BaysX.Count + 1) * (j + (BaysY.Count + 1) * level);

    /// <summary>Members are numbered by storey: columns, beams along X, beams along Y.</summary>
    public Frame ToFrame()
    {
        (int I, int J)[] grid = [.. from j in Enumerable.Range(0, BaysY.Count + 1) from i in Enumerable.Range(0, BaysX.Count + 1) select (i, j)];
        var nodes = new List<Node>();
        var members = new List<Member>();
        void Join(int start, int end, Section section, Vector3D web, MemberEnd? ends = null)
        {
            ends = RigidOffsets ? (ends ?? new()) with { IsRigidToFace = true } : ends;
            members.Add(new(members.Count + 1, start, end, section) { Web = web, Divisions = web == Vector3D.UnitZ ? BeamDivisions : ColumnDivisions, AtStart = ends, AtEnd = ends });
        }

        for (int level = 0; level <= Storeys.Count; level++)
        {
            double z = Storeys.Take(level).Sum(storey => storey.Height), mass = level == 0 || FloorSpan is not null ? 0 : Storeys[level - 1].FloorMass;
            nodes.AddRange(grid.Select(at => new Node(NodeAt(at.I, at.J, level), new(BaysX.Take(at.I).Sum(), BaysY.Take(at.J).Sum(), z))
            {
                Fixed = level == 0 ? Base : Freedoms.None,
                Mass = mass * Tributary(BaysX, at.I) * (BaysY.Count == 0 ? Width : Tributary(BaysY, at.J)),
                PanelZone = level == 0 ? null : Storeys[level - 1].PanelZones,
            }));
        }

        foreach (var (below, storey) in Storeys.Index())
        {
            int level = below + 1;
            foreach (var (i, j) in grid)
            {
                Join(NodeAt(i, j, below), NodeAt(i, j, level), storey.Columns, ColumnWeb);
            }

            foreach (var (i, j) in grid.Where(at => at.I > 0))
            {
                Join(NodeAt(i - 1, j, level), NodeAt(i, j, level), storey.BeamsX, Vector3D.UnitZ, storey.BeamEndsX);
            }

            foreach (var (i, j) in grid.Where(at => at.J > 0))
            {
                Join(NodeAt(i, j - 1, level), NodeAt(i, j, level), storey.BeamsY, Vector3D.UnitZ, storey.BeamEndsY);
            }
        }

        var frame = new Frame
        {
            Nodes = nodes,
            Members = members,
            Plane = BaysY.Count == 0 ? FramePlane.XZ : FramePlane.None,
            RigidFloors = RigidFloors ? [.. Enumerable.Range(1, Storeys.Count).Select(level => new RigidFloor([.. grid.Select(at => NodeAt(at.I, at.J, level))]))] : [],
        };
        return FloorSpan is { } span ? frame with { LineLoads = BeamLoads(frame, span) } : frame;
    }

    private List<LineLoad> BeamLoads(Frame frame, FloorSpan span)
    {
        if (BaysY.Count == 0)
        {
            int Level(int node) => (node - 1) / (BaysX.Count + 1);
            return [.. frame.Members.Where(member => Level(member.Start) == Level(member.End))
                .Select(beam => new LineLoad(beam.Id) { Mass = Width * Storeys[Level(beam.Start) - 1].FloorMass })];
        }

        return FloorLoad.OnMembers(
            from level in Enumerable.Range(1, Storeys.Count)
            from j in Enumerable.Range(0, BaysY.Count)
            from i in Enumerable.Range(0, BaysX.Count)
            select new FloorLoad([NodeAt(i, j, level), NodeAt(i + 1, j, level), NodeAt(i + 1, j + 1, level), NodeAt(i, j + 1, level)], Storeys[level - 1].FloorMass, span),
            frame);
    }

    private static double Tributary(IReadOnlyList<double> bays, int line) => (bays.ElementAtOrDefault(line - 1) + bays.ElementAtOrDefault(line)) / 2;
}
