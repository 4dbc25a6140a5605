using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

/// <summary>A test that is skipped, visibly, where it cannot run a shell or compile a stand-in for a system call.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(string tool = "sh") => Skip = Can($"command -v {tool}") ? null : $"needs Linux, and {tool}";
}

/// <summary>What a cluster does to a job: no locks, a refused submission, a signal and too little memory.</summary>
public sealed class ClusterTests : IDisposable
{
    /// <summary>Lustre without flock answers ENOSYS, and NFS without its lock service ENOLCK.</summary>
    private const string NoLocks = """
        #define _GNU_SOURCE
        #include <dlfcn.h>
        #include <errno.h>
        #include <fcntl.h>
        #include <stdarg.h>
        int flock(int file, int operation) { errno = ANSWER; return -1; }
        int fcntl64(int file, int command, ...) {
          va_list rest; va_start(rest, command); void *argument = va_arg(rest, void *); va_end(rest);
          if (command == F_SETLK || command == F_SETLKW || command == F_GETLK) { errno = ANSWER; return -1; }
          return ((int (*)(int, int, ...))dlsym(RTLD_NEXT, "fcntl64"))(file, command, argument);
        }
        """;

    private static readonly string Bays = $"[{string.Join(", ", Enumerable.Repeat(6, 18))}]";

    private static readonly string Cube = $$"""
        building = { bays_x = {{Bays}}, bays_y = {{Bays}}, storeys = {{Bays}}, floor_load = "3 kPa", columns = "HEB 400", beams = "IPE 400", column_material = "C345", beam_material = "C255" }
        damping = { ratio = 0.03 }
        """;

    private readonly Scratch scratch = new();

    /// <summary>The loader parts its list of libraries at spaces, and the other folder's name has some.</summary>
    private readonly DirectoryInfo tools = Directory.CreateTempSubdirectory("tools-");

    public void Dispose()
    {
        tools.Delete(recursive: true);
        scratch.Dispose();
    }

    [LinuxFact("gcc")]
    public void Without_locks_shards_run_and_merge()
    {
        string file = scratch.Study(Campaign(4));
        foreach (var (answer, shard) in ((string, string)[])[("ENOSYS", "1/2"), ("ENOLCK", "2/2")])
        {
            var reply = Run([.. Lockless(answer), "run", file, "--out", scratch["out"], "--shard", shard, "--json"]);
            Assert.Equal(2, (int)reply.Json["shards"]!);
            Assert.Contains("has no file locks", reply.Error, StringComparison.Ordinal);
        }

        _ = Run([.. Lockless("ENOSYS"), "merge", scratch["out"], "--json"]).Json;
        Assert.Equal(Unbroken(file), File.ReadAllText(scratch["out/kz.csv"]));
    }

    [LinuxFact("gcc")]
    public void Without_locks_a_second_writer_is_turned_away_until_the_first_is_dead()
    {
        string[] run = [.. Lockless("ENOSYS"), "run", scratch.Study(Campaign(1_000_000)), "--out", scratch["out"], "--shard", "1/1", "--threads", "1", "--json"];
        using (var first = Start(run))
        {
            try
            {
                WaitUntil(() => File.Exists(scratch["out/shard-1-of-1.sqlite"]), "the first has begun");
                scratch.Study(Campaign(2));
                Assert.Contains("another process is writing", Run(run).Error, StringComparison.Ordinal);
            }
            finally
            {
                first.Kill();
                first.WaitForExit();
            }
        }

        Assert.Equal(1, (int)Run(run).Json["shard"]!);
    }

    [LinuxFact]
    public void An_array_whose_merge_is_refused_is_named()
    {
        string sbatch = Path.Combine(tools.FullName, "sbatch");
        File.WriteAllText(sbatch, "#!/bin/sh\ncase \"$*\" in *merge.sh) echo 'too many jobs' >&2; exit 1;; *) echo 'Welcome; mind the quota'; echo '4242;north';; esac\n");
        Run("chmod", "+x", sbatch);
        var reply = Run(["env", $"PATH={tools.FullName}:{Environment.GetEnvironmentVariable("PATH")}", .. Seismic, "submit", scratch.Study(), "--out", scratch["out"], "--tasks", "2"]);
        Assert.Equal(1, reply.ExitCode);
        Assert.Matches("(?s)too many jobs.*job 4242,.*seismic merge.*scancel 4242", reply.Error);
    }

    [LinuxFact]
    public void A_huge_frame_gets_its_estimate_first_and_can_be_stopped_while_it_is_prepared()
    {
        using var process = Start([.. Seismic, "run", scratch.Study(Samples.Campaign, Cube), "--out", scratch["out"]]);
        try
        {
            Assert.Matches("18,810 members.* min and .* GB", process.StandardError.ReadLine());
            Assert.Contains("core-hours", process.StandardError.ReadLine(), StringComparison.Ordinal);
            Run("sh", "-c", Invariant($"kill -TERM {process.Id}"));

            // Had it gone on to find its step, it would have given the second estimate.
            Assert.Equal("stopped", process.StandardError.ReadLine());
            process.WaitForExit();
            Assert.Equal(1, process.ExitCode);
        }
        finally
        {
            process.Kill();
        }
    }

    [LinuxFact]
    public void Too_little_memory_is_told_plainly()
    {
        var reply = Run(["env", "DOTNET_GCHeapHardLimit=0x4000000", .. Seismic, "run", scratch.Study(Samples.Campaign, Cube), "--out", scratch["out"]]);
        Assert.Equal(1, reply.ExitCode);
        Assert.Contains("error: there is not enough memory", reply.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", reply.Error, StringComparison.Ordinal);
    }

    /// <summary>The words that start the program with every lock refused.</summary>
    private string[] Lockless(string answer)
    {
        string library = Path.Combine(tools.FullName, $"{answer}.so");
        var compiled = Run("gcc", "-shared", "-fPIC", $"-DANSWER={answer}", "-o", library, scratch.Write("no-locks.c", NoLocks), "-ldl");
        Assert.True(compiled.ExitCode == 0, compiled.Error);
        return ["env", $"LD_PRELOAD={library}", .. Seismic];
    }
}
