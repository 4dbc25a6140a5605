using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>The numerical choices of the explicit solver. The defaults suit any frame; change them to see that the answer holds.</summary>
public sealed record SolverSettings
{
    /// <summary>A cap on the time step, in s. By default the step is the largest that is stable and accurate.</summary>
    public double? LargestStep { get; init => field = Guard.Positive(value, nameof(LargestStep)); }

    /// <summary>Multiplies the number of fibres across a section, from 1 (21 fibres in an I-section) to 8.</summary>
    public int FibreRefinement { get; init => field = (int)Guard.Within(value, 1, 8, nameof(FibreRefinement)); } = 1;

    /// <summary>
    /// The most mass that may be added to light joints to lengthen the step, as a share of the frame's mass and of each main mode's.
    /// From 0.000001 to 0.05; by default 0.002.
    /// </summary>
    public double AddedMassLimit { get; init => field = Guard.Within(value, 1e-6, 0.05, nameof(AddedMassLimit)); } = 0.002;

    /// <summary>Whether a campaign's trials may take the <see cref="Shortcuts"/>. True by default. A single history takes only those in its own options.</summary>
    public bool AllowsShortcuts { get; init; } = true;

    /// <summary>Whether the step may be lengthened by <see cref="AxialRelief"/>.</summary>
    internal bool RelievesAxialStiffness { get; init; } = true;

    /// <summary>Whether the step is shortened for <see cref="Brittleness"/>.</summary>
    internal bool MindsBrittleness { get; init; } = true;

    /// <summary>Only their fit changes them.</summary>
    internal SteelConstants Steel { get; init; } = SteelConstants.Fitted;

    /// <summary>Likewise.</summary>
    internal ConcreteConstants Concrete { get; init; } = ConcreteConstants.Fitted;
}
