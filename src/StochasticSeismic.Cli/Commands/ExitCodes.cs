namespace StochasticSeismic.Cli;

/// <summary>How a command ends.</summary>
internal static class ExitCodes
{
    public const int Done = 0, Unfinished = 1, Refused = 2;
}
