using StochasticSeismic.Campaigns;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Files;

/// <summary>Writes the files of a calibration and of a family.</summary>
internal static class CalibrationFiles
{
    public const string Summary = "calibration.json", FamilySummary = "family.json";

    private static readonly string[] Further = ["k1_low", "k1_high", "code_k1", "code_mean_kz", "code_collapse_probability", "concrete_m3", "bars_kg"];

    public static void Write(FamilyCase one, CalibrationResult result, CalibrationFile file, OutputFolder folder)
    {
        if (result.ToCsv() is { } steps)
        {
            folder.Write("steps.csv", steps);
        }

        if (result.Answer is { } answer)
        {
            folder.Write(SizedModel.FileName, file.ModelText(answer, folder.Path));
            KzTable.Save((answer.Confirmation ?? answer.Risk).Result, folder);
        }

        folder.Write(Summary, Json.Text(CalibrationReport.ToJson(one, result)));
    }

    public static void Write(FamilyResult family, OutputFolder folder)
    {
        folder.Write("family.csv", Csv.Write(
            [.. family.Cases[0].Case.Values.Select(value => value.Key), "k1", "q", "steel_kg", "collapse_probability", "mean_corrected_k1", "end", .. Further],
            family.Cases.Select(one => Row(one.Case, one.Result))));
        folder.Write(FamilySummary, Json.Text(CalibrationReport.ToJson(family)));
    }

    private static string[] Row(FamilyCase one, CalibrationResult result)
    {
        double?[] figures = [result.Answer?.K1, 1 / result.Answer?.K1, result.Answer?.Design.SteelMass, result.Answer?.CollapseProbability, result.MeanCorrectedK1];
        var (interval, first) = (result.Interval, result.First);
        double?[] further = [interval.Low, interval.High, first?.K1, first?.Risk.Set.Summary.Mean, first?.Risk.Probability, result.Answer?.Design.ConcreteVolume, result.Answer?.Design.BarMass];
        return [.. one.Values.Select(value => Csv.AsText(value.Value)), .. figures.Select(Numbers.Exact), Words.Code(result.End), .. further.Select(Numbers.Exact)];
    }
}
