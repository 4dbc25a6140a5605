using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class SubmitCommand : SeismicCommand
{
    private readonly Func<string?> output;
    private readonly Func<TypedValue?> tasks, threads;
    private readonly Func<bool> dryRun;
    private readonly (string Name, Func<string?> Value)[] passedOn;

    public SubmitCommand(Terminal terminal)
        : base(terminal, "submit", "Run a campaign or a family on Slurm, as a job array and a merge. Given again, it submits only what is lacking.", "file", "campaign.toml --out results --tasks 100 --time 2:00:00")
    {
        output = Text("--out", "DIR", "The folder for the shards and the results. Every node must see it.", required: true);
        tasks = Value("--tasks", "N", "How many shards to divide the job into.", required: true);
        threads = Value("--threads", "N", "The processors for each task. By default 1.");
        passedOn = [.. ((string[])["--time", "--partition", "--account", "--qos", "--mem"]).Select(name => (name, Text(name, "VALUE", "As for sbatch.")))];
        dryRun = Flag("--dry-run", "Write the scripts, and submit nothing.");
    }

    protected override Answer Execute(string path)
    {
        int count = tasks()!.Whole(1, Shard.MostCount), cores = threads()?.Whole(1, RunOptions.MostThreads) ?? 1;
        string folder = output()!;
        var job = Job.Read(path, Terminal.Warn, Terminal.Cancellation);
        if (job is CampaignJob campaign)
        {
            Terminal.Prepare(campaign);
        }

        // What the tasks or the merge would refuse after their wait in the queue is refused now.
        var lacking = ResultStore.LackingShards(folder, job, count);
        var slurm = new SlurmJob(job, folder, NativeProgram.PortableCommand, count, cores);
        string[] options = [.. passedOn.Where(option => option.Value() is not null).Select(option => $"{option.Name}={option.Value()}")];
        Terminal.Cancellation.ThrowIfCancellationRequested();
        Terminal.IsSubmitting = true;
        string? array = dryRun() || lacking.Count == 0 ? null : slurm.SubmitTasks(lacking, options);
        string? merge = dryRun() ? null : SubmitMerge(slurm, array, options, folder);
        var json = new JsonObject { ["tasks"] = lacking.ToJson(task => task), ["array_job"] = array, ["merge_job"] = merge, ["scripts"] = slurm.Folder };
        return new(json, () =>
        {
            Terminal.Print(merge is null ? "Nothing was submitted."
                : array is null ? $"Every shard is complete. The merge is job {merge}."
                : $"Tasks {Words.Ranges(lacking)} are job {array}, and the merge after them is job {merge}.");
            Terminal.Print($"The scripts and the logs are in {slurm.Folder}. For progress: seismic status {folder}");
        });
    }

    /// <summary>The array has its place in the queue by now, so it is named whatever becomes of the merge.</summary>
    private string SubmitMerge(SlurmJob slurm, string? array, string[] options, string folder)
    {
        if (array is not null)
        {
            Terminal.Say($"the tasks are queued as job {array}");
        }

        try
        {
            return slurm.SubmitMerge(array, options);
        }
        catch (IOException error) when (array is not null)
        {
            throw new IOException(
                $"{error.Message}\nThe tasks are job {array}, and stay in the queue with no merge after them. When they have ended, give the same submit again, or: seismic merge {folder}\nTo cancel them: scancel {array}",
                error);
        }
    }
}
