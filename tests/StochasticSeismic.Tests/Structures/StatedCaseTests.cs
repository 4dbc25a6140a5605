using System.Reflection;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

/// <summary>What each law and shape states of itself, and that the solver, the checks and the export go by it.</summary>
public class StatedCaseTests
{
    private static readonly Material Kinematic = Frames.Plastic with { Hardening = new KinematicHardening(0.02) }, Diagram = Frames.Plastic with { Hardening = new Sp16Diagram() };

    /// <summary>One that nothing but its own statements describes: it hardens both ways, and then softens.</summary>
    private static readonly Material Novel = Frames.Plastic with { Hardening = new NovelHardening() };

    [Theory]
    [InlineData(typeof(MaterialLaw))]
    [InlineData(typeof(Hardening))]
    public void A_new_law_inherits_no_answer(Type law)
    {
        var stated = law.GetMethods(BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(method => !method.IsDefined(typeof(System.Runtime.CompilerServices.CompilerGeneratedAttribute))).ToList();
        Assert.NotEmpty(stated);
        Assert.All(stated, method => Assert.True(method.IsAbstract, method.Name));
    }

    [Fact]
    public void Only_laws_that_keep_their_strength_may_end_a_trial_early()
    {
        static bool Holds(Material material) => new ExplicitSolver(Frames.Cantilever(material)) is var solver && SwayReserve<Scalar<double>>.Holds(solver.Model, solver.Rules);
        Assert.Equal([true, true, true, false, false], ((Material[])[Frames.Elastic, Frames.Plastic, Kinematic, Diagram, Novel]).Select(Holds));
    }

    /// <summary>Pulled in one go, a fibre lies on the isotropic diagram, raised by its back stress.</summary>
    [Theory]
    [InlineData(0, 1.0)]
    [InlineData(4.5, 1.25)]
    [InlineData(9, 1.5)]
    [InlineData(14, 1.25)]
    [InlineData(30, 1.0)]
    public void A_fibre_follows_the_diagram_that_its_law_states(double plasticStrain, double yieldLimit)
    {
        double stress = yieldLimit + 0.2 / (1 - 0.2) * plasticStrain;
        var law = new HardeningLaw<Dual>([new(Novel.Hardening!, Frames.Fy, yieldElongation: 1, sliceOverHingeLength: 1)]);
        Dual plastic = 0, accumulated = 0, margin = 0;
        Assert.Equal(plasticStrain, law.ReturnFibre(stress + plasticStrain, 1, ref plastic, ref accumulated, ref margin).Value, 12);
    }

    [Fact]
    public void The_export_writes_the_twin_that_a_law_states()
    {
        static OpenSeesExport Export(Material material) => new(Frames.Oscillator(material), new GroundMotion(null));
        Assert.Contains("uniaxialMaterial Elastic 1 200000000000\n", Export(Frames.Elastic).Script(), StringComparison.Ordinal);
        Assert.Contains("uniaxialMaterial Steel01 1 300000000 200000000000 0.0001\n", Export(Frames.Plastic).Script(), StringComparison.Ordinal);
        Assert.Contains("uniaxialMaterial Steel01 1 300000000 200000000000 0.02\n", Export(Kinematic).Script(), StringComparison.Ordinal);
        Assert.Contains("uniaxialMaterial MultiLinear 1 0.0012 240000000 ", Export(Diagram).Script(), StringComparison.Ordinal);
        Assert.Contains("uniaxialMaterial Novel 1 300000000\n", Export(Novel).Script(), StringComparison.Ordinal);
        Assert.Contains("it differs", Export(Novel).Differences);
    }

    [Fact]
    public void An_elastic_material_neither_yields_nor_is_checked()
    {
        Assert.Equal((false, false), (Frames.Elastic.Law.Yields, Frames.Elastic.Law.IsCheckedAsSteel));
        Assert.All((Material[])[Frames.Plastic, Kinematic, Diagram], steel => Assert.Equal((true, true), (steel.Law.Yields, steel.Law.IsCheckedAsSteel)));
    }

    [Fact]
    public void Only_an_I_section_buckles_sideways_counts_on_yielding_or_has_residual_stress()
    {
        Shape[] shapes = [Frames.H200, new Box(0.2, 0.1, 0.005), new Pipe(0.2, 0.005), new SolidRectangle(0.2, 0.1), new SolidCircle(0.1), new TeeBeam(0.5, 0.3, 1, 0.1), new GeneralShape(0.01, 1e-4, 1e-5, 1e-6)];
        Shape[] others =
        [
            new Angle(0.1, 0.1, 0.01), new DoubleAngle(0.1, 0.1, 0.01, 0), new Channel(0.2, 0.08, 0.006, 0.01), new Tee(0.1, 0.1, 0.01, 0.01), new UnequalFlanges(0.3, 0.2, 0.01, 0.02, 0.1, 0.02),
            Box.WithWalls(0.2, 0.1, 0.005, 0.01),
        ];
        Assert.Equal(typeof(Shape).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Shape)) && !type.IsAbstract).ToHashSet(), [.. shapes.Concat(others).Select(shape => shape.GetType())]);
        Assert.All(others, shape => Assert.Throws<ArgumentException>(() => Sp16Shape.Of(shape)));
        Assert.All(shapes, shape =>
        {
            var (type, isI) = (Sp16Shape.Of(shape), shape == Frames.H200);
            Assert.Equal((isI, isI, isI), (type.PhiB(20, 800, null) < 1, type.HasPlasticReserve, shape.TakesResidualStress));
        });
    }

    [Fact]
    public void An_unknown_buckling_curve_is_refused() => Assert.Throws<ArgumentOutOfRangeException>(() => Sp16Buckling.Phi(1, (BucklingCurve)3));

    private sealed record NovelHardening : Hardening
    {
        internal override double KinematicRatio => 0.2;

        internal override bool Hardens => true;

        internal override bool Softens => true;

        internal override IReadOnlyList<(double Strain, double Stress)> IsotropicCorners(double yieldStress) => [(1, 1), (10.5, 1.5), (20, 1)];

        internal override OpenSeesMaterial OpenSeesTwin(double elasticModulus, double yieldStress) => new("Novel", [yieldStress], "it differs");
    }
}
