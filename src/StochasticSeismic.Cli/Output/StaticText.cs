using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Cli;

/// <summary>A frame in equilibrium, as tables.</summary>
internal static class StaticText
{
    /// <summary>A mesh with more nodes is shown by its extremes.</summary>
    private const int MostListed = 200;

    public static void Print(this Terminal terminal, StaticState state)
    {
        bool isMeshed = state.Stresses.Shells.Count + state.Stresses.Solids.Count > 0;
        if (isMeshed && state.Nodes.Count > MostListed)
        {
            var sum = state.Nodes.Values.Aggregate(default(Vector3D), (all, node) => all + node.Reaction);
            terminal.Print(Invariant($"The reactions add up to [{Math.Round(sum.X) + 0:F0}, {Math.Round(sum.Y) + 0:F0}, {Math.Round(sum.Z) + 0:F0}] N. For each of the {state.Nodes.Count:N0} nodes, use --json or --out."));
        }
        else
        {
            terminal.PrintNodes(state);
        }

        if (state.Members.Count > 0)
        {
            terminal.Print();
            terminal.PrintMembers(state);
        }

        if (isMeshed)
        {
            terminal.Print();
            terminal.PrintExtremes(state);
        }
    }

    private static void PrintNodes(this Terminal terminal, StaticState state)
    {
        terminal.Table(["node", "x, m", "y, m", "z, m", "rx, rad", "ry, rad", "rz, rad"], state.Nodes.Select(node => (node.Key, Six(node.Value.Displacement, node.Value.Rotation))));
        terminal.Print();
        terminal.Table(
            ["reaction at", "x, N", "y, N", "z, N", "rx, N m", "ry, N m", "rz, N m"],
            state.Nodes.Where(node => node.Value.Reaction != default || node.Value.ReactionMoment != default).Select(node => (node.Key, Six(node.Value.Reaction, node.Value.ReactionMoment))));
    }

    private static void PrintMembers(this Terminal terminal, StaticState state)
    {
        terminal.Table(
            ["member", "axial, N", "shear, N", "torque, N m", "strong at start", "at end", "largest, N m", "largest weak, N m"],
            state.Members.Select(member =>
            {
                var sections = member.Value.Sections;
                double Largest(Func<SectionForces, double> force) => force(sections.MaxBy(at => Math.Abs(force(at)))!);
                return (member.Key, (double[])
                [
                    member.Value.Axial, Largest(at => double.Hypot(at.StrongShear, at.WeakShear)), Largest(at => at.Torque),
                    sections[0].StrongMoment, sections[^1].StrongMoment, Largest(at => at.StrongMoment), Largest(at => at.WeakMoment),
                ]);
            }));
        if (state.Nodes.Where(node => node.Value.PanelShear is not null).ToArray() is [_, ..] panels)
        {
            terminal.Print();
            terminal.Table(["panel zone at", "shear strain, rad"], panels.Select(node => (node.Key, (double[])[node.Value.PanelShear!.Value])));
        }
    }

    private static double[] Six(Vector3D a, Vector3D b) => [a.X, a.Y, a.Z, b.X, b.Y, b.Z];

    /// <summary>What is only the rounding of the table's larger figures is shown as zero.</summary>
    private static void Table(this Terminal terminal, string[] header, IEnumerable<(int Id, double[] Values)> rows)
    {
        var all = rows.ToList();
        double noise = 1e-9 * all.SelectMany(row => row.Values).Select(Math.Abs).DefaultIfEmpty().Max();
        terminal.Print(header, all.Select(row => (string[])[Invariant($"{row.Id}"), .. row.Values.Select(value =>
            Math.Abs(value) <= noise ? "0" : Math.Abs(value) >= 1e4 ? Invariant($"{value:F0}") : Invariant($"{value:G5}"))]));
    }
}
