using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Studies;

/// <summary>The safety factors of one set, with the counts of those that need a second look.</summary>
public sealed class SetSample
{
    /// <summary>The <see cref="Intensities"/> that go with each value of the sample; none for a table of Kz.</summary>
    private readonly List<(double Peak, double Spectral, double Average)> motions = [];

    private readonly SortedDictionary<int, int> revisions = [];
    private readonly SortedSet<int> pastEulerLoad = [];

    /// <summary>From a table of Kz.</summary>
    /// <param name="name">The set's name.</param>
    /// <param name="summary">Its values.</param>
    /// <param name="leftOut">How many realisations have no Kz.</param>
    public SetSample(string name, KzSummary summary, int leftOut) => (Name, Summary, LeftOut) = (name, summary, leftOut);

    /// <summary>The realisations may be on the disk, so they are gone through once here, and only a few numbers of each are kept.</summary>
    internal SetSample(SetResult set, Campaign campaign)
    {
        (Name, Summary, Realisations, Resurrected, Retried) = (set.Set.Name, set.Summary, set.Realisations, 0, 0);
        Until = set.Set is SyntheticSet ? campaign.Until : null;
        Deletion = new(0, 0);
        FirstFailures = campaign.Frame.HasConcrete ? new() : null;
        foreach (var realisation in set.Realisations)
        {
            Deletion = Deletion.With(realisation);
            FirstFailures = FirstFailures?.With(realisation);
            Resurrected += realisation.SurvivedAbove is null ? 0 : 1;
            Retried += realisation.Trials.Count(trial => trial.Result.Retries > 0);
            pastEulerLoad.UnionWith(realisation.Trials.SelectMany(trial => trial.Result.PastEulerLoad));
            revisions[realisation.SolverRevision] = revisions.GetValueOrDefault(realisation.SolverRevision) + 1;
            if (realisation is { Kz: not null, Intensities: var (peak, spectral, average) })
            {
                motions.Add((peak, spectral, average));
            }
        }

        LeftOut = set.Realisations.Count - motions.Count;
    }

    /// <summary>The set's name.</summary>
    public string Name { get; }

    /// <summary>Its values, their mean and their fractile.</summary>
    public KzSummary Summary { get; }

    /// <summary>The ids of the members that went past their Euler load in any trial, though they could not buckle.</summary>
    public IReadOnlyCollection<int> PastEulerLoad => pastEulerLoad;

    /// <summary>How many collapses came after a deletion; null for a table.</summary>
    public DeletionShare? Deletion { get; }

    /// <summary>How its collapses began; null for a table, and for a frame without concrete.</summary>
    public FailureCounts? FirstFailures { get; }

    /// <summary>Plain statements of whatever makes the figures mean less than they seem to.</summary>
    public IEnumerable<string> Notes => new (bool Applies, FormattableString Text)[]
    {
        (PastEulerLoad.Count > 0, $"{StraightMembers.Warning(PastEulerLoad)}"),
        (OfOtherSolvers > 0, $"{OfOtherSolvers} come from another revision of the solver, whose answers may differ; --recompute runs them again"),
        (Censored > 0, $"{Censored} survived up to the cap, so the mean Kz is a lower bound and K1 / mean Kz an upper one; the fit treats them as censored"),
        (LeftOut > 0, $"{LeftOut} have no Kz and are left out, which may bias the rest; see the status column"),
        (Resurrected > 0, $"{Resurrected} survived a level above their first collapse; Kz is below the first"),
        (Retried > 0, $"{Retried} trials failed numerically and were run again with a smaller step"),
        (Until?.IsMetBy(Summary) == false, $"all its realisations were not enough to know it within {100 * Until?.Within:G3} %"),
        (Summary.Fit is null, $"a fit needs at least two different uncensored values, so there is no fractile"),
        (Summary.ProbabilityBelowOne?.Value < 0.1 / Summary.Sample.Count, $"P(Kz < 1) is far below 1 / n, so it is an extrapolation of the fit"),
    }.Where(note => note.Applies).Select(note => Invariant(note.Text));

    internal int LeftOut { get; }

    internal int Censored => Summary.Sample.Count(observation => observation.IsCensored);

    /// <summary>How many were seen to survive above their first collapse; null for a table.</summary>
    internal int? Resurrected { get; }

    /// <summary>How many trials needed a smaller step; null for a table.</summary>
    internal int? Retried { get; }

    /// <summary>How many realisations each revision of the solver ran; empty for a table.</summary>
    internal IReadOnlyDictionary<int, int> SolverRevisions => revisions;

    internal int OfOtherSolvers => revisions.Where(count => count.Key != ExplicitSolver.Revision).Sum(count => count.Value);

    /// <summary>None for a table.</summary>
    internal IReadOnlyList<Realisation> Realisations { get; } = [];

    /// <summary>The stopping rule that it ran under, if any.</summary>
    internal StoppingRule? Until { get; }

    /// <summary>The lognormal fit to Kz times an intensity measure.</summary>
    internal LognormalFit? CapacityIn(Func<Intensities, double> measure) => CapacityIn(motions.Select(motion => measure(new(motion.Peak, motion.Spectral, motion.Average))));

    /// <summary>The lognormal fit to each Kz times the level of its motion.</summary>
    internal LognormalFit? CapacityIn(IEnumerable<double> levels) => LognormalFit.To(
        [.. Summary.Sample.Zip(levels, (kz, level) => (Kz: kz, Level: level)).Where(pair => pair.Level > 0).Select(pair => new Observation(pair.Kz.Value * pair.Level, pair.Kz.IsCensored))]);
}
