using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using Xunit.Abstractions;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests.Members;

/// <summary>Angles, double angles, channels, tees, and unequal flanges and walls.</summary>
public sealed class OpenShapeTests(ITestOutputHelper output)
{
    /// <summary>Each with the rectangles that make it: from y, to y, from z, to z, in mm.</summary>
    private static readonly Dictionary<string, (Shape Shape, (double, double, double, double)[] Plates)> Shapes = new()
    {
        ["angle"] = (new Angle(0.1, 0.1, 0.008), [(0, 100, 0, 8), (0, 8, 8, 100)]),
        ["unequal angle"] = (new Angle(0.15, 0.09, 0.01), [(0, 90, 0, 10), (0, 10, 10, 150)]),
        ["mirrored angle"] = (new Angle(0.09, 0.15, 0.01, isMirrored: true), [(-150, 0, 0, 10), (-10, 0, 10, 90)]),
        ["double angle"] = (new DoubleAngle(0.1, 0.1, 0.008, 0.012), [(6, 106, 92, 100), (6, 14, 0, 92), (-106, -6, 92, 100), (-14, -6, 0, 92)]),
        ["channel"] = (new Channel(0.2, 0.08, 0.006, 0.011), [(0, 80, 0, 11), (0, 6, 11, 189), (0, 80, 189, 200)]),
        ["tee"] = (new Tee(0.15, 0.15, 0.007, 0.011), [(-75, 75, 139, 150), (-3.5, 3.5, 0, 139)]),
        ["unequal flanges"] = (new UnequalFlanges(0.4, 0.25, 0.008, 0.016, 0.15, 0.012), [(-125, 125, 384, 400), (-4, 4, 12, 384), (-75, 75, 0, 12)]),
        ["unequal walls"] = (Box.WithWalls(0.3, 0.2, 0.006, 0.014), [(0, 200, 0, 14), (0, 200, 286, 300), (0, 6, 14, 286), (194, 200, 14, 286)]),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_properties_are_those_of_a_fine_grid(string name)
    {
        var (shape, cells) = (Shapes[name].Shape, Cells(name));

        Near.Equal(cells.Sum(cell => cell.Area), shape.Area, 1e-9);
        Near.Equal(cells.Sum(cell => cell.Area * cell.Z * cell.Z), shape.StrongInertia, 1e-3);
        Near.Equal(cells.Sum(cell => cell.Area * cell.Y * cell.Y), shape.WeakInertia, 1e-3);
        Assert.Equal(0, cells.Sum(cell => cell.Area * cell.Y * cell.Z), 1e-3 * shape.WeakInertia);
        Near.Equal(Capacity(cells, cell => cell.Z, 0), shape.StrongPlasticModulus, 1e-3);
        Near.Equal(Capacity(cells, cell => cell.Y, 0), shape.WeakPlasticModulus, 2e-3);
    }

    /// <summary>The reference is the fully plastic grid, in both senses of both moments.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void The_fibres_have_the_true_interaction_of_axial_force_and_moment(string name)
    {
        var (shape, cells) = (Shapes[name].Shape, Cells(name));
        double Worst(Fibre[] fibres) => (
            from way in (Func<Fibre, double>[])[f => f.Z, f => -f.Z, f => f.Y, f => -f.Y]
            from load in Enumerable.Range(0, 10)
            select (Capacity(fibres, way, load / 10.0) - Capacity(cells, way, load / 10.0)) / Capacity(cells, way, 0)).MaxBy(Math.Abs);

        output.WriteLine(Invariant($"{name}: {Worst(shape.Fibres(1)):P1} of Mp with {shape.Fibres(1).Length} fibres, {Worst(shape.PlateFibres(1)):P1} with {shape.PlateFibres(1).Length}"));
        Near.Equal(shape.Area, shape.Fibres(1).Sum(f => f.Area), 1e-9);
        Assert.InRange(Worst(shape.Fibres(1)), -0.05, 0.05);
        Assert.InRange(Worst(shape.PlateFibres(1)), -0.1, 0.1);
    }

    /// <summary>A tee in compression is far stronger one way than the other. Either end of the bar must know which, in statics and on the kernel.</summary>
    [Theory]
    [InlineData("tee", 1, false)]
    [InlineData("tee", -1, false)]
    [InlineData("tee", 1, true)]
    [InlineData("channel", 1, false)]
    [InlineData("channel", -1, true)]
    [InlineData("channel", 1, true)]
    public void A_stub_under_compression_has_the_strength_of_the_side_that_it_is_pushed_to(string name, int sense, bool isReversed)
    {
        // The web of the upright stub is X, so web x axis is -Y, or Y if it runs downward. The side that it is pushed to is compressed.
        var (shape, isWeak) = (Shapes[name].Shape, name == "channel");
        double load = 0.4 * Fy * shape.Area, reach = sense * 0.02;
        double capacity = Fy * Capacity(Cells(name), cell => sense * (!isWeak ? cell.Z : isReversed ? cell.Y : -cell.Y), 0.4);
        var frame = Cantilever(Plastic, height: 0.5, shape: shape) with { Plane = isWeak ? FramePlane.YZ : FramePlane.XZ, Loads = [new(2, new(0, 0, -load))] };
        frame = isReversed ? frame with { Members = [frame.Members[0] with { Start = 2, End = 1 }] } : frame;
        var cycled = new CyclicLoading(2, isWeak ? Freedoms.Y : Freedoms.X, [reach]).Run(frame);

        Near.Equal(capacity, Math.Abs(cycled.Cantilever!.BaseMoment(cycled.Curve[^1])), 0.04, "on the kernel");
        if (sense > 0)
        {
            var pushed = new Pushover { Direction = isWeak ? Freedoms.Y : Freedoms.X, Target = reach }.Run(frame);
            Near.Equal(capacity, pushed.State.Nodes[1].ReactionMoment.Length, 0.04, "in statics");
        }
    }

    /// <summary>By the geometric axes: the curvatures are M (Iz, -Iyz) / (E (Iy Iz - Iyz^2)).</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_angle_pushed_along_one_leg_moves_along_the_other_too(bool isMirrored)
    {
        const double inertia = 148.17e-8, product = -88.167e-8;
        var frame = Cantilever(Elastic, shape: new Angle(0.1, 0.1, 0.008, isMirrored: isMirrored)) with { Loads = [new(2, new(100, 0, 0))] };
        var moved = StaticAnalysis.Linear(frame).Nodes[2].Displacement;
        double scale = 100 * 27 / (3 * E * (inertia * inertia - product * product));

        // Leg b points along web x axis, which is -Y.
        Near.Equal(scale * inertia, moved.X, 1e-3);
        Near.Equal((isMirrored ? -1 : 1) * scale * product, moved.Y, 1e-3);
    }

    [Fact]
    public void An_angle_buckles_about_its_minor_axis() =>
        Near.Equal(Math.PI * Math.PI * E * (148.17e-8 - 88.167e-8) / 9 / 1000, BucklingAnalysis.Run(Strut(Shapes["angle"].Shape, Elastic, default, 1000))[0].Factor, 1e-3);

    /// <summary>A bowed strut is pushed past its peak. OpenSees has the true fibres in force-based elements.</summary>
    [OpenSeesFact]
    public void Bowed_struts_carry_what_they_do_in_OpenSees()
    {
        (string Name, (double, double) Bow)[] cases = [("angle", (0, 0.002)), ("unequal angle", (0, -0.002)), ("double angle", (0.002, 0)), ("double angle", (-0.002, 0)), ("channel", (0, 0.002)), ("channel", (0, -0.002))];
        foreach (var (name, bow) in cases)
        {
            var shape = Shapes[name].Shape;
            var frame = Strut(shape, Plastic, bow, 0);
            double[] reference = StrutInOpenSees(frame);
            var curve = new CyclicLoading(2, Freedoms.Z, [.. Enumerable.Range(1, 100).Select(i => -0.00005 * i), -0.02]).Run(frame).Curve;
            double peak = curve.Max(point => -point.Force), limit = 1000 * LimitAnalysis.Run(Strut(shape, Plastic, bow, 1000)).LoadFactor, theirs = reference[0];

            output.WriteLine(Invariant($"{name} {bow}: OpenSees {theirs / 1000:F1} kN; kernel {peak / theirs - 1:P1}, statics {limit / theirs - 1:P1}; at 20 mm {-curve[^1].Force / reference[1] - 1:P1}"));
            Near.Equal(theirs, peak, 0.08, name);
            Near.Equal(theirs, limit, 0.03, name);
        }
    }

    [Theory]
    [InlineData("unequal angle")]
    [InlineData("double angle")]
    [InlineData("unequal flanges")]
    public void Every_law_keeps_its_energy_as_it_yields_in_both_planes(string name)
    {
        foreach (var material in (Material[])[Plastic with { LimitPlasticStrain = 0.2 }, Plastic with { Hardening = new KinematicHardening(0.01) }, Plastic with { Hardening = new Sp16Diagram() }, Tested])
        {
            var shape = Shapes[name].Shape;
            var frame = Cantilever(material, mass: Fy * shape.WeakPlasticModulus / 1.5, height: 1.5, shape: shape) with { Damping = Damping.Mass(0.03) };
            Accelerogram Tone(double frequency) => new(0.01, [.. Enumerable.Range(0, 300).Select(i => 1.5 * Math.Sin(Math.Tau * frequency * 0.01 * i))]);
            var solver = new ExplicitSolver(frame);
            var history = solver.Run(new(Tone(0.9), Tone(0.7)));

            Assert.IsNotType<Failed>(history.Result.Outcome);
            Assert.True(history.PlasticStrains[1] > 0);
            Assert.InRange(history.Result.EnergyError, 0, 0.01);
            Assert.Equal(material.IsTested, solver.Warnings.Any(warning => warning.Contains("no angle, channel, tee", StringComparison.Ordinal)));
        }
    }

    [Theory]
    [InlineData("shape = \"angle\", h = 0.1, b = 0.1, t = 0.06", "t = 0.06")]
    [InlineData("shape = \"channel\", h = 0.2, b = 0.08, tw = 0.09, tf = 0.01", "tw = 0.09")]
    [InlineData("shape = \"tee\", h = 0.1, b = 0.1, tw = 0.01, tf = 0.01, r = 0.08", "r = 0.08")]
    [InlineData("shape = \"I\", h = 0.1, b = 0.1, tw = 0.01, tf = 0.01, tf_bottom = 0.095", "no room")]
    [InlineData("shape = \"box\", h = 0.1, b = 0.1, t = 0.01, tf = 0.01", "not both")]
    [InlineData("shape = \"box\", h = 0.1, b = 0.1, tw = 0.06, tf = 0.01", "no hollow")]
    [InlineData("shape = \"double-angle\", h = 0.1, b = 0.1, t = 0.01", "\"gap\" is missing")]
    [InlineData("catalogue = \"IPE 200\", mirrored = true", "can be mirrored")]
    public void Dimensions_that_do_not_fit_are_refused(string keys, string cause)
    {
        using var scratch = new Scratch();

        Assert.Contains(cause, Assert.Throws<InputException>(() => ModelFile.Read(scratch.Write("m.toml", $"sections.s = {{ {keys}, material = \"S235\" }}"))).Message, StringComparison.Ordinal);
    }

    private static Frame Strut(Shape shape, Material material, (double, double) bow, double load) => new()
    {
        Nodes = [Support(1, 0, 0, 0), new(2, new(0, 0, 3)) { Fixed = Freedoms.All & ~Freedoms.Z, Mass = 100 }],
        Members = [new(1, 1, 2, new("strut", shape, material)) { StartRelease = Release.Both, EndRelease = Release.Both, Bow = bow, Divisions = 4 }],
        Loads = [new(2, new(0, 0, -load))],
        Gravity = false,
        ShearDeformation = false,
    };

    /// <summary>The peak force, and that at a shortening of 20 mm, with sixteen elements.</summary>
    private static double[] StrutInOpenSees(Frame frame) => OpenSees.RunScript(
        new OpenSeesExport(frame with { Members = [frame.Members[0] with { Divisions = 16 }] }, new(null)).Script() + """

        pattern Plain 7 Linear { load 2 0 0 -1 0 0 0 }
        integrator DisplacementControl 2 3 -0.00005
        test NormDispIncr 1e-8 100
        algorithm KrylovNewton
        set peak 0
        for {set i 0} {$i < 400} {incr i} { if {[analyze 1] != 0} { puts "outcome failed"; break }; set peak [expr {max($peak, [getTime])}] }
        puts "forces $peak [getTime]"
        """,
        "forces");

    /// <summary>Small cells in the principal axes.</summary>
    private static Fibre[] Cells(string name)
    {
        Fibre[] cells = [.. Shapes[name].Plates.SelectMany(plate => Fibre.Grid(Strip.Between(plate.Item1 / 1000, plate.Item2 / 1000, 60), Strip.Between(plate.Item3 / 1000, plate.Item4 / 1000, 60)))];
        double area = cells.Sum(cell => cell.Area), y = cells.Sum(cell => cell.Area * cell.Y) / area, z = cells.Sum(cell => cell.Area * cell.Z) / area;
        var (sin, cos) = Math.SinCos((Shapes[name].Shape as OpenShape)?.PrincipalAngle ?? 0);
        return Array.ConvertAll(cells, cell => new Fibre(cos * (cell.Y - y) - sin * (cell.Z - z), sin * (cell.Y - y) + cos * (cell.Z - z), cell.Area));
    }

    /// <summary>The plastic moment over the yield stress, with a share of the squash load in compression, and the compressed side towards which a distance grows.</summary>
    private static double Capacity(Fibre[] fibres, Func<Fibre, double> distance, double load)
    {
        double compressed = (1 + load) / 2 * fibres.Sum(f => f.Area), moment = 0;
        foreach (var fibre in fibres.OrderByDescending(distance))
        {
            double part = Math.Clamp(compressed, 0, fibre.Area);
            (compressed, moment) = (compressed - fibre.Area, moment + (2 * part - fibre.Area) * distance(fibre));
        }

        return moment;
    }
}
