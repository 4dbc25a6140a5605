using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>A member steep enough for its drift to be a storey's.</summary>
/// <param name="Member">The member.</param>
/// <param name="Bottom">Its lower joint.</param>
/// <param name="Top">Its upper joint.</param>
/// <param name="Height">In m.</param>
internal readonly record struct Column(Member Member, int Bottom, int Top, double Height)
{
    /// <summary>The members that rise at least twice as far as they run.</summary>
    public static Column[] In(Mesh mesh) =>
    [
        .. from member in mesh.Frame.Members
           let a = mesh.JointOf(member.Start)
           let b = mesh.JointOf(member.End)
           let span = mesh.Joints[b].Position - mesh.Joints[a].Position
           where Math.Abs(span.Z) >= 2 * double.Hypot(span.X, span.Y)
           select span.Z > 0 ? new Column(member, a, b, span.Z) : new Column(member, b, a, -span.Z),
    ];
}

/// <summary>The collapse criteria, applied to one mesh.</summary>
internal sealed class CollapseRules
{
    /// <summary>A joint lighter than this share of the heaviest is debris when it falls.</summary>
    private const double DebrisShare = 0.05;

    private readonly Mesh mesh;

    public CollapseRules(Mesh mesh, CollapseCriteria criteria)
    {
        this.mesh = mesh;
        Criteria = criteria;
        DriftLimit = criteria.StoreyDrift;
        Columns = Column.In(mesh);
        double[] sizes = Columns.Length > 0
            ? [.. Columns.Select(column => column.Height).Order()]
            : [.. mesh.Bars.GroupBy(bar => bar.Member.Id, (_, bars) => bars.Sum(bar => bar.Length)).Order()];
        FallLimit = criteria.Fall ?? sizes[sizes.Length / 2] / 2;

        // Where the frame carries anything, its own steel falling is not a collapse: a broken brace may drop out.
        int[] free = [.. Enumerable.Range(0, mesh.Joints.Count).Where(j => !mesh.Joints[j].Held.HasFlag(Freedoms.Translations))];
        Func<int, double> mass = free.Any(j => mesh.Joints[j].CarriedMass > 0) ? j => mesh.Joints[j].CarriedMass : j => mesh.Joints[j].Mass;
        double heaviest = free.Max(mass);
        Masses = [.. free.Where(j => mass(j) >= DebrisShare * heaviest)];
    }

    public CollapseCriteria Criteria { get; }

    public double DriftLimit { get; }

    public double FallLimit { get; }

    public Column[] Columns { get; }

    /// <summary>The joints whose fall is a collapse.</summary>
    public int[] Masses { get; }

    public Collapsed Drifted(int column, double time) =>
        Fell(Columns[column].Top, time) with { Cause = CollapseCause.StoreyDrift, Member = Columns[column].Member.Id };

    public Collapsed Fell(int joint, double time) =>
        new(CollapseCause.FallingMass, time, (mesh.Joints[joint].Owner as Member)?.Id, (mesh.Joints[joint].Owner as Node)?.Id, mesh.Joints[joint].Position.Z);

    /// <summary>A mass that no bar ties to a support any more has collapsed, even if there is no gravity to make it fall.</summary>
    public Collapsed? Adrift(Func<int, bool> barStands, double time)
    {
        bool[] held = Connectivity.Reached(mesh, joint => joint.IsFooting, barStands);
        return Masses.Where(joint => !held[joint]).Select(joint => Fell(joint, time)).FirstOrDefault();
    }
}
