using static StochasticSeismic.Verification.Case;

namespace StochasticSeismic.Verification;

/// <summary>The tests of the LIRA-SAPR verification report that need only bars.</summary>
internal static class LiraCases
{
    public static Case[] All =>
    [
        new("Two-bar arch", "LIRA 3.1; closed form", 0.01, Arch),
        new("Frame of strips", "LIRA 3.2; Piranda", 0.01, Strips),
        new("Z-shaped cantilever", "LIRA 4.6; NAFEMS", 0.02, () => [new("tip rise, m", 143, Nonlinear(Model("z-cantilever").Frame).Nodes[4].Displacement.Z, 0.0109) { Rounding = 0.5 }]),
        new("Cantilever rolled into a ring", "LIRA 4.7; closed form", 0.02, Ring),
        new("Rigid beam on four hangers", "LIRA 4.8; Rzhanitsyn", 0.01, Hangers),
        new("Clamped portal", "LIRA 4.11, 4.12; plastic theory", 0.02, Portal),
    ];

    /// <summary>P = 2 E A (1 - l / l0) (f - w) / l with engineering strain. The report's own 66.53 mm divides by the deformed length; LIRA is 1.67 % from that.</summary>
    private static Figure[] Arch()
    {
        var frame = Model("two-bar-arch").Frame;
        return
        [
            new("linear sag, mm", 5 * Math.Pow(1.0625, 1.5) / (2 * 0.0625), -1000 * StaticAnalysis.Linear(frame).Nodes[2].Displacement.Z),
            new("nonlinear sag, mm", 68.41, -1000 * Nonlinear(frame).Nodes[2].Displacement.Z, 0.0167) { Rounding = 0.005 },
        ];
    }

    private static IEnumerable<Figure> Strips()
    {
        double[] reference = [8.8, 29.4, 43.8, 56.3, 96.2, 102.6, 147.1, 174.8, 178.8, 206, 266.4, 320, 335];
        double[] lira = [0.25, 0.03, 0.08, 0.04, 0.4, 0.1, 0.19, 0.12, 0.19, 0.01, 0.15, 0.41, 1.46];
        return ModalAnalysis.Run(Model("strip-frame").Frame, 13).Modes.Select((mode, i) =>
            new Figure(Invariant($"mode {i + 1}, Hz"), reference[i], mode.Frequency, lira[i] / 100) { Rounding = double.IsInteger(reference[i]) ? 0.5 : 0.05 });
    }

    /// <summary>The tip lies on a circle of radius E I / M. LIRA's 10.082 is 0.16 % from that, and 0.82 % from the 10 of a closed ring.</summary>
    private static Figure[] Ring()
    {
        double radius = 1e5 * 8 * Math.Pow(0.533, 3) / 12 / 6280, back = 10 - radius * Math.Sin(10 / radius);
        return [new("tip moves back, m", back, -Nonlinear(Model("ring").Frame).Nodes[2].Displacement.X, Math.Abs(10.082 / back - 1))];
    }

    /// <summary>The worst of the four forces at each load, as a share of Nt.</summary>
    private static IEnumerable<Figure> Hangers()
    {
        var frame = Model("hangers").Frame;
        (double Load, double[] Forces, double Lira)[] steps =
            [(2, [0.8, 0.6, 0.4, 0.2], 0), (2.5, [1, 0.75, 0.5, 0.25], 0), (2.8, [1, 1, 0.6, 0.2], 0.0106), (3, [1, 1, 1, 0], 0.036)];
        return steps.Select(step =>
        {
            var state = Nonlinear(frame with { Loads = [frame.Loads[0] with { Force = step.Load * frame.Loads[0].Force }] });
            return step.Forces.Select((force, i) =>
                new Figure(Invariant($"P = {step.Load} Nt: hanger {i + 1}, Nt"), force, state.Members[i + 1].Axial / (0.5 * Tf), step.Lira) { Scale = 1, Rounding = 0.0005 })
                .MaxBy(figure => Math.Abs(figure.Error))!;
        });
    }

    /// <summary>With L = 6 and h = 3: the beam mechanism has P = 8 Mp / L, the sway H = 4 Mp / h, and the combined H h + P L / 2 = 6 Mp.</summary>
    private static IEnumerable<Figure> Portal()
    {
        var frame = Model("portal").Frame;
        (string Name, double H, double P, double Factor)[] loadings = [("beam mechanism, P / H = 3", 1, 3, 800.0 / 18), ("combined, P / H = 1", 1, 1, 100), ("sway, P / H = 0.3", 1, 0.3, 400.0 / 3)];
        return loadings.Select(loading =>
            new Figure($"{loading.Name}: H, kN", loading.Factor, Limit(frame with { Loads = [new(2, new(1000 * loading.H, 0, 0)), new(3, new(0, 0, -1000 * loading.P))] })));
    }
}
