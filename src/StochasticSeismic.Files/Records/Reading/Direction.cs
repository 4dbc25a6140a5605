namespace StochasticSeismic.Files;

/// <summary>The way that a channel points, as far as its label tells.</summary>
internal enum Direction
{
    X,
    Y,
    Z,
    RX,
    RY,
    RZ,
    Unknown,
}
