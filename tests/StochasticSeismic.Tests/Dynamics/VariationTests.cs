using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>A lane that is varied must behave like a frame that was built that way.</summary>
public class VariationTests
{
    private static readonly GroundMotion Shake = new(new(0.01, Sweep.Motion.X!.Samples.Take(900)), new(0.01, Sweep.Motion.Y!.Samples.Take(900)));

    [Theory]
    [InlineData(0.8, 1, 1, false)]
    [InlineData(1, 1.3, 1, false)]
    [InlineData(1, 1, 2, false)]
    [InlineData(1.15, 0.7, 1.8, true)]
    public void Yield_stress_mass_and_damping_act_as_in_a_frame_built_with_them(double strength, double mass, double damping, bool rayleigh)
    {
        Frame Built(double fy, double m, double ratio) =>
            ThreeStorey.WithMaterials(steel => steel with { YieldStress = fy * steel.YieldStress, Density = m * steel.Density, Hardening = rayleigh ? new KinematicHardening(0.01) : null }) with
            {
                Nodes = [.. ThreeStorey.Nodes.Select(node => node with { Mass = m * node.Mass })],
                Damping = rayleigh ? Damping.Rayleigh(0.02 * ratio, 0.8, 3) : Damping.Mass(0.03 * ratio),
            };
        var varied = new ExplicitSolver(Built(1, 1, 1)).Run(Shake, 1.2, new() { Variation = new() { YieldStress = strength, Mass = mass, Damping = damping } });
        var built = new ExplicitSolver(Built(strength, mass, damping)).Run(Shake, 1.2);
        Near.Equal(built.Result.PeakStoreyDrift, varied.Result.PeakStoreyDrift, 0.005);
        Near.Equal(built.PeakMovements[16].Z, varied.PeakMovements[16].Z, 0.02);
        Near.Equal(built.PlasticStrains.Values.Max(), varied.PlasticStrains.Values.Max(), 0.02);
        Assert.Equal(0, varied.Result.Retries);
        Assert.InRange(varied.Result.EnergyError, 0, 0.001);
    }

    /// <summary>The oscillator reaches a plastic strain of 0.006.</summary>
    [Theory]
    [InlineData(0.59, 1)]
    [InlineData(0.61, 0)]
    public void The_limit_strain_is_varied(double factor, int deletions) => Assert.Equal(
        deletions,
        new ExplicitSolver(Oscillator(Plastic with { LimitPlasticStrain = 0.01 })).Run(Constant(-0.27, 3), options: new() { Variation = new() { LimitStrain = factor } }).Result.Deletions.Count);

    [Fact]
    public void A_frame_that_its_variation_overloads_collapses_before_the_motion()
    {
        var bracket = Cantilever(Plastic, 0.5 * Fy * H200.StrongPlasticModulus / 3 / G).WithNode(2, tip => tip with { Position = new(3, 0, 0) }) with { Gravity = true };
        Assert.IsType<Collapsed>(new ExplicitSolver(bracket).Run(Constant(0, 3), options: new() { Variation = new() { Mass = 2, YieldStress = 0.5 } }).Result.Outcome);
    }
}
