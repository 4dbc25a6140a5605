using StochasticSeismic.Codes;

namespace StochasticSeismic.Tests;

public class SpectrumTests
{
    private const Component Up = Component.Vertical;

    /// <summary>Each value is worked from the code's formula, as the comment shows.</summary>
    [Theory]
    [InlineData("sp14-2014 --soil II", 0.05, 1.75)] // 1 + 15 T
    [InlineData("sp14-2014 --soil I", 1.376, 1.3479)] // 2.5 sqrt(0.4 / T)
    [InlineData("sp14-2018 --soil IV", 1.036, 2.1969)] // 2.5 sqrt(0.8 / T)
    [InlineData("sp14-2018 --soil II", 5, 0.8)]
    [InlineData("snip-rk-2006 --soil I", 0, 2.5)]
    [InlineData("snip-rk-2006 --soil II", 1.2, 1.5)] // 1.8 / T
    [InlineData("snip-rk-2006 --soil III", 3, 1.2)]
    [InlineData("snip-rk-2006 --soil III --vertical", 1, 1.1)] // 1.1 / sqrt(T)
    [InlineData("snip-rk-2006 --soil I --vertical", 4, 0.6)]
    [InlineData("snip-kr-2009 --soil IА", 1.4, 0.8)] // not 1 / T, which would dip under the floor
    [InlineData("snip-kr-2009 --soil 1б --vertical", 1, 1.2)]
    [InlineData("dbn-2014 --soil I", 1, 1.35)]
    [InlineData("dbn-2014 --soil II", 0.605, 2.5)] // 1.8 / T^(2/3) is 2.52
    [InlineData("dbn-2014 --soil II", 2, 1.1339)]
    [InlineData("dbn-2014 --soil III", 2, 1.5)]
    public void Beta_needs_only_the_soil(string options, double period, double beta) => Near.Equal(beta, First(options, period, "beta"), 5e-5);

    [Theory]
    [InlineData("sp-rk-2017 --soil II --ag 2 --q 4", 0, 1.25)] // 2.5 ag / q
    [InlineData("sp-rk-2017 --soil II --ag 2 --q 4", 1.44, 0.625)]
    [InlineData("sp-rk-2017 --soil II --ag 2 --q 4 --storeys 10", 3, 0.4)] // 0.2 ag, and no importance
    [InlineData("sp-rk-2017 --soil III --ag 2 --q 4 --vertical", 0.4, 1.8830)] // 0.8 ag (2.25 / 1.5) 0.5^0.35
    [InlineData("en1998 --soil B --ag 2 --q 4", 0, 1.6)] // 2/3 ag S
    [InlineData("en1998 --soil B --ag 2 --q 4", 1, 0.75)] // 2.5 ag S / q TC / T
    [InlineData("en1998 --soil D --ag 2 --q 1.5", 2.5, 1.152)] // 2.5 ag S / q TC TD / T^2
    [InlineData("en1998 --soil D --ag 2 --q 4", 4, 0.4)] // 0.2 ag, without S
    [InlineData("en1998 --soil С --ag 2 --q 2 --type 2", 0.5, 1.875)]
    [InlineData("en1998 --soil D --ag 2 --q 4 --vertical", 0.1, 3)] // 0.9 ag 2.5 / 1.5
    public void Sd_follows_the_formulas(string options, double period, double sd) => Near.Equal(sd, First(options, period, "sd_m_s2"), 5e-5);

    [Theory]
    [InlineData("sp14-2014 --soil II --intensity 9 --k1 0.25 --importance 1.1 --kpsi 1.3", 4 * 0.25 * 1.1 * 1.3)]
    [InlineData("sp14-2018 --soil II --intensity 8 --k1 0.25 --kpsi 1.3 --vertical", 2 * 0.25 * 0.75)]
    [InlineData("snip-rk-2006 --soil III --intensity 8 --k1 0.25 --storeys 30", 0.25 * Frames.G * 0.25 * 1.4 * 2)]
    [InlineData("snip-kr-2009 --soil III --intensity 8 --q 4 --storeys 30", 0.2 * Frames.G * 0.25 * 1.8)]
    [InlineData("dbn-2014 --soil I --intensity 8 --k1 0.25 --storeys 10 --importance 1", 0.2 * Frames.G * 0.25 * 1.3 * 1.2)]
    [InlineData("dbn-2014 --soil II --intensity 9 --k1 0.3 --storeys 3 --importance 1 --vertical", 0.4 * Frames.G * 0.7 * 0.5)]
    public void The_design_acceleration_has_every_factor(string options, double scale) => Near.Equal(2.5 * scale, First(options, 0.3, "design_m_s2"), 1e-9);

    [Fact]
    public void The_elastic_spectrum_has_no_factor_of_the_structure()
    {
        Near.Equal(4 * 1.2 * 2.5, (new Sp14(2018, "II", 9, 1.2) with { K1 = 0.25, Dissipation = 1.3 }).ElasticAcceleration(0.3), 1e-12);
        var european = new En1998("B", 2) with { K1 = 0.25 };
        Near.Equal(2 * 1.2, european.ElasticAcceleration(0), 1e-12);
        Near.Equal(2.5 * 2 * 1.2 * 0.5 * 2 / 16, european.ElasticAcceleration(4), 1e-12);
        Near.Equal(3 * 0.9 * 2, european.ElasticAcceleration(0.1, Up), 1e-12);
        Near.Equal(6 * Math.Sqrt(10.0 / 7), (european with { Rules = new() { Damping = 0.02 } }).ElasticAcceleration(0.3), 1e-12);
    }

    [Fact]
    public void Past_its_corner_no_spectrum_rises_or_jumps()
    {
        SeismicCode[] codes =
        [
            .. Sp14.Soils.Select(soil => new Sp14(2018, soil, 9, 1)), .. SpRk2017.Soils.Select(soil => new SpRk2017(soil, 2, 1)),
            .. SnipRk2006.Soils.Select(soil => new SnipRk2006(soil, 9, 5)), .. SnipKr2009.Soils.Select(soil => new SnipKr2009(soil, 9, 5)),
            .. Dbn2014.Soils.Select(soil => new Dbn2014(soil, 9, 5, 1)), .. En1998.Soils.Select(soil => new En1998(soil, 2)),
        ];
        var random = new Random(1);
        foreach (var code in codes.Select(code => code with { K1 = 0.15 + 0.85 * random.NextDouble() }))
        {
            double[] values = [.. Enumerable.Range(0, 5000).Select(i => code.DesignAcceleration(code.CornerPeriod + i / 1000.0))];
            Assert.All(values.Zip(values.Skip(1)), pair => Assert.InRange(pair.Second / pair.First, 0.99, 1));
        }
    }

    [Fact]
    public void An_exported_beta_omega_table_reads_back_as_the_same_spectrum()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, Scratch.Seismic("spectrum", "--code", "sp14-2014,dbn-2014", "--soil", "II", "--out", scratch["out"]).ExitCode);
        double[] omegas = [.. File.ReadAllText(scratch["out/beta-omega-1-sp14-2014.txt"]).Split(' ').Where((_, i) => i % 2 == 0).Select(word => double.Parse(word, System.Globalization.CultureInfo.InvariantCulture))];
        Assert.Equal(omegas.Order(), omegas);
        Assert.Equal((0, 628.3185), (omegas[0], omegas[^1]));

        var back = Scratch.Seismic("spectrum", "--table", scratch["out/beta-omega-1-sp14-2014.csv"], "--periods", "0.055,0.4,1.376", "--json").Json["beta"]!.AsArray();
        Assert.All(back.Zip([1.825, 2.5, 1.3479]), pair => Near.Equal(pair.Second, (double)pair.First!, 2e-4));
        Assert.True(File.Exists(scratch["out/spectrum.png"]));
    }

    [Fact]
    public void A_table_of_accelerations_may_come_from_a_spreadsheet()
    {
        using var scratch = new Scratch();
        string table = scratch.Write("site.csv", "Площадка 1\r\nT, s;Sa (g)\r\n1;0,2\r\n0;0,4\r\n0,5;1\r\n");
        Near.Equal(0.6 * Frames.G, (double)Scratch.Seismic("spectrum", "--table", table, "--periods", "0.75", "--json").Json["elastic_m_s2"]![0]!, 1e-9);
        Scratch.Seismic("spectrum", "--table", scratch.Write("twice.csv", "period_s,beta\n0,1\n0.5,2\n0.5,3\n")).AssertRefused("twice.csv:4", "given twice");
        Scratch.Seismic("spectrum", "--table", scratch.Write("turned.csv", "w,beta\n3.14,1.2\n62.8,2.5\n")).AssertRefused("circular frequencies");
    }

    [Fact]
    public void A_study_overrides_any_value()
    {
        using var scratch = new Scratch();
        string study = scratch.Write("study.toml", """
            [[code]]
            name = "sp14-2018"
            soil = "II"
            peak = "3 m/s2"
            k1 = 0.5
            horizontal = { corner = 0.5, plateau = 3, decay = 1, floor = 1 }
            [[code]]
            name = "sp-rk-2017"
            soil = "II"
            agr = "0.2 g"
            agr_2475 = "0.45 g"
            importance = 1
            q = 2
            """);
        var codes = Scratch.Seismic("spectrum", study, "--periods", "0.5,1,9", "--json").Json["codes"]!;
        Assert.Equal([4.5, 2.25, 1.5], codes[0]!["design_m_s2"]!.AsArray().Select(value => (double)value!));

        // S is 1.5 at 0.2 g and 1.1 at 0.45 g, so the rarer earthquake governs: 2/3 of 0.495 g against 0.3 g.
        Near.Equal(0.33 * Frames.G * 2.5 / 2 / 4.5, (double)codes[1]!["ratio"]![0]!, 1e-9);
    }

    [Theory]
    [InlineData("--code sp14 --soil II", "sp14-2014, sp14-2018, sp-rk-2017, snip-rk-2006, snip-kr-2009, dbn-2014, en1998, table")]
    [InlineData("--code snip-kr-2009 --soil IV", "IA, IB, II, III")]
    [InlineData("--code en1998 --ag 2 --q 4", "A, B, C, D, E")]
    [InlineData("--code en1998 --soil B", "needs ag")]
    [InlineData("--code sp14-2018 --soil II --ag 2", "does not use it")]
    [InlineData("--code sp14-2018 --soil II --periods 1,-2", "from 0 to 1000 s")]
    [InlineData("--code sp14-2018 --soil II --intensity 10", "from 7 to 9")]
    [InlineData("--code sp-rk-2017 --soil II --ag 2 --q 4 --storeys 3", "give importance")]
    [InlineData("--soil II", "give --code")]
    public void A_refusal_says_what_is_allowed(string options, string part) => Scratch.Seismic(["spectrum", .. options.Split(' ')]).AssertRefused(part);

    private static double First(string options, double period, string field) =>
        (double)Scratch.Seismic(["spectrum", "--code", .. options.Split(' '), "--periods", Invariant($"{period}"), "--json"]).Json[field]![0]!;
}
