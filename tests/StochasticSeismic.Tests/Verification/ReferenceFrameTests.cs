using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests.Verification;

/// <summary>The frames of tests/cases against OpenSees, with the tolerances of the README there.</summary>
public class ReferenceFrameTests(Xunit.Abstractions.ITestOutputHelper output)
{
    [Fact]
    public void Frequencies_are_within_one_percent()
    {
        foreach (var row in Repository.Rows(Repository.Case("frequencies.csv")))
        {
            Near.Equal(row.Number("frequency_hz"), ModalAnalysis.Run(FrameOf(row), 4).Modes[(int)row.Number("mode") - 1].Frequency, 0.01);
        }
    }

    [Theory]
    [InlineData("three-storey.toml", "five-storey.toml")]
    [InlineData("rigid-floor.toml")]
    [InlineData("braced.toml")]
    public void Peaks_under_the_sweep_agree(params string[] models) => CheckPeaks(row => row["motion"] == "sweep" && models.Contains(row["model"]));

    /// <summary>OpenSees's frame survives the lower multiplier and falls at the higher, each 7 % from our Kz. It deletes no bars.</summary>
    [Theory]
    [InlineData("rigid-floor.toml", 2.126, 2.434)]
    public void Collapse_under_the_sweep_lies_between_the_same_multipliers(string model, double survives, double falls)
    {
        var solver = new ExplicitSolver(ModelFile.Read(Repository.Case(model)).Frame);
        Assert.IsType<Survived>(solver.Run(Sweep.Motion, survives).Result.Outcome);
        Assert.IsType<Collapsed>(solver.Run(Sweep.Motion, falls).Result.Outcome);
    }

    [SharedFact]
    public void Peaks_under_the_sweep_and_recorded_pairs_agree() => CheckPeaks(row => row["model"].EndsWith("-storey.toml", StringComparison.Ordinal));

    [SharedFact]
    public void Kz_under_recorded_pairs_agrees()
    {
        double[] errors = [.. Repository.Rows(Repository.Case("collapse.csv")).GroupBy(row => row["model"]).SelectMany(rows =>
        {
            var set = new RecordedSet("far-field", [.. rows.Select(row => FarField.Pair(row["pair"]))]) { Peak = 4 };
            var result = new Campaign { Frame = FrameOf(rows.First()), K1 = 0.25, Sets = [set] }.Run();
            return rows.Zip(result.Sets[0].Realisations, (row, ours) => ours.Kz!.Value / row.Number("kz") - 1);
        })];
        output.WriteLine(Invariant($"Kz: bias {errors.Average():P1}, worst {errors.Max(Math.Abs):P1}, over {errors.Length} pairs"));
        Assert.InRange(errors.Average(), -0.04, 0.04);
        Assert.True(errors.Count(error => Math.Abs(error) <= 0.07) >= 0.8 * errors.Length);
    }

    private static Frame FrameOf(Dictionary<string, string> row) => ModelFile.Read(Repository.Case(row["model"])).Frame;

    private void CheckPeaks(Func<Dictionary<string, string>, bool> chosen)
    {
        var errors = new List<double>();
        foreach (var row in Repository.Rows(Repository.Case("histories.csv")).Where(chosen))
        {
            var history = new ExplicitSolver(FrameOf(row)).Run(row["motion"] == "sweep" ? Sweep.Motion : FarField.Pair(row["motion"]), row.Number("scale"));
            var roof = history.PeakMovements[(int)row.Number("node")];
            Assert.IsType<Survived>(history.Result.Outcome);
            Assert.InRange(history.Result.EnergyError, 0, 0.01);
            foreach (var (column, ours) in new[] { ("peak_storey_drift", history.Result.PeakStoreyDrift), ("peak_x_m", roof.X), ("peak_y_m", roof.Y) }.Where(peak => row[peak.Item1].Length > 0))
            {
                Near.Equal(row.Number(column), ours, row["elastic"] == "yes" ? 0.03 : 0.15, $"{row["model"]} {row["motion"]} {column}");
                errors.Add(Math.Abs(ours / row.Number(column) - 1));
            }
        }

        output.WriteLine(Invariant($"Peaks: mean error {errors.Average():P1}, worst {errors.Max():P1}, over {errors.Count}"));
        Assert.InRange(errors.Average(), 0, 0.04);
    }
}
