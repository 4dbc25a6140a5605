namespace StochasticSeismic.Structures;

/// <summary>One step in the history of a structure.</summary>
/// <param name="Name">A caption.</param>
public sealed record Stage(string Name)
{
    /// <summary>Ids of members that are put in, free of stress, on the frame as it has deformed. Their weight comes with them.</summary>
    public IReadOnlyList<int> Added { get; init; } = [];

    /// <summary>Ids of members that are slowly taken out, with their weight and loads.</summary>
    public IReadOnlyList<int> Removed { get; init; } = [];

    /// <summary>Loads that are put on, and stay. To take one off, put on its opposite.</summary>
    public IReadOnlyList<NodalLoad> Loads { get; init; } = [];

    /// <summary>Members that are made shorter by a length in m, as by a turnbuckle.</summary>
    public IReadOnlyList<(int Member, double Length)> Shortened { get; init; } = [];
}

/// <summary>
/// A frame built and altered in stages. Members that no stage adds are there from the first.
/// The frame's own loads come on after the last stage.
/// </summary>
public sealed class Erection
{
    /// <summary>Checks the stages against the frame.</summary>
    /// <param name="whole">A frame with every member that is ever in place.</param>
    /// <param name="stages">In order.</param>
    /// <exception cref="FrameException">A stage names a member or node that is not there at the time.</exception>
    public Erection(Frame whole, IEnumerable<Stage> stages)
    {
        whole.Validate();
        Whole = whole;
        Stages = [.. stages];
        if (Stages.Count > 0 && whole.Infills.Count > 0)
        {
            throw new FrameException("a frame with infills cannot be built in stages", Stages[0]);
        }

        var waiting = Stages.SelectMany(stage => stage.Added).Intersect(whole.Members.Select(member => member.Id)).ToHashSet();
        var standing = whole.Members.Select(member => member.Id).Except(waiting).ToHashSet();
        var history = new List<IReadOnlySet<int>>();
        foreach (var stage in Stages)
        {
            void Require(IEnumerable<int> ids, Func<int, bool> holds, string kind, string cause)
            {
                foreach (int id in ids.Where(id => !holds(id)))
                {
                    throw new FrameException(Invariant($"stage \"{stage.Name}\": {kind} {id} {cause}"), stage);
                }
            }

            Require(stage.Added, id => waiting.Remove(id) && standing.Add(id), "member", "is not defined, or is added twice");
            Require(stage.Removed, standing.Remove, "member", "is not in place, so it cannot be removed");
            Require(stage.Shortened.Select(item => item.Member), standing.Contains, "member", "is not in place, so it cannot be shortened");
            Require(stage.Loads.Select(load => load.Node), id => whole.Members.Any(m => standing.Contains(m.Id) && (m.Start == id || m.End == id)), "node", "has no member in place to carry a load");
            history.Add(standing.ToHashSet());
        }

        Standing = history;
        Finished = Stages.Count == 0 ? whole : Part(standing) with { Loads = [.. Stages.SelectMany(stage => stage.Loads), .. whole.Loads] };
    }

    /// <summary>The frame with every member that is ever in place.</summary>
    public Frame Whole { get; }

    /// <summary>In order.</summary>
    public IReadOnlyList<Stage> Stages { get; }

    /// <summary>What stands at the end, under all the loads, but without the stresses that the sequence has locked in.</summary>
    public Frame Finished { get; }

    /// <summary>The ids of the members in place during each stage.</summary>
    internal IReadOnlyList<IReadOnlySet<int>> Standing { get; }

    /// <summary>Some of the members, with their nodes, masses and line loads.</summary>
    internal Frame Part(IReadOnlySet<int> members)
    {
        Member[] kept = [.. Whole.Members.Where(member => members.Contains(member.Id))];
        var nodes = kept.SelectMany<Member, int>(member => [member.Start, member.End]).ToHashSet();
        var part = Whole with
        {
            Members = kept,
            Nodes = [.. Whole.Nodes.Where(node => nodes.Contains(node.Id))],
            Loads = [],
            LineLoads = [.. Whole.LineLoads.Where(load => members.Contains(load.Member))],
            SupportMovements = [.. Whole.SupportMovements.Where(movement => nodes.Contains(movement.Node))],
            RigidFloors = [.. Whole.RigidFloors.Select(floor => new RigidFloor([.. floor.Nodes.Where(nodes.Contains)])).Where(floor => floor.Nodes.Count > 1)],
        };

        // A panel zone is there only while its column and a beam are.
        return JointLayout.Of(part) is { } layout ? part with { Nodes = [.. part.Nodes.Select(node => node.PanelZone is null || layout.PanelAt(node) is not null ? node : node with { PanelZone = null })] } : part;
    }
}
