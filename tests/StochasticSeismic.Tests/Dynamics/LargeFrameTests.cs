using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>A frame that is cut into parts: a row of 70 like portals, tied together.</summary>
public class LargeFrameTests
{
    private static readonly GroundMotion Across = new(Sweep.Motion.X);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_sways_as_one_portal_does_with_the_same_bits_on_any_number_of_threads(bool rigidFloors)
    {
        var solver = new ExplicitSolver(Row(70, rigidFloors));
        Assert.Equal(4, solver.Model.Partition.Parts.Length);
        History Run(int threads) => solver.Run(Across, 7, new() { Until = 1.8, Threads = threads });
        var (alone, shared) = (Run(1), Run(2));
        Assert.Equal(alone.Result.Bits(), shared.Result.Bits());
        Assert.Equal(alone.PeakMovements, shared.PeakMovements);

        var few = new ExplicitSolver(Row(2, rigidFloors), settings: new() { LargestStep = solver.Step.Size }).Run(Across, 7, new() { Until = 1.8 });
        Near.Equal(few.Result.PeakStoreyDrift, alone.Result.PeakStoreyDrift, 0.005);
        Near.Equal(few.PlasticStrains[1], alone.PlasticStrains[1], 0.03);
        Assert.InRange(alone.PlasticStrains[1], 1e-4, 1);
        Assert.InRange(alone.Result.EnergyError, 0, 0.001);
    }

    /// <summary>The kernel has its bars in an order of its own, and the connections must be judged in the mesh's.</summary>
    [Fact]
    public void A_mass_that_loses_its_member_is_found_adrift()
    {
        var row = Row(70, rigidFloors: false);
        var frame = row with { Gravity = false, Nodes = [.. row.Nodes, new(9000, new(-2, 0, 3)) { Mass = 50_000 }], Members = [.. row.Members, new(9000, 141, 9000, row.Members[0].Section)] };
        var fall = Assert.IsType<Collapsed>(new ExplicitSolver(frame).Run(new(null), 1, new() { Losses = [new(9000, 0)], Until = 0.05 }).Result.Outcome);
        Assert.Equal(9000, fall.Node);
    }

    private static Frame Row(int portals, bool rigidFloors)
    {
        var section = new Section("steel", H200, Plastic);
        var frame = new RegularBuilding([6], [.. Enumerable.Repeat(6.0, portals - 1)], [.. Enumerable.Repeat(new Storey(3, section, section, section, 100), 3)]) { RigidFloors = rigidFloors }.ToFrame();
        return frame with { Nodes = [.. frame.Nodes.Select(node => node with { Mass = 5000 })], Damping = Damping.Mass(0.03, 1) };
    }
}
