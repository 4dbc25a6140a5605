using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Studies;

/// <summary>The first collapse of one realisation, run again and followed a little past the criteria so that the frame can be seen to fall.</summary>
/// <param name="Set">The name of its set.</param>
/// <param name="Realisation">The realisation.</param>
/// <param name="Scale">The multiplier: that of its first collapse, or of its last survival if it never fell.</param>
/// <param name="History">For its points and bars.</param>
/// <param name="Snapshots">Evenly spaced, but for the last.</param>
internal sealed record CollapseClip(string Set, Realisation Realisation, double Scale, History History, IReadOnlyList<Snapshot> Snapshots)
{
    /// <summary>Plastic strain above this is drawn red, as Mkrtychev and Bulushev draw it.</summary>
    public const double Marked = 0.005;

    /// <summary>How long it is followed after the collapse, in s.</summary>
    private const double Aftermath = 1.2;

    /// <summary>The weakest and the median realisation of the set with the lowest mean Kz; fewer if there are not two.</summary>
    public static IReadOnlyList<CollapseClip> Of(CampaignResult result, CancellationToken cancellation)
    {
        var campaign = result.Campaign;
        var (index, set) = result.Sets.Index().Where(one => one.Item.Summary.Mean is not null).OrderBy(one => one.Item.Summary.Mean).FirstOrDefault();
        if (set is null)
        {
            return [];
        }

        double[] ranked = [.. set.Summary.Sample.Select(kz => kz.Value).Order()];
        var chosen = ((double[])[ranked[0], ranked[ranked.Length / 2]]).Distinct().Select(kz => set.Realisations.First(realisation => realisation.Kz?.Value == kz)).ToList();
        double height = campaign.Frame.Nodes.Max(node => node.Position.Z) - campaign.Frame.Nodes.Min(node => node.Position.Z);
        var loose = campaign.Collapse with { StoreyDrift = Math.Max(0.5, campaign.Collapse.StoreyDrift), Fall = height > 0 ? Math.Max(height / 3, campaign.Collapse.Fall ?? 0) : campaign.Collapse.Fall };
        var solver = result.Solver?.Loosened(loose) ?? new ExplicitSolver(campaign.Frame, loose, campaign.Solver, cancellation);

        // A page holds about 250,000 positions of each replay.
        int frames = Math.Clamp(250_000 / (campaign.Frame.Nodes.Count + campaign.Frame.Members.Sum(member => member.Divisions - 1)), 8, 400);
        return InParallel.Map(chosen.Count, i =>
        {
            var realisation = chosen[i];
            var (trial, motion) = (realisation.FirstFall ?? realisation.LastSurvival!, campaign.Motion(index, realisation.Number - 1));
            double end = trial.Result.Outcome is Collapsed fall ? fall.Time + Aftermath : motion.Duration;
            var options = new HistoryOptions
            {
                Shortcuts = campaign.Shortcuts & ~Shortcuts.EarlyEnd,
                Threads = Math.Max(1, Environment.ProcessorCount / chosen.Count),
                Variation = realisation.Variation,
                Duration = end,
                Until = end,
                SampleInterval = end,
                SnapshotInterval = Math.Max(0.04, end / frames),
            };
            var history = solver.Run(motion, trial.Scale, options, cancellation);
            return new CollapseClip(set.Set.Name, realisation, trial.Scale, history, history.Snapshots);
        }, cancellation);
    }
}
