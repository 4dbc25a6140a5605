using System.Globalization;
using System.Text.Json.Nodes;
using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

internal sealed class StatusCommand(Terminal terminal)
    : SeismicCommand(terminal, "status", "Show how far the job in a folder has come. It may be running.", "folder", "results")
{
    protected override Answer Execute(string path)
    {
        var json = ResultStore.Status(path);
        return new(json, () => Print(json));
    }

    private void Print(JsonObject json)
    {
        int columns = (string)json["kind"]! == "run" ? 4 : 7;
        Terminal.Print(
            ((string[])["set", "finished", "of", "trials", "campaign", "case", "K1"])[..columns],
            json.Items("sets").Select(set => ((string[])
                [Terminal.Keep($"{set["name"]}"), $"{set["finished"]}", $"{set["total"]}", $"{set["trials"]}", $"{set["campaign"]}", Terminal.Keep($"{set["case"]}"), Invariant($"{(double)set["k1"]!:G12}")])[..columns]));
        string state = ((string)json["state"]!).Replace('_', ' ');
        var since = DateTimeOffset.UtcNow - DateTimeOffset.Parse((string)json["saved_at"]!, CultureInfo.InvariantCulture);
        Terminal.Print($"\nThe job is {state}: {json["finished"]} of {json["total"]} realisations, last saved {ProgressLine.Duration(since)} ago.");
        if (json.Items("shards_lacking").Select(number => (int)number).ToArray() is [_, ..] lacking)
        {
            Terminal.Print($"Of {json["shards"]} shards, these are not complete: {Words.Ranges(lacking)}.");
        }
    }
}
