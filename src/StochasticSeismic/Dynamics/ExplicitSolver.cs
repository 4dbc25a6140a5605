using System.Numerics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>A frame made ready to be shaken: checked, given a stable step, and settled under its weight. Threads may share it.</summary>
public sealed class ExplicitSolver
{
    /// <summary>With more, a step's change in the velocity and the damping in it would come near the rounding of a float.</summary>
    private const double MostStepsPerPeriodInSingle = 20_000;

    private readonly bool suitsSingle;

    /// <summary>Prepares the frame. This is where a frame that cannot stand is refused.</summary>
    /// <exception cref="FrameException">It is invalid, is a mechanism, has no mass, or cannot carry its weight and loads.</exception>
    public ExplicitSolver(Frame frame, CollapseCriteria? criteria = null, SolverSettings? settings = null, CancellationToken cancellation = default)
        : this(new DynamicModel(new LinearSystem(new Mesh(frame)), settings ?? new(), criteria?.Strain ?? default), criteria ?? new(), cancellation)
    {
    }

    internal ExplicitSolver(DynamicModel model, CollapseCriteria criteria, CancellationToken cancellation)
    {
        Model = model;
        Rules = new CollapseRules(model.Mesh, criteria);
        var stability = new SustainedStability(model.System, cancellation);
        Settled = GravitySettling.Settle(Model, Rules, stability, cancellation);
        suitsSingle = Period <= MostStepsPerPeriodInSingle * Step.Size;
        string?[] doubts = [stability.Warning, DampingWarning(model.Mesh.Frame), ColumnWarning(), WeightlessMass.Warning(model.Mesh), model.Fundamental.Warning, model.Condensation.Warning, MeshCheck.Of(model.Mesh, model.Fundamental)?.Text];
        Warnings = [.. doubts.OfType<string>(), .. UntestedMembers.In(model.System).Select(UntestedMembers.Warning)];
    }

    /// <summary>
    /// Rises whenever a change to the program alters any bit of a campaign's answers: in the records and motions, the solver, the collapse criteria or the search.
    /// A store keeps it with every realisation.
    /// </summary>
    public static int Revision => 4;

    /// <summary>The step of every trial's first attempt.</summary>
    public TimeStep Step => Model.Plan.Step;

    /// <summary>What the user should know about this frame before trusting its results.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those whose drift is measured.</summary>
    public StoreyLayout Storeys => Model.Mesh.Storeys;

    internal DynamicModel Model { get; }

    internal CollapseRules Rules { get; private set; }

    internal SettledState Settled { get; }

    /// <summary>The longest of the loaded frame, in s; or the fundamental one, where the longest is of a local mode.</summary>
    internal double Period => Model.Fundamental.Index == 0 ? Math.Tau / Settled.CircularFrequency : Model.Fundamental.Mode.Period;

    /// <summary>Shakes the frame once. Unless the options ask otherwise, it takes no shortcuts.</summary>
    /// <exception cref="FrameException">The options name a member or a node that the frame lacks.</exception>
    public History Run(GroundMotion motion, double scale = 1, HistoryOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var frame = Model.Mesh.Frame;
        if (options.Losses.FirstOrDefault(loss => frame.Members.All(member => member.Id != loss.Member)) is { } missing)
        {
            throw new FrameException(Invariant($"there is no member {missing.Member} to lose"));
        }

        if (options.Node is { } id && frame.Nodes.All(node => node.Id != id))
        {
            throw new FrameException(Invariant($"there is no node {id} to follow"));
        }

        var trial = new Trial(motion, Guard.Within(scale, -1e6, 1e6))
        {
            Losses = [.. options.Losses.OrderBy(loss => loss.Time)],
            LeastDuration = options.Duration,
            Until = options.Until ?? double.PositiveInfinity,
            Variation = options.Variation,
            Outline = new(motion, Period, options.Losses.Count > 0 ? Shortcuts.None : options.Shortcuts),
        };
        return IsSingle(options.Shortcuts) ? Follow<float>(trial, options, cancellation) : Follow<double>(trial, options, cancellation);
    }

    /// <summary>The same frame, settled already, under criteria that are no stricter and measure strain alike.</summary>
    internal ExplicitSolver Loosened(CollapseCriteria criteria)
    {
        var copy = (ExplicitSolver)MemberwiseClone();
        copy.Rules = new(Model.Mesh, criteria);
        return copy;
    }

    internal bool IsFor(Frame frame, CollapseCriteria criteria, SolverSettings settings) => Model.Mesh.Frame == frame && Rules.Criteria == criteria && Model.Settings == settings;

    internal bool IsSingle(Shortcuts shortcuts) => suitsSingle && shortcuts.HasFlag(Shortcuts.SinglePrecision);

    private History Follow<TLane>(Trial trial, HistoryOptions options, CancellationToken cancellation)
        where TLane : unmanaged, IFloatingPointIeee754<TLane>
    {
        using var team = ThreadTeam.For(Model, options.Threads);
        var bundle = new Bundle<Scalar<TLane>>(this, Layout.AcrossBars<TLane>(Model), team);
        bundle.Start(trial);
        var recorder = new HistoryRecorder<Scalar<TLane>>(bundle, Rules, options);
        TrialResult? result = null;
        Action<Trial, TrialResult> finished = (_, ended) =>
        {
            recorder.Record(isLast: true);
            result = ended;
        };
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            bundle.Advance();
            bundle.Review(finished);
            if (result is not null)
            {
                return recorder.ToHistory(result);
            }

            if (bundle.RunIn(0) == recorder.Run && recorder.Run.Settling > 1)
            {
                recorder.Record(isLast: false);
            }
            else if (bundle.RunIn(0) != recorder.Run || recorder.Run.Settling == 1)
            {
                // A retry starts afresh, and so does the motion after a prelude.
                recorder = new(bundle, Rules, options);
            }
        }
    }

    private static string? DampingWarning(Frame frame) => frame.Damping == Damping.None ? "the frame has no damping" : null;

    private string? ColumnWarning() => Rules.Columns.Length == 0 ? "the frame has no columns that carry its mass, so storey drift is not measured; Z is up, and the key levels can state the floors" : null;
}
