using System.Text.Json.Nodes;
using ScottPlot;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>For each case of a family, the calibrated K1 beside the code's, and the risk of the frame that the code gives. From the JSON of <c>calibrate</c>.</summary>
internal static class K1TableFigure
{
    public static Figure Of(JsonNode family)
    {
        var cases = family["cases"]!.AsArray().Select(one => (Name: (string)one!["name"]!, Result: one["calibration"]!)).ToList();
        var rows = new RowFigure(cases.Select(one => Pick(one.Name, one.Name.Replace(", storeys ", ", этажей: ", StringComparison.Ordinal))));
        double greatest = cases.SelectMany(one => (double?[])[(double?)one.Result["k1"], (double?)one.Result["code_k1"], RowFigure.Interval(one.Result["k1_interval"]).High]).Max() ?? 1;
        double target = 100 * (double)family["target_probability"]!;
        var factors = rows.Panel(Pick("Calibrated K1, with its 95 % interval", "Калиброванный K1 и интервал 95 %"), "K1", greatest, isFirst: true);
        var risks = rows.Panel(
            Pick("The frame that the code gives", "Каркас, запроектированный по нормам"),
            "Probability of collapse, %",
            Math.Max(2 * target, 100 * cases.Max(one => RowFigure.Interval(one.Result["code_collapse_probability_interval"]).High ?? (double?)one.Result["code_collapse_probability"]) ?? 0),
            isFirst: false);
        risks.Upright(target, LinePattern.Dashed, "target");
        HashSet<string> named = [];
        void Name(ScottPlot.Plottables.Marker mark, string legend) => mark.LegendText = named.Add(legend) ? legend : "";
        foreach (var (row, (_, result)) in cases.Index())
        {
            if ((double?)result["code_k1"] is { } stated)
            {
                Name(factors.Add.Marker(stated, -row, MarkerShape.OpenDiamond, 12, Figure.Colour(1)), Pick("the code's", "по нормам"));
            }

            if ((double?)result["k1"] is { } k1)
            {
                bool isFound = (string?)result["end"] == "bracketed";
                var (low, high) = RowFigure.Interval(result["k1_interval"]);
                var mark = RowFigure.Mark(factors, row, k1, (low ?? (isFound ? 0 : null), high ?? 2 * greatest), Figure.Colour(0), isFound ? MarkerShape.FilledCircle : MarkerShape.OpenCircle);
                Name(mark, isFound ? Pick("calibrated", "калиброванный") : Pick("safe at the lowest tried", "надёжен при наименьшем"));
            }
            else
            {
                var note = factors.Add.Text("not met", greatest, -row);
                (note.LabelFontName, note.LabelAlignment) = (BundledFont.Name, Alignment.MiddleRight);
            }

            if ((double?)result["code_collapse_probability"] is { } risk)
            {
                var (low, high) = RowFigure.Interval(result["code_collapse_probability_interval"]);
                RowFigure.Mark(risks, row, 100 * risk, (100 * low, 100 * high), Figure.Colour(1));
            }
        }

        return rows.Figure;
    }
}
