using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Solves Eq. (7.5) down each <see cref="ColumnLine"/>, and gives its joints the forces of the links. They are then stepped like any others.</summary>
internal sealed unsafe class ColumnInertia<T>
    where T : unmanaged, IWide<T>
{
    /// <summary>The lines of a batch are solved level by level, so that their chains of dependent operations overlap.</summary>
    private const int LinesPerBatch = 32;

    private readonly DynamicModel model;

    /// <summary>The first stands for a missing neighbour, and stays zero.</summary>
    private readonly AlignedArray<Row> rows;

    /// <summary>Where each batch starts, and where the last ends.</summary>
    private readonly int[] starts;

    /// <summary>For each line, the rows of its joints.</summary>
    private readonly int[][] rowsOf;

    /// <summary>By a bar's index in the mesh.</summary>
    private readonly Dictionary<int, (int Line, int Level)> linkOf = [];
    private readonly bool[] hasLostLinks = new bool[Lanes.Count<T>()];

    public ColumnInertia(DynamicModel model)
    {
        this.model = model;
        var lines = model.Plan.Columns;
        rows = new(1 + lines.Sum(line => line.Joints.Length));
        rowsOf = Array.ConvertAll(lines, line => new int[line.Joints.Length]);
        starts = new int[1 + (lines.Length + LinesPerBatch - 1) / LinesPerBatch];
        int next = starts[0] = 1;
        for (int batch = 0; batch < Batches; starts[++batch] = next)
        {
            int first = batch * LinesPerBatch, end = Math.Min(lines.Length, first + LinesPerBatch);
            for (int level = 0, deepest = lines[first..end].Max(line => line.Joints.Length); level < deepest; level++)
            {
                for (int line = first; line < end; line++)
                {
                    if (level < lines[line].Joints.Length)
                    {
                        Place(line, level, next++);
                    }
                }
            }
        }

        for (int lane = 0; lane < hasLostLinks.Length; lane++)
        {
            Mend(lane);
        }
    }

    public int Batches => starts.Length - 1;

    /// <summary>To joints that hold the bars' forces, and those of rotating ground.</summary>
    [MethodImpl(Hot.Call)]
    public void AddForces(int batch, Span<JointState<T>> joints, in Drive<T> drive)
    {
        ref var origin = ref joints[0];
        T dampingFactor = (drive.IncrementFactor - 1) / drive.ForceFactor;
        T loadFactor = drive.LoadFactor;
        T extraWeight = drive.ExtraWeight;
        T ground = drive.Ground[0].Z;
        Row* first = rows.Pointer + starts[batch], end = rows.Pointer + starts[batch + 1];
        for (Row* row = first; row < end; row++)
        {
            // All that would accelerate the joint without its links.
            ref var joint = ref Unsafe.AddByteOffset(ref origin, row->Offset);
            T force = T.Fnma(extraWeight, row->Weight, T.Fma(loadFactor, row->Load, joint.Force.Z));
            force = T.Fma(row->Mass, T.Fms(dampingFactor, joint.DisplacementIncrement.Z, ground), force);
            joint.Force.Z -= force;
            force += row->Above->Handed;
            row->Handed = row->Passed * force;
            row->Acceleration = row->InversePivot * force;
        }

        for (Row* row = end - 1; row >= first; row--)
        {
            ref var joint = ref Unsafe.AddByteOffset(ref origin, row->Offset);
            T acceleration = T.Fma(row->Passed, row->Below->Acceleration, row->Acceleration);
            row->Acceleration = acceleration;
            joint.Force.Z = T.Fma(row->Mass, acceleration, joint.Force.Z);
        }
    }

    /// <summary>The sum of each link's inertia times the square of the difference between the vertical increments of its ends.</summary>
    public T InertiaTimesSquares(T[] increments)
    {
        T sum = default;
        foreach (var (line, own) in model.Plan.Columns.Zip(rowsOf))
        {
            for (int level = 0; level < own.Length; level++)
            {
                T stretch = line.Links[level] is { } link ? increments[link.Head] - increments[link.Foot] : default;
                sum += rows[own[level]].Inertia * stretch * stretch;
            }
        }

        return sum;
    }

    /// <summary>Takes away the link of a column whose bar has let go, or it would slow the fall of what stood on it.</summary>
    /// <param name="lane">The trial.</param>
    /// <param name="bar">Its index in the mesh.</param>
    public void Release(int lane, int bar)
    {
        if (linkOf.TryGetValue(bar, out var link) && rows[rowsOf[link.Line][link.Level]].Inertia.Lane(lane) > 0)
        {
            hasLostLinks[lane] = true;
            Factorise(lane, link.Line, level => level == link.Level ? 0 : rows[rowsOf[link.Line][level]].Inertia.Lane(lane));
        }
    }

    /// <summary>For a new trial.</summary>
    public void Reset(int lane)
    {
        if (hasLostLinks[lane])
        {
            Mend(lane);
        }
    }

    private void Mend(int lane)
    {
        hasLostLinks[lane] = false;
        for (int line = 0; line < rowsOf.Length; line++)
        {
            Factorise(lane, line, level => model.Plan.Columns[line].Links[level]?.Inertia ?? 0);
        }
    }

    private void Factorise(int lane, int line, Func<int, double> inertia)
    {
        var factors = model.Plan.Columns[line].Factors(model.Joints, inertia);
        for (int level = 0; level < factors.Length; level++)
        {
            ref var row = ref rows[rowsOf[line][level]];
            row.Inertia.SetLane(lane, inertia(level));
            row.InversePivot.SetLane(lane, 1 / factors[level].Pivot);
            row.Passed.SetLane(lane, factors[level].Passed);
        }
    }

    private void Place(int line, int level, int row)
    {
        var (joints, links) = model.Plan.Columns[line];
        var joint = model.Joints[joints[level]];
        var above = rows.Pointer + (level > 0 ? rowsOf[line][level - 1] : 0);
        rows[row] = new() { Mass = joint.Masses.Z, Load = joint.Load.Z, Weight = joint.Weight, Offset = JointState<T>.Offset(joints[level]), Above = above, Below = rows.Pointer };
        above->Below = rows.Pointer + row;
        rowsOf[line][level] = row;
        foreach (int bar in links[level]?.Bars ?? [])
        {
            linkOf[bar] = (line, level);
        }
    }

    /// <summary>One joint's equation.</summary>
    private struct Row
    {
        public T Mass, Load, Weight;

        /// <summary>Of the link under it, and the factors of the line. Each lane has its own, since it may have lost a column.</summary>
        public T Inertia, InversePivot, Passed;

        /// <summary>The force that the elimination hands to the joint below, and the solution.</summary>
        public T Handed, Acceleration;
        public Row* Above, Below;

        /// <summary>Where the joint's state lies, in bytes.</summary>
        public uint Offset;
    }
}
