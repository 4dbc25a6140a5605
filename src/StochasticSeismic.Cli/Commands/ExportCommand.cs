using System.CommandLine;
using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Motions;

namespace StochasticSeismic.Cli;

internal sealed class ExportCommand : SeismicCommand
{
    private readonly MotionOptions motion;
    private readonly Func<TypedValue?> step;
    private readonly Func<string?> output;
    private readonly Func<bool> fast;

    public ExportCommand(Terminal terminal)
        : base(terminal, "export", "Write the frame and a motion as an OpenSees script that prints what history does.", "model", "opensees frame.toml --x a.AT2 --y b.AT2 --out frame.tcl")
    {
        Arguments.Insert(0, new Argument<string>("program").AcceptOnlyFromAmong("opensees"));
        motion = new(this, terminal);
        step = Value("--step", "T", "Newmark's step. By default the record's own, and at most 0.005 s.");
        fast = Flag("--fast", "Set the script for speed: 4 integration points, 12 fibres, a banded solver and a step of 0.01 s.");
        output = Text("--out", "FILE", "The script. By default it goes to standard output.");
    }

    protected override Answer Execute(string path)
    {
        var model = ModelFile.Read(path, Terminal.Warn);
        var export = new OpenSeesExport(model.Frame, motion.IsGiven ? motion.Read() : new GroundMotion(null)) { IsFast = fast(), Scale = motion.Scale, Step = step()?.Within(QuantityKind.Time, 1e-7, 1) };
        string script = model.Analyse(_ => export.Script());
        export.Differences.ToList().ForEach(Terminal.Warn);
        var json = new JsonObject { ["file"] = output(), ["script"] = output() is null ? script : null, ["differences"] = export.Differences.ToJson(text => text) };
        if (output() is not { } file)
        {
            return new(json, () => Terminal.Output.Write(script));
        }

        SingleFile.Write(file, script, path);
        return new(json, () => Terminal.Print($"Wrote {file}. Run it with: OpenSees {file}"));
    }
}
