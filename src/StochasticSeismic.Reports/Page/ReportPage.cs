using System.Security.Cryptography;
using System.Text.Json.Nodes;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Codes;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Files;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Studies;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>report.html: one file that works offline.</summary>
/// <param name="portrait">Of the campaign: for a calibration, that of its answer.</param>
/// <param name="folder">Where it goes. Figures that have just been saved there are not drawn again.</param>
/// <param name="inputs">The files that it came from, by path.</param>
/// <param name="calibration">The JSON of <c>calibrate</c>, if that is what was run.</param>
internal sealed class ReportPage(CampaignPortrait portrait, OutputFolder folder, IReadOnlyDictionary<string, byte[]> inputs, JsonNode? calibration = null)
{
    public const string FileName = "report.html";

    /// <summary>These bounds keep the page under 10 MB; the CSV and JSON files have everything.</summary>
    private const int MostRows = 2000, MostSetsDrawn = CampaignPortrait.MostSets, MostCounted = CampaignPortrait.MostCounted, LongestInput = 200_000;

    private readonly CampaignResult result = portrait.Result;
    private readonly Campaign campaign = portrait.Result.Campaign;
    private readonly IReadOnlyList<SetSample> sets = portrait.Sets;

    /// <summary>What the motions are compared with, if the study names a code.</summary>
    public SeismicCode? Code { get; init; }

    /// <summary>The JSON of <c>sensitivity</c>, if that has been run.</summary>
    public JsonNode? Sensitivity { get; init; }

    /// <summary>Writes the page, and the stills of its collapses as figures of their own.</summary>
    public void Save()
    {
        var (replays, modes) = (portrait.Clips, portrait.Fundamental.Analysis);
        string[] roles = Pick<string[]>(["The weakest", "The median"], ["Наименьший запас", "Медианный запас"]);
        string[] clips =
        [
            .. replays.Zip(roles, (replay, role) => Say($"{role}: {replay.Set}, no. {replay.Realisation.Number} × {replay.Scale:F2}", $"{role}: {replay.Set}, № {replay.Realisation.Number} × {replay.Scale:F2}")),
            .. modes.Modes.Select((mode, i) => Say($"Mode {i + 1}: {mode.Frequency:F3} Hz", $"Форма {i + 1}: {mode.Frequency:F3} Гц")),
        ];
        List<Html> pictures = [];
        foreach (var (replay, name) in replays.Zip(["collapse-weakest", "collapse-median"]))
        {
            using var stills = StudyFigures.Stills(replay);
            stills.Save(folder, name);
            pictures.Add(Html.Picture(folder, name, Pick("Four stills of the collapse", "Четыре кадра обрушения")));
        }

        folder.Write(FileName, Html.Page(
            campaign.Frame.Title.Length > 0 ? campaign.Frame.Title
                : campaign.Frame.HasConcrete ? Pick("Collapse safety of a frame", "Запас каркаса по обрушению")
                : Pick("Collapse safety of a steel frame", "Запас стального каркаса по обрушению"),
            [
                AssumptionsSection.Of(MotionStrength.Of(result, Code)), calibration is null ? Html.Empty : AnswerSection.Of(calibration), AnswerSection.Of(portrait),
                Sensitivity is null ? Html.Empty : AssumptionsSection.Of(Sensitivity), Collapse(pictures, clips), Distribution(), Motions(), Frame(modes), Realisations(), Reproduction(Revisions()),
            ],
            Scene.Of(campaign.Frame, [.. replays.Select(Scene.Clip), .. modes.Modes.Select(mode => Scene.Clip(mode.Shape))])));
    }

    private static Html Section(string heading, params IEnumerable<Html> parts) => Html.Of($"<section>\n<h2>{heading}</h2>\n{parts}\n</section>");

    private static Html Text(string text) => Html.Of($"<p>{text}</p>");

    private static Html Gallery(IEnumerable<Html> pictures) => Html.Of($"<div class=\"gallery\">{pictures}</div>");

    private static string Cause(Outcome? outcome) => outcome switch
    {
        Collapsed { Cause: CollapseCause.StoreyDrift } => Pick("storey drift", "перекос этажа"),
        Collapsed => Pick("falling mass", "падение массы"),
        Failed => Pick("numerical failure", "сбой счёта"),
        _ => Pick("censored", "не обрушился"),
    };

    /// <summary>A study's own file in full; a record or a table by its checksum. Folders are left out, since a report is passed around.</summary>
    private static Html Input(string path, byte[] bytes) => path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) && bytes.Length <= LongestInput
        ? Html.Of($"<details><summary>{Path.GetFileName(path)}</summary><pre>{TextFile.Decode(bytes, new(path), null)}</pre></details>")
        : Html.Of($"<div class=\"hint\">{Path.GetFileName(path)}, SHA-256 {Convert.ToHexStringLower(SHA256.HashData(bytes))[..16]}…</div>");

    private Html Picture(string? name, Func<Figure> draw, string description) =>
        name is not null && folder.HasWritten(name + ".svg") ? Html.Picture(folder, name, description) : Html.Picture(draw(), description);

    private static (int Member, string How)? FirstLoss(TrialResult trial) =>
        trial.FirstFailure is { } failure && !trial.Breaks.Any(one => one.Time < failure.Time) && !trial.Deletions.Any(deletion => deletion.Time < failure.Time)
            ? (failure.Member, ConcreteWords.How(failure))
            : trial.Breaks is [var broken, ..] && !trial.Deletions.Any(deletion => deletion.Time < broken.Time)
            ? (broken.Member, Say($"its connection to node {broken.Node} broke first", $"первым разрушилось его соединение в узле {broken.Node}"))
            : trial.Deletions is [var first, ..] ? (first.Member, Pick("first to be deleted", "удалён первым")) : null;

    private Html Collapse(IReadOnlyList<Html> stills, string[] clips)
    {
        var falls = result.Sets.SelectMany(set => set.Realisations).Select(realisation => realisation.FirstFall?.Result).Where(trial => trial?.Outcome is Collapsed)
            .Select(trial => (Fall: (Collapsed)trial!.Outcome, First: FirstLoss(trial))).Take(MostCounted).ToList();
        var members = campaign.Frame.Members.ToDictionary(member => member.Id);
        var places = falls.GroupBy(one => (Member: one.First?.Member ?? one.Fall.Member, one.First?.How)).OrderByDescending(place => place.Count()).Take(8);
        return Section(
            Pick("The collapse", "Обрушение"),
            Text(Pick("Bars whose plastic strain has passed 0.005 are red, and deleted bars are gone. Movement is relative to the ground, at true scale.", "Красным показаны стержни с пластической деформацией выше 0,005; удалённые стержни не показаны. Перемещения даны относительно основания, без увеличения.")),
            Scene.Viewer(clips),
            Html.Of($"{stills}"),
            Html.Of($"<h3>{Pick("Where collapse starts", "Где начинается обрушение")}</h3>"),
            Html.Table(
                Pick<string[]>(["Member", "Section", "How", "Share of collapses", "Mean time of collapse, s"], ["Стержень", "Сечение", "Как", "Доля обрушений", "Среднее время обрушения, с"]),
                places.Select(place => (string[])
                [
                    Number(place.Key.Member, "F0"), place.Key.Member is { } id ? members[id].Section.Name : "–", place.Key.How ?? Cause(place.First().Fall),
                    AnswerSection.Percent((double)place.Count() / falls.Count), Number(place.Average(one => one.Fall.Time), "F1"),
                ])));
    }

    private Html Distribution()
    {
        var drawn = sets.Index().Where(set => set.Item.Summary.Sample.Count > 0).Take(MostSetsDrawn).ToList();
        var curves = drawn.Select(set => (set.Index, Set: set.Item, Lines: IncrementalAnalysis.Percentiles([.. set.Item.Realisations.Take(MostCounted)]))).Where(set => set.Lines.Count > 0);
        return drawn.Count == 0 ? Html.Empty : Section(
            Pick("The safety factor", "Коэффициент запаса"),
            Gallery(
            [
                .. drawn.Select(set => Picture(KzFigures.HistogramName(set.Index, set.Item), () => KzFigures.Histogram(set.Item, Figure.Colour(set.Index)), Pick("Histogram of Kz", "Гистограмма Kз"))),
                .. curves.Select(set => Html.Picture(CalibrationFigures.Ida(set.Set, set.Lines, Figure.Colour(set.Index)), Pick("Drift against the multiplier", "Перекос в зависимости от множителя"))),
                Picture(sets.Count <= MostSetsDrawn ? KzFigures.FragilityName : null, () => KzFigures.Fragility(drawn), Pick("Fragility curves", "Кривые уязвимости")),
            ]),
            campaign.Search.IncrementalPoints > 0 ? Html.Empty : Text(Pick(
                "The curves of drift join the trials of the search, which are few at low multipliers. The table [ida] of a campaign fills them in.",
                "Кривые перекоса проведены по расчётам поиска, которых при малых множителях немного. Таблица [ida] в файле исследования добавляет расчёты.")));
    }

    private Html Motions()
    {
        var code = Code?.AtCheckEarthquake() is { } known ? NamedSpectrum.Of(known.Name, period => known.ElasticAcceleration(period)) : null;
        return Section(Pick("The motions", "Воздействия"), Gallery(campaign.Sets.Take(MostSetsDrawn).SelectMany<MotionSet, Html>((set, index) =>
        [
            Picture(MotionFigure.Name(index, set.Name), () => MotionFigure.Of(campaign.Motion(index, 0), $"{Labels.Keep(set.Name)}: realisation 1"), Pick("An accelerogram and its Fourier spectrum", "Акселерограмма и её спектр Фурье")),
            Html.Picture(StudyFigures.Spectra(set.Name, portrait.Spectra[index], code), Pick("Response spectra", "Спектры ответа")),
        ])));
    }

    private Html Frame(ModalAnalysis modes) => Section(
        Pick("The frame", "Каркас"),
        Text(Say(
            $"{campaign.Frame.Nodes.Count} nodes, {campaign.Frame.Members.Count} members and {modes.FreeMass.X / 1000:F1} t of mass, with {100 * campaign.Frame.Damping.Ratio:G3} % damping. The viewer above shows the modes too.",
            $"Узлов — {campaign.Frame.Nodes.Count}, стержней — {campaign.Frame.Members.Count}, масса — {modes.FreeMass.X / 1000:F1} т, затухание — {100 * campaign.Frame.Damping.Ratio:G3} %. Формы колебаний можно посмотреть в окне выше.")),
        ModelPage.Sections(campaign.Frame),
        InfillWords.Table(campaign.Frame),
        Html.Table(
            Pick<string[]>(["Mode", "Frequency, Hz", "Period, s", "Mass in x, %", "Mass in y, %"], ["Форма", "Частота, Гц", "Период, с", "Масса по x, %", "Масса по y, %"]),
            modes.Modes.Select((mode, i) => (string[])
            [
                Number(i + 1, "F0"), Number(mode.Frequency), Number(mode.Period),
                .. Enumerable.Range(0, 2).Select(axis => Number(modes.FreeMass[axis] > 0 ? 100 * mode.EffectiveMass[axis] / modes.FreeMass[axis] : null, "F1")),
            ])));

    private Html Realisations()
    {
        int count = result.Sets.Sum(set => set.Realisations.Count);
        double highest = sets.SelectMany(set => set.Summary.Sample, (_, one) => one.Value).Order().Take(MostRows).LastOrDefault();
        var shown = result.Sets.SelectMany(set => set.Realisations, (set, realisation) => (set.Set.Name, One: realisation)).Where(row => count <= MostRows || row.One.Kz?.Value <= highest).Take(MostRows);
        return Section(
            Pick("The realisations", "Реализации"),
            Text(count <= MostRows ? Pick("Click a heading to sort.", "Щёлкните по заголовку, чтобы упорядочить.") : Say($"The {MostRows} weakest of {count}; kz.csv has them all.", $"Показаны {MostRows} реализаций с наименьшим запасом из {count}; все они есть в kz.csv.")),
            Html.Table(
                Pick<string[]>(["Set", "No.", "Kz", "Fell at", "How", "When, s", "Member", "Deleted", "Survived above"], ["Набор", "№", "Kз", "Обрушение при", "Причина", "Время, с", "Стержень", "Удалено", "Устоял выше"]),
                shown.Select(row => (string[])
                [
                    row.Name, Number(row.One.Number, "F0"), Number(row.One.Kz?.Value), Number(row.One.FirstFall?.Scale), Cause(row.One.FirstFall?.Result.Outcome),
                    Number((row.One.FirstFall?.Result.Outcome as Collapsed)?.Time, "F1"), Number((row.One.FirstFall?.Result.Outcome as Collapsed)?.Member, "F0"),
                    Number(row.One.FirstFall?.Result.Deletions.Count, "F0"), Number(row.One.SurvivedAbove),
                ]),
                "sortable"));
    }

    /// <summary>Those that ran its realisations.</summary>
    private string Revisions() => string.Join(
        Pick(" and ", " и "),
        sets.SelectMany(set => set.SolverRevisions.Keys).Distinct().Order().Select(revision => revision == 0 ? Pick("not recorded", "не записана") : Number(revision, "F0")));

    private Html Reproduction(string revisions) => Section(
        Pick("To reproduce it", "Как повторить расчёт"),
        Text(Say(
            $"StochasticSeismic {typeof(Campaign).Assembly.GetName().Version!.ToString(3)}, solver revision {revisions}, seed {campaign.Seed}, a step of {1000 * result.Step.Size:0.####} ms, {result.Step.AddedMass:0.#} kg of added mass, and Kz to {100 * campaign.Search.Tolerance:G3} %. The same files give the same numbers with any number of threads.",
            $"StochasticSeismic {typeof(Campaign).Assembly.GetName().Version!.ToString(3)}; редакция решателя {revisions}; начальное значение генератора {campaign.Seed}; шаг {1000 * result.Step.Size:0.####} мс; добавленная масса {result.Step.AddedMass:0.#} кг; точность Kз {100 * campaign.Search.Tolerance:G3} %. Те же файлы дают те же числа при любом числе потоков.")),
        Html.Of($"{inputs.OrderBy(input => Path.GetFileName(input.Key), StringComparer.Ordinal).Take(MostRows).Select(input => Input(input.Key, input.Value))}"));
}
