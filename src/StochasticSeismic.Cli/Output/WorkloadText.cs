using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>What a campaign will cost, told before it starts.</summary>
internal static class WorkloadText
{
    /// <summary>With so many, finding the step takes over some seconds.</summary>
    private const int ManyBars = 5000;

    /// <summary>Gives an estimate of a job that takes over an hour. Trials that are very long draw a warning too.</summary>
    public static Workload Estimate(this Terminal terminal, Campaign campaign)
    {
        if (campaign.Frame.Members.Sum(member => member.Divisions) >= ManyBars)
        {
            var guess = Workload.Guess(campaign);
            terminal.Say(Invariant($"a first estimate, if the step is {1000 * guess.Step.Size:0.###} ms: the whole campaign will take {Cost(guess)}"));
        }

        var work = Workload.Of(campaign);
        if (work.Steps > Workload.MostSteps / 20)
        {
            terminal.Warn($"the whole campaign will take {Cost(work)}; {work.Blame}");
        }
        else if (work.CoreSeconds > 3600)
        {
            terminal.Say($"the whole campaign will take {Cost(work)}; {work.Blame}");
        }

        return work;
    }

    /// <summary>Gives the estimate, and refuses a frame that cannot stand, before a folder is made or a place in a queue is taken for it.</summary>
    public static ExplicitSolver Prepare(this Terminal terminal, CampaignJob job) =>
        job.Model.Analyse(_ => terminal.Estimate(job.Campaign).Prepare(terminal.Cancellation));

    private static string Cost(Workload work) => Invariant($"about {work.CoreSeconds / 3600:#,0.###} core-hours: some {work.Trials:N0} trials of {work.Steps:N0} steps on {work.Bars:N0} bars");
}
