using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>What counts as collapse. Deleting a bar does not, in itself.</summary>
public sealed record CollapseCriteria
{
    /// <summary>The limit on the larger of the X and Y offsets between a column's ends, over its height. Up to 1; by default 0.1.</summary>
    public double StoreyDrift { get; init => field = Guard.Within(value, 1e-9, 1, nameof(StoreyDrift)); } = 0.1;

    /// <summary>How far a mass must drop to have fallen, in m. By default half the height of a typical storey, and at most 3.</summary>
    public double? Fall { get; init => field = Guard.Positive(value, nameof(Fall)); }

    /// <summary>Which plastic strain deletes a bar. Accumulated unless set.</summary>
    public StrainMeasure Strain { get; init; }
}
