using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Files;

/// <summary>The safety factors of one set in a table.</summary>
/// <param name="Name">The set's name.</param>
/// <param name="Sample">Its values.</param>
/// <param name="LeftOut">How many of its rows have no Kz, because their search failed.</param>
public sealed record KzSample(string Name, IReadOnlyList<Observation> Sample, int LeftOut);

/// <summary>The table of safety factors: <c>kz.csv</c>, or one like it from another program.</summary>
public static class KzTable
{
    private static readonly string[] KzNames = ["kz", "Кз", "Kз", "k_z"];

    private static readonly (string Name, Func<Realisation, object?> Value)[] Columns =
    [
        ("realisation", r => r.Number),
        ("kz", r => r.Kz?.Value),
        ("status", r => Words.Code(r.Status)),
        ("bracket_low", r => r.LastSurvival?.Scale),
        ("bracket_high", r => r.FirstFall?.Scale),
        ("cause", r => r.FirstFall?.Result.Outcome switch { Collapsed fall => Words.Code(fall.Cause), Failed failed => failed.Reason, _ => null }),
        ("time_s", r => Fall(r) is { } fall ? Numbers.Tidy(fall.Time) : null),
        ("member", r => Fall(r)?.Member),
        ("node", r => Fall(r)?.Node),
        ("elevation_m", r => Fall(r) is { } fall ? Numbers.Tidy(fall.Elevation) : null),
        ("deleted", r => r.FirstFall?.Result.Deletions.Count),
        ("first_deleted", r => r.FirstFall?.Result.Deletions is [var first, ..] ? first.Member : null),
        ("survived_above", r => r.SurvivedAbove),
        ("trials", r => r.Trials.Count),
        ("retries", r => r.Trials.Sum(trial => trial.Result.Retries)),
        ("pga_m_s2", r => r.Intensities.PeakAcceleration),
        ("sa_t1_m_s2", r => r.Intensities.SpectralAcceleration),
        ("sa_average_m_s2", r => r.Intensities.AverageSpectralAcceleration),
        ("yield_stress_factor", r => r.Variation.YieldStress),
        ("mass_factor", r => r.Variation.Mass),
        ("damping_factor", r => r.Variation.Damping),
        ("limit_strain_factor", r => r.Variation.LimitStrain),
    ];

    /// <summary>Only a frame with connections that can break has these, so that the table of any other stays as it was released.</summary>
    private static readonly (string Name, Func<Realisation, object?> Value)[] BreakColumns =
    [
        ("broken", r => r.FirstFall?.Result.Breaks.Count),
        ("first_broken", r => r.FirstFall?.Result.Breaks is [var first, ..] ? first.Member : null),
        ("first_broken_node", r => r.FirstFall?.Result.Breaks is [var first, ..] ? first.Node : null),
    ];

    /// <summary>Likewise, only where the ductility is drawn.</summary>
    private static readonly (string Name, Func<Realisation, object?> Value)[] DuctilityColumns = [("ductility_factor", r => r.Variation.Ductility)];

    /// <summary>Likewise.</summary>
    private static readonly (string Name, Func<Realisation, object?> Value)[] ConcreteStrengthColumns = [("concrete_strength_factor", r => r.Variation.ConcreteStrength)];

    /// <summary>Only for a frame with concrete.</summary>
    private static readonly (string Name, Func<Realisation, object?> Value)[] FailureColumns =
    [
        ("first_failure", r => r.FirstFall?.Result.FirstFailure?.Name),
        ("first_failed", r => r.FirstFall?.Result.FirstFailure?.Member),
        ("first_failure_time_s", r => r.FirstFall?.Result.FirstFailure is { } first ? Numbers.Tidy(first.Time) : null),
    ];

    /// <summary>Only for a frame with infills.</summary>
    private static readonly (string Name, Func<Realisation, object?> Value)[] InfillColumns =
    [
        ("lost_infills", r => r.FirstFall?.Result.LostInfills.Count),
        ("first_lost_infill", r => r.FirstFall?.Result.LostInfills is [var first, ..] ? first.Infill : null),
    ];

    /// <summary>The sets of a table with a column <c>kz</c>, and optionally <c>set</c> and <c>status</c>, in the order that they first appear.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static IReadOnlyList<KzSample> Read(string path, Action<string>? warn = null)
    {
        var table = Table.Read(path, KzNames, warn);
        int kz = table.Column(KzNames), set = table.Column("set", "набор"), status = table.Column("status");
        string SetOf(CsvRow row) => set < 0 ? "all" : row[set].Length > 0 ? Csv.FromText(row[set]) : throw table.Refuse(row, set, "every row must name its set");
        if (table.UnitOf(kz) is not ("" or "-" or "1" or "б/р"))
        {
            throw table.Place.At(table.Header.Line).Refuse($"the column {Spelling.Quote(table.Header[kz])} must hold Kz as a plain number; name it kz");
        }

        // No Kz runs to thousands, so a comma in it is always decimal.
        double Kz(CsvRow row) => Numbers.Parse(row[kz]) is { } value and > 0 ? value : throw table.Refuse(row, kz, "it must be a number above zero");
        Observation? ValueOf(CsvRow row) => (row[status].Length == 0 ? SearchStatus.Bracketed : Words.Status(row[status])) switch
        {
            null => throw table.Refuse(row, status, Spelling.Suggest(row[status], Enum.GetValues<SearchStatus>().Select(known => Words.Code(known)))),
            SearchStatus.Bracketed => new(Kz(row)),
            SearchStatus.Censored => new(Kz(row), IsCensored: true),
            _ => null,
        };

        return [.. table.Rows.Select(row => (Set: SetOf(row), Value: ValueOf(row))).GroupBy(row => row.Set, row => row.Value)
            .Select(rows => new KzSample(rows.Key, [.. rows.OfType<Observation>()], rows.Count(value => value is null)))];
    }

    /// <summary>The text of <c>kz.csv</c>.</summary>
    public static string Write(CampaignResult result) => Csv.Write(Header(result), Rows(result));

    /// <summary>Writes <c>kz.csv</c> without holding its text.</summary>
    internal static void Save(CampaignResult result, OutputFolder folder) => folder.Write("kz.csv", text => Csv.Write(text, Header(result), Rows(result)));

    private static (string Name, Func<Realisation, object?> Value)[] ColumnsOf(CampaignResult result) =>
    [
        .. Columns,
        .. result.Campaign.Structure?.Ductility is null ? [] : DuctilityColumns,
        .. result.Campaign.Structure?.ConcreteStrength is null ? [] : ConcreteStrengthColumns,
        .. result.Campaign.Frame.Members.Any(member => member.CanFracture) ? BreakColumns : [],
        .. result.Campaign.Frame.HasConcrete ? FailureColumns : [],
        .. result.Campaign.Frame.Infills.Count > 0 ? InfillColumns : [],
    ];

    private static string[] Header(CampaignResult result) => ["set", .. ColumnsOf(result).Select(column => column.Name), "record"];

    private static IEnumerable<string[]> Rows(CampaignResult result) =>
        from set in result.Sets
        let columns = ColumnsOf(result)
        from realisation in set.Realisations
        let caption = (set.Set as RecordedSet)?.Captions.ElementAtOrDefault(realisation.Number - 1) ?? ""
        select (string[])[Csv.AsText(set.Set.Name), .. columns.Select(column => Invariant($"{column.Value(realisation)}")), Csv.AsText(caption)];

    private static Collapsed? Fall(Realisation realisation) => realisation.FirstFall?.Result.Outcome as Collapsed;
}
