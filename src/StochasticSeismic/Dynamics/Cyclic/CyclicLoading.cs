using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// A quasi-static test: a jack moves one node along a path, with the weight and loads in place.
/// It runs the explicit kernel, with the bars, the hinges and the deletion of a campaign. Only the inertias and the damping differ, and the result depends on neither.
/// </summary>
/// <param name="Node">The id of the node.</param>
/// <param name="Direction">X, Y or Z.</param>
/// <param name="Path">The displacements to pass through, in m from the position under the loads. The jack starts from zero.</param>
public sealed record CyclicLoading(int Node, Freedoms Direction, IReadOnlyList<double> Path)
{
    private const int MostRetries = 3;

    /// <summary>How many times slower than usual to drive, from 1 to 1,000. Raise it to see that the curve holds.</summary>
    public double Slowness { get; init => field = Guard.Within(value, 1, 1000, nameof(Slowness)); } = 1;

    /// <summary>Which plastic strain deletes a bar of ideal steel. Accumulated unless set.</summary>
    public StrainMeasure Strain { get; init; }

    /// <summary>Of these, the number of fibres matters.</summary>
    public SolverSettings Settings { get; init; } = new();

    /// <summary>The longest displacement that makes sense for a frame, in m: the diagonal of the box around its nodes.</summary>
    public static double Reach(Frame frame) => Vector3D.Of(axis => frame.Nodes.Max(node => node.Position[axis]) - frame.Nodes.Min(node => node.Position[axis])).Length;

    /// <summary>Drives the frame to the end of the path, or until it is lost.</summary>
    /// <exception cref="FrameException">The node cannot move that way, the path is longer than the <see cref="Reach"/>, or the frame cannot carry its loads even when the jack holds it.</exception>
    public CyclicResult Run(Frame frame, CancellationToken cancellation = default)
    {
        frame.Validate();
        int axis = Direction switch
        {
            Freedoms.X => 0,
            Freedoms.Y => 1,
            Freedoms.Z => 2,
            _ => throw new FrameException("a node can be driven along just one of x, y and z"),
        };
        Check(frame, FreedomIndex.Names[axis]);
        var rig = new TestRig(frame, Node, axis, Settings, Strain, cancellation);
        for (int retries = 0; ; retries++)
        {
            var result = new QuasiStaticRun(rig, Path, Slowness, rig.Model.Plan.Step.Size / (1 << retries), cancellation).Run();
            if (result.End != CyclicEnd.Failed || retries == MostRetries)
            {
                return result with { Retries = retries };
            }
        }
    }

    private void Check(Frame frame, string direction)
    {
        var node = frame.Nodes.FirstOrDefault(node => node.Id == Node) ?? throw new FrameException(Invariant($"there is no node {Node} to drive"));
        if (frame.HeldByPlane.HasFlag(Direction))
        {
            throw new FrameException(Invariant($"node {Node} cannot be driven in {direction}, which is out of the frame's plane {frame.Plane}"), frame);
        }

        if (node.Fixed.HasFlag(Direction))
        {
            throw new FrameException(Invariant($"node {Node} is fixed in {direction}; leave it free that way, since the jack holds it"), node);
        }

        double reach = Reach(frame);
        foreach (var (row, displacement) in Path.Index().Where(row => !(Math.Abs(row.Item) <= reach)))
        {
            throw new FrameException(Invariant($"point {row + 1} of the path is at {displacement:G4} m, and the whole frame measures {reach:G4} m"));
        }
    }
}
