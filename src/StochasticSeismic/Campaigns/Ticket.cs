using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Campaigns;

/// <summary>A trial on its way through a <see cref="TrialPool"/>. The controller and the workers both look at it.</summary>
internal sealed class Ticket(Trial trial)
{
    private volatile bool isUrgent, isDropped;
    private int isClaimed;

    public Trial Trial => trial;

    public double Rank { get; set; }

    /// <summary>Whether a search has asked for it. Until then it is run ahead, in case it is.</summary>
    public bool IsNeeded { get; set; }

    /// <summary>Whether it gets a lane of its own, rather than one that would be idle.</summary>
    public bool IsUrgent { get => isUrgent; set => isUrgent = value; }

    /// <summary>Whether it is no longer wanted.</summary>
    public bool IsDropped { get => isDropped; set => isDropped = value; }

    /// <summary>True for the one worker that is to run it.</summary>
    public bool TryClaim() => Interlocked.Exchange(ref isClaimed, 1) == 0;

    public void Release() => Interlocked.Exchange(ref isClaimed, 0);
}
