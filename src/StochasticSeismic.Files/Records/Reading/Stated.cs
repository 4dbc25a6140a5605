namespace StochasticSeismic.Files;

/// <summary>A unit, a step or a count that a header states.</summary>
/// <typeparam name="T">A type that may be null.</typeparam>
/// <param name="Value">Null where the header speaks of it in words that are not understood.</param>
/// <param name="Index">Of its line.</param>
/// <param name="IsGuess">Whether the words could also mean something else, so that an option wins over them.</param>
internal sealed record Stated<T>(T Value, int Index, bool IsGuess = false);
