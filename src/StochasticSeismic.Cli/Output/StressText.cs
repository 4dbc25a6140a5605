using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Cli;

/// <summary>The extremes of the results of shells and solids, as a table.</summary>
internal static class StressText
{
    public static void PrintExtremes(this Terminal terminal, StaticState state)
    {
        var (shells, solids) = (state.Stresses.Shells, state.Stresses.Solids);
        IEnumerable<string[]> Rows<T>(IEnumerable<T> all, Func<T, int> node, params (string Name, Func<T, double> Value)[] results)
        {
            double noise = 1e-9 * results.SelectMany(result => all.Select(result.Value)).Select(Math.Abs).DefaultIfEmpty().Max();
            string[] Cells(T at, double value) => [Math.Abs(value) <= noise ? "0" : Math.Abs(value) >= 1e4 ? Invariant($"{value:F0}") : Invariant($"{value:G5}"), Math.Abs(value) <= noise ? "" : Invariant($"{node(at)}")];
            return all.Any() ? results.Select(result => (string[])[result.Name, .. Cells(all.MinBy(result.Value)!, all.Min(result.Value)), .. Cells(all.MaxBy(result.Value)!, all.Max(result.Value))]) : [];
        }

        terminal.Print(
            ["result", "least", "at node", "greatest", "at node"],
            [
                .. Rows(state.Nodes, node => node.Key, ("x, m", node => node.Value.Displacement.X), ("y, m", node => node.Value.Displacement.Y), ("z, m", node => node.Value.Displacement.Z)),
                .. Rows(
                    shells,
                    at => at.Node,
                    ("Nx, N/m", at => at.Force.X), ("Ny, N/m", at => at.Force.Y), ("Nxy, N/m", at => at.Force.XY),
                    ("Mx, N m/m", at => at.Moment.X), ("My, N m/m", at => at.Moment.Y), ("Mxy, N m/m", at => at.Moment.XY),
                    ("Qx, N/m", at => at.Shear.X), ("Qy, N/m", at => at.Shear.Y)),
                .. Rows(shells, at => at.Node, ("von Mises in shells, Pa", at => Math.Max(at.Top.VonMises, at.Bottom.VonMises))),
                .. Rows(
                    solids,
                    at => at.Node,
                    ("stress xx, Pa", at => at.Direct.X), ("stress yy, Pa", at => at.Direct.Y), ("stress zz, Pa", at => at.Direct.Z), ("von Mises in solids, Pa", at => at.VonMises)),
            ]);
    }
}
