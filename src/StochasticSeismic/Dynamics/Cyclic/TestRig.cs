using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>A frame made ready for a jack: settled under its loads as for a campaign, and then given the inertias that bring it to rest soonest.</summary>
internal sealed class TestRig
{
    /// <summary>Springs at the driven node, over the axial stiffness of the stiffest bar: one that holds it as the jack does, and one that only keeps a matrix regular.</summary>
    private const double Prop = 100, Hair = 1e-11;

    /// <summary>A mechanism has no stiffness to scale its forces by, so this share of the stiffest bar's stands in.</summary>
    private const double MechanismStiffness = 1e-3;

    /// <exception cref="FrameException">The frame cannot carry its loads even with the node held.</exception>
    public TestRig(Frame frame, int node, int axis, SolverSettings settings, StrainMeasure strain, CancellationToken cancellation)
    {
        // The inertias of a test are all artificial, so it has no use for a longer step, or a shorter one.
        settings = settings with { RelievesAxialStiffness = false, MindsBrittleness = false };
        (Node, Axis) = (node, axis);
        var mesh = new Mesh(Undamped(frame));
        double stiffest = mesh.Bars.Max(bar => bar.Stiffness.Axial);
        Joint = mesh.JointOf(node);
        var held = new LinearSystem(Sprung(mesh.Frame, Prop * stiffest));
        var free = Attempt(() => new LinearSystem(mesh));
        var campaigns = new DynamicModel(free ?? new LinearSystem(Sprung(mesh.Frame, Hair * stiffest)), settings, strain);
        var loaded = free is null ? null : Attempt(() => Settle(campaigns, cancellation));
        (IsMechanism, IsHeldWhileLoaded) = (free is null, loaded is null);
        (Settled, Warning) = loaded ?? Settle(new(held, settings, strain), cancellation);

        Model = campaigns.With(Relaxation.Plan(campaigns));
        Frequency = Relaxation.Frequency(Model, held);
        double[] shape = Model.System.Displacements(mesh.FieldOf([new(node, Direction, default)]));
        double flexibility = shape.Translation(Joint)[axis];
        Stiffness = IsMechanism ? MechanismStiffness * stiffest : 1 / flexibility;
        Mass = Math.Max(Relaxation.Inertia(Model, shape.Scaled(1 / flexibility)) - Model.Joints[Joint].Mass, Stiffness / Math.Pow(Model.Plan.CutoffFrequency, 2));
        Cantilever = AsCantilever(mesh);
    }

    /// <summary>The id of the driven node.</summary>
    public int Node { get; }

    /// <summary>Its index in the mesh.</summary>
    public int Joint { get; }

    /// <summary>0, 1 or 2.</summary>
    public int Axis { get; }

    public Vector3D Direction => Vector3D.Of(axis => axis == Axis ? 1 : 0);

    public DynamicModel Model { get; }

    /// <summary>The state under the loads, as <see cref="WideState{T}.Save"/> gives it.</summary>
    public double[] Settled { get; }

    /// <summary>Whether it is one without the jack.</summary>
    public bool IsMechanism { get; }

    public bool IsHeldWhileLoaded { get; }

    public string? Warning { get; }

    /// <summary>The one to damp critically, in rad/s.</summary>
    public double Frequency { get; }

    /// <summary>What the jack feels of the elastic frame, in N/m.</summary>
    public double Stiffness { get; }

    /// <summary>What it feels of the inertias, in kg.</summary>
    public double Mass { get; }

    public Cantilever? Cantilever { get; }

    /// <summary>A model of the kernel needs a mode, so a frame without mass is given some that weighs nothing.</summary>
    private static Frame Undamped(Frame frame)
    {
        // Inertia has no part in a test. A node that only carried that of its floor is left held out of the floor's plane.
        var masters = frame.FloorMasters();
        Node Bare(Node node) => node with { Dashpot = null, Inertia = default, RotaryInertia = default, Fixed = node.Fixed | (masters.Contains(node.Id) ? Freedoms.All & ~RigidFloor.Tied : Freedoms.None) };
        frame = frame with { Nodes = [.. frame.Nodes.Select(node => node.Dashpot is null && !node.HasInertia ? node : Bare(node))] };
        var mesh = new Mesh(frame);
        mesh.RequireBarsAlone("a cyclic test");
        bool hasMass = mesh.Joints.Any(joint => joint.Mass > 0 && !joint.Held.HasFlag(Freedoms.Translations));
        frame = frame with { Damping = Damping.None };
        return hasMass ? frame : frame with { Gravity = false, Nodes = [.. frame.Nodes.Select(node => node with { Mass = 1 })] };
    }

    /// <summary>Null where the frame is refused. What the jack does not cure is refused again for the held frame.</summary>
    private static T? Attempt<T>(Func<T> make)
        where T : class
    {
        try
        {
            return make();
        }
        catch (FrameException)
        {
            return null;
        }
    }

    private static Loaded Settle(DynamicModel model, CancellationToken cancellation)
    {
        var stability = new SustainedStability(model.System, cancellation);
        return new(GravitySettling.Settle(model, new(model.Mesh, new()), stability, cancellation).Lane, stability.Warning);
    }

    private Mesh Sprung(Frame frame, double stiffness) =>
        new(frame with { Nodes = [.. frame.Nodes.Select(node => node.Id == Node ? node with { Spring = node.Spring + stiffness * Direction } : node)] });

    private Cantilever? AsCantilever(Mesh mesh)
    {
        if (mesh.Frame.Nodes.Where(node => node.Supported.Has(Axis)).ToArray() is not [var support] || support.Id == Node)
        {
            return null;
        }

        Vector3D line = mesh.Frame.Nodes[Joint].Position - support.Position;
        return Math.Abs(line.Unit[Axis]) < 0.02 ? new(line.Length, 0 - mesh.SustainedLoads().Translation(Joint).Dot(line.Unit)) : null;
    }

    private sealed record Loaded(double[] State, string? Warning);
}
