using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;

namespace StochasticSeismic.Studies;

/// <summary>
/// Runs one set of a campaign again with one assumption changed at a time. Every run has the campaign's seed and is drawn as that set,
/// so two runs that differ in the frame or the collapse limit meet the very same motions.
/// </summary>
public sealed record SensitivityStudy
{
    /// <summary>Its other sets are tried as other kinds of motion.</summary>
    public required Campaign Campaign { get; init; }

    /// <summary>Gives the spectrum of the compatible motions, and the peak of the tuned ones. By default SP 14.13330 on soil II, at the set's own peak.</summary>
    public SeismicCode? Code { get; init; }

    /// <summary>The index of the set that all else is compared with. By default the first.</summary>
    public int Set { get; init; }

    /// <summary>Of each synthetic set. By default those of that set.</summary>
    public int? Realisations { get; init; }

    /// <summary>Factors on the duration of the motions. By default a half and two.</summary>
    public IReadOnlyList<double> Durations { get; init; } = [0.5, 2];

    /// <summary>Ratios of damping. By default 2 and 5 %.</summary>
    public IReadOnlyList<double> Dampings { get; init; } = [0.02, 0.05];

    /// <summary>Storey drifts at collapse. By default half and twice the campaign's.</summary>
    public IReadOnlyList<double>? StoreyDrifts { get; init; }

    /// <summary>The hash of the inputs that it was read from, by which a report knows its own.</summary>
    internal string? Origin { get; init; }

    /// <summary>Runs them all.</summary>
    /// <param name="options">For each campaign. It can have no store, solver or shard.</param>
    /// <param name="starting">Called before each campaign, with its place from 1 and their number.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public SensitivityResult Run(RunOptions? options = null, Action<SensitivityCase, int, int>? starting = null, CancellationToken cancellation = default)
    {
        var plan = new SensitivityPlan(this);
        List<SensitivityRow> rows = [];
        foreach (var (index, one) in plan.Cases.Index())
        {
            starting?.Invoke(one, index + 1, plan.Cases.Count);
            var result = one.Campaign.Run((options ?? new()) with { Store = null, Solver = null, Shard = null }, cancellation);
            rows.Add(result.IsComplete ? new(one, result, rows.FirstOrDefault(), plan.Code, Code?.Name) : throw new OperationCanceledException());
        }

        return new(rows, plan.NotVaried) { Origin = Origin };
    }
}
