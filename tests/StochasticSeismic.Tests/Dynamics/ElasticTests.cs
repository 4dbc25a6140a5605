using StochasticSeismic.Dynamics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Dynamics;

/// <summary>Elastic vibration against closed forms. The cantilever's stiffness is 3 E I / L^3.</summary>
public class ElasticTests
{
    private static readonly double Omega = Math.Sqrt(3 * E * H200.StrongInertia / 27 / 2000);

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 1)]
    [InlineData(true, 3)]
    public void A_cantilever_with_only_a_tip_mass_has_its_period_about_both_axes(bool hinges, int divisions)
    {
        var frame = Cantilever(hinges ? Plastic : Elastic, divisions: divisions);
        Near.Equal(Math.Tau / Omega, new Rig(frame).Ring(1, 0, 2).Period, 0.002);
        Near.Equal(Math.Tau / Omega * Math.Sqrt(H200.StrongInertia / H200.WeakInertia), new Rig(frame).Ring(1, 1, 2).Period, 0.002);
    }

    [Fact]
    public void Shear_adds_its_flexibility()
    {
        double flexibility = 1 / (3 * E * H200.StrongInertia) + 2.6 / (E * 0.2 * 0.008);
        var rig = new Rig(Cantilever(Plastic, height: 1) with { ShearDeformation = true });
        Near.Equal(Math.Tau * Math.Sqrt(2000 * flexibility), rig.Ring(1, 0, 0.5).Period, 0.002);
    }

    /// <summary>From rest with velocity v, u = v sin(w t) / w. The artificial inertia of the hinges and the tip's rotation is part of the error.</summary>
    [Fact]
    public void The_error_is_of_second_order_in_the_step()
    {
        double Error(double step)
        {
            var rig = new Rig(Cantilever(Plastic), new() { LargestStep = step });
            Assert.Equal(step, rig.Step);
            rig.Launch(1, new(1e-4, 0, 0));
            return rig.Run(2, () => rig.Displacement(1).X).Select((u, i) => Math.Abs(u - 1e-4 * Math.Sin(Omega * (i + 1) * step) / Omega)).Max();
        }

        double[] errors = [Error(2e-4), Error(1e-4), Error(5e-5)];
        Assert.InRange(Math.Log2(errors[0] / errors[1]), 1.9, 2.1);
        Assert.InRange(Math.Log2(errors[1] / errors[2]), 1.9, 2.1);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.05)]
    public void Free_vibration_decays_at_the_ratio_asked_for_in_the_first_mode(double ratio) =>
        Near.Equal(ratio, new Rig(Cantilever(Plastic) with { Damping = Damping.Mass(ratio) }).Ring(1, 1, 3).DampingRatio, 0.005);

    /// <summary>The ratio at w is alpha / 2w + beta w / 2; it is checked at one of the two frequencies and away from both.</summary>
    [Fact]
    public void Rayleigh_damping_follows_its_curve_although_it_acts_on_the_cores_alone()
    {
        double weak = Omega * Math.Sqrt(H200.WeakInertia / H200.StrongInertia), low = 0.2 * weak;
        var frame = Cantilever(Plastic) with { Damping = Damping.Rayleigh(0.03, low / Math.Tau, Omega / Math.Tau) };
        Near.Equal(0.03, new Rig(frame).Ring(1, 0, 2).DampingRatio, 0.005);
        Near.Equal(0.03 * (low * Omega / weak + weak) / (low + Omega), new Rig(frame).Ring(1, 1, 2).DampingRatio, 0.005);
    }

    [Fact]
    public void An_undamped_frame_is_not_damped_by_the_ringing_filter() => Assert.InRange(new Rig(Cantilever(Plastic)).Ring(1, 0, 10).DampingRatio, -1e-5, 1e-5);

    /// <summary>A sudden constant acceleration a gives a peak of (a / w^2) (1 + exp(-pi z / sqrt(1 - z^2))).</summary>
    [Fact]
    public void A_step_in_the_ground_acceleration_overshoots_as_it_should()
    {
        var frame = Cantilever(Plastic) with { Damping = Damping.Mass(0.05, Omega / Math.Tau) };
        var history = new ExplicitSolver(frame).Run(Constant(1, 1));
        double peak = (1 + Math.Exp(-Math.PI * 0.05 / Math.Sqrt(1 - 0.0025))) / (Omega * Omega);
        Near.Equal(peak, history.PeakMovements[2].X, 0.002);
        Near.Equal(peak / 3, history.Result.PeakStoreyDrift, 0.002);
    }

    [Fact]
    public void A_bar_spun_rigidly_about_a_skew_axis_gains_no_force_and_loses_no_energy()
    {
        // A dumbbell: the cantilever with its foot set free and given the tip's mass.
        var rig = new Rig(Cantilever(Plastic, mass: 10), alter: joints => joints[0] = joints[1]);
        Vector3D spin = new(1.2, -1.6, 0);
        foreach (int end in (int[])[0, 1])
        {
            Vector3D arm = new(0, 0, end == 0 ? -1.5 : 1.5);
            rig.Launch(end, spin.Cross(arm) - rig.Step / 2 * spin.Cross(spin.Cross(arm)), spin);
        }

        double before = rig.Energy.Kinetic.Lane(0);
        double[] moments = rig.Run(3 * Math.Tau / spin.Length, () => rig.State.Joints[0].Moment.Lane(0).Length);

        // Against a plastic moment of 150 kN m. The axial force is the 60 N that holds each mass on its circle, doubled by its sudden start.
        Assert.InRange(moments.Max(), 0, 0.01);
        Assert.InRange(rig.State.Bars.AxialForce(0, 0), -1, 121);
        Assert.InRange(rig.Displacement(1).Length, 0, 1e-3);
        Near.Equal(before, rig.Energy.Kinetic.Lane(0), 1e-6);
    }

    [Fact]
    public void A_node_held_only_by_truss_bars_runs()
    {
        var leg = new Section("leg", new SolidRectangle(0.02, 0.02), Plastic);
        var tripod = new Frame
        {
            Nodes = [.. Enumerable.Range(1, 3).Select(i => Support(i, 3 * Math.Cos(i * Math.Tau / 3), 3 * Math.Sin(i * Math.Tau / 3), 0)), new(4, new(0, 0, 4)) { Mass = 5000 }],
            Members = [.. Enumerable.Range(1, 3).Select(i => new Member(i, i, 4, leg) { Kind = MemberKind.Truss })],
            Gravity = false,
        };

        // Three legs of length 5 at 3 from the axis: k = 1.5 (E A / 5) (3 / 5)^2.
        Near.Equal(Math.Tau * Math.Sqrt(5000 / (1.5 * E * 4e-4 / 5 * 0.36)), new Rig(tripod).Ring(3, 0, 2).Period, 0.002);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void The_step_loop_allocates_nothing(bool isSingle, bool acrossBars)
    {
        var bundle = new Layout(VectorWidth.Widest, isSingle, acrossBars).NewBundle(new ExplicitSolver(ThreeStorey));
        bundle.Start(new Trial(Sweep.Motion, 1.5));
        Action<Trial, TrialResult> finished = (_, _) => Assert.Fail("The sweep lasts longer than this.");
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int batch = 0; batch < 500; batch++)
            {
                bundle.Advance();
                bundle.Review(finished);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }
}
