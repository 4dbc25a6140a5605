using System.Text.RegularExpressions;

namespace StochasticSeismic.Tests;

public partial class ArchitectureTests
{
    /// <summary>What each folder of the library may use.</summary>
    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["Numerics"] = [],
        ["Structures"] = ["Numerics"],
        ["Motions"] = ["Numerics"],
        ["Statistics"] = ["Numerics"],
        ["Mechanics"] = ["Numerics", "Structures"],
        ["Dynamics"] = ["Numerics", "Structures", "Motions", "Mechanics"],
        ["Codes"] = ["Numerics", "Structures", "Motions", "Mechanics"],
        ["Campaigns"] = ["Numerics", "Structures", "Motions", "Mechanics", "Dynamics", "Statistics", "Codes"],
    };

    [Fact]
    public void Dependencies_inside_the_library_run_one_way()
    {
        foreach (var folder in new DirectoryInfo(Path.Combine(Repository.Root, "src", "StochasticSeismic")).GetDirectories().Where(folder => folder.Name is not ("bin" or "obj")))
        {
            foreach (var file in folder.GetFiles("*.cs", SearchOption.AllDirectories))
            {
                var used = Reference().Matches(File.ReadAllText(file.FullName)).Select(match => match.Groups[1].Value).Where(Allowed.ContainsKey);
                Assert.All(used, other => Assert.True(other == folder.Name || Allowed[folder.Name].Contains(other), $"{folder.Name}/{file.Name} uses {other}"));
            }
        }
    }

    [Fact]
    public void The_library_knows_nothing_of_files_plots_or_the_console() => Assert.DoesNotContain(
        typeof(Frame).Assembly.GetReferencedAssemblies(),
        reference => reference.Name is "System.Console" or "ScottPlot" or "Tomlyn" || reference.Name!.StartsWith("StochasticSeismic", StringComparison.Ordinal));

    [GeneratedRegex(@"StochasticSeismic\.(\w+)")]
    private static partial Regex Reference();
}
