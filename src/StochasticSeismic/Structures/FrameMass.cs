using StochasticSeismic.Numerics;

namespace StochasticSeismic.Structures;

/// <summary>All the mass of a frame, that on its supports included, for a check against a take-off or another program.</summary>
/// <param name="Own">Of its members, shells, solids and infills, in kg.</param>
/// <param name="Carried">What is added to its nodes, members and shells, in kg.</param>
/// <param name="Inertia">The mass without weight that its nodes have besides, along X, Y and Z, in kg.</param>
/// <param name="Weight">Of its mass, in N. Zero without gravity.</param>
/// <param name="Loads">The sum of the forces that act beside the weight, in N.</param>
public sealed record FrameMass(double Own, double Carried, Vector3D Inertia, double Weight, Vector3D Loads)
{
    /// <summary>Its own and the carried mass, in kg.</summary>
    public double Total => Own + Carried;

    /// <exception cref="FrameException">The frame is not valid.</exception>
    public static FrameMass Of(Frame frame)
    {
        frame.Validate();
        var at = frame.Nodes.ToDictionary(node => node.Id, node => node.Position);
        var lengths = frame.Members.ToDictionary(member => member.Id, member => (at[member.End] - at[member.Start]).Length);
        double Reach(LineLoad load) => lengths[load.Member] * (load.To.Position - load.From.Position) * (load.From.Factor + load.To.Factor) / 2;
        Vector3D Area(IEnumerable<int> nodes) => ShellElement.AreaOf([.. nodes.Select(id => at[id])]);

        // By the divergence theorem, over the six faces.
        double MassOf(SolidElement solid) => solid.Material.Density * SolidElement.Faces.Select(face => Array.ConvertAll(face, i => solid.Nodes[i]))
            .Sum(face => face.Sum(id => (at[id] - at[solid.Nodes[0]]).Dot(Area(face))) / 12);
        static Vector3D Sum(IEnumerable<Vector3D> vectors) => vectors.Aggregate(default(Vector3D), (sum, vector) => sum + vector);

        double own = frame.Members.SelectMany(member => member.OwnMass).Concat(InfillPanel.In(frame).SelectMany(panel => panel.Loads)).Sum(load => load.Mass * Reach(load))
            + frame.Shells.Sum(shell => shell.Material.Density * shell.Thickness * Area(shell.Nodes).Length) + frame.Solids.Sum(MassOf);
        double carried = frame.Nodes.Sum(node => node.Mass) + frame.LineLoads.Sum(load => load.Mass * Reach(load)) + frame.PointLoads.Sum(load => load.Mass)
            + frame.Shells.Sum(shell => shell.Mass * Area(shell.Nodes).Length);
        double weightless = frame.Solids.Where(solid => solid.IsWeightless).Sum(MassOf);
        return new(own, carried, Sum(frame.Nodes.Select(node => node.Inertia)), frame.Gravity ? StandardGravity.Acceleration * (own + carried - weightless) : 0, Sum(
        [
            .. frame.Loads.Select(load => load.Force),
            .. frame.PointLoads.Select(load => load.Force),
            .. frame.LineLoads.Select(load => Reach(load) * load.Force),
            .. frame.Shells.Select(shell => Area(shell.Nodes).Length * shell.Force - shell.Pressure * Area(shell.Nodes)),
        ]));
    }
}
