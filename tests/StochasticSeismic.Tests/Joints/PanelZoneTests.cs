using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;
using static StochasticSeismic.Tests.Joints.Subassembly;

namespace StochasticSeismic.Tests.Joints;

/// <summary>Panel zones, against Krawinkler's formulas and the statics of a beam on a column between two pins.</summary>
public class PanelZoneTests
{
    private const double Modulus = 0.95 * E / 2.6;

    /// <summary>The panel's shear force for a unit force at the beam's tip: the flange's force less the column's shear.</summary>
    private static double ShearShare(double columnDepth) => (Arm - columnDepth / 2) / Beam.Depth - Arm / Height;

    /// <summary>The tip's deflection for that force, from the members between the faces and the stretching of the lower column.</summary>
    private static double MembersFlexibility(double columnDepth, double inertia, double area) =>
        Math.Pow(Arm - columnDepth / 2, 3) / (3 * E * Beam.StrongInertia) + 2 * Math.Pow(Arm / Height, 2) * Math.Pow((Height - Beam.Depth) / 2, 3) / (3 * E * inertia) + (Height - Beam.Depth) / 2 / (E * area);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.008, 0.6)]
    public void An_elastic_panel_adds_its_shear_to_the_drift(double doubler, double angle)
    {
        var frame = Tee(Plastic, Plastic, panel: new() { Doubler = doubler }).Turned(angle);
        double shear = ShearShare(Post.Depth), strain = shear / (Modulus * Post.Depth * (Post.WebThickness + doubler));
        double flexibility = MembersFlexibility(Post.Depth, Post.StrongInertia, Post.Area) + shear * Beam.Depth * strain;
        var state = StaticAnalysis.Linear(frame.Pushed(4, new(0, 0, 1000)));
        Near.Equal(1000 * strain, state.Nodes[2].PanelShear!.Value, 1e-7);
        Near.Equal(1000 * flexibility, state.Nodes[4].Displacement.Z, 1e-7);
        Near.Equal(0.001 / flexibility, frame.Jacked(4, Freedoms.Z, 0.001)[0], 0.002);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_box_has_a_panel_in_each_plane(bool isStrong)
    {
        var box = new Box(0.35, 0.25, 0.01);
        var frame = Tee(Plastic, Plastic, panel: new(), columnShape: box);
        frame = frame with
        {
            Nodes = [.. frame.Nodes, new(5, new(0, Arm, Height / 2)) { Mass = 1000 }],
            Members = [.. frame.Members, new(4, 5, 2, frame.Members[2].Section)],
        };
        var (tip, depth, inertia) = isStrong ? (4, box.Depth, box.StrongInertia) : (5, box.Width, box.WeakInertia);
        double flexibility = MembersFlexibility(depth, inertia, box.Area) + Math.Pow(ShearShare(depth), 2) * Beam.Depth / (Modulus * depth * 2 * box.Thickness);
        Near.Equal(1000 * flexibility, StaticAnalysis.Linear(frame.Pushed(tip, new(0, 0, 1000))).Nodes[tip].Displacement.Z, 1e-7);
        Near.Equal(0.001 / flexibility, frame.Jacked(tip, Freedoms.Z, 0.001)[0], 0.002);
    }

    [Theory]
    [InlineData(0.9)]
    [InlineData(2.5)]
    [InlineData(8)]
    public void A_panel_follows_the_three_lines_and_comes_back_by_Masings_rule(double ductility)
    {
        double elastic = Modulus * Post.Depth * Post.WebThickness, flanges = Modulus * Post.Width * Math.Pow(Post.FlangeThickness, 2) / Beam.Depth;
        double yieldStrain = 0.55 * Fy * Post.Depth * Post.WebThickness / elastic;
        double shear = yieldStrain * (elastic * Math.Min(ductility, 1) + flanges * Math.Clamp(ductility - 1, 0, 3) + 0.03 * elastic * Math.Max(ductility - 4, 0));
        double force = shear / ShearShare(Post.Depth);
        double travel = force * MembersFlexibility(Post.Depth, Post.StrongInertia, Post.Area) + ShearShare(Post.Depth) * Beam.Depth * ductility * yieldStrain;

        var frame = Tee(Plastic, Elastic, panel: new()) with { Plane = FramePlane.XZ };
        Assert.All(frame.Jacked(4, Freedoms.Z, travel, -travel, travel), jack => Near.Equal(force, Math.Abs(jack), 0.005));
        Near.Equal(ductility * yieldStrain, StaticAnalysis.Nonlinear(frame.Pushed(4, new(0, 0, force))).State.Nodes[2].PanelShear!.Value, 0.02);
    }

    [Fact]
    public void A_panel_without_hardening_sets_the_limit_load_and_dissipates_its_loop()
    {
        double strength = 0.55 * Fy * (Post.Depth * Post.WebThickness + 3 * Post.Width * Math.Pow(Post.FlangeThickness, 2) / Beam.Depth) / ShearShare(Post.Depth);
        var frame = Tee(Plastic, Elastic, panel: new() { Hardening = 0 }) with { Plane = FramePlane.XZ };
        var limit = LimitAnalysis.Run(frame.Pushed(4, new(0, 0, 1000)));
        Assert.Equal(LimitKind.Plateau, limit.Kind);
        Near.Equal(strength, 1000 * limit.LoadFactor, 0.005);
        var curve = new CyclicLoading(4, Freedoms.Z, [0.06, 0.1]).Run(frame).Curve;
        Near.Equal(0.04 * strength, curve[1].DissipatedEnergy - curve[0].DissipatedEnergy, 0.005);
    }

    [Fact]
    public void Stiffness_damping_acts_on_a_panel_as_on_the_members()
    {
        var frame = Tee(Plastic, Plastic, panel: new()).WithNode(4, tip => tip with { Mass = 20_000 }) with { Plane = FramePlane.XZ };
        double frequency = 1 / frame.Period();
        var (period, ratio) = new Rig(frame with { Damping = Damping.Rayleigh(0.03, frequency / 10, frequency) }).Ring(3, 2, 2.5);
        Near.Equal(1 / frequency, period, 0.003);
        Near.Equal(0.03, ratio, 0.02);
    }

    /// <summary>The tangent of the nonlinear analysis comes from the arms' own equations, and the buckling analysis's from a closed form.</summary>
    [Fact]
    public void A_frame_with_panels_buckles_at_one_load_in_both_analyses()
    {
        Section column = new("column", Post, Elastic), beam = new("beam", Beam, Elastic);
        var plain = new RegularBuilding([6], [], [new(6, column, beam, beam, 0)]) { Base = Freedoms.Translations, RigidOffsets = true }.ToFrame() with { Loads = [new(3, new(0, 0, -1e6)), new(4, new(0, 0, -1e6))] };
        var frame = plain.WithNode(3, node => node with { PanelZone = new() }).WithNode(4, node => node with { PanelZone = new() });
        double factor = BucklingAnalysis.Run(frame)[0].Factor;
        Near.Equal(factor, LimitAnalysis.Run(frame).LoadFactor, 0.004);
        Assert.True(factor < 0.95 * BucklingAnalysis.Run(plain)[0].Factor);
    }

    [Fact]
    public void A_panel_waits_for_its_beam_in_stages()
    {
        var frame = Tee(Plastic, Plastic, new() { ReducedSection = new() }, new()).Pushed(4, new(0, 0, -2e4));
        var staged = new Erection(frame, [new("column") { Loads = [new(2, new(1e4, 0, 0))] }, new("beam") { Added = [3], Loads = [new(2, new(-1e4, 0, 0))] }]);
        double expected = StaticAnalysis.Linear(frame).Nodes[2].PanelShear!.Value;
        Near.Equal(expected, StaticAnalysis.Linear(staged)[^1].State.Nodes[2].PanelShear!.Value, 1e-6);
        Near.Equal(expected, StaticAnalysis.Nonlinear(staged)[^1].State.Nodes[2].PanelShear!.Value, 0.002);
    }
}
