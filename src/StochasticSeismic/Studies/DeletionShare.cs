using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Studies;

/// <summary>How much of a set's answer the deletion of members may have decided.</summary>
/// <param name="Collapses">The realisations whose Kz lies between a survival and a collapse.</param>
/// <param name="AfterDeletion">Those of them in whose collapse a member was deleted before the criterion was met.</param>
public sealed record DeletionShare(int Collapses, int AfterDeletion)
{
    /// <summary>Null without a collapse.</summary>
    public double? Share => Collapses == 0 ? null : (double)AfterDeletion / Collapses;

    /// <summary>In a sentence without its capital and its full stop; null without a collapse.</summary>
    public string? Statement => Collapses == 0 ? null
        : AfterDeletion == 0 ? "no member was deleted before the collapse at Kz in any realisation, so deletion decided none of the answer"
        : Invariant($"in {AfterDeletion} of {Collapses} realisations ({100 * Share:F0} %) a member was deleted before the collapse at Kz, so that much of the answer rests on the rule of deletion");

    /// <summary>With one more realisation.</summary>
    internal DeletionShare With(Realisation realisation) => realisation is { Status: SearchStatus.Bracketed, FirstFall.Result: { Outcome: Collapsed fall } result }
        ? new(Collapses + 1, AfterDeletion + (result.Deletions.Any(deletion => IsBefore(deletion, fall)) ? 1 : 0))
        : this;

    /// <summary>A mass that is cut loose has fallen at the very time of the deletion.</summary>
    private static bool IsBefore(Deletion deletion, Collapsed fall) => deletion.Time < fall.Time || (deletion.Time == fall.Time && fall.Cause == CollapseCause.FallingMass);
}
