using CSparse.Double;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A tangent stiffness, factorised, for movements on which a push does no work.</summary>
internal sealed class HeldStiffness
{
    private readonly LduFactors factors;
    private readonly double[]? push;

    /// <param name="tangent">Over the unknowns.</param>
    /// <param name="push">The forces of a unit factor; null to allow every movement.</param>
    public HeldStiffness(SparseMatrix tangent, double[]? push)
    {
        this.push = push;
        factors = new(tangent);
        PerFactor = push is null ? [] : factors.Solve(push);
    }

    /// <summary>The movement that the push would cause if it were not held.</summary>
    public double[] PerFactor { get; }

    /// <summary>Whether it resists every such movement. Past a peak the frame has one unstable shape, and holding the push takes that one away.</summary>
    public bool IsStable => factors.NegativeCount == (push?.Dot(PerFactor) < 0 ? 1 : 0);

    public double[] Solve(double[] forces)
    {
        double[] movement = factors.Solve(forces);
        return push is null ? movement : movement.Plus(-push.Dot(movement) / push.Dot(PerFactor), PerFactor);
    }
}
