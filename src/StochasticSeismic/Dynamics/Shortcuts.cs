namespace StochasticSeismic.Dynamics;

/// <summary>Ways to the outcome of a trial in less time. Each is taken only where the frame and the motion allow it.</summary>
[Flags]
public enum Shortcuts
{
    /// <summary>Double precision, through the whole motion.</summary>
    None = 0,

    /// <summary>Lanes of floats, and so twice as many.</summary>
    SinglePrecision = 1,

    /// <summary>Start where the ground stops being quiet.</summary>
    LeadIn = 2,

    /// <summary>End once the energy that is left cannot topple the frame. The peak drift is then that up to this time.</summary>
    EarlyEnd = 4,

    /// <summary>All of them.</summary>
    All = SinglePrecision | LeadIn | EarlyEnd,
}
