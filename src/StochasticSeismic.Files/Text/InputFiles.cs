using System.Collections.Concurrent;

namespace StochasticSeismic.Files;

/// <summary>
/// Watches the files that a piece of reading opens, or points it at copies of them. Both are ambient, so that no reader has to know,
/// and a reader that is added later cannot leave its files out of a store.
/// </summary>
internal static class InputFiles
{
    private static readonly AsyncLocal<Dictionary<string, byte[]>?> Opened = new();
    private static readonly AsyncLocal<string?> Copies = new();
    private static readonly AsyncLocal<ConcurrentDictionary<string, bool>?> Spared = new();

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

    /// <summary>Does some work, for which some files, and all that it reads, are inputs that no result may replace.</summary>
    public static T Sparing<T>(IEnumerable<string> paths, Func<T> work)
    {
        var spared = Spared.Value ?? new(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        paths.ToList().ForEach(path => spared[Resolved(path)] = true);
        return With(Spared, spared, work);
    }

    public static bool IsSpared(string path) => Spared.Value?.ContainsKey(Resolved(path)) ?? false;

    /// <summary>Where a folder of copies keeps the file with a full path, which may be another system's. It is never outside that folder.</summary>
    public static string CopyOf(string path, string folder)
    {
        // Outside Windows, a colon and a backslash are letters like any other.
        string[] parts = path.StartsWith('/') && !OperatingSystem.IsWindows() ? path.Split('/') : (HasDrive(path) ? path.Remove(1, 1) : path).Split('/', '\\');
        return Path.Join([folder, .. parts.Where(part => part is not ("" or "." or "..")).Select(Legal)]);
    }

    public static void Note(string path, byte[] bytes)
    {
        Opened.Value?[Path.GetFullPath(path)] = bytes;
        Spared.Value?[Resolved(path)] = true;
    }

    public static string Redirected(string path) =>
        Copies.Value is not { } folder || path.StartsWith(folder.Replace('\\', '/'), StringComparison.Ordinal) ? path
        : Path.IsPathRooted(path) ? CopyOf(HasDrive(path) || !OperatingSystem.IsWindows() ? Path.GetFullPath(path) : path, folder)
        : HasDrive(path) ? CopyOf(path, folder)
        : Legal(path);

    private static bool HasDrive(string path) => path is [var letter, ':', '/' or '\\', ..] && char.IsAsciiLetter(letter);

    /// <summary>A name from another system, as this one can have it.</summary>
    private static string Legal(string name) => OperatingSystem.IsWindows() ? name.Replace(":", "%3A", StringComparison.Ordinal) : name;

    /// <summary>The full path with no link in it, so that a file is known by whichever way it was named.</summary>
    private static string Resolved(string path)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        string direct = file.DirectoryName is { } folder ? Path.Join(Resolved(folder), file.Name) : file.FullName;
        return new FileInfo(direct) is { LinkTarget: not null } link ? Resolved(link.ResolveLinkTarget(returnFinalTarget: true)!.FullName) : direct;
    }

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
