using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Files;

public class QuantityTests
{
    [Theory]
    [InlineData("345 MPa", nameof(Dimension.Stress), 345e6)]
    [InlineData("345 МПа", nameof(Dimension.Stress), 345e6)]
    [InlineData("235 N/mm²", nameof(Dimension.Stress), 235e6)]
    [InlineData("2,1e6 кгс/см2", nameof(Dimension.Stress), 205_939_650_000)]
    [InlineData("29000 ksi", nameof(Dimension.Stress), 199_947_961_502)]
    [InlineData("5 tf", nameof(Dimension.Force), 49_033.25)]
    [InlineData("33 kip", nameof(Dimension.Force), 146_791.3133)]
    [InlineData("−1 200 кН", nameof(Dimension.Force), -1.2e6)]
    [InlineData("6.28 kN m", nameof(Dimension.Moment), 6280)]
    [InlineData("2 kN*m", nameof(Dimension.Moment), 2000)]
    [InlineData("1 kip-ft", nameof(Dimension.Moment), 1355.817948)]
    [InlineData("0.4 g", nameof(Dimension.Acceleration), 3.92266)]
    [InlineData("4 m/s^2", nameof(Dimension.Acceleration), 4)]
    [InlineData("400 cm/s/s", nameof(Dimension.Acceleration), 4)]
    [InlineData("300mm", nameof(Dimension.Length), 0.3)]
    [InlineData("12 t", nameof(Dimension.Mass), 12_000)]
    [InlineData("7.85 t/m3", nameof(Dimension.Density), 7850)]
    [InlineData("25170 cm4", nameof(Dimension.Inertia), 2.517e-4)]
    [InlineData("0,727 Гц", nameof(Dimension.Frequency), 0.727)]
    [InlineData("6.283185307 rad/s", nameof(Dimension.Frequency), 1)]
    [InlineData("3 %", nameof(Dimension.Ratio), 0.03)]
    public void Units_convert_to_SI(string text, string dimension, double si) => Near.Equal(si, Parse(text, dimension), 1e-9);

    [Theory]
    [InlineData("345 mm", nameof(Dimension.Stress), "that is a length")]
    [InlineData("5 tf", nameof(Dimension.Mass), "that is a force")]
    [InlineData("345 mpa", nameof(Dimension.Stress), "not a known unit")]
    [InlineData("1,200 kg", nameof(Dimension.Mass), "write 1.200 or 1200")]
    [InlineData("NaN m", nameof(Dimension.Length), "must be a length")]
    [InlineData("1e999 m", nameof(Dimension.Length), "must be a length")]
    public void What_would_be_a_guess_is_refused(string text, string dimension, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse(text, dimension)).Cause, StringComparison.Ordinal);

    private static double Parse(string text, string dimension) =>
        Quantity.Parse(text, (Dimension)typeof(Dimension).GetField(dimension)!.GetValue(null)!, new Place("test").Refuse);
}
