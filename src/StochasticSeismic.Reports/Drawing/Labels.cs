using System.Text.RegularExpressions;

namespace StochasticSeismic.Reports;

/// <summary>The Russian of every label in a figure. In a pattern # stands for a number, and * for text, which is kept unless it is a label itself.</summary>
internal static partial class Labels
{
    /// <summary>A noncharacter, which no file holds.</summary>
    private const char KeepMark = '\uFDD0';

    private static readonly (string English, string Russian)[] Phrases =
    [
        ("Time, s", "Время, с"), ("Period, s", "Период, с"), ("Frequency, Hz", "Частота, Гц"), ("Storey", "Этаж"), ("Ratio", "Отношение"), ("Steel, t", "Масса стали, т"),
        ("m", "м"), ("cm", "см"), ("rad", "рад"),
        ("Acceleration, */s²", "Ускорение, */с²"), ("Angular acceleration, */s²", "Угловое ускорение, */с²"), ("Velocity, */s", "Скорость, */с"), ("Displacement, *", "Перемещение, *"),
        ("Fourier amplitude, */s", "Амплитуда спектра Фурье, */с"), ("Spectral acceleration, */s²", "Спектральное ускорение, */с²"),
        ("Spectral acceleration Sa, m/s²", "Спектральное ускорение Sa, м/с²"), ("Spectral displacement Sd, m", "Спектральное перемещение Sd, м"),
        ("Design acceleration, m/s²", "Расчётное ускорение, м/с²"), ("Dynamic factor β", "Коэффициент динамичности β"),
        ("elastic, # % damping", "упругий спектр, затухание # %"), ("at yield, ductility #", "при текучести, пластичность #"),
        ("Horizontal spectrum", "Горизонтальный спектр"), ("Vertical spectrum", "Вертикальный спектр"), ("Design acceleration over that of *", "Расчётное ускорение по отношению к *"), ("β over that of *", "β по отношению к *"),
        ("*: realisation #", "*: реализация #"), ("*: response spectra, 5 % damping", "*: спектры ответа, затухание 5 %"), ("mean of #", "среднее по #"), ("target spectrum", "целевой спектр"),
        ("SP 14.13330, soil I and II", "СП 14.13330, грунты I и II"), ("SP 14.13330, soil III and IV", "СП 14.13330, грунты III и IV"),
        ("Safety factor Kz", "Коэффициент запаса Kз"), ("Probability density", "Плотность вероятности"), ("lognormal fit", "логнормальный закон"), ("kernel density", "ядерная оценка"),
        ("*: # realisations", "*: реализаций #"), ("*: # realisations, # censored at the cap", "*: реализаций #, из них цензурировано #"),
        ("mean #: K1 = #", "среднее #: K1 = #"), ("# % fractile #: K1 = #", "квантиль # %, #: K1 = #"),
        ("Fragility: the realisations (steps) and their lognormal fit", "Кривые уязвимости: реализации (ступени) и логнормальный закон"),
        ("Multiple of the design motion", "Множитель к расчётному воздействию"), ("Probability of collapse", "Вероятность обрушения"), ("design motion", "расчётное воздействие"),
        ("*: incremental dynamic analysis", "*: инкрементальный динамический анализ"), ("Peak storey drift, %", "Наибольший перекос этажа, %"), ("median", "медиана"),
        ("Calibration of K1", "Калибровка K1"), ("Probability of collapse, %", "Вероятность обрушения, %"), ("tested designs", "проверенные варианты"), ("target", "допустимая вероятность"),
        ("on fresh motions", "на новых воздействиях"), ("K1 / mean Kz = #", "K1 / среднее Kз = #"), ("K1 = #, q = #", "K1 = #; q = #"),
        ("Calibrated K1; * governs", "Калиброванный K1; определяющий случай: *"), ("not met", "не достигнуто"), ("gravity governs", "определяют постоянные нагрузки"), ("lowest allowed", "нижняя граница"),
        ("storeys", "Число этажей"), ("spans", "Пролёт"), ("soil", "Категория грунта"), ("intensity", "Интенсивность, баллы"), ("dominant frequency", "Доминантная частота"),
        ("Storey drift, %", "Перекос этажа, %"), ("below # m", "под отметкой # м"), ("largest", "наибольший"), ("Node #, m", "Узел #, м"), ("Base shear, kN", "Поперечная сила у основания, кН"),
        ("Displacement of node #, m", "Перемещение узла #, м"), ("t = # s", "t = # с"), ("*: realisation #, multiplier #", "*: реализация #, множитель #"),
        ("Force, kN", "Сила, кН"), ("Moment at the base, kN m", "Момент в заделке, кН·м"), ("measured", "эксперимент"), ("computed", "расчёт"),
        ("computed; errors: curve #, peak #, late strength #", "расчёт; погрешности: кривая #; максимум #; прочность в конце #"),
        ("last point before the loss", "последняя точка перед разрушением"), ("the analysis failed", "сбой расчёта"),
        ("plastic strain above 0.005", "пластическая деформация выше 0,005"),
        ("Action along *", "Воздействие вдоль *"), ("Storey shear, kN", "Поперечная сила в этаже, кН"), ("Drift without the reduction K1, %", "Перекос без понижения K1, %"),
        ("Utilisation: # t of steel at K1 = #", "Использование несущей способности: # т стали при K1 = #"), ("# to # %", "от # до # %"), ("not checked", "не проверялись"),
        ("in-plane stability", "устойчивость в плоскости"), ("out-of-plane stability", "устойчивость из плоскости"), ("biaxial stability", "устойчивость при косом изгибе"),
        ("lateral-torsional buckling", "общая устойчивость балки"), ("strength", "прочность"), ("shear", "срез"), ("buckling", "устойчивость при сжатии"), ("slenderness", "гибкость"), ("drift", "перекос"),
        ("local buckling", "местная устойчивость"), ("section class", "класс сечения"), ("theta", "эффекты второго порядка"), ("strong column", "прочность колонн в узле"),
        ("axial load", "продольная сила"), ("capacity shear", "срез при образовании шарниров"), ("brace overstrength", "запас прочности связей"), ("brace balance", "симметрия связей"),
        ("reinforcement", "продольная арматура"), ("ties", "хомуты"), ("confinement", "косвенное армирование"),
        ("Governing check", "Определяющая проверка"), ("Capacity along * against *: category *", "Несущая способность вдоль * по *: категория *"),
        ("2 to 2/3", "от 2 до 2/3"), ("3 to 3/4", "от 3 до 3/4"), ("Elastic demand", "Упругий спектр воздействия"), ("Demand at μ = #", "Спектр воздействия при μ = #"), ("Simplified capacity", "Упрощённый спектр несущей способности"),
        ("Pushover", "Нелинейный статический расчёт"), ("Its bilinear form", "Его билинейная аппроксимация"), ("N2 target", "Целевое перемещение по методу N2"),
        ("Allowed displacement", "Допустимое перемещение"), ("Displacement asked for", "Требуемое перемещение"),
    ];

    private static readonly Lazy<(Regex Pattern, string Russian)[]> Patterns = new(() => [.. Phrases.Select(phrase =>
        (new Regex($"^{Regex.Escape(phrase.English).Replace(@"\#", @"([-\d.]+)", StringComparison.Ordinal).Replace(@"\*", "(.+)", StringComparison.Ordinal)}$"), phrase.Russian))]);

    /// <summary>Marks a user's own name or title as no phrase of ours, though a set may be called "median".</summary>
    public static string Keep(string name) => Voice.Language == Language.English || name.Length == 0 ? name : KeepMark + name;

    /// <summary>In the ambient language. What matches no phrase stays as it is.</summary>
    public static string Translate(string label)
    {
        if (Voice.Language == Language.English || Patterns.Value.FirstOrDefault(phrase => phrase.Pattern.IsMatch(label)) is not ({ } pattern, var russian))
        {
            return label.TrimStart(KeepMark);
        }

        var parts = new Queue<string>(pattern.Match(label).Groups.Values.Skip(1).Select(group => group.Value));
        return Slot().Replace(russian, slot => slot.Value == "#" ? parts.Dequeue().Replace('.', ',') : Translate(parts.Dequeue()));
    }

    [GeneratedRegex("[#*]")]
    private static partial Regex Slot();
}
