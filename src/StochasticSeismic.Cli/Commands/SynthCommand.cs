using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed partial class SynthCommand : SeismicCommand
{
    private readonly Func<string?> output;

    public SynthCommand(Terminal terminal)
        : base(terminal, "synth", "Write the very motions that run uses, one CSV file each.", "campaign", "campaign.toml --out motions") =>
        output = Text("--out", "DIR", "The folder for the files.", required: true);

    protected override Answer Execute(string path)
    {
        var campaign = CampaignFile.Read(path, Terminal.Warn).Campaign;

        // Scripts take every file in this folder for a motion, so it gets no hidden list, and nothing is removed from it.
        var folder = new OutputFolder(output()!);
        string Write(int set, int index)
        {
            Terminal.Cancellation.ThrowIfCancellationRequested();
            return ResultFiles.Write(campaign, set, index, folder);
        }

        var sets = campaign.Sets.Select((set, s) => (set.Name, Files: Enumerable.Range(0, set.Count).Select(index => Write(s, index)).ToArray())).ToArray();
        var written = sets.SelectMany(set => set.Files).ToHashSet();
        if (new DirectoryInfo(folder.Path).GetFiles().Select(file => file.Name).Where(name => MotionName().IsMatch(name) && !written.Contains(name)).Order().ToArray() is [var first, ..] earlier)
        {
            Terminal.Warn(Invariant($"{folder.Path} also holds {earlier.Length} motions that are not of this campaign, such as {first}; move them away before the folder is used"));
        }

        var json = new JsonObject
        {
            ["sets"] = sets.ToJson(set => new JsonObject { ["name"] = set.Name, ["count"] = set.Files.Length, ["files"] = set.Files.ToJson(file => file) }),
        };
        return new(json, () => Terminal.Print(
            ["set", "motions", "first file"],
            sets.Select(set => (string[])[Terminal.Keep(set.Name), Invariant($"{set.Files.Length}"), Terminal.Keep(folder.PathOf(set.Files[0]))])));
    }

    [GeneratedRegex(@"^\d+-(.*-)?\d{3,}\.csv$")]
    private static partial Regex MotionName();
}
