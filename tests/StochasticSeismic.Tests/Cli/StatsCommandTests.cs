namespace StochasticSeismic.Tests.Cli;

public sealed class StatsCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>The means and corrected factors are printed by Mkrtychev and Bulushev; the rest follow from their tables.</summary>
    [Theory]
    [InlineData(0, "0.727 Hz", 1.442, 0.226, 0.173, 0.227)]
    [InlineData(1, "0.965 Hz", 2.160, 0.409, 0.116, 0.163)]
    public void The_paper_s_tables_give_the_paper_s_figures(int index, string name, double mean, double deviation, double corrected, double safe)
    {
        var set = Scratch.Seismic("stats", Path.Combine(Repository.Root, "data", "paper-kz.csv"), "--k1", "0.25", "--json").Json["sets"]![index]!;
        Assert.Equal((name, 50), ((string)set["name"]!, (int)set["count"]!));
        Assert.Equal([mean, deviation, corrected, safe], ((string[])["mean_kz", "sd_kz", "corrected_k1", "fractile_k1"]).Select(field => Math.Round((double)set[field]!, 3)));
    }

    [Theory]
    [InlineData("kz\n1.5\n2.5\n")]
    [InlineData("Kz\n1,5\n2,5")]
    [InlineData("sep=;\r\nРезультаты;;\r\n\r\nset;Кз;\r\nА;1,5;\r\n;;\r\nА;2,5;\r\n")]
    [InlineData("# by hand\nn\t KZ \n1\t1.5\n# the second\n2\t2.5\n")]
    [InlineData("\"set\",\"kz\"\n\"a, b\",\"1,5\"\n\"a, b\",\"2,5\"\n")]
    [InlineData("n,kz\n1,1.5\n2,2.5\nTotal,4\n")]
    [InlineData("kz,status\n1.5,ok\n,failed\n2.5,ok\n")]
    public void A_table_reads_alike_however_it_was_saved(string text)
    {
        var set = Assert.Single(Scratch.Seismic("stats", scratch.Write("kz.csv", text), "--k1", "0,25", "--json").Json["sets"]!.AsArray())!;
        Assert.Equal((2, 2.0, 0.125), ((int)set["count"]!, (double)set["mean_kz"]!, (double)set["corrected_k1"]!));
    }

    [Theory]
    [InlineData("set,kz\na,1\n\n\"b\nc\",2\na,n/a\n", "kz.csv:6: kz is \"n/a\"")]
    [InlineData("set,kz\na,1,5\n", "kz.csv:2: the row has 3 cells")]
    [InlineData("set,kz\na,-1\n", "above zero")]
    [InlineData("set,kz\na,1\n,2\n", "kz.csv:3: set is empty")]
    [InlineData("set,factor\na,1\n", "no column is named \"kz\"")]
    [InlineData("kz\n", "no rows")]
    public void A_bad_table_is_refused_with_its_line(string text, string cause) =>
        Scratch.Seismic("stats", scratch.Write("kz.csv", text), "--k1", "0.25").AssertRefused(cause);

    [Fact]
    public void A_sample_too_small_for_a_fit_says_so_and_is_still_drawn()
    {
        var reply = Scratch.Seismic("stats", scratch.Write("kz.csv", "kz\n2\n"), "--k1", "0.25", "--out", scratch["out"]);
        Assert.Contains("at least two different", reply.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("NaN", reply.Output, StringComparison.Ordinal);
        Assert.True(File.Exists(scratch["out/histogram-1-all.png"]));
    }
}
