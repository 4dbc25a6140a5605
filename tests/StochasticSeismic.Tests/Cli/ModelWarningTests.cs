namespace StochasticSeismic.Tests.Cli;

/// <summary>Where a model cannot give the answer, the output and the report say so.</summary>
public sealed class ModelWarningTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Straight_braces_past_their_Euler_load_are_named_by_the_run_and_by_a_report_from_its_store()
    {
        string model = File.ReadAllText(Repository.Case("faults/02-straight-braces-no-warning.toml"));
        string campaign = scratch.Study(Samples.Campaign.With("realisations = 5", "realisations = 1"), model);
        var reply = Scratch.Seismic("run", campaign, "--out", scratch["out"], "--json");
        Assert.Matches("warning: straight members 5, 6.* Euler load", reply.Error);
        Assert.Equal([5, 6], reply.Json["sets"]![0]!["past_euler_load"]!.AsArray().Take(2).Select(member => (int)member!));
        Assert.Contains("(5, 6", File.ReadAllText((string)Scratch.Seismic("report", scratch["out"], "--lang", "ru", "--json").Json["file"]!), StringComparison.Ordinal);

        scratch.Write("frame.toml", model.With("kind = \"truss\"", "kind = \"truss\", bow = { strong = \"1/500\" }"));
        Assert.DoesNotContain("Euler", Scratch.Seismic("run", campaign, "--out", scratch["bowed"]).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_pushover_names_them_too()
    {
        var reply = Scratch.Seismic("pushover", Repository.Case("faults/02-straight-braces-no-warning.toml"), "--to", "0.03 m", "--json");
        Assert.Contains(6, reply.Json["past_euler_load"]!.AsArray().Select(member => (int)member!));
        Assert.Contains("Euler load", reply.Error, StringComparison.Ordinal);
        Assert.Empty(Scratch.Seismic("pushover", Repository.Case("faults/02-straight-braces-no-warning.toml"), "--to", "1 mm").Error);
    }

    [Fact]
    public void A_pushover_does_not_follow_the_tip_of_an_aerial()
    {
        var frame = new Sketch().Path(Sketch.Heavy, 0, 0, 0, 4).Mass(2e4, 0, 4).Path(Sketch.Thin, 0, 4, 0, 7).ToFrame();
        var result = new StochasticSeismic.Mechanics.Pushover().Run(frame);
        Assert.Equal((2, 0.2), (result.ControlNode, Math.Round(result.Curve[^1].Displacement, 6)));
    }

    [Fact]
    public void Unjoined_nodes_and_doubled_members_are_named_at_their_lines_and_in_the_report()
    {
        string model = File.ReadAllText(Repository.Case("faults/14-unjoined-and-doubled-members.toml"));
        var reply = Scratch.Seismic("run", scratch.Study(Samples.Campaign.With("realisations = 5", "realisations = 1"), model), "--out", scratch["out"], "--lang", "ru");
        Assert.Matches("(?s)frame.toml:6: узел 5 лежит на стержне 1.*frame.toml:16: стержни 3 и 6 соединяют.*2 этажа, отметки уровней 3.5, 7 м", reply.Error);
        Assert.Matches("(?s)Узел 5 лежит на стержне 1.*Стержни 3 и 6.*отметки уровней, м: 3,5; 7", System.Net.WebUtility.HtmlDecode(File.ReadAllText(scratch["out/report.html"])));
    }

    [Fact]
    public void A_sound_model_draws_no_such_warning()
    {
        Assert.Empty(Slips.In(StochasticSeismic.Files.ModelFile.Read(Repository.Case("braced.toml")).Frame));
        Assert.Empty(Slips.In(new Sketch().Path(Sketch.Heavy, 0, 0, 0, 4, 0.008, 4, 6, 4, 6, 0).ToFrame()));
    }

    [Fact]
    public void A_beam_that_misses_its_column_by_a_millimetre_is_named() =>
        Assert.Contains(Slips.In(new Sketch().Path(Sketch.Heavy, 0, 0, 0, 4).Path(Sketch.Heavy, 0.001, 4, 6, 4, 6, 0).ToFrame()), slip => slip.Member.Id == 1 && slip.Node?.Id == 3);

    /// <summary>With K3 = 1: 77.20 t times 1.411 m/s2.</summary>
    [Fact]
    public void A_shed_with_a_roof_truss_has_the_base_shear_of_one_storey()
    {
        var along = Scratch.Seismic("response", Repository.Case("faults/10-study.toml"), "--json").Json["codes"]![0]!["directions"]![0]!;
        Assert.Single(along["storeys"]!.AsArray());
        Near.Equal(108_900, (double)along["base_shear_n"]!, 0.001);
    }

    [Fact]
    public void The_view_draws_the_levels()
    {
        var json = Scratch.Seismic("view", scratch.Write("frame.toml", Samples.Model), "--json").Json;
        Assert.Equal(3.6, (double)Assert.Single(json["levels_m"]!.AsArray())!);
        Assert.Contains("\"levels\":[{\"z\":3.6,", File.ReadAllText(scratch["frame.html"]), StringComparison.Ordinal);
    }
}
