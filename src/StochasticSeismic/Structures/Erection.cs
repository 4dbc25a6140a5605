namespace StochasticSeismic.Structures;

/// <summary>One step in the history of a structure.</summary>
/// <param name="Name">A caption.</param>
public sealed record Stage(string Name)
{
    /// <summary>Ids of members that are put in, free of stress, on the frame as it has deformed. Their weight comes with them.</summary>
    public IReadOnlyList<int> Added { get; init; } = [];

    /// <summary>Ids of members that are slowly taken out, with their weight and loads.</summary>
    public IReadOnlyList<int> Removed { get; init; } = [];

    /// <summary>Ids of shells that are put in, as members are.</summary>
    public IReadOnlyList<int> AddedShells { get; init; } = [];

    /// <summary>Ids of shells that are taken out.</summary>
    public IReadOnlyList<int> RemovedShells { get; init; } = [];

    /// <summary>Ids of solids that are put in.</summary>
    public IReadOnlyList<int> AddedSolids { get; init; } = [];

    /// <summary>Ids of solids that are taken out, as in digging.</summary>
    public IReadOnlyList<int> RemovedSolids { get; init; } = [];

    /// <summary>Loads that are put on, and stay. To take one off, put on its opposite.</summary>
    public IReadOnlyList<NodalLoad> Loads { get; init; } = [];

    /// <summary>Members that are made shorter by a length in m, as by a turnbuckle.</summary>
    public IReadOnlyList<(int Member, double Length)> Shortened { get; init; } = [];
}

/// <summary>
/// A frame built and altered in stages. Members, shells and solids that no stage adds are there from the first.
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

        Roll members = new("member", whole.Members.Select(member => member.Id), Stages, stage => stage.Added, stage => stage.Removed);
        Roll shells = new("shell", whole.Shells.Select(shell => shell.Id), Stages, stage => stage.AddedShells, stage => stage.RemovedShells);
        Roll solids = new("solid", whole.Solids.Select(solid => solid.Id), Stages, stage => stage.AddedSolids, stage => stage.RemovedSolids);
        var parts = new List<Frame>();
        foreach (var stage in Stages)
        {
            var part = Part(members.After(stage), shells.After(stage), solids.After(stage));
            var nodes = part.Nodes.Select(node => node.Id).ToHashSet();
            Require(stage, stage.Shortened.Select(item => item.Member), members.Standing.Contains, "member", "is not in place, so it cannot be shortened");
            Require(stage, stage.Loads.Select(load => load.Node), nodes.Contains, "node", "has no member in place to carry a load");
            Require(stage, part.Ribs.Select(rib => rib.Member), members.Standing.Contains, "member", "is a rib of shells that are in place, so it must be in place too");
            parts.Add(part);
        }

        Parts = parts;
        Finished = Stages.Count == 0 ? whole : parts[^1] with { Loads = [.. Stages.SelectMany(stage => stage.Loads), .. whole.Loads] };
    }

    /// <summary>The frame with every member that is ever in place.</summary>
    public Frame Whole { get; }

    /// <summary>In order.</summary>
    public IReadOnlyList<Stage> Stages { get; }

    /// <summary>What stands at the end, under all the loads, but without the stresses that the sequence has locked in.</summary>
    public Frame Finished { get; }

    /// <summary>What is in place during each stage, without loads on nodes.</summary>
    internal IReadOnlyList<Frame> Parts { get; }

    private static void Require(Stage stage, IEnumerable<int> ids, Func<int, bool> holds, string kind, string cause)
    {
        foreach (int id in ids.Where(id => !holds(id)))
        {
            throw new FrameException(Invariant($"stage \"{stage.Name}\": {kind} {id} {cause}"), stage);
        }
    }

    /// <summary>Some of the members, shells and solids, with their nodes, masses and line loads.</summary>
    private Frame Part(HashSet<int> members, HashSet<int> shells, HashSet<int> solids)
    {
        var part = Whole with
        {
            Members = [.. Whole.Members.Where(member => members.Contains(member.Id))],
            Shells = [.. Whole.Shells.Where(shell => shells.Contains(shell.Id))],
            Solids = [.. Whole.Solids.Where(solid => solids.Contains(solid.Id))],
        };
        HashSet<int> nodes = [.. part.Members.SelectMany<Member, int>(member => [member.Start, member.End]), .. part.Elements.SelectMany(element => element.Nodes)];
        nodes.UnionWith([.. Whole.RigidLinks.Where(link => link.Followers.Any(nodes.Contains)).Select(link => link.Node)]);
        nodes.UnionWith([.. Whole.RigidFloors.Where(floor => floor.Nodes.Any(nodes.Contains)).SelectMany(floor => floor.Nodes).Intersect(Whole.FloorMasters())]);
        part = part with
        {
            Nodes = [.. Whole.Nodes.Where(node => nodes.Contains(node.Id))],
            Loads = [],
            LineLoads = [.. Whole.LineLoads.Where(load => members.Contains(load.Member))],
            PointLoads = [.. Whole.PointLoads.Where(load => members.Contains(load.Member))],
            SupportMovements = [.. Whole.SupportMovements.Where(movement => nodes.Contains(movement.Node))],
            RigidFloors = [.. Whole.RigidFloors.Select(floor => new RigidFloor([.. floor.Nodes.Where(nodes.Contains)])).Where(floor => floor.Nodes.Count > 1)],
            Ribs = [.. Whole.Ribs.Select(rib => rib with { Nodes = [.. rib.Nodes.Where(nodes.Contains)] }).Where(rib => rib.Nodes.Count > 0)],
            RigidLinks = [.. Whole.RigidLinks.Select(link => link with { Followers = [.. link.Followers.Where(nodes.Contains)] }).Where(link => link.Followers.Count > 0)],
            Superelements = [.. Whole.Superelements.Select(group => new Superelement([.. group.Shells.Where(shells.Contains)], [.. group.Solids.Where(solids.Contains)]))],
        };

        // A panel zone is there only while its column and a beam are.
        return JointLayout.Of(part) is { } layout ? part with { Nodes = [.. part.Nodes.Select(node => node.PanelZone is null || layout.PanelAt(node) is not null ? node : node with { PanelZone = null })] } : part;
    }

    /// <summary>Which things of one kind are in place, from stage to stage.</summary>
    private sealed class Roll
    {
        private readonly string kind;
        private readonly HashSet<int> waiting;
        private readonly Func<Stage, IReadOnlyList<int>> added, removed;

        public Roll(string kind, IEnumerable<int> ids, IReadOnlyList<Stage> stages, Func<Stage, IReadOnlyList<int>> added, Func<Stage, IReadOnlyList<int>> removed)
        {
            (this.kind, this.added, this.removed) = (kind, added, removed);
            Standing = [.. ids];
            waiting = [.. stages.SelectMany(added).Where(Standing.Remove)];
        }

        public HashSet<int> Standing { get; }

        public HashSet<int> After(Stage stage)
        {
            Require(stage, added(stage), id => waiting.Remove(id) && Standing.Add(id), kind, "is not defined, or is added twice");
            Require(stage, removed(stage), Standing.Remove, kind, "is not in place, so it cannot be removed");
            return Standing;
        }
    }
}
