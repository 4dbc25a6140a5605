using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Weight, and the P-delta effect of it, on a cantilever 6 m high that sways in its weak direction.</summary>
public class GravityTests
{
    private const double Height = 6;
    private static readonly double Rigidity = E * H200.WeakInertia, Euler = Math.PI * Math.PI * Rigidity / (4 * Height * Height);

    [Fact]
    public void The_weight_is_in_place_and_at_rest_before_the_motion()
    {
        var frame = Column(0.5, 1);
        var rig = new Rig(frame);
        Near.Equal(-0.5 * Euler * Height / (E * H200.Area), rig.Displacement(1).Z, 1e-6);
        Assert.InRange(new ExplicitSolver(frame).Run(Constant(0, 2)).PeakMovements[2].Length, 0, 1e-9);
    }

    [Fact]
    public void An_undivided_column_loses_P_over_L_of_its_stiffness()
    {
        double load = 0.5 * Euler, stiffness = 3 * Rigidity / Math.Pow(Height, 3) - load / Height;
        Near.Equal(Math.Tau * Math.Sqrt(load / G / stiffness), new Rig(Column(0.5, 1)).Ring(1, 1, 20).Period, 0.003);
    }

    /// <summary>The exact sway stiffness of a compressed cantilever is P k / (tan kL - kL), with k^2 = P / E I.</summary>
    [Theory]
    [InlineData(0.5)]
    [InlineData(0.9)]
    public void A_divided_column_has_the_exact_second_order_stiffness(double share)
    {
        double load = share * Euler, k = Math.Sqrt(load / Rigidity), stiffness = load * k / (Math.Tan(k * Height) - k * Height);
        double period = Math.Tau * Math.Sqrt(load / G / stiffness);
        Near.Equal(period, new Rig(Column(share, 4)).Ring(1, 1, 4.3 * period).Period, 0.015);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_column_stands_just_below_its_Euler_load_and_is_refused_just_above(int divisions)
    {
        Assert.IsType<Survived>(new ExplicitSolver(Column(0.98, divisions)).Run(Constant(0, 0.1)).Result.Outcome);
        var refusal = Assert.Throws<FrameException>(() => new ExplicitSolver(Column(1.02, divisions)));
        Assert.Contains("cannot carry its own weight", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("member 1", refusal.Message, StringComparison.Ordinal);
    }

    /// <summary>Once its base has hinged, a column topples if it sways past Mp / P, and comes back if it does not.</summary>
    [Theory]
    [InlineData(0.95, false)]
    [InlineData(1.05, true)]
    public void A_hinged_column_topples_when_kicked_over_its_energy_barrier(double share, bool topples)
    {
        // A rectangle at a tenth of its squash load, whose plastic moment is known: 0.99 Mp.
        var shape = new SolidRectangle(0.1, 0.3);
        double load = 0.1 * Fy * shape.Area, moment = 0.99 * Fy * shape.StrongPlasticModulus, height = 1.5;
        var rig = new Rig(Cantilever(Plastic, load / G, height, shape) with { Gravity = true, Plane = FramePlane.XZ });

        // The force rises to its peak at first yield and falls straight to zero at Mp / P.
        double yieldSway = moment * height * height / (3 * E * shape.StrongInertia), barrier = (moment - load * yieldSway) / height * (moment / load) / 2;
        rig.Launch(1, new(share * Math.Sqrt(2 * barrier * G / load), 0, 0));
        Assert.Equal(topples, rig.Run(2, () => rig.Displacement(1).X).Max() > 1.2 * moment / load);
    }

    [Fact]
    public void A_beam_that_hinges_under_its_load_is_refused()
    {
        Frame Bracket(double share) => Cantilever(Plastic, share * Fy * H200.StrongPlasticModulus / 3 / G).WithNode(2, tip => tip with { Position = new(3, 0, 0) }) with { Gravity = true };
        Assert.NotNull(new ExplicitSolver(Bracket(0.97)).Step);
        Assert.Contains("member 1 yields", Assert.Throws<FrameException>(() => new ExplicitSolver(Bracket(1.2))).Message, StringComparison.Ordinal);
    }

    private static Frame Column(double shareOfEuler, int divisions) => Cantilever(Plastic, shareOfEuler * Euler / G, Height, divisions: divisions) with { Gravity = true };
}
