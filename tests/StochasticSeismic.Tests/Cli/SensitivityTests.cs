using System.Net;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Tests.Cli;

public sealed class SensitivityTests : IDisposable
{
    private static readonly string Quick = Samples.Campaign.With("seed = 1", "search.tolerance = 0.05").With("realisations = 5", "realisations = 3");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>An elastic frame's Kz is proportional to the drift that counts as collapse, motion by motion. So with common random numbers the ratio has no scatter, though Kz has.</summary>
    [Fact]
    public void Paired_runs_meet_the_same_motions()
    {
        var campaign = new Campaign
        {
            Frame = Frames.Cantilever(Frames.Elastic) with { Damping = Damping.Mass(0.03) },
            K1 = 0.25,
            Sets = [new SyntheticSet("narrow", 4, new BolotinProcess { DominantFrequency = 3, Peak = 1, Envelope = Envelope.Ohsaki(5) })],
            Collapse = new() { StoreyDrift = 0.002 },
            Search = new() { Tolerance = 0.002 },
        };
        var result = new SensitivityStudy { Campaign = campaign, Durations = [2] }.Run();
        Assert.Equal(["narrow", "code spectrum", "11.9 s", "2 %", "5 %", "0.1 %", "0.4 %"], result.Rows.Select(row => row.Case.Value));
        Assert.Equal(campaign.Run().Sets[0].Summary.Mean, result.Rows[0].Set.Summary.Mean);
        Assert.InRange(result.Rows[0].Set.Summary.StandardDeviation!.Value / result.Rows[0].Set.Summary.Mean!.Value, 0.05, 1);
        Assert.All([result.Rows[^1].Change!.Low, result.Rows[^1].Change!.High], bound => Near.Equal(2, bound, 0.01));
        Assert.True(result.Rows[3].Change!.Value < 1 && result.Rows[4].Change!.Value > 1);
        Near.Equal(1, result.Rows[1].Strength!.Ratio, 0.1);
        Assert.Equal([Unvaried.NoSteel, Unvaried.NoRecords], result.NotVaried);
    }

    [Fact]
    public void The_report_opens_with_its_motions_against_the_code_and_shows_the_sensitivity_on_request()
    {
        string campaign = scratch.Study(Quick + "\n[code]\nname = \"en1998\"\nsoil = \"B\"\nag = 2\n[sensitivity]\ndurations = []\ndamping = 0.05\nstorey_drift = []", Samples.Model.With("limit_plastic_strain", "fu = \"470 MPa\"\nlimit_plastic_strain"));
        _ = Scratch.Seismic("run", campaign, "--out", scratch["out"], "--json").Json;
        string plain = Page();
        Assert.True(plain.IndexOf("Sa(T1)", StringComparison.Ordinal) is > 0 and var first && first < plain.IndexOf("<h2>", StringComparison.Ordinal));
        Assert.DoesNotContain("What the assumptions change", plain, StringComparison.Ordinal);

        _ = Scratch.Seismic("report", scratch["out"], "--sensitivity", "--json").Json;
        var json = JsonNode.Parse(File.ReadAllText(scratch["out/sensitivity.json"]))!;
        Assert.Equal(["baseline", "motion", "steel_law", "damping"], Repository.Rows(scratch["out/sensitivity.csv"]).Select(row => row["assumption"]));
        Assert.Contains("What the assumptions change", Page(), StringComparison.Ordinal);

        // Past TC the code has 2.5 x 2 x 1.2 x 0.5 / T.
        double code = 3 / (double)json["period_s"]!;
        Near.Equal(code, (double)json["cases"]![0]!["code_sa_m_s2"]!, 1e-9);
        Assert.Contains(Invariant($"{(double)json["cases"]![0]!["sa_m_s2"]! / code:F2} times the code's {code:F2}"), plain, StringComparison.Ordinal);

        // A figure of other inputs is not shown.
        scratch.Write("campaign.toml", File.ReadAllText(campaign).With("intensity = 9", "intensity = 8"));
        _ = Scratch.Seismic("run", campaign, "--out", scratch["out"], "--fresh", "--json").Json;
        Assert.DoesNotContain("What the assumptions change", Page(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("set = \"other\"", "no such set")]
    [InlineData("damping = [5]", "from 0 to 0.25")]
    [InlineData("duration = 2", "did you mean \"durations\"")]
    public void A_slip_in_its_table_is_refused_before_any_run(string line, string cause) =>
        Scratch.Seismic("sensitivity", scratch.Study($"{Quick}\n[sensitivity]\n{line}")).AssertRefused("campaign.toml:11", cause);

    [Theory]
    [InlineData("k0 = 1.1", 1.5)]
    [InlineData("k0 = 1.2", 2)]
    [InlineData("k0 = 1.1, check_importance = 1.3", 1.3)]
    [InlineData("k0 = 1", 1)]
    public void The_importance_of_the_check_earthquake_reaches_the_motions(string keys, double factor)
    {
        const string Site = "name = \"sp14-2018\", soil = \"II\", intensity = 9";
        var sets = CampaignFile.Read(scratch.Study($$"""
            model = "frame.toml"
            k1 = 0.25
            code = { {{Site}}, {{keys}} }
            sets = [
              { realisations = 1, intensity = 9, dominant_frequency = 1 },
              { realisations = 1, peak = 3, dominant_frequency = 1 },
              { realisations = 1, magnitude = 5, spectrum = "code" },
              { realisations = 1, magnitude = 5, spectrum = { {{Site}} } },
            ]
            """)).Campaign.Sets.Cast<SyntheticSet>().Select(set => set.Process).ToList();
        Assert.Equal([4 * factor, 3], sets.OfType<BolotinProcess>().Select(process => process.Peak));
        Assert.All(sets.OfType<CompatibleProcess>(), process => Near.Equal(10 * factor, process.Target.At(0.3), 1e-12));
    }

    private string Page() => WebUtility.HtmlDecode(File.ReadAllText(scratch["out/report.html"]));
}
