using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Campaigns;

/// <summary>Redesigns and retests a frame until it finds the lowest K1 that meets a probability of collapse at the design intensity.</summary>
public sealed record Calibration
{
    /// <summary>Sizes the frame for a K1; null where no section will do.</summary>
    public required Func<double, SizedFrame?> Design { get; init; }

    /// <summary>The campaign for a sized frame and its K1. Its seed must not depend on either, so that every step meets the same random numbers.</summary>
    public required Func<Frame, double, Campaign> Campaign { get; init; }

    /// <summary>From 0.0001 to 0.5; by default 0.1.</summary>
    public double TargetProbability { get; init => field = Guard.Within(value, 1e-4, 0.5, nameof(TargetProbability)); } = 0.1;

    /// <summary>The K1 that is tested first: the code's. By default 0.25.</summary>
    public double Start { get; init => field = Guard.Positive(value, nameof(Start)); } = 0.25;

    /// <summary>The K1 that may be tried. By default 0.02 to 1.</summary>
    public (double Lowest, double Highest) Range
    {
        get;
        init => field = Guard.Positive(value.Lowest, nameof(Range)) < value.Highest ? value : throw new ArgumentOutOfRangeException(nameof(Range));
    } = (0.02, 1);

    /// <summary>The relative width of the final bracket on K1, from 0.001 to 0.1. By default 0.02.</summary>
    public double Tolerance { get; init => field = Guard.Within(value, 0.001, 0.1, nameof(Tolerance)); } = 0.02;

    /// <summary>Whether to go on testing until both ends of <see cref="CalibrationResult.Interval"/> are found, or the range ends. By default it does not.</summary>
    public bool ClosesInterval { get; init; }

    /// <summary>Searches.</summary>
    /// <param name="run">Runs a campaign to its end. It is told whether that is a confirmation. By default <see cref="Campaigns.Campaign.Run"/>.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public CalibrationResult Run(Func<Campaign, bool, CampaignResult>? run = null, CancellationToken cancellation = default) =>
        new CalibrationSearch(this, run ?? ((campaign, _) => campaign.Run(null, cancellation))).Run();
}
