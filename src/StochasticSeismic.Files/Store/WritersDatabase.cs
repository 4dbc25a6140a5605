using System.Diagnostics;
using Microsoft.Data.Sqlite;

namespace StochasticSeismic.Files;

/// <summary>
/// A store as its one writer has it, who never waits for a reader. While another program keeps a query open, the saves go to a copy beside the store,
/// which is put back once the query ends. SQLite's write-ahead log would spare the copy, but it fails on a network file system,
/// and can be neither begun nor ended while a reader is there.
/// </summary>
internal sealed class WritersDatabase(string path, Action<string> warn) : Database(path, SqliteOpenMode.ReadWriteCreate, StoreNames.Newest(path))
{
    /// <summary>Enough for a short query to end, so that it costs no copy.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(100);

    /// <summary>The work stays in a copy at least so many times as long as that took to make, so that a reader who comes and goes costs little.</summary>
    private const int StayOverCopying = 50;

    private readonly Stopwatch sinceCopied = Stopwatch.StartNew();
    private TimeSpan leastStay;

    private bool IsAside => File != Path;

    /// <summary>Leaves one file. A reader who is still there keeps the old one, which has then lost its name.</summary>
    public override void Dispose()
    {
        try
        {
            if (IsAside && !TryPutBack())
            {
                base.Dispose();
                Supplant();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
        {
            warn($"another program keeps {Path} open, so the latest trials stay in {File}. Keep the two files together; close that program, and give the same command again to join them");
        }
        finally
        {
            base.Dispose();
        }
    }

    protected override bool TryBegin()
    {
        if (IsAside && sinceCopied.Elapsed >= leastStay)
        {
            TryPutBack();
        }

        return TryExecute(BeginAlone, Patience) || (!IsAside && StepAside());
    }

    private bool StepAside()
    {
        string copy = StoreNames.Newer(Path), partial = copy + ".tmp";
        sinceCopied.Restart();
        System.IO.File.Delete(partial);
        try
        {
            using (var target = new Database(Path, SqliteOpenMode.ReadWriteCreate, partial))
            {
                if (!TryCopyTo(target))
                {
                    return false;
                }
            }

            System.IO.File.Move(partial, copy, overwrite: true);
        }
        finally
        {
            System.IO.File.Delete(partial);
        }

        leastStay = StayOverCopying * sinceCopied.Elapsed;
        Reconnect(copy);
        return TryExecute(BeginAlone, Patience);
    }

    /// <summary>The copy goes last, so that whenever this is cut short it is still the one that counts.</summary>
    private bool TryPutBack()
    {
        using (var store = new Database(Path, SqliteOpenMode.ReadWrite))
        {
            if (!store.TryExecute($"{BeginAlone}; COMMIT", TimeSpan.Zero) || !TryCopyTo(store))
            {
                return false;
            }
        }

        string copy = File;
        Reconnect(Path);
        try
        {
            System.IO.File.Delete(copy);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Windows deletes no file that is being read.
            Reconnect(copy);
        }

        return !IsAside;
    }

    private void Supplant()
    {
        // The journal of another program's edit would be taken for that of the new file.
        if (System.IO.File.Exists(Path + "-journal"))
        {
            throw new IOException($"{Path} is being edited");
        }

        System.IO.File.Move(File, Path, overwrite: true);
    }
}
