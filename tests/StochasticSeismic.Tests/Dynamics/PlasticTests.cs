using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Yielding against the closed forms of plastic theory.</summary>
public class PlasticTests
{
    /// <summary>Under a sudden constant force F below the yield force R, the work balance gives a ductility of 1 / (2 (1 - F / R)).</summary>
    [Theory]
    [InlineData(0.75)]
    [InlineData(0.9)]
    public void An_elastoplastic_oscillator_reaches_its_ductility(double share)
    {
        var history = new ExplicitSolver(Oscillator(Plastic)).Run(Constant(-share * 0.3, 3));
        double ductility = 1 / (2 * (1 - share));
        Near.Equal(0.003 * ductility, history.PeakMovements[2].X, 0.002);
        Near.Equal(0.0015 * (ductility - 1), history.PlasticStrains[1], 0.003);
        Assert.InRange(history.Result.EnergyError, 0, 0.001);
    }

    /// <summary>The same law for a hinge, whose corner is rounded a little because its fibres yield one after another.</summary>
    [Fact]
    public void A_cantilever_is_an_elastoplastic_oscillator_too()
    {
        double strength = Fy * H200.StrongPlasticModulus / 3, stiffness = 3 * E * H200.StrongInertia / 27;
        var history = new ExplicitSolver(Cantilever(Plastic)).Run(Constant(0.8 * strength / 2000, 1));
        Near.Equal(2.5 * strength / stiffness, history.PeakMovements[2].X, 0.015);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 0.15)]
    [InlineData(0, 0.5)]
    [InlineData(0, 0.8)]
    [InlineData(1, 0)]
    [InlineData(1, 0.5)]
    [InlineData(1, 0.8)]
    public void The_plastic_moment_of_an_I_section_falls_with_axial_force(int axis, double share)
    {
        // The axial force takes the middle of the section; what is left carries the moment.
        const double H = 0.2, B = 0.2, Tw = 0.008, Tf = 0.012, Hw = H - 2 * Tf;
        double taken = share * (2 * B * Tf + Hw * Tw), strong = B * Tf * (H - Tf) + Tw * Hw * Hw / 4, weak = Tf * B * B / 2 + Hw * Tw * Tw / 4;
        double flange = (2 * B * Tf + Hw * Tw - taken) / (2 * B), band = (taken - Hw * Tw) / (2 * Tf);
        double modulus = axis == 0
            ? taken <= Hw * Tw ? strong - taken * taken / (4 * Tw) : B * flange * (H - flange)
            : taken <= H * Tw ? weak - taken * taken / (4 * H) : Tf * (B * B - band * band) / 2;
        double full = axis == 0 ? strong : weak;
        Assert.InRange((PlasticMoment(H200, axis, share) / Fy - modulus) / full, share == 0 ? -0.001 : -0.02, 0.005);
    }

    /// <summary>M / Mp = 1 - (N / Np)^2.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    [InlineData(0.75)]
    public void The_plastic_moment_of_a_rectangle_follows_the_parabola(double share) =>
        Assert.InRange(PlasticMoment(new SolidRectangle(0.2, 0.1), 0, share) / (Fy * 0.1 * 0.2 * 0.2 / 4) - (1 - share * share), -0.016, 0.003);

    /// <summary>With the neutral axis on a diagonal of a square, each moment is two thirds of the plastic one.</summary>
    [Fact]
    public void The_two_moments_interact()
    {
        var rig = Jacked(new SolidRectangle(0.1, 0.1), 0);
        rig.Launch(1, new(0.02, 0.02, 0));
        double[] moment = rig.Run(4, () => Math.Abs(rig.State.Joints[0].Moment.Lane(0).X));
        Near.Equal(2.0 / 3 * Fy * 0.001 / 4, moment[^100..].Average(), 0.015);
    }

    [Fact]
    public void Accumulated_strain_sums_the_cycles_and_peak_strain_does_not()
    {
        // At resonance the bar yields in tension and in compression on every cycle.
        var resonance = new GroundMotion(new Accelerogram(0.01, Enumerable.Range(0, 1000).Select(i => 0.2 * Math.Sin(10 * 0.01 * i))));
        double Strain(StrainMeasure measure) => new ExplicitSolver(Oscillator(Plastic), new() { Strain = measure }).Run(resonance).PlasticStrains[1];
        var history = new ExplicitSolver(Oscillator(Plastic)).Run(resonance);
        Near.Equal((history.PeakMovements[2].X - 0.003) / 2, Strain(StrainMeasure.Peak), 0.005);
        Assert.True(Strain(StrainMeasure.Accumulated) > 15 * Strain(StrainMeasure.Peak));
    }

    /// <summary>A plastic rotation r strains the flange by r (h / 2) / hinge length, whatever the mesh and the fibres.</summary>
    [Theory]
    [InlineData(null, 1, 1)]
    [InlineData(0.5, 1, 1)]
    [InlineData(null, 3, 1)]
    [InlineData(null, 1, 3)]
    public void The_strain_in_a_hinge_depends_on_its_physical_length_alone(double? hingeLength, int divisions, int fibres)
    {
        var frame = Cantilever(Plastic, divisions: divisions);
        frame = frame with { Members = [frame.Members[0] with { Section = frame.Members[0].Section with { HingeLength = hingeLength } }] };
        double strength = Fy * H200.StrongPlasticModulus / 3, yieldSway = strength * 27 / (3 * E * H200.StrongInertia);
        var history = new ExplicitSolver(frame, settings: new() { FibreRefinement = fibres }).Run(Constant(0.9 * strength / 2000, 1));
        Near.Equal((history.PeakMovements[2].X - yieldSway) / 3 * 0.1 / (hingeLength ?? 0.2), history.PlasticStrains[1], 0.02);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(1.5)]
    [InlineData(8)]
    public void Energy_balances_within_one_percent_up_to_and_through_collapse(double scale)
    {
        foreach (var damping in (Damping[])[ThreeStorey.Damping, Damping.Rayleigh(0.03, 0.77, 2.5)])
        {
            var frame = ThreeStorey.WithMaterials(steel => steel with { LimitPlasticStrain = 0.139 }) with { Damping = damping };
            var result = new ExplicitSolver(frame).Run(Sweep.Motion, scale).Result;
            Assert.InRange(result.EnergyError, 0, 0.01);
            Assert.Equal(0, result.Retries);
            Assert.True(scale < 8 || result.Outcome is Collapsed, $"{result.Outcome}");
        }
    }

    /// <summary>A short cantilever under a share of its squash load, with its tip in a jack.</summary>
    private static Rig Jacked(Shape shape, double share) => new(
        Cantilever(Plastic, mass: 100, height: 1, shape).WithNode(2, tip => tip with { Fixed = Freedoms.X | Freedoms.Y }) with
        {
            Loads = [new(2, new(0, 0, -share * Fy * shape.Area))],
        });

    private static double PlasticMoment(Shape shape, int axis, double share)
    {
        var rig = Jacked(shape, share);
        rig.Launch(1, Vector3D.Of(i => i == axis ? 0.05 : 0));
        return rig.Run(0.5, () => rig.State.Joints[0].Moment.Lane(0).Length)[^500..].Average();
    }
}
