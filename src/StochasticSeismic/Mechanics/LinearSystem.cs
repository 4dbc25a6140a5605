using System.Diagnostics.CodeAnalysis;
using CSparse.Double;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The elastic stiffness and the mass of an unloaded mesh, factorised once. Not for use by several threads.
/// A tension-only member counts with half its stiffness, as one of a pair, unless it crosses no other and the weight and loads keep it taut. So does a strut of an infill.
/// </summary>
internal sealed class LinearSystem
{
    private readonly Func<Bar, bool> stands;
    private readonly double[] spinRestraint;
    private SymmetricFactors factors;

    /// <exception cref="FrameException">The frame is a mechanism.</exception>
    public LinearSystem(Mesh mesh)
        : this(mesh, mesh.Frame)
    {
    }

    /// <summary>Of the bars that belong to a part of the mesh's frame. <see cref="Bars"/> still lists them all.</summary>
    /// <exception cref="FrameException">That part is a mechanism.</exception>
    public LinearSystem(Mesh mesh, Frame part)
    {
        Mechanisms.Refuse(part);
        var standing = part.Members.Select(member => member.Id).ToHashSet();
        stands = bar => standing.Contains(bar.Member.Id) || bar.Member.IsStrut;
        Mesh = mesh;
        Equations = new Equations(mesh, stands);
        spinRestraint = SpinRestraint(mesh, stands);
        Factorise(mesh.Bars.Select(bar => new LinearBar(bar) { Share = bar.Member.IsOneWay ? RodStiffness.Crossed : 1 }));
        if (CrossedRods.FirstLoneIn(part) is not null)
        {
            var crossed = CrossedRods.In(part);
            double[] sustained = Equations.Scatter(factors.Solve(Equations.Gather(mesh.SustainedLoads())));
            Factorise(Bars.Select(bar => !bar.Bar.Member.IsStrut && !crossed.Contains(bar.Bar.Member.Id) && bar.Deformation(sustained)[0] > RodStiffness.TautStrain * bar.Bar.Length ? bar with { Share = 1 } : bar));
        }

        Mass = mesh.MassOver(Equations);
    }

    public Mesh Mesh { get; }

    public Equations Equations { get; }

    public IReadOnlyList<LinearBar> Bars { get; private set; }

    public SparseMatrix Stiffness { get; private set; }

    public SparseMatrix Mass { get; }

    /// <summary>A hair of stiffness on the rotations, as a field, where pins may leave a joint or a member free to spin.</summary>
    public static double[] SpinRestraint(Mesh mesh, Func<Bar, bool> stands)
    {
        var field = new double[mesh.FieldSize];
        foreach (var bar in Mechanisms.IsRigidlyClamped(mesh) && mesh.Bars.All(stands) ? [] : mesh.Bars.Where(bar => !bar.IsTruss && stands(bar)))
        {
            double hair = 1e-13 / Math.Min(bar.Flexibility.Strong.AA, bar.Flexibility.Weak.AA);
            field.Add(bar.A, default, new(hair, hair, hair));
            field.Add(bar.B, default, new(hair, hair, hair));
        }

        return field;
    }

    /// <summary>This system with each tension-only member and each strut, by its bar's index, either wholly taut or slack.</summary>
    public LinearSystem WithRods(Func<int, bool> isTaut)
    {
        var copy = (LinearSystem)MemberwiseClone();
        copy.Factorise(Bars.Select((bar, i) => bar.Bar.Member.IsOneWay ? bar with { Share = isTaut(i) ? 1 : RodStiffness.Slack } : bar));
        return copy;
    }

    /// <summary>The field of displacements under a field of loads.</summary>
    /// <exception cref="FrameException">A moment acts on a joint that nothing keeps from turning.</exception>
    public double[] Displacements(double[] loads)
    {
        double[] field = Equations.Scatter(factors.Solve(Equations.Gather(loads)));
        double scale = 1e-4 * loads.LargestMagnitude();
        for (int slot = 0; slot < loads.Length; slot++)
        {
            var joint = Mesh.Joints[slot / 6];
            double unheld = Equations[slot].Length == 0 && !joint.Held.Has(slot % 6) ? loads[slot] : spinRestraint[slot] * field[slot];
            if (Math.Abs(unheld) > scale)
            {
                throw new FrameException($"the frame is a mechanism: nothing keeps {joint.Name} from moving in {FreedomIndex.Names[slot % 6]} under its load", joint.Owner);
            }
        }

        return field;
    }

    /// <summary>Twice the strain energy of a field that leaves the supports where they are.</summary>
    public double TwiceEnergy(double[] field) =>
        field.Dot(field.Times(Mesh.Springs())) + Bars.Where(bar => stands(bar.Bar)).Sum(bar => bar.Deformation(field).Dot(bar.Stiffness.Times(bar.Deformation(field))));

    public SparseMatrix GeometricStiffness(double[] axialForces) => Assemble(i => Bars[i].GeometricMatrix(axialForces[i])).ToMatrix();

    /// <summary>A x = mu K x.</summary>
    public EigenProblem Against(Func<double[], double[]> a) => new(Equations.Count, a, Stiffness.Times, factors.Solve) { SolveAll = factors.SolveAll };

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

    [MemberNotNull(nameof(Bars), nameof(Stiffness), nameof(factors))]
    private void Factorise(IEnumerable<LinearBar> bars)
    {
        Bars = [.. bars];
        Stiffness = Assemble(i => Bars[i].Matrix(Bars[i].Stiffness)).AddDiagonal(Mesh.Springs()).AddDiagonal(spinRestraint).ToMatrix();
        factors = Stiffness.Factors(Equations) ?? throw new FrameException("the frame's stiffness is singular: its members' stiffnesses differ by too many orders of magnitude");
    }

    private Assembly Assemble(Func<int, double[,]> matrixOfBar)
    {
        var assembly = new Assembly(Equations);
        foreach (int i in Enumerable.Range(0, Bars.Count).Where(i => stands(Bars[i].Bar)))
        {
            assembly.Add(Bars[i].Bar, matrixOfBar(i));
        }

        return assembly;
    }
}
