using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

public class DeletionTests
{
    /// <summary>Under a sudden 0.9 of its yield force the oscillator reaches a ductility of 5: a plastic strain of 4 x 0.0015.</summary>
    [Theory]
    [InlineData(0.99, 0)]
    [InlineData(1.01, 1)]
    public void A_bar_stays_just_below_its_limit_strain_and_is_deleted_once_just_above(double usage, int deletions)
    {
        var result = new ExplicitSolver(Oscillator(Plastic with { LimitPlasticStrain = 0.006 / usage })).Run(Constant(-0.27, 3)).Result;
        Assert.Equal(deletions, result.Deletions.Count);
        Assert.InRange(result.EnergyError, 0, 0.01);
    }

    [Theory]
    [InlineData(0.99, 0)]
    [InlineData(1.01, 1)]
    public void So_does_a_hinge(double usage, int deletions)
    {
        var push = Constant(0.9 * Fy * H200.StrongPlasticModulus / 3 / 2000, 1);
        double strain = new ExplicitSolver(Cantilever(Plastic)).Run(push).PlasticStrains[1];
        Assert.Equal(deletions, new ExplicitSolver(Cantilever(Plastic with { LimitPlasticStrain = strain / usage })).Run(push).Result.Deletions.Count);
    }

    [Fact]
    public void Losing_the_last_bar_at_a_node_does_not_end_the_run()
    {
        // A brittle bracket with a lamp on it breaks off a sound column.
        var column = Cantilever(Plastic, mass: 5000) with { Gravity = true, Damping = Damping.Mass(0.03) };
        var bracket = new Section("bracket", new SolidRectangle(0.05, 0.01), Plastic with { LimitPlasticStrain = 0.001 });
        var frame = column with { Nodes = [.. column.Nodes, new(3, new(1, 0, 3)) { Mass = 60 }], Members = [.. column.Members, new(2, 2, 3, bracket)] };
        var history = new ExplicitSolver(frame).Run(Sweep.Motion, 1);
        Assert.Equal(2, Assert.Single(history.Result.Deletions).Member);
        Assert.IsType<Survived>(history.Result.Outcome);
        Assert.True(history.PeakMovements[3].Z > 100);
        Assert.InRange(history.Result.EnergyError, 0, 0.01);
    }

    [Fact]
    public void A_mass_that_loses_its_column_falls_freely_even_after_the_motion_has_ended()
    {
        var frame = Cantilever(Plastic with { LimitPlasticStrain = 0.002 }) with { Gravity = true };
        var result = new ExplicitSolver(frame).Run(Constant(25, 0.15)).Result;
        var fall = Assert.IsType<Collapsed>(result.Outcome);
        Assert.Equal((CollapseCause.FallingMass, 2, 3.0), (fall.Cause, fall.Node, fall.Elevation));
        Near.Equal(Math.Sqrt(2 * 1.5 / G), fall.Time - result.Deletions[0].Time, 0.1);
    }

    [Fact]
    public void Without_gravity_a_mass_cut_loose_has_collapsed_all_the_same() => Assert.Equal(
        CollapseCause.FallingMass,
        Assert.IsType<Collapsed>(new ExplicitSolver(Cantilever(Plastic with { LimitPlasticStrain = 0.002 })).Run(Constant(25, 0.15)).Result.Outcome).Cause);

    [Fact]
    public void A_drift_past_the_limit_names_the_column_and_the_time()
    {
        // u = (a / w^2) (1 - cos w t) passes a / w^2 at a quarter of the period.
        double omegaSquared = 3 * E * H200.StrongInertia / 27 / 2000;
        var outcome = new ExplicitSolver(Cantilever(Elastic), new() { StoreyDrift = 0.01 }).Run(Constant(0.03 * omegaSquared, 1)).Result.Outcome;
        var fall = Assert.IsType<Collapsed>(outcome);
        Assert.Equal((CollapseCause.StoreyDrift, 1, 2), (fall.Cause, fall.Member, fall.Node));
        Near.Equal(Math.PI / 2 / Math.Sqrt(omegaSquared), fall.Time, 0.06);
    }
}
