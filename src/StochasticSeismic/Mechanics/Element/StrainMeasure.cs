namespace StochasticSeismic.Mechanics;

/// <summary>Which plastic strain is compared with a material's limit.</summary>
public enum StrainMeasure
{
    /// <summary>Summed over all cycles, in tension and compression alike, as LS-DYNA's effective plastic strain is.</summary>
    Accumulated,

    /// <summary>The largest magnitude reached.</summary>
    Peak,
}
