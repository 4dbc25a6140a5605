using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Cli;

internal sealed class LimitCommand(Terminal terminal)
    : SeismicCommand(terminal, "limit", "Find the first peak of the factor on the loads, with yielding and large displacements.", "model", "frame.toml")
{
    protected override Answer Execute(string path)
    {
        var model = ModelFile.Read(path, Terminal.Warn);
        var limit = model.Analyse(frame => LimitAnalysis.Run(frame, Terminal.Cancellation));
        model.Analyse(UntestedMembers.Warnings).ToList().ForEach(Terminal.Warn);
        Terminal.Warn(StraightMembers.Warning(StraightMembers.PastEulerLoad(model.Frame, limit.State)));
        bool found = limit.Kind is not (LimitKind.NotFound or LimitKind.NotConverged);
        string verdict = limit.Kind switch
        {
            LimitKind.Peak => Invariant($"The factor on the loads peaks at {limit.LoadFactor:G5}."),
            LimitKind.Plateau => Invariant($"A mechanism forms at a factor of {limit.LoadFactor:G5} on the loads."),
            LimitKind.Bifurcation => Invariant($"The frame buckles at a factor of {limit.LoadFactor:G5} on the loads. With imperfections it may carry less."),
            LimitKind.Fracture => Invariant($"At a factor of {limit.LoadFactor:G5} on the loads, {limit.Fracture!.Text} breaks."),
            LimitKind.NotFound => Invariant($"There is no peak: at a factor of {limit.LoadFactor:G5} the frame is deformed beyond all sense and still takes more. It may be elastic, or hang on its members like a net."),
            _ => Invariant($"The analysis did not converge beyond a factor of {limit.LoadFactor:G5}, before any peak; the last state that did converge is reported."),
        };
        if (!found)
        {
            Terminal.Say($"error: {verdict}");
        }

        return new(
            ResultJson.Of(limit),
            () =>
            {
                Terminal.Print(verdict + "\n");
                Terminal.Print(limit.State);
            },
            found ? ExitCodes.Done : ExitCodes.Unfinished);
    }
}
