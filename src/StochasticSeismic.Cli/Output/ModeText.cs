using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Cli;

/// <summary>The table of a frame's modes.</summary>
internal static class ModeText
{
    public static void Print(this Terminal terminal, ModalAnalysis analysis)
    {
        string[] Percentages(Vector3D mass) => [.. Enumerable.Range(0, 3).Select(axis => Invariant($"{(analysis.FreeMass[axis] > 0 ? 100 * mass[axis] / analysis.FreeMass[axis] : 0):F1}"))];
        terminal.Print(
            ["mode", "frequency, Hz", "period, s", "mass x, %", "mass y, %", "mass z, %"],
            [
                .. analysis.Modes.Select((mode, i) => (string[])[Invariant($"{i + 1}"), Invariant($"{mode.Frequency:F4}"), Invariant($"{mode.Period:F4}"), .. Percentages(mode.EffectiveMass)]),
                ["sum", "", "", .. Percentages(analysis.Modes.Aggregate(default(Vector3D), (sum, mode) => sum + mode.EffectiveMass))],
            ]);
    }
}
