using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Cli;

internal sealed class BucklingCommand : SeismicCommand
{
    private readonly Func<TypedValue?> count;

    public BucklingCommand(Terminal terminal)
        : base(terminal, "buckling", "Find the factors on the loads at which the elastic frame buckles. Without loads, the weight is multiplied.", "model", "frame.toml --modes 2") =>
        count = Value("--modes", "N", "How many factors to find. By default 4.");

    protected override Answer Execute(string path)
    {
        int wanted = count()?.Whole(1, 100) ?? 4;
        var modes = ModelFile.Read(path, Terminal.Warn).Analyse(frame => BucklingAnalysis.Run(frame, wanted));
        var json = new JsonObject { ["factors"] = modes.ToJson(mode => mode.Factor), ["members"] = modes.ToJson(mode => mode.Member) };
        return new(json, () =>
        {
            if (modes.Count == 0)
            {
                Terminal.Print("No multiple of the loads makes the frame buckle.");
                return;
            }

            Terminal.Print(["mode", "factor", "most of all at member"], modes.Select((mode, i) => (string[])[Invariant($"{i + 1}"), Invariant($"{mode.Factor:G6}"), Invariant($"{mode.Member}")]));
        });
    }
}
