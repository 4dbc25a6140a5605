using CSparse.Double;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// A frame on its way through nonlinear static stages. Within a stage everything that acts goes linearly with a factor, from what held
/// the frame in balance at 0 to the stage's own at 1. So a member that is removed lets go gradually, like any other change of load.
/// </summary>
internal sealed class NonlinearFrame
{
    /// <summary>An ideally plastic bar is given this much hardening, so that a mechanism still has one solution. It adds under 0.1 % to a limit load.</summary>
    private static readonly KinematicHardening Trace = new(1e-6);

    private readonly HingeLaws laws;
    private readonly StaticBar?[] bars;
    private readonly double[] springs;
    private readonly StaticPanels panels;
    private LoadStage? stage, previous;
    private (double[] From, double[] Change) loads, movements, shortenings;
    private double[] restraint = [];

    public NonlinearFrame(Mesh mesh)
    {
        mesh.RequireBarsAlone("a nonlinear static analysis");
        Mesh = mesh;
        Size = mesh.Joints.Max(joint => (joint.Position - mesh.Joints[0].Position).Length);
        laws = new(mesh, 0.5, StaticMesh.FibreRefinement(mesh.Frame), StrainMeasure.Accumulated, section => section with { Material = section.Material with { Hardening = section.Material.Hardening ?? Trace } });
        bars = new StaticBar[mesh.Bars.Count];
        springs = mesh.Springs();
        panels = new(mesh);
        Displacements = new double[mesh.FieldSize];
        Equations = new(mesh, _ => false);
        movements = (new double[mesh.FieldSize], new double[mesh.FieldSize]);
        shortenings = (new double[bars.Length], new double[bars.Length]);
    }

    public Mesh Mesh { get; }

    /// <summary>The distance from its first joint to the farthest, in m.</summary>
    public double Size { get; }

    public Equations Equations { get; private set; }

    /// <summary>The committed field.</summary>
    public double[] Displacements { get; private set; }

    /// <summary>The committed factor.</summary>
    public double Factor { get; private set; }

    /// <summary>The field of loads that the factor multiplies.</summary>
    public double[] LoadChange => loads.Change;

    /// <summary>The field of loads that this stage adds to the last. Unlike <see cref="LoadChange"/>, it holds no reactions.</summary>
    public double[] AddedLoads => stage!.Loads(Mesh).Plus(-1, previous?.Loads(Mesh) ?? new double[Mesh.FieldSize]);

    /// <summary>Whether the factor also moves supports or shortens bars.</summary>
    public bool ImposesDeformation => movements.Change.Concat(shortenings.Change).Any(value => value != 0);

    public IEnumerable<StaticBar> Standing => bars.OfType<StaticBar>();

    public bool IsFlowing => panels.IsFlowing || Standing.Any(bar => bar.IsFlowing);

    /// <summary>Whether its panel zones or connections may gain strength after they have yielded.</summary>
    public bool JointsMayHarden => panels.MayHarden || Standing.Any(bar => bar.Bar.EndA.Connection?.Hardening > 0 || bar.Bar.EndB.Connection?.Hardening > 0);

    /// <summary>A connection that is past its breaking rotation after the last increment, if there is one. Statics does not follow a frame beyond that.</summary>
    public Fracture? Fracture => StaticFractures.Worst(Standing);

    public void Begin(LoadStage next)
    {
        (previous, stage) = (stage, next);
        foreach (var pieces in Mesh.Bars.Index().GroupBy(bar => bar.Item.Member.Id))
        {
            if (!next.Stands(pieces.First().Item))
            {
                pieces.ToList().ForEach(piece => bars[piece.Index] = null);
            }
            else if (bars[pieces.First().Index] is null)
            {
                Install([.. pieces]);
            }
        }

        (double[] From, double[] Change) Toward(double[] from, double[] to) => (from, to.Plus(-1, from));
        (movements, shortenings) = (Toward(At(movements, Factor), next.Movements(Mesh)), Toward(At(shortenings, Factor), next.Shortenings(Mesh)));
        Equations = new(Mesh, next.Stands, new FreeSpins(next.Part));
        Equations.Reshape(Displacements);
        restraint = LinearSystem.SpinRestraint(Mesh, next.Stands).Scaled(10);
        Factor = 0;
        loads = Toward(Resistance(new double[Equations.Count], 0, null, elastic: true)!, next.Loads(Mesh));
    }

    /// <summary>The field of displacements since the committed state.</summary>
    public double[] Increment(double[] unknowns, double factor) => Equations.ScatterFinite(unknowns, Displacements).Plus(factor - Factor, movements.Change);

    /// <summary>How far a field moves the frame's own nodes at most, over its size.</summary>
    public double NodeTravel(double[] field) => Enumerable.Range(0, Mesh.Frame.Nodes.Count).Max(node => field.Translation(node).Length) / Size;

    /// <summary>The loads less the resistance, on the unknowns, after an increment; null if a bar found no equilibrium.</summary>
    public double[]? Unbalanced(double[] unknowns, double factor, Assembly? tangent = null) =>
        Resistance(unknowns, factor, tangent, elastic: false) is { } resistance ? Equations.Gather(At(loads, factor).Plus(-1, resistance)) : null;

    /// <summary>Makes permanent the increment that <see cref="Unbalanced"/> was last called with.</summary>
    public void Commit(double[] unknowns, double factor)
    {
        (Displacements, Factor) = (Displacements.Plus(1, Increment(unknowns, factor)), factor);
        panels.Commit();
        foreach (var bar in Standing)
        {
            bar.Commit();
        }
    }

    /// <summary>The stiffness after a step if yielding goes on; null if a bar found no equilibrium.</summary>
    public SparseMatrix? Tangent(PathStep step)
    {
        var assembly = new Assembly(Equations);
        return Resistance(step.Unknowns, Factor + step.Factor, assembly, elastic: false) is null ? null : assembly.ToMatrix();
    }

    /// <summary>The stiffness if no more yielding occurred: at the committed state, or after a step.</summary>
    public SparseMatrix ElasticTangent(PathStep? step = null)
    {
        var assembly = new Assembly(Equations);
        Resistance(step?.Unknowns ?? new double[Equations.Count], Factor + (step?.Factor ?? 0), assembly, elastic: true);
        return assembly.ToMatrix();
    }

    /// <summary>Whether even an elastic disturbance would die away there. If not, the frame has certainly buckled.</summary>
    public bool IsStable(PathStep? step = null) => ElasticTangent(step).SymmetricPart().Cholesky() is not null;

    /// <summary>The elastic stiffness of the bars as they lay at the last increment, without what their forces add or take away. It is positive definite.</summary>
    public SparseMatrix MaterialStiffness()
    {
        var assembly = new Assembly(Equations);
        foreach (var bar in Standing)
        {
            assembly.Add(bar.Bar, bar.MaterialStiffness());
        }

        return assembly.AddDiagonal(springs).AddDiagonal(restraint).ToMatrix();
    }

    /// <summary>The committed state.</summary>
    public StaticState State()
    {
        Resistance(new double[Equations.Count], Factor, null, elastic: true);
        SpanLoad Along(Bar bar) => Factor * stage!.Along(bar) + (1 - Factor) * (previous?.Stands(bar) == true ? previous.Along(bar) : default);
        double[] acting = stage!.Loads(Mesh).Plus(Factor - 1, AddedLoads);
        return new(Mesh, Displacements, acting, [.. Standing.Select(bar => bar.Forces with { Load = Along(bar.Bar), PlasticStrain = bar.Material.PlasticStrain })], [], []);
    }

    private static double[] At((double[] From, double[] Change) ramp, double factor) => ramp.From.Plus(factor, ramp.Change);

    /// <summary>Puts a member in, free of stress, between its nodes as they now stand.</summary>
    private void Install((int Index, Bar Bar)[] pieces)
    {
        Vector3D start = Displacements.Translation(pieces[0].Bar.A), gap = Displacements.Translation(pieces[^1].Bar.B) - start, equal = 1.0 / pieces.Length * gap;
        foreach (var (number, (index, bar)) in pieces.Index())
        {
            var (before, offset) = bar.UnequalPart is var (from, to) ? (from * gap, (to - from) * gap) : (number * equal, equal);
            if (number > 0)
            {
                Displacements.Add(bar.A, start + before, default);
            }

            var fitted = gap == default ? bar : bar.Refitted(bar.Span + offset, bar.Web, (bar.EndA.Arm, bar.EndB.Arm));
            bars[index] = new(fitted, laws.For(fitted), offset);
        }
    }

    private double[]? Resistance(double[] unknowns, double factor, Assembly? tangent, bool elastic)
    {
        double[] increment = Increment(unknowns, factor), moved = Displacements.Plus(1, increment), shortening = At(shortenings, factor), resistance = springs.Times(moved);
        Equations.Reshape(moved);
        double[] yielded = panels.Move(increment, resistance, springs);
        var matrix = tangent is null ? null : new double[Bar.MostFreedoms, Bar.MostFreedoms];
        for (int i = 0; i < bars.Length; i++)
        {
            if (bars[i] is not { } bar)
            {
                continue;
            }

            if (!bar.Move(Displacements, increment, shortening[i], matrix, elastic))
            {
                return null;
            }

            bar.Forces.AddTo(resistance);
            tangent?.Add(bar.Bar, matrix!);
        }

        // The restraint is in the tangent alone: it steadies the iteration and carries no load.
        tangent?.AddDiagonal(elastic ? springs : yielded).AddDiagonal(restraint);
        return resistance;
    }
}
