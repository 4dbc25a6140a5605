using StochasticSeismic.Campaigns;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>What a report shows of a campaign beside its statistics: two of its collapses run again, the frame's modes, and the spectra of its motions.</summary>
public sealed class CampaignPortrait
{
    /// <summary>No more sets than this are drawn.</summary>
    internal const int MostSets = 6;

    /// <summary>Shares and percentiles are taken from no more realisations than this, which may be far fewer than a store holds.</summary>
    internal const int MostCounted = 2000;

    /// <summary>Runs the collapses and the analyses.</summary>
    public CampaignPortrait(CampaignResult result, CancellationToken cancellation = default)
    {
        var campaign = (Result = result).Campaign;
        Sets = [.. result.Sets.Select(set => new SetSample(set, campaign))];
        Clips = CollapseClip.Of(result, cancellation);
        var mesh = result.Solver?.Model.Mesh ?? new(campaign.Frame);
        Fundamental = result.Solver?.Model.Fundamental ?? new(new(mesh), 6);
        (Levels, CoarseMesh, Slips) = (mesh.Storeys.Levels, MeshCheck.Of(mesh, Fundamental), [.. Structures.Slips.In(campaign.Frame)]);
        Untested = [.. result.Solver is { } solver ? UntestedMembers.In(solver.Model.System) : UntestedMembers.In(campaign.Frame)];
        Spectra = [.. campaign.Sets.Take(MostSets).Select((_, set) => new MotionSpectra(campaign, set))];

        // A clip goes on past the collapse, where strains no longer bear on Kz.
        if (mesh.Panels.Any() && Clips is [.., { Realisation: { LastSurvival: { } survival } median } clip])
        {
            int set = result.Sets.Index().First(one => one.Item.Set.Name == clip.Set).Index;
            PanelsPastTests = new Replay(campaign, set, median.Number - 1, survival, cancellation: cancellation).History.PanelsPastTests;
        }
    }

    /// <summary>The ids of the nodes whose panel zones were sheared further than their law is known to hold, in the last survival of the weakest set's median realisation.</summary>
    public IReadOnlyList<int> PanelsPastTests { get; } = [];

    internal CampaignResult Result { get; }

    internal IReadOnlyList<SetSample> Sets { get; }

    internal IReadOnlyList<CollapseClip> Clips { get; }

    internal FundamentalMode Fundamental { get; }

    internal IReadOnlyList<double> Levels { get; }

    internal CoarseMesh? CoarseMesh { get; }

    internal IReadOnlyList<Slip> Slips { get; }

    internal IReadOnlyList<IGrouping<Untested, int>> Untested { get; }

    /// <summary>Of the first sets.</summary>
    internal IReadOnlyList<MotionSpectra> Spectra { get; }
}
