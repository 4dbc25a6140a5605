using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>Keeps the axial stiffness of divided members and of columns from setting the step. It knows where that can be done, and at a given cutoff does it only where it is needed.</summary>
internal sealed class AxialRelief
{
    /// <summary>Of a bar's axial stiffness, what its joints must bear across it: inside a chain for its tension, and at the head of a linked column for a lean of up to 0.3 rad.</summary>
    private const double AcrossChain = 0.02, AcrossColumn = 0.1;

    /// <summary>Likewise in a rigid floor, at a joint with no mass. With less, the rounding of its load would shake it.</summary>
    private const double Massless = 0.002;

    private readonly DynamicBar[] bars;
    private readonly int[][] rows;
    private readonly List<ColumnLink> columns;
    private readonly double[] plain;

    /// <param name="system">The frame.</param>
    /// <param name="bars">In the mesh's order.</param>
    /// <param name="isWanted">If not, there is no relief anywhere.</param>
    public AxialRelief(LinearSystem system, DynamicBar[] bars, bool isWanted)
    {
        this.bars = bars;
        var mesh = system.Mesh;

        // A member that has buckled under the loads alone hangs like a cable, and its kinks are no small matter.
        rows = isWanted ? [.. AxialChain.Candidates(mesh).Where(row => bars[row[0]].StiffestCore == bars[row[0]].Core)] : [];
        columns = isWanted ? ColumnLink.Candidates(mesh, rows) : [];
        var whole = new JointStiffness(system, bars);
        plain = whole.Translation;

        // The ends of a row feel all its bars in series, and the joints inside it none.
        var axial = new (double A, double B)?[bars.Length];
        double[] across = new double[mesh.Joints.Count];
        foreach (int[] row in rows)
        {
            double inSeries = AxialChain.InSeries(row, bars);
            for (int i = 0; i < row.Length; i++)
            {
                var bar = bars[row[i]];
                axial[row[i]] = (i == 0 ? inSeries : 0, i == row.Length - 1 ? inSeries : 0);
                across[bar.A] += i > 0 ? 2 * AcrossChain * bar.Core.Axial : 0;
            }
        }

        foreach (var column in columns)
        {
            Array.ForEach(column.Bars, bar => axial[bar] = (0, 0));
            foreach (int joint in (ReadOnlySpan<int>)[column.Foot, column.Head])
            {
                across[joint] += (mesh.Joints[joint].Floor is null ? AcrossColumn : mesh.Joints[joint].LeastMass == 0 ? Massless : 0) * AxialChain.InSeries(column.Bars, bars);
            }
        }

        Stiffness = rows.Length + columns.Count == 0 ? whole : new(system, bars, axial);
        Translation = [.. plain.Select((stiffness, j) => Math.Min(stiffness, Stiffness.Translation[j] + across[j]))];
        Rotation = whole.Rotation;
    }

    /// <summary>Of the joints, with all the relief that can be had.</summary>
    public JointStiffness Stiffness { get; }

    /// <summary>What each joint's mass must bear, in N/m.</summary>
    public double[] Translation { get; }

    /// <summary>Likewise its rotary inertia, in N m/rad.</summary>
    public double[] Rotation { get; }

    /// <param name="joints">With their inertias.</param>
    /// <param name="squaredFrequency">The stiffness that a joint may have for each kilogram.</param>
    public AxialChain[] Chains(DynamicJoint[] joints, double squaredFrequency) =>
    [
        .. from row in rows
           where row.Any(bar => IsTooLight(bars[bar].A, joints, squaredFrequency) || IsTooLight(bars[bar].B, joints, squaredFrequency))
           select AxialChain.Of(row, bars, joints, squaredFrequency),
    ];

    /// <summary>Eq. (7.5). Each link makes up what the masses at its ends cannot bear of its column.</summary>
    public ColumnLine[] Columns(DynamicJoint[] joints, double squaredFrequency)
    {
        var meeting = columns.SelectMany<ColumnLink, int>(column => [column.Foot, column.Head]).CountBy(joint => joint).ToDictionary();
        double Spare(int j) => IsTooLight(j, joints, squaredFrequency) && joints[j].InverseMass.Z != 0
            ? Math.Max(0, joints[j].Masses.Z - Stiffness.Vertical[j] / squaredFrequency) / meeting[j]
            : double.PositiveInfinity;
        ColumnLink[] links =
        [
            .. from column in columns
               let inertia = (AxialChain.InSeries(column.Bars, bars) / squaredFrequency - Math.Min(Spare(column.Foot), Spare(column.Head))) / 2
               where inertia > 0
               select column with { Inertia = inertia },
        ];
        return ColumnLine.Of(links, joints);
    }

    private bool IsTooLight(int joint, DynamicJoint[] joints, double squaredFrequency) => plain[joint] > (1 + 1e-9) * joints[joint].Mass * squaredFrequency;
}
