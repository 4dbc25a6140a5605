using CSparse.Double;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Checks that a frame stands under its weight and loads. A time integration cannot tell: a perfectly straight column
/// stays straight under any load.
/// </summary>
internal sealed class SustainedStability
{
    public const string Refusal = "the frame cannot carry its own weight and loads";

    /// <summary>A frame still stands after a member has buckled if no node has moved by more than this share of its size.</summary>
    private const double FarthestTravel = 0.01;

    /// <exception cref="FrameException">The frame buckles, or a member that it cannot do without.</exception>
    public SustainedStability(LinearSystem system, CancellationToken cancellation)
    {
        var mesh = system.Mesh;
        var stress = LinearStress(system);
        double[] forces = stress.AxialForces;
        HasSlack = mesh.Bars.Any(bar => bar.Member.IsOneWay);
        if (LowestOf(system.Stiffness.Plus(system.GeometricStiffness(stress)), system.Mass, system.Equations) is not { } lowest)
        {
            // Linear theory stops at the first member that buckles, though a slender brace only bows aside and leaves its load to the others.
            var sagged = (mesh.Elements.Count == 0 ? Sagged(mesh, cancellation) : null) ?? throw BucklingAnalysis.Overloaded(system, stress);
            lowest = LowestOf(sagged.ElasticTangent().SymmetricPart(), mesh.MassOver(sagged.Equations), sagged.Equations) ?? throw BucklingAnalysis.Overloaded(system, stress);
            Warning = Invariant($"member {BucklingAnalysis.Lowest(system, stress).Member} buckles under the weight and loads alone. The frame stands, ")
                + "but its periods and damping count that member as straight, and a bowed rod breaks far too soon; make a rod tension-only";
            forces = [.. sagged.Standing.Select(bar => bar.Forces.ForceB.Dot(bar.Forces.Axis))];
            HasSlack = true;
        }

        LowestCircularFrequency = lowest;
        var slender = mesh.Bars.Select((bar, i) => (Bar: bar, Usage: -forces[i] / StraightMembers.EulerLoad(bar, mesh.Frame)))
            .Where(s => !s.Bar.Member.IsOneWay).OrderByDescending(bar => bar.Usage).ToList();
        if (slender.Find(s => !s.Bar.IsTruss && s.Usage > StraightMembers.BestEndFixity(s.Bar.Pins)).Bar is { } buckled)
        {
            throw new FrameException(Invariant($"{Refusal}: member {buckled.Member.Id} buckles between its ends; if it is a brace, give it divisions or make it tension-only"), buckled.Member);
        }

        if (slender.Find(s => s.Bar.Member.Divisions == 1 && s.Usage > (s.Bar.IsTruss ? 1 : 0.2)) is { Bar: not null } worst)
        {
            Warning = Invariant(
                $"member {worst.Bar.Member.Id} carries {worst.Usage:P0} of its Euler load before the motion starts, but an undivided member stays straight between its ends; give it divisions");
        }
    }

    /// <summary>Of the loaded frame, in rad/s.</summary>
    public double LowestCircularFrequency { get; }

    /// <summary>Whether members may be slack or buckled, which makes the frame far softer at rest than that frequency says.</summary>
    public bool HasSlack { get; }

    /// <summary>Set when a member has buckled, or when bowing, which undivided members lack, would matter.</summary>
    public string? Warning { get; }

    /// <summary>Whether linear theory finds that the weight and loads buckle something, be it only one slender member.</summary>
    public static bool HasBuckledMember(LinearSystem system) => system.Stiffness.Plus(system.GeometricStiffness(LinearStress(system))).Cholesky(system.Equations) is null;

    private static LoadStage Sustained(Mesh mesh) => LoadStage.Weight(mesh.Frame).Loaded(mesh.Frame);

    public static double[] LinearForces(LinearSystem system) => LinearStress(system).AxialForces;

    private static Prestress LinearStress(LinearSystem system) => new LinearStatics(system.Mesh).Solve(Sustained(system.Mesh), system).Stress;

    /// <summary>Null unless the stiffness is positive definite.</summary>
    private static double? LowestOf(SparseMatrix stiffness, SparseMatrix mass, Equations equations) =>
        stiffness.Factors(equations) is { } factors ? 1 / Math.Sqrt(new EigenProblem(mass.RowCount, mass.Times, stiffness.Times, factors.Solve) { SolveAll = factors.SolveAll }.Largest(1)[0].Value) : null;

    /// <summary>The frame with large displacements; null unless it carries its weight and loads with its nodes in place.</summary>
    private static NonlinearFrame? Sagged(Mesh mesh, CancellationToken cancellation)
    {
        var frame = new NonlinearFrame(mesh);
        return new EquilibriumPath(frame, Sustained(mesh), cancellation).Carry() == 1 && frame.NodeTravel(frame.Displacements) <= FarthestTravel ? frame : null;
    }
}
