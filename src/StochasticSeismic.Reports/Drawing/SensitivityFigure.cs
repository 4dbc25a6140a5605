using System.Text.Json.Nodes;
using ScottPlot;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>Kz and K1 under each changed assumption, from the JSON of <c>sensitivity</c>.</summary>
internal static class SensitivityFigure
{
    public static Figure Of(JsonNode sensitivity)
    {
        var cases = sensitivity["cases"]!.AsArray().OfType<JsonNode>().ToList();
        var rows = new RowFigure(cases.Select(one => $"{Assumption(one)}: {Value(one)}"));
        var kinds = cases.Select(one => (string)one["assumption"]!).Distinct().ToList();
        Plot Panel(string title, string label, string field, bool isFirst, double reference, string legend)
        {
            double greatest = cases.Select(one => (double?)one[field]).Append(reference).Max()!.Value;
            var plot = rows.Panel(title, label, Math.Min(2 * greatest, Math.Max(greatest, cases.Max(one => RowFigure.Interval(one[field + "_interval"]).High) ?? 0)), isFirst);
            plot.Upright(reference, LinePattern.Dashed, legend);
            if ((double?)cases[0][field] is { } baseline)
            {
                plot.Add.VerticalLine(baseline, 1, Colors.Gray, LinePattern.Dotted);
            }

            foreach (var (row, one) in cases.Index().Where(one => one.Item[field] is not null))
            {
                RowFigure.Mark(plot, row, (double)one[field]!, RowFigure.Interval(one[field + "_interval"]), row == 0 ? Colors.Black : Figure.Colour(kinds.IndexOf((string)one["assumption"]!) - 1));
            }

            return plot;
        }

        double level = 100 * (double)sensitivity["fractile_level"]!, k1 = (double)sensitivity["k1"]!;
        Panel(Pick("Mean Kz, with its 95 % interval", "Среднее Kз и интервал 95 %"), "Safety factor Kz", "mean_kz", isFirst: true, 1, "design motion");
        Panel(Say($"K1 / {level:G3} % fractile", $"K1 / квантиль {level:G3} %"), "K1", "fractile_k1", isFirst: false, k1, Say($"designed with {k1:G3}", $"принято в проекте: {k1:G3}"));
        return rows.Figure;
    }

    public static string Assumption(JsonNode one) => (string)one["assumption"]! switch
    {
        "baseline" => Pick("As given", "Исходный вариант"),
        "motion" => Pick("Motion", "Воздействие"),
        "duration" => Pick("Duration", "Длительность"),
        "steel_law" => Pick("Steel law", "Модель стали"),
        "damping" => Pick("Damping", "Затухание"),
        "collapse_limit" => Pick("Drift at collapse", "Предельный перекос"),
        var other => other,
    };

    /// <summary>A user's own name for a set stays as it is.</summary>
    public static string Value(JsonNode one) => ((string)one["assumption"]!, (string)one["value"]!) switch
    {
        ("motion", "code spectrum") => Pick("code spectrum", "по спектру норм"),
        ("motion", "tuned to T1") => Pick("tuned to T1", "настроенное на T1"),
        ("steel_law", var law) => Pick(law, law == "tested" ? "по испытаниям" : "идеальная"),
        ("baseline" or "motion", var name) => name,
        (_, var figure) => Pick(figure, figure.Replace('.', ',').Replace('s', 'с')),
    };
}
