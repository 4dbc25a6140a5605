using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Reports;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Cli;

internal sealed class ViewCommand : SeismicCommand
{
    private readonly Func<string?> output;

    public ViewCommand(Terminal terminal)
        : base(terminal, "view", "Write a page that shows the model in 3D, with its numbers, supports and the orientation of its sections.", "model", "frame.toml") =>
        output = Text("--out", "FILE", "The page. By default it is put beside the model, with the extension .html.");

    protected override Answer Execute(string path)
    {
        var frame = ModelFile.Read(path, Terminal.Warn).Frame;
        string file = output() ?? Path.ChangeExtension(path, ".html");
        SingleFile.Write(file, Report.View(frame), path);
        var storeys = new StoreyLayout(frame);
        Terminal.Say(SummaryText.Describe(storeys));
        return new(new JsonObject { ["file"] = file, ["levels_m"] = storeys.Levels.ToJson(level => level) }, () => Terminal.Print($"Wrote {file}. Open it in a browser."));
    }
}
