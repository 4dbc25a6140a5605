using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Dynamics;

/// <summary>A share of a step that one thread can take.</summary>
/// <param name="Bars">Its bars.</param>
/// <param name="Joints">The joints that it moves.</param>
/// <param name="StandIns">For those joints, the stand-ins in which other bars have summed their forces.</param>
internal sealed record Part(Range Bars, Range Joints, (int Joint, int StandIn)[] StandIns);

/// <summary>
/// Cuts a large frame into parts whose bars never add to the same sum: a joint belongs to the first part that touches it, and each later one gets a stand-in.
/// The cut depends on the frame alone, so every sum has one order however many threads there are.
/// </summary>
internal sealed class Partition
{
    /// <summary>A part must take much longer than threads take to meet.</summary>
    private const int FewestBars = 256;

    /// <summary>A power of two, so that usual numbers of threads get equal shares.</summary>
    private const int MostParts = 32;

    public Partition(Mesh mesh)
    {
        int bars = mesh.Bars.Count, joints = mesh.Joints.Count, count = Math.Min(MostParts, 1 << int.Log2(Math.Max(1, bars / FewestBars)));
        Range Share(int total, int part) => (total * part / count)..(total * (part + 1) / count);

        var slots = new Dictionary<(int Joint, int Part), int>();
        bool[] owned = new bool[joints];
        List<(int Joint, int StandIn)> standIns = [];
        int Slot(int joint, int part)
        {
            if (slots.TryAdd((joint, part), owned[joint] ? joints + standIns.Count : joint) && owned[joint])
            {
                standIns.Add((joint, joints + standIns.Count));
            }

            owned[joint] = true;
            return slots[(joint, part)];
        }

        Bar[] all = [.. mesh.Bars];
        Sums = [.. Enumerable.Range(0, count).SelectMany(part => all[Share(bars, part)], (part, bar) => (Slot(bar.A, part), Slot(bar.B, part)))];
        StandIns = standIns.Count;
        Parts = [.. Enumerable.Range(0, count).Select(part => (Bars: Share(bars, part), Joints: Share(joints, part))).Select(share =>
            new Part(share.Bars, share.Joints, [.. standIns.Where(one => one.Joint >= share.Joints.Start.Value && one.Joint < share.Joints.End.Value).Order()]))];
    }

    public Part[] Parts { get; }

    /// <summary>For each bar, where it adds the forces on its ends. Stand-ins are numbered on from the joints.</summary>
    public (int A, int B)[] Sums { get; }

    public int StandIns { get; }
}
