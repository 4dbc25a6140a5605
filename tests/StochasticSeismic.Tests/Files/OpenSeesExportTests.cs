using System.Globalization;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using static StochasticSeismic.Tests.Frames;

namespace StochasticSeismic.Tests;

public class OpenSeesExportTests
{
    private static readonly Material Tested = Plastic with { Behaviour = SteelBehaviour.Tested, UltimateStress = 450e6 };

    /// <summary>3 s of a sine at 1.5 Hz, which yields the small frames here.</summary>
    private static readonly GroundMotion Sine = new(new Accelerogram(0.005, [.. Enumerable.Range(0, 601).Select(i => 4 * Math.Sin(Math.Tau * 1.5 * 0.005 * i))]));

    [Fact]
    public void A_column_gets_the_springs_of_its_gravity_load_and_a_beam_those_of_a_beam()
    {
        var column = Cantilever(Tested) with { Plane = FramePlane.XZ, Loads = [new(2, new(0, 0, -0.3 * Fy * H200.Area))] };
        var beam = Cantilever(Tested).WithNode(2, node => node with { Position = new(3, 0, 0) });
        double[] ofColumn = Arguments(column, "IMKBilin"), ofBeam = Arguments(beam, "IMKBilin");
        double web = 0.176 / 0.008, length = 3 / Math.Sqrt(H200.WeakInertia / H200.Area);

        Near.Equal(11 * 3 * E * H200.StrongInertia / 3, ofColumn[0], 1e-9, "stiffness");
        Near.Equal(294 * Math.Pow(web, -1.7) * Math.Pow(length, -0.7) * Math.Pow(0.7, 1.6), ofColumn[1], 1e-6, "plastic rotation");
        Near.Equal(1.15 * 9 / 8 * 0.7 * Fy * H200.StrongPlasticModulus, ofColumn[4], 1e-6, "yield moment");
        Near.Equal(1.17 * Fy * H200.StrongPlasticModulus, ofBeam[4], 1e-9, "yield moment");
        Assert.Equal(ofColumn[1..7], ofColumn[7..13]);
    }

    /// <summary>The regression for reduced sections takes the slendernesses of the whole one, and the span between the offsets.</summary>
    [Fact]
    public void A_reduced_section_gets_its_own_regression()
    {
        var beam = Cantilever(Tested, divisions: 2).WithNode(2, node => node with { Position = new(3.2, 0, 0) });
        double[] spring = Arguments(beam with { Members = [beam.Members[0] with { AtStart = new() { Offset = 0.2, ReducedSection = new() } }] }, "IMKBilin");
        double length = 3 / Math.Sqrt(H200.WeakInertia / H200.Area);
        Near.Equal(9.52 * Math.Pow(22, -0.513) * Math.Pow(0.2 / 0.024, -0.863) * Math.Pow(length, -0.108) * Math.Pow(Fy / 355e6, -0.36), spring[2], 1e-9, "falling rotation");
        Near.Equal(1.06 * Fy * (H200.StrongPlasticModulus - 0.08 * 0.012 * 0.188), spring[4], 1e-9, "yield moment");
    }

    [Fact]
    public void A_tube_gets_its_own_regression() =>
        Near.Equal(0.572 / 25 * Math.Pow(Fy / 345e6, -0.838), Arguments(Cantilever(Tested, shape: new Box(0.2, 0.2, 0.008)), "IMKBilin")[1], 1e-9);

    [Fact]
    public void A_brace_gets_fibres_that_tire_as_its_slenderness_says()
    {
        var pipe = new Pipe(0.1, 0.004);
        var bar = Oscillator(Tested);
        var brace = bar with { Members = [bar.Members[0] with { Section = new("brace", pipe, Tested), Divisions = 8, Bow = (0, 0.001) }] };
        double[] fatigue = Arguments(brace, "Fatigue");
        Near.Equal(0.748 * Math.Pow(2 / Math.Sqrt(pipe.WeakInertia / pipe.Area), -0.399) * Math.Pow(25, -0.628) * Math.Pow(E / Fy, 0.201), fatigue[1], 1e-9);
        Assert.Equal(-0.3, fatigue[2]);
        Assert.DoesNotContain("IMKBilin", Static(brace).Script(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_notes_name_only_the_differences_that_the_frame_has()
    {
        static string Notes(Frame frame) => string.Join('\n', Static(frame).Differences);
        Assert.Contains("weak-axis", Notes(Cantilever(Tested)), StringComparison.Ordinal);
        Assert.Contains("neither yield axially nor shorten", Notes(Cantilever(Tested)), StringComparison.Ordinal);
        Assert.DoesNotMatch("weak-axis|fibre", Notes(Cantilever(Tested) with { Plane = FramePlane.XZ }));
        Assert.Contains("keeps fibres", Notes(Cantilever(Tested, shape: new Pipe(0.2, 0.008))), StringComparison.Ordinal);
        Assert.Empty(Notes(Cantilever(Plastic)));
    }

    [OpenSeesFact]
    public void A_member_between_springs_has_its_true_stiffness_about_both_axes()
    {
        double[] moved = OpenSees.Run(Static(Cantilever(Tested) with { Loads = [new(2, new(1000, 500, 0))] }), "node 2 displacement");
        Near.Equal(1000 * 27 / (3 * E * H200.StrongInertia), moved[0], 0.002);
        Near.Equal(500 * 27 / (3 * E * H200.WeakInertia), moved[1], 0.002);
    }

    [OpenSeesFact]
    public void Rods_that_yield_and_go_slack_drift_as_ours_do()
    {
        var rod = new Section("rod", new SolidRectangle(0.02, 0.02), Plastic);
        var bay = Bay(MemberKind.Truss);
        AssertDriftsAgree(bay with { Members = [.. bay.Members, new(4, 1, 4, rod) { Kind = MemberKind.TensionOnly }, new(5, 2, 3, rod) { Kind = MemberKind.TensionOnly }] });
    }

    [OpenSeesFact]
    public void A_plane_frame_with_a_rigid_floor_drifts_as_ours_does() => AssertDriftsAgree(Bay(MemberKind.Frame) with { RigidFloors = [new([3, 4])] });

    private static void AssertDriftsAgree(Frame frame) =>
        Near.Equal(new ExplicitSolver(frame).Run(Sine).Result.PeakStoreyDrift, OpenSees.Run(new(frame, Sine), "peak_storey_drift")[0], 0.04);

    private static Frame Bay(MemberKind kind)
    {
        var section = new Section("frame", H200, Plastic);
        return new()
        {
            Nodes = [Support(1, 0, 0, 0), Support(2, 6, 0, 0), new(3, new(0, 0, 4)) { Mass = 12_000 }, new(4, new(6, 0, 4)) { Mass = 12_000 }],
            Members = [.. new Member[] { new(1, 1, 3, section), new(2, 2, 4, section), new(3, 3, 4, section) }.Select(member => member with { Kind = kind })],
            Plane = FramePlane.XZ,
            Damping = Damping.Mass(0.03),
        };
    }

    private static OpenSeesExport Static(Frame frame) => new(frame, new GroundMotion(null));

    /// <summary>The numbers after the tag of the first such material.</summary>
    private static double[] Arguments(Frame frame, string material) =>
    [
        .. Static(frame).Script().Split('\n').First(line => line.StartsWith($"uniaxialMaterial {material} ", StringComparison.Ordinal)).Split(' ')[3..]
            .Where(word => word is not ("-E0" or "-m")).Select(word => double.Parse(word, CultureInfo.InvariantCulture)),
    ];
}
