using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The end of one stage of a static analysis.</summary>
/// <param name="Name">The stage's name, or "loads" for the frame's own.</param>
/// <param name="State">The last state in equilibrium.</param>
/// <param name="Reached">The share of the stage's change that the state carries: 1 unless the analysis did not converge.</param>
/// <param name="IsStable">False if the state is in equilibrium but the frame would buckle out of it. A linear analysis cannot tell.</param>
public sealed record StageResult(string Name, StaticState State, double Reached, bool IsStable)
{
    /// <summary>Whether the whole stage was carried.</summary>
    public bool Converged => Reached == 1;

    /// <summary>The connection that breaks just beyond the state, if that is why the stage was not carried.</summary>
    public Fracture? Fracture { get; init; }
}

/// <summary>Equilibrium under the weight, the loads and the prescribed displacements.</summary>
public static class StaticAnalysis
{
    /// <summary>With small displacements and no yielding.</summary>
    /// <exception cref="FrameException">The frame is invalid or is a mechanism.</exception>
    public static StaticState Linear(Frame frame) => Linear(new Erection(frame, []))[0].State;

    /// <summary>With small displacements and no yielding, stage by stage.</summary>
    /// <exception cref="FrameException">The frame is a mechanism at some stage.</exception>
    public static IReadOnlyList<StageResult> Linear(Erection erection)
    {
        var mesh = StaticMesh.Of(erection.Whole);
        var statics = new LinearStatics(mesh);
        return [.. LoadStage.Of(erection).Select(stage => new StageResult(stage.Name, statics.Solve(stage, SystemOf(mesh, stage, erection)).State, 1, true))];
    }

    /// <summary>With large displacements and yielding. The weight comes first, and then the loads.</summary>
    /// <exception cref="FrameException">The frame is invalid or is a mechanism.</exception>
    public static StageResult Nonlinear(Frame frame, CancellationToken cancellation = default) => Nonlinear(new Erection(frame, []), cancellation)[^1];

    /// <summary>With large displacements and yielding, stage by stage. It ends early with a stage that does not converge.</summary>
    /// <exception cref="FrameException">The frame is a mechanism at some stage.</exception>
    public static IReadOnlyList<StageResult> Nonlinear(Erection erection, CancellationToken cancellation = default)
    {
        var mesh = StaticMesh.ForYielding(erection.Whole);
        var stages = LoadStage.Of(erection);
        stages.ForEach(stage => SystemOf(mesh, stage, erection).Displacements(stage.Loads(mesh)));
        var frame = new NonlinearFrame(mesh);
        var results = new List<StageResult>();
        foreach (var stage in erection.Stages.Count == 0 ? stages.Prepend(LoadStage.Weight(erection.Whole)) : stages)
        {
            var path = new EquilibriumPath(frame, stage, cancellation);
            double reached = path.Carry();
            results.Add(new(stage.Name, frame.State(), reached, frame.IsStable()) { Fracture = path.Fracture });
            if (reached < 1)
            {
                break;
            }
        }

        return erection.Stages.Count == 0 ? results[^1..] : results;
    }

    private static LinearSystem SystemOf(Mesh mesh, LoadStage stage, Erection erection)
    {
        try
        {
            return new(mesh, stage.Part);
        }
        catch (FrameException error) when (erection.Stages.Count > 0)
        {
            throw new FrameException($"in stage \"{stage.Name}\" {error.Message}", erection.Stages.FirstOrDefault(s => s.Name == stage.Name) ?? error.Culprit);
        }
    }
}
