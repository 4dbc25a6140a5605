using System.Text.Json.Nodes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class SynthCommand : SeismicCommand
{
    private readonly Func<string?> output;

    public SynthCommand(Terminal terminal)
        : base(terminal, "synth", "Write the very motions that run uses, one CSV file each.", "campaign", "campaign.toml --out motions") =>
        output = Text("--out", "DIR", "The folder for the files.", required: true);

    protected override Answer Execute(string path)
    {
        var campaign = CampaignFile.Read(path, Terminal.Warn).Campaign;
        var folder = OutputFolder.Renew(output()!, Name, Terminal.Warn);
        string Write(int set, int index)
        {
            Terminal.Cancellation.ThrowIfCancellationRequested();
            return ResultFiles.Write(campaign, set, index, folder);
        }

        var sets = campaign.Sets.Select((set, s) => (set.Name, Files: Enumerable.Range(0, set.Count).Select(index => Write(s, index)).ToArray())).ToArray();
        var json = new JsonObject
        {
            ["sets"] = sets.ToJson(set => new JsonObject { ["name"] = set.Name, ["count"] = set.Files.Length, ["files"] = set.Files.ToJson(file => file) }),
        };
        return new(json, () => Terminal.Print(
            ["set", "motions", "first file"],
            sets.Select(set => (string[])[set.Name, Invariant($"{set.Files.Length}"), folder.PathOf(set.Files[0])])));
    }
}
