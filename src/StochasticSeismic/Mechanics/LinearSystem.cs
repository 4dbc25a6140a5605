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
    /// <summary>Of the eigenvalues of a frame with shells or solids, whose mesh errs by far more. Slabs have many close modes, which converge slowly.</summary>
    private const double ElementTolerance = 1e-8;

    private readonly Func<Bar, bool> stands;
    private readonly double[] spinRestraint;
    private readonly bool isClamped;
    private Substructures? substructures;
    private SparseMatrix ofBars;
    private SparseMatrix? stiffness;
    private Func<double[][], double[][]> solveAll;

    /// <exception cref="FrameException">The frame is a mechanism.</exception>
    public LinearSystem(Mesh mesh)
        : this(mesh, mesh.Frame)
    {
    }

    /// <summary>Of the bars, shells and solids that belong to a part of the mesh's frame. <see cref="Bars"/> still lists them all.</summary>
    /// <exception cref="FrameException">That part is a mechanism.</exception>
    public LinearSystem(Mesh mesh, Frame part)
    {
        Mechanisms.Refuse(part);
        var standing = part.Members.Select(member => member.Id).ToHashSet();
        stands = bar => standing.Contains(bar.Member.Id) || bar.Member.IsStrut;
        Mesh = mesh;
        Elements = mesh.ElementsOf(part);
        Equations = new Equations(mesh, stands, elements: Elements);
        isClamped = mesh.Bars.All(stands) && Elements.Count == mesh.Elements.Count && Mechanisms.IsRigidlyClamped(mesh);
        spinRestraint = isClamped ? new double[mesh.FieldSize] : SpinRestraint(mesh, stands);
        substructures = part.Superelements.Count > 0 && Elements.Count > 0 && !mesh.IsCondensed ? new(mesh, Equations, Elements) : null;
        Factorise(mesh.Bars.Select(bar => new LinearBar(bar) { Share = bar.Member.IsOneWay ? RodStiffness.Crossed : 1 }));
        if (part.HasElements && !isClamped)
        {
            Mechanisms.RefuseIfSoft(this, Solve, Diagonal(), spinRestraint);
        }

        if (CrossedRods.FirstLoneIn(part) is not null)
        {
            var crossed = CrossedRods.In(part);
            double[] sustained = Equations.Scatter(Solve(Equations.Gather(mesh.SustainedLoads())));
            Factorise(Bars.Select(bar => !bar.Bar.Member.IsStrut && !crossed.Contains(bar.Bar.Member.Id) && bar.Deformation(sustained)[0] > RodStiffness.TautStrain * bar.Bar.Length ? bar with { Share = 1 } : bar));
        }

        Mass = mesh.MassOver(Equations);
    }

    public Mesh Mesh { get; }

    public Equations Equations { get; }

    public IReadOnlyList<LinearBar> Bars { get; private set; }

    /// <summary>The shells and solids that stand.</summary>
    public IReadOnlyList<FiniteElement> Elements { get; }

    /// <summary>With superelements it is assembled only on demand.</summary>
    public SparseMatrix Stiffness => stiffness ??= ofBars.With([.. Elements.Select(element => (element, element.Form.Stiffness))], slot => Equations[slot]);

    /// <summary>How many condensations serve its superelements.</summary>
    public int Condensations => substructures?.Kinds ?? 0;

    public SparseMatrix Mass { get; }

    /// <summary>A hair of stiffness on the rotations, as a field, where pins may leave a joint or a member free to spin.</summary>
    public static double[] SpinRestraint(Mesh mesh, Func<Bar, bool> stands)
    {
        var field = new double[mesh.FieldSize];
        foreach (var bar in mesh.Elements.Count == 0 && Mechanisms.IsRigidlyClamped(mesh) && mesh.Bars.All(stands) ? [] : mesh.Bars.Where(bar => !bar.IsTruss && stands(bar)))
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
        double[] field = Equations.Scatter(Solve(Equations.Gather(loads)));
        double scale = 1e-4 * loads.LargestMagnitude();
        loads = Mesh.Ties.All.Count == 0 ? loads : Mesh.Ties.Carry([.. loads]);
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
        field.Dot(field.Times(Mesh.Springs())) + Bars.Where(bar => stands(bar.Bar)).Sum(bar => bar.Deformation(field).Dot(bar.Stiffness.Times(bar.Deformation(field))))
        + Elements.Sum(element => element.Gather(field) is var own ? own.Dot(element.Form.Stiffness.Combined(own)) : 0);

    public SparseMatrix GeometricStiffness(Prestress stress) => Assemble(i => Bars[i].GeometricMatrix(stress.AxialForces[i])).ToMatrix().With(
        [.. from one in Elements.Zip(stress.Strains) let matrix = one.First.Form.GeometricStiffness(one.Second) where matrix is not null select (one.First, matrix)],
        slot => Equations[slot]);

    /// <summary>A x = mu K x.</summary>
    public EigenProblem Against(Func<double[], double[]> a) => new(Equations.Count, a, Stiffness.Times, Solve) { SolveAll = solveAll };

    /// <summary>The lowest modes: circular frequencies, and shapes as fields of unit modal mass.</summary>
    /// <exception cref="FrameException">No mass is free to move.</exception>
    public IReadOnlyList<(double CircularFrequency, double[] Shape)> Modes(int count)
    {
        int available = Mass.Diagonal().Count(mass => mass > 0);
        return available == 0
            ? throw new FrameException("the frame has no mass that is free to move; give a node a mass, or the material a density")
            : [.. (substructures?.Modes(Mass, Math.Min(count, available)) ?? Against(Mass.Times).Largest(Math.Min(count, available), Elements.Count > 0 ? ElementTolerance : 1e-12))
                .Select(pair => (1 / Math.Sqrt(pair.Value), Equations.Scatter(pair.Vector.Scaled(1 / Math.Sqrt(pair.Value)))))];
    }

    [MemberNotNull(nameof(Bars), nameof(ofBars), nameof(solveAll))]
    private void Factorise(IEnumerable<LinearBar> bars)
    {
        Bars = [.. bars];
        (ofBars, stiffness) = (Assemble(i => Bars[i].Matrix(Bars[i].Stiffness)).AddDiagonal(Mesh.Springs()).AddDiagonal(spinRestraint).ToMatrix(), null);
        if (substructures is null)
        {
            solveAll = (Stiffness.Factors(Equations) ?? throw Singular()).SolveAll;
            return;
        }

        substructures = substructures.Factorised(ofBars) ?? throw Singular();
        solveAll = substructures.SolveAll;
    }

    private double[] Solve(double[] right) => solveAll([right])[0];

    /// <summary>It looks for a mechanism to blame first.</summary>
    private FrameException Singular()
    {
        double[] diagonal = Diagonal(), added = diagonal.Scaled(1e-12);
        if (Elements.Count > 0 && Stiffness.Plus(new Assembly(Equations).AddDiagonal(added).ToMatrix()).Cholesky(Equations) is { } solve)
        {
            Mechanisms.RefuseIfSoft(this, solve, diagonal, added.Plus(1, spinRestraint));
        }

        return new("the frame's stiffness is singular: its members' stiffnesses differ by too many orders of magnitude");
    }

    /// <summary>A field: the stiffness of each freedom by itself.</summary>
    private double[] Diagonal()
    {
        double[] field = Mesh.Springs();
        foreach (var (bar, matrix) in Bars.Where(bar => stands(bar.Bar)).Select(bar => (bar.Bar, bar.Matrix(bar.Stiffness))))
        {
            for (int i = 0; i < bar.FreedomCount; i++)
            {
                field[bar.Slot(i)] += matrix[i, i];
            }
        }

        foreach (var element in Elements)
        {
            for (int i = 0; i < element.FreedomCount; i++)
            {
                field[element.Slot(i)] += element.Form.Stiffness[i][i];
            }
        }

        return field;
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
