namespace StochasticSeismic.Files;

/// <summary>A place in an input.</summary>
/// <param name="File">The file's path, or the name of a command-line option.</param>
/// <param name="Line">From 1; null for the file as a whole.</param>
public sealed record Place(string File, int? Line = null)
{
    /// <summary>As compilers write it, so that editors can jump there.</summary>
    public override string ToString() => Line is null ? File : Invariant($"{File}:{Line}");

    internal InputException Refuse(string cause) => new(this, cause);

    /// <summary>Refuses a sound file for holding something other than acceleration in time.</summary>
    internal InputException RefuseKind(string cause) => new(this, cause) { IsOtherKind = true };

    internal Place At(int line) => this with { Line = line };
}

/// <summary>Input that is refused.</summary>
/// <param name="place">Where.</param>
/// <param name="cause">What was found, and what is allowed.</param>
public sealed class InputException(Place place, string cause) : Exception($"{place}: {cause}")
{
    /// <summary>Where.</summary>
    public Place Place { get; } = place;

    /// <summary>What was found, and what is allowed.</summary>
    public string Cause { get; } = cause;

    /// <summary>Whether the file is no record at all, such as a spectrum or a document, so that a folder of records may pass over it.</summary>
    internal bool IsOtherKind { get; init; }
}
