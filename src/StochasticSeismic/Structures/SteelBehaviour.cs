namespace StochasticSeismic.Structures;

/// <summary>How a steel behaves once it has yielded.</summary>
public enum SteelBehaviour
{
    /// <summary>It keeps its strength until its bar is deleted at a limit strain.</summary>
    Ideal,

    /// <summary>It hardens, buckles locally and fractures as laboratory tests do. It needs an ultimate stress.</summary>
    Tested,
}
