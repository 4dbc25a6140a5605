using System.Text.RegularExpressions;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

public sealed partial class NewCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_writes_files_that_read_without_a_warning_and_name_their_schemas()
    {
        string[] files = [.. Scratch.Seismic("new", scratch["a/б в"], "--json").Json["files"]!.AsArray().Select(name => scratch[$"a/б в/{name}"])];

        Assert.Equal(files.Select(Path.GetFullPath).Order(), Directory.GetFiles(scratch["a"], "*", SearchOption.AllDirectories).Order());
        CampaignFile.Read(scratch["a/б в/campaign.toml"], Assert.Fail);
        StudyFile.Read(scratch["a/б в/study.toml"], Assert.Fail).ReadBrief();
        CalibrationFile.Read(scratch["a/б в/calibration.toml"], Assert.Fail);
        Assert.All(
            files.Where(file => file.EndsWith(".toml", StringComparison.Ordinal)),
            file => Assert.Contains(scratch[File.ReadLines(file).First().With("#:schema .", "a/б в")], files));
    }

    [Fact]
    public void The_starter_frame_is_what_its_study_chooses()
    {
        scratch.Starter();
        Assert.Equal(0, Scratch.Seismic("design", scratch["study.toml"], "--out", scratch["sized"]).ExitCode);
        Assert.Equal(File.ReadAllText(scratch["frame.toml"]), File.ReadAllText(scratch["sized/frame.toml"]));
    }

    [Fact]
    public void The_keys_that_are_commented_out_work_when_they_are_let_in()
    {
        scratch.Starter();
        foreach (string name in (string[])["frame.toml", "campaign.toml"])
        {
            scratch.Write(name, CommentBeforeKey().Replace(File.ReadAllText(scratch[name]), ""));
        }

        var campaign = CampaignFile.Read(scratch["campaign.toml"]).Campaign;
        Assert.Equal(["main y", "code spectrum", "recorded"], campaign.Sets.Select(set => set.Name));
        Assert.Equal(2, campaign.Frame.RigidFloors.Count);
    }

    [Theory]
    [InlineData("study.toml", "already has study.toml")]
    [InlineData("schemas", "cannot be written")]
    public void A_file_in_the_way_is_kept_and_nothing_is_written(string name, string cause)
    {
        string mine = scratch.Write(name, "mine");

        Scratch.Seismic("new", scratch[""]).AssertRefused(cause);
        Assert.Equal([mine], Directory.GetFileSystemEntries(scratch[""]));
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [Fact]
    public void A_file_is_refused_as_the_folder() => Scratch.Seismic("new", scratch.Write("notes", "mine")).AssertRefused("notes", "cannot be written");

    [GeneratedRegex(@"^# (?=\[\[|\w+ = )", RegexOptions.Multiline)]
    private static partial Regex CommentBeforeKey();
}
