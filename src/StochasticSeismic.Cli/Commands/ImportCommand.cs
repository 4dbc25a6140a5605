using StochasticSeismic.Files;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Cli;

internal sealed class ImportCommand : SeismicCommand
{
    private readonly Func<string?> output, overrides;

    public ImportCommand(Terminal terminal)
        : base(terminal, "import", "Write a model file from the text of SAP2000, ETABS or LIRA-SAPR, or from a SAF workbook.", "file", "tower.s2k --out tower.toml")
    {
        output = Text("--out", "MODEL", "The model file. It replaces only a file that an import has written.", required: true);
        overrides = Text("--overrides", "FILE", "A TOML file of what the source does not say, such as damping, strengths and bars.");
    }

    protected override Answer Execute(string path)
    {
        var model = ImportedModel.Read(path, overrides(), Terminal.Warn);
        model.Write(output()!);
        var json = ModelJson.Of(model);
        json["file"] = output();
        return new(json, () =>
        {
            Terminal.Print($"Wrote {output()} from the {model.Program} model.");
            Terminal.Print(model.Frame, FrameMass.Of(model.Frame));
            List("Left out:", model.LeftOut);
            List("Assumed:", model.Assumed);
            List("A collapse analysis still needs, in a file of --overrides:", model.Needs);
            Terminal.Print();
            Terminal.Print($"Compare the mass and the periods with the source: seismic check {output()}");
        });
    }

    private void List(string heading, IReadOnlyList<string> lines)
    {
        foreach (string line in lines.Count == 0 ? [] : (string[])["", heading, .. lines.Select(line => $"- {line}")])
        {
            Terminal.Print(line);
        }
    }
}
