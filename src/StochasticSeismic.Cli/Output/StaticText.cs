using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Cli;

/// <summary>A frame in equilibrium, as tables.</summary>
internal static class StaticText
{
    public static void Print(this Terminal terminal, StaticState state)
    {
        terminal.Table(["node", "x, m", "y, m", "z, m", "rx, rad", "ry, rad", "rz, rad"], state.Nodes.Select(node => (node.Key, Six(node.Value.Displacement, node.Value.Rotation))));
        terminal.Print();
        terminal.Table(
            ["reaction at", "x, N", "y, N", "z, N", "rx, N m", "ry, N m", "rz, N m"],
            state.Nodes.Where(node => node.Value.Reaction != default || node.Value.ReactionMoment != default).Select(node => (node.Key, Six(node.Value.Reaction, node.Value.ReactionMoment))));
        terminal.Print();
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
