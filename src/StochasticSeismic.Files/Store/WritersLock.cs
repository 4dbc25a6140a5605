using System.Diagnostics;

namespace StochasticSeismic.Files;

/// <summary>
/// The right to write a store. The system takes it back when the process ends, however that happens.
/// Where the file system has no locks, the holder keeps changing the lock's file instead, and a newcomer watches whether it changes.
/// </summary>
internal sealed class WritersLock : IDisposable
{
    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(0.25), Watch = TimeSpan.FromSeconds(4);

    private readonly FileStream file;
    private readonly ManualResetEventSlim released = new();
    private readonly Thread? heart;

    private WritersLock(FileStream file, bool isEnforced)
    {
        this.file = file;
        if (!isEnforced)
        {
            Mark(Guid.NewGuid().ToByteArray());
            heart = new(KeepBeating) { IsBackground = true };
            heart.Start();
        }
    }

    /// <summary>Whether the file system itself keeps others out.</summary>
    public bool IsEnforced => heart is null;

    /// <exception cref="IOException">Another process has it.</exception>
    public static WritersLock Take(string store) => TryTake(store) ?? throw new IOException($"{store}: another process is writing these results; wait for it, or choose another folder");

    /// <summary>Null if another process has it.</summary>
    public static WritersLock? TryTake(string store)
    {
        string name = Path.Combine(Path.GetDirectoryName(store) ?? "", $".{Path.GetFileName(store)}.lock");
        bool isEnforced = FileLocks.WorkBeside(store);
        for (var waited = Stopwatch.StartNew(); waited.Elapsed.TotalSeconds < 1; Thread.Sleep(50))
        {
            try
            {
                return !isEnforced && IsBeating(name) ? null : new(new(name, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None), isEnforced);
            }
            catch (IOException) when (File.Exists(name))
            {
                // A reader may hold it for a moment, to undo a save that was cut short.
            }
        }

        return null;
    }

    public void Dispose()
    {
        released.Set();
        heart?.Join();
        file.Dispose();
        released.Dispose();
    }

    /// <summary>The file is empty once it is released, and stands still if its holder was killed. No clocks are compared, since those of two machines may differ.</summary>
    private static bool IsBeating(string name)
    {
        byte[] first = File.Exists(name) ? File.ReadAllBytes(name) : [];
        for (var watched = Stopwatch.StartNew(); first.Length > 0 && watched.Elapsed < Watch; Thread.Sleep(Beat))
        {
            if (!File.ReadAllBytes(name).SequenceEqual(first))
            {
                return true;
            }
        }

        return false;
    }

    private void KeepBeating()
    {
        while (!released.Wait(Beat))
        {
            Mark(Guid.NewGuid().ToByteArray());
        }

        Mark([]);
    }

    private void Mark(byte[] bytes)
    {
        try
        {
            RandomAccess.Write(file.SafeFileHandle, bytes, 0);
            RandomAccess.SetLength(file.SafeFileHandle, bytes.Length);
            RandomAccess.FlushToDisk(file.SafeFileHandle);
        }
        catch (IOException)
        {
            // A disk that fails is reported by the next save, which has more to lose.
        }
    }
}
