using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Cli;

/// <summary>The size and the mass of a model, to set beside those of its source.</summary>
internal static class MassText
{
    public static void Print(this Terminal terminal, Frame frame, FrameMass mass)
    {
        static string Three(Vector3D vector) => Invariant($"{Math.Round(vector.X / 1000, 3) + 0.0}, {Math.Round(vector.Y / 1000, 3) + 0.0}, {Math.Round(vector.Z / 1000, 3) + 0.0}");
        terminal.Print(Invariant($"Nodes: {frame.Nodes.Count}. Members: {frame.Members.Count}. Shells: {frame.Shells.Count}."));
        terminal.Print(Invariant($"Mass: {mass.Total / 1000:0.###} t, of which {mass.Own / 1000:0.###} t is the structure's own. Weight: {mass.Weight / 1000:0.###} kN."));
        if (mass.Inertia != default)
        {
            terminal.Print($"Further mass without weight, along x, y and z: {Three(mass.Inertia)} t.");
        }

        if (mass.Loads != default)
        {
            terminal.Print($"Loads beside the weight, along x, y and z: {Three(mass.Loads)} kN.");
        }
    }
}
