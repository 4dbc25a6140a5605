using System.Text.Json.Nodes;

namespace StochasticSeismic.Cli;

internal sealed class NewCommand(Terminal terminal)
    : SeismicCommand(terminal, "new", "Write a commented starter study in a folder, by default this one. No file is ever replaced.", "folder", "my-study", fileIsOptional: true)
{
    protected override Answer Execute(string path)
    {
        string folder = path.Length == 0 ? "." : path;
        StarterStudy.Write(folder, Terminal.Language);
        var json = new JsonObject { ["folder"] = folder, ["files"] = StarterStudy.Names.ToJson(name => name) };
        return new(json, () => Terminal.Print($"""
            Wrote a starter study in {Path.GetFullPath(folder)}
              frame.toml        the frame
              campaign.toml     the earthquakes to shake it with
              study.toml        a seismic code to size it by
              calibration.toml  a search for the lowest safe K1
              schemas/          completion for these files in an editor

            Next, in that folder: seismic run campaign.toml --out results
            """));
    }
}
