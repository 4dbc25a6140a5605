using System.Text.Json;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace StochasticSeismic.Files;

/// <summary>An SQLite file, whose statements are prepared once and whose errors are told in plain words. Values are bound to $1, $2 and so on, never written into SQL.</summary>
internal class Database : IDisposable
{
    /// <summary>Once this has passed, nothing in a transaction waits for another program.</summary>
    protected const string BeginAlone = "BEGIN EXCLUSIVE";

    private const int BadStatement = 1, Busy = 5, ReadOnly = 8, Corrupt = 11, Full = 13, NotADatabase = 26, NeedsRollback = 776, CannotLockToRead = 2314, CannotLock = 3850;

    private readonly SqliteOpenMode mode;
    private readonly Dictionary<string, SqliteCommand> prepared = [];
    private SqliteConnection connection;

    /// <param name="path">The store.</param>
    /// <param name="mode">How to open it.</param>
    /// <param name="file">A copy to open in its place.</param>
    public Database(string path, SqliteOpenMode mode, string? file = null)
    {
        (Path, File, this.mode) = (path, file ?? path, mode);
        connection = Connect();
    }

    public string Path { get; }

    /// <summary>The one that is open: the store, or a copy that stands for it.</summary>
    public string File { get; private set; }

    /// <summary>Whether an error came of a save that was cut short, which only a writer can undo.</summary>
    public static bool WasCutShort(IOException error) => error.InnerException is SqliteException { SqliteExtendedErrorCode: NeedsRollback };

    public void Execute(string sql, params object?[] values)
    {
        if (!prepared.TryGetValue(sql, out var command))
        {
            prepared[sql] = command = NewCommand(sql, values.Length);
        }

        Guarded(Bound(command, values).ExecuteNonQuery);
    }

    /// <summary>The rows, one at a time. The file is locked against writers until the last is read.</summary>
    public IEnumerable<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        // A statement is taken off the shelf while it is in use, so that two readings of it can overlap.
        var command = prepared.Remove(sql, out var idle) ? idle : NewCommand(sql, values.Length);
        try
        {
            using var reader = Guarded(Bound(command, values).ExecuteReader);
            Func<bool> next = reader.Read;
            while (Guarded(next))
            {
                yield return Parsed(read, reader);
            }
        }
        finally
        {
            if (!prepared.TryAdd(sql, command))
            {
                command.Dispose();
            }
        }
    }

    public long Number(string sql, params object?[] values) => Query(sql, row => row.GetInt64(0), values).Single();

    /// <summary>Does all of some work, or none of it.</summary>
    public void Transaction(Action work)
    {
        if (!TryTransaction(work))
        {
            // Unlike the try, this waits.
            Execute(BeginAlone);
            Commit(work);
        }
    }

    /// <summary>Likewise, but false at once if another program holds the file.</summary>
    public bool TryTransaction(Action work)
    {
        if (!TryBegin())
        {
            return false;
        }

        Commit(work);
        return true;
    }

    /// <summary>False if another program holds the file for longer than some time.</summary>
    public bool TryExecute(string sql, TimeSpan patience) => UnlessBusy(() =>
    {
        raw.sqlite3_busy_timeout(connection.Handle, (int)patience.TotalMilliseconds);
        int code = raw.sqlite3_exec(connection.Handle, sql);
        raw.sqlite3_busy_timeout(connection.Handle, 0);
        SqliteException.ThrowExceptionForRC(code, connection.Handle);
    });

    public InputException Damaged() =>
        new Place(File).Refuse("this is not a result store, or it is cut short or damaged. Nothing was changed; restore it from a copy, or move it away to start afresh");

    public virtual void Dispose() => Disconnect();

    protected virtual bool TryBegin() => TryExecute(BeginAlone, TimeSpan.Zero);

    /// <summary>Makes another file the same as this one, wholly or not at all. False if another program holds either.</summary>
    protected bool TryCopyTo(Database target) => UnlessBusy(() => connection.BackupDatabase(target.connection));

    /// <summary>Goes on with another file.</summary>
    protected void Reconnect(string file)
    {
        Disconnect();
        File = file;
        connection = Connect();
    }

    /// <summary>SQLite has no NaN, so that is stored as NULL.</summary>
    private static SqliteCommand Bound(SqliteCommand command, object?[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            command.Parameters[i].Value = values[i] is null or double.NaN ? DBNull.Value : values[i];
        }

        return command;
    }

    private SqliteConnection Connect() => Guarded(() =>
    {
        var settings = new SqliteConnectionStringBuilder { DataSource = System.IO.Path.GetFullPath(File), Mode = mode, Pooling = false, DefaultTimeout = 15 };
        var opened = new SqliteConnection(settings.ToString());
        opened.Open();

        // A file system without locks gives an error for each, or says that each is taken.
        int code = raw.sqlite3_exec(opened.Handle, "PRAGMA schema_version");
        bool lacksLocks = code == Busy ? !FileLocks.WorkBeside(File) : raw.sqlite3_extended_errcode(opened.Handle) is CannotLock or CannotLockToRead;
        if (lacksLocks && !OperatingSystem.IsWindows())
        {
            opened.Close();
            settings.Vfs = "unix-none";
            opened.ConnectionString = settings.ToString();
            opened.Open();
        }

        return opened;
    });

    private void Disconnect()
    {
        prepared.Values.ToList().ForEach(command => command.Dispose());
        prepared.Clear();
        connection.Dispose();
    }

    private void Commit(Action work)
    {
        try
        {
            work();
            Execute("COMMIT");
        }
        catch when (raw.sqlite3_get_autocommit(connection.Handle) == 0)
        {
            // After a full disk, SQLite may have rolled back by itself.
            Execute("ROLLBACK");
            throw;
        }
    }

    private bool UnlessBusy(Action work) => Guarded(() =>
    {
        try
        {
            work();
            return true;
        }
        catch (SqliteException error) when (error.SqliteErrorCode == Busy)
        {
            return false;
        }
    });

    private T Parsed<T>(Func<SqliteDataReader, T> read, SqliteDataReader row)
    {
        try
        {
            return read(row);
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or OverflowException or ArgumentException or JsonException)
        {
            throw Damaged();
        }
    }

    private SqliteCommand NewCommand(string sql, int values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(Enumerable.Range(1, values).Select(i => new SqliteParameter { ParameterName = Invariant($"${i}") }));
        return command;
    }

    private T Guarded<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SqliteException error) when (error.SqliteErrorCode is Corrupt or NotADatabase || (error.SqliteErrorCode, mode) is (BadStatement, SqliteOpenMode.ReadOnly))
        {
            throw Damaged();
        }
        catch (SqliteException error)
        {
            string cause = error.SqliteErrorCode switch
            {
                Full => "the disk is full",
                Busy => "another program keeps it locked",
                ReadOnly when error.SqliteExtendedErrorCode == NeedsRollback => "a save is under way, or was cut short",
                ReadOnly => "it is read-only",
                _ => $"it cannot be read or written ({error.Message.TrimEnd('.')}); check the free space, the quota and the permissions",
            };
            throw new IOException($"{Path}: {cause}. What was saved before is whole, and the same command carries on from there", error);
        }
    }
}

/// <summary>Reads columns that may be NULL.</summary>
internal static class NullableColumns
{
    public static int? WholeOrNull(this SqliteDataReader row, int column) => row.IsDBNull(column) ? null : row.GetInt32(column);

    public static double RealOrNaN(this SqliteDataReader row, int column) => row.IsDBNull(column) ? double.NaN : row.GetDouble(column);
}
