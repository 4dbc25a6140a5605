using Microsoft.Data.Sqlite;

namespace StochasticSeismic.Files;

/// <summary>An SQLite file, whose statements are prepared once and whose errors are told in plain words. Values are bound to $1, $2 and so on, never written into SQL.</summary>
internal sealed class Database : IDisposable
{
    private const int Busy = 5, ReadOnly = 8, Corrupt = 11, Full = 13, NotADatabase = 26, NeedsRollback = 776;

    private readonly SqliteConnection connection;
    private readonly Dictionary<string, SqliteCommand> prepared = [];

    public Database(string path, SqliteOpenMode mode)
    {
        Path = path;
        connection = new(new SqliteConnectionStringBuilder { DataSource = System.IO.Path.GetFullPath(path), Mode = mode, Pooling = false, DefaultTimeout = 15 }.ToString());
        Guarded(() =>
        {
            connection.Open();
            return true;
        });
    }

    public string Path { get; }

    /// <summary>Whether an error came of another program's holding the file.</summary>
    public static bool IsBusy(IOException error) => error.InnerException is SqliteException { SqliteErrorCode: Busy };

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
                yield return read(reader);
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
        Execute("BEGIN IMMEDIATE");
        try
        {
            work();
            Execute("COMMIT");
        }
        catch when (SQLitePCL.raw.sqlite3_get_autocommit(connection.Handle) == 0)
        {
            // After a full disk, SQLite may have rolled back by itself.
            Execute("ROLLBACK");
            throw;
        }
    }

    public void Dispose()
    {
        prepared.Values.ToList().ForEach(command => command.Dispose());
        connection.Dispose();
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
        catch (SqliteException error) when (error.SqliteErrorCode is Corrupt or NotADatabase)
        {
            throw new Place(Path).Refuse("this is not a result store, or it is damaged; restore it from a copy, or move it away to start afresh");
        }
        catch (SqliteException error)
        {
            string cause = error.SqliteErrorCode switch
            {
                Full => "the disk is full",
                Busy => "another program keeps it locked",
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
