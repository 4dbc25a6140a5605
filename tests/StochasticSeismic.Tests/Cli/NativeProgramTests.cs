using StochasticSeismic.Cli;

namespace StochasticSeismic.Tests.Cli;

public class NativeProgramTests
{
    [Theory]
    [InlineData("seismic-v3-glibc2.36", "v3", "2.36", true)]
    [InlineData("seismic-v3-glibc2.36", "v3", "2.41", true)]
    [InlineData("seismic-v3-glibc2.36", "v3", "2.28", false)]
    [InlineData("seismic-v3-glibc2.36", "v3", "2.4", false)]
    [InlineData("seismic-v3-glibc2.36", "v4", "2.36", false)]
    [InlineData("seismic-v4-glibc2.36", "v3", "2.36", false)]
    [InlineData("seismic-v3-glibc2.36", null, "2.36", false)]
    [InlineData("seismic-v3-", "v3", "2.36", false)]
    public void It_runs_only_on_a_machine_like_the_one_that_packed_it(string name, string? level, string glibc, bool suits) =>
        Assert.Equal(suits, NativeProgram.Suits(name, level, glibc));
}
