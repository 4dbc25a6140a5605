using System.ComponentModel;
using System.Diagnostics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>The scripts of a job array and of the merge that follows it, and their submission. A user's text reaches a script only inside single quotes.</summary>
internal sealed class SlurmJob
{
    private readonly OutputFolder scripts;

    /// <summary>Writes the scripts.</summary>
    /// <param name="job">What to run.</param>
    /// <param name="folder">For its results.</param>
    /// <param name="program">The words that start this program.</param>
    /// <param name="shards">How many it is divided into.</param>
    /// <param name="threads">For each.</param>
    public SlurmJob(Job job, string folder, IEnumerable<string> program, int shards, int threads)
    {
        if (!OperatingSystem.IsWindows() && Path.GetFullPath(folder).Contains('\\', StringComparison.Ordinal))
        {
            throw new InputException(new(folder), "Slurm cannot write its logs to a path with a backslash in it; choose another folder");
        }

        scripts = new(Path.Combine(Path.GetFullPath(folder), "slurm"));
        string seismic = string.Join(' ', program.Select(Quoted)), results = Quoted(Path.GetFullPath(folder));
        scripts.Write("task.sh", Invariant($"""
            #!/bin/sh
            #SBATCH --job-name=seismic
            #SBATCH --array=1-{shards}
            #SBATCH --cpus-per-task={threads}
            #SBATCH --requeue
            #SBATCH --open-mode=append
            exec {seismic} {job.Kind} {Quoted(Path.GetFullPath(job.Path))} --out {results} --threads {threads} --shard "$SLURM_ARRAY_TASK_ID/{shards}"

            """));
        scripts.Write("merge.sh", $"""
            #!/bin/sh
            #SBATCH --job-name=seismic-merge
            #SBATCH --requeue
            exec {seismic} merge {results}

            """);
    }

    /// <summary>Where the scripts and the logs are.</summary>
    public string Folder => scripts.Path;

    /// <summary>Submits some tasks, and gives the array's job id.</summary>
    public string SubmitTasks(IEnumerable<int> tasks, IEnumerable<string> options) => Submit([.. options, $"--array={Words.Ranges(tasks)}", LogTo("task-%a.log"), "task.sh"]);

    /// <summary>Submits the merge, to follow an array however that ends: it then names what is lacking, where waiting for success would leave it queued for ever.</summary>
    public string SubmitMerge(string? array, IEnumerable<string> options) =>
        Submit([.. options, .. array is null ? (string[])[] : [$"--dependency=afterany:{array}"], LogTo("merge.log"), "merge.sh"]);

    private static string Quoted(string text) => $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Slurm reads the whole path as a pattern, even the part that it takes from the working folder.</summary>
    private string LogTo(string pattern) => $"--output={Path.Combine(Folder.Replace("%", "%%", StringComparison.Ordinal), pattern)}";

    private string Submit(string[] arguments)
    {
        try
        {
            using var sbatch = Process.Start(new ProcessStartInfo("sbatch", ["--parsable", .. arguments]) { WorkingDirectory = Folder, RedirectStandardOutput = true, RedirectStandardError = true })!;
            var complaint = sbatch.StandardError.ReadToEndAsync();
            string answer = sbatch.StandardOutput.ReadToEnd();
            sbatch.WaitForExit();

            // A site's own notices may come before the line with the job and its cluster.
            return sbatch.ExitCode == 0 ? answer.Trim().Split('\n')[^1].Split(';')[0].Trim() : throw new IOException($"Slurm did not take {scripts.PathOf(arguments[^1])}: {complaint.Result.Trim()}");
        }
        catch (Win32Exception error)
        {
            throw new IOException($"sbatch cannot be started, so nothing was submitted; is this the cluster's login node? The scripts are in {Folder}", error);
        }
    }
}
