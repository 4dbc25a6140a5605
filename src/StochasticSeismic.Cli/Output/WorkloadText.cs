using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>What a campaign will cost, told before it starts.</summary>
internal static class WorkloadText
{
    /// <summary>Refuses trials of too many steps, and gives an estimate of a job that takes over an hour. Trials that are very long draw a warning too.</summary>
    public static Workload Estimate(this Terminal terminal, ModelFile model, Campaign campaign)
    {
        var work = model.Analyse(_ => Workload.Of(campaign));
        string estimate = Invariant($"about {work.CoreSeconds / 3600:#,0.###} core-hours: some {work.Trials:N0} trials of {work.Steps:N0} steps on {work.Bars:N0} bars");
        if (work.Steps > Workload.MostSteps / 20)
        {
            terminal.Warn($"the whole campaign will take {estimate}; {work.Blame}");
        }
        else if (work.CoreSeconds > 3600)
        {
            terminal.Say($"the whole campaign will take {estimate}; {work.Blame}");
        }

        return work;
    }
}
