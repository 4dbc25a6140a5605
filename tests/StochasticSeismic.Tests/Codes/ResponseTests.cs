using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

public class ResponseTests(Xunit.Abstractions.ITestOutputHelper output)
{
    /// <summary>A uniform shear building of n storeys has w_r = 2 sqrt(k / m) sin(a_r / 2) and phi_jr = sin(j a_r), with a_r = (2 r - 1) pi / (2 n + 1).</summary>
    [Fact]
    public void A_shear_building_matches_its_closed_form()
    {
        const int N = 5;
        const double Mass = 20_000;
        var code = Buildings.Russian with { Rules = new() { MassShare = 1, Combination = ModeCombination.Srss } };
        var modes = Enumerable.Range(1, N).Select(r =>
        {
            double angle = (2 * r - 1) * Math.PI / (2 * N + 1), period = Math.Tau / (2 * Math.Sqrt(Buildings.Stiffness / Mass) * Math.Sin(angle / 2));
            double[] shape = [.. Enumerable.Range(1, N).Select(j => Math.Sin(j * angle))];
            double beta = period < 0.4 ? 2.5 : 2.5 * Math.Sqrt(0.4 / period);
            return (Period: period, Forces: shape.Select(phi => 0.25 * 4 * beta * Mass * phi * shape.Sum() / shape.Sum(x => x * x)).ToArray());
        }).ToArray();

        var analysis = ResponseAnalysis.Run(Buildings.Shear([.. Enumerable.Repeat(Mass, N)]), code);
        var x = Assert.Single(analysis.Directions);
        for (int j = 0; j < N; j++)
        {
            double shear = Math.Sqrt(modes.Sum(mode => Math.Pow(mode.Forces[j..].Sum(), 2)));
            Near.Equal(modes[j].Period, x.Modes[j].Period, 1e-9);
            Assert.All(modes.Zip(x.Modes), pair => Near.Equal(pair.First.Forces[j], pair.Second.FloorForces[j], 1e-8));
            Near.Equal(shear, x.Storeys[j].Shear, 1e-9);
            Near.Equal(shear / Buildings.Stiffness / Buildings.Height, x.Storeys[j].Drift, 1e-9);
            Near.Equal(shear * Buildings.Height / 2, analysis.MemberForces()[j + 1].StrongMoment, 1e-9);
        }

        Near.Equal(4 * x.Storeys[0].Drift, analysis.ElasticDrift, 1e-12);
    }

    [Fact]
    public void The_method_gives_the_mean_of_elastic_histories_under_compatible_motions()
    {
        var code = new En1998("B", 1);
        var frame = Frames.ThreeStorey.WithMaterials(material => material with { YieldStress = null, LimitPlasticStrain = null }) with { Gravity = false };
        double first = ModalAnalysis.Run(frame, 1).Modes[0].Frequency;
        var solver = new ExplicitSolver(frame with { Damping = Damping.Rayleigh(0.05, first, 3 * first) });
        var process = new CompatibleProcess { Target = new(period => code.ElasticAcceleration(period), 0.05, 3), Envelope = Envelope.Ohsaki(6) };
        History[] histories = [.. Enumerable.Range(0, 8).Select(seed => solver.Run(process.Realise(new Random(seed))))];

        var analysis = ResponseAnalysis.Run(frame, code with { Rules = new() { Directions = DirectionCombination.Srss } });
        var errors = frame.Nodes.Where(node => node.Position.Z > 0).SelectMany(node => Enumerable.Range(0, 2).Select(axis =>
            analysis.Displacements()[node.Id][axis] / histories.Average(history => history.PeakMovements[node.Id][axis]) - 1)).ToArray();
        output.WriteLine(Invariant($"movements {errors.Min():P1} to {errors.Max():P1}"));
        Assert.All(errors, error => Assert.InRange(error, -0.1, 0.1));
    }

    /// <summary>The five modes of the uniform shear building hold 87.95, 8.72, 2.42, 0.75 and 0.16 % of its mass.</summary>
    [Theory]
    [InlineData(0.85, null, 1, 1)]
    [InlineData(0.85, 0.05, 1, 2)]
    [InlineData(0.9, 0.05, 3, 3)]
    [InlineData(0.995, null, 1, 4)]
    public void The_rule_decides_how_many_modes_are_taken(double share, double? significant, int least, int taken)
    {
        var code = Buildings.Russian with { Rules = new() { MassShare = share, SignificantShare = significant, LeastModes = least } };
        var x = ResponseAnalysis.Run(Buildings.Shear(2e4, 2e4, 2e4, 2e4, 2e4), code).Directions[0];
        Assert.Equal((taken, true), (x.Modes.Count, x.HasEnoughModes));
        Near.Equal(((double[])[0.8795, 0.0872, 0.0242, 0.0075])[..taken].Sum(), x.MassShare, 1e-4);
    }

    /// <summary>Peaks of 3 and -4. At 5 % damping CQC's correlation is 0.7914 for a period ratio of 0.95, and 0.1656 for 0.8.</summary>
    [Theory]
    [InlineData(ModeCombination.Srss, 0.95, 25)]
    [InlineData(ModeCombination.Cqc, 0.95, 25 - 24 * 0.7914)]
    [InlineData(ModeCombination.Cqc, 0.8, 25 - 24 * 0.1656)]
    [InlineData(ModeCombination.Cqc, 1, 1)]
    [InlineData(ModeCombination.Sp14, 0.9, 49)]
    [InlineData(ModeCombination.Sp14, 0.89, 25)]
    [InlineData(ModeCombination.Dbn, 0.94, 25 + 24 * 0.75)]
    [InlineData(ModeCombination.SrssOrCqc, 0.8, 25)]
    [InlineData(ModeCombination.SrssOrCqc, 0.95, 25 - 24 * 0.7914)]
    public void Two_modes_combine_by_the_rule(ModeCombination rule, double ratio, double square) =>
        Near.Equal(Math.Sqrt(square), Combining.Modes(new() { Combination = rule }, [1, ratio], [[3], [-4]])[0], 1e-4);

    /// <summary>A cantilever's webs are at 45 degrees to the axes, so each direction gives it the strong moment m a h / sqrt(2).</summary>
    [Theory]
    [InlineData(DirectionCombination.Separate, 1)]
    [InlineData(DirectionCombination.Thirty, 1.3)]
    [InlineData(DirectionCombination.Srss, 1.4142135624)]
    public void Directions_combine_by_the_rule(DirectionCombination rule, double factor)
    {
        var frame = Frames.Cantilever(Frames.Elastic);
        frame = frame with { Members = [frame.Members[0] with { Web = new(1, 1, 0) }] };
        var analysis = ResponseAnalysis.Run(frame, Buildings.Flat(2) with { Rules = new() { Directions = rule } });
        Near.Equal(factor * 2000 * 2 * 3 / Math.Sqrt(2), analysis.MemberForces()[1].StrongMoment, 1e-8);
    }

    [Fact]
    public void Vertical_action_uses_the_vertical_spectrum()
    {
        var code = new SnipRk2006("II", 9, 1) { K1 = 0.25, Rules = new() { VerticalMassShare = 0.75 } };
        Near.Equal(2000 * Frames.G * 0.4 * 0.3 * 2.5, ResponseAnalysis.Run(Frames.Cantilever(Frames.Elastic), code).MemberForces()[1].Axial, 1e-9);
    }

    /// <summary>Four equal cantilevers under a rigid floor a by b: a moment F e adds F e (b / 2) / (a^2 + b^2) to the shear of each.</summary>
    [Theory]
    [InlineData(40, true)]
    [InlineData(30, false)]
    public void Accidental_torsion_matches_statics_where_the_plan_is_large(double a, bool twists)
    {
        const double B = 10, Mass = 1000;
        var section = new Section("post", new GeneralShape(0.01, 1e-4, 1e-4, 1e-12), Frames.Elastic);
        (double X, double Y)[] corners = [(0, 0), (a, 0), (a, B), (0, B)];
        var frame = new Frame
        {
            Nodes = [.. corners.SelectMany<(double X, double Y), Node>((at, i) => [Frames.Support(i, at.X, at.Y, 0), new(10 + i, new(at.X, at.Y, 3)) { Mass = Mass }])],
            Members = [.. corners.Select((_, i) => new Member(i, i, 10 + i, section))],
            RigidFloors = [new([10, 11, 12, 13])],
        };
        var forces = ResponseAnalysis.Run(frame, Buildings.Flat(1) with { Rules = Buildings.Russian.Rules }).MemberForces()[0];
        Near.Equal(Mass + (twists ? 4 * Mass * 0.1 * a * (a / 2) / (a * a + B * B) : 0), forces.WeakShear, 1e-6);
        Near.Equal(Mass + (twists ? 4 * Mass * 0.1 * B * (B / 2) / (a * a + B * B) : 0), forces.StrongShear, 1e-6);
    }

    /// <summary>Two equal storeys: the first mode is (1, 1.618), so the drifts are in the golden ratio.</summary>
    [Fact]
    public void A_soft_storey_is_irregular_and_fvk_raises_its_forces()
    {
        double golden = (1 + Math.Sqrt(5)) / 2;
        var rules = new ModalRules { RegularityLimits = (1.25, 1.5), Fvk = (1.2, 0.5) };
        var analysis = ResponseAnalysis.Run(Buildings.Shear(1e4, 1e4), Buildings.Russian with { Rules = rules });
        var storeys = analysis.Directions[0].Storeys;
        Near.Equal(golden, storeys[0].Irregularity, 1e-9);
        Near.Equal(1, storeys[1].Irregularity, 1e-9);
        Assert.Equal([Regularity.Irregular, Regularity.Regular], storeys.Select(storey => storey.Regularity!.Value));
        Near.Equal((1.2 * golden - 0.5) * storeys[0].Shear, analysis.MemberForces()[1].StrongShear, 1e-9);
        Near.Equal(storeys[1].Shear, analysis.MemberForces()[2].StrongShear, 1e-9);
        Near.Equal(1.25, ResponseAnalysis.Run(Buildings.Shear(1e4, 1e4), Buildings.Russian with { K1 = 0.8, Rules = rules }).Directions[0].Storeys[0].Fvk, 1e-12);
    }

    [Fact]
    public void Under_a_flat_spectrum_the_modes_of_any_building_add_up_to_its_mass()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 6; trial++)
        {
            double[] Bays() => [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => 3 + 4 * random.NextDouble())];
            var building = Buildings.Grid(Bays(), Bays(), random.Next(1, 4)) with { RigidFloors = trial % 2 == 0 };
            double floor = 500 * building.BaysX.Sum() * building.BaysY.Sum();
            foreach (var direction in ResponseAnalysis.Run(building.ToFrame(), Buildings.Flat(1) with { Rules = new() { MassShare = 1 } }).Directions)
            {
                Assert.All(Enumerable.Range(0, building.Storeys.Count), k => Near.Equal(floor, direction.Modes.Sum(mode => mode.FloorForces[k]), 1e-3));
            }
        }
    }

    [Fact]
    public void The_modes_taken_are_those_of_a_full_modal_analysis_on_a_lopsided_frame()
    {
        var random = new Random(5);
        var frame = Frames.ThreeStorey with { Nodes = [.. Frames.ThreeStorey.Nodes.Select(node => node with { Mass = node.Mass * (0.5 + random.NextDouble()) })] };
        var all = ModalAnalysis.Run(frame, 500).Modes;
        var directions = ResponseAnalysis.Run(frame, Buildings.Russian with { Rules = Buildings.Russian.Rules with { VerticalMassShare = 0.75 } }).Directions;
        Assert.Equal(3, directions.Count);
        foreach (var direction in directions)
        {
            double least = 1e-4 * direction.MainMode.EffectiveMass;
            var expected = all.Where(mode => mode.Period > 0.9999 * direction.Modes[^1].Period && mode.EffectiveMass[direction.Axis] > least).ToArray();
            var taken = direction.Modes.Where(mode => mode.EffectiveMass > least).ToArray();
            Assert.Equal(expected.Length, taken.Length);
            Assert.All(expected.Zip(taken), pair => Near.Equal(pair.First.Period, pair.Second.Period, 1e-7));
            Assert.All(expected.Zip(taken), pair => Near.Equal(pair.First.EffectiveMass[direction.Axis], pair.Second.EffectiveMass, 1e-4));
        }
    }

    [Fact]
    public void A_splice_in_a_column_makes_no_storey()
    {
        var frame = Frames.Cantilever(Frames.Elastic);
        var spliced = frame with { Nodes = [.. frame.Nodes, new(3, new(0, 0, 1))], Members = [frame.Members[0] with { End = 3 }, frame.Members[0] with { Id = 2, Start = 2, End = 3 }] };
        Near.Equal(ResponseAnalysis.Run(frame, Buildings.Russian).ElasticDrift, ResponseAnalysis.Run(spliced, Buildings.Russian).ElasticDrift, 1e-9);
    }

    [Fact]
    public void Unconfirmed_rules_are_asked_for_all_at_once()
    {
        using var scratch = new Scratch();
        string study = scratch.Write("study.toml", $"model = '{Repository.Case("three-storey.toml")}'\n\n[code]\nname = \"sp-rk-2017\"\nsoil = \"II\"\nag = 2\nq = 4\n");
        Scratch.Seismic("response", study).AssertRefused("study.toml:3", "importance", "mass_share", "combination", "directions", "eccentricity", "regularity", "fvk");
        Scratch.Seismic("response", Repository.Case("three-storey.toml")).AssertRefused("this is a model file");
    }
}
