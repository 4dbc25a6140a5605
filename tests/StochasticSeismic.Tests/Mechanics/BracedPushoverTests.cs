using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.BracedFrames;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Mechanics;

/// <summary>Pushovers that go on after a brace has buckled.</summary>
public class BracedPushoverTests
{
    private static readonly Section Strut = new("strut", new SolidRectangle(0.1, 0.1), Plastic);

    [Theory]
    [InlineData("08-shed", Freedoms.X, PushoverEnd.Target)]
    [InlineData("08-shed", Freedoms.Y, PushoverEnd.LimitStrain)]
    [InlineData("08-tower", Freedoms.X, PushoverEnd.Target)]
    [InlineData("08-chevron-pushover-stops", Freedoms.X, PushoverEnd.LimitStrain)]
    public void A_braced_frame_is_pushed_past_its_peak_to_a_true_end(string name, Freedoms direction, PushoverEnd end)
    {
        var result = new Pushover { Direction = direction }.Run(Case(name));
        Assert.Equal(end, result.End);
        Assert.InRange(result.Curve[^1].BaseShear / result.Curve.Max(point => point.BaseShear), 0.1, 0.95);

        // The last state is in equilibrium: the supports hold the base shear.
        Near.Equal(-result.Curve[^1].BaseShear, result.State.Nodes.Values.Sum(node => node.Reaction[direction == Freedoms.X ? 0 : 1]), 1e-4);
    }

    /// <summary>
    /// A buckled strut is two rigid halves and a hinge, so its force times its bulge is the plastic moment. In cross-bracing the other diagonal adds A fy.
    /// The mechanism leaves out elastic bending, which is a fifth of the bulge here; that is allowed 3 %.
    /// </summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_buckled_diagonal_follows_its_plastic_mechanism(bool crossed)
    {
        const double Sway = 0.2;
        var bay = Bay(rod: Rod with { Shape = new SolidRectangle(0.02, 0.01) });
        bay = bay with { Members = [.. bay.Members.SkipLast(1), new(5, 2, 3, Strut) { Kind = MemberKind.Truss, Divisions = 4, Bow = (0.002, 0) }] };
        var result = new Pushover { Target = Sway }.Run(crossed ? bay : bay.Without(4));

        // By virtual work, each diagonal adds its force times the rate at which the sway changes its length.
        double height = Math.Sqrt(9 - Sway * Sway), shortened = double.Hypot(4 - Sway, height), stretched = double.Hypot(4 + Sway, height);
        double compression = Fy * Strut.Shape.StrongPlasticModulus / (Math.Sqrt(Diagonal * Diagonal - shortened * shortened) / 2);
        Assert.Equal(PushoverEnd.Target, result.End);
        Near.Equal(4 * compression / shortened + (crossed ? 4 * Fy * 2e-4 / stretched : 0), result.Curve[^1].BaseShear, 0.03);
    }

    /// <summary>The bay topples once the weight's own push, W d / h, matches what the buckled strut has left.</summary>
    [Fact]
    public void A_single_diagonal_has_no_strength_left_where_its_mechanism_says()
    {
        const double Mass = 250_000;
        var bay = Bay(Mass).Without(4);
        var result = new Pushover { Target = 0.5 }.Run(bay with { Gravity = true, Members = [.. bay.Members.SkipLast(1), new(5, 2, 3, Strut) { Kind = MemberKind.Truss, Divisions = 4, Bow = (0.002, 0) }] });
        Assert.Equal(PushoverEnd.NoStrengthLeft, result.End);

        // Mp cos / bulge = W d / h, with a bulge of sqrt(L d cos / 2).
        var (before, after) = (result.Curve[^2], result.Curve[^1]);
        double toppling = double.Lerp(before.Displacement, after.Displacement, before.BaseShear / (before.BaseShear - after.BaseShear));
        Near.Equal(Math.Pow(3 * Fy * Strut.Shape.StrongPlasticModulus * Math.Sqrt(2 * Cos / Diagonal) / (Mass * G), 2.0 / 3), toppling, 0.03);
    }

    /// <summary>
    /// A jack at the roof drives the explicit solver, which shares no path-following with the pushover, through the snaps of both storeys.
    /// The two lump their hinges differently, which is allowed 5 %.
    /// </summary>
    [Fact]
    public void A_chevron_frame_has_the_strength_that_a_slow_explicit_push_finds()
    {
        const double Sway = 0.216, Time = 8;
        const int Roof = 5;
        var frame = Case("08-chevron-pushover-stops").WithMaterials(steel => steel with { LimitPlasticStrain = null });
        frame = frame with { Members = [.. frame.Members.Select(member => member with { Divisions = 8 })], Damping = Damping.Mass(0.02, 2) };
        int node = frame.Nodes[Roof].Id;
        var curve = new Pushover { Pattern = PushPattern.Loads, ControlNode = node, Target = Sway }.Run(frame with { Loads = [new(node, new(1, 0, 0))] }).Curve;

        var rig = new Rig(frame.WithNode(node, roof => roof with { Fixed = Freedoms.X }));
        List<double> sways = [];
        double[] shears = rig.Run(Time, () =>
        {
            sways.Add(rig.Displacement(Roof).X);
            rig.State.Joints[Roof].DisplacementIncrement.X = 2 * Sway * sways.Count * Math.Pow(rig.Step / Time, 2);
            return -rig.State.Joints[Roof].Force.X.Lane(0);
        });
        Assert.All(curve.Where(point => point.Displacement is > Sway / 2 and < 0.99 * Sway), point =>
            Near.Equal(shears[sways.FindIndex(sway => sway >= point.Displacement)], point.BaseShear, 0.05));
    }
}
