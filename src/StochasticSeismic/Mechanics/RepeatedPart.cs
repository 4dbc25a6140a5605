using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Superelements that are shifted copies of each other, with their one condensate. A joint is inner if it is so, and alike, in every copy.</summary>
internal sealed class RepeatedPart
{
    /// <summary>Inner modes need not have converged to be a good basis.</summary>
    private const double ModeTolerance = 1e-2;

    /// <summary>Of the inner unknowns.</summary>
    private readonly double[] masses;

    private double[][]? boundaryMass;

    /// <param name="mesh">The frame.</param>
    /// <param name="equations">Its unknowns.</param>
    /// <param name="copies">The elements of each.</param>
    /// <param name="isShared">Whether anything outside its copy acts on a joint.</param>
    /// <exception cref="FrameException">Its boundary is too long, or it is a mechanism.</exception>
    public RepeatedPart(Mesh mesh, Equations equations, FiniteElement[][] copies, Func<int, bool> isShared)
    {
        int[][] joints = Array.ConvertAll(copies, JointsOf);
        bool IsAlike(Joint one, Joint other) => (one.Held, one.Inertia, one.RotaryInertia) == (other.Held, other.Inertia, other.RotaryInertia) && Math.Abs(one.Mass - other.Mass) <= 1e-9 * one.Mass;
        var isInner = Enumerable.Range(0, joints[0].Length).ToLookup(k => Array.TrueForAll(joints, own => !isShared(own[k]) && IsAlike(mesh.Joints[own[k]], mesh.Joints[joints[0][k]])));
        int[] boundary = [.. isInner[false]];
        if (boundary.Length > Condensate.MostJoints)
        {
            throw new FrameException(
                Invariant($"the superelement that has {copies[0][0].Source.Name} shares {boundary.Length:N0} nodes with the rest, and the limit is {Condensate.MostJoints}; make it smaller"), copies[0][0].Source);
        }

        int[] SlotsOf(int[] own) => [.. isInner[true].SelectMany(k => Enumerable.Range(6 * own[k], 6)).Where(slot => equations[slot].Length > 0)];
        int[] slots = SlotsOf(joints[0]);
        var terms = slots.Concat(boundary.SelectMany(k => Enumerable.Range(6 * joints[0][k], 6))).Index().ToDictionary(slot => slot.Item, slot => ((int, double)[])[(slot.Index, 1)]);
        Condensate = new(copies[0], slot => terms.GetValueOrDefault(slot, []), Array.ConvertAll(slots, slot => mesh.Joints[slot / 6].Position), boundary.Length, isGrounded: false);
        masses = Array.ConvertAll(slots, slot => mesh.Joints[slot / 6].MassOn(slot % 6));
        Copies = [.. joints.Select((own, c) => new Copy(new(copies[c][0].Source, Array.ConvertAll(boundary, k => own[k]), Condensate), Array.ConvertAll(SlotsOf(own), slot => equations[slot][0].Equation)))];
    }

    public Condensate Condensate { get; }

    public Copy[] Copies { get; }

    /// <summary>The modes that are kept, with the boundary held: each shape at unit stiffness, and its mass, which is one over its circular frequency squared.</summary>
    public IReadOnlyList<(double Value, double[] Vector)> Modes { get; private set; } = [];

    /// <summary>Whether there are no more.</summary>
    public bool HasAllModes { get; private set; }

    /// <summary>Craig and Bampton's mass of the inner joints, over the freedoms of the boundary and then the modes.</summary>
    public double[][] Mass { get; private set; } = [];

    /// <summary>In the order in which the elements first name them.</summary>
    public static int[] JointsOf(FiniteElement[] elements) => [.. elements.SelectMany(element => element.Joints).Distinct()];

    public void KeepModes(int count)
    {
        int available = masses.Count(mass => mass > 0);
        var problem = new EigenProblem(masses.Length, masses.Times, Condensate.InnerStiffness.Times, Condensate.Factors.Solve) { SolveAll = Condensate.Factors.SolveAll };
        Modes = available == 0 ? [] : problem.Largest(Math.Min(count, available), ModeTolerance);
        HasAllModes = Modes.Count < count;
        boundaryMass ??= Condensate.OverBoundary(shapes => Condensate.Carried(Array.ConvertAll(shapes, masses.Times))).Symmetrised();
        double[][] coupling = Condensate.Carried([.. Modes.Select(mode => masses.Times(mode.Vector))]);
        Mass =
        [
            .. boundaryMass.Select((row, i) => (double[])[.. row, .. coupling.Select(ofMode => ofMode[i])]),
            .. coupling.Select((row, m) => (double[])[.. row, .. Modes.Select((mode, n) => n == m ? mode.Value : 0)]),
        ];
    }

    /// <summary>One place where the part stands.</summary>
    /// <param name="Element">Its condensate, on the joints of its boundary.</param>
    /// <param name="Inner">The frame's unknown for each of its inner ones.</param>
    public sealed record Copy(FiniteElement Element, int[] Inner);
}
