using static StochasticSeismic.Tests.Store.Processes;

namespace StochasticSeismic.Tests.Store;

public sealed class ShardTests : IDisposable
{
    internal const string Building = """
        building = { bays_x = ["6 m"], width = "6 m", storeys = ["4 m"], floor_load = "20 kPa", columns = "columns", beams = "beams" }
        damping = { ratio = 0.03 }
        sections.columns = { catalogue = "HEB 200", material = "C255" }
        sections.beams = { catalogue = "IPE 400", material = "C255" }
        """;

    internal const string Family = """
        model = "frame.toml"
        code = { name = "sp14-2018", soil = "II", intensity = 9, importance = 1 }
        design = { buckling_curves = ["b", "c"], groups = { columns = { series = "HEB" }, beams = { series = "IPE", restraint_spacing = "1 m" } } }
        sets = [{ realisations = 3, intensity = 9, dominant_frequency = "main x", duration = 2 }]
        search = { tolerance = 0.1 }
        calibration = { k1_range = [0.24, 0.25] }
        family = { spans = ["5 m", "6 m"] }
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Merged_they_give_the_bytes_of_one_run_with_a_stopping_rule_and_a_random_structure()
    {
        string file = scratch.Study("until = { mean = 0.5 }\nrandom = { mass = 0.1 }\n" + Campaign(25) + "\n[[sets]]\nrealisations = 2\nintensity = 8\ndominant_frequency = 2\nduration = 2");
        string whole = Scratch.Seismic("run", file, "--out", scratch["whole"], "--json").Output;
        Array.ForEach(["3/3", "1/3", "2/3"], shard => RunShard("run", file, shard));
        var status = Status();
        Assert.Equal(("ready_to_merge", 27, 27), ((string)status["state"]!, (int)status["finished"]!, (int)status["total"]!));

        File.Delete(file);
        Assert.Equal(whole, Scratch.Seismic("merge", scratch["out"], "--json").Output);
        Assert.Equal(File.ReadAllBytes(scratch["whole/kz.csv"]), File.ReadAllBytes(scratch["out/kz.csv"]));
        Assert.Equal(("complete", 22), ((string)Status()["state"]!, (int)Status()["total"]!));
    }

    [Fact]
    public void Merge_names_the_missing_and_the_unfinished_and_refuses_the_foreign()
    {
        string file = scratch.Study(Campaign(3));
        Array.ForEach(["1/5", "5/5"], shard => RunShard("run", file, shard));
        Merge().AssertRefused("missing: 2-4");
        Assert.Equal([2, 3, 4], Scratch.Seismic("submit", file, "--out", scratch["out"], "--tasks", "5", "--dry-run", "--json").Json["tasks"]!.AsArray().Select(task => (int)task!));
        Scratch.Seismic("submit", file, "--out", scratch["out"], "--tasks", "4", "--dry-run").AssertRefused("begun as 5 tasks");

        RunShard("run", scratch.Study(Campaign(4)), "2/5");
        Merge().AssertRefused("missing: 3-4", "the [3] of shard-1-of-5.sqlite: 2");
        RunShard("run", scratch.Study(Campaign(3).With("seed = 1", "seed = 2")), "3/5");
        Merge().AssertRefused("shard-3-of-5.sqlite: this shard is foreign", "seed was 2 and is now 1");
        File.Copy(scratch["out/shard-1-of-5.sqlite"], scratch["out/shard-3-of-5.sqlite"], overwrite: true);
        Merge().AssertRefused("this is shard 1/5");
        RunShard("run", file, "1/2");
        Merge().AssertRefused("one of 5", "one of 2");
        Assert.False(File.Exists(scratch["out/results.sqlite"]));
    }

    [Fact]
    public void A_family_is_divided_by_its_cases_resumes_and_replays()
    {
        string file = scratch.Study(Family, Building);
        string whole = Scratch.Seismic("calibrate", file, "--out", scratch["whole"], "--json").Output;
        Array.ForEach(["2/2", "1/2"], shard => RunShard("calibrate", file, shard));
        var merged = Merge();
        Assert.Equal((0, whole), (merged.ExitCode, merged.Output));
        Assert.DoesNotContain("realisations, ", merged.Error, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllBytes(scratch["whole/family.csv"]), File.ReadAllBytes(scratch["out/family.csv"]));

        var again = Scratch.Seismic("calibrate", file, "--out", scratch["out"]);
        Assert.Contains("governs", again.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("realisations, ", again.Error, StringComparison.Ordinal);
        Scratch.Seismic("calibrate", file, "--out", scratch["out"], "--shard", "1/3").AssertRefused("this one has 2");
        Scratch.Seismic("calibrate", scratch.Study(Family.With("\"II\"", "\"III\""), Building), "--out", scratch["out"]).AssertRefused("code.soil was II and is now III");

        File.Delete(scratch["frame.toml"]);
        string last = Status()["sets"]!.AsArray()[^1]!["campaign"]!.ToString();
        Assert.True((bool)Scratch.Seismic("replay", scratch["out"], "--campaign", last, "--realisation", "3", "--json").Json["same_as_stored"]!);
    }

    [Theory]
    [InlineData("0/2")]
    [InlineData("3/2")]
    [InlineData("2")]
    [InlineData("1/10001")]
    public void A_shard_that_cannot_be_is_refused(string shard) => Scratch.Seismic("run", scratch.Study(), "--out", scratch["out"], "--shard", shard).AssertRefused("like 3/10");

    private void RunShard(string command, string file, string shard) =>
        Assert.Equal(shard[..1], Scratch.Seismic(command, file, "--out", scratch["out"], "--shard", shard, "--json").Json["shard"]!.ToString());

    private Reply Merge() => Scratch.Seismic("merge", scratch["out"], "--json");

    private System.Text.Json.Nodes.JsonNode Status() => Scratch.Seismic("status", scratch["out"], "--json").Json;
}
