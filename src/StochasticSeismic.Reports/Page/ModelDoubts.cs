using StochasticSeismic.Mechanics;
using StochasticSeismic.Studies;
using static StochasticSeismic.Reports.Voice;

namespace StochasticSeismic.Reports;

/// <summary>What a report says of a model that may not give the right answer.</summary>
internal static class ModelDoubts
{
    public static IEnumerable<string> Of(CampaignPortrait portrait)
    {
        if (portrait.Sets.SelectMany(set => set.PastEulerLoad).Distinct().ToArray() is [_, ..] straight)
        {
            yield return Pick(
                StraightMembers.Warning(straight)!,
                $"сжатие прямых стержней ({StraightMembers.Named(straight)}) превысило эйлерову силу, но стержень без разбиения не может потерять устойчивость, поэтому Kз завышен; задайте связям начальный выгиб (ключ bow)");
        }

        if (UntestedPanels.Warning(portrait.PanelsPastTests) is { } panels)
        {
            yield return Pick(panels, Russian(
                $"сдвиг узловых панелей в узлах {StraightMembers.Named(portrait.PanelsPastTests)} более чем в {UntestedPanels.FurthestTested} раза превысил деформацию текучести, что выходит за пределы испытаний; панель в модели не разрушается, поэтому Kз может быть завышен"));
        }

        foreach (var slip in portrait.Slips)
        {
            string more = slip.More > 0 ? Invariant($" (и ещё таких случаев — {slip.More})") : "";
            yield return Pick(slip.Text, (slip.Node is null
                ? Russian($"стержни {slip.Twin!.Id} и {slip.Member.Id} соединяют одни и те же узлы, поэтому учтены дважды")
                : Russian($"узел {slip.Node.Id} лежит на стержне {slip.Member.Id}, но не соединён с ним")) + more);
        }

        foreach (var members in portrait.Untested)
        {
            yield return Pick(UntestedMembers.Warning(members), $"модель {(members.Key < Untested.BarRatio ? "стали" : "железобетона")} не проверена испытаниями для стержней {StraightMembers.Named([.. members])}: {InRussian(members.Key)}");
        }

        if (portrait.CoarseMesh is { } mesh)
        {
            yield return Pick(mesh.Text, Russian(
                $"стержни разбиты слишком грубо для распределённой массы: период равен {mesh.Period:G4} с, а при более мелком разбиении — {mesh.FinePeriod:G4} с; разбейте стержень {mesh.Member.Id} и подобные ему (ключ divisions)"));
        }

        if (portrait.Fundamental is { Warning: { } warning } mode)
        {
            yield return Pick(warning, Russian(
                $"первая форма колебаний местная; затухание и T1 по умолчанию отнесены к форме {mode.Index + 1} с периодом {mode.Mode.Period:G3} с, которая вовлекает {100 * mode.Share:F0} % массы"));
        }
    }

    /// <summary>The levels between which drift is measured, as a sentence.</summary>
    public static string Storeys(IReadOnlyList<double> levels)
    {
        string heights = string.Join(Pick(", ", "; "), levels.Select(level => Number(level, "0.###")));
        return levels.Count == 0
            ? Pick("The frame has no storeys, so no drift is measured.", "В схеме нет этажей, поэтому перекос не измеряется.")
            : Say($"Storeys: {levels.Count}, with levels at {heights} m.", $"Число этажей — {levels.Count}; отметки уровней, м: {heights}.");
    }

    private static string InRussian(Untested way) => way switch
    {
        Untested.SlenderPlates => "полки или стенки тоньше, чем у испытанных образцов, и могут потерять устойчивость до начала текучести, чего модель не учитывает",
        Untested.StockyPlates => "полки или стенки толще, чем у испытанных образцов, поэтому пластичность получена экстраполяцией",
        Untested.LongUnbraced => "расстояние между раскреплениями больше, чем в испытаниях, а потеря устойчивости плоской формы изгиба не учитывается; если стержень раскреплён перекрытием, задайте ключ restraint_spacing",
        Untested.ShortSpan => "стержень настолько короток, что возможна текучесть от сдвига, которая не учитывается",
        Untested.Deep => "сечение выше, чем у испытанных образцов",
        Untested.HeavyLoad => "относительная продольная сила больше, чем в испытаниях",
        Untested.Strength => "предел текучести лежит вне диапазона от 225 до 500 МПа",
        Untested.Pipe => "круглые трубы не испытывались, поэтому их местная устойчивость принята как у квадратной трубы того же класса",
        Untested.NoPlates => "у сечения не заданы полки и стенки, поэтому потеря местной устойчивости не учитывается",
        Untested.OpenShape => "уголки, швеллеры, тавры и двутавры с разными полками не испытывались, поэтому местная устойчивость каждой пластинки принята как у полки двутавра, а крутильная форма потери устойчивости не учитывается",
        Untested.Tapered => "стержни переменного сечения не испытывались, поэтому каждый шарнир работает как в стержне постоянного сечения",
        Untested.BarRatio => "процент продольного армирования лежит вне диапазона от 0,3 до 6,5",
        Untested.TieRatio => "процент поперечного армирования лежит вне диапазона от 0,05 до 4 или шаг хомутов больше высоты сечения",
        Untested.ConcreteLoad => "продольная сила превышает 0,9 несущей способности бетонного сечения",
        Untested.Squat => "пролёт среза меньше высоты сечения, а сдвиг по основанию не учитывается",
        Untested.ConcreteStrength => "прочность бетона лежит вне диапазона от 14 до 120 МПа или предел текучести арматуры — вне диапазона от 235 до 620 МПа",
        _ => throw new ArgumentOutOfRangeException(nameof(way)),
    };

    private static string Russian(FormattableString text) => text.ToString(Numbers);
}
