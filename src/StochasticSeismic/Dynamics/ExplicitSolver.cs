using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>A frame made ready to be shaken: checked, given a stable step, and settled under its weight. Threads may share it.</summary>
public sealed class ExplicitSolver
{
    /// <summary>Prepares the frame. This is where a frame that cannot stand is refused.</summary>
    /// <exception cref="FrameException">It is invalid, is a mechanism, has no mass, or cannot carry its weight and loads.</exception>
    public ExplicitSolver(Frame frame, CollapseCriteria? criteria = null, SolverSettings? settings = null, CancellationToken cancellation = default)
    {
        criteria ??= new();
        var system = new LinearSystem(new Mesh(frame));
        Model = new DynamicModel(system, settings ?? new(), criteria.Strain);
        Rules = new CollapseRules(system.Mesh, criteria);
        var stability = new SustainedStability(system);
        Settled = GravitySettling.Settle(Model, Rules, stability.LowestCircularFrequency, cancellation);
        Warnings = [.. new[] { stability.Warning, DampingWarning(frame), ColumnWarning() }.OfType<string>()];
    }

    /// <summary>The step of every trial's first attempt.</summary>
    public TimeStep Step => Model.Plan.Step;

    /// <summary>What the user should know about this frame before trusting its results.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal DynamicModel Model { get; }

    internal CollapseRules Rules { get; }

    internal SettledState Settled { get; }

    /// <summary>Shakes the frame once. The outcome is, bit for bit, that of the same trial in a campaign.</summary>
    public History Run(GroundMotion motion, double scale = 1, CancellationToken cancellation = default)
    {
        var bundle = new Bundle<Wide128>(this);
        var recorder = new HistoryRecorder(bundle.State);
        TrialResult? result = null;
        Action<Trial, TrialResult> finished = (_, ended) => result = ended;
        bundle.Start(new Trial(motion, Guard.Within(scale, -1e6, 1e6)));
        while (result is null)
        {
            cancellation.ThrowIfCancellationRequested();
            bundle.Advance();
            recorder.Record(bundle.RunIn(0)!);
            bundle.Review(finished);
        }

        return recorder.ToHistory(result);
    }

    private static string? DampingWarning(Frame frame) => frame.Damping == Damping.None ? "the frame has no damping" : null;

    private string? ColumnWarning() => Rules.Columns.Length == 0 ? "the frame has no columns, so storey drift is not measured; Z is up" : null;
}
