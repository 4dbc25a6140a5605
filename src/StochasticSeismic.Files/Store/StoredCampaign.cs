using System.Collections;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using StochasticSeismic.Campaigns;
using StochasticSeismic.Dynamics;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Statistics;

namespace StochasticSeismic.Files;

/// <summary>The trials and realisations of one campaign in a store.</summary>
/// <param name="database">The store.</param>
/// <param name="campaign">Its number there.</param>
internal sealed class StoredCampaign(Database database, int campaign) : ITrialLog
{
    private const string TrialColumns = "scale, outcome, cause, time_s, member, node, elevation_m, peak_storey_drift, energy_error, retries, deletions";

    private const string InRange = "campaign = $1 AND set_number = $2 AND realisation BETWEEN $3 AND $4";

    /// <summary>Realisations are read so many at a time.</summary>
    private const int Page = 256;

    private readonly string revisionColumn = StoreFormat.RevisionColumn(database), eulerColumn = StoreFormat.EulerColumn(database), ductilityColumn = StoreFormat.DuctilityColumn(database);
    private readonly string concreteColumn = StoreFormat.ConcreteStrengthColumn(database), failureColumn = StoreFormat.FailureColumn(database), infillsColumn = StoreFormat.InfillsColumn(database);
    private readonly List<(int Set, int Number, ScaledTrial Trial)> trials = [];
    private readonly List<(int Set, Realisation Realisation)> realisations = [];

    /// <summary>By set: the last realisation that had a trial when it was first asked for. Beyond it there is nothing to look up.</summary>
    private readonly Dictionary<int, long> reached = [];

    public bool HasUnsavedWork => trials.Count + realisations.Count > 0;

    public IEnumerable<(int Number, Observation? Kz)> Finished(int set) => database.Query(
        "SELECT realisation, kz, status FROM realisations WHERE campaign = $1 AND set_number = $2 ORDER BY realisation",
        row => (row.GetInt32(0), row.IsDBNull(1) ? null : new Observation(row.GetDouble(1), row.GetString(2) == Words.Code(SearchStatus.Censored))),
        campaign,
        set + 1);

    public IEnumerable<ScaledTrial> Trials(int set, int number)
    {
        if (!reached.TryGetValue(set, out long last))
        {
            reached[set] = last = database.Number("SELECT ifnull(max(realisation), 0) FROM trials WHERE campaign = $1 AND set_number = $2", campaign, set + 1);
        }

        return number > last ? [] : TrialsIn(set, number, number)[number];
    }

    public IReadOnlyList<Realisation> Realisations(int set, int last) =>
        new StoredList((int)database.Number($"SELECT count(*) FROM realisations WHERE {InRange}", campaign, set + 1, 1, last), last, (from, to) => RealisationsIn(set, from, to));

    public void Add(int set, int number, ScaledTrial trial) => trials.Add((set, number, trial));

    public void Add(int set, Realisation realisation) => realisations.Add((set, realisation));

    public void StopAt(int set, int last) =>
        database.Transaction(() => database.Execute("UPDATE sets SET last_realisation = $3 WHERE campaign = $1 AND set_number = $2", campaign, set + 1, last));

    public void Save(bool isLast)
    {
        if (HasUnsavedWork && isLast)
        {
            database.Transaction(InsertAll);
        }
        else if (!HasUnsavedWork || !database.TryTransaction(InsertAll))
        {
            // Any work waits in memory for the next save.
            return;
        }

        trials.Clear();
        realisations.Clear();
    }

    private static ScaledTrial ReadTrial(SqliteDataReader row)
    {
        Outcome outcome = row.GetString(1) switch
        {
            "survived" => new Survived(),
            "failed" => new Failed(row.RealOrNaN(3), row.GetString(2)),
            _ => new Collapsed(Enum.GetValues<CollapseCause>().Single(cause => Words.Code(cause) == row.GetString(2)), row.GetDouble(3), row.WholeOrNull(4), row.WholeOrNull(5), row.GetDouble(6)),
        };

        // A broken connection is listed with the deletions, and has its node as a third number.
        var losses = (row.IsDBNull(10) ? [] : JsonNode.Parse(row.GetString(10))!.AsArray()).ToLookup(loss => loss!.AsArray().Count > 2);
        Deletion[] deletions = [.. losses[false].Select(pair => new Deletion((int)pair![0]!, (double)pair[1]!))];
        ConnectionBreak[] breaks = [.. losses[true].Select(triple => new ConnectionBreak((int)triple![0]!, (int)triple[2]!, (double)triple[1]!))];
        int[] straight = row.IsDBNull(11) ? [] : [.. JsonNode.Parse(row.GetString(11))!.AsArray().Select(member => (int)member!)];
        return new(row.GetDouble(0), new(outcome, row.RealOrNaN(7), row.RealOrNaN(8), deletions, row.GetInt32(9))
        {
            PastEulerLoad = straight,
            Breaks = breaks,
            FirstFailure = row.IsDBNull(12) ? null : ReadFailure(JsonNode.Parse(row.GetString(12))!),
            LostInfills = row.IsDBNull(13) ? [] : [.. JsonNode.Parse(row.GetString(13))!.AsArray().Select(pair => new InfillLoss((int)pair![0]!, (double)pair[1]!))],
        });
    }

    private static MemberFailure ReadFailure(JsonNode json) =>
        new((int)json["member"]!, Enum.GetValues<FailureMode>().Single(mode => Words.Code(mode) == (string?)json["mode"]), (bool)json["yielded"]!) { Time = (double)json["time_s"]! };

    private static string? Text(MemberFailure? first) =>
        first is null ? null : new JsonObject { ["member"] = first.Member, ["mode"] = Words.Code(first.Mode), ["yielded"] = first.HadYielded, ["time_s"] = first.Time }.ToJsonString();

    private void InsertAll()
    {
        trials.ForEach(one => Insert(one.Set, one.Number, one.Trial.Scale, one.Trial.Result));
        realisations.ForEach(one => Insert(one.Set, one.Realisation));
        database.Execute("UPDATE job SET saved_at = datetime()");
    }

    private void Insert(int set, int number, double scale, TrialResult result)
    {
        var (fall, failure) = (result.Outcome as Collapsed, result.Outcome as Failed);
        JsonArray[] losses = [.. result.Deletions.Select(deletion => new JsonArray(deletion.Member, deletion.Time)), .. result.Breaks.Select(broken => new JsonArray(broken.Member, broken.Time, broken.Node))];
        string? deletions = losses.Length == 0 ? null : Json.List(losses, loss => loss).ToJsonString();
        string? straight = result.PastEulerLoad.Count == 0 ? null : Json.List(result.PastEulerLoad, member => member).ToJsonString();
        database.Execute(
            "INSERT INTO trials VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18)",
            [
                campaign, set + 1, number, scale, Words.Of(result.Outcome), fall is null ? failure?.Reason : Words.Code(fall.Cause), fall?.Time ?? failure?.Time,
                fall?.Member, fall?.Node, fall?.Elevation, result.PeakStoreyDrift, result.EnergyError, result.Retries, deletions, straight, ExplicitSolver.Revision,
                Text(result.FirstFailure), result.LostInfills.Count == 0 ? null : Json.List(result.LostInfills, loss => new JsonArray(loss.Infill, loss.Time)).ToJsonString(),
            ]);
    }

    private void Insert(int set, Realisation realisation)
    {
        var (motion, frame) = (realisation.Intensities, realisation.Variation);
        database.Execute(
            "INSERT INTO realisations VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15)",
            [
                campaign, set + 1, realisation.Number, realisation.Kz?.Value, Words.Code(realisation.Status),
                motion.PeakAcceleration, motion.SpectralAcceleration, motion.AverageSpectralAcceleration, frame.YieldStress, frame.Mass, frame.Damping, frame.LimitStrain,
                realisation.SolverRevision, frame.Ductility, frame.ConcreteStrength,
            ]);
    }

    private ILookup<int, ScaledTrial> TrialsIn(int set, int from, int to) =>
        database.Query($"SELECT {TrialColumns}, {eulerColumn}, {failureColumn}, {infillsColumn}, realisation FROM trials WHERE {InRange}", row => (Number: row.GetInt32(14), Trial: ReadTrial(row)), campaign, set + 1, from, to)
            .ToLookup(row => row.Number, row => row.Trial);

    /// <summary>The realisations are read before their trials, so that one which a live run finishes in between is not seen in part.</summary>
    private List<Realisation> RealisationsIn(int set, int from, int to)
    {
        var rows = database.Query(
            $"SELECT realisation, pga_m_s2, sa_t1_m_s2, sa_average_m_s2, yield_stress_factor, mass_factor, damping_factor, limit_strain_factor, {revisionColumn}, {ductilityColumn}, {concreteColumn} FROM realisations WHERE {InRange} ORDER BY realisation",
            row => (
                Number: row.GetInt32(0),
                Motion: new Intensities(row.RealOrNaN(1), row.RealOrNaN(2), row.RealOrNaN(3)),
                Frame: new Variation
                {
                    YieldStress = row.GetDouble(4),
                    Mass = row.GetDouble(5),
                    Damping = row.GetDouble(6),
                    LimitStrain = row.GetDouble(7),
                    Ductility = row.GetDouble(9),
                    ConcreteStrength = row.GetDouble(10),
                },
                Revision: row.GetInt32(8)),
            [campaign, set + 1, from, to]).ToList();
        var found = TrialsIn(set, from, to);
        return rows.ConvertAll(row => new Realisation(row.Number, found[row.Number]) { Intensities = row.Motion, Variation = row.Frame, SolverRevision = row.Revision });
    }

    /// <summary>A list that stays on the disk, so that a million realisations take no more memory than a page of them.</summary>
    private sealed class StoredList(int count, int last, Func<int, int, List<Realisation>> read) : IReadOnlyList<Realisation>
    {
        public int Count => count;

        public Realisation this[int index] => count == last && index >= 0 && index < count ? read(index + 1, index + 1)[0] : this.ElementAt(index);

        public IEnumerator<Realisation> GetEnumerator() =>
            Enumerable.Range(0, (last + Page - 1) / Page).SelectMany(page => read(page * Page + 1, Math.Min(last, (page + 1) * Page))).Take(count).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
