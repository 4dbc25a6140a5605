using System.Text;

namespace StochasticSeismic.Files;

/// <summary>A folder of results, in which a file is either whole or as it was before.</summary>
public sealed class OutputFolder
{
    private readonly HashSet<string> written = [];

    /// <summary>Null where no account is kept of the files. It is read only when it is needed, since shards share a folder that they do not write in.</summary>
    private readonly Lazy<Ledger>? ledger;

    private readonly Action<string>? warn;

    /// <summary>The way from the ledger's folder to this one.</summary>
    private readonly string prefix = "";

    /// <summary>Creates the folder and proves that it can be written, so that no long run ends with nowhere to put its results.</summary>
    /// <exception cref="InputException">It cannot be written.</exception>
    public OutputFolder(string path)
    {
        Path = path;
        try
        {
            Directory.CreateDirectory(path);
            using var probe = File.Create(Temporary(), 1, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new Place(path).Refuse($"results cannot be written here: {error.Message}");
        }
    }

    /// <summary>One that keeps account of what a command writes in it.</summary>
    internal OutputFolder(string path, string command, Action<string>? warn)
        : this(path) => (ledger, this.warn) = (new(() => new(path, command)), warn);

    private OutputFolder(OutputFolder parent, string name)
        : this(parent.PathOf(name)) => (ledger, warn, prefix) = (parent.ledger, parent.warn, $"{parent.prefix}{name}/");

    /// <summary>As it was given.</summary>
    public string Path { get; }

    /// <summary>Opens a folder for new results, and removes those that the same command left there before. Other files stay, as do results that have been edited.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="command">A word for the kind of results, such as design.</param>
    /// <param name="warn">Is told of results that stay because they have been edited.</param>
    /// <exception cref="InputException">It cannot be written.</exception>
    /// <exception cref="IOException">An earlier result is read-only or in use. None has been removed.</exception>
    public static OutputFolder Renew(string path, string command, Action<string>? warn = null)
    {
        var folder = new OutputFolder(path, command, warn);
        folder.RequireFree();
        folder.Withdraw();
        return folder;
    }

    /// <summary>Does some work, during which no folder removes or replaces a file that the work has read.</summary>
    public static T SparingInputs<T>(Func<T> work) => InputFiles.Sparing([], work);

    /// <summary>The start of the names of a set's files: its place from 1, then those letters and digits of its name that any file system takes.</summary>
    internal static string Stem(int index, string name)
    {
        string[] words = string.Concat(name.Take(40).Select(c => char.IsLetterOrDigit(c) || c == '.' ? c : ' ')).Split(' ');
        return string.Join('-', words.Select(word => word.Trim('.')).Where(word => word.Length > 0).Prepend(Invariant($"{index + 1}")));
    }

    /// <summary>The path of a file in it.</summary>
    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>Writes a file in UTF-8, in place of any of that name.</summary>
    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    internal void Write(string name, byte[] bytes) => Replace(name, file => file.Write(bytes));

    internal void Write(string name, Action<TextWriter> write) => Replace(name, file =>
    {
        using var text = new StreamWriter(file, bufferSize: 1 << 16, leaveOpen: true);
        write(text);
    });

    /// <summary>Whether this object has written a file, which is therefore not one of an earlier run.</summary>
    internal bool HasWritten(string name) => written.Contains(name);

    /// <summary>A folder inside it, whose files count as its own.</summary>
    internal OutputFolder Subfolder(string name) => new(this, name);

    /// <summary>Names an earlier result that could not be replaced, so that it is found before the work and not after it.</summary>
    internal void RequireFree() => EarlierResults().ForEach(name => RequireFree(PathOf(name)));

    /// <summary>Removes the earlier results, the last written first, so that what a crash leaves is what a shorter run would have.</summary>
    internal void Withdraw()
    {
        var names = EarlierResults();
        var edited = names.FindAll(name => !ledger!.Value.Owns(name));
        edited.ForEach(name => warn?.Invoke($"{PathOf(name)} was changed after an earlier run wrote it, so it is kept; it is not a result of this run"));
        foreach (string name in names.Except(edited).Reverse())
        {
            Told(PathOf(name), () => File.Delete(PathOf(name)));
        }

        ledger?.Value.KeepOnly(edited);
        names.Select(System.IO.Path.GetDirectoryName).Distinct().Where(inner => inner!.Length > 0).ToList().ForEach(inner => RemoveIfEmpty(PathOf(inner!)));
    }

    internal static void RemoveIfEmpty(string folder)
    {
        if (!Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    private static void RequireFree(string path) => Told(path, () =>
    {
        if (new FileInfo(path).IsReadOnly)
        {
            throw new IOException("it is read-only");
        }

        // Only on Windows does a program that has a file open keep it from being replaced.
        if (OperatingSystem.IsWindows())
        {
            File.Open(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
        }
    });

    /// <summary>The system's own message often names no file, or a temporary one.</summary>
    private static void Told(string path, Action change)
    {
        try
        {
            change();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string advice = System.IO.Path.Exists(path) ? "Close it if it is open in a spreadsheet or another program, make it writable or move it away" : "Check the free space and the permissions";
            throw new IOException($"{path} cannot be written, and is as it was: {error.Message.TrimEnd('.')}. {advice}, and give the same command again", error);
        }
    }

    /// <summary>One that is now an input has become the user's.</summary>
    private List<string> EarlierResults() => ledger?.Value.Names.FindAll(name => !InputFiles.IsSpared(PathOf(name))) ?? [];

    private void Replace(string name, Action<Stream> write)
    {
        string path = PathOf(name), temporary = Temporary();
        bool isEarlier = !written.Contains(name) && File.Exists(path);
        if (isEarlier)
        {
            RequireFree(InputFiles.IsSpared(path) ? throw new Place(path).Refuse("a result would replace this input file; choose another folder") : path);
        }

        try
        {
            Told(path, () =>
            {
                using (var file = File.Create(temporary))
                {
                    write(file);

                    // Otherwise a power cut could leave the new name on bytes that never reached the disk.
                    file.Flush(flushToDisk: true);
                }

                if (isEarlier)
                {
                    KeepUsersWork(name, temporary);
                }

                ledger?.Value.Add(prefix + name, temporary);
                File.Move(temporary, path, overwrite: true);
            });
            written.Add(name);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>A file that this command did not write, or that has been edited since, is set aside and not overwritten.</summary>
    private void KeepUsersWork(string name, string replacement)
    {
        if (ledger is not null && !ledger.Value.Owns(prefix + name) && Ledger.HashOf(PathOf(name)) != Ledger.HashOf(replacement))
        {
            string kept = Enumerable.Range(1, int.MaxValue).Select(n => PathOf(n == 1 ? $"{name}.old" : Invariant($"{name}.old{n}"))).First(free => !System.IO.Path.Exists(free));
            File.Move(PathOf(name), kept);
            warn?.Invoke($"{PathOf(name)} is a new result; the file that had this name is now {kept}");
        }
    }

    /// <summary>Random, since processes on several machines may share the folder.</summary>
    private string Temporary() => PathOf($".{System.IO.Path.GetRandomFileName()}.tmp");
}
