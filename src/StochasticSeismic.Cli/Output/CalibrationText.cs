using StochasticSeismic.Campaigns;
using StochasticSeismic.Files;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

/// <summary>A calibration or a family, for people.</summary>
internal static class CalibrationText
{
    /// <param name="terminal">Where to print.</param>
    /// <param name="family">The result.</param>
    /// <param name="statements">The findings of its governing case, the answer first.</param>
    public static void Print(this Terminal terminal, FamilyResult family, List<string> statements)
    {
        if (family.Governing.Case.Values.Count == 0)
        {
            terminal.PrintSteps(family.Governing.Result);
            terminal.Print();
            statements.ForEach(terminal.Print);
            return;
        }

        terminal.Print(
            [.. family.Governing.Case.Values.Select(value => value.Key.Replace('_', ' ')), "k1", "q", "steel kg", "collapse probability", "mean corrected k1", "end", "k1, 95 %", "code's k1", "its probability"],
            family.Cases.Select(one => terminal.Row(one.Case, one.Result)));
        terminal.Print($"\nThe case {family.Governing.Case.Name} governs. {statements[0]}");
    }

    private static string[] Row(this Terminal terminal, FamilyCase one, CalibrationResult result)
    {
        static string Show(double? value) => value is null ? "-" : value >= 1000 ? Invariant($"{value:F0}") : Invariant($"{value:G3}");
        double?[] figures = [result.Answer?.K1, 1 / result.Answer?.K1, result.Answer?.Design.SteelMass + result.Answer?.Design.BarMass, result.Answer?.CollapseProbability, result.MeanCorrectedK1];
        var (low, high) = result.Interval;
        return [.. one.Values.Select(value => terminal.Keep(value.Value)), .. figures.Select(Show), Words.Code(result.End), $"{Show(low)} to {Show(high)}", Show(result.First?.K1), Show(result.First?.Risk.Probability)];
    }

    private static bool HasConcrete(CalibrationResult result) => result.Steps.Any(step => step.Design.ConcreteVolume > 0);

    private static void PrintSteps(this Terminal terminal, CalibrationResult result) => terminal.Print(
        ["K1", "q", .. HasConcrete(result) ? ["steel and bars, t", "concrete, m3"] : (string[])["steel, t"], "mean Kz", "P(collapse)", "on fresh motions", ""],
        result.Steps.Select(step => (string[])
        [
            Invariant($"{step.K1:G4}"), Invariant($"{1 / step.K1:F2}"), Invariant($"{(step.Design.SteelMass + step.Design.BarMass) / 1000:F2}"),
            .. HasConcrete(result) ? [Invariant($"{step.Design.ConcreteVolume:F1}")] : (string[])[], Invariant($"{step.Risk.Set.Summary.Mean:F3}"),
            Words.Percent(step.Risk.Probability), step.Confirmation is { } fresh ? Words.Percent(fresh.Probability) : "",
            step == result.Answer ? "the answer" : step == result.MeanCorrectedStep ? "K1 / mean Kz" : step.Design.GravityGoverns ? "gravity governs" : "",
        ]));
}
