using MathNet.Numerics.LinearAlgebra;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// A bar's forces from its deformations, with the dynamic solver's hinges in static equilibrium. Each hinge stands for half the bar,
/// so that yielding can spread along a divided member. The bar is then the exact elastic one, less the plastic part of both hinges.
/// </summary>
internal sealed class PlasticBar
{
    private const int MostIterations = 60;

    /// <summary>For each hinge freedom, axial, strong and weak at A and then at B, the bar's deformation that it is part of.</summary>
    private static readonly int[] PartOf = [0, 2, 4, 0, 3, 5];

    private readonly bool isTensionOnly;
    private readonly StaticStrut? strut;
    private readonly HingeLaw? law;
    private readonly WideLaw<Dual>? wideLaw;
    private readonly BasicMatrix<Dual> stiffness, bowing;
    private readonly double[] hingeStiffness = [];
    private readonly (Hinge<Dual> State, Dual[] Memory)[] hinges = [];
    private readonly Dual[] scratch = [];

    /// <summary>The hinges' deformations at the last response; null if it was elastic.</summary>
    private double[]? flowing;

    public PlasticBar(Bar bar, HingeLaw? law)
    {
        strut = bar.Member.Strut is { } masonry ? new(masonry) : null;
        law = strut is null ? law : null;
        (this.law, isTensionOnly) = (law, bar.Member.IsTensionOnly);
        (stiffness, bowing) = (new(law?.Concrete is { } concrete ? bar.StiffnessFrom(concrete.Flexibility) : bar.Stiffness), new(bar.Bowing));
        if (law is not null)
        {
            wideLaw = new([law]);
            var k = law.Stiffness;
            hingeStiffness = bar.IsTruss ? [k.Axial, 0, 0] : [k.Axial, k.Strong, k.Weak, k.Axial, k.Strong, k.Weak];
            hinges = [.. Enumerable.Range(0, bar.IsTruss ? 1 : 2).Select(_ => (default(Hinge<Dual>), Enumerable.Range(0, law.MemorySize).Select(i => (Dual)law.InitialMemory.ElementAtOrDefault(i)).ToArray()))];
            scratch = new Dual[law.MemorySize];

            // Residual stresses balance only to rounding, which must not pass for flow later.
            flowing = new double[hingeStiffness.Length];
            Commit();
            FollowShear(new double[6]);
            flowing = null;
        }
    }

    /// <summary>Null for steel.</summary>
    public ConcreteLaw<Dual>? Concrete => wideLaw?.Concrete;

    /// <summary>In committed steps.</summary>
    public FailureAges Failures => Concrete is null ? default : Enumerable.Range(0, hinges.Length).Select(end => FailureAges.Of(Marks(end), 0)).Aggregate((a, b) => a.And(b));

    public double PlasticStrain => law is null ? 0 : hinges.Max(hinge => wideLaw!.PlasticStrain(hinge.Memory).Value);

    /// <summary>Whether the last response yielded.</summary>
    public bool IsFlowing => flowing is not null;

    /// <summary>The plastic strain over its limit, or zero without a limit. Tested steel has cracked through at 1.</summary>
    public double Usage => law is null ? 0 : hinges.Max(hinge => wideLaw!.Usage(hinge.Memory).Value);

    /// <summary>The forces and their 6 x 6 tangent, from the last committed state; null if the hinges found no equilibrium.</summary>
    /// <param name="deformation">In the order of <see cref="BasicVector{T}"/>.</param>
    /// <param name="elasticTangent">Whether to give the tangent that would hold if the hinges flowed no further.</param>
    public (double[] Force, double[,] Tangent)? Respond(double[] deformation, bool elasticTangent)
    {
        if (strut is not null)
        {
            return strut.Respond(deformation[0], elasticTangent);
        }

        double[] plastic = new double[hingeStiffness.Length], h = new double[hingeStiffness.Length];
        for (int end = 0; end < hinges.Length; end++)
        {
            Values(hinges[end].State.Plastic).CopyTo(plastic, 3 * end);
        }

        var trial = Elastic(deformation, plastic);
        if (isTensionOnly && trial.Force[0] < 0)
        {
            // A slack rod takes hold as soon as the frame sways, so it counts towards the frame's stability as one of a crossed pair does.
            flowing = null;
            trial.Force[0] *= RodStiffness.Slack;
            trial.Tangent[0, 0] *= elasticTangent ? RodStiffness.Crossed : RodStiffness.Slack;
            return trial;
        }

        for (int i = 0; i < h.Length; i++)
        {
            h[i] = hingeStiffness[i] > 0 ? plastic[i] + trial.Force[PartOf[i]] / hingeStiffness[i] : 0;
        }

        if (Concrete is null or { Form: { HasA: false, HasB: false } } && Enumerable.Range(0, hinges.Length).All(end => Concrete is not null || IsElastic(end, h, plastic)))
        {
            flowing = null;
            return trial;
        }

        // From where the hinges last stood, if that is known, and otherwise from the elastic guess.
        return ((flowing is null ? null : Balance(deformation, flowing)) ?? Balance(deformation, h)) is { } balanced
            ? (balanced.Force, elasticTangent ? balanced.Tangent : Condensed(balanced))
            : null;
    }

    /// <summary>Makes the last response permanent.</summary>
    public void Commit()
    {
        strut?.Commit();
        for (int end = 0; flowing is not null && end < hinges.Length; end++)
        {
            hinges[end].State = Flow(end, flowing, -1, hinges[end].Memory);
            if (Concrete?.Form.Has(end) == true)
            {
                ConcreteFibres<Dual>.Follow(hinges[end].State, wideLaw!, end, hinges[end].Memory, default);
            }
        }
    }

    /// <summary>Of a concrete hinge, as committed.</summary>
    public ref ConcreteMarks<Dual> Marks(int end) => ref ConcreteFibres<Dual>.Marks(hinges[end].Memory);

    /// <summary>Brings the shear strength of a concrete bar up to its committed state, in which it has these forces.</summary>
    public void FollowShear(double[] force)
    {
        if (Concrete is { Form.Shears: true })
        {
            ShearSlip<Dual>.Follow(ref Marks(0), ref Marks(1), Concrete, BasicVector<Dual>.Of(i => force[i]), (hinges[0].State.Deformation, hinges[1].State.Deformation), default);
        }
    }

    private static double[] Values(in SectionVector<Dual> v) => [v.Axial.Value, v.Strong.Value, v.Weak.Value];

    private bool IsElastic(int end, double[] h, double[] plastic)
    {
        var hinge = hinges[end].State;
        hinge.Deform(wideLaw!.Scales, new SectionVector<Dual>(h[3 * end], h[3 * end + 1], h[3 * end + 2]) - hinge.Deformation);
        return !hinge.MayYield || Values(Flow(end, h, -1, scratch).Plastic).AsSpan().SequenceEqual(plastic.AsSpan(3 * end, 3));
    }

    /// <summary>The hinge moved from its committed state to a deformation, differentiated along one of its freedoms.</summary>
    private Hinge<Dual> Flow(int end, double[] h, int direction, Dual[] memory)
    {
        hinges[end].Memory.CopyTo(memory, 0);
        var hinge = hinges[end].State;
        hinge.Elastic = new SectionVector<Dual>(Dual.Seed(h[3 * end], 0, direction), Dual.Seed(h[3 * end + 1], 1, direction), Dual.Seed(h[3 * end + 2], 2, direction)) - hinge.Plastic;
        hinge.YieldMargin = Hinge<Dual>.Flowing;
        if (Concrete is not null)
        {
            if (Concrete.Form.Has(end))
            {
                ConcreteFibres<Dual>.Respond(ref hinge, wideLaw!, end, memory, default, default);
            }

            return hinge;
        }

        _ = wideLaw!.Tested is null
            ? hinge.ReturnMap(wideLaw, end, memory, increment: default, overstrength: default)
            : TestedFibres<Dual>.ReturnMap(ref hinge, wideLaw, end, memory, hinge.Elastic - hinges[end].State.Elastic, overstrength: default, brittleness: default);
        return hinge;
    }

    private (double[] Force, double[,] Tangent) Elastic(double[] deformation, double[] plastic)
    {
        double[] strain = [.. deformation], force = new double[6];
        for (int i = 0; i < plastic.Length; i++)
        {
            strain[PartOf[i]] -= plastic[i];
        }

        var tangent = new double[6, 6];
        for (int j = 0; j < 6; j++)
        {
            Dual Seed(int i) => Dual.Seed(strain[i], i, j);
            var seeded = new BasicVector<Dual>(Seed(0), Seed(1), Seed(2), Seed(3), Seed(4), Seed(5));
            var q = stiffness.Times(seeded);
            q += stiffness.Bowing(bowing, seeded, q.Axial);
            for (int i = 0; i < 6; i++)
            {
                (force[i], tangent[i, j]) = q[i];
            }
        }

        return (force, tangent);
    }

    /// <summary>Newton's method on the hinges' deformations, until their forces are the bar's.</summary>
    private Evaluation? Balance(double[] deformation, double[] h)
    {
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var current = Evaluate(deformation, h, withFlow: true);
            if (current.Misfit < 1e-11)
            {
                flowing = h;
                return current;
            }

            double[] step = Linearise(current).Jacobian.Solve(Vector<double>.Build.Dense(current.Residual)).AsArray(), start = h;
            h = h.Plus(-LineSearch.Along(s => Evaluate(deformation, start.Plus(-s, step), withFlow: false).Residual.Dot(step), current.Residual.Dot(step)), step);
        }

        return null;
    }

    /// <summary>The tangent with the hinges free to follow.</summary>
    private double[,] Condensed(Evaluation at)
    {
        var (jacobian, coupling) = Linearise(at);
        var push = Matrix<double>.Build.Dense(hingeStiffness.Length, 6, (i, j) => hingeStiffness[i] > 0 ? at.Tangent[PartOf[i], j] : 0);
        var follow = jacobian.Solve(push);
        var tangent = (double[,])at.Tangent.Clone();
        for (int entry = 0; entry < 36; entry++)
        {
            for (int k = 0; k < hingeStiffness.Length; k++)
            {
                tangent[entry / 6, entry % 6] -= coupling.At(entry / 6, k) * follow.At(k, entry % 6);
            }
        }

        return tangent;
    }

    /// <summary>The Jacobian of the residual, and how the hinges' deformations relieve the bar's forces.</summary>
    private (Matrix<double> Jacobian, Matrix<double> Coupling) Linearise(Evaluation at)
    {
        int n = hingeStiffness.Length;
        double Relief(int i, int j, int k) => at.Tangent[i, PartOf[j / 3 * 3 + k]] * at.Flow[j / 3 * 3 + k, j];
        var coupling = Matrix<double>.Build.Dense(6, n, (i, j) => Relief(i, j, 0) + Relief(i, j, 1) + Relief(i, j, 2));
        var jacobian = Matrix<double>.Build.Dense(n, n, (i, j) =>
            hingeStiffness[i] == 0 ? i == j ? 1 : 0 : hingeStiffness[i] * ((i == j ? 1 : 0) - at.Flow[i, j]) + coupling[PartOf[i], j]);
        return (jacobian, coupling);
    }

    private Evaluation Evaluate(double[] deformation, double[] h, bool withFlow)
    {
        double[] plastic = new double[h.Length];
        var flow = new double[h.Length, h.Length];
        for (int j = 0; j < h.Length; j += withFlow ? 1 : 3)
        {
            int first = j / 3 * 3;
            var p = Flow(j / 3, h, j % 3, scratch).Plastic;
            (plastic[first], flow[first, j]) = p.Axial;
            (plastic[first + 1], flow[first + 1, j]) = p.Strong;
            (plastic[first + 2], flow[first + 2, j]) = p.Weak;
        }

        var (force, tangent) = Elastic(deformation, plastic);
        double[] residual = [.. h.Select((value, i) => hingeStiffness[i] > 0 ? hingeStiffness[i] * (value - plastic[i]) - force[PartOf[i]] : 0)];

        // As a share of the elastic energy that the hinge holds when it is squashed, or when it has flowed as far as it has.
        double misfit = residual.Select((r, i) => hingeStiffness[i] > 0 ? r * r / hingeStiffness[i] : 0).Sum();
        double scale = hingeStiffness[0] * law!.YieldElongation * law.YieldElongation + 1e-4 * h.Dot(h.Times(hingeStiffness));
        return new(force, tangent, flow, residual, Math.Sqrt(misfit / scale));
    }

    /// <summary>At one guess of the hinges' deformations. Flow is the derivative of their plastic part.</summary>
    private sealed record Evaluation(double[] Force, double[,] Tangent, double[,] Flow, double[] Residual, double Misfit);
}
