using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// An inertia between the two ends of a column, on their relative vertical motion alone: Eq. (7.5). It slows the ringing of the column's axial stiffness on a light joint.
/// It adds nothing to sway, to the weight, or to the frame's rise and fall as a whole.
/// </summary>
/// <param name="Bars">The column's, by their index in the mesh.</param>
/// <param name="Foot">Its lower joint.</param>
/// <param name="Head">Its upper one.</param>
/// <param name="Inertia">In kg.</param>
internal sealed record ColumnLink(int[] Bars, int Foot, int Head, double Inertia)
{
    /// <summary>The cosine of 3 degrees.</summary>
    private const double Upright = 0.9986;

    /// <summary>The columns that could have one, with no inertia yet. A joint has at most one above it and one below, so they stand in lines.</summary>
    /// <param name="mesh">Only the columns of its storeys count, since the drift limit keeps those nearly upright.</param>
    /// <param name="chains">A divided column must be one of these rows.</param>
    public static List<ColumnLink> Candidates(Mesh mesh, IEnumerable<int[]> chains)
    {
        var columns = mesh.Storeys.Columns.SelectMany(column => column.Members).Where(member => !member.IsOneWay && !(member.StartRelease | member.EndRelease).HasFlag(Release.Axial)).Select(member => member.Id).ToHashSet();
        var rows = Enumerable.Range(0, mesh.Bars.Count).Select(bar => (int[])[bar]).Concat(chains)
            .Where(row => mesh.Bars[row[0]].Member is { IsStrut: false } member && member.Divisions == row.Length && columns.Contains(member.Id));
        HashSet<int> feet = [], heads = [];
        List<ColumnLink> links = [];
        foreach (int[] row in rows)
        {
            var (a, b) = (mesh.Bars[row[0]].A, mesh.Bars[row[^1]].B);
            double rise = (mesh.Joints[b].Position - mesh.Joints[a].Position).Unit.Z;
            var (foot, head) = rise > 0 ? (a, b) : (b, a);
            bool isDamped = Array.Exists([mesh.Joints[foot], mesh.Joints[head]], joint => joint.IsAnchored || joint.Owner is Node { Dashpot: not null });
            if (Math.Abs(rise) >= Upright && !isDamped && !mesh.Joints[head].Held.HasFlag(Freedoms.Z) && !feet.Contains(foot) && heads.Add(head))
            {
                feet.Add(foot);
                links.Add(new(row, foot, head, 0));
            }
        }

        return links;
    }
}
