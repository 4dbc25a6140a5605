using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Cli;

/// <summary>A command that takes a study file: a model under a seismic code.</summary>
internal abstract class StudyCommand : SeismicCommand
{
    private readonly Func<string?> model, output;

    protected StudyCommand(Terminal terminal, string name, string description, string written)
        : base(terminal, name, description, "study", $"study.toml --out out/{name}")
    {
        model = Text("--model", "FILE", "A model to take in place of the one that the study names.");
        output = Text("--out", "DIR", $"Also write {written} in this folder.");
    }

    protected sealed override Answer Execute(string path) => Execute(StudyFile.Read(path, Terminal.Warn, model()));

    protected abstract Answer Execute(StudyFile study);

    /// <summary>The folder, if one is given, cleared of this command's earlier results. Ask for it once the inputs are accepted.</summary>
    /// <param name="allow">May refuse the folder before anything in it is removed.</param>
    protected OutputFolder? Folder(Action<OutputFolder>? allow = null)
    {
        if (output() is not { } name)
        {
            return null;
        }

        allow?.Invoke(new(name));
        return OutputFolder.Renew(name, Name, Terminal.Warn);
    }

    protected static string Axis(DirectionResponse direction) => "xyz"[direction.Axis].ToString();

    /// <summary>Names the storeys of a frame that has been analysed, and warns of a coarse mesh.</summary>
    protected void Announce(Frame frame)
    {
        Terminal.WarnOfMesh(frame);
        Terminal.Say(SummaryText.Describe(new(frame)));
    }

    protected void WarnOfModes(ResponseAnalysis analysis)
    {
        foreach (var direction in analysis.Directions.Where(direction => !direction.HasEnoughModes))
        {
            Terminal.Warn(Invariant(
                $"{analysis.Code.Name}: the search for modes stopped at {100 * direction.MassShare:F1} % of the mass along {Axis(direction)}, before the code's rule was met; rigid floors or fewer divisions would help"));
        }
    }
}
