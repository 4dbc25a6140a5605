using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests.Files;

public sealed class CampaignFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("realisations", "realizations", 6, "did you mean \"realisations\"")]
    [InlineData("realisations = 5", "realisations = 0", 6, "whole number from 1")]
    [InlineData("intensity = 9", "intensity = 10", 7, "from 7 to 9")]
    [InlineData("intensity = 9", "intensity = 9\npeak = 4", 8, "either intensity or peak")]
    [InlineData("intensity = 9\n", "", 4, "needs intensity")]
    [InlineData("frequency = \"0,9 Гц\"", "frequency = \"1.1 s\"", 8, "that is a time")]
    [InlineData("frequency = \"0,9 Гц\"", "frequency = \"mane x\"", 8, "did you mean \"main x\"")]
    [InlineData("frame.toml", "fram.toml", 1, "there is no file")]
    [InlineData("k1 = 0.25", "k1 = 4", 2, "from 0.001 to 1")]
    [InlineData("magnitude = 5.5", "records = [{ x = \"a.AT2\" }]", 6, "for synthetic sets")]
    [InlineData("magnitude = 5.5", "[collapse]\ndrift = 0.1", 10, "did you mean \"storey_drift\"")]
    public void A_slip_is_refused_with_its_line(string old, string slip, int line, string cause) =>
        Scratch.Seismic("run", scratch.Study(Samples.Campaign.With(old, slip)), "--out", scratch["out"]).AssertRefused($"campaign.toml:{line}:", cause);

    [Fact]
    public void A_set_may_ask_for_the_frame_s_main_frequency()
    {
        var campaign = CampaignFile.Read(scratch.Study(Samples.Campaign.With("frequency = \"0,9 Гц\"", "frequency = \"main x\""))).Campaign;
        Near.Equal(ModalAnalysis.Run(campaign.Frame).Modes[1].Frequency, Assert.IsType<BolotinProcess>(Assert.IsType<SyntheticSet>(campaign.Sets[0]).Process).DominantFrequency, 1e-9);
    }

    [Fact]
    public void A_recorded_pair_is_scaled_by_one_factor_and_found_beside_the_campaign()
    {
        Directory.CreateDirectory(scratch["records"]);
        scratch.Write("records/a.txt", "0\n10\n-20\n0\n");
        scratch.Write("records/b.txt", "0\n40\n0\n");
        string sets = "[[sets]]\npeak = \"2 m/s2\"\nrecords = [{ x = 'records\\a.txt', y = \"records/b.txt\", unit = \"cm/s2\", dt = \"20 ms\" }]";
        var motion = CampaignFile.Read(scratch.Study("model = \"frame.toml\"\nk1 = 0.25\n" + sets)).Campaign.Motion(0, 0);
        Assert.Equal((1, 2, 0.06), (motion.X!.Peak, motion.Y!.Peak, motion.Duration));
    }
}
