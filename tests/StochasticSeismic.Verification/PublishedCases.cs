using static StochasticSeismic.Verification.Case;

namespace StochasticSeismic.Verification;

/// <summary>Classical frames and arches. Their data and answers are second-hand.</summary>
internal static class PublishedCases
{
    public static Case[] All =>
    [
        new("45-degree bend", "Bathe and Bolourchi", 0.02, Bend),
        new("L-frame", "Lee", 0.02, () => [new("first limit load", 1.856, Limit(Model("lee-frame").Frame))]),
        new("Toggle frame", "Williams", 0.02, () => [new("snap-through load, lbf", 33.9, Limit(Model("toggle").Frame))]),
        new("215-degree arch", "DaDeppo and Schmidt", 0.02, () => [new("limit load, E I / R^2", 8.97, Limit(Model("deep-arch").Frame))]),
        new("Portal with residual stress", "Vogel", 0.02, () => [new("limit factor", 1.022, Limit(Model("vogel-portal").Frame))]),
        new("Ten bays, nine storeys", "Bathe and Wilson", 0.01, () => Modes("bathe-wilson", "w^2", [0.589541, 5.52695, 16.5878], hertz => Math.Pow(Math.Tau * hertz, 2))),
        new("Los Angeles three-storey", "SAC project", 0.01, () => Modes("sac-la3", "Hz", [0.99, 3.06, 5.83], hertz => hertz)),
    ];

    private static Figure[] Bend()
    {
        var tip = Nonlinear(Model("bend").Frame).Nodes[17].Displacement;
        return [new("tip, out of plane", 53.4, tip.Z), new("tip, along the root", -23.5, tip.X), new("tip, across", -13.4, tip.Y)];
    }

    private static IEnumerable<Figure> Modes(string model, string unit, double[] reference, Func<double, double> convert) =>
        ModalAnalysis.Run(Model(model).Frame, reference.Length).Modes.Select((mode, i) => new Figure(Invariant($"mode {i + 1}, {unit}"), reference[i], convert(mode.Frequency)));
}
