using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using Xunit.Abstractions;
using static StochasticSeismic.Tests.Scratch;

namespace StochasticSeismic.Tests;

/// <summary>Files that other programs have really exported, against the results that their authors give.</summary>
public sealed class RealSourceTests(ITestOutputHelper output) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>The periods are printed to four decimals, which is 0.06 % of the last.</summary>
    [SharedFact]
    public void The_seven_storey_frame_of_SAP2000_has_its_periods() => Assert.All(
        ((double[])[1.2732, 0.4313, 0.2420, 0.1602, 0.1190, 0.0951, 0.0795]).Zip(Periods(Import("Example-1-022.s2k").Frame, 7), (expected, found) => (expected, found)),
        pair => Near.Equal(pair.expected, pair.found, 1e-3));

    [SharedFact]
    public void The_portal_of_LIRA_has_its_moments()
    {
        var column = StaticAnalysis.Linear(Import("portal.txt").Frame).Members[1].Sections;
        Near.Equal(11.575, Math.Abs(column[0].StrongMoment) / 9806.65, 1e-4);
        Near.Equal(23.858, Math.Abs(column[^1].StrongMoment) / 9806.65, 1e-4);
    }

    /// <summary>
    /// The file has one storey and one diaphragm, but three floors. Its author's periods are not those of that building:
    /// they come out if the three floors move as one, and if only the slabs have mass. Stiff weightless braces tie the floors here.
    /// </summary>
    [SharedFact]
    public void The_periods_that_are_given_for_the_ETABS_frame_are_those_of_tied_floors_and_of_the_slabs_alone()
    {
        var frame = Import("val_rigid_diaphragm.$et").Frame;
        var tie = new Section("tie", new SolidCircle(3), new() { ElasticModulus = 2e9, Density = 0 });
        Node[] joints = [.. frame.Members.Select(member => member.End).Distinct().Select(id => frame.Nodes.Single(node => node.Id == id))];
        var braces = from low in joints
                     from high in joints
                     let span = high.Position - low.Position
                     where Math.Abs(span.Z - 3) < 0.01 && Math.Abs(double.Hypot(span.X, span.Y) - 5) < 0.01
                     select (low.Id, high.Id);
        var tied = frame with
        {
            Members =
            [
                .. frame.Members.Select(member => member with { Section = member.Section with { Material = member.Section.Material with { Density = 0 } } }),
                .. braces.Select((ends, i) => new Member(1000 + i, ends.Item1, ends.Item2, tie) { Kind = MemberKind.Truss }),
            ],
        };
        double[] found = Periods(tied, 3);
        output.WriteLine($"as imported: {string.Join(", ", Periods(frame, 3))}; tied: {string.Join(", ", found)}");
        Assert.All(((double[])[0.1759, 0.1759, 0.1236]).Zip(found), pair => Near.Equal(pair.First, pair.Second, 0.04));
    }

    [SharedFact]
    public void Every_file_imports_and_is_drawn() => Assert.All(Directory.GetFiles(Path.Combine(Repository.Shared, "models")).Where(file => !file.EndsWith(".md", StringComparison.Ordinal)), file =>
    {
        Assert.Equal(0, Seismic("import", file, "--out", scratch["model.toml"]).ExitCode);
        Assert.Equal(0, Seismic("view", scratch["model.toml"], "--bare").ExitCode);
    });

    [SharedFact]
    public void The_two_versions_of_the_hall_make_one_model() => Assert.Equal(Import("SAF_example_STEEL_HALL_metrix_ZYX_105.xlsx").Body(), Import("SAF_example_STEEL_HALL_metrix_ZYX_210.xlsx").Body());

    private static ImportedModel Import(string name) => ImportedModel.Read(Path.Combine(Repository.Shared, "models", name));

    private static double[] Periods(Frame frame, int count) => [.. ModalAnalysis.Run(frame, count).Modes.Select(mode => mode.Period)];
}
