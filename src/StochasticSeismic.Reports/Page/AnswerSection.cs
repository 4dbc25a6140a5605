using System.Text.Json.Nodes;
using StochasticSeismic.Statistics;
using StochasticSeismic.Studies;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>The opening of a report: the answer in plain words, what it assumes, and what went wrong.</summary>
internal static class AnswerSection
{
    public static Html Of(CampaignPortrait portrait)
    {
        var (campaign, sets) = (portrait.Result.Campaign, portrait.Sets);
        string level = Number(100 * campaign.FractileLevel, "G3");
        string Words(SetSample set) => set.Summary switch
        {
            { Mean: null } => Say($"Under «{set.Name}» no Kz was found.", $"Для набора «{set.Name}» значения Kз не найдены."),
            { FractileK1: null } s => Say(
                $"Under «{set.Name}» the mean Kz is {s.Mean:F2}, and K1 over it is {s.CorrectedK1:F3}. The values allow no fit, so there is no safe K1.",
                $"Для набора «{set.Name}» среднее Kз равно {s.Mean:F2}, а K1, делённый на него, — {s.CorrectedK1:F3}. Подобрать закон распределения по этим значениям нельзя, поэтому обеспеченный K1 не определён."),
            var s => Say(
                $"Under «{set.Name}» the frame stands, on average, {s.Mean:F2} times the design motion, and falls at that motion with a probability of {Percent(s.ProbabilityBelowOne!.Value)}. K1 over the mean Kz is {s.CorrectedK1:F3}; over the {level} % fractile it is {s.FractileK1.Value:F3}.",
                $"Для набора «{set.Name}» каркас в среднем выдерживает {s.Mean:F2} расчётного воздействия, а вероятность обрушения при расчётном воздействии равна {Percent(s.ProbabilityBelowOne.Value)}. K1, делённый на среднее Kз, равен {s.CorrectedK1:F3}; делённый на квантиль {level} % — {s.FractileK1.Value:F3}."),
        };
        (string Name, Func<KzSummary, string> Value)[] rows =
        [
            (Pick("Realisations", "Число реализаций"), s => Number(s.Sample.Count, "F0")),
            (Pick("Mean Kz", "Среднее Kз"), s => Range(s.MeanInterval, s.Mean)),
            (Pick("Coefficient of variation", "Коэффициент вариации"), s => Number(s.StandardDeviation / s.Mean)),
            (Say($"Kz at the {level} % fractile", $"Квантиль {level} % для Kз"), s => Range(s.Fractile)),
            (Pick("P(Kz < 1)", "P(Kз < 1)"), s => s.ProbabilityBelowOne is { } p ? $"{Percent(p.Value)} ({Percent(p.Low)} … {Percent(p.High)})" : "–"),
            (Pick("K1 / mean Kz", "K1 / среднее Kз"), s => Range(s.CorrectedK1Interval, s.CorrectedK1)),
            (Say($"K1 / {level} % fractile", $"K1 / квантиль {level} %"), s => Range(s.FractileK1)),
        ];
        string[] cautions = [.. sets.SelectMany(set => Cautions(set).Select(caution => $"{set.Name}: {caution}."))];
        var steel = SteelUse.Of(campaign.Frame);
        return Html.Of(
            $"""
            <section class="answer">
            <h2>{Say($"The frame, designed with K1 = {campaign.K1}", $"Каркас, запроектированный с K1 = {campaign.K1}")}</h2>
            {sets.Select(set => Html.Of($"<p>{Words(set)}</p>"))}
            <p>{string.Join(' ', sets.Select(ConcreteWords.FirstFailures).Concat(sets.Select(SteelWords.Deletion)).OfType<string>().Prepend(SteelWords.Law(steel)))}</p>
            {Html.Table([Say($"With 95 % confidence intervals", $"С доверительными интервалами 95 %"), .. sets.Select(set => set.Name)], rows.Select(row => (string[])[row.Name, .. sets.Select(set => row.Value(set.Summary))]))}
            {Doubts([.. ModelDoubts.Of(portrait)])}
            <h3>{Pick("What this assumes", "Допущения")}</h3>
            <ul>
            <li>{ModelDoubts.Storeys(portrait.Levels)}</li>
            <li>{Pick("Both values of K1 take capacity to be proportional to K1. K1 over the mean is not safe: a frame built to it would fall under about half the motions.", "Оба значения K1 предполагают, что несущая способность пропорциональна K1. Значение по среднему Kз не обеспечивает надёжности: запроектированный с ним каркас обрушится примерно при половине воздействий.")}</li>
            <li>{SteelWords.Criteria(campaign, steel)}</li>
            {SteelWords.Limits(steel).Select(limit => Html.Of($"<li>{limit}</li>"))}
            <li>{Pick("Contact and soil are not modelled, and joints only as far as the model describes them. The intervals cover the scatter of the sample alone.", "Контакт и грунт не моделируются, а работа узлов — лишь в той мере, в какой она описана в расчётной схеме. Интервалы учитывают только разброс выборки.")}</li>
            </ul>
            <h3>{Pick("Runs that need a second look", "Расчёты, требующие внимания")}</h3>
            <ul>{cautions.DefaultIfEmpty(Pick("None: no run failed, was censored, or survived above its first collapse.", "Таких нет: не было ни сбоев счёта, ни цензурированных значений, ни устоявших выше уровня первого обрушения.")).Select(caution => Html.Of($"<li>{caution}</li>"))}</ul>
            </section>
            """);
    }

    /// <summary>From the JSON of <c>calibrate</c>.</summary>
    public static Html Of(JsonNode calibration)
    {
        double? k1 = (double?)calibration["k1"], corrected = (double?)calibration["mean_corrected_k1"];
        string target = Percent((double)calibration["target_probability"]!), found = Percent((double?)calibration["collapse_probability"] ?? 0), confidence = Percent((double?)calibration["confidence"] ?? 0);
        var steps = calibration["steps"]!.AsArray().OfType<JsonNode>().ToList();
        string[] IfConcrete(string[] both, string steel) => steps.Exists(step => (double?)step["concrete_m3"] > 0) ? both : [steel];
        static string Tonnes(JsonNode step) => Number(CalibrationFigures.Tonnes(step), "F2");
        string[] Amounts(JsonNode step) => IfConcrete([Tonnes(step), Number((double?)step["concrete_m3"], "F1")], Tonnes(step));
        string?[] statements =
        [
            (string?)calibration["end"] switch
            {
                _ when k1 is null => Say($"No design keeps the probability of collapse within {target}. The strongest that was tested is described below.", $"Ни один вариант не обеспечивает вероятность обрушения не выше {target}. Ниже описан самый прочный из проверенных."),
                "gravity_governs" => Say($"Gravity governs: K1 = {k1} and any lower one give the same frame, whose probability of collapse is within {target}.", $"Сечения определяются постоянными нагрузками: K1 = {k1} и любое меньшее значение дают один и тот же каркас, для которого вероятность обрушения не выше {target}."),
                _ => Say($"K1 = {k1} (q = {1 / k1:F2}) is the lowest tested that keeps the probability of collapse within {target}.", $"K1 = {k1} (q = {1 / k1:F2}) — наименьшее из проверенных значений, при котором вероятность обрушения не выше {target}."),
            },
            k1 is null ? null : (bool)calibration["confirmed"]!
                ? Say($"On fresh motions it is {found}; the confidence that it is truly within the target is {confidence}.", $"На новых воздействиях она равна {found}; доверительная вероятность того, что она действительно не выше допустимой, — {confidence}.")
                : Pick("Recorded motions cannot be drawn afresh, so the answer is not confirmed.", "Для реальных записей нельзя получить новую выборку, поэтому результат не подтверждён."),
            (string?)calibration["end"] != "bracketed" || RowFigure.Interval(calibration["k1_interval"]) is not ({ } low, { } high) ? null
                : Say($"The 95 % interval of K1 is {low:G3} to {high:G3}.", $"Доверительный интервал 95 % для K1 — от {low:G3} до {high:G3}."),
            (bool?)calibration["mixed_solvers"] != true ? null : Pick(
                "Solvers are mixed: its realisations come from different revisions of the solver. With --recompute the old ones are run again.",
                "Реализации рассчитаны разными редакциями решателя. Ключ --recompute пересчитывает устаревшие."),
            steps.Find(step => (double)step["k1"]! == corrected) is not { } built ? null : Say(
                $"A frame built to K1 / mean Kz = {corrected:F3} collapses with a probability of {Percent((double)built["collapse_probability"]!)}.",
                $"Каркас, запроектированный с K1 / среднее Kз = {corrected:F3}, обрушается с вероятностью {Percent((double)built["collapse_probability"]!)}."),
        ];
        return Html.Of(
            $"""
            <section class="answer">
            <h2>{Pick("The calibrated K1", "Калиброванный K1")}</h2>
            {Family(calibration)}
            {statements.OfType<string>().Select(statement => Html.Of($"<p>{statement}</p>"))}
            {Html.Picture(CalibrationFigures.Of(calibration, ""), Pick("Probability of collapse and steel mass against K1", "Вероятность обрушения и масса стали в зависимости от K1"), "single")}
            {Html.Table(
                Pick<string[]>(["K1", .. IfConcrete(["Steel and bars, t", "Concrete, m³"], "Steel, t"), "Mean Kz", "P(collapse)", "Sections"], ["K1", .. IfConcrete(["Сталь и арматура, т", "Бетон, м³"], "Масса стали, т"), "Среднее Kз", "Вероятность обрушения", "Сечения"]),
                steps.Select(step => (string[])[Number((double)step["k1"]!, "G4"), .. Amounts(step), Number((double?)step["mean_kz"]), Percent((double)step["collapse_probability"]!), (string)step["sections"]!]))}
            </section>
            """);
    }

    public static string Percent(double probability) => probability is > 0 and < 1e-4 ? $"< {Number(0.01, "F2")}\u00A0%" : $"{Number(100 * probability, "G3")}\u00A0%";

    private static Html Doubts(string[] doubts) => doubts.Length == 0 ? Html.Empty : Html.Of(
        $"<h3>{Pick("Check the model", "Проверьте расчётную схему")}</h3>\n<ul>{doubts.Select(doubt => Html.Of($"<li>{char.ToUpperInvariant(doubt[0]) + doubt[1..]}.</li>"))}</ul>");

    private static Html Family(JsonNode calibration) => calibration["cases"] is not JsonArray cases ? Html.Empty : Html.Of(
        $"""
        {Html.Table(
            Pick<string[]>(["Case", "K1", "P(collapse)", "K1, 95 %", "The code's K1", "P(collapse) at it"], ["Случай", "K1", "Вероятность обрушения", "K1, интервал 95 %", "K1 по нормам", "Вероятность обрушения при нём"]),
            cases.Select(one => (string[])[(string)one!["name"]!, Number((double?)one["calibration"]!["k1"], "G4"), Risk(one["calibration"]!), .. BesideTheCode(one["calibration"]!)]))}
        {(cases[0]!["calibration"]!["k1_interval"] is null ? Html.Empty : Html.Picture(K1TableFigure.Of(calibration), Pick("Calibrated K1 beside the code's", "Калиброванный K1 и значение по нормам"), "single"))}
        <p>{Say($"The case «{(string?)calibration["governing_case"]}» governs, and the rest of this report is about it.", $"Определяющий случай — «{(string?)calibration["governing_case"]}»; далее речь идёт о нём.")}</p>
        """);

    /// <summary>That of the answer's step, as family.csv has it.</summary>
    private static string Risk(JsonNode calibration) =>
        calibration["steps"]!.AsArray().FirstOrDefault(step => (double?)step!["k1"] == (double?)calibration["k1"]) is { } answer ? Percent((double)answer["collapse_probability"]!) : "–";

    private static string[] BesideTheCode(JsonNode calibration) =>
    [
        RowFigure.Interval(calibration["k1_interval"]) is var (low, high) ? $"{Number(low)} … {Number(high)}" : "",
        Number((double?)calibration["code_k1"], "G4"), (double?)calibration["code_collapse_probability"] is { } risk ? Percent(risk) : "–",
    ];

    private static string Range(Estimate? estimate, double? alone = null) => estimate is null ? Number(alone) : $"{Number(estimate.Value)} ({Number(estimate.Low)} … {Number(estimate.High)})";

    private static IEnumerable<string> Cautions(SetSample set) => Voice.Language == Language.English ? set.Notes : new (bool Applies, string Text)[]
    {
        (set.OfOtherSolvers > 0, $"рассчитаны другой редакцией решателя, результаты которой могут отличаться, — {set.OfOtherSolvers}; ключ --recompute пересчитывает их"),
        (set.Censored > 0, $"не обрушились до верхней границы поиска — {set.Censored}; среднее Kз занижено, а при подборе закона эти значения учтены как цензурированные"),
        (set.LeftOut > 0, $"Kз не найден и в статистике не учтён — {set.LeftOut}; это может сместить оценки"),
        (set.Resurrected > 0, $"устояли при уровне выше первого обрушения — {set.Resurrected}; Kз принят по первому обрушению"),
        (set.Retried > 0, $"расчётов, повторённых с меньшим шагом после сбоя счёта, — {set.Retried}"),
        (set.Until?.IsMetBy(set.Summary) == false, "реализаций не хватило для заданной точности"),
        (set.Summary.Fit is null, "для подбора закона нужны хотя бы два различных нецензурированных значения"),
        (set.Summary.ProbabilityBelowOne?.Value < 0.1 / set.Summary.Sample.Count, "P(Kз < 1) намного меньше 1 / n, то есть получена экстраполяцией"),
    }.Where(caution => caution.Applies).Select(caution => caution.Text);
}
