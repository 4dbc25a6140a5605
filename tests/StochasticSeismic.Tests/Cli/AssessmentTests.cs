namespace StochasticSeismic.Tests.Cli;

/// <summary>The further statistics of <c>stats</c> and <c>run</c>.</summary>
public sealed class AssessmentTests : IDisposable
{
    /// <summary>The rate is 0.01 (a / 0.1 g)^-2.</summary>
    private const string Hazard = "PGA, g;Return period\n0,1;100\n1;10000\n0,02;4\n10;1000000\n";

    private const string P695 = "ductility = 8, smt = \"0.6 g\", ratings = \"BBA\", category = \"Dmax\"";

    private static readonly string Paper = Path.Combine(Repository.Root, "data", "paper-kz.csv");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Stats_gives_fits_a_collapse_rate_and_a_margin_from_a_table_alone()
    {
        var set = Scratch.Seismic("stats", Paper, "--k1", "0.25", "--level", "0.4 g", "--hazard", scratch.Write("hazard.csv", Hazard), "--p695", "period = 1.5, " + P695, "--json").Json["sets"]![0]!;
        double median = (double)set["median_kz"]!, dispersion = (double)set["sd_ln_kz"]!;
        Assert.Equal(["normal", "lognormal", "weibull", "gumbel"], set["fits"]!.AsArray().Select(fit => (string)fit!["family"]!));
        Near.Equal(Math.Log(median) / dispersion, (double)set["reliability_index"]!, 1e-9);
        Near.Equal(median * Math.Exp(-2.065 * dispersion), (double)set["tolerance_bound_kz"]!, 1e-4);
        Near.Equal(0.01 * Math.Pow(4 * median, -2) * Math.Exp(2 * dispersion * dispersion), (double)set["hazard"]!["annual_rate"]!, 1e-6);
        Near.Equal(median * 0.4 / 0.6, (double)set["p695"]!["cmr"]!, 1e-9);
        Assert.Equal((true, false), ((bool)set["p695"]!["passes"]!, (bool)set["p695"]!["passes_as_group"]!));
    }

    [Theory]
    [InlineData("kz\n2\n")]
    [InlineData("kz\n2\n2\n2\n2\n2\n2\n")]
    [InlineData("kz,status\n5,censored\n5,censored\n5,censored\n")]
    [InlineData("kz,status\n,failed\n")]
    public void A_sample_that_allows_no_fit_gets_a_plain_statement(string table)
    {
        string[] arguments = ["stats", scratch.Write("kz.csv", table), "--k1", "0.25", "--level", "4", "--hazard", scratch.Write("hazard.csv", Hazard), "--out", scratch["out"]];
        var (text, json) = (Scratch.Seismic(arguments), Scratch.Seismic([.. arguments, "--json"]).Json["sets"]![0]!);
        Assert.Contains("at least two different uncensored values", text.Output, StringComparison.Ordinal);
        Assert.DoesNotMatch("NaN|∞|Infinity", text.Output);
        Assert.Equal((0, null, null), (json["fits"]!.AsArray().Count, json["hazard"], json["reliability_index"]));
    }

    [Theory]
    [InlineData("PGA, g", "PGA", "hazard.csv:1:", "with its unit")]
    [InlineData("1;10000", "1;10", "hazard.csv:3:", "must be rarer")]
    public void A_bad_hazard_curve_is_refused(string old, string slip, string place, string cause) =>
        Scratch.Seismic("stats", Paper, "--k1", "0.25", "--level", "4", "--hazard", scratch.Write("hazard.csv", Hazard.With(old, slip))).AssertRefused(place, cause);

    [Fact]
    public void A_table_s_level_is_never_guessed() => Scratch.Seismic("stats", Paper, "--k1", "0.25", "--hazard", scratch.Write("hazard.csv", Hazard)).AssertRefused("--level");

    [Fact]
    public void A_campaign_gives_what_matters_drift_fragilities_and_the_same_rate_as_its_table()
    {
        string hazard = scratch.Write("hazard.csv", Hazard);
        string extras = $"hazard = \"hazard.csv\"\np695 = {{ {P695} }}\nrandom = {{ mass = 0.15, yield_stress = {{ cov = 0.1, mean = 1.1 }} }}\nida = {{ drifts = [0.01, 0.03] }}\n";
        var set = Scratch.Seismic("run", scratch.Study(extras + Samples.Campaign.With("realisations = 5", "realisations = 12")), "--out", scratch["out"], "--json").Json["sets"]![0]!;
        double[] medians = [.. set["drift_fragility"]!.AsArray().Select(limit => (double)limit!["median_scale"]!)];
        Assert.True(medians[0] < medians[1] && medians[1] < (double)set["median_kz"]!);
        Assert.Equal(2, set["importance"]!.AsArray().Count);
        Assert.Equal(12, Repository.Rows(scratch["out/kz.csv"]).Select(row => row.Number("mass_factor")).Distinct().Count());
        Near.Equal((double)set["collapse_sa_t1"]!["median_m_s2"]! / (0.6 * 9.80665), (double)set["p695"]!["cmr"]!, 1e-9);
        var again = Scratch.Seismic("stats", scratch["out/kz.csv"], "--k1", "0.25", "--level", "4", "--hazard", hazard, "--json").Json["sets"]![0]!;
        Near.Equal((double)again["hazard"]!["annual_rate"]!, (double)set["hazard"]!["annual_rate"]!, 1e-9);
        Assert.True(File.Exists(scratch["out/ida-1-0-9-Гц.png"]));
    }

    [Fact]
    public void The_periods_of_P695_and_of_a_hazard_give_what_they_give_at_the_top_of_the_file()
    {
        (string Margin, string Rate) Judged(string top, string inCheck, string heading)
        {
            scratch.Write("sa.csv", Hazard.With("PGA", heading));
            string file = scratch.Study($"{top}\nhazard = 'sa.csv'\np695 = {{ {inCheck}{P695} }}\n{Samples.Campaign}");
            var set = Scratch.Seismic("run", file, "--out", scratch[top.Length > 0 ? "top" : "own"], "--json").Json["sets"]![0]!;
            return (set["p695"]!.ToJsonString(), set["hazard"]!.ToJsonString());
        }

        var (atTop, atT1) = (Judged("period = 1.2", "", "Sa"), Judged("", "", "Sa"));
        Assert.True(atTop.Margin != atT1.Margin && atTop.Rate != atT1.Rate);
        Assert.Equal((atTop.Margin, atT1.Rate), Judged("", "period = 1.2, ", "Sa"));
        Assert.Equal((atT1.Margin, atTop.Rate), Judged("", "", "Sa(1,2 s)"));
    }

    [Fact]
    public void A_hazard_whose_measure_is_in_doubt_draws_a_warning()
    {
        List<string> warnings = [];
        scratch.Write("sa.csv", Hazard.With("PGA", "Sa"));
        Array.ForEach(["", "period = 1\n"], period => StochasticSeismic.Files.CampaignFile.Read(scratch.Study($"{period}hazard = 'sa.csv'\n{Samples.Campaign}"), warnings.Add));
        Assert.Contains("give that in the heading", Assert.Single(warnings), StringComparison.Ordinal);

        var both = Scratch.Seismic("stats", Paper, "--k1", "0.25", "--level", "4", "--hazard", scratch.Write("pga.csv", Hazard), "--p695", "period = 1.5, " + P695);
        Assert.Contains("--level is taken both", both.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_code_s_elastic_spectrum_is_a_target_for_the_synthesiser()
    {
        string sets = "[[sets]]\nrealisations = 1\nspectrum = { name = \"sp14-2018\", soil = \"II\", intensity = 9, importance = 1 }";
        var record = StochasticSeismic.Files.CampaignFile.Read(scratch.Study("model = \"frame.toml\"\nk1 = 0.25\n" + sets)).Campaign.Motion(0, 0).X!;
        Assert.All([(0.3, 10), (1.6, 5)], point => Near.Equal(point.Item2, StochasticSeismic.Campaigns.Intensities.Of(new(record), point.Item1).SpectralAcceleration, 0.15));
    }
}
