using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

/// <summary>Hazard curves, tables of Kz, spectra and lists of records, as other programs write them.</summary>
public sealed class TableTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("hazard_thousands.csv")]
    [InlineData("hazard_headings.csv")]
    public void Stats_gives_the_rate_of_the_plain_curve(string name)
    {
        static double Rate(string hazard) =>
            (double)Scratch.Seismic("stats", RecordTrapTests.Trap("kz.csv"), "--k1", "0.25", "--level", "2 m/s2", "--hazard", hazard, "--json").Json["sets"]![0]!["hazard"]!["annual_rate"]!;
        Assert.Equal(Rate(Write("pga_g,return_period\n0.2,1000\n0.25,2475\n0.45,10000\n")), Rate(RecordTrapTests.Trap(name)));
        Near.Equal(1.4624e-4, Rate(RecordTrapTests.Trap(name)), 1e-4);
    }

    [Theory]
    [InlineData("pga_m_s2;return_period\n0,5;1 000\n2;1 000 000\n")]
    [InlineData("pga_m_s2;return_period\n0,5;1.000\n2;1.000.000\n")]
    [InlineData("pga_m_s2\treturn_period\n0.5\t1'000\n2\t1'000'000\n")]
    [InlineData("pga_gal,return_period\n50,\"1,000\"\n200,\"1,000,000\"\n")]
    [InlineData("pga_gal,return_period\n50,\"1,000.0\"\n200,1e6\n")]
    [InlineData("PGA,Return period\ncm/s2,years\n50,1000\n200,1e6\n")]
    [InlineData("PGA,Annual rate of exceedance\n[m/s^2],[1/yr]\n0.5,1e-3\n2,1e-6\n")]
    [InlineData("pga_m_s2,rate\nm/s2,-\n0.5,1e-3\n2,1e-6\n")]
    [InlineData("Sa(1.0s) (gal),Annual frequency (per year)\n50,1e-3\n200,1e-6\n")]
    [InlineData("Пиковое ускорение, см/с2;Период повторяемости, лет\n50;1000\n200;1000000\n")]
    [InlineData("pga_m_s2,return_period,rate\n0.5,1000,1e-3\n2,1e6,1e-6\n")]
    [InlineData("pga_m_s2,rate\n9,0.0E+00\n4,0\n2,1e-6\n0.5,1e-3\n")]
    [InlineData("pga_m_s2,return_period\n0.5,1000\n2,1e6\n4,inf\n")]
    public void A_hazard_curve_reads_alike_in_every_form(string text)
    {
        var curve = HazardTable.Read(Write(text), null).Curve;
        Near.Equal(1e-3, curve.RateAbove(0.5), 1e-12);
        Near.Equal(1e-6, curve.RateAbove(2), 1e-12);
    }

    [Fact]
    public void A_tail_of_zeros_is_dropped_with_a_note()
    {
        Near.Equal(2e-6, HazardTable.Read(RecordTrapTests.Trap("hazard_zero_tail.csv"), warnings.Add).Curve.RateAbove(9.80665), 1e-12);
        Assert.Contains("hazard_zero_tail.csv:6: the rows with a rate of zero", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("pga_gal,return_period\n50,475\n200,\"2,475\"\n", 3, "decimals or of thousands")]
    [InlineData("pga_g,return_period\n0.1,47.5\n0.2,\"2,475\"\n", 3, "decimals or of thousands")]
    [InlineData("pga_g,rate\n0.1,0.01\n0.2,0\n0.4,0.001\n", 3, "above zero")]
    [InlineData("pga_g,rate\n0.1,0.01\n0.2,0\n", 1, "at least two rows")]
    [InlineData("pga_g,rate (%)\n0.1,1\n0.2,0.1\n", 1, "for one year")]
    [InlineData("pga_g,return period (months)\n0.1,100\n0.2,900\n", 1, "in years")]
    public void A_doubtful_hazard_curve_is_refused(string text, int line, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => HazardTable.Read(Write(text), null));
        Assert.Contains(cause, refusal.Cause, StringComparison.Ordinal);
        Assert.Equal(line, refusal.Place.Line);
    }

    [Theory]
    [InlineData("kz\n1,523\n2,310\n")]
    [InlineData("pga,kz\n0.4,\"1,523\"\n0.5,\"2,310\"\n")]
    [InlineData("no,kz,pga\n-,-,m/s2\n1,1.523,4\n2,2.31,4\n")]
    [InlineData("no,kz,time\n,,s\n1,1.523,4\n2,2.31,4\n")]
    [InlineData("Kz [-];Масса, т\n1,523;1 200\n2,31;1 200\n")]
    public void A_table_of_Kz_reads_alike_in_every_form(string text) => Assert.Equal([1.523, 2.31], Assert.Single(KzTable.Read(Write(text))).Sample.Select(kz => kz.Value));

    [Fact]
    public void A_Kz_with_a_unit_is_refused() => Assert.Contains("plain number", Assert.Throws<InputException>(() => KzTable.Read(Write("Kz (%)\n152\n231\n"))).Cause, StringComparison.Ordinal);

    [Theory]
    [InlineData("period_s,sa_cm_s2\n0,400\n0.1,\"1,000\"\n1,500\n")]
    [InlineData("period_s\tsa_mm_s2\n0\t4,000.0\n0.1\t10,000.0\n1\t5,000.0\n")]
    [InlineData("T;Sa\nс;см/с2\n0;400\n0,1;1 000\n1;500\n")]
    public void A_spectrum_may_have_thousands_and_a_row_of_units(string text) => Assert.Equal(10, SpectrumFile.Read(Write(text), null, warnings.Add).At(0.1));

    [Theory]
    [InlineData("file,unit,dt (ms)\na.txt,g,5\n")]
    [InlineData("file,unit,dt\n,,ms\na.txt,g,5\n")]
    public void A_list_of_records_takes_the_unit_of_its_steps(string text)
    {
        scratch.Write("a.txt", "0\n1\n0\n");
        Write(text);
        var set = (RecordedSet)CampaignFile.Read(scratch.Study("model = \"frame.toml\"\nk1 = 0.25\n[[sets]]\nrecords = \"table.csv\"")).Campaign.Sets[0];
        Assert.Equal(0.005, Assert.Single(set.Records).X!.Step);
    }

    private string Write(string text) => scratch.Write("table.csv", text);
}
