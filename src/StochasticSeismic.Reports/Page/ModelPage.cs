using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>A model alone, so that a slip is seen before a run.</summary>
internal static class ModelPage
{
    /// <param name="frame">The model.</param>
    /// <param name="state">Its static results, to colour its shells and solids by.</param>
    public static string Of(Frame frame, StaticState? state = null) => Html.Page(
        frame.Title.Length > 0 ? frame.Title : Pick("The model", "Расчётная схема"),
        [
            Scene.Viewer([]),
            Html.Of($"<p class=\"hint\">{Key}{(JointLayout.Of(frame) is null ? "" : JointKey)}{(frame.Infills.Count == 0 ? "" : InfillWords.Key)}{(state is null ? "" : ResultKey)}</p>"),
            frame.Members.Count == 0 ? Html.Empty : Sections(frame),
            InfillWords.Table(frame),
            Elements(frame),
        ],
        Scene.Of(frame, [], state));

    public static string Key => Pick(
        "A square is a clamped support, a triangle a partial one, and a diamond a spring. A small ring is a pinned end, and a dotted member is tension-only. Sections are drawn enlarged, as they are turned. Dashed lines are the levels between which storey drift is measured.",
        "Квадрат — заделка, треугольник — неполное закрепление, ромб — упругая опора. Кружок — шарнир, точечная линия — стержень, работающий только на растяжение. Сечения показаны увеличенными, в своей ориентации. Штриховые линии — уровни, между которыми измеряется перекос этажа.");

    private static string JointKey => Pick(
        " A thick end is a rigid offset, a blue dot a connection that gives or breaks, a cross a reduced section, and an open square a panel zone.",
        " Утолщение — жёсткая вставка, синяя точка — податливое или разрушаемое соединение, крестик — ослабленное сечение, пустой квадрат — узловая панель.");

    private static string ResultKey => Pick(
        " Results are those of a linear analysis under the weight and the loads. Forces and moments are in each shell's own axes, and a positive moment stretches its bottom face.",
        " Результаты получены линейным расчётом на собственный вес и нагрузки. Усилия и моменты даны в местных осях оболочек; положительный момент растягивает нижнюю грань.");

    public static Html Sections(Frame frame) => !frame.HasConcrete ? OfSteel(frame.Members)
        : Html.Of($"{(frame.Members.Where(member => !member.Section.Material.IsConcrete).ToArray() is [_, ..] others ? OfSteel(others) : Html.Empty)}\n{ConcreteTable.Of(frame)}");

    private static Html Elements(Frame frame) => !frame.HasElements ? Html.Empty : Html.Table(
        Pick<string[]>(["Elements", "Count", "Thickness, mm", "E, MPa", "Poisson's ratio", "Density, kg/m³"], ["Элементы", "Число", "Толщина, мм", "E, МПа", "Коэффициент Пуассона", "Плотность, кг/м³"]),
        frame.Elements.GroupBy(element => ((element as ShellElement)?.Thickness, element.Material), (kind, elements) => (string[])
        [
            kind.Thickness is null ? Pick("Solids", "Объёмные") : Pick("Shells", "Оболочки"), Number(elements.Count(), "F0"), Number(1000 * kind.Thickness, "0.#"),
            Number(kind.Material.ElasticModulus / 1e6, "0.#"), Number(kind.Material.PoissonRatio, "0.###"), Number(kind.Material.Density, "F0"),
        ]));

    private static Html OfSteel(IEnumerable<Member> all) => Html.Table(
        Pick<string[]>(["Section", "Members", "h × b, mm", "A, cm²", "fy, MPa", "Limit strain"], ["Сечение", "Стержней", "h × b, мм", "A, см²", "Предел текучести, МПа", "Предельная деформация"]),
        all.SelectMany(member => ((Section?[])[member.Section, member.EndSection]).OfType<Section>().Distinct()).GroupBy(section => section, (section, members) => (string[])
        [
            section.Catalogue is { } entry && entry.Name != section.Name ? $"{section.Name}: {entry.FullName}" : section.Name, Number(members.Count(), "F0"),
            $"{Number(1000 * section.Shape.Depth, "F0")} × {Number(1000 * section.Shape.Width, "F0")}", Number(1e4 * section.Shape.Area, "F1"),
            Number(section.Material.YieldStress / 1e6, "F0"), Number(section.Material.LimitPlasticStrain),
        ]));
}
