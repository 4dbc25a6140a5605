namespace StochasticSeismic.Structures;

/// <summary>The nodes at which one level's mass comes onto the columns.</summary>
/// <param name="Elevation">That of the lowest, in m.</param>
/// <param name="Heads">The nodes.</param>
/// <param name="Mass">What they take, in kg.</param>
internal sealed record Floor(double Elevation, IReadOnlyList<int> Heads, double Mass);

/// <summary>Finds the levels that carry a frame's mass.</summary>
internal sealed class Floors
{
    /// <summary>A level carries at least the first share of the whole mass, or in a tall building the second share of the heaviest level's.</summary>
    private const double ShareOfWhole = 0.02, ShareOfHeaviest = 0.25;

    /// <summary>Levels are one, as the eaves and the gable of a roof are, if they differ by less than this share of the columns under them.</summary>
    private const double StepShare = 0.35;

    private readonly Skeleton skeleton;
    private readonly LoadPaths paths;

    /// <summary>By the head of a column, the mass that comes onto it.</summary>
    private readonly Dictionary<int, double> taken;

    public Floors(Skeleton skeleton, LoadPaths paths)
    {
        (this.skeleton, this.paths) = (skeleton, paths);
        taken = MassOnHeads();
        List<Floor> level = [.. LevelGroups().Where(IsTiedLikeTheFloorsAbove)];
        double least = Math.Min(ShareOfWhole * Counted(skeleton.Whole), ShareOfHeaviest * level.Select(floor => floor.Mass).DefaultIfEmpty().Max());
        All = Merged(level.FindAll(floor => floor.Mass >= least));
    }

    /// <summary>From the lowest.</summary>
    public IReadOnlyList<Floor> All { get; }

    /// <summary>Where a frame carries more than it weighs, its own steel makes no level.</summary>
    private double Counted(Masses mass) => skeleton.Whole.Carried >= skeleton.Whole.Own ? mass.Carried : mass.Total;

    /// <summary>Each mass goes along beams, rafters and trusses to the nearest head of a column, or to the ground.</summary>
    private Dictionary<int, double> MassOnHeads()
    {
        var heads = skeleton.Nodes.Where(node => paths.ColumnsUnder(node).Any()).ToDictionary(node => node, _ => 0.0);
        var frontier = new PriorityQueue<(int Node, int Owner), double>(heads.Keys.Concat(skeleton.Nodes.Where(node => skeleton.IsBase(node) && skeleton.LinesAt(node).Count > 0)).Select(node => ((node, node), 0.0)));
        HashSet<int> reached = [];
        while (frontier.TryDequeue(out var next, out double distance))
        {
            if (reached.Add(next.Node))
            {
                if (heads.ContainsKey(next.Owner))
                {
                    heads[next.Owner] += Counted(skeleton.MassAt(next.Node));
                }

                frontier.EnqueueRange(Ties(next.Node).Select(line => ((line.Other(next.Node), next.Owner), distance + line.Span.Length)));
            }
        }

        // A node that only a rigid floor holds may carry all that floor's mass.
        foreach (int[] floor in skeleton.RigidFloors.Where(floor => floor.Any(heads.ContainsKey)))
        {
            heads[floor.First(heads.ContainsKey)] += floor.Where(node => !reached.Contains(node)).Sum(node => Counted(skeleton.MassAt(node)));
        }

        return heads;
    }

    private IEnumerable<Line> Ties(int node) => skeleton.LinesAt(node).Where(line => !paths.IsColumn(line));

    private IEnumerable<Floor> LevelGroups()
    {
        List<int> group = [];
        foreach (int head in taken.Keys.OrderBy(skeleton.Z))
        {
            if (group.Count > 0 && skeleton.Z(head) > skeleton.Z(group[0]) + Skeleton.SameHeight)
            {
                yield return new(skeleton.Z(group[0]), group, group.Sum(node => taken[node]));
                group = [];
            }

            group.Add(head);
        }

        if (group.Count > 0)
        {
            yield return new(skeleton.Z(group[0]), group, group.Sum(node => taken[node]));
        }
    }

    /// <summary>A crane on the columns of a shed is no floor, since the roof ties them in more directions. The masses of a bare stick are.</summary>
    private bool IsTiedLikeTheFloorsAbove(Floor floor) => floor.Heads.Any(head => Above(head).All(node => TiedDirections(node) <= TiedDirections(head)));

    private IEnumerable<int> Above(int head)
    {
        while (paths.ColumnsOn(head).MaxBy(column => column.Slope) is { } column)
        {
            yield return head = column.Top;
        }
    }

    /// <summary>In how many directions of the plan a node is tied to others: 0, 1 or 2.</summary>
    private int TiedDirections(int node)
    {
        if (skeleton.IsOnRigidFloor(node))
        {
            return 2;
        }

        (double X, double Y)[] ways = [.. Ties(node).Where(line => !line.IsSteep).Select(line => (line.Span.X / line.Span.Length, line.Span.Y / line.Span.Length))];
        bool spreads = skeleton.Frame.Plane != FramePlane.None || ways.Any(way => Math.Abs(way.X * ways[0].Y - way.Y * ways[0].X) > 0.1);
        return ways.Length == 0 ? 0 : spreads ? 2 : 1;
    }

    /// <summary>Joins each level to the one below where it is only a step above it. One that is only a step above the ground is left out.</summary>
    private List<Floor> Merged(List<Floor> floors)
    {
        List<Floor> merged = [];
        foreach (var (index, floor) in floors.Index())
        {
            var stops = merged.SelectMany(below => below.Heads).ToHashSet();
            int[] feet = [.. floor.Heads.Select(head => Foot(head, stops))];
            double height = floor.Heads.Zip(feet, (head, foot) => skeleton.Z(head) - skeleton.Z(foot)).Max();
            if (merged is not [.., var last])
            {
                bool isPlinth = index + 1 < floors.Count && IsStep(height, floors[index + 1].Elevation - floor.Elevation);
                merged.AddRange(isPlinth ? [] : [floor]);
                continue;
            }

            double step = floor.Elevation - last.Elevation;
            bool standsOnLast = feet.Intersect(last.Heads).Any();
            double below = last.Elevation - (merged is [.., var second, _] ? second.Elevation : skeleton.Z(Foot(last.Heads[0], [])));
            if (standsOnLast ? IsStep(step, below) : step < StepShare * height)
            {
                // Of two on the same columns the heavier is the floor, and the other a parapet above it or a knee below it.
                merged[^1] = standsOnLast && floor.Mass > last.Mass
                    ? new(floor.Elevation, [.. last.Heads.Except(feet), .. floor.Heads], last.Mass + floor.Mass)
                    : new(last.Elevation, [.. last.Heads, .. floor.Heads], last.Mass + floor.Mass);
            }
            else
            {
                merged.Add(floor);
            }
        }

        return merged;
    }

    private static bool IsStep(double height, double neighbour) => height < Math.Min(LoadPaths.LeastStorey, StepShare * neighbour);

    /// <summary>Where the columns under a head end, or first come to one of some nodes.</summary>
    private int Foot(int head, HashSet<int> stops)
    {
        int node = head;
        while (!stops.Contains(node) && paths.ColumnsUnder(node).MaxBy(column => column.Slope) is { } column)
        {
            node = column.Foot;
        }

        return node;
    }
}
