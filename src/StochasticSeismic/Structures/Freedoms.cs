namespace StochasticSeismic.Structures;

/// <summary>A set out of a node's six ways to move, in the global axes.</summary>
[Flags]
public enum Freedoms
{
    /// <summary>None.</summary>
    None = 0,

    /// <summary>Translation along X.</summary>
    X = 1,

    /// <summary>Translation along Y.</summary>
    Y = 2,

    /// <summary>Translation along Z.</summary>
    Z = 4,

    /// <summary>Rotation about X.</summary>
    RX = 8,

    /// <summary>Rotation about Y.</summary>
    RY = 16,

    /// <summary>Rotation about Z.</summary>
    RZ = 32,

    /// <summary>The three translations: a ball joint.</summary>
    Translations = X | Y | Z,

    /// <summary>All six.</summary>
    All = Translations | RX | RY | RZ,
}

/// <summary>Freedoms by their index 0 to 5, in the order x, y, z, rx, ry, rz.</summary>
internal static class FreedomIndex
{
    public static IReadOnlyList<string> Names { get; } = ["x", "y", "z", "rx", "ry", "rz"];

    public static bool Has(this Freedoms freedoms, int index) => ((int)freedoms >> index & 1) == 1;
}
