using System.Reflection;
using System.Runtime.CompilerServices;

namespace StochasticSeismic.Tests;

public class ArchitectureTests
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
        ["Campaigns"] = ["Numerics", "Structures", "Motions", "Mechanics", "Dynamics", "Statistics"],
        ["Studies"] = ["Numerics", "Structures", "Motions", "Mechanics", "Dynamics", "Statistics", "Codes", "Campaigns"],
    };

    /// <summary>The ways to start a solver, a search or a fit. Reading a file may ask for a period, which a key such as "main x" stands for.</summary>
    private static readonly string[] Solvers =
    [
        "ExplicitSolver..ctor", "ExplicitSolver.Run", "Workload.Of", "Workload.Prepare", "Campaign.Run", "Calibration.Run", "CalibrationFamily.Run", "CapacityStudy.Run",
        "Pushover.Run", "LimitAnalysis.Run", "StaticAnalysis.Linear", "StaticAnalysis.Nonlinear", "BucklingAnalysis.Run", "ResponseAnalysis.Run",
        "CampaignFindings..ctor", "CampaignPortrait..ctor", "SetStatistics..ctor",
    ];

    [Fact]
    public void Each_folder_of_the_library_uses_only_those_below_it() => AssertNone(Source.Uses.Where(use =>
        (use.From.Split('/'), use.To.Split('/')) is (["StochasticSeismic", var user, ..], [_, var used, ..]) && user != used && !Allowed[user].Contains(used)));

    /// <summary>The files that lie directly in a folder count as one more of its subfolders, so a folder and its subfolder may use each other one way only.</summary>
    [Fact]
    public void No_folders_at_any_depth_use_each_other_in_a_cycle()
    {
        var edges = Source.Uses.GroupBy(Between).Where(edge => edge.Key.User != edge.Key.Used).ToList();
        Assert.Contains(edges, edge => edge.Key == ("StochasticSeismic/Dynamics", "StochasticSeismic/Mechanics"));

        // A folder that uses none of the others, or that none of them uses, is in no cycle.
        while (edges.FindAll(edge => !edges.Exists(next => next.Key.User == edge.Key.Used) || !edges.Exists(last => last.Key.Used == edge.Key.User)) is [_, ..] ends)
        {
            edges.RemoveAll(ends.Contains);
        }

        Assert.True(edges.Count == 0, string.Join('\n', edges.Select(edge =>
            $"{edge.Key.User} uses {edge.Key.Used}: {string.Join(", ", edge.Select(use => $"{Path.GetFileName(use.From)} > {Path.GetFileName(use.To)}").Distinct().Take(12))}")));
    }

    [Fact]
    public void Files_runs_no_solver() => AssertNone(Source.Uses.Where(use => IsIn("StochasticSeismic.Files", use) && Solvers.Contains(use.Symbol)));

    [Fact]
    public void Reports_only_draws() => AssertNone(Source.Uses.Where(use => IsIn("StochasticSeismic.Reports", use)
        && (Solvers.Contains(use.Symbol) || use.Symbol is "ModalAnalysis.Run" or "ModalAnalysis..ctor" or "FrameDesign.Run")));

    [Fact]
    public void The_solvers_that_are_looked_for_exist() => Assert.Empty(Solvers.Except(Source.Uses.Select(use => use.Symbol)));

    [Theory]
    [InlineData("StochasticSeismic")]
    [InlineData("StochasticSeismic.Files")]
    [InlineData("StochasticSeismic.Reports")]
    public void The_command_line_sees_only_what_is_public(string library) =>
        Assert.DoesNotContain(Assembly.Load(library).GetCustomAttributes<InternalsVisibleToAttribute>(), friend => friend.AssemblyName == "seismic");

    [Fact]
    public void The_library_knows_nothing_of_files_plots_or_the_console() => Assert.DoesNotContain(
        typeof(Frame).Assembly.GetReferencedAssemblies(),
        reference => reference.Name is "System.Console" or "ScottPlot" or "Tomlyn" || reference.Name!.StartsWith("StochasticSeismic", StringComparison.Ordinal));

    private static bool IsIn(string project, Use use) => use.From.StartsWith(project + "/", StringComparison.Ordinal);

    private static void AssertNone(IEnumerable<Use> uses)
    {
        string found = string.Join('\n', uses.Select(use => $"{use.From} uses {use.Symbol}"));
        Assert.True(found.Length == 0, found);
    }

    /// <summary>The two folders at the depth where the paths of a use part. A dot stands for the files that lie directly in a folder.</summary>
    private static (string User, string Used) Between(Use use)
    {
        string[] from = [.. use.From.Split('/')[..^1], "."], to = [.. use.To.Split('/')[..^1], "."];
        int shared = from.Zip(to).TakeWhile(pair => pair.First == pair.Second).Count();
        return (string.Join('/', from.Take(shared + 1)), string.Join('/', to.Take(shared + 1)));
    }
}
