using StochasticSeismic.Codes;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

public class CapacityTests
{
    /// <summary>The elastic spectrum is 6 m/s2 up to 0.5 s, and 3 / T above.</summary>
    private static readonly Demand Quake = new(new En1998("B", 2) { K1 = 0.25 }, DuctilityRelation.VidicFajfar);

    /// <summary>Sum m d^2 = 6, sum m d = 400, sum S = 5000 and sum S d = 80, so Sa = 6 / 400^2 * 5000 and Sd = Sa * 6 / 80.</summary>
    [Fact]
    public void The_equivalent_oscillator_matches_a_worked_calculation()
    {
        var point = SimplifiedCapacity.Equivalent([(20_000, new(0.01, 0, 0), new(2000, 0, 0)), (10_000, new(0.02, 0, 0), new(3000, 0, 0))], 0);
        Near.Equal(0.1875, point.Acceleration, 1e-12);
        Near.Equal(0.0140625, point.Displacement, 1e-12);
    }

    /// <summary>Two equal storeys: w^2 = 0.382 k / m, and the roof moves 1.1708 times the spectral displacement.</summary>
    [Fact]
    public void A_shear_building_yields_at_its_design_acceleration_and_is_asked_for_one_over_K1()
    {
        var result = new SimplifiedCapacity { StiffnessFactor = 0.8, DriftLimit = 0.05, UltimateDrift = 0.1 }.Run(Buildings.Shear(3e4, 3e4), Freedoms.X, Quake);
        double period = Math.Tau / Math.Sqrt((3 - Math.Sqrt(5)) / 2 * 0.8 * Buildings.Stiffness / 3e4);
        Near.Equal(period, result.Yield.Period, 1e-9);
        Near.Equal(0.25 * 3 / period, result.Yield.Acceleration, 1e-9);
        Near.Equal(1.17082, result.RoofFactor, 1e-5);
        Near.Equal(4, result.Ductility, 1e-9);
        Assert.Equal(Condition.WithinLimits, result.Condition);
    }

    /// <summary>An oscillator of 1 s that yields at 3 m/s2, so that the scale is the ductility. Its drift at yield sets the limits: 0.012 and 0.02.</summary>
    [Theory]
    [InlineData(0.85, 0.004, Condition.Elastic)]
    [InlineData(0.95, 0.004, Condition.NearYield)]
    [InlineData(2.9, 0.004, Condition.WithinLimits)]
    [InlineData(3.1, 0.004, Condition.PastLimits)]
    [InlineData(4.1, 0.001, Condition.PastLimits)]
    [InlineData(5.1, 0.004, Condition.NoCrossing)]
    public void The_crossing_gives_the_category(double scale, double drift, Condition condition) =>
        Assert.Equal(condition, new SimplifiedCapacity().Judge(new(3 / (Math.Tau * Math.Tau), 3), drift, Quake with { Scale = scale }).Condition);

    [Theory]
    [InlineData(DuctilityRelation.NewmarkHall, 0.3, 5)] // (R^2 + 1) / 2
    [InlineData(DuctilityRelation.NewmarkHall, 1, 3)]
    [InlineData(DuctilityRelation.NewmarkHall, 0.02, double.PositiveInfinity)]
    [InlineData(DuctilityRelation.VidicFajfar, 0.2, 6)] // 1 + (R - 1) Tc / T
    [InlineData(DuctilityRelation.VidicFajfar, 1, 3)]
    public void A_reduction_of_three_asks_for_the_relations_ductility(DuctilityRelation relation, double period, double ductility) =>
        Assert.Equal(ductility, (Quake with { Relation = relation }).Ductility(3, period), 9);

    /// <summary>
    /// With Gamma = 1.25 and m* = 100 t the curve is (0.02, 2), (0.04, 3) in m and m/s2, and then falls. Its energy is 0.07, so
    /// dy* = 2 (0.04 - 0.07 / 3) = 1 / 30 and T* = 0.6623 s. Past the corner the target is the elastic one, 3 T* / (2 pi)^2.
    /// </summary>
    [Fact]
    public void N2_matches_a_worked_calculation()
    {
        var n2 = new N2Target([new(0, 0, 0), new(0.025, 250e3, 0), new(0.05, 375e3, 0), new(0.06, 300e3, 0)], 1e5, 1.25, Quake);
        Near.Equal(0.6623, n2.Yield.Period, 1e-4);
        Near.Equal(1.25 * 0.05033, n2.RoofDisplacement, 1e-4);
        Assert.False(n2.IsReached);
    }

    /// <summary>Below the corner dt = det / qu (1 + (qu - 1) TC / T), at most 3 det; a frame that stays elastic takes det.</summary>
    [Theory]
    [InlineData(0.25, 2, 5.0 / 3)]
    [InlineData(0.15, 0.5, 3)]
    [InlineData(0.25, 8, 1)]
    public void N2_raises_the_target_of_a_stiff_weak_frame(double period, double strength, double overElastic)
    {
        double perAcceleration = Math.Pow(period / Math.Tau, 2);
        PushoverPoint[] curve = [new(0, 0, 0), new(strength * perAcceleration, strength, 0), new(1, strength, 0)];
        Near.Equal(overElastic * 6 * perAcceleration, new N2Target(curve, 1, 1, Quake).RoofDisplacement, 1e-9);
    }

    /// <summary>A cantilever with a tip mass is its own oscillator, and its pushover levels off at the plastic moment over its height.</summary>
    [Fact]
    public void The_command_sets_the_pushover_beside_the_simplified_spectrum()
    {
        using var scratch = new Scratch();
        scratch.Write("post.toml", """
            nodes = [{ id = 1, at = [0, 0, 0], fix = "all" }, { id = 2, at = [0, 0, 3], mass = "20 t" }]
            members = [{ id = 1, nodes = [1, 2], section = "post" }]
            analysis = { gravity = false, shear_deformation = false, plane = "xz" }
            damping.ratio = 0.05
            materials.steel = { E = "200 GPa", fy = "300 MPa", density = 0 }
            sections.post = { shape = "I", h = 0.2, b = 0.2, tw = 0.008, tf = 0.012, material = "steel" }
            """);
        const string Study = "model = \"post.toml\"\ncode = { name = \"en1998\", soil = \"B\", ag = 2, q = 4 }\n";
        Scratch.Seismic("capacity", scratch.Write("study.toml", Study)).AssertRefused("study.toml:1", "newmark-hall");

        var x = Scratch.Seismic("capacity", scratch.Write("study.toml", Study + "capacity = { relation = \"newmark-hall\", scale = 0.5, histories = 3 }"), "--out", scratch["out"], "--json").Json["directions"]!.AsArray().Single()!;
        double period = Math.Tau * Math.Sqrt(20_000 / (Buildings.Stiffness / 4));
        Near.Equal(1.5 * period / (Math.Tau * Math.Tau), (double)x["simplified"]!["roof_m"]!, 1e-9);

        // Half the spectrum asks for a ductility of 2, and so for a drift of 0.0111.
        Assert.Equal("2 to 2/3", (string)x["simplified"]!["category"]!);
        Near.Equal(Frames.Fy * Frames.H200.StrongPlasticModulus / 3 / 20_000, (double)x["n2"]!["yield_sa_m_s2"]!, 0.01);
        Near.Equal((double)x["simplified"]!["roof_m"]!, (double)x["n2"]!["roof_m"]!, 0.02);

        // It stays elastic, so the histories return the spectrum that they were matched to.
        Near.Equal((double)x["simplified"]!["roof_m"]!, (double)x["histories"]!["median_roof_m"]!, 0.1);
        Assert.True(File.Exists(scratch["out/capacity-x.png"]));
    }
}
