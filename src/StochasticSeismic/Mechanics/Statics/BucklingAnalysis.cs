using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>An elastic buckling mode.</summary>
/// <param name="Factor">The multiple of the loads at which it occurs.</param>
/// <param name="Member">The id of the member whose compression does most to drive it; -1 if the shells and solids do more than all the members.</param>
public sealed record BucklingMode(double Factor, int Member)
{
    /// <summary>The shell or solid whose compression does most to drive it, if the shells and solids do more than all the members.</summary>
    public ContinuumElement? Element { get; init; }

    /// <summary>In a frame with shells or solids, the movement of each node, in order, to any scale.</summary>
    public IReadOnlyList<Vector3D> Shape { get; init; } = [];

    /// <summary>What drives it, as messages name that.</summary>
    public string Driver => Element?.Name ?? Invariant($"member {Member}");
}

/// <summary>Linear buckling under axial and membrane forces. A member has flexural buckling alone; one that is built of shells has local, torsional and lateral-torsional buckling too.</summary>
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
        var weight = new LinearStatics(mesh).Solve(LoadStage.Weight(frame), system).Stress;
        if (!LoadStage.HasLoads(frame))
        {
            return mesh.Weight().Any(load => load != 0) ? Modes(system, weight.Scaled(0), weight, count) : throw new FrameException("the frame has no loads and no weight to multiply");
        }

        return Modes(system, weight, new LinearStatics(mesh).Solve(LoadStage.Weight(frame).Loaded(frame), system).Stress.Minus(weight), count);
    }

    /// <summary>With one set of forces held, and another multiplied.</summary>
    internal static List<BucklingMode> Modes(LinearSystem system, Prestress held, Prestress growing, int count)
    {
        var compressing = growing.Compressing(system, Math.Max(held.AxialForces.LargestMagnitude(), system.Mesh.AppliedLoads().LargestMagnitude()));
        var problem = system.Against(system.GeometricStiffness((compressing ?? growing).Scaled(-1)).Times);
        if (!held.IsNone)
        {
            var loaded = system.Stiffness.Plus(system.GeometricStiffness(held));
            var factors = loaded.Factors(system.Equations) ?? throw Overloaded(system, held);
            problem = problem with { B = loaded.Times, SolveB = factors.Solve, SolveAll = factors.SolveAll };
        }

        return compressing is null ? [] : [.. problem.Largest(count, system.Elements.Count > 0 ? 1e-8 : 1e-10).Select(pair => ModeOf(system, growing, 1 / pair.Value, system.Equations.Scatter(pair.Vector)))];
    }

    /// <summary>Of a system that buckles under some multiple of these forces.</summary>
    internal static BucklingMode Lowest(LinearSystem system, Prestress forces) => Modes(system, forces.Scaled(0), forces, 1)[0];

    /// <summary>The refusal of a frame that buckles under the forces of what it must always carry.</summary>
    internal static FrameException Overloaded(LinearSystem system, Prestress forces)
    {
        var mode = Lowest(system, forces);
        return new(
            Invariant($"{SustainedStability.Refusal}: it buckles under {100 * mode.Factor:G3} % of them, most of all at {mode.Driver}"),
            (object?)mode.Element ?? system.Mesh.Frame.Members.First(member => member.Id == mode.Member));
    }

    private static BucklingMode ModeOf(LinearSystem system, Prestress forces, double factor, double[] shape)
    {
        var members = system.Bars.Select((linear, i) =>
        {
            double[,] matrix = linear.GeometricMatrix(forces.AxialForces[i]);
            int n = linear.Bar.FreedomCount;
            return (linear.Bar.Member, Work: Enumerable.Range(0, n * n).Sum(k => shape[linear.Bar.Slot(k / n)] * matrix[k / n, k % n] * shape[linear.Bar.Slot(k % n)]));
        }).Where(bar => !bar.Member.IsStrut).GroupBy(bar => bar.Member.Id, (id, bars) => (Id: id, Work: bars.Sum(bar => bar.Work))).ToList();
        var elements = system.Elements.Zip(forces.Strains, (element, strain) =>
            (element.Source, Work: element.Gather(shape) is var own && element.Form.GeometricStiffness(strain) is { } matrix ? own.Dot(matrix.Combined(own)) : 0)).ToList();
        var mode = elements.Count > 0 && elements.Sum(element => element.Work) < members.Sum(member => member.Work)
            ? new BucklingMode(factor, -1) { Element = elements.MinBy(element => element.Work).Source }
            : new(factor, members.MinBy(member => member.Work).Id);
        return elements.Count == 0 ? mode : mode with { Shape = [.. system.Mesh.Frame.Nodes.Select((_, j) => shape.Translation(j))] };
    }
}
