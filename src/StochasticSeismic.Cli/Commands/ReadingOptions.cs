namespace StochasticSeismic.Cli;

/// <summary>The options that say what a record's file does not. <see cref="Files.TypedMotions"/> reads them.</summary>
internal static class ReadingOptions
{
    public static void AddTo(SeismicCommand command)
    {
        command.Value("--unit", "U", "The unit of a record that does not state it: g, m/s2, cm/s2.");
        command.Value("--rotation-unit", "U", "Likewise for a rotation: rad/s2, deg/s2.");
        command.Value("--dt", "T", "The step of a record that has no times.");
        command.Value("--layout", "WAY", "For bare numbers, several to a line: columns (a component each) or rows (one component).");
    }
}
