using StochasticSeismic.Codes;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.BracedFrames;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Mechanics;

/// <summary>Crossed rods in a pin-jointed bay, against the closed forms of one rod. The posts and the strut add 0.2 % to its flexibility.</summary>
public class TensionOnlyStaticTests
{
    private static readonly double Stiffness = E * Rod.Shape.Area * Cos * Cos / Diagonal, Strength = Fy * Rod.Shape.Area * Cos;

    [Theory]
    [InlineData(1, 4, 5)]
    [InlineData(-1, 5, 4)]
    public void One_rod_takes_all_the_shear_and_the_other_none(int sense, int taut, int slack)
    {
        var bay = Bay() with { Loads = [new(3, new(sense * 20e3, 0, 0))] };
        Assert.All([StaticAnalysis.Linear(bay), StaticAnalysis.Nonlinear(bay).State], state =>
        {
            Near.Equal(sense * 20e3 / Stiffness, state.Nodes[3].Displacement.X, 0.005);
            Near.Equal(20e3 / Cos, state.Members[taut].Axial, 0.001);
            Assert.InRange(state.Members[slack].Axial, -0.01, 0);
        });
    }

    [Fact]
    public void A_pair_has_the_period_and_the_buckling_load_of_one_rod()
    {
        Near.Equal(Math.Tau * Math.Sqrt(20_000 / Stiffness), ModalAnalysis.Run(Bay(), 1).Modes[0].Period, 0.002);
        Near.Equal(Stiffness * 3 / (20_000 * G), BucklingAnalysis.Run(Bay() with { Gravity = true }, 1)[0].Factor, 0.005);
    }

    [Fact]
    public void A_hanger_that_the_weight_keeps_taut_counts_in_full()
    {
        var hanger = new Frame
        {
            Nodes = [Support(1, 0, 0, 2), new(2, default) { Mass = 1000, Fixed = Freedoms.X | Freedoms.Y }],
            Members = [new(1, 1, 2, Rod) { Kind = MemberKind.TensionOnly }],
        };
        Near.Equal(Math.Tau * Math.Sqrt(1000 * 2 / (E * Rod.Shape.Area)), ModalAnalysis.Run(hanger, 1).Modes[0].Period, 1e-9);
    }

    [Fact]
    public void A_rod_that_would_have_to_push_carries_nothing()
    {
        var bay = Bay().Without(4) with { Loads = [new(3, new(20e3, 0, 0))] };
        Assert.Contains("member 5 is tension-only", Assert.Throws<FrameException>(() => StaticAnalysis.Linear(bay)).Message, StringComparison.Ordinal);
        Assert.InRange(StaticAnalysis.Nonlinear(bay).Reached, 0, 0.001);
    }

    /// <summary>The weight slackens both rods, and then takes W d / h from the strength. The rod flattens as it stretches, from cos = 4 / 5 to (4 + d) / L.</summary>
    [Fact]
    public void The_strength_is_A_fy_cos_theta()
    {
        var bay = Bay() with { Gravity = true };
        var result = new Pushover { Target = 0.1 }.Run(bay);
        Assert.Equal(PushoverEnd.Target, result.End);
        Near.Equal(Strength * Diagonal / Math.Sqrt(25 + 8 * 0.1) - 20_000 * G * 0.1 / 3, result.Curve[^1].BaseShear, 0.002);
        Near.Equal(Strength, LimitAnalysis.Run(Bay() with { Loads = [new(3, new(1, 0, 0))] }).LoadFactor, 0.003);
    }

    /// <summary>The push must first undo the load, and passes from one rod to the other on the way.</summary>
    [Fact]
    public void A_steady_load_against_the_push_adds_to_the_base_shear() =>
        Near.Equal(Strength + 30e3, new Pushover { Target = 0.02 }.Run(Bay() with { Loads = [new(3, new(-30e3, 0, 0))] }).Curve[^1].BaseShear, 0.003);

    [Fact]
    public void A_space_frame_stands_with_its_rods_slack()
    {
        var frame = RodBuilding(_ => Plastic);
        var result = StaticAnalysis.Nonlinear(frame);
        Assert.True(result is { Converged: true, IsStable: true });
        Assert.All([result.State, StaticAnalysis.Linear(frame)], state => Near.Equal(-G * frame.Nodes.Where(node => node.Id is 5 or 9).Sum(node => node.Mass), state.Members[1].Axial, 0.001));
    }

    /// <summary>Whichever way the bay sways, one rod holds all the shear, one post all its vertical part, and the strut brings over the inertia of one node.</summary>
    [Fact]
    public void A_spectrum_loads_one_rod_with_all_the_shear_and_design_checks_it_only_in_tension()
    {
        var (bay, code) = (Bay() with { Gravity = true }, new Sp14(2018, "II", 8, 1));
        var response = ResponseAnalysis.Run(bay, code);
        double shear = response.Directions[0].BaseShear;
        Assert.All([(1, Sin / Cos), (3, 0.5), (4, 1 / Cos), (5, 1 / Cos)], ((int Id, double Share) member) => Near.Equal(member.Share * shear, response.MemberForces()[member.Id].Axial, 0.005));

        var (brief, heavy) = (new DesignBrief([], new(BucklingCurve.C, BucklingCurve.C)), bay.WithMaterials(steel => steel with { Density = steel.YieldStress is null ? 0 : 7850 }));
        double resistance = Rod.Shape.Area * Fy / brief.Rules.MaterialFactor * brief.Rules.ServiceFactor * brief.Rules.SeismicStrength;
        var rods = new FrameCheck(heavy, new(heavy, code, brief)).Members;
        Assert.Equal([Check.Strength, Check.Strength], rods.Select(rod => rod.Use.Check));
        Near.Equal(shear / Cos / resistance, rods[0].Use.Ratio, 0.005);
    }

    [Theory]
    [InlineData("tension-only")]
    [InlineData("tension")]
    public void A_model_file_names_the_kind_and_warns_of_a_rod_that_crosses_none(string kind)
    {
        using var scratch = new Scratch();
        string text = File.ReadAllText(Repository.Case("faults/07-rod-cross-bracing-refused.toml")), rods = text.Replace("\"truss\", bow = { strong = \"1/500\" }", $"\"{kind}\"", StringComparison.Ordinal);
        List<string> warnings = [];
        Assert.Equal(2, ModelFile.Read(scratch.Write("pair.toml", rods), warnings.Add).Frame.Members.Count(member => member.Kind == MemberKind.TensionOnly));
        Assert.Empty(warnings);
        ModelFile.Read(scratch.Write("lone.toml", rods.Replace("{ id = 5,", "# ", StringComparison.Ordinal)), warnings.Add);
        Assert.Contains("member 4 is tension-only and crosses no other", Assert.Single(warnings), StringComparison.Ordinal);
        string bowed = scratch.Write("bowed.toml", text.Replace("\"truss\"", $"\"{kind}\"", StringComparison.Ordinal));
        Assert.Contains("no divisions and no bow", Assert.Throws<InputException>(() => ModelFile.Read(bowed)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_export_gives_a_rod_a_gap_that_grows_as_it_yields()
    {
        Assert.Contains(" 200000000000 300000000 0 0.0001 damage\n", new OpenSeesExport(Bay(), new GroundMotion(null)).Script(), StringComparison.Ordinal);
        Assert.Contains(" 200000000000 0 0\n", new OpenSeesExport(Bay(rod: Rod with { Material = Elastic }), new GroundMotion(null)).Script(), StringComparison.Ordinal);
    }
}
