using System.Text.Json;

namespace StochasticSeismic.Validation;

/// <summary>Fits tested steel to all the columns, and again with each section left out, and writes the constants into the source.</summary>
internal static class SteelFitCommand
{
    private const string Source = "src/StochasticSeismic/Structures/Steel/SteelConstants.Fitted.cs", LeftOutFile = "tests/StochasticSeismic.Validation/Steel/left-out.json";
    private const int Iterations = 12;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>By section: the constants of the fit that did not see it.</summary>
    public static Dictionary<string, SteelConstants> LeftOut() => JsonSerializer.Deserialize<Dictionary<string, SteelConstants>>(File.ReadAllText(LeftOutFile))!;

    public static void Run(Laboratory laboratory, Action<string> log)
    {
        SteelConstants Without(string? section) =>
            new SteelFit([.. laboratory.Columns.Where(column => column.SectionName != section)]).Run(Iterations, line => log($"without {section ?? "none"}, {line}"));

        var fitted = Without(null);
        fitted = fitted with { Fatigue = Fatigue(laboratory.Braces, fitted, log) };
        Write(fitted with { Scatter = SteelConstants.Fitted.Scatter });

        var leftOut = laboratory.Columns.Select(column => column.SectionName).Distinct().ToDictionary(section => section, Without);
        File.WriteAllText(LeftOutFile, JsonSerializer.Serialize(leftOut, Indented) + "\n");
        double variance = laboratory.Columns.Average(column => Math.Pow(BestLogDuctility(column, leftOut[column.SectionName]), 2));
        Write(fitted with { Scatter = Math.Round(Math.Sqrt(Math.Exp(variance) - 1), 2) });
        log($"Rewrote {Source} and {LeftOutFile}. If the constants changed, raise the solver's revision.");
    }

    /// <summary>
    /// One factor for all braces. A brace breaks in one cycle or the next, so the error moves in steps: this is the middle of the lowest step.
    /// </summary>
    private static double Fatigue(Brace[] braces, SteelConstants constants, Action<string> log)
    {
        double Error(double factor)
        {
            double[] ratios = [.. braces.Where(brace => brace.MeasuredTravel is not null).Select(brace => brace.TravelToBreak(constants with { Fatigue = factor }) / brace.MeasuredTravel!.Value)];
            log(Invariant($"fatigue {factor}: travel over the measured {string.Join(", ", ratios.Select(ratio => Invariant($"{ratio:F2}")))}"));
            return ratios.Sum(ratio => Math.Pow(Math.Log(ratio), 2));
        }

        (double Factor, double Error)[] scan = [.. Enumerable.Range(15, 26).Select(tenths => (tenths / 10.0, Error(tenths / 10.0)))];
        var best = Array.FindAll(scan, each => each.Error <= 1.1 * scan.Min(other => other.Error));
        return best[best.Length / 2].Factor;
    }

    /// <summary>The logarithm of the factor on ductility that brings the law nearest to one test.</summary>
    private static double BestLogDuctility(Specimen column, SteelConstants constants) =>
        Enumerable.Range(-50, 101).Select(step => 0.02 * step).MinBy(log => column.Errors(column.Predicted(constants, Math.Exp(log)).Moments).Curve.Sum(error => error * error));

    private static void Write(SteelConstants constants) => Unknowns<SteelConstants>.Save(constants, Source);
}
