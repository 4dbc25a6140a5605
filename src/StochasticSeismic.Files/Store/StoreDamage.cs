namespace StochasticSeismic.Files;

/// <summary>Finds a store that is cut short or garbled, before anything is read from it or written to it.</summary>
internal static class StoreDamage
{
    /// <summary>True where a value cannot be one that was saved. It fails if a table is gone.</summary>
    private const string Garbled = """
        SELECT (SELECT count(*) FROM job WHERE kind IN ('run', 'calibrate') AND datetime(saved_at) NOT NULL) != 1
          OR NOT EXISTS (SELECT 1 FROM files JOIN job ON path = file)
          OR NOT EXISTS (SELECT 1 FROM inputs)
          OR EXISTS (SELECT 1 FROM sets WHERE campaign NOT IN (SELECT campaign FROM campaigns))
          OR EXISTS (SELECT 1 FROM realisations WHERE typeof(kz) NOT IN ('real', 'null') OR kz <= 0)
          OR EXISTS (SELECT 1 FROM trials WHERE outcome NOT IN ('survived', 'collapsed', 'failed') OR NOT scale > 0 OR NOT json_valid(ifnull(deletions, '[]')))
        """;

    /// <summary>SQLite itself reads the missing end of a last page as zeros.</summary>
    public static void RefuseIfCut(Database database)
    {
        // The file is measured while a transaction holds it, so that no save comes between.
        bool IsCut(long pages, long pageSize) => new FileInfo(database.File).Length is var length && (length < pages * pageSize || length % pageSize != 0 || (length == 0 && HasResults(database.Path)));
        database.Execute("BEGIN");
        bool isCut = IsCut(database.Number("PRAGMA page_count"), database.Number("PRAGMA page_size"));
        database.Execute("COMMIT");
        if (isCut)
        {
            throw database.Damaged();
        }
    }

    /// <summary>Reads every page.</summary>
    public static void RefuseIfGarbled(Database database)
    {
        if (database.Query("PRAGMA integrity_check(1)", row => row.GetString(0)).First() != "ok" || database.Number(Garbled) != 0)
        {
            throw database.Damaged();
        }
    }

    /// <summary>An empty file is a store whose first save never ended, unless results have been made from it.</summary>
    private static bool HasResults(string store) =>
        Path.GetDirectoryName(Path.GetFullPath(store)) is { } folder && Path.GetFullPath(store) == StoreNames.PathIn(folder) && new Ledger(folder, ResultStore.LedgerName).Names.Count > 0;
}
