namespace StochasticSeismic.Files;

/// <summary>
/// Watches the files that a piece of reading opens, or points it at copies of them. Both are ambient, so that no reader has to know,
/// and a reader that is added later cannot leave its files out of a store.
/// </summary>
internal static class InputFiles
{
    private static readonly AsyncLocal<Dictionary<string, byte[]>?> Opened = new();
    private static readonly AsyncLocal<string?> Copies = new();

    /// <summary>The folder that <see cref="Under"/> has set, for a reading that goes on later.</summary>
    public static string? CopiesInUse => Copies.Value;

    /// <summary>Reads, and gives the bytes of every file that was opened, by its full path.</summary>
    public static (T Value, IReadOnlyDictionary<string, byte[]> Files) Watch<T>(Func<T> read)
    {
        Dictionary<string, byte[]> files = [];
        return (With(Opened, files, read), files);
    }

    /// <summary>Reads with every absolute path inside a file taken to mean its copy under a folder.</summary>
    public static T Under<T>(string? folder, Func<T> read) => With(Copies, folder, read);

    /// <summary>Where a folder of copies keeps the file with a full path. It is never outside that folder.</summary>
    public static string CopyOf(string path, string folder) => Path.Join([folder, .. path.Split('/', '\\', ':').Where(part => part is not ("" or "." or ".."))]);

    public static void Note(string path, byte[] bytes) => Opened.Value?[Path.GetFullPath(path)] = bytes;

    public static string Redirected(string path) =>
        Copies.Value is { } folder && Path.IsPathRooted(path) && !path.StartsWith(folder.Replace('\\', '/'), StringComparison.Ordinal) ? CopyOf(Path.GetFullPath(path), folder) : path;

    private static T With<T, TState>(AsyncLocal<TState?> slot, TState? state, Func<T> read)
        where TState : class
    {
        var before = slot.Value;
        slot.Value = state;
        try
        {
            return read();
        }
        finally
        {
            slot.Value = before;
        }
    }
}
