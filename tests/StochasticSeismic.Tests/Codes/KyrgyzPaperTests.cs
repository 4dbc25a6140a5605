using StochasticSeismic.Codes;

namespace StochasticSeismic.Tests;

/// <summary>The numbers of Geraimovich, Kolesnikov and Amirkhanov on SNiP KR 20-02:2009 against SNiP RK 2.03-30-2006.</summary>
public class KyrgyzPaperTests
{
    private const Component Up = Component.Vertical;
    private const double Period = 0.44769;

    private static readonly SeismicCode Kyrgyz = new SnipKr2009("III", 10, 4) { K1 = 0.25 }, Kazakh = new SnipRk2006("III", 10, 4) { K1 = 0.25 };

    [Theory]
    [InlineData(7, 0.8, 0.875)]
    [InlineData(8, 0.8, 0.8333333333)]
    [InlineData(9, 0.8, 0.875)]
    [InlineData(10, 0.875, 1)]
    public void The_ratios_of_seismicity_match(int intensity, double horizontal, double vertical)
    {
        SeismicCode kyrgyz = new SnipKr2009("II", intensity, 4), kazakh = new SnipRk2006("II", intensity, 4);
        Near.Equal(horizontal, kyrgyz.Peak / kazakh.Peak, 1e-9);
        Near.Equal(vertical, kyrgyz.Peak * kyrgyz.VerticalRatio / (kazakh.Peak * kazakh.VerticalRatio), 1e-9);
    }

    [Fact]
    public void The_inertia_forces_of_the_example_are_in_our_ratios()
    {
        double Ratio(Component component) => Kyrgyz.DesignAcceleration(Period, component) / Kazakh.DesignAcceleration(Period, component);
        Near.Equal(0.40562 / 0.46356, Ratio(Component.Horizontal), 5e-5);
        Near.Equal(0.0088408 / 0.010104, Ratio(Component.Horizontal), 5e-5);
        Near.Equal(0.0046367 / 0.0036589, Ratio(Up), 5e-5);

        // Its bending and shear follow the horizontal ratio, and its axial force, which the vertical forces enter, follows neither.
        Near.Equal(25.935 / 29.631, Ratio(Component.Horizontal), 5e-4);
        Near.Equal(13.977 / 15.97, Ratio(Component.Horizontal), 5e-4);
        Assert.InRange(4.252 / 4.781, Ratio(Component.Horizontal) + 0.01, Ratio(Up));
    }

    /// <summary>The paper prints 1.641972839, which its own forces contradict.</summary>
    [Fact]
    public void The_vertical_beta_follows_the_formula_and_not_the_slip()
    {
        Assert.Equal(2.5, Kyrgyz.Beta(Period, Up));
        Near.Equal(1.64401, Kazakh.Beta(Period, Up), 5e-6);
    }

    [Theory]
    [InlineData("I", "IB", 0.48, 1.5, 0.8)]
    [InlineData("II", "II", 0.72, 1.8, 1)]
    [InlineData("III", "III", 0.96, 2, 1.2)]
    public void Both_codes_have_the_tabulated_corners_and_floors(string kazakhSoil, string kyrgyzSoil, double first, double second, double floor)
    {
        foreach (var code in (SeismicCode[])[new SnipRk2006(kazakhSoil, 9, 4), new SnipKr2009(kyrgyzSoil, 9, 4)])
        {
            Assert.Equal((2.5, floor), (code.Beta(first), code.Beta(second + 0.001)));
            Assert.True(code.Beta(first + 0.001) < 2.5 && code.Beta(second - 0.001) > floor);
        }
    }

    [Fact]
    public void The_other_rows_of_the_table_match()
    {
        Assert.Equal((2.5, 0.6), (Kazakh.Beta(0.1936, Up), Kazakh.Beta(3.3612, Up)));
        Assert.True(Kazakh.Beta(0.194, Up) < 2.5 && Kazakh.Beta(3.361, Up) > 0.6);
        Assert.Equal((2.5, 1), (new SnipKr2009("IA", 9, 4).Beta(0.4), new SnipKr2009("IA", 9, 4).Beta(1)));
        Assert.Equal([0.5, 0.7, 1, 1, 1, 1, 1, 1, 1.6, 1.4, 1.2, 1], SnipRk2006.Soils.SelectMany(soil => Enumerable.Range(7, 4).Select(intensity => new SnipRk2006(soil, intensity, 4).SoilFactor)));
        Assert.Equal((1, 1.3, 2, 1.8), (Kazakh.HeightFactor, new SnipKr2009("II", 9, 10).HeightFactor, new SnipRk2006("II", 9, 40).HeightFactor, new SnipKr2009("II", 9, 40).HeightFactor));
    }
}
