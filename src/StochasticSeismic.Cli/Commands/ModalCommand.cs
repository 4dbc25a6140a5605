using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Cli;

internal sealed class ModalCommand : SeismicCommand
{
    private readonly Func<TypedValue?> count;
    private readonly Func<string?> output;

    public ModalCommand(Terminal terminal)
        : base(terminal, "modal", "Find the natural frequencies and effective masses of the unloaded frame.", "model", "frame.toml --modes 6")
    {
        count = Value("--modes", "N", "How many modes to find. By default 12.");
        output = Text("--out", "DIR", "Write their shapes there as modes.vtu.");
    }

    protected override Answer Execute(string path)
    {
        int wanted = count()?.Whole(1, 500) ?? 12;
        var model = ModelFile.Read(path, Terminal.Warn);
        var analysis = model.Analyse(frame => ModalAnalysis.Run(frame, wanted));
        Terminal.WarnOfMesh(model.Frame);
        if (output() is { } directory)
        {
            OutputFolder.Renew(directory, "modal", Terminal.Warn).Write("modes.vtu", Vtk.Of(model.Frame, analysis.Modes.Select(mode => mode.Shape)));
        }

        return new(ResultJson.Of(analysis), () => Terminal.Print(analysis));
    }
}
