using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>The collapse criteria, applied to one mesh.</summary>
internal sealed class CollapseRules
{
    /// <summary>In m. A roof that has come down so far has fallen, however high its storey is.</summary>
    private const double LongestFall = 3;

    private readonly Mesh mesh;

    public CollapseRules(Mesh mesh, CollapseCriteria criteria)
    {
        this.mesh = mesh;
        Criteria = criteria;
        FallLimit = criteria.Fall ?? Math.Min(LongestFall, mesh.Storeys.TypicalHeight / 2);
        Falling = new(mesh);
    }

    public CollapseCriteria Criteria { get; }

    public double DriftLimit => Criteria.StoreyDrift;

    public double FallLimit { get; }

    public Column[] Columns => mesh.Storeys.Columns;

    public FallingMass Falling { get; }

    public Collapsed Drifted(int column, double time) =>
        Fell(Columns[column].Top, time) with { Cause = CollapseCause.StoreyDrift, Member = Columns[column].Member.Id };

    public Collapsed Fell(int joint, double time) =>
        new(CollapseCause.FallingMass, time, (mesh.Joints[joint].Owner as Member)?.Id, (mesh.Joints[joint].Owner as Node)?.Id, mesh.Joints[joint].Position.Z);

    /// <summary>A mass that no bar ties to a support any more has collapsed, even if there is no gravity to make it fall.</summary>
    public Collapsed? Adrift(Func<int, bool> barStands, double time)
    {
        bool[] held = Connectivity.Reached(mesh, joint => joint.IsFooting, barStands);
        return Falling.Collapse([.. Falling.Joints.Where(joint => !held[joint])]) is [var first, ..] ? Fell(first, time) : null;
    }
}
