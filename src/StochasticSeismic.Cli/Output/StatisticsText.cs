using System.Text.Json;
using StochasticSeismic.Studies;

namespace StochasticSeismic.Cli;

/// <summary>A set's further statistics, for people.</summary>
internal static class StatisticsText
{
    /// <summary>The four fits side by side, and the bounds.</summary>
    public static void PrintFits(this Terminal terminal, SetStatistics statistics)
    {
        if (statistics.Fits.Count == 0)
        {
            return;
        }

        double level = statistics.Set.Summary.Level;
        terminal.Print();
        terminal.Print(
            [terminal.NameOf(statistics.Set), "log-likelihood", "Anderson-Darling", "p", Invariant($"{100 * level:G3} % fractile"), "P(Kz < 1)"],
            statistics.Fits.Select(item => (string[])
            [
                item.Fit.Family.ToString(), Show(item.Fit.LogLikelihood), Show(item.Test?.Statistic), Show(item.Test?.PValue), Show(item.Fit.Quantile(level)), Invariant($"{item.Fit.Cdf(1):G2}"),
            ]));
        string bootstrap = statistics.BootstrapMean is { } mean ? $"; bootstrap interval of the mean {Show(mean.Low)} to {Show(mean.High)}" : "";
        string free = statistics.FreeToleranceBound is { } bound ? $"{Show(bound)} from no distribution" : "too few values to say without a distribution";
        terminal.Print($"Reliability index {Show(statistics.Reliability?.Value)}{bootstrap}.");
        terminal.Print($"With 95 % confidence the fractile is above {Show(statistics.ToleranceBound)} (lognormal); {free}.");
    }

    /// <summary>What was asked for: the random properties, drift limits, the hazard and P-695.</summary>
    public static void PrintAssessment(this Terminal terminal, SetStatistics statistics)
    {
        string name = statistics.Set.Name;
        void Table(string[] header, IEnumerable<string[]> rows)
        {
            if (rows.ToList() is { Count: > 0 } all)
            {
                terminal.Print();
                terminal.Print(header, all);
            }
        }

        Table(
            [$"{name}: what matters", "share of variance, %", "% of Kz for 1 % of it", "rank correlation"],
            statistics.Importances.Select(item => (string[])
                [JsonNamingPolicy.SnakeCaseLower.ConvertName(item.Property).Replace('_', ' '), Invariant($"{100 * item.VarianceShare:F0}"), Invariant($"{item.Elasticity:F2} ± {item.StandardError:F2}"), Show(item.RankCorrelation)]));
        Table(
            [$"{name}: drift", "median multiplier", "dispersion", "probability at the design motion"],
            statistics.Drifts.Select(item => (string[])[Invariant($"{item.Drift}"), Show(item.Fit?.Median), Show(item.Fit?.Dispersion), Show(item.Fit?.Cdf(1))]));
        if (statistics.Rate is var (rate, extrapolated))
        {
            string doubt = extrapolated > 0.05 ? Invariant($" {100 * extrapolated:F0} % of that comes from beyond the ends of the hazard curve.") : "";
            terminal.Print(Invariant($"{name}: {rate:0.00e+0} collapses a year, or {100 * (1 - Math.Exp(-50 * rate)):G2} % in 50 years.{doubt}"));
        }

        if (statistics.Margin is { } margin)
        {
            string Verdict(double needed) => Invariant($"{(margin.Adjusted >= needed ? "meets" : "misses")} the {needed:F2}");
            terminal.Print(Invariant(
                $"{name}: by FEMA P-695, CMR {margin.Ratio:F2} and ACMR {margin.Adjusted:F2}. That {Verdict(margin.NeededOfEach)} asked of each model, and {Verdict(margin.NeededOfGroup)} asked of a group."));
        }
    }

    private static string Show(double? value) => value is null ? "-" : Invariant($"{value:F3}");
}
