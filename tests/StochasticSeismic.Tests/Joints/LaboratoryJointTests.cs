using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Statistics;
using Xunit.Abstractions;

namespace StochasticSeismic.Tests.Joints;

/// <summary>A beam on a column, driven along the drifts of a laboratory test. Nothing was fitted to these tests. The scores of docs/joints.md are in their output.</summary>
public class LaboratoryJointTests(ITestOutputHelper output)
{
    /// <summary>The sources give no ultimate stress. This is the ratio of the least values of their steel, ASTM A572 grade 50.</summary>
    private const double UltimateOverYield = 1.3;

    /// <summary>The curve error of OpenSees's usual hinges on the tests of columns. The curves here depend on the steel as much as on the joints.</summary>
    private const double UsualError = 0.43;

    private static readonly string Folder = Path.Combine(Repository.Shared, "specimens", "other", "beams");

    /// <summary>Its first cycle in the file reaches four fifths of its peak, so it gives no elastic stiffness to hold the joints to.</summary>
    [SharedFact]
    public void A_reduced_beam_section_follows_the_test_of_Chi_and_Uang() => Assert.InRange(Compare("chi_uang2002_DC2.csv", isColumnShear: false, firstDrift: 0.0102).Score.Curve, 0, UsualError);

    [SharedFact]
    public void A_weak_panel_zone_follows_the_test_of_Ricles()
    {
        var (score, stiffness) = Compare("ricles2000_T1.csv", isColumnShear: true, firstDrift: 0.006);
        Assert.InRange(score.Curve, 0, UsualError);
        Assert.InRange(stiffness, -0.15, 0.15);
    }

    /// <summary>At the greatest shear strain of each test, as a multiple of the strain at yield, the law should give the greatest shear force.</summary>
    [SharedFact]
    public void The_panels_of_many_tests_carry_what_the_law_says()
    {
        var rows = Repository.Rows(Path.Combine(Folder, "connections_summary.csv")).Where(row => Numbers.Parse(row["peak_panel_strain_over_yield"]) is not null && Numbers.Parse(row["column_fy_web_MPa"]) is not null);
        double[] ratios = [.. rows.Select(row =>
        {
            double Size(string column) => row.Number(column + "_mm") / 1000;
            var steel = new Material { ElasticModulus = 200e9, YieldStress = 1e6 * row.Number("column_fy_web_MPa") };
            var law = PanelLaw.Krawinkler(new(), steel, (Size("column_d"), Size("beam_d")), Size("panel_total_thickness"), (Size("column_bf"), Size("column_tf")));
            PanelSpring<Dual> spring = default;
            spring.Deform(law, row.Number("peak_panel_strain_over_yield") * law.YieldStrain, default);
            return spring.Moment(law).Value / Size("beam_d") / (1000 * row.Number("peak_panel_shear_kN"));
        }).Order()];
        output.WriteLine(Invariant($"{ratios.Length} panels of steel, computed over measured: {string.Join(' ', ratios.Select(ratio => Invariant($"{ratio:F2}")))}"));
        Assert.True(ratios.Length > 40);
        Near.Equal(1, ratios[ratios.Length / 2], 0.1);
    }

    private static Frame Specimen(Dictionary<string, string> row, SteelBehaviour behaviour, bool hasJoints)
    {
        double Size(string column) => row.Number(column + "_mm") / 1000;
        Section Section(string part, string yieldColumn)
        {
            double yieldStress = 1e6 * row.Number($"{part}_{yieldColumn}_MPa");
            var steel = new Material { ElasticModulus = 200e9, YieldStress = yieldStress, UltimateStress = UltimateOverYield * yieldStress, Behaviour = behaviour };
            return new(part, new WideFlange(Size(part + "_d"), Size(part + "_bf"), Size(part + "_tw"), Size(part + "_tf")), steel);
        }

        // The column yields in its panel alone, so it has the yield stress of its web.
        Section column = Section("column", "fy_web"), beam = Section("beam", "fy_flange");
        var end = hasJoints && row["rbs"] == "RBS" ? new MemberEnd { ReducedSection = new() { Depth = (Size("beam_bf") - Size("rbs_bf")) / 2 } } : null;
        double height = Size("column_height");
        return new()
        {
            Nodes =
            [
                new(1, default) { Fixed = Freedoms.Translations },
                new(2, new(0, 0, height / 2)) { PanelZone = hasJoints ? new() : null },
                new(3, new(0, 0, height)) { Fixed = Freedoms.X },
                new(4, new(Size("beam_length_to_column_axis"), 0, height / 2)),
            ],
            Members = [new(1, 1, 2, column), new(2, 2, 3, column), new(3, 2, 4, beam) { AtStart = end, Divisions = end is null ? 1 : 2 }],
            Plane = FramePlane.XZ,
            Gravity = false,
        };
    }

    /// <summary>Gives the errors with joints and tested steel: of the curve, and of the stiffness in the cycles up to a first drift.</summary>
    private (CurveScore Score, double Stiffness) Compare(string file, bool isColumnShear, double firstDrift)
    {
        var row = Repository.Rows(Path.Combine(Folder, "index.csv")).Single(one => one["file"] == file);

        // A row of two zeros is no measurement.
        var points = Repository.Rows(Path.Combine(Folder, file)).Where(point => point.Number("total_drift_rad") != 0 || point.Number("actuator_force_kN") != 0).ToArray();
        double arm = row.Number("beam_length_to_column_axis_mm"), tipForce = isColumnShear ? row.Number("column_height_mm") / arm : 1;
        double[] path = [.. points.Select(point => point.Number("total_drift_rad") * arm / 1000)], measured = [.. points.Select(point => 1000 * tipForce * point.Number("actuator_force_kN"))];
        int elastic = path.TakeWhile(travel => Math.Abs(travel) <= firstDrift * arm / 1000).Count();
        double Stiffness(IEnumerable<double> forces) => forces.Zip(path).Take(elastic).Sum(point => point.First * point.Second);
        (CurveScore Score, double Stiffness) Run(SteelBehaviour behaviour, bool hasJoints)
        {
            var curve = new CyclicLoading(4, Freedoms.Z, path).Run(Specimen(row, behaviour, hasJoints)).Curve;
            var score = CurveScore.Of(path, measured, [.. curve.Select(point => point.Force)])!;
            double stiffness = Stiffness(curve.Select(point => point.Force)) / Stiffness(measured) - 1;
            output.WriteLine(Invariant(
                $"{behaviour} steel, {(hasJoints ? "with joints" : "centre lines")}: stiffness {stiffness:+0.00;-0.00}, curve {score.Curve:F2}, peak {score.Peak:+0.00;-0.00}, late strength {score.LateStrength:+0.00;-0.00}"));
            return (score, stiffness);
        }

        Run(SteelBehaviour.Ideal, hasJoints: false);
        Run(SteelBehaviour.Tested, hasJoints: false);
        Run(SteelBehaviour.Ideal, hasJoints: true);
        return Run(SteelBehaviour.Tested, hasJoints: true);
    }
}
