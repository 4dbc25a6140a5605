using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests;

/// <summary>Tested steel against closed forms of its law, against itself on other meshes, and against what laboratories see.</summary>
public class TestedSteelTests
{
    private const double Height = 2;

    private static readonly WideFlange Deep = new(0.4, 0.2, 0.009, 0.013);

    /// <summary>Two cycles at each of 1 to 5 % drift.</summary>
    private static readonly double[] Cycles = [.. Enumerable.Range(1, 5).SelectMany(drift => (double[])[drift, 0, -drift, 0, drift, 0, -drift, 0]).Select(drift => 0.01 * Height * drift)];

    private static readonly double[] Push = [.. Enumerable.Range(1, 60).Select(i => 0.0025 * Height * i)];

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.04)]
    [InlineData(0.12)]
    public void A_bar_in_tension_hardens_towards_its_tensile_strength_in_a_history_and_in_statics(double plasticStrain)
    {
        double stress = Fy * (1 + 0.4 * (1 - Math.Exp(-SteelConstants.Fitted.HardeningRate * plasticStrain))), elongation = 2 * (plasticStrain + stress / E);
        var bar = Oscillator(Tested);
        Near.Equal(stress * 1e-4, new CyclicLoading(2, Freedoms.X, [elongation]).Run(bar).Curve[0].Force, 0.003);
        Near.Equal(stress * 1e-4, new Pushover { Pattern = PushPattern.Uniform, Target = elongation }.Run(bar).Curve[^1].BaseShear, 0.01);
    }

    [Theory]
    [InlineData(0.04)]
    [InlineData(0.07)]
    public void A_bar_breaks_after_the_cycles_of_Coffin_and_Manson(double range)
    {
        double[] path = [.. Enumerable.Range(0, 130).Select(i => i % 2 == 0 ? range : -range)];
        var curve = new CyclicLoading(2, Freedoms.X, path).Run(Oscillator(Tested)).Curve;
        double plasticRange = range - 2 * 1.3 * Fy / E, life = Math.Pow(TestedSection.FractureStrain / plasticRange, 2);
        Assert.InRange(curve.Count / 2.0, 0.9 * life, 1.15 * life + 1);
    }

    [Theory]
    [InlineData(Freedoms.X)]
    [InlineData(Freedoms.Y)]
    public void It_is_elastic_at_first_and_peaks_between_the_plastic_moments_at_fy_and_at_fu(Freedoms direction)
    {
        var (inertia, modulus) = direction == Freedoms.X ? (Deep.StrongInertia, Deep.StrongPlasticModulus) : (Deep.WeakInertia, Deep.WeakPlasticModulus);
        var curve = new CyclicLoading(2, direction, Push).Run(Column(Deep, 0)).Curve;
        Near.Equal(3 * E * inertia / Math.Pow(Height, 3) * Push[0], curve[0].Force, 0.002);
        Assert.InRange(curve.Max(point => point.Force) * Height, Fy * modulus, 1.4 * Fy * modulus);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Thinner_plates_a_longer_unbraced_length_and_more_load_each_bring_the_fall_sooner(int seed)
    {
        var random = new Random(seed);
        var shape = new WideFlange(0.3 + 0.2 * random.NextDouble(), 0.2, 0.01 + 0.004 * random.NextDouble(), 0.011 + 0.003 * random.NextDouble());
        static double Left(Frame column) => Moments(column, Push[..48]) is var moments ? moments[^1] / moments.Max() : 0;
        var usual = Column(shape, 0.2);
        Frame[] worse =
        [
            Column(new WideFlange(shape.Depth, 0.2, shape.WebThickness, 0.8 * shape.FlangeThickness), 0.2),
            Column(new WideFlange(shape.Depth, 0.2, 0.7 * shape.WebThickness, shape.FlangeThickness), 0.2),
            Braced(usual, 2 * Height),
            Column(shape, 0.4),
        ];
        double left = Left(usual);
        Assert.InRange(left, 0.3, 0.98);
        Assert.All(worse, column => Assert.True(Left(column) < left - 0.01));
    }

    [Fact]
    public void A_column_shortens_in_every_cycle_and_its_unloading_softens()
    {
        var curve = new CyclicLoading(2, Freedoms.X, Cycles[..32]).Run(Column(Deep, 0.2) with { Plane = FramePlane.XZ }).Curve;
        double[] shortening = [.. curve.Where((_, i) => i % 4 == 3).Select(point => -point.Movement.Z)];
        Assert.Equal(shortening.Order(), shortening);
        Assert.InRange(shortening[^1], 0.01 * Height, 0.15 * Height);

        double Unloading(int peak) => Moments(Column(Deep, 0.2), [.. Cycles[..(peak + 1)], Cycles[peak] - 0.002]) is var moments ? moments[^2] - moments[^1] : 0;
        Assert.InRange(Unloading(28) / Unloading(0), 0.2, 0.9);
    }

    [Fact]
    public void A_square_box_is_the_same_both_ways_and_a_pipe_nearly_so_in_any_direction()
    {
        var box = Column(new Box(0.25, 0.25, 0.008), 0.2);
        Assert.InRange(Difference(Moments(box, Cycles[..24]), Moments(box, Cycles[..24], Freedoms.Y)), 0, 0.02);

        var pipe = Column(new Pipe(0.25, 0.005), 0.2);
        var turned = pipe with { Members = [pipe.Members[0] with { Web = new(1, 0.6, 0) }] };
        Assert.InRange(Difference(Moments(pipe, Cycles[..24]), Moments(turned, Cycles[..24])), 0, 0.05);
    }

    [Theory]
    [InlineData(2, 1, false)]
    [InlineData(8, 1, false)]
    [InlineData(1, 2, false)]
    [InlineData(1, 1, true)]
    public void Softening_does_not_depend_on_divisions_fibres_or_typed_pieces(int divisions, int fibres, bool isCut)
    {
        var column = Column(Deep, 0.15);
        var finer = isCut ? column.Cut(new(5)) : column with { Members = [column.Members[0] with { Divisions = divisions }] };
        double[] expected = Moments(column, Cycles[..32]);
        Assert.Equal(isCut, finer.Members.Count > 1);
        Assert.InRange(Math.Abs(expected[28]) / expected.Max(), 0.1, 0.8);
        Assert.InRange(Difference(expected, Moments(finer, Cycles[..32], settings: new() { FibreRefinement = fibres })), 0, 0.04);
    }

    [Fact]
    public void A_pushover_falls_as_the_driven_column_does()
    {
        var column = Column(Deep, 0.35) with { Plane = FramePlane.XZ };
        var driven = new CyclicLoading(2, Freedoms.X, Push[..28]).Run(column).Curve;
        var pushed = new Pushover { Pattern = PushPattern.Uniform, Target = Push[27] }.Run(column).Curve;
        double peak = driven.Max(point => point.Force);
        Assert.InRange(driven[^1].Force, 0.1 * peak, 0.8 * peak);
        Near.Equal(peak, pushed.Max(point => point.BaseShear), 0.03);
        Assert.Equal(driven[^1].Force, pushed[^1].BaseShear, 0.04 * peak);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Energy_balances_in_a_frame_that_softens_and_less_ductility_fells_it_sooner(int seed)
    {
        var solver = new ExplicitSolver(RandomFrames.Draw(seed).WithMaterials(steel => Tested with { Density = steel.Density }));
        GroundMotion motion = new(new(0.01, Sweep.Motion.X!.Samples.Take(600)), new(0.01, Sweep.Motion.Y!.Samples.Take(600)));
        var results = new Layout(VectorWidth.Widest, IsSingle: false, IsAcrossBars: true).NewBundle(solver)
            .Run([.. from ductility in (double[])[1, 0.05] from step in Enumerable.Range(0, 12) select new Trial(motion, Math.Pow(1.3, step)) { Variation = new() { Ductility = ductility } }]);
        Assert.All(results, result => Assert.InRange(result.EnergyError, 0, 0.01));
        Assert.InRange(results[12..].Count(result => result.Outcome is Survived), 0, results[..12].Count(result => result.Outcome is Survived) - 1);
        Assert.IsType<Collapsed>(results[11].Outcome);
    }

    private static Frame Column(Shape shape, double loadRatio) => Cantilever(Tested, 100, Height, shape) with { Loads = [new(2, new(0, 0, -loadRatio * Fy * shape.Area))] };

    private static Frame Braced(Frame column, double spacing) => column with { Members = [column.Members[0] with { Section = column.Members[0].Section with { RestraintSpacing = spacing } }] };

    /// <summary>At the base; zero once the column is lost.</summary>
    private static double[] Moments(Frame column, double[] path, Freedoms direction = Freedoms.X, SolverSettings? settings = null)
    {
        // Held across the push, as in a test rig.
        var held = column.WithNode(2, top => top with { Fixed = (Freedoms.X | Freedoms.Y) & ~direction });
        var result = new CyclicLoading(2, direction, path) { Settings = settings ?? new() }.Run(held);
        Assert.NotEqual(CyclicEnd.Failed, result.End);
        return [.. result.Curve.Select(point => point.Force * Height - column.Loads[0].Force.Z * point.Displacement), .. new double[path.Length - result.Curve.Count]];
    }

    private static double Difference(double[] expected, double[] actual) => Math.Sqrt(expected.Zip(actual, (a, b) => (a - b) * (a - b)).Sum() / expected.Sum(a => a * a));
}
