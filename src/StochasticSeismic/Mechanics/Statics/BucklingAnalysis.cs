using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>An elastic buckling mode.</summary>
/// <param name="Factor">The multiple of the loads at which it occurs.</param>
/// <param name="Member">The id of the member whose compression does most to drive it.</param>
public sealed record BucklingMode(double Factor, int Member);

/// <summary>Linear buckling under axial forces: flexural buckling, not local, torsional or lateral-torsional.</summary>
public static class BucklingAnalysis
{
    /// <summary>
    /// The lowest factors on the frame's loads, ascending, with its weight in place and not multiplied. A frame without loads has its weight multiplied.
    /// There are none if the loads compress nothing.
    /// </summary>
    /// <exception cref="FrameException">The frame is invalid, is a mechanism, has nothing to multiply, or buckles under its weight alone.</exception>
    public static IReadOnlyList<BucklingMode> Run(Frame frame, int count = 4)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        var mesh = StaticMesh.Of(frame);
        var system = new LinearSystem(mesh);
        double[] weight = new LinearStatics(mesh).Solve(LoadStage.Weight(frame), system).AxialForces;
        if (!LoadStage.HasLoads(frame))
        {
            return mesh.Weight().Any(load => load != 0) ? Modes(system, new double[weight.Length], weight, count) : throw new FrameException("the frame has no loads and no weight to multiply");
        }

        double[] growing = new LinearStatics(mesh).Solve(LoadStage.Weight(frame).Loaded(frame), system).AxialForces;
        growing.Add(-1, weight);
        return Modes(system, weight, growing, count);
    }

    /// <summary>With one set of axial forces held, and another multiplied.</summary>
    internal static List<BucklingMode> Modes(LinearSystem system, double[] held, double[] growing, int count)
    {
        // An axial force that is only rounding would give a meaningless factor.
        double noise = 1e-9 * Math.Max(growing.LargestMagnitude(), Math.Max(held.LargestMagnitude(), system.Mesh.AppliedLoads().LargestMagnitude()));
        var geometric = system.GeometricStiffness(Array.ConvertAll(growing, force => Math.Abs(force) > noise ? -force : 0));
        var problem = system.Against(geometric.Times);
        if (held.Any(force => force != 0))
        {
            var loaded = system.Stiffness.Plus(system.GeometricStiffness(held));
            var factors = loaded.Factors(system.Equations) ?? throw Overloaded(system, held);
            problem = problem with { B = loaded.Times, SolveB = factors.Solve, SolveAll = factors.SolveAll };
        }

        return growing.Any(force => force < -noise)
            ? [.. problem.Largest(count, 1e-10).Select(pair => new BucklingMode(1 / pair.Value, Driver(system, growing, system.Equations.Scatter(pair.Vector)).Id))]
            : [];
    }

    /// <summary>Of a system that buckles under some multiple of these axial forces.</summary>
    internal static BucklingMode Lowest(LinearSystem system, double[] forces) => Modes(system, new double[forces.Length], forces, 1)[0];

    /// <summary>The refusal of a frame that buckles under the axial forces of what it must always carry.</summary>
    internal static FrameException Overloaded(LinearSystem system, double[] forces)
    {
        var mode = Lowest(system, forces);
        return new(
            Invariant($"{SustainedStability.Refusal}: it buckles under {100 * mode.Factor:G3} % of them, most of all at member {mode.Member}"),
            system.Mesh.Frame.Members.First(member => member.Id == mode.Member));
    }

    private static Member Driver(LinearSystem system, double[] forces, double[] shape) => system.Bars.Select((linear, i) =>
    {
        double[,] matrix = linear.GeometricMatrix(forces[i]);
        int n = linear.Bar.FreedomCount;
        return (linear.Bar.Member, Work: Enumerable.Range(0, n * n).Sum(k => shape[linear.Bar.Slot(k / n)] * matrix[k / n, k % n] * shape[linear.Bar.Slot(k % n)]));
    }).Where(bar => !bar.Member.IsStrut).GroupBy(bar => bar.Member.Id).MinBy(member => member.Sum(bar => bar.Work))!.First().Member;
}
