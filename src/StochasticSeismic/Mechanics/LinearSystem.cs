using CSparse.Double;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>The elastic stiffness and the mass of an unloaded mesh, factorised once. Not for use by several threads.</summary>
internal sealed class LinearSystem
{
    private readonly Func<double[], double[]> solve;

    /// <exception cref="FrameException">The frame is a mechanism.</exception>
    public LinearSystem(Mesh mesh)
    {
        Mechanisms.Refuse(mesh.Frame);
        Mesh = mesh;
        Equations = new Equations(mesh);
        Bars = [.. mesh.Bars.Select(bar => new LinearBar(bar))];
        Stiffness = Assemble(i => Bars[i].Matrix(Bars[i].Bar.Stiffness));
        if (mesh.Bars.Any(bar => !bar.IsTruss && bar.Pins != default))
        {
            Stiffness = Stiffness.PlusDiagonal(SpinRestraint());
        }

        solve = Stiffness.Cholesky()
            ?? throw new FrameException("the frame's stiffness is singular: a member can spin freely, or stiffnesses differ by too many orders of magnitude");
        var mass = new Assembly(Equations);
        for (int slot = 0; slot < mesh.FieldSize; slot++)
        {
            mass.Add(slot, slot, slot % 6 < 3 ? mesh.Joints[slot / 6].Mass : 0);
        }

        Mass = mass.ToMatrix();
    }

    public Mesh Mesh { get; }

    public Equations Equations { get; }

    public IReadOnlyList<LinearBar> Bars { get; }

    public SparseMatrix Stiffness { get; }

    public SparseMatrix Mass { get; }

    /// <summary>The field of displacements under a field of loads.</summary>
    /// <exception cref="FrameException">A moment acts on a joint that nothing keeps from turning.</exception>
    public double[] Displacements(double[] loads)
    {
        for (int slot = 0; slot < loads.Length; slot++)
        {
            var joint = Mesh.Joints[slot / 6];
            if (loads[slot] != 0 && Equations[slot] < 0 && !joint.Held.Has(slot % 6))
            {
                throw new FrameException(
                    $"the frame is a mechanism: {joint.Name} has a moment in {FreedomIndex.Names[slot % 6]}, but only pinned ends meet there", joint.Owner);
            }
        }

        return Equations.Scatter(solve(Equations.Gather(loads)));
    }

    /// <summary>Each bar's axial force under a field of displacements, tension positive.</summary>
    public double[] AxialForces(double[] displacements) => [.. Bars.Select(bar => bar.Bar.Stiffness.Axial * bar.Deformation(displacements)[0])];

    public SparseMatrix GeometricStiffness(double[] axialForces) => Assemble(i => Bars[i].GeometricMatrix(axialForces[i]));

    /// <summary>A x = mu K x.</summary>
    public EigenProblem Against(Func<double[], double[]> a) => new(Equations.Count, a, Stiffness.Times, solve);

    /// <summary>The lowest modes: circular frequencies, and shapes as fields of unit modal mass.</summary>
    /// <exception cref="FrameException">No mass is free to move.</exception>
    public IReadOnlyList<(double CircularFrequency, double[] Shape)> Modes(int count)
    {
        int available = Mass.Diagonal().Count(mass => mass > 0);
        return available == 0
            ? throw new FrameException("the frame has no mass that is free to move; give a node a mass, or the material a density")
            : [.. Against(Mass.Times).Largest(Math.Min(count, available))
                .Select(pair => (1 / Math.Sqrt(pair.Value), Equations.Scatter(pair.Vector.Scaled(1 / Math.Sqrt(pair.Value)))))];
    }

    private SparseMatrix Assemble(Func<int, double[,]> matrixOfBar)
    {
        var assembly = new Assembly(Equations);
        for (int i = 0; i < Bars.Count; i++)
        {
            assembly.Add(Bars[i].Bar, matrixOfBar(i));
        }

        return assembly.ToMatrix();
    }

    /// <summary>A hair of stiffness on every rotation, for joints and members that pins leave free to spin.</summary>
    private double[] SpinRestraint()
    {
        var field = new double[Mesh.FieldSize];
        foreach (var bar in Mesh.Bars)
        {
            double hair = 1e-11 / bar.Flexibility.Strong.AA;
            field.Add(bar.A, default, new(hair, hair, hair));
            field.Add(bar.B, default, new(hair, hair, hair));
        }

        return Equations.Gather(field);
    }
}
