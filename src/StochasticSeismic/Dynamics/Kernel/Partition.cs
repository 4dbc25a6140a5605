using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A share of a step that one thread can take.</summary>
/// <param name="Bars">Its bars, in the kernel's order.</param>
/// <param name="Joints">The joints that it moves. Its bars touch only these and those of earlier parts.</param>
/// <param name="Springs">Those on its joints.</param>
/// <param name="StandIns">For its joints, the stand-ins in which later parts sum their forces.</param>
internal sealed record Part(Range Bars, int[] Joints, DynamicSpring[] Springs, (int Joint, int StandIn)[] StandIns);

/// <summary>
/// Cuts a large frame into compact parts whose bars never add to the same sum: a joint belongs to the first part that touches it, and each later one gets a stand-in.
/// The cut depends on the frame alone, so every sum has one order however many threads there are.
/// </summary>
internal sealed class Partition
{
    /// <summary>A part must take much longer than threads take to meet.</summary>
    private const int FewestBars = 256;

    private const int MostHalvings = 5;

    private readonly List<(int Bar, int SumA, int SumB)> order = [];

    public Partition(Mesh mesh)
    {
        int joints = mesh.Joints.Count;
        int?[] owners = new int?[joints];
        List<(int Joint, int StandIn)> standIns = [];
        List<Range> ranges = [];
        foreach (int[] bars in Halve(mesh, [.. Enumerable.Range(0, mesh.Bars.Count)], MostHalvings))
        {
            var own = new Dictionary<int, int>();
            int Slot(int joint)
            {
                if ((owners[joint] ??= ranges.Count) != ranges.Count && own.TryAdd(joint, joints + standIns.Count))
                {
                    standIns.Add((joint, own[joint]));
                }

                return own.GetValueOrDefault(joint, joint);
            }

            Array.ForEach(bars, bar => order.Add((bar, Slot(mesh.Bars[bar].A), Slot(mesh.Bars[bar].B))));
            ranges.Add((order.Count - bars.Length)..order.Count);
        }

        double[] springs = mesh.Springs();
        StandIns = standIns.Count;
        Parts = new Part[ranges.Count];
        for (int part = 0; part < Parts.Length; part++)
        {
            int[] own = [.. Enumerable.Range(0, joints).Where(j => (owners[j] ?? 0) == part)];
            Parts[part] = new(
                ranges[part],
                own,
                [.. own.Where(j => springs.Translation(j) != default || springs.Rotation(j) != default).Select(j => new DynamicSpring(j, springs.Translation(j), springs.Rotation(j)))],
                [.. standIns.FindAll(one => owners[one.Joint] == part)]);
        }
    }

    /// <summary>Neighbours in this list are neighbours in space.</summary>
    public Part[] Parts { get; }

    /// <summary>In the kernel's order: each bar's index in the mesh, and where it adds the forces on its ends. Stand-ins are numbered on from the joints.</summary>
    public IReadOnlyList<(int Bar, int SumA, int SumB)> Order => order;

    public int StandIns { get; }

    /// <summary>Across the longest extent, again and again.</summary>
    private static IEnumerable<int[]> Halve(Mesh mesh, int[] bars, int halvings)
    {
        if (halvings == 0 || bars.Length < 2 * FewestBars)
        {
            return [bars];
        }

        Vector3D Middle(int bar) => mesh.Joints[mesh.Bars[bar].A].Position + 0.5 * mesh.Bars[bar].Span;
        int axis = Enumerable.Range(0, 3).MaxBy(axis => bars.Max(bar => Middle(bar)[axis]) - bars.Min(bar => Middle(bar)[axis]));
        int[] sorted = [.. bars.OrderBy(bar => Middle(bar)[axis])];
        return [.. Halve(mesh, [.. sorted[..(bars.Length / 2)].Order()], halvings - 1), .. Halve(mesh, [.. sorted[(bars.Length / 2)..].Order()], halvings - 1)];
    }
}
