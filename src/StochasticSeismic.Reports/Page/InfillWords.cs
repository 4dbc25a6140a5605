using StochasticSeismic.Structures;
using StochasticSeismic.Studies;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>What a report says of masonry infills.</summary>
internal static class InfillWords
{
    public static string Key => Pick(" A tinted panel is an infill.", " Закрашенная панель — заполнение из кладки.");

    public static string Limits => Pick(
        "An infill has no openings, and does not fall out of its plane. Its mass stays on its columns after it is lost.",
        "Заполнение не имеет проёмов и не выпадает из плоскости. После его разрушения масса остаётся на колоннах.");

    /// <summary>Null without infills.</summary>
    public static string? LawInRussian(SteelUse use) => use.Infills == 0 ? null
        : Invariant($"Панелей заполнения из кладки — {use.Infills}. Они работают как сжатые раскосы и выключаются из работы при раздроблении; обрушением это не считается.");

    /// <summary>One row for all panels that are alike.</summary>
    public static Html Table(Frame frame) => frame.Infills.Count == 0 ? Html.Empty : Html.Table(
        Pick<string[]>(
            ["Infills", "Clear length × height, m", "Thickness, mm", "fm, MPa", "Mass, t", "Strut's width, m", "Strength in sway, kN", "Limited by"],
            ["Панели заполнения", "Длина × высота в свету, м", "Толщина, мм", "Прочность кладки, МПа", "Масса, т", "Ширина раскоса, м", "Несущая способность при перекосе, кН", "Чем ограничена"]),
        InfillPanel.In(frame).Select(panel => (panel.Number, Cells: Cells(panel))).GroupBy(row => string.Join('|', row.Cells))
            .Select(alike => (string[])[Files.Words.Ranges(alike.Select(row => row.Number)).Replace(",", ", ", StringComparison.Ordinal), .. alike.First().Cells]));

    private static string[] Cells(InfillPanel panel)
    {
        var strength = new InfillStrength(panel);
        return
        [
            $"{Number(panel.ClearLength, "F2")} × {Number(panel.ClearHeight, "F2")}", Number(1000 * panel.Infill.Thickness, "F0"), Number(panel.Infill.Masonry.CompressiveStrength / 1e6, "F1"),
            Number(panel.Mass / 1000, "F2"), Number(strength.Width, "F2"), Number(strength.Shear / 1000, "F0"), strength.Mode switch
            {
                InfillMode.DiagonalCracking => Pick("diagonal cracking", "диагональной трещиной"),
                InfillMode.Sliding => Pick("sliding", "сдвигом по шву"),
                InfillMode.CornerCrushing => Pick("crushing of the corners", "смятием углов"),
                InfillMode.CentreCrushing => Pick("crushing of the centre", "раздроблением середины"),
                _ => throw new ArgumentOutOfRangeException(nameof(panel)),
            },
        ];
    }
}
