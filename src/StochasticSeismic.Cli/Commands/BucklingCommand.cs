using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Cli;

internal sealed class BucklingCommand : SeismicCommand
{
    private readonly Func<TypedValue?> count;
    private readonly Func<string?> output;

    public BucklingCommand(Terminal terminal)
        : base(terminal, "buckling", "Find the factors on the loads at which the elastic frame buckles. Without loads, the weight is multiplied.", "model", "frame.toml --modes 2")
    {
        count = Value("--modes", "N", "How many factors to find. By default 4.");
        output = Text("--out", "DIR", "Write the shapes there as buckling.vtu, for a model with shells or solids.");
    }

    protected override Answer Execute(string path)
    {
        int wanted = count()?.Whole(1, 100) ?? 4;
        var model = ModelFile.Read(path, Terminal.Warn);
        bool isMeshed = model.Frame.Shells.Count + model.Frame.Solids.Count > 0;
        if (output() is not null && !isMeshed)
        {
            throw new InputException(new("--out"), "only a model with shells or solids has shapes to write, since a member buckles between its nodes");
        }

        var modes = model.Analyse(frame => BucklingAnalysis.Run(frame, wanted));
        if (output() is { } directory)
        {
            OutputFolder.Renew(directory, "buckling", Terminal.Warn).Write("buckling.vtu", Vtk.Of(model.Frame, modes.Select(mode => mode.Shape)));
        }

        var json = new JsonObject { ["factors"] = modes.ToJson(mode => mode.Factor), ["members"] = modes.ToJson(mode => mode.Element is null ? mode.Member : null), ["drivers"] = modes.ToJson(mode => mode.Driver) };
        return new(json, () =>
        {
            if (modes.Count == 0)
            {
                Terminal.Print("No multiple of the loads makes the frame buckle.");
                return;
            }

            Terminal.Print(["mode", "factor", isMeshed ? "most of all at" : "most of all at member"], modes.Select((mode, i) => (string[])[Invariant($"{i + 1}"), Invariant($"{mode.Factor:G6}"), isMeshed ? mode.Driver : Invariant($"{mode.Member}")]));
        });
    }
}
