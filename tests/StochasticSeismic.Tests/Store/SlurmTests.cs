using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

/// <summary>A test that is skipped, visibly, where it cannot start a Slurm of its own. It never uses one that is already there.</summary>
public sealed class SlurmFactAttribute : FactAttribute
{
    public SlurmFactAttribute() => Skip = Can("""PATH=$PATH:/usr/sbin; [ "$(id -u)" = 0 ] && for tool in slurmctld slurmd sbatch munged; do command -v $tool || exit; done && unshare --uts true""")
        ? null
        : "needs root, and the packages slurm-wlm and munge";
}

public sealed class SlurmTests : IDisposable
{
    private static readonly string Script = Path.Combine(Repository.Root, "tests", "slurm", "cluster.sh");

    private readonly Scratch scratch = new();
    private readonly DirectoryInfo cluster = Directory.CreateTempSubdirectory("slurm-");

    public void Dispose()
    {
        Run("bash", Script, "stop", cluster.FullName);
        cluster.Delete(recursive: true);
        scratch.Dispose();
    }

    [SlurmFact]
    public void An_array_with_a_task_cancelled_and_submitted_again_gives_the_bytes_of_one_run()
    {
        var started = Run("bash", Script, "start", cluster.FullName);
        Assert.True(started.ExitCode == 0, started.Error);
        string file = scratch.Study(Campaign(1200)), folder = scratch["it's \"$HOME\" `id` 5%a"], second = Path.Combine(folder, "shard-2-of-2.sqlite");
        System.Text.Json.Nodes.JsonNode Submit() => OnCluster([.. Seismic, "submit", file, "--out", folder, "--tasks", "2", "--time", "10", "--json"]).Json;
        bool IsIdle() => OnCluster("squeue", "--noheader").Output.Length == 0;
        void Drain() => WaitUntil(IsIdle, "the queue is empty");

        string array = (string)Submit()["array_job"]!;
        WaitUntil(() => TrialsIn(second) > 0 || IsIdle(), "the second task has saved");
        Assert.Equal(0, OnCluster("scancel", $"{array}_2").ExitCode);
        Drain();
        Assert.Matches("unfinished.*: 2", File.ReadAllText(Path.Combine(folder, "slurm", "merge.log")));

        Assert.Equal([2], Submit()["tasks"]!.AsArray().Select(task => (int)task!));
        string expected = Unbroken(file);
        Drain();
        Assert.Contains("of 600 realisations are in the store already", File.ReadAllText(Path.Combine(folder, "slurm", "task-2.log")), StringComparison.Ordinal);
        Assert.Equal(expected, File.ReadAllText(Path.Combine(folder, "kz.csv")));
    }

    private Reply OnCluster(params string[] words) => Run(["env", $"SLURM_CONF={Path.Combine(cluster.FullName, "slurm.conf")}", .. words]);
}
