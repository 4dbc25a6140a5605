using StochasticSeismic.Codes;

namespace StochasticSeismic.Files;

/// <summary>Reads a table that names a seismic code, its site and its factors.</summary>
internal static class CodeReader
{
    private static readonly string[] Common = ["name", "label", "k1", "q", "importance", "check_importance", "soil_factor", "vertical_ratio", "vertical_importance", "vertical_k1", .. RulesReader.Keys];
    private static readonly string[] Formula = ["soil", "horizontal", "vertical"], Scale = [.. Formula, "intensity", "peak", "kpsi"], Snip = [.. Scale, "storeys", "k3"];

    private static readonly (string Name, (string[] Keys, Func<CodeKeys, SeismicCode> Read) Kind)[] Kinds =
    [
        ("sp14-2014", ([.. Scale, "k0"], keys => Russian(keys, 2014))),
        ("sp14-2018", ([.. Scale, "k0"], keys => Russian(keys, 2018))),
        ("sp-rk-2017", ([.. Formula, "ag", "agr", "agr_2475", "topography", "storeys", "lower_bound"], Kazakh)),
        ("snip-rk-2006", (Snip, OldKazakh)),
        ("snip-kr-2009", (Snip, keys => new SnipKr2009(keys.Soil(SnipKr2009.Soils), keys.Intensity(7, 10), keys.Storeys()))),
        ("dbn-2014", ([.. Snip, "intensity_b"], Ukrainian)),
        ("en1998", ([.. Formula, "ag", "type", "lower_bound"], European)),
        ("table", (["table", "unit", "peak", "kpsi", "k3"], BetaTable.Read)),
    ];

    public static IEnumerable<string> Names => Kinds.Select(kind => kind.Name);

    /// <summary>The keys that the named code takes.</summary>
    public static string[] KeysOf(TomlValue name) => [.. name.Choice(Kinds).Keys, .. Common];

    /// <summary>Reads a code, and refuses it unless the given parts are all there. For a target spectrum ask for <see cref="Needs.Site"/>.</summary>
    /// <param name="table">The code's table.</param>
    /// <param name="needs">What the job needs. Any other part that is left out has a neutral value.</param>
    /// <param name="warn">Receives warnings.</param>
    /// <param name="storeys">Of the model, if there is one.</param>
    public static SeismicCode Read(TomlTable table, Needs needs, Action<string> warn, int? storeys = null)
    {
        var keys = new CodeKeys(table, storeys, warn);
        var code = Read(keys);
        string[] missing = [.. keys.Missing.Where(item => needs.HasFlag(item.Part)).Select(item => $"\n  {item.Key}: {item.Meaning}")];
        return missing.Length == 0 ? code : throw table.Refuse($"{code.Name} needs these keys too, which have no default:{string.Concat(missing)}");
    }

    /// <summary>Reads what there is, and leaves a note of the rest in the keys.</summary>
    public static SeismicCode Read(CodeKeys keys)
    {
        if (keys["name"] is not { } name)
        {
            throw keys.Table.Allow([.. Common.Concat(Kinds.SelectMany(kind => kind.Kind.Keys)).Distinct()]).Refuse($"the code's name is missing. Allowed: {string.Join(", ", Names)}");
        }

        if (keys["k2"] is { } k2)
        {
            throw k2.Refuse("the codes' letters clash, so here k1 is always the reduction for ductility (K2 of the SNiPs), and importance is K1 of the SNiPs or k2 of the DBN");
        }

        keys.Table.Allow(KeysOf(name));
        var code = name.Choice(Kinds).Read(keys);
        keys.Table.OneOf("k1", "q");
        keys.Need(Needs.K1, code is BehaviourFactorCode ? "q" : "k1", "the reduction for ductility, with k1 = 1 / q", "k1", "q");
        code = code with
        {
            K1 = keys["k1"]?.Within(Dimension.Ratio, 0.001, 1) ?? 1 / keys["q"]?.Within(Dimension.Ratio, 1, 1000) ?? 1,
            Peak = keys.Acceleration("peak") ?? code.Peak,
            Importance = keys.Factor("importance") ?? code.Importance,
            CheckImportance = keys.Factor("check_importance"),
            SoilFactor = keys.Factor("soil_factor") ?? code.SoilFactor,
            HeightFactor = keys.Factor("k3") ?? code.HeightFactor,
            Dissipation = keys.Factor("kpsi") ?? code.Dissipation,
            VerticalRatio = keys.Factor("vertical_ratio") ?? code.VerticalRatio,
            VerticalImportance = keys.Factor("vertical_importance") ?? code.VerticalImportance,
            VerticalK1 = keys["vertical_k1"]?.Within(Dimension.Ratio, 0.001, 1) ?? code.VerticalK1,
            Rules = RulesReader.Read(keys, code),
            Name = keys["label"]?.Text() ?? code.Name,
        };
        code = code is BehaviourFactorCode bounded && keys["lower_bound"] is { } bound ? bounded with { LowerBound = bound.Within(Dimension.Ratio, 0, 1) } : code;
        return code is FormulaCode formula
            ? formula with { Horizontal = Curve(keys["horizontal"], formula.Horizontal, code), Vertical = Curve(keys["vertical"], formula.Vertical, code) }
            : code;
    }

    private static Sp14 Russian(CodeKeys keys, int edition)
    {
        keys.Table.OneOf("k0", "importance");
        if (edition == 2014)
        {
            keys.Need(Needs.Site, "importance", "K0, from table 3", "k0");
        }

        return new(edition, keys.Soil(Sp14.Soils), keys.Intensity(7, 9, "peak"), keys.Factor("k0") ?? 1);
    }

    private static SnipRk2006 OldKazakh(CodeKeys keys)
    {
        var (soil, intensity) = (keys.Soil(SnipRk2006.Soils), keys.Intensity(7, 10));
        if ((soil, intensity) is ("III", 10))
        {
            keys.Need(Needs.Site, "soil_factor", "Ko, which table 5.6 leaves blank for soil III at intensity 10");
        }

        return new(soil, intensity, keys.Storeys());
    }

    private static SpRk2017 Kazakh(CodeKeys keys)
    {
        string soil = keys.Soil(SpRk2017.Soils);
        keys.Table.OneOf("ag", "agr");
        keys.Need(Needs.Site, "ag", "the design acceleration at the site; or agr, for rock", "agr");
        keys.Need(Needs.Site, "importance", "gamma Ih, from table 7.4; or storeys, for use class II with 5 to 16", "storeys");
        if (keys["agr"] is null && (keys["agr_2475"] ?? keys["topography"]) is { } idle)
        {
            throw idle.Refuse("this goes with agr; ag has it built in");
        }

        double? AtSite(string key) => keys.Acceleration(key) is not { } reference ? null
            : soil == "I" ? throw keys["soil"]!.Refuse("the soil factor needs IA or IB")
            : SpRk2017.AtSite(soil, reference) * (keys.Factor("topography") ?? 1);
        var code = new SpRk2017(soil, keys.Acceleration("ag") ?? Math.Max(AtSite("agr") ?? 1, 2.0 / 3 * AtSite("agr_2475") ?? 0), 1);
        if (keys["importance"] is not null || keys["storeys"] is not { } storeys)
        {
            return code;
        }

        var (horizontal, vertical) = storeys.Whole(1, 200) is var count and >= 5 and <= 16
            ? SpRk2017.ImportanceOfClassTwo((int)count)
            : throw storeys.Refuse("the importance factor is known here only for 5 to 16 storeys; give importance from table 7.4");
        return code with { Importance = horizontal, VerticalImportance = vertical };
    }

    private static Dbn2014 Ukrainian(CodeKeys keys)
    {
        var (soil, intensity) = (keys.Soil(Dbn2014.Soils), keys.Intensity(6, 9));
        keys.Need(Needs.Site, "importance", "k2, probably 1 for an ordinary building");
        return new(soil, intensity, keys.Storeys(), 1, keys["intensity_b"]?.Whole(intensity, Math.Min(9, intensity + 1)) > intensity);
    }

    private static En1998 European(CodeKeys keys)
    {
        keys.Need(Needs.Site, "ag", "the design acceleration on ground of type A");
        return new(keys.Soil(En1998.Soils), keys.Acceleration("ag") ?? 1, (int)(keys["type"]?.Whole(1, 2) ?? 1));
    }

    private static BetaCurve Curve(TomlValue? value, BetaCurve curve, SeismicCode code)
    {
        if (value?.Table(["rise", "plateau", "corner", "decay", "second_corner", .. code is BehaviourFactorCode ? [] : (string[])["floor"]]) is not { } table)
        {
            return curve;
        }

        curve = curve with
        {
            Rise = table["rise"]?.Within(Dimension.Time, 0, 100) ?? curve.Rise,
            Plateau = table["plateau"]?.Within(Dimension.Ratio, 0.01, 100) ?? curve.Plateau,
            Corner = table["corner"]?.Within(Dimension.Time, 0.001, 100) ?? curve.Corner,
            Decay = table["decay"]?.Within(Dimension.Ratio, 0, 3) ?? curve.Decay,
            SecondCorner = table["second_corner"]?.Within(Dimension.Time, 0.001, 100) ?? curve.SecondCorner,
            Floor = table["floor"]?.Within(Dimension.Ratio, 0, 100) ?? curve.Floor,
        };
        return curve.Rise > curve.Corner || curve.Corner > curve.SecondCorner || curve.Floor > curve.Plateau
            ? throw value.Refuse("rise, corner and second_corner must come in that order, and the floor must not be above the plateau")
            : curve;
    }
}
