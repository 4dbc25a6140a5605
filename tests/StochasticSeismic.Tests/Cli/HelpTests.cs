namespace StochasticSeismic.Tests;

public class HelpTests
{
    public static TheoryData<string> Commands => [.. Shell.Commands().Subcommands.Select(command => command.Name)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_help_has_an_example_that_its_command_accepts(string command)
    {
        var help = Scratch.Seismic(command, "--help");

        Assert.Equal(0, help.ExitCode);
        string[] example = Shell.Words(help.Output.Split('\n').First(line => line.Contains("Example: ", StringComparison.Ordinal)).Split("Example: ")[1]);
        Assert.Equal(["seismic", command], example[..2]);
        Assert.Empty(Shell.Commands().Parse(example[1..]).Errors);
    }

    [Fact]
    public void The_programs_own_help_has_an_example_of_how_to_start() => Assert.Contains("Example: seismic new", Scratch.Seismic("--help").Output, StringComparison.Ordinal);
}
