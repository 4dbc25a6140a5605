using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Mechanics;

public class ModalTests
{
    /// <summary>Euler-Bernoulli: w = 1.8751^2 sqrt(E I / (m L^4)), with 61.3 % of the mass in that mode.</summary>
    [Fact]
    public void A_uniform_cantilever_has_its_frequency_and_effective_mass()
    {
        var frame = Cantilever(Elastic with { Density = 7850 }, mass: 0, divisions: 40) with { Plane = FramePlane.XZ };
        var mode = ModalAnalysis.Run(frame, 1).Modes[0];
        Near.Equal(1.8751 * 1.8751 * Math.Sqrt(E * H200.StrongInertia / (7850 * H200.Area * 81)) / Math.Tau, mode.Frequency, 0.001);
        Near.Equal(0.613 * 7850 * H200.Area * 3, mode.EffectiveMass.X, 0.002);
    }

    [Fact]
    public void All_modes_together_hold_all_the_mass_and_there_are_no_more()
    {
        var analysis = ModalAnalysis.Run(ThreeStorey, 100);
        Assert.Equal(36, analysis.Modes.Count);
        Assert.All(Enumerable.Range(0, 3), axis => Near.Equal(analysis.FreeMass[axis], analysis.Modes.Sum(mode => mode.EffectiveMass[axis]), 1e-8));
    }

    [Fact]
    public void Equal_frequencies_are_both_found_and_split_along_the_axes()
    {
        var modes = ModalAnalysis.Run(Cantilever(Elastic, shape: new SolidRectangle(0.1, 0.1)), 2).Modes;
        Near.Equal(modes[0].Frequency, modes[1].Frequency, 1e-9);
        Near.Equal(2000, modes[0].EffectiveMass.X, 1e-9);
        Near.Equal(2000, modes[1].EffectiveMass.Y, 1e-9);
    }

    [Fact]
    public void The_main_frequency_is_that_of_the_mode_with_most_mass()
    {
        Near.Equal(1.06534, ModalAnalysis.MainFrequency(ThreeStorey, Freedoms.X), 1e-4);
        Near.Equal(0.76616, ModalAnalysis.MainFrequency(ThreeStorey, Freedoms.Y), 1e-4);
    }

    [Fact]
    public void A_mechanism_is_refused_with_its_node_and_direction()
    {
        var pinned = Cantilever(Elastic).WithNode(1, foot => foot with { Fixed = Freedoms.All & ~Freedoms.RX });
        var refusal = Assert.Throws<FrameException>(() => ModalAnalysis.Run(pinned));
        Assert.Contains("node 2 can move in y", refusal.Message, StringComparison.Ordinal);
        Assert.Same(pinned.Nodes[1], refusal.Culprit);
    }

    [Fact]
    public void A_very_stiff_member_on_a_very_soft_one_is_no_mechanism()
    {
        var soft = Oscillator(Elastic with { ElasticModulus = 2e5 });
        var frame = soft with
        {
            Nodes = [.. soft.Nodes, soft.Nodes[1] with { Id = 3, Position = new(3, 0, 0) }],
            Members = [.. soft.Members, soft.Members[0] with { Id = 2, Start = 2, End = 3, Section = soft.Members[0].Section with { Material = Elastic with { ElasticModulus = 2e14 } } }],
        };
        Near.Equal(Math.Sqrt(10 / 200_000.0) / Math.Tau, ModalAnalysis.Run(frame, 1).Modes[0].Frequency, 1e-5);
    }
}
