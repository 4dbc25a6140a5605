using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using Xunit.Abstractions;
using static StochasticSeismic.Tests.Frames;
using static StochasticSeismic.Tests.Joints.Subassembly;

namespace StochasticSeismic.Tests.Joints;

/// <summary>Joints in members of tested steel.</summary>
public class TestedJointTests(ITestOutputHelper output)
{
    private static readonly Material Steel = Elastic with { YieldStress = 345e6, UltimateStress = 470e6, Behaviour = SteelBehaviour.Tested };

    /// <summary>The law takes its lengths from the member, so an offset must leave the hinge of a member that is shorter by as much.</summary>
    [Fact]
    public void A_member_behind_an_offset_softens_as_a_shorter_one_does()
    {
        double[] path = [0.1, -0.1, 0.2, -0.2, 0.3];
        var offset = Cantilever(Steel, height: 3.6, shape: Beam).WithMember(1, member => member with { AtStart = new() { Offset = 0.6 } }) with { Plane = FramePlane.XZ };
        double[] expected = (Cantilever(Steel, height: 3, shape: Beam) with { Plane = FramePlane.XZ }).Jacked(2, Freedoms.X, path);
        Assert.True(expected[^1] < 0.9 * expected.Max());
        Assert.All(expected.Zip(offset.Jacked(2, Freedoms.X, path)), pair => Near.Equal(pair.First, pair.Second, 0.002));
    }

    /// <summary>Two members in one line count as one, which hinges at a few places only. A splice must be among them.</summary>
    [Fact]
    public void A_splice_breaks_wherever_it_stands()
    {
        var frame = Cantilever(Steel, height: 4) with { Plane = FramePlane.XZ };
        var column = frame.Members[0];
        frame = frame with
        {
            Nodes = [.. frame.Nodes, new(3, new(0, 0, 0.1))],
            Members = [column with { End = 3 }, column with { Id = 2, Start = 3, Divisions = 4, AtStart = new() { Connection = new() { BreakRotation = 0.002 } } }],
        };
        Assert.Equal(new Fracture(2, 3), Assert.Single(new CyclicLoading(2, Freedoms.X, [0.3]).Run(frame).Breaks).Connection);
    }

    [Fact]
    public void A_hinge_in_the_span_has_whole_flanges_whichever_end_is_cut()
    {
        static double Strength(MemberEnd? start, MemberEnd? end)
        {
            var beam = ClampedBeam(Steel, start, end, divisions: 2) with { Plane = FramePlane.XZ };
            var mesh = new Mesh(beam);
            var stations = new HingeStations(mesh);
            return mesh.Bars.Single(bar => stations.Of(bar) is { A.Sides: 2 } or { B.Sides: 2 }).HingeSection.Shape.StrongPlasticModulus;
        }

        var cut = new MemberEnd { ReducedSection = new() };
        Assert.Equal((Beam.StrongPlasticModulus, Beam.StrongPlasticModulus), (Strength(cut, null), Strength(null, cut)));
    }

    /// <summary>Lignos and Krawinkler (2011), for W sections within its ranges. The law was not fitted to this regression.</summary>
    [Fact]
    public void Reduced_sections_have_the_peak_of_their_regression_and_over_half_its_rotations()
    {
        var shapes = SectionCatalogue.BuiltIn.Sections.Where(entry => entry.Series == "W").Select(entry => (WideFlange)entry.Shape)
            .Where(shape => shape.Depth is >= 0.533 and <= 0.914 && ImkHinge.Slenderness(shape, default) is { Web: >= 21 and <= 55, Flange: >= 4.5 and <= 7.5 }).Where((_, i) => i % 3 == 0);
        var random = new Random(1);
        double[][] ratios = [.. shapes.Select(shape => OverRegression(shape, 3 + 3.3 * random.NextDouble(), 30 + 35 * random.NextDouble()))];
        double[] medians = [.. Enumerable.Range(0, 3).Select(i => ratios.Select(ratio => ratio[i]).Order().ElementAt(ratios.Length / 2))];
        output.WriteLine(Invariant($"{ratios.Length} beams, over the regression in the median: peak {medians[0]:F2}, plastic rotation {medians[1]:F2}, falling rotation {medians[2]:F2}"));
        Near.Equal(1, medians[0], 0.1, "peak");
        Assert.All(medians[1..], median => Assert.InRange(median, 0.5, 1.25));
    }

    /// <summary>Of a pushed cantilever: the peak moment at the cut, the plastic rotation up to there, and the rotation that would take it on to zero at its slope down to 80 %.</summary>
    private static double[] OverRegression(WideFlange shape, double spanOverDepth, double slenderness)
    {
        const double Step = 0.002;
        var span = new MemberSpan(spanOverDepth * shape.Depth, spanOverDepth * shape.Depth, slenderness * Math.Sqrt(shape.WeakInertia / shape.Area));
        var section = new Section("beam", shape, Steel) { RestraintSpacing = span.Unbraced };
        var frame = Cantilever(Steel, height: span.Length, divisions: 2).WithMember(1, member => member with { Section = section, AtStart = new() { ReducedSection = new() } }) with { Plane = FramePlane.XZ };
        var cut = new ReducedSection().In(shape);
        var expected = ImkHinge.OfReducedBeam(shape, cut.Of(section).Shape, Steel.YieldStress!.Value, span);

        double[] forces = frame.Jacked(2, Freedoms.X, [.. Enumerable.Range(0, 90).Select(i => i * Step * span.Length)]);
        var (top, peak) = forces.Index().MaxBy(point => point.Item);
        int fallen = Array.FindIndex(forces, top, force => force < 0.8 * peak) is > 0 and var index ? index : forces.Length - 1;
        return
        [
            peak * (span.Length - cut.Centre) / (expected.CappingRatio * expected.YieldMoment),
            Step * (top - peak / forces[1]) / expected.PlasticRotation,
            Step * (fallen - top) / (1 - forces[fallen] / peak) / expected.PostCappingRotation,
        ];
    }
}
