using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Finds a way for a frame to move without straining. That is a matter of geometry, so every member is given
/// the same unit stiffness: a very stiff beam on very soft columns is then not mistaken for a mechanism.
/// </summary>
internal static class Mechanisms
{
    private const double Rounding = 2e-15;

    /// <exception cref="FrameException">Naming the node that moves most, and the direction. A frame with shells or solids is only validated, and left to <see cref="RefuseIfSoft"/>.</exception>
    public static void Refuse(Frame frame)
    {
        if (frame.HasElements)
        {
            frame.Validate();
            return;
        }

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
            throw Refusal(mesh, equations.Scatter(shape));
        }
    }

    /// <summary>
    /// For a frame with shells or solids, whose stiffness is too large to factorise twice: its softest shape is a mechanism
    /// if its energy is no more than the rounding of the stiffnesses of the joints that it moves.
    /// </summary>
    /// <param name="system">The frame.</param>
    /// <param name="solve">With its stiffness, or one that is a little greater.</param>
    /// <param name="diagonal">A field: the stiffness of each freedom by itself.</param>
    /// <param name="added">A field: the springs that are in the stiffness only to steady it.</param>
    /// <exception cref="FrameException">Naming the node that moves most, and the direction.</exception>
    public static void RefuseIfSoft(LinearSystem system, Func<double[], double[]> solve, double[] diagonal, double[] added)
    {
        var random = new SeededRandom(diagonal.Length);
        double[] weights = [.. diagonal.Select((stiffness, slot) => slot % 6 < 3 ? stiffness : 0)], shape = Array.ConvertAll(diagonal, _ => random.NextDouble());
        for (int i = 0; i < 3; i++)
        {
            double[] forces = weights.Times(shape);
            shape = system.Equations.Scatter(solve(system.Equations.Gather(forces)));
            double size = shape.Dot(weights.Times(shape));
            if (i == 2 && shape.Dot(forces) - shape.Dot(added.Times(shape)) < Rounding * size)
            {
                throw Refusal(system.Mesh, shape.Scaled(1 / shape.LargestMagnitude()));
            }

            shape = shape.Scaled(size > 0 ? 1 / Math.Sqrt(size) : 0);
        }
    }

    /// <summary>The common case, which needs no algebra: unpinned members and shells tie every joint to a clamped one.</summary>
    public static bool IsRigidlyClamped(Mesh mesh) =>
        Connectivity.Reached(mesh, joint => joint.Held == Freedoms.All, index => mesh.Bars[index].Pins == default, isRigid: true).All(reached => reached);

    private static FrameException Refusal(Mesh mesh, double[] field)
    {
        int slot = Enumerable.Range(0, field.Length).Where(s => s % 6 < 3).MaxBy(s => Math.Round(Math.Abs(field[s]), 6));
        var joint = mesh.Joints[slot / 6];
        var element = mesh.Elements.FirstOrDefault(element => element.Joints.Contains(slot / 6))?.Source;
        return new($"the frame is a mechanism: {joint.Name}{(element is null ? "" : $", of {element.PartOf ?? element.Name},")} can move in {FreedomIndex.Names[slot % 6]} without straining "
            + (mesh.Elements.Count == 0 ? "any member; add a support or a member" : "anything; add a support, and mind that a solid passes on no moment at a node"), joint.Owner);
    }
}
