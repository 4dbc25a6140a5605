using StochasticSeismic.Mechanics;
using StochasticSeismic.Studies;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>What a report says of reinforced concrete, and of how it failed.</summary>
internal static class ConcreteWords
{
    public static string Deletion => Pick(
        "A concrete member is deleted when it is crushed, when it loses its axial load after a shear failure, or, if it is lightly loaded, when its bars have broken.",
        "Железобетонный стержень удаляется, когда бетон раздроблен, когда после разрушения по наклонному сечению он перестаёт нести продольную силу, а при малой продольной силе — и при разрыве арматуры.");

    public static string Limits => Pick(
        "Reinforced concrete is fitted to tests of single columns. Its beam-column joints, lap splices and anchorages do not fail.",
        "Модель железобетона подобрана по испытаниям отдельных колонн. Разрушение узлов, стыков арматуры внахлёстку и анкеровки не учитывается.");

    /// <summary>Null without concrete.</summary>
    public static string? LawInRussian(SteelUse use) => use.Concrete == 0 ? null
        : Invariant($"Железобетонных стержней — {use.Concrete}. Образование трещин, раздробление бетона и разрушение по наклонному сечению описаны законом, подобранным по лабораторным испытаниям.")
            + (use.HasClasses ? " Для классов бетона и арматуры приняты средние значения прочности, а не расчётные сопротивления." : "");

    /// <summary>Null for a set without concrete, or without a collapse.</summary>
    public static string? FirstFailures(SetSample set) => set.FirstFailures is not { Statement: { } statement } counts ? null : Pick(
        $"Under «{set.Name}», {statement}.",
        Invariant($"Для набора «{set.Name}» обрушения на уровне Kз (всего их {counts.Collapses}) начинались так: ")
            + counts.Listed("{0} — {1}", "с разрушения от изгиба", "с разрушения от среза", "со среза после начала текучести арматуры", "с раздробления от сжатия", "без разрушения железобетонных стержней") + ".");

    /// <summary>Of the member that failed first.</summary>
    public static string How(MemberFailure failure) => Pick($"first to fail: {failure.Name}", "разрушился первым: " + failure.Mode switch
    {
        FailureMode.Flexure => "изгиб",
        FailureMode.Shear => failure.HadYielded ? "срез после начала текучести арматуры" : "срез",
        FailureMode.Axial => "сжатие",
        _ => throw new ArgumentOutOfRangeException(nameof(failure)),
    });
}
