using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Reports;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Cli;

internal sealed class ViewCommand : SeismicCommand
{
    private readonly Func<string?> output;
    private readonly Func<bool> bare;

    public ViewCommand(Terminal terminal)
        : base(terminal, "view", "Write a page that shows the model in 3D, with its numbers, supports and the orientation of its sections.", "model", "frame.toml")
    {
        output = Text("--out", "FILE", "The page. By default it is put beside the model, with the extension .html.");
        bare = Flag("--bare", "Show shells and solids without their static results, which saves the analysis.");
    }

    protected override Answer Execute(string path)
    {
        var model = ModelFile.Read(path, Terminal.Warn);
        var frame = model.Frame;
        string file = output() ?? Path.ChangeExtension(path, ".html");
        SingleFile.Write(file, Results(model) is { } state ? Contours.View(state) : Report.View(frame), path);
        var storeys = new StoreyLayout(frame);
        Terminal.Say(SummaryText.Describe(storeys));
        return new(new JsonObject { ["file"] = file, ["levels_m"] = storeys.Levels.ToJson(level => level) }, () => Terminal.Print($"Wrote {file}. Open it in a browser."));
    }

    /// <summary>A model that cannot be analysed is the one that most needs to be seen, so that is only a warning.</summary>
    private StaticState? Results(ModelFile model)
    {
        try
        {
            return bare() || model.Frame.Shells.Count + model.Frame.Solids.Count == 0 ? null : model.Analyse(_ => StaticAnalysis.Linear(model.Erection))[^1].State;
        }
        catch (InputException error)
        {
            Terminal.Warn($"the page has no results: {error.Message}");
            return null;
        }
    }
}
