using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

/// <summary>The keys of tested steel, and what the commands say of members that no test covers.</summary>
public sealed class TestedSteelFileTests : IDisposable
{
    private const string Tested = "behaviour = \"tested\"\nfu = \"470 MPa\"";

    private static readonly string Model = Samples.Model.With("limit_plastic_strain = 0.139", Tested);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("\nfu = \"470 MPa\"", "", "frame.toml:13", "needs fy and fu")]
    [InlineData("\"470 MPa\"", "470", "frame.toml:14", "cannot be below fy")]
    [InlineData("\"tested\"", "\"tasted\"", "frame.toml:13", "tested")]
    public void A_steel_that_lacks_what_the_law_needs_is_refused_at_its_line(string old, string replacement, string place, string cause)
    {
        string message = Assert.Throws<InputException>(() => ModelFile.Read(scratch.Write("frame.toml", Model.With(old, replacement)))).Message;
        Assert.Contains(place, message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_grade_brings_its_own_tensile_strength()
    {
        string model = Model.With("fy = \"325 МПа\"", "grade = \"C345\"").With("\nfu = \"470 MPa\"", "");
        var steel = ModelFile.Read(scratch.Write("frame.toml", model)).Frame.Members[0].Section.Material;
        Assert.Equal((325e6, 470e6, null), (steel.YieldStress, steel.UltimateStress, steel.LimitPlasticStrain));
    }

    [Theory]
    [InlineData("tf = \"15 mm\"", "tf = \"20 mm\"", null)]
    [InlineData("tf = \"15 mm\"", "tf = \"8 mm\"", "more slender")]
    [InlineData("tf = \"15 mm\"", "tf = \"60 mm\"", "stockier")]
    [InlineData("tf = \"15 mm\"", "tf = \"20 mm\"\nrestraint_spacing = \"12 m\"", "between restraints")]
    [InlineData("[0, 0, 3.6], mass = \"20 t\"", "[0, 0, 0.6], mass = \"20 t\"", "yield in shear")]
    [InlineData("[0, 0, 3.6], mass = \"20 t\"", "[0, 0, 1.2], mass = \"330 t\"", "squash load")]
    [InlineData("325 МПа", "200 MPa", "225 to 500")]
    public void A_member_beyond_the_tests_is_named(string old, string replacement, string? warning)
    {
        var warnings = UntestedMembers.Warnings(ModelFile.Read(scratch.Write("frame.toml", Model.With(old, replacement))).Frame);
        Assert.True(warning is null ? warnings.Count == 0 : warnings.Any(text => text.Contains(warning, StringComparison.Ordinal)), string.Join('\n', warnings));
    }

    [Theory]
    [InlineData("static", "--nonlinear")]
    [InlineData("pushover")]
    public void Static_commands_warn_of_it(params string[] command) => Assert.Contains(
        "not validated for member 1",
        Scratch.Seismic([command[0], scratch.Write("frame.toml", Model.With("tf = \"15 mm\"", "tf = \"8 mm\"")), .. command[1..]]).Error,
        StringComparison.Ordinal);

    [Fact]
    public void A_campaign_draws_the_scatter_of_the_tests_keeps_it_and_warns_in_its_report()
    {
        string campaign = scratch.Study(Samples.Campaign.With("seed = 1", "seed = 1\nrandom = { ductility = \"tested\" }").With("= 5\n", "= 12\n"), Model.With("tf = \"15 mm\"", "tf = \"8 mm\""));
        Assert.Contains("not validated for member 1", Scratch.Seismic("run", campaign, "--out", scratch["out"]).Error, StringComparison.Ordinal);
        string table = File.ReadAllText(scratch["out/kz.csv"]);
        double[] factors = [.. Repository.Rows(scratch["out/kz.csv"]).Select(row => row.Number("ductility_factor"))];
        Near.Equal(Scatter.OfTestedSteel.CoefficientOfVariation, MathNet.Numerics.Statistics.Statistics.StandardDeviation(factors), 0.3);
        var importance = JsonNode.Parse(File.ReadAllText(scratch["out/summary.json"]))!["sets"]![0]!["importance"]![0]!;
        Assert.True((double)importance["elasticity"]! > 0);
        Assert.Contains("more slender", File.ReadAllText(scratch["out/report.html"]), StringComparison.Ordinal);

        File.Delete(scratch["out/kz.csv"]);
        Assert.Equal(0, Scratch.Seismic("run", campaign, "--out", scratch["out"]).ExitCode);
        Assert.Equal(table, File.ReadAllText(scratch["out/kz.csv"]));
    }
}
