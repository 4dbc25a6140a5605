using Microsoft.Data.Sqlite;

namespace StochasticSeismic.Files;

/// <summary>
/// The tables of a store, and the ways to open one. The format is released: a change needs a new <see cref="Version"/>, a way up from each
/// older one, and a fixture. It keeps SQLite's rollback journal, since a write-ahead log needs memory shared by all who open the file.
/// </summary>
internal static class StoreFormat
{
    public const int Version = 2;

    /// <summary>"Seis" in ASCII.</summary>
    private const int ApplicationId = 0x53656973;

    /// <summary>A new store is made in format 1 and brought up like any other, so that there is one way to each format.</summary>
    private static readonly string FirstFormat = Invariant($"""
        PRAGMA application_id = {ApplicationId};
        PRAGMA user_version = 1;
        CREATE TABLE job (
          kind TEXT NOT NULL, file TEXT NOT NULL, inputs_hash TEXT NOT NULL, seed INTEGER NOT NULL, program_version TEXT NOT NULL,
          shard INTEGER, shards INTEGER, realisations TEXT NOT NULL, complete INTEGER NOT NULL, saved_at TEXT NOT NULL);
        CREATE TABLE files (path TEXT PRIMARY KEY, content BLOB NOT NULL);
        CREATE TABLE inputs (key TEXT NOT NULL, value TEXT NOT NULL);
        CREATE TABLE campaigns (
          campaign INTEGER PRIMARY KEY, family_case INTEGER NOT NULL, design_hash TEXT NOT NULL, k1 REAL NOT NULL, seed INTEGER NOT NULL, period_s REAL NOT NULL,
          step_s REAL NOT NULL, step_member INTEGER, added_mass_kg REAL NOT NULL, added_mass_share REAL NOT NULL, UNIQUE (family_case, design_hash));
        CREATE TABLE sets (
          campaign INTEGER, set_number INTEGER, name TEXT NOT NULL, last_realisation INTEGER NOT NULL,
          PRIMARY KEY (campaign, set_number)) WITHOUT ROWID;
        CREATE TABLE realisations (
          campaign INTEGER, set_number INTEGER, realisation INTEGER, kz REAL, status TEXT NOT NULL, pga_m_s2 REAL, sa_t1_m_s2 REAL, sa_average_m_s2 REAL,
          yield_stress_factor REAL NOT NULL, mass_factor REAL NOT NULL, damping_factor REAL NOT NULL, limit_strain_factor REAL NOT NULL,
          PRIMARY KEY (campaign, set_number, realisation)) WITHOUT ROWID;
        CREATE TABLE trials (
          campaign INTEGER, set_number INTEGER, realisation INTEGER, scale REAL, outcome TEXT NOT NULL, cause TEXT, time_s REAL, member INTEGER, node INTEGER, elevation_m REAL,
          peak_storey_drift REAL, energy_error REAL, retries INTEGER NOT NULL, deletions TEXT,
          PRIMARY KEY (campaign, set_number, realisation, scale)) WITHOUT ROWID;
        """);

    /// <summary>From format 1 to 2, and so on.</summary>
    private static readonly string[] Migrations =
    [
        """
        ALTER TABLE realisations ADD COLUMN solver_revision INTEGER NOT NULL DEFAULT 0;
        ALTER TABLE realisations ADD COLUMN ductility_factor REAL NOT NULL DEFAULT 1;
        ALTER TABLE trials ADD COLUMN past_euler_load TEXT;
        ALTER TABLE trials ADD COLUMN solver_revision INTEGER NOT NULL DEFAULT 0;
        ALTER TABLE realisations ADD COLUMN concrete_strength_factor REAL NOT NULL DEFAULT 1;
        ALTER TABLE trials ADD COLUMN first_failure TEXT;
        ALTER TABLE trials ADD COLUMN lost_infills TEXT;
        """,
    ];

    /// <summary>Opens a store to be read; null if there is none, or if its first save never ended.</summary>
    /// <param name="path">The store.</param>
    /// <param name="readsEveryPage">Whether to look for damage all through it, and not only at its length.</param>
    /// <exception cref="InputException">It is not a store, is damaged, or is of a newer format.</exception>
    public static Database? Read(string path, bool readsEveryPage = true)
    {
        string file = StoreNames.Newest(path);
        Database? Open() => File.Exists(path) ? Checked(new(path, SqliteOpenMode.ReadOnly, StoreNames.Newest(path)), readsEveryPage) : null;
        try
        {
            return Open();
        }
        catch (IOException error) when (Database.WasCutShort(error))
        {
            UndoLastSave(path, file);
            return Open();
        }
        catch (Exception error) when (error is IOException or InputException && (!File.Exists(file) || !FileLocks.WorkBeside(path)))
        {
            // A live run has just put its copy back, or, with no locks to keep the two apart, has saved in the midst of the reading.
            return Open();
        }
    }

    /// <summary>Makes the tables of a new store, or brings an old one up to this format. Call it inside a transaction.</summary>
    public static void BringUp(Database database)
    {
        if (IsEmpty(database))
        {
            database.Execute(FirstFormat);
        }

        for (long format = FormatOf(database); format < Version; format++)
        {
            database.Execute(Invariant($"{Migrations[format - 1]}\nPRAGMA user_version = {format + 1}"));
        }
    }

    /// <summary>What to select for the revision of the solver. A store that is only read stays in its own format, and format 1 did not record it.</summary>
    public static string RevisionColumn(Database database) => FormatOf(database) < 2 ? "0" : "solver_revision";

    /// <summary>Likewise, for the members that went past their Euler load.</summary>
    public static string EulerColumn(Database database) => FormatOf(database) < 2 ? "NULL" : "past_euler_load";

    /// <summary>Likewise, for the factor on the ductility of tested steel.</summary>
    public static string DuctilityColumn(Database database) => FormatOf(database) < 2 ? "1" : "ductility_factor";

    /// <summary>Likewise, for the factor on the strength of concrete.</summary>
    public static string ConcreteStrengthColumn(Database database) => FormatOf(database) < 2 ? "1" : "concrete_strength_factor";

    /// <summary>Likewise, for the first failure of a concrete member.</summary>
    public static string FailureColumn(Database database) => FormatOf(database) < 2 ? "NULL" : "first_failure";

    /// <summary>Likewise, for the infills that were lost.</summary>
    public static string InfillsColumn(Database database) => FormatOf(database) < 2 ? "NULL" : "lost_infills";

    /// <summary>SQLite does it at the first reading by a writer. Without locks it cannot tell a dead writer's save from a live one's, so the writers' lock must.</summary>
    private static void UndoLastSave(string path, string file)
    {
        using var writersLock = WritersLock.TryTake(path);
        if (writersLock is not null || FileLocks.WorkBeside(path))
        {
            using var database = new Database(path, SqliteOpenMode.ReadWrite, file);
            FormatOf(database);
        }
    }

    private static long FormatOf(Database database) => database.Number("PRAGMA user_version");

    private static bool IsEmpty(Database database) => database.Number("SELECT count(*) FROM sqlite_schema") == 0;

    private static Database? Checked(Database database, bool readsEveryPage)
    {
        bool isKept = false;
        try
        {
            StoreDamage.RefuseIfCut(database);
            var place = new Place(database.Path);
            bool isBegun = (database.Number("PRAGMA application_id"), FormatOf(database)) switch
            {
                (ApplicationId, >= 1 and <= Version) => true,
                (ApplicationId, > Version and var newer) => throw place.Refuse(Invariant($"this store has format {newer}, and this program reads up to {Version}; use a newer version. Nothing was changed")),
                (0, 0) when IsEmpty(database) => false,
                _ => throw place.Refuse("this is another program's database, not a result store; choose another folder"),
            };
            if (isBegun && readsEveryPage)
            {
                StoreDamage.RefuseIfGarbled(database);
            }

            isKept = isBegun;
            return isKept ? database : null;
        }
        finally
        {
            if (!isKept)
            {
                database.Dispose();
            }
        }
    }
}
