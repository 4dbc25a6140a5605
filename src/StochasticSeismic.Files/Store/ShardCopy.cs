using StochasticSeismic.Dynamics;

namespace StochasticSeismic.Files;

/// <summary>Copies a shard into the store of its whole job.</summary>
internal static class ShardCopy
{
    private const string Matched = "JOIN shard.campaigns theirs USING (campaign) JOIN main.campaigns ours USING (family_case, design_hash)";

    /// <summary>Doing it twice does no harm. A realisation comes whole from one solver: this program's, if either store has that.</summary>
    public static void Into(Database database, SavedResults shard)
    {
        string revision = shard.RevisionColumn is "0" ? "0" : "t.solver_revision";
        database.Transaction(() =>
        {
            // Attached after the transaction has begun, the shard is only read, so its own readers are no hindrance.
            database.Execute("ATTACH $1 AS shard", Path.GetFullPath(StoreNames.Newest(shard.Path)));
            var (names, values) = Columns(database, "campaigns");
            database.Execute($"INSERT OR IGNORE INTO main.campaigns ({names}) SELECT {values} FROM shard.campaigns t ORDER BY campaign");
            Insert(database, "sets", "true");
            foreach (string table in (string[])["realisations", "trials"])
            {
                database.Execute(
                    $"""
                    DELETE FROM main.{table} WHERE solver_revision != $1 AND (campaign, set_number, realisation) IN (
                      SELECT ours.campaign, t.set_number, t.realisation FROM shard.realisations t {Matched} WHERE {revision} = $1)
                    """,
                    ExplicitSolver.Revision);
            }

            string clash = $"SELECT 1 FROM main.trials m WHERE m.campaign = ours.campaign AND m.set_number = t.set_number AND m.realisation = t.realisation AND m.solver_revision != {revision}";
            Insert(database, "realisations", $"NOT EXISTS ({clash})");
            Insert(database, "trials", $"NOT EXISTS ({clash})");
        });
        database.Execute("DETACH shard");
    }

    private static void Insert(Database database, string table, string condition)
    {
        var (names, values) = Columns(database, table);
        database.Execute($"INSERT OR IGNORE INTO main.{table} (campaign, {names}) SELECT ours.campaign, {values} FROM shard.{table} t {Matched} WHERE {condition}");
    }

    /// <summary>Those after the campaign's number that both stores have. The columns that an older shard lacks get their defaults.</summary>
    private static (string Names, string Values) Columns(Database database, string table)
    {
        string[] names = [.. database.Query(
            "SELECT name FROM pragma_table_info($1, 'main') WHERE cid > 0 AND name IN (SELECT name FROM pragma_table_info($1, 'shard'))", row => row.GetString(0), table)];
        return (string.Join(", ", names), string.Join(", ", names.Select(name => $"t.{name}")));
    }
}
