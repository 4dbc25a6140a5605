using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// Bars of one divided member, in a row, that share their axial force: Eq. (7.6). The force that all of them carry keeps its whole stiffness.
/// The differences between them only shake the light joints along the member, so those are softened until they no longer set the step.
/// </summary>
/// <param name="Bars">From one end to the other, by their index in the mesh.</param>
/// <param name="Softening">The share of the stiffness that the differences keep.</param>
/// <param name="KinkFlexibility">For each joint inside, what the square of the angle there adds to the axial flexibility, as a share of it.</param>
internal sealed record AxialChain(int[] Bars, double Softening, double[] KinkFlexibility)
{
    /// <summary>The slowest vibration inside a longer one would come near the frame's own.</summary>
    private const int MostBars = 8;

    /// <summary>The light joint sets the softening, and a much heavier one would then slide along the member.</summary>
    private const double MostMassRatio = 4;

    /// <summary>A bar's softened stiffness, and the most that a kink adds across the member, over a joint's mass times the square of the cutoff.</summary>
    private const double SoftenedShare = 0.25, KinkShare = 0.25;

    /// <summary>The rows of bars that could be chains. A rigid floor holds its joints along the member anyway, and an infill pushes them along it in earnest.</summary>
    public static IEnumerable<int[]> Candidates(Mesh mesh)
    {
        var struck = mesh.Bars.Where(bar => bar.Member.IsStrut).SelectMany<Bar, int>(bar => [bar.A, bar.B]).ToHashSet();
        return
            from member in Enumerable.Range(0, mesh.Bars.Count).Where(i => mesh.Bars[i].Member.Divisions > 1 && !mesh.Bars[i].Pins.Slides).GroupBy(i => mesh.Bars[i].Member.Id, (_, bars) => bars.ToArray())
            let count = (member.Length + MostBars - 1) / MostBars
            from part in Enumerable.Range(0, count)
            let row = member[(member.Length * part / count)..(member.Length * (part + 1) / count)]
            let inside = Array.ConvertAll(row[1..], bar => mesh.Bars[bar].A)
            where inside.Length > 0 && !inside.Any(joint => mesh.Joints[joint].Floor is not null || struck.Contains(joint))
            where inside.Max(joint => mesh.Joints[joint].Mass) <= MostMassRatio * inside.Min(joint => mesh.Joints[joint].Mass)
            select row;
    }

    /// <summary>The axial stiffness of some cores in a row.</summary>
    public static double InSeries(int[] row, DynamicBar[] bars) => 1 / row.Sum(bar => 1 / bars[bar].Core.Axial);

    /// <param name="row">One of the <see cref="Candidates"/>.</param>
    /// <param name="bars">In the mesh's order.</param>
    /// <param name="joints">With their inertias.</param>
    /// <param name="squaredFrequency">The stiffness that a joint may have for each kilogram.</param>
    public static AxialChain Of(int[] row, DynamicBar[] bars, DynamicJoint[] joints, double squaredFrequency)
    {
        double[] inside = [.. row.Skip(1).Select(bar => joints[bars[bar].A].Mass.Value)];
        double lighterEnd = ((int[])[bars[row[0]].A, bars[row[^1]].B]).Min(j => joints[j].InverseMass.Value == default ? double.PositiveInfinity : joints[j].Mass.Value);

        // An end feels the softened stiffness of every chain that meets there, so a light end lowers it.
        double mass = Math.Clamp(lighterEnd / 2, inside.Min() / 3, inside.Min());
        double softening = Math.Min(1, SoftenedShare * mass * squaredFrequency / row.Max(bar => bars[bar].Core.Axial));
        double whole = InSeries(row, bars);
        return new(row, softening, [.. inside.Select(each => whole / (KinkShare * each * squaredFrequency))]);
    }
}
