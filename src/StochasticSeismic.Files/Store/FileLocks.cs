using SQLitePCL;

namespace StochasticSeismic.Files;

/// <summary>Tells the file systems that give no locks, such as Lustre without flock and NFS without its lock service.</summary>
internal static class FileLocks
{
    /// <summary>Whether they work beside a file. It asks SQLite to lock a new file there, which nobody else can be holding.</summary>
    public static bool WorkBeside(string path)
    {
        string probe = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, $".{Path.GetRandomFileName()}.tmp");
        Batteries_V2.Init();
        bool isOpen = raw.sqlite3_open(probe, out var handle) == raw.SQLITE_OK;
        bool isRefused = isOpen && raw.sqlite3_exec(handle, "PRAGMA schema_version") is raw.SQLITE_BUSY or raw.SQLITE_IOERR;
        handle.Dispose();
        if (isOpen)
        {
            File.Delete(probe);
        }

        return !isRefused;
    }
}
