using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Finds a way for a frame to move without straining. That is a matter of geometry, so every member is given
/// the same unit stiffness: a very stiff beam on very soft columns is then not mistaken for a mechanism.
/// </summary>
internal static class Mechanisms
{
    /// <exception cref="FrameException">Naming the node that moves most, and the direction.</exception>
    public static void Refuse(Frame frame)
    {
        var mesh = Mesh.Uncracked(frame, _ => 1);
        if (IsRigidlyClamped(mesh))
        {
            return;
        }

        var equations = new Equations(mesh);
        var assembly = new Assembly(equations);
        double mean = mesh.Bars.Average(bar => bar.Length);
        foreach (var bar in mesh.Bars)
        {
            var bending = Bending.Flexibility(1, mean * mean / 12, double.PositiveInfinity);
            assembly.Add(bar, new LinearBar(bar).Matrix(bar.StiffnessFrom(new BasicMatrix(1, 1 / (mean * mean), bending, bending))));
        }

        double[] Diagonal(Func<int, double> value) => [.. Enumerable.Range(0, mesh.FieldSize).Select(slot => value(slot) * (slot % 6 < 3 ? 1 : mean * mean))];
        double[] springs = mesh.Springs();
        var stiffness = assembly.AddDiagonal(Diagonal(slot => Math.Sign(springs[slot]))).ToMatrix();
        var solve = assembly.AddDiagonal(Diagonal(_ => 1e-11)).ToMatrix().Cholesky(equations) ?? throw new FrameException("the frame's geometry is too ill-conditioned to analyse");

        // Inverse iteration, weighing translations alone: a bar that can spin about its own axis does no harm.
        var weight = new Assembly(equations).AddDiagonal(Diagonal(slot => slot % 6 < 3 ? 1 : 0)).ToMatrix();
        var random = new SeededRandom(equations.Count);
        double[] shape = [.. Enumerable.Range(0, equations.Count).Select(_ => random.NextDouble())];
        for (int i = 0; i < 6 && weight.NonZerosCount > 0; i++)
        {
            shape = solve(weight.Times(shape));
            shape = shape.Scaled(1 / Math.Sqrt(shape.Dot(weight.Times(shape))));
        }

        if (weight.NonZerosCount > 0 && shape.Dot(stiffness.Times(shape)) < 1e-13)
        {
            double[] field = equations.Scatter(shape);
            int slot = Enumerable.Range(0, field.Length).Where(s => s % 6 < 3).MaxBy(s => Math.Round(Math.Abs(field[s]), 6));
            var joint = mesh.Joints[slot / 6];
            throw new FrameException(
                $"the frame is a mechanism: {joint.Name} can move in {FreedomIndex.Names[slot % 6]} without straining any member; add a support or a member",
                joint.Owner);
        }
    }

    /// <summary>The common case, which needs no algebra: unpinned members tie every joint to a clamped one.</summary>
    public static bool IsRigidlyClamped(Mesh mesh) =>
        Connectivity.Reached(mesh, joint => joint.Held == Freedoms.All, index => mesh.Bars[index].Pins == default).All(reached => reached);
}
