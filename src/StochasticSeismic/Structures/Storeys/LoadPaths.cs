namespace StochasticSeismic.Structures;

/// <summary>Tells the lines of a skeleton that carry floors down to the ground from those of beams, braces, trusses and hangers.</summary>
internal sealed class LoadPaths
{
    /// <summary>In m. Nothing lower is a storey beside one of the usual height.</summary>
    public const double LeastStorey = 2;

    /// <summary>A leg rises at least this much for its run.</summary>
    private const double LegSlope = 0.5;

    /// <summary>A truss is shallower than this share of its span.</summary>
    private const double TrussDepth = 0.35;

    private readonly Skeleton skeleton;
    private readonly HashSet<Line> columns = [];

    /// <summary>The nodes within the spans of the bottom chords of roof trusses.</summary>
    private readonly HashSet<int> onChords = [];

    /// <summary>The heights that each roof truss lies between.</summary>
    private readonly HashSet<(double From, double To)> trusses = [];

    public LoadPaths(Skeleton skeleton)
    {
        this.skeleton = skeleton;
        var hangers = Hangers();
        Rising = [.. skeleton.Lines.Where(line => !line.IsFlat && !hangers.Contains(line) && !skeleton.IsBase(line.Top)).OrderBy(line => skeleton.Z(line.Foot)).ThenByDescending(line => line.Slope)];
        foreach (var line in Rising.Where(line => line.IsSteep))
        {
            if (IsCarried(line.Foot) ? !IsEndOfRoofTruss(line) : IsPlanted(line))
            {
                columns.Add(line);
            }
        }

        // The truss of a gable stands on posts at every few metres, and is known only by the trusses behind it.
        columns.RemoveWhere(IsInRoof);

        // Where columns stand beside it, a sloping line is a brace.
        var heights = columns.Select(column => (From: skeleton.Z(column.Foot), To: skeleton.Z(column.Top))).ToHashSet();
        foreach (var line in Rising.Where(line => !line.IsSteep && line.Slope >= LegSlope))
        {
            double middle = skeleton.Z(line.Foot) + line.Rise / 2;
            if (!heights.Any(range => range.From <= middle && middle <= range.To) && IsLeg(line))
            {
                columns.Add(line);
            }
        }
    }

    /// <summary>The lines that rise and do not hang, from the lowest, and the steeper first.</summary>
    public IReadOnlyList<Line> Rising { get; }

    public bool IsColumn(Line line) => columns.Contains(line);

    public IEnumerable<Line> ColumnsUnder(int node) => skeleton.LinesAt(node).Where(line => line.Top == node && IsColumn(line));

    public IEnumerable<Line> ColumnsOn(int node) => skeleton.LinesAt(node).Where(line => line.Foot == node && IsColumn(line));

    private bool IsCarried(int node) => skeleton.IsBase(node) || ColumnsUnder(node).Any();

    /// <summary>The lines whose foot has no way to the ground but over the height of their top.</summary>
    private HashSet<Line> Hangers()
    {
        var floors = skeleton.RigidFloors.SelectMany(floor => floor, (floor, node) => (node, floor)).ToDictionary();

        // For each node, the least height that a way from the ground to it must climb to.
        double[] pass = [.. skeleton.Nodes.Select(_ => double.PositiveInfinity)];
        var frontier = new PriorityQueue<int, double>(skeleton.Nodes.Where(node => skeleton.IsBase(node) && skeleton.LinesAt(node).Count > 0).Select(node => (node, skeleton.Z(node))));
        while (frontier.TryDequeue(out int node, out double height))
        {
            if (height < pass[node])
            {
                pass[node] = height;
                int[] onFloor = floors.TryGetValue(node, out int[]? floor) ? node == floor[0] ? floor : [floor[0]] : [];
                frontier.EnqueueRange(skeleton.LinesAt(node).Select(line => line.Other(node)).Concat(onFloor).Select(next => (next, Math.Max(height, skeleton.Z(next)))));
            }
        }

        return [.. skeleton.Lines.Where(line => pass[line.Foot] > skeleton.Z(line.Top) - 0.1 * line.Rise)];
    }

    /// <summary>Whether a steep line that stands on a beam is a column, and not a post of a truss.</summary>
    private bool IsPlanted(Line line) => line.Rise >= LeastStorey && !onChords.Contains(line.Foot) && (!IsInTriangle(line) || CarriesStorey(line.Top));

    private bool IsInRoof(Line line) => !CarriesStorey(line.Top) && IsInTriangle(line)
        && trusses.Any(truss => skeleton.Z(line.Foot) > truss.From - Skeleton.SameHeight && skeleton.Z(line.Top) < truss.To + Skeleton.SameHeight);

    private bool IsInTriangle(Line line)
    {
        var neighbours = skeleton.LinesAt(line.Foot).Select(other => other.Other(line.Foot)).ToHashSet();
        return skeleton.LinesAt(line.Top).Any(other => other != line && neighbours.Contains(other.Other(line.Top)));
    }

    /// <summary>Whether a sloping line with no column beside it carries a floor, and is not a rafter.</summary>
    private bool IsLeg(Line line)
    {
        if (skeleton.IsBase(line.Foot) || ColumnsUnder(line.Foot).Any(below => below.GoesOnAs(line, line.Foot)))
        {
            return true;
        }

        var above = skeleton.LinesAt(line.Top);
        bool IsBeamAcross(Line beam) => beam.Rise < 0.02 * beam.Span.Length && Math.Abs(beam.Away(line.Top).Dot(line.Away(line.Top))) > 0.3;

        // A ridge or a purlin runs at right angles to its rafter, and a rafter goes on past a collar.
        bool hasFloor = above.Any(IsBeamAcross) && !above.Any(other => other.GoesOnAs(line, line.Top));
        return IsCarried(line.Foot) && line.Rise >= LeastStorey && hasFloor && !IsInRoof(line) && !IsEndOfRoofTruss(line);
    }

    private bool CarriesStorey(int node) => skeleton.LinesAt(node).Any(line => line.Foot == node && line.IsSteep && line.Rise >= LeastStorey);

    /// <summary>Whether a line rises from the end of a bottom chord to the top chord, with no storey above it.</summary>
    private bool IsEndOfRoofTruss(Line post)
    {
        if (skeleton.IsBase(post.Foot) || CarriesStorey(post.Top))
        {
            return false;
        }

        bool found = false;
        foreach (var first in skeleton.LinesAt(post.Foot).Where(line => line.Slope < LegSlope))
        {
            // Braces in a V stand on a beam too, but only two of them.
            var (inner, span) = Chord(first, post.Foot);
            Line[] web = [.. inner.SelectMany(node => skeleton.LinesAt(node).Where(line => line.Foot == node && !line.IsFlat && !inner.Contains(line.Top)))];
            if (web.Length >= 3 && web.Count(line => line.Slope < 10) >= 2 && post.Rise < TrussDepth * span)
            {
                onChords.UnionWith(inner);
                trusses.Add((skeleton.Z(post.Foot), web.Append(post).Max(line => skeleton.Z(line.Top))));
                found = true;
            }
        }

        return found;
    }

    /// <summary>Goes on along a chord, which may be cambered, to the next node that has a column under it. Gives the nodes between, and the length.</summary>
    private (HashSet<int> Inner, double Span) Chord(Line first, int from)
    {
        HashSet<int> inner = [];
        double span = 0;
        for (Line? line = first; line is not null;)
        {
            int node = from = line.Other(from);
            var back = line.Away(node);
            span += line.Span.Length;
            bool ends = IsCarried(node) || !inner.Add(node);
            line = ends ? null : skeleton.LinesAt(node).Where(next => next.Away(node).Dot(back) < -0.9).MinBy(next => next.Away(node).Dot(back));
        }

        return (inner, span);
    }
}
