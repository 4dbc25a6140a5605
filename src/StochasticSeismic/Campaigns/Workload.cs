using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Campaigns;

/// <summary>What some trials of a frame will cost, known before any step is taken.</summary>
/// <param name="Step">The solver's.</param>
/// <param name="Bars">In the mesh.</param>
/// <param name="Duration">Of the longest motion, in s.</param>
/// <param name="Trials">About how many there will be.</param>
public sealed record Workload(TimeStep Step, int Bars, double Duration, double Trials)
{
    /// <summary>The most steps that a trial may be planned to take, unless it is a single history of a small frame that itself asks for them.</summary>
    public const int MostSteps = 20_000_000;

    /// <summary>The most that such a history may be estimated at, in s.</summary>
    private const double ShortHistory = 60;

    /// <summary>In s: between what a campaign takes on recent cores with AVX-512 and on older ones with AVX2.</summary>
    private const double BarStep = 15e-9;

    /// <summary>In s: about that of a steel building.</summary>
    private const double UsualStep = 1e-3;

    /// <summary>In the longest trial.</summary>
    public double Steps => Duration / Step.Size;

    /// <summary>For all the trials: an estimate, good to a factor of about two.</summary>
    public double CoreSeconds => Trials * Steps * Bars * BarStep;

    /// <summary>The member that sets the step, or else the one that is stiffest in bending; null where the user's cap sets it.</summary>
    public Member? Culprit { get; private init; }

    /// <summary>Why the step is no longer.</summary>
    public string Blame => Invariant($"the step is {Step.Size:G2} s, ") + (
        Culprit is null ? "set by the cap on it"
        : Step.Member is null ? Invariant($"set by the frame's stiffness, and member {Culprit.Id} is its stiffest")
        : Invariant($"set by member {Culprit.Id}, which is short or stiff for the mass at its ends"));

    private (DynamicModel Model, CollapseCriteria Criteria) Basis { get; init; }

    /// <summary>About what a search takes.</summary>
    internal static int UsualTrials(Campaign campaign) => 9 + campaign.Search.IncrementalPoints;

    /// <summary>A synthetic set is judged by its first motion.</summary>
    /// <exception cref="FrameException">The frame cannot be analysed, or a trial would take more than <see cref="MostSteps"/>.</exception>
    public static Workload Of(Campaign campaign) => Of(campaign.Frame, campaign.Solver, campaign.Collapse, LongestMotion(campaign), AllTrials(campaign));

    /// <summary>From the frame's size alone, at a usual step, for a frame so large that its own step takes long to find. It cannot be prepared.</summary>
    public static Workload Guess(Campaign campaign) => new(
        new(Math.Min(UsualStep, campaign.Solver.LargestStep ?? UsualStep), null, 0, 0), campaign.Frame.Members.Sum(member => member.Divisions), LongestMotion(campaign), AllTrials(campaign));

    /// <summary>For some trials of a duration in s.</summary>
    /// <exception cref="FrameException">The frame cannot be analysed, or a trial would take more than <see cref="MostSteps"/>.</exception>
    public static Workload Of(Frame frame, SolverSettings settings, double duration, double trials) => Of(frame, settings, new(), duration, trials);

    /// <summary>The solver that it was estimated for, without doing that work again.</summary>
    /// <exception cref="FrameException">The frame cannot carry its weight and loads.</exception>
    public ExplicitSolver Prepare(CancellationToken cancellation = default) => new(Basis.Model, Basis.Criteria, cancellation);

    /// <summary>For some trials of a duration in s, under criteria that <see cref="Prepare"/> passes on.</summary>
    /// <exception cref="FrameException">The frame cannot be analysed, or a trial would take more than <see cref="MostSteps"/>.</exception>
    public static Workload Of(Frame frame, SolverSettings settings, CollapseCriteria criteria, double duration, double trials)
    {
        // The whole solver would first settle the frame under its weight, which at an absurd step takes absurdly long itself.
        var model = new DynamicModel(new LinearSystem(new Mesh(frame)), settings, criteria.Strain);
        var work = new Workload(model.Plan.Step, model.Bars.Length, duration, trials) { Basis = (model, criteria), Culprit = model.Plan.Step.Size == settings.LargestStep ? null : Blamed(frame, model.Plan.Step) };
        return work.Steps <= MostSteps || work is { Trials: <= 1, Culprit: not null, CoreSeconds: <= ShortHistory } ? work : throw new FrameException(
            Invariant($"a trial of {duration:G4} s would take {work.Steps:N0} steps, and the whole job about {work.CoreSeconds / 3600:#,0.###} core-hours; the limit is {MostSteps:N0} steps: {work.Blame}"),
            work.Culprit);
    }

    private static double LongestMotion(Campaign campaign) =>
        campaign.Sets.Select((set, i) => set is RecordedSet recorded ? recorded.Records.Max(record => record.Duration) : campaign.Motion(i, 0).Duration).Max();

    private static double AllTrials(Campaign campaign) => campaign.Sets.Sum(set => (double)set.Count) * UsualTrials(campaign);

    private static Member? Blamed(Frame frame, TimeStep step)
    {
        var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        return frame.Members.FirstOrDefault(member => member.Id == step.Member)
            ?? frame.Members.MaxBy(member => member.Section.Material.ElasticModulus * member.Section.Shape.StrongInertia * member.Divisions / (at[member.End] - at[member.Start]).Length);
    }
}
