using StochasticSeismic.Campaigns;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Studies;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>What a report says of the steel's law, and of the part that deletion played.</summary>
internal static class SteelWords
{
    public static string Law(SteelUse steel)
    {
        string idealEnd = steel.HasLimitStrain ? "удаляются при предельной пластической деформации" : "не разрушаются";
        string? ofSteel = steel.Law switch
        {
            FrameSteel.None => null,
            FrameSteel.Elastic => "Модель стали: упругая. Ни один стержень не переходит в пластическую стадию.",
            FrameSteel.Ideal => $"Модель стали: идеальная (ideal). Стержни не теряют местной устойчивости и {idealEnd}.",
            FrameSteel.Tested => "Модель стали: по испытаниям (tested). Упрочнение, местная потеря устойчивости и разрушение описаны законом, подобранным по лабораторным испытаниям.",
            FrameSteel.Mixed => Invariant(
                $"Модель стали: смешанная. Стержней с моделью по испытаниям (tested) — {steel.Tested}, с идеальной (ideal) — {steel.Ideal}; последние не теряют местной устойчивости и {idealEnd}."),
            _ => throw new ArgumentOutOfRangeException(nameof(steel)),
        };
        return Pick(steel.Statement, string.Join(' ', new[] { ofSteel, ConcreteWords.LawInRussian(steel), InfillWords.LawInRussian(steel) }.OfType<string>()));
    }

    /// <summary>Null for a set without a collapse.</summary>
    public static string? Deletion(SetSample set) => set.Deletion is not { Share: { } share } deletion ? null : Pick(
        $"Under «{set.Name}», {deletion.Statement}.",
        deletion.AfterDeletion == 0
            ? $"Для набора «{set.Name}» ни в одной реализации обрушению на уровне Kз не предшествовало удаление стержней, поэтому результат определён не правилом удаления."
            : Invariant($"Для набора «{set.Name}» доля реализаций, в которых обрушению на уровне Kз предшествовало удаление стержня, равна {100 * share:F0}\u00A0% ({deletion.AfterDeletion} из {deletion.Collapses}); в такой мере результат зависит от правила удаления."));

    /// <summary>The criteria of collapse and of deletion.</summary>
    public static string Criteria(Campaign campaign, SteelUse steel)
    {
        string strain = campaign.Collapse.Strain == StrainMeasure.Accumulated ? Pick("accumulated", "накопленная") : Pick("peak", "наибольшая");
        string?[] sentences =
        [
            Say($"Collapse is a storey drift of {campaign.Collapse.StoreyDrift}, or a mass that falls.", $"Обрушением считается перекос этажа {campaign.Collapse.StoreyDrift} или падение массы."),
            !steel.HasLimitStrain ? null : Say(
                $"A bar of ideal steel is deleted when its {strain} plastic strain reaches its limit.",
                $"Стержень с идеальной моделью стали удаляется, когда его {strain} пластическая деформация достигает предельной."),
            steel.Tested == 0 ? null : Pick(
                "A bar of tested steel is deleted when it breaks by low-cycle fatigue.",
                "Стержень с моделью стали по испытаниям удаляется, когда он разрушается от малоцикловой усталости."),
            steel.Concrete == 0 ? null : ConcreteWords.Deletion,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>What the law leaves out, or was never checked for.</summary>
    public static IEnumerable<string> Limits(SteelUse steel)
    {
        if (steel.Ideal > 0 || steel.Law == FrameSteel.Elastic)
        {
            yield return Pick(
                "Ideal steel has no local or lateral-torsional buckling.",
                "Идеальная модель стали не учитывает ни местной потери устойчивости, ни потери устойчивости плоской формы изгиба.");
        }

        if (steel.Tested > 0)
        {
            yield return Pick(
                "Tested steel is fitted to single members. It was not checked against tests of weak-axis bending, of Russian steels or of whole frames.",
                "Модель стали по испытаниям подобрана по отдельным элементам. Она не проверялась по испытаниям на изгиб в плоскости наименьшей жёсткости, по испытаниям российских сталей и целых каркасов.");
        }

        if (steel.Concrete > 0)
        {
            yield return ConcreteWords.Limits;
        }

        if (steel.Infills > 0)
        {
            yield return InfillWords.Limits;
        }
    }
}
