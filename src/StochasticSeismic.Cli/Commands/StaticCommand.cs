using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

internal sealed class StaticCommand : SeismicCommand
{
    private readonly Func<bool> nonlinear;
    private readonly Func<string?> output, cut;

    public StaticCommand(Terminal terminal)
        : base(terminal, "static", "Find the displacements, reactions and member forces under the weight and the loads, stage by stage.", "model", "frame.toml --nonlinear")
    {
        nonlinear = Flag("--nonlinear", "With large displacements and yielding.");
        output = Text("--out", "DIR", "Write the last stage there as static.vtu, with contour plots of its shells and solids.");
        cut = Text("--cut", "PLANE", "Plot only what lies in a plane, such as z=3.6.");
    }

    protected override Answer Execute(string path)
    {
        var plane = Plane();
        var model = ModelFile.Read(path, Terminal.Warn);
        var stages = model.Analyse(_ => nonlinear() ? StaticAnalysis.Nonlinear(model.Erection, Terminal.Cancellation) : StaticAnalysis.Linear(model.Erection));
        (nonlinear() ? model.Analyse(UntestedMembers.Warnings) : []).ToList().ForEach(Terminal.Warn);
        var last = stages[^1];
        if (last.Fracture is { } fracture)
        {
            Terminal.Say(Invariant($"error: {fracture.Text} breaks at {100 * last.Reached:G4} % of \"{last.Name}\", and a static analysis goes no further; the state just before that is reported"));
        }
        else if (!last.Converged)
        {
            Terminal.Say(Invariant(
                $"error: the analysis did not converge beyond {100 * last.Reached:G4} % of \"{last.Name}\", which is likely all that the frame can carry; the last state that did converge is reported"));
        }

        foreach (var stage in stages.Where(stage => stage is { Converged: true, IsStable: false }))
        {
            Terminal.Warn($"under \"{stage.Name}\" the frame is in equilibrium but unstable: with the least imperfection it would have buckled");
        }

        foreach (var member in model.Frame.Members.Where(member => last.State.Members.GetValueOrDefault(member.Id)?.PlasticStrain > member.Section.Material.LimitPlasticStrain).Take(1))
        {
            Terminal.Warn(Invariant($"member {member.Id} is past its limit plastic strain; a static analysis deletes nothing"));
        }

        Terminal.Warn(StraightMembers.Warning([.. stages.SelectMany(stage => StraightMembers.PastEulerLoad(model.Erection.Whole, stage.State)).Distinct()]));
        if (output() is { } directory)
        {
            var folder = OutputFolder.Renew(directory, "static", Terminal.Warn);
            model.Analyse(_ => Contours.Write(last.State, folder, plane));
            folder.Write("static.vtu", Vtk.Of(last.State));
        }

        var json = ResultJson.Of(last);
        json["stages"] = (model.Erection.Stages.Count > 0 ? stages : []).ToJson(ResultJson.Of);
        return new(json, () => Print(stages), last.Converged ? ExitCodes.Done : ExitCodes.Unfinished);
    }

    private (int Axis, double At)? Plane() => cut() is not { } text ? null
        : output() is null ? throw new InputException(new("--cut"), "it chooses what the plots show, so it needs --out")
        : text.Split('=', 2, StringSplitOptions.TrimEntries) is [[var name], var at] && "xyz".IndexOf(char.ToLowerInvariant(name), StringComparison.Ordinal) is >= 0 and var axis
            ? (axis, new TypedValue("--cut", at).Within(QuantityKind.Length, -1e9, 1e9))
        : throw new InputException(new("--cut"), "it must name an axis and a coordinate, as in z=3.6");

    private void Print(IReadOnlyList<StageResult> stages)
    {
        foreach (var stage in stages)
        {
            if (stages.Count > 1 || !stage.Converged)
            {
                Terminal.Print(stage.Converged ? $"\nAfter \"{stage.Name}\":" : Invariant($"\n{(stage.Fracture is null ? "Not converged" : "A connection breaks")}. At {100 * stage.Reached:G4} % of \"{stage.Name}\":"));
            }

            Terminal.Print(stage.State);
        }
    }
}
