using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;

namespace StochasticSeismic.Tests.Members;

public sealed class BrittleStepTests
{
    [Theory]
    [InlineData("braced-frame/frame.toml", 1)]
    [InlineData("braced-frame/tested-frame.toml", 0.5)]
    [InlineData("concrete-frame/ductile.toml", 1)]
    [InlineData("concrete-frame/sparse-ties.toml", 0.5)]
    [InlineData("concrete-frame/infilled.toml", 1)]
    public void Only_a_brittle_frame_with_a_long_step_takes_half_of_it(string model, double share)
    {
        var frame = ModelFile.Read(Path.Combine(Repository.Root, "experiments", model)).Frame;
        double Step(SolverSettings settings) => new DynamicModel(new(new(frame)), settings, default).Plan.Step.Size;

        Near.Equal(share * Step(new() { MindsBrittleness = false }), Step(new()), 0.01);
    }
}
