using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A share of a step that one thread can take.</summary>
/// <param name="Bars">Its bars, in the kernel's order.</param>
/// <param name="Joints">The joints that it moves. Its bars touch only these and those of earlier parts.</param>
/// <param name="Springs">Those on its joints.</param>
/// <param name="StandIns">For its joints, the stand-ins in which later parts sum their forces.</param>
internal sealed record Part(Range Bars, int[] Joints, DynamicSpring[] Springs, (int Joint, int StandIn)[] StandIns)
{
    /// <summary>Those among its joints.</summary>
    public DynamicPanel[] Panels { get; init; } = [];
}

/// <summary>The joints of the panel zones at a bar's ends, and the joints or stand-ins that take its moments on them; -1 where there is none.</summary>
internal readonly record struct PanelEnds(int A, int B, int SumA, int SumB);

/// <summary>
/// Cuts a large frame into parts whose bars never add to the same sum: a joint belongs to the first part that touches it, and each later one gets a stand-in.
/// The cut depends on the frame alone, so every sum has one order however many threads there are.
/// </summary>
internal sealed class Partition
{
    /// <summary>A part must take longer than threads take to meet.</summary>
    private const int FewestBars = 256;

    /// <summary>The count is a power of two, so that usual numbers of threads get equal shares.</summary>
    private const int MostParts = 32;

    private readonly List<(int Bar, int SumA, int SumB)> order = [];
    private readonly List<PanelEnds> panels = [];

    public Partition(Mesh mesh, DynamicBar[] inMeshOrder)
    {
        int joints = mesh.Joints.Count;
        int?[] owners = new int?[joints];
        List<(int Joint, int StandIn)> standIns = [];
        List<Range> ranges = [];
        foreach (int[] bars in Slices(mesh).Select(slice => Alike(slice, inMeshOrder)))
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
            int SumOf(int? panel) => panel is { } joint ? Slot(joint) : -1;
            panels.AddRange(bars.Select(bar => mesh.Bars[bar]).Select(bar => new PanelEnds(bar.EndA.Panel ?? -1, bar.EndB.Panel ?? -1, SumOf(bar.EndA.Panel), SumOf(bar.EndB.Panel))));
            ranges.Add((order.Count - bars.Length)..order.Count);
        }

        double[] springs = mesh.Springs();
        DynamicPanel[] planes = [.. mesh.PanelSlots.Select((plane, index) => new DynamicPanel(index, plane.Slot / 6, plane.Slot % 6 == 4, plane.Law))];
        DynamicSpring[] supports =
        [
            .. Enumerable.Range(0, mesh.PointCount).Where(j => springs.Translation(j) != default || springs.Rotation(j) != default)
                .Select((j, index) => new DynamicSpring(index, j, springs.Translation(j), springs.Rotation(j))),
        ];
        StandIns = standIns.Count;
        Parts = new Part[ranges.Count];
        for (int part = 0; part < Parts.Length; part++)
        {
            int[] own = [.. Enumerable.Range(0, joints).Where(j => (owners[j] ?? 0) == part && !mesh.Joints[j].IsDormant)];
            Parts[part] = new(
                ranges[part],
                own,
                Array.FindAll(supports, spring => (owners[spring.Joint] ?? 0) == part),
                [.. standIns.FindAll(one => owners[one.Joint] == part)])
            {
                Panels = Array.FindAll(planes, plane => (owners[plane.Joint] ?? 0) == part),
            };
        }
    }

    /// <summary>Neighbours in this list are neighbours in space.</summary>
    public Part[] Parts { get; }

    /// <summary>In the kernel's order: each bar's index in the mesh, and where it adds the forces on its ends. Stand-ins are numbered on from the joints.</summary>
    public IReadOnlyList<(int Bar, int SumA, int SumB)> Order => order;

    /// <summary>For each bar, in the same order.</summary>
    public IReadOnlyList<PanelEnds> Panels => panels;

    public int StandIns { get; }

    /// <summary>Bars of one form follow each other, to fill registers. So do those of one section and direction, which tend to yield at the same steps.</summary>
    private static int[] Alike(int[] slice, DynamicBar[] bars) =>
    [
        .. slice.GroupBy(i => bars[i].Form).SelectMany(form => form
            .GroupBy(i => (bars[i].Bows, bars[i].Bar.Member.Section, Enumerable.Range(0, 3).MaxBy(axis => Math.Round(Math.Abs(bars[i].Bar.Axis[axis]), 6))))
            .SelectMany(alike => alike)),
    ];

    /// <summary>
    /// Slices across the longest extent, so that a part has few neighbours. Of extents that are about as long,
    /// it takes the one along which the joints' numbers change most slowly, so that a part's joints lie together in memory.
    /// </summary>
    private static IEnumerable<int[]> Slices(Mesh mesh)
    {
        int[] bars = [.. Enumerable.Range(0, mesh.Bars.Count)];
        int count = Math.Min(MostParts, 1 << int.Log2(Math.Max(1, bars.Length / FewestBars)));
        if (count == 1)
        {
            return [bars];
        }

        var joints = mesh.Joints;
        var extent = Vector3D.Of(axis => joints.Max(joint => joint.Position[axis]) - joints.Min(joint => joint.Position[axis]));
        int across = Enumerable.Range(0, 3).Where(axis => 1.5 * extent[axis] >= Math.Max(extent.X, Math.Max(extent.Y, extent.Z)))
            .MinBy(axis => Enumerable.Range(1, joints.Count - 1).Sum(j => Math.Abs(joints[j].Position[axis] - joints[j - 1].Position[axis])));

        // A member stays whole, since its bars may share their axial force.
        int[][] members = [.. bars.GroupBy(bar => mesh.Bars[bar].Member.IsStrut ? (true, bar) : (false, mesh.Bars[bar].Member.Id), (_, own) => own.ToArray())];
        var slices = new List<int>[count];
        int taken = 0;
        foreach (int[] own in members.OrderBy(own => Math.Max(joints[mesh.Bars[own[0]].A].Position[across], joints[mesh.Bars[own[^1]].B].Position[across])))
        {
            (slices[(int)((long)taken * count / bars.Length)] ??= []).AddRange(own);
            taken += own.Length;
        }

        return slices.OfType<List<int>>().Select(slice => slice.Order().ToArray());
    }
}
