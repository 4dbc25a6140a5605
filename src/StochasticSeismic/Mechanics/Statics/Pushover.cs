using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>How a pushover's lateral forces are spread over the frame's masses.</summary>
public enum PushPattern
{
    /// <summary>Mass times the shape of the main mode in the direction of the push.</summary>
    Modal,

    /// <summary>Mass alone.</summary>
    Uniform,

    /// <summary>Mass times height.</summary>
    Triangular,

    /// <summary>The frame's own loads, which then grow instead of being held.</summary>
    Loads,
}

/// <summary>Why a pushover ended.</summary>
public enum PushoverEnd
{
    /// <summary>The control node reached its target.</summary>
    Target,

    /// <summary>The base shear fell to zero: the frame topples under its weight.</summary>
    NoStrengthLeft,

    /// <summary>A bar reached its limit plastic strain, cracked through, or lost its axial load.</summary>
    LimitStrain,

    /// <summary>No further equilibrium was found.</summary>
    NotConverged,

    /// <summary>A connection reached its breaking rotation.</summary>
    Fracture,
}

/// <summary>A point of a capacity curve.</summary>
/// <param name="Displacement">Of the control node along the push, from its position under gravity, in m.</param>
/// <param name="BaseShear">The sum of the pushing forces, in N.</param>
/// <param name="PlasticStrain">The greatest in the frame.</param>
public sealed record PushoverPoint(double Displacement, double BaseShear, double PlasticStrain);

/// <summary>A capacity curve, from the origin.</summary>
/// <param name="Curve">In order along the path, which may turn back.</param>
/// <param name="End">Why it ends.</param>
/// <param name="ControlNode">The id of the node whose displacement it gives.</param>
/// <param name="State">The frame at the last point.</param>
/// <param name="EffectiveMass">Sum of m phi, in kg, with phi the pattern's shape scaled to 1 at the control node; null for the frame's own loads.</param>
/// <param name="Participation">That over the sum of m phi^2.</param>
public sealed record PushoverResult(IReadOnlyList<PushoverPoint> Curve, PushoverEnd End, int ControlNode, StaticState State, double? EffectiveMass, double? Participation)
{
    /// <summary>The first failure of each concrete member that had one, in order.</summary>
    public IReadOnlyList<FailureOnPath> Failures { get; init; } = [];

    /// <summary>The ids of the straight truss members that went past their Euler load on the way, rising.</summary>
    public IReadOnlyList<int> PastEulerLoad { get; init; } = [];

    /// <summary>The connection that broke, if that ended it.</summary>
    public Fracture? Fracture { get; init; }
}

/// <summary>Pushes a frame sideways under its weight and loads, with yielding and large displacements, over the peak and down again.</summary>
public sealed record Pushover
{
    /// <summary><see cref="Freedoms.X"/>, the default, or <see cref="Freedoms.Y"/>.</summary>
    public Freedoms Direction { get; init => field = value is Freedoms.X or Freedoms.Y ? value : throw new ArgumentOutOfRangeException(nameof(Direction)); } = Freedoms.X;

    /// <summary>Modal unless set.</summary>
    public PushPattern Pattern { get; init; }

    /// <summary>By default the highest node that can move that way, and of several the nearest to their middle. A light appendage, such as an aerial, is passed over.</summary>
    public int? ControlNode { get; init; }

    /// <summary>How far to push the control node, in m. By default 5 % of the frame's height.</summary>
    public double? Target { get; init => field = Guard.Positive(value, nameof(Target)); }

    private int Axis => Direction == Freedoms.X ? 0 : 1;

    /// <summary>Runs it.</summary>
    /// <exception cref="FrameException">The frame is invalid, is a mechanism, cannot carry its weight, or cannot be pushed that way.</exception>
    public PushoverResult Run(Frame frame, CancellationToken cancellation = default)
    {
        var mesh = new Mesh(frame);
        int node = Control(mesh);
        var pushed = Pattern == PushPattern.Loads ? null : new LateralPattern(mesh, Pattern, Axis, node);
        var (model, path) = pushed is null
            ? LimitAnalysis.Begin(frame, LoadStage.Weight(frame), frame, cancellation)
            : LimitAnalysis.Begin(frame, LoadStage.Weight(frame).Loaded(frame), frame with { Loads = pushed.Loads }, cancellation);

        int slot = 6 * node + Axis;
        double[] gauge = model.Equations.Gather([.. Enumerable.Range(0, model.Mesh.FieldSize).Select(i => i == slot ? 1.0 : 0)]);
        double sense = Math.Sign(gauge.Dot(path.Initial.Unknowns)), rest = model.Displacements[slot], shear = sense * model.AddedLoads.Where((_, i) => i % 6 == Axis).Sum();
        double target = Target ?? 0.05 * (mesh.Storeys.MainNodes.Max(n => n.Position.Z) - mesh.Storeys.MainNodes.Min(n => n.Position.Z));
        if (!(shear > 0 && target > 0))
        {
            throw new FrameException(Invariant($"the frame has no height, or the forces do not push node {frame.Nodes[node].Id} along {FreedomIndex.Names[Axis]}"));
        }

        List<PushoverPoint> curve = [new(0, 0, model.Standing.Max(bar => bar.Material.PlasticStrain))];
        PushoverEnd? end = null;
        SortedSet<int> pastEulerLoad = [];
        List<FailureOnPath> failures = [];
        while (end is null && path.Push(gauge.Scaled(sense), Math.Min(target / 50, target - curve[^1].Displacement)))
        {
            curve.Add(new(sense * (model.Displacements[slot] - rest), model.Factor * shear, model.Standing.Max(bar => bar.Material.PlasticStrain)));
            FailureAges.AddNew(failures, model.Standing.Select(bar => (bar.Bar.Member.Id, bar.Material.Failures)), curve.Count - 1);
            pastEulerLoad.UnionWith(StraightMembers.PastEulerLoad(frame, model.Standing.Select(bar => (bar.Bar, bar.Forces.ForceB.Dot(bar.Forces.Axis)))));
            end = model.Standing.Any(bar => bar.Material.Usage >= 1) ? PushoverEnd.LimitStrain
                : model.Fracture is not null ? PushoverEnd.Fracture
                : model.Factor <= 0 ? PushoverEnd.NoStrengthLeft
                : curve[^1].Displacement > (1 - 1e-6) * target ? PushoverEnd.Target
                : null;
        }

        return new(curve, end ?? PushoverEnd.NotConverged, frame.Nodes[node].Id, model.State(), pushed?.EffectiveMass, pushed?.Participation)
        {
            PastEulerLoad = [.. pastEulerLoad],
            Failures = failures,
            Fracture = end == PushoverEnd.Fracture ? model.Fracture : null,
        };
    }

    /// <summary>The index of the control node.</summary>
    private int Control(Mesh mesh)
    {
        var candidates = ControlNode is null ? mesh.Storeys.MainNodes : mesh.Frame.Nodes.Where(node => node.Id == ControlNode);
        var free = candidates.Where(node => !mesh.Joints[mesh.JointOf(node.Id)].Held.Has(Axis)).ToList();
        if (free.Count == 0)
        {
            throw new FrameException(Invariant($"there is no node {ControlNode}{(ControlNode is null ? "" : " ")}that is free to move along {FreedomIndex.Names[Axis]}"));
        }

        return mesh.JointOf(free[Roof.Middle(free)].Id);
    }
}
