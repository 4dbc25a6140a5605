namespace StochasticSeismic.Structures;

/// <summary>A frame that cannot be analysed as it is described.</summary>
/// <param name="message">The cause, naming the node or member.</param>
/// <param name="culprit">The part to blame.</param>
public sealed class FrameException(string message, object? culprit = null) : Exception(message)
{
    /// <summary>The very <see cref="Node"/>, <see cref="Member"/> or other part of the frame to blame, if there is one.</summary>
    public object? Culprit { get; } = culprit;
}
