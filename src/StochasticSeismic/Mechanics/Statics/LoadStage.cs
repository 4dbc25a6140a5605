using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>What stands, and all that acts on it, at the end of one stage.</summary>
/// <param name="Name">A caption.</param>
/// <param name="Part">The members and nodes in place.</param>
/// <param name="Nodal">The loads on nodes.</param>
/// <param name="Shortening">By member id, in m.</param>
/// <param name="IsLoaded">Whether the frame's own line forces, pressures and prescribed displacements have come on.</param>
internal sealed record LoadStage(string Name, Frame Part, IReadOnlyList<NodalLoad> Nodal, IReadOnlyDictionary<int, double> Shortening, bool IsLoaded)
{
    private readonly HashSet<int> members = [.. Part.Members.Select(member => member.Id)];

    /// <summary>The frame under its weight alone.</summary>
    public static LoadStage Weight(Frame frame) => new("weight", frame, [], new Dictionary<int, double>(), false);

    /// <summary>The stages, and then the frame's own loads if it has any or there are no stages.</summary>
    public static List<LoadStage> Of(Erection erection)
    {
        var stages = new List<LoadStage>();
        var last = Weight(erection.Whole);
        foreach (var (stage, part) in erection.Stages.Zip(erection.Parts))
        {
            var shortening = last.Shortening.Select(pair => (Member: pair.Key, Length: pair.Value)).Concat(stage.Shortened)
                .AggregateBy(item => item.Member, 0.0, (sum, item) => sum + item.Length).ToDictionary();
            stages.Add(last = new(stage.Name, part, [.. last.Nodal, .. stage.Loads], shortening, false));
        }

        return stages.Count > 0 && !HasLoads(erection.Whole) ? stages : [.. stages, last.Loaded(erection.Whole)];
    }

    public static bool HasLoads(Frame frame) =>
        frame.Loads.Any(load => load.Force != default || load.Moment != default) || frame.LineLoads.Any(load => load.Force != default) || frame.SupportMovements.Count > 0
        || frame.PointLoads.Any(load => load.Force != default || load.Moment != default)
        || frame.Shells.Any(shell => shell.Pressure != 0 || shell.Force != default);

    /// <summary>This stage with a frame's own loads on top.</summary>
    public LoadStage Loaded(Frame frame) => this with { Name = "loads", Nodal = [.. Nodal, .. frame.Loads], IsLoaded = true };

    public bool Stands(Bar bar) => members.Contains(bar.Member.Id) || bar.Member.IsStrut;

    public SpanLoad Along(Bar bar) => IsLoaded ? bar.Weight + bar.Load : bar.Weight;

    public double[] Movements(Mesh mesh) => IsLoaded ? mesh.SupportMovements() : new double[mesh.FieldSize];

    /// <summary>How much shorter each bar of the mesh has been made.</summary>
    public double[] Shortenings(Mesh mesh)
    {
        var pieces = mesh.Bars.CountBy(bar => bar.Member.Id).ToDictionary();
        return [.. mesh.Bars.Select(bar => Shortening.GetValueOrDefault(bar.Member.Id) / pieces[bar.Member.Id])];
    }

    /// <summary>As a field, with what acts along bars lumped at their ends.</summary>
    public double[] Loads(Mesh mesh)
    {
        double gravity = mesh.Frame.Gravity ? StandardGravity.Acceleration : 0;
        double[] field = mesh.FieldOf([.. Nodal, .. Part.Nodes.Select(node => new NodalLoad(node.Id, new(0, 0, -gravity * node.Mass)))]);
        foreach (var bar in mesh.Bars.Where(Stands))
        {
            field.Add(bar, Along(bar));
        }

        mesh.AddElementWeight(Part, field);
        if (IsLoaded)
        {
            mesh.AddElementLoads(Part, field);
        }

        return field;
    }
}
