using StochasticSeismic.Codes;

namespace StochasticSeismic.Tests;

/// <summary>The numbers of LIRA-SAPR's note on running SP RK 2.03-30-2017 in programs that have only SNiP RK 2.03-30-2006.</summary>
public class KazakhPaperTests
{
    private const Component Up = Component.Vertical;

    [Theory]
    [InlineData("I", 0.48, 1.2)]
    [InlineData("II", 0.72, 1.8)]
    [InlineData("III", 0.96, 2.4)]
    public void The_horizontal_curves_share_their_plateau_corner_and_fall(string soil, double corner, double coefficient)
    {
        foreach (var code in (SeismicCode[])[new SpRk2017(soil, 2, 1) with { K1 = 0.25 }, new SnipRk2006(soil, 8, 5)])
        {
            Assert.Equal((2.5, 2.5, corner), (code.Beta(0), code.Beta(corner), code.CornerPeriod));
            Near.Equal(coefficient / 1.4, code.Beta(1.4), 1e-12);
        }
    }

    [Fact]
    public void The_vertical_corners_differ_by_3_2_percent_and_the_plateaus_by_10()
    {
        var (old, present) = (new SnipRk2006("II", 8, 5), Example(10));
        Assert.Equal(0.032, 1 - old.Vertical.Corner / present.Vertical.Corner, 3);
        Assert.Equal((2.25, 2.5), (present.Beta(0.1, Up), old.Beta(0.1, Up)));
    }

    [Fact]
    public void The_vertical_curves_lie_as_the_note_describes()
    {
        static double Ratio(string soil, double period) => new SpRk2017(soil, 2, 1).Beta(period, Up) / new SnipRk2006(soil, 8, 5).Beta(period, Up);
        double[] periods = [.. Enumerable.Range(1, 40).Select(i => i / 20.0)];
        Assert.All(periods, period => Assert.InRange(Ratio("I", period), 0.7, 0.92));
        Assert.Equal(0.9, Ratio("I", 0.1), 9);
        Assert.All(periods.Where(period => period >= 0.5), period => Assert.InRange(Ratio("II", period), 0.955, 1.03));

        // The note reads the crossing off a plot as 0.35 s.
        Assert.True(Ratio("III", 0.35) < 1 && Ratio("III", 0.37) > 1 && Ratio("III", 2) > Ratio("III", 1));
    }

    [Theory]
    [InlineData(10, 1.3, 1.2, 0.285)]
    [InlineData(16, 1.66, 1.44, 0.363)]
    public void The_importance_and_conversion_factors_match(int storeys, double horizontal, double vertical, double k)
    {
        Assert.Equal(horizontal, SpRk2017.ImportanceOfClassTwo(storeys).Horizontal, 9);
        Assert.Equal(vertical, SpRk2017.ImportanceOfClassTwo(storeys).Vertical, 9);
        var json = Scratch.Seismic("spectrum", "--code", "sp-rk-2017", "--soil", "II", "--ag", "2.148", "--q", "4", "--storeys", Invariant($"{storeys}"), "--host-a", "0.25", "--json").Json;
        Assert.Equal(k, (double)json["conversion_k"]!, 3);
    }

    [Fact]
    public void The_site_has_the_notes_accelerations()
    {
        Assert.Equal(2.148, 0.219 * Frames.G, 3);
        Assert.Equal(0.8, Example(10).VerticalRatio);
        Near.Equal(0.25 * Frames.G, new SnipRk2006("II", 8, 5).Peak, 1e-12);
    }

    /// <summary>A mode's displacement goes as its acceleration. The note prints three digits, so each of its ratios is known only within bounds.
    /// It gives only the period 2.12 s; the others are any on the stretch that the two curves share.</summary>
    [Theory]
    [InlineData(10, 0.28, 1.3, 51.7, 52.6, 0.05)]
    [InlineData(10, 0.28, 0.45, 3.35, 3.40, 0.005)]
    [InlineData(16, 0.36, 2.12, 135, 115, 0.5)]
    [InlineData(16, 0.36, 0.7, 12.7, 12.8, 0.05)]
    public void The_error_of_the_converted_code_matches(int storeys, double k, double period, double converted, double exact, double rounding)
    {
        double ratio = k * new SnipRk2006("II", 8, 5).DesignAcceleration(period) / Example(storeys).DesignAcceleration(period);
        Assert.InRange(ratio, (converted - rounding) / (exact + rounding), (converted + rounding) / (exact - rounding));
    }

    [Fact]
    public void The_floor_is_a_lower_bound_that_depends_on_q_and_not_on_the_soil() =>
        Assert.All(SpRk2017.Soils, soil => Near.Equal(0.2 * 4, (new SpRk2017(soil, 2, 1) with { K1 = 0.25 }).Beta(5), 1e-12));

    private static SpRk2017 Example(int storeys) => new("II", 2.148, SpRk2017.ImportanceOfClassTwo(storeys).Horizontal) { K1 = 0.25 };
}
