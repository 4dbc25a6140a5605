using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The response of a frame to one motion.</summary>
public sealed class History
{
    internal History()
    {
    }

    /// <summary>How it ended.</summary>
    public required TrialResult Result { get; init; }

    /// <summary>By node id: the largest absolute movement along each axis from the position under gravity, relative to the ground, in m.</summary>
    public required IReadOnlyDictionary<int, Vector3D> PeakMovements { get; init; }

    /// <summary>By member id: the greatest plastic strain, by the measure of the collapse criteria.</summary>
    public required IReadOnlyDictionary<int, double> PlasticStrains { get; init; }
}
