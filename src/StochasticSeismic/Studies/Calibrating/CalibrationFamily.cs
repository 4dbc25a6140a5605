using StochasticSeismic.Campaigns;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Studies;

/// <summary>Calibrations that differ in a few keys, such as the number of storeys. The highest K1 among them is the one that a code needs.</summary>
/// <param name="cases">One or more.</param>
public sealed class CalibrationFamily(IReadOnlyList<FamilyCase> cases)
{
    /// <summary>In the order that they are run.</summary>
    public IReadOnlyList<FamilyCase> Cases { get; } = cases.Count > 0 ? [.. cases] : throw new ArgumentException("A family needs a case.", nameof(cases));

    /// <summary>Calibrates every case. Each search starts from the beginning, and a store spares it every trial that has been run before.</summary>
    /// <param name="options">For each campaign.</param>
    /// <param name="starting">Called before each campaign, with whether it is a confirmation.</param>
    /// <param name="cancellation">Stops it, with all that is finished saved.</param>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public FamilyResult Run(RunOptions? options = null, Action<FamilyCase, Campaign, bool>? starting = null, CancellationToken cancellation = default)
    {
        var results = new List<(FamilyCase, CalibrationResult)>();
        foreach (var (index, one) in Cases.Index())
        {
            CampaignResult Test(Campaign campaign, bool isConfirmation)
            {
                starting?.Invoke(one, campaign, isConfirmation);
                return campaign.Run((options ?? new()) with { FamilyCase = one.Number ?? index + 1 }, cancellation);
            }

            try
            {
                results.Add((one, one.Calibration.Run(Test, cancellation)));
            }
            catch (FrameException error) when (one.Blame is not null)
            {
                throw one.Blame(error);
            }
        }

        return new(results);
    }
}
