using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>The concrete sections of a frame, with the strengths and the stiffness that its analyses use.</summary>
internal static class ConcreteTable
{
    private static string Key => Pick(
        "Sizes are in mm. Strengths are those that histories use: for a class, its mean. The cracked stiffness is EI over that of the gross section, in the plane of the depth and across it; it depends on each member's load and length.",
        "Размеры даны в мм. Прочность — та, что принята в динамическом расчёте: для класса это её среднее значение. Жёсткость с трещинами — отношение EI к жёсткости сплошного сечения в плоскости его высоты и из плоскости; она зависит от продольной силы и длины стержня.");

    public static Html Of(Frame frame)
    {
        var sections = ConcreteMembers.Of(frame).Values.GroupBy(member => member.Section).ToList();
        var concrete = Html.Table(
            Pick<string[]>(
                ["Concrete section", "Members", "Size", "fc, MPa", "Bars' fy, MPa", "Cover", "Cracked stiffness"],
                ["Железобетонное сечение", "Стержней", "Размеры", "Прочность бетона, МПа", "Предел текучести арматуры, МПа", "Защитный слой", "Жёсткость с трещинами"]),
            sections.Select(members => Row(members.Key, [.. members])));
        var steel = Html.Table(
            Pick<string[]>(["Reinforcement", "Bars", "Ties"], ["Армирование", "Продольная арматура", "Хомуты"]),
            sections.SelectMany(members => (string[][])[.. Row(members.Key.Name, members.Key.Reinforcement), .. Row($"{members.Key.Name}, {Pick("at its ends", "у опор")}", members.Key.Reinforcement?.AtEnds)]));
        return Html.Of($"{concrete}\n{steel}\n<p class=\"hint\">{Key}</p>");
    }

    private static string[] Row(Section section, ConcreteMember[] members) =>
    [
        section.Name, Number(members.Length, "F0"), Size(section.Shape), Strength(section.Material, section.Material.CompressiveStrength, "F1"),
        Strength(section.Reinforcement?.Steel, section.Reinforcement?.Steel.YieldStress, "F0"), Number(1000 * section.Reinforcement?.Cover, "0.#"),
        $"{Range(members.Select(member => member.Cracking.Strong))} / {Range(members.Select(member => member.Cracking.Weak))}",
    ];

    /// <summary>One row, or none.</summary>
    private static string[][] Row(string name, Reinforcement? steel) => steel is null ? [] : [[name, Bars(steel), Hoops(steel.Ties)]];

    private static string Millimetres(double length) => Number(1000 * length, "0.#");

    private static string Size(Shape shape) => shape switch
    {
        SolidCircle => $"Ø{Millimetres(shape.Depth)}",
        TeeBeam tee => $"{Millimetres(tee.Depth)} × {Millimetres(tee.WebWidth)}, {Pick("flange", "полка")} {Millimetres(tee.Width)} × {Millimetres(tee.FlangeThickness)}",
        _ => $"{Millimetres(shape.Depth)} × {Millimetres(shape.Width)}",
    };

    private static string Strength(Material? material, double? stress, string format) => Number(stress / 1e6, format) + (material?.Class is { } named ? $" ({named.Name})" : "");

    private static string Range(IEnumerable<double> values) => string.Join("–", new[] { Number(values.Min(), "F2"), Number(values.Max(), "F2") }.Distinct());

    private static string Bars(Reinforcement steel)
    {
        (string Name, IReadOnlyList<Rebars> Bars)[] rows =
        [
            (Pick("top", "вверху"), steel.Top), (Pick("bottom", "внизу"), steel.Bottom), (Pick("each boundary", "в каждой краевой зоне"), steel.Boundary?.Bars ?? []),
            (Pick("each side", "у каждой боковой грани"), steel.Side), (Pick("around", "по окружности"), steel.Around),
        ];
        return string.Join(", ", rows.Where(row => row.Bars.Count > 0).Select(row => $"{row.Name} {string.Join('+', row.Bars.Select(bars => $"{Number(bars.Count, "F0")}Ø{Millimetres(bars.Diameter)}"))}"));
    }

    private static string Hoops(Ties ties) => $"Ø{Millimetres(ties.Diameter)} {Pick("at", "с шагом")} {Millimetres(ties.Spacing)}, {Pick("legs", "ветвей")} {Number(ties.Legs, "0.#")}";
}
