using System.Text.Json.Nodes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Cli;

internal sealed class ModalCommand : SeismicCommand
{
    private readonly Func<TomlValue?> count;

    public ModalCommand(Terminal terminal)
        : base(terminal, "modal", "Find the natural frequencies and effective masses of the unloaded frame.", "model", "frame.toml --modes 6") =>
        count = Value("--modes", "N", "How many modes to find. By default 12.");

    protected override Answer Execute(string path)
    {
        int wanted = (int)(count()?.Whole(1, 500) ?? 12);
        var analysis = ModelFile.Read(path, Terminal.Warn).Analyse(frame => ModalAnalysis.Run(frame, wanted));
        Vector3D Shares(Vector3D mass)
        {
            double Share(int axis) => analysis.FreeMass[axis] > 0 ? mass[axis] / analysis.FreeMass[axis] : 0;
            return new(Share(0), Share(1), Share(2));
        }

        string[] Percentages(Vector3D mass) => [.. Enumerable.Range(0, 3).Select(axis => Invariant($"{100 * Shares(mass)[axis]:F1}"))];

        var json = new JsonObject
        {
            ["free_mass_kg"] = Json.Of(analysis.FreeMass),
            ["modes"] = Json.List(analysis.Modes, mode => new JsonObject
            {
                ["frequency_hz"] = mode.Frequency,
                ["period_s"] = mode.Period,
                ["effective_mass_kg"] = Json.Of(mode.EffectiveMass),
                ["effective_mass_share"] = Json.Of(Shares(mode.EffectiveMass)),
            }),
        };
        return new(json, () => Terminal.Print(
            ["mode", "frequency, Hz", "period, s", "mass x, %", "mass y, %", "mass z, %"],
            [
                .. analysis.Modes.Select((mode, i) => (string[])[Invariant($"{i + 1}"), Invariant($"{mode.Frequency:F4}"), Invariant($"{mode.Period:F4}"), .. Percentages(mode.EffectiveMass)]),
                ["sum", "", "", .. Percentages(analysis.Modes.Aggregate(default(Vector3D), (sum, mode) => sum + mode.EffectiveMass))],
            ]));
    }
}
