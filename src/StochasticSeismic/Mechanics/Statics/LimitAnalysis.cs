using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>What ends the rise of the loads.</summary>
public enum LimitKind
{
    /// <summary>The factor reached a peak and began to fall.</summary>
    Peak,

    /// <summary>A mechanism formed, and the factor stayed level.</summary>
    Plateau,

    /// <summary>A frame without imperfections reached a point where it would buckle off its path.</summary>
    Bifurcation,

    /// <summary>The factor was still rising at displacements twice the size of the frame, two full turns, or a strain of a half.</summary>
    NotFound,

    /// <summary>No further equilibrium was found. The factor is only the last that converged.</summary>
    NotConverged,

    /// <summary>A connection reached its breaking rotation.</summary>
    Fracture,
}

/// <summary>The greatest multiple of the loads that a frame carries.</summary>
/// <param name="LoadFactor">On the loads; the weight is in place and not multiplied.</param>
/// <param name="Kind">What ended the rise.</param>
/// <param name="State">The frame at that factor.</param>
public sealed record LimitResult(double LoadFactor, LimitKind Kind, StaticState State)
{
    /// <summary>The connection that broke, if that ended the rise.</summary>
    public Fracture? Fracture { get; init; }
}

/// <summary>Raises a frame's loads, with yielding and large displacements, to their first peak.</summary>
public static class LimitAnalysis
{
    /// <summary>Finds the limit.</summary>
    /// <exception cref="FrameException">The frame is invalid, is a mechanism, has no loads, or cannot carry its weight.</exception>
    public static LimitResult Run(Frame frame, CancellationToken cancellation = default)
    {
        var (model, path) = Begin(frame, LoadStage.Weight(frame), frame, cancellation);
        var best = new LimitResult(0, LimitKind.NotConverged, model.State());
        bool buckled = false;
        while (path.Advance(isEvent: step => (buckled = !model.IsStable(step)) || model.Fracture is not null))
        {
            if (model.Factor < best.LoadFactor)
            {
                return best with { Kind = LimitKind.Peak };
            }

            // An elastic frame loses its stability at a peak too, but there it has no stiffness left along its path.
            var state = model.State();
            if (model.Fracture is { } fracture)
            {
                return new(model.Factor, LimitKind.Fracture, state) { Fracture = fracture };
            }

            best = new(model.Factor, buckled ? path.Stiffness < 0.02 ? LimitKind.Peak : LimitKind.Bifurcation : path.IsLevel ? LimitKind.Plateau : LimitKind.NotConverged, state);
            if (best.Kind != LimitKind.NotConverged)
            {
                return best;
            }

            if (path.HasRunAway || state.Nodes.Values.Any(node => node.Rotation.Length > 2 * Math.Tau))
            {
                return best with { Kind = LimitKind.NotFound };
            }
        }

        return best;
    }

    /// <summary>Puts in place what is held, and starts the path of what is multiplied.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="held">What acts throughout.</param>
    /// <param name="growing">The frame with the loads to multiply as its own.</param>
    /// <param name="cancellation">Stops the path.</param>
    internal static (NonlinearFrame Model, EquilibriumPath Path) Begin(Frame frame, LoadStage held, Frame growing, CancellationToken cancellation)
    {
        var mesh = StaticMesh.ForYielding(frame);
        var system = new LinearSystem(mesh);
        var model = new NonlinearFrame(mesh);
        var loading = new EquilibriumPath(model, held, cancellation);
        if (loading.Carry() is < 1 and var share)
        {
            string cause = loading.Fracture is { } fracture ? $"{fracture.Text} breaks" : "no equilibrium was found";
            throw new FrameException(Invariant($"{SustainedStability.Refusal}: {cause} beyond {100 * share:G3} % of them"));
        }

        if (!model.IsStable())
        {
            throw new FrameException($"{SustainedStability.Refusal}: it buckles under them");
        }

        var path = new EquilibriumPath(model, held.Loaded(growing), cancellation);
        system.Displacements(model.AddedLoads);
        if (!LoadStage.HasLoads(growing) || (model.Equations.Gather(model.AddedLoads).All(load => load == 0) && !model.ImposesDeformation))
        {
            throw new FrameException("the frame has no loads to multiply, other than on its supports");
        }

        // The first step strains nothing by more than a small part of what steel yields at; the next ones grow.
        double[] response = model.Increment(path.Initial.Unknowns, 1);
        double strain = system.Bars.Max(bar => bar.Deformation(response).Select((value, i) => Math.Abs(value) / (i == 0 ? bar.Bar.Length : 1)).Max());
        path.Start(1e-5 / strain);
        return (model, path);
    }
}
