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

    /// <exception cref="FrameException">The frame, or a member between its ends, buckles.</exception>
    public SustainedStability(LinearSystem system)
    {
        var mesh = system.Mesh;
        double[] forces = new LinearStatics(mesh).Solve(LoadStage.Weight(mesh.Frame).Loaded(mesh.Frame), system).AxialForces;
        var loaded = system.Stiffness.Plus(system.GeometricStiffness(forces));
        var solve = loaded.Cholesky() ?? throw BucklingAnalysis.Overloaded(system, forces);
        LowestCircularFrequency = 1 / Math.Sqrt(new EigenProblem(system.Equations.Count, system.Mass.Times, loaded.Times, solve).Largest(1)[0].Value);

        var slender = mesh.Bars.Select((bar, i) => (Bar: bar, Usage: -forces[i] / StraightMembers.EulerLoad(bar, mesh.Frame))).OrderByDescending(bar => bar.Usage).ToList();
        if (slender.Find(s => !s.Bar.IsTruss && s.Usage > StraightMembers.BestEndFixity(s.Bar.Pins)).Bar is { } buckled)
        {
            throw new FrameException(Invariant($"{Refusal}: member {buckled.Member.Id} buckles between its ends"), buckled.Member);
        }

        if (slender.Find(s => s.Bar.Member.Divisions == 1 && s.Usage > (s.Bar.IsTruss ? 1 : 0.2)) is { Bar: not null } worst)
        {
            Warning = Invariant(
                $"member {worst.Bar.Member.Id} carries {worst.Usage:P0} of its Euler load before the motion starts, but an undivided member stays straight between its ends; give it divisions");
        }
    }

    /// <summary>Of the loaded frame, in rad/s.</summary>
    public double LowestCircularFrequency { get; }

    /// <summary>Set when bowing, which undivided members lack, would matter.</summary>
    public string? Warning { get; }
}
