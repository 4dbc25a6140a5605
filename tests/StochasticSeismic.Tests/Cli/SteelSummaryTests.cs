using System.Net;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Tests;

/// <summary>What a run says of the steel's law, and of the part that deletion played.</summary>
public sealed class SteelSummaryTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("limit_plastic_strain = 0.01", "ideal", 5, "in 5 of 5 realisations (100 %)", "100\u00A0% (5 из 5)")]
    [InlineData("", "ideal", 0, "never breaks", "ни в одной реализации")]
    [InlineData("behaviour = \"tested\"\nfu = \"470 MPa\"", "tested", null, "Steel law: tested", "Модель стали: по испытаниям")]
    public void The_terminal_the_summary_and_the_report_agree(string keys, string law, int? deleted, string english, string russian)
    {
        scratch.Write("frame.toml", Samples.Model.With("limit_plastic_strain = 0.139", keys));
        var reply = Scratch.Seismic("run", scratch.Write("campaign.toml", Samples.Campaign), "--out", scratch["out"]);
        var summary = JsonNode.Parse(File.ReadAllText(scratch["out/summary.json"]))!;
        int count = deleted ?? Repository.Rows(scratch["out/kz.csv"]).Count(row => row["deleted"] != "0");

        Assert.Equal((law, count, count / 5.0), ((string)summary["steel_law"]!, (int)summary["sets"]![0]!["collapsed_after_deletion"]!, (double)summary["sets"]![0]!["deletion_share"]!));
        Assert.Contains(english, reply.Output, StringComparison.Ordinal);
        Assert.Contains(english, Opening(), StringComparison.Ordinal);
        Assert.Equal(0, Scratch.Seismic("report", scratch["out"], "--lang", "ru").ExitCode);
        Assert.Contains(russian, Opening(), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_deletion_that_comes_before_a_bracketed_collapse_counts()
    {
        static Realisation Fall(CollapseCause cause, double deletedAt, bool survivesLess = true) => new(1, new ScaledTrial[]
        {
            new(2, new(new Collapsed(cause, 5, 1, 2, 3), 0.1, 0, [new(1, deletedAt)], 0)),
            new(1, new(new Survived(), 0.01, 0, [], 0)),
        }.Take(survivesLess ? 2 : 1));
        Realisation[] realisations = [Fall(CollapseCause.StoreyDrift, 4), Fall(CollapseCause.StoreyDrift, 5), Fall(CollapseCause.FallingMass, 5), Fall(CollapseCause.StoreyDrift, 4, survivesLess: false)];
        Assert.Equal(new DeletionShare(3, 2), realisations.Aggregate(new DeletionShare(0, 0), (share, one) => share.With(one)));
    }

    [Fact]
    public void A_frame_of_both_steels_is_mixed_and_elastic_members_count_for_neither()
    {
        var frame = Frames.ThreeStorey;
        Material[] materials = [Frames.Elastic, Frames.Plastic with { Behaviour = SteelBehaviour.Tested, UltimateStress = 450e6 }];
        var steel = SteelUse.Of(frame with { Members = [.. frame.Members.Select((member, i) => i < 2 ? member with { Section = member.Section with { Material = materials[i] } } : member)] });
        Assert.Equal((FrameSteel.Mixed, frame.Members.Count - 2, 1), (steel.Law, steel.Ideal, steel.Tested));
        Assert.Equal(FrameSteel.Elastic, SteelUse.Of(Frames.Cantilever(Frames.Elastic)).Law);
    }

    /// <summary>What the report says before its first table.</summary>
    private string Opening() => WebUtility.HtmlDecode(File.ReadAllText(scratch["out/report.html"]).Split("<table")[0]);
}
