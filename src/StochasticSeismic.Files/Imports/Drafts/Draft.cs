using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>Another program's model in SI units and in our axes, as its file has it: not yet joined, numbered or checked.</summary>
/// <param name="program">Its name.</param>
/// <param name="place">The file.</param>
internal sealed class Draft(string program, Place place)
{
    public string Program => program;

    public Place Place => place;

    public string? Title { get; set; }

    public List<DraftNode> Nodes { get; } = [];

    public List<DraftMember> Members { get; } = [];

    public List<DraftPlate> Plates { get; } = [];

    /// <summary>Groups of nodes that are rigid in plan, by name.</summary>
    public OrderedDictionary<string, List<DraftNode>> Diaphragms { get; } = [];

    /// <summary>Groups of nodes that move as one rigid body. The first leads.</summary>
    public List<(string Name, List<DraftNode> Nodes)> Bodies { get; } = [];

    public OrderedDictionary<string, LoadCase> Cases { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Holds the masses that are added along members and over plates, as their weight.</summary>
    public LoadCase AddedMass { get; } = new("added mass") { MassShare = 1 };

    public List<DraftLoad> Loads { get; } = [];

    /// <summary>The freedoms that the source holds at every node.</summary>
    public Freedoms Inactive { get; set; }

    public bool ShearDeformation { get; set; } = true;

    /// <summary>Whether the materials' own mass counts, beside the share of their weight that the cases turn into mass.</summary>
    public bool CountsOwnMass { get; set; }

    /// <summary>Whether the masses that are added to nodes, members and plates count.</summary>
    public bool CountsAddedMass { get; set; } = true;

    public Findings LeftOut { get; } = new();

    public Findings Assumed { get; } = new();

    /// <summary>What a collapse analysis still lacks.</summary>
    public Findings Needs { get; } = new();

    /// <summary>Adds a thing under its name in the source, which no other of its kind may have.</summary>
    public static T Define<T>(IDictionary<string, T> defined, string name, T thing, Place place) =>
        defined.TryAdd(name, thing) ? thing : throw place.Refuse($"{Spelling.Quote(name)} is defined twice");

    public DraftNode AddNode(string name, Vector3D at, Place source, int? number = null)
    {
        source.Check(Nodes.Count + 1, 2 * Limits.Nodes, "nodes or more");
        Nodes.Add(at.Length < 1e8 ? new(name, at, source) { Number = number } : throw source.Refuse($"node {name} is over 100,000 km from the origin; check the units"));
        return Nodes[^1];
    }

    public DraftMember Add(DraftMember member)
    {
        member.Place.Check(Members.Count + 1, Limits.Members, "members or more");
        Members.Add(member);
        return member;
    }

    public DraftPlate Add(DraftPlate plate)
    {
        plate.Place.Check(Plates.Count + 1, Limits.Nodes, "plates or more");
        plate.Place.Check(plate.Corners.Count, 500, "corners");
        Plates.Add(plate.Corners.Count >= 3 ? plate : throw plate.Place.Refuse($"{plate.Name} has fewer than three corners"));
        return plate;
    }

    public void Tie(string diaphragm, DraftNode node)
    {
        Diaphragms.TryAdd(diaphragm, []);
        Diaphragms[diaphragm].Add(node);
    }
}
