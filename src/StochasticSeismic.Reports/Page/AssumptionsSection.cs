using System.Text.Json.Nodes;
using StochasticSeismic.Studies;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>What a report says of how far its answer rests on the user's assumptions.</summary>
internal static class AssumptionsSection
{
    /// <summary>The first lines of every report: no Kz can be read without knowing how strong its motions are.</summary>
    public static Html Of(IReadOnlyList<MotionStrength> sets)
    {
        if (sets.Count == 0)
        {
            return Html.Empty;
        }

        string code = sets[0].CodeName ?? Pick("SP 14.13330 on soil II at the same peak, since no code is stated", "СП 14.13330 для грунтов категории II при том же пиковом ускорении, так как нормы не указаны");
        var lines = sets.Select(set => Say(
            $"Under «{set.Set}» Sa(T1) is {set.Motions:F2} m/s², which is {set.Ratio:F2} times the code's {set.Code:F2} m/s².",
            $"Для набора «{set.Set}» Sa(T1) равно {set.Motions:F2} м/с², то есть {set.Ratio:F2} от нормативного значения {set.Code:F2} м/с²."));
        return Html.Of($"""
            <section class="answer">
            <p>{string.Join(' ', lines)} {Say($"T1 is {sets[0].Period:F2} s, and the code's elastic spectrum is that of {code}.", $"Период T1 равен {sets[0].Period:F2} с; упругий спектр принят по {code}.")}</p>
            </section>
            """);
    }

    /// <summary>From the JSON of <c>sensitivity</c>.</summary>
    public static Html Of(JsonNode sensitivity)
    {
        double level = 100 * (double)sensitivity["fractile_level"]!, k1 = (double)sensitivity["k1"]!;
        string[] Row(JsonNode one) =>
        [
            SensitivityFigure.Assumption(one), SensitivityFigure.Value(one), Number((double?)one["sa_m_s2"] / (double?)one["code_sa_m_s2"], "F2"), Number((double?)one["mean_kz"]),
            RowFigure.Interval(one["kz_ratio_interval"]) is ({ } low, { } high) ? $"{Number((double?)one["kz_ratio"], "F2")} ({Number(low, "F2")} … {Number(high, "F2")})" : "–",
            Number((double?)one["corrected_k1"]), Number((double?)one["fractile_k1"]),
        ];
        return Html.Of($"""
            <section>
            <h2>{Pick("What the assumptions change", "Влияние допущений")}</h2>
            <p>{Say(
                $"The frame designed with K1 = {k1:G4} is run again with one assumption changed at a time, and with the same random numbers.",
                $"Каркас, запроектированный с K1 = {k1:G4}, рассчитан заново с теми же случайными числами; каждый раз изменено одно допущение.")}</p>
            {Html.Picture(SensitivityFigure.Of(sensitivity), Pick("Kz and K1 under each assumption", "Kз и K1 при каждом допущении"), "single")}
            {Html.Table(
                Pick<string[]>(
                    ["Assumption", "Value", "Sa(T1) over the code's", "Mean Kz", "Kz over the first row's", "K1 / mean Kz", Invariant($"K1 / {level:G3} % fractile")],
                    ["Допущение", "Значение", "Sa(T1) к нормативному", "Среднее Kз", "Kз к исходному", "K1 / среднее Kз", $"K1 / квантиль {Number(level, "G3")} %"]),
                sensitivity["cases"]!.AsArray().OfType<JsonNode>().Select(Row))}
            </section>
            """);
    }
}
