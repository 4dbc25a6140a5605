using StochasticSeismic.Files;

namespace StochasticSeismic.Cli;

/// <summary>The options that say what a record's file does not.</summary>
internal sealed class ReadingOptions(SeismicCommand command, Terminal terminal)
{
    private readonly Dictionary<string, Func<TomlValue?>> given = new()
    {
        ["unit"] = command.Value("--unit", "U", "The unit of a record that does not state it: g, m/s2, cm/s2."),
        ["rotation_unit"] = command.Value("--rotation-unit", "U", "Likewise for a rotation: rad/s2, deg/s2."),
        ["dt"] = command.Value("--dt", "T", "The step of a record that has no times."),
        ["layout"] = command.Value("--layout", "WAY", "For bare numbers, several to a line: columns (a component each) or rows (one component)."),
    };

    public RecordOptions Read() => RecordListReader.Options(key => given[key](), terminal.Warn);
}
