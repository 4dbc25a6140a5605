using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Motions;
using StochasticSeismic.Numerics;
using StochasticSeismic.Statistics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Campaigns;

/// <summary>A Monte-Carlo study: one frame, shaken to collapse by every motion of some sets.</summary>
public sealed record Campaign
{
    private const int FirstModes = 3;

    /// <summary>The frame.</summary>
    public required Frame Frame { get; init; }

    /// <summary>The factor that the frame was designed with.</summary>
    public required double K1 { get; init => field = Guard.Positive(value, nameof(K1)); }

    /// <summary>The sets of motions.</summary>
    public required IReadOnlyList<MotionSet> Sets { get; init => field = [.. value]; }

    /// <summary>With a set's place in <see cref="Sets"/> and a realisation's number, it fixes that realisation's motion. By default 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The probability below the fractile of Kz that gives the safe K1. By default 0.05.</summary>
    public double FractileLevel { get; init => field = Guard.Within(value, 1e-4, 0.5, nameof(FractileLevel)); } = KzSummary.DefaultLevel;

    /// <summary>T1 of the intensity measures that are reported, in s. By default <see cref="FirstPeriod"/>.</summary>
    public double? Period { get; init => field = Guard.Positive(value, nameof(Period)); }

    /// <summary>What differs at random between the realisations' frames. By default nothing does.</summary>
    public RandomStructure? Structure { get; init; }

    /// <summary>When a synthetic set has run enough. By default every realisation is run.</summary>
    public StoppingRule? Until { get; init; }

    /// <summary>What counts as collapse.</summary>
    public CollapseCriteria Collapse { get; init; } = new();

    /// <summary>How the first collapse is sought.</summary>
    public SearchSettings Search { get; init; } = new();

    /// <summary>The solver's numerical choices.</summary>
    public SolverSettings Solver { get; init; } = new();

    /// <summary>Those that its trials take. Curves of drift need every trial's true peak, so with them none ends early.</summary>
    public Shortcuts Shortcuts => !Solver.AllowsShortcuts ? Shortcuts.None : Search.IncrementalPoints > 0 ? Shortcuts.All & ~Shortcuts.EarlyEnd : Shortcuts.All;

    /// <summary>That of a frame's first mode that is not local, in s: the lowest that moves a tenth of the mass.</summary>
    /// <exception cref="FrameException">The frame cannot be analysed.</exception>
    public static double FirstPeriod(Frame frame) => new FundamentalMode(new(new Mesh(frame)), FirstModes).Mode.Period;

    /// <summary>The motion that <see cref="Run"/> scales, by the indices from 0 of its set and of itself.</summary>
    public GroundMotion Motion(int set, int index) => Sets[set].Motion(index, new SeededRandom(Seed, set, index));

    /// <summary>How that realisation's frame differs from the nominal one.</summary>
    public Variation Variation(int set, int index) => Hypercube(set)?.At(index) ?? Dynamics.Variation.None;

    /// <summary>Finds every realisation's Kz. If it is cancelled it returns those that are finished, and says so.</summary>
    /// <exception cref="FrameException">The frame cannot be analysed or cannot stand. This is thrown before any trial is run.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before the frame was ready.</exception>
    /// <exception cref="ArgumentException">The options' solver or store is another campaign's.</exception>
    public CampaignResult Run(RunOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        options = options with { Shard = options.Store?.Part ?? options.Shard };
        var solver = options.Solver ?? new ExplicitSolver(Frame, Collapse, Solver, cancellation);
        if (!solver.IsFor(Frame, Collapse, Solver))
        {
            throw new ArgumentException("The solver was prepared for another frame, or with other settings.", nameof(options));
        }

        double period = Period ?? new FundamentalMode(solver.Model.System, FirstModes).Mode.Period;
        options.Prepared?.Invoke(solver);
        var log = options.Store?.Open(this, options.FamilyCase, solver.Step, period) ?? new MemoryLog();
        var sets = new Controller(this, solver, period, options, log).Run(cancellation);
        if (Until is not null && options.Shard is null && sets.All(set => set.IsComplete))
        {
            for (int set = 0; set < sets.Length; set++)
            {
                log.StopAt(set, sets[set].Last);
            }
        }

        return Result(solver.Step, period, log, sets, solver);
    }

    /// <summary>What a log holds of this campaign. Nothing is run.</summary>
    internal CampaignResult Result(TimeStep step, double period, ITrialLog log) => Result(step, period, log, Sets.Select((_, set) => new SetProgress(this, set, log)), null);

    internal LatinHypercube? Hypercube(int set) => Structure is null ? null : new(Structure, Seed, set, Sets[set].Count);

    private CampaignResult Result(TimeStep step, double period, ITrialLog log, IEnumerable<SetProgress> sets, ExplicitSolver? solver) =>
        new(this, step, period, [.. sets.Select((progress, i) => new SetResult(Sets[i], log.Realisations(i, progress.Last), K1, FractileLevel) { IsComplete = progress.IsComplete })])
        {
            Solver = solver,
        };
}
