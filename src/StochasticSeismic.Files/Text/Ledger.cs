using System.Security.Cryptography;

namespace StochasticSeismic.Files;

/// <summary>
/// The hidden list of what one command has written in a folder: a line for each file, with the SHA-256 of its bytes and its name.
/// It is how a result is told from a user's own file, whatever either is called.
/// </summary>
internal sealed class Ledger
{
    private readonly string folder, path;
    private readonly OrderedDictionary<string, HashSet<string>> hashes = [];

    public Ledger(string folder, string command)
    {
        (this.folder, path) = (folder, PathIn(folder, command));
        if (!File.Exists(path))
        {
            UnlistedResults.In(folder, command).ForEach(name => Note(name, HashOf(Path.Combine(folder, name))));
            return;
        }

        foreach (string line in File.ReadLines(path))
        {
            // A crash may have cut the last line, and no line may lead out of the folder.
            if (line.Split("  ", 2) is [var hash, var name] && !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains(".."))
            {
                Note(name, hash);
            }
        }
    }

    /// <summary>Those that are there, in the order that they were written.</summary>
    public List<string> Names => [.. hashes.Keys.Where(name => File.Exists(Path.Combine(folder, name)))];

    public static bool IsIn(string folder, string command) => File.Exists(PathIn(folder, command));

    public static string HashOf(string file)
    {
        using var bytes = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Convert.ToHexStringLower(SHA256.HashData(bytes));
    }

    /// <summary>Whether a file is still as the command wrote it.</summary>
    public bool Owns(string name) => hashes.TryGetValue(name, out var known) && known.Contains(HashOf(Path.Combine(folder, name)));

    /// <summary>Call it before the file gets its name, so that no crash leaves a result unlisted.</summary>
    /// <param name="name">From the folder, with forward slashes.</param>
    /// <param name="content">A file with its bytes.</param>
    public void Add(string name, string content)
    {
        string hash = HashOf(content);
        if (Note(name, hash))
        {
            File.AppendAllText(path, File.Exists(path) ? Line(name, hash) : Lines());
        }
    }

    /// <summary>Forgets all but some files.</summary>
    public void KeepOnly(IReadOnlyCollection<string> names)
    {
        var kept = names.Select(name => (Name: name, Hashes: hashes[name])).ToList();
        hashes.Clear();
        kept.ForEach(one => hashes[one.Name] = one.Hashes);
        File.Delete(path);
        if (kept.Count > 0)
        {
            File.WriteAllText(path, Lines());
        }
    }

    private static string PathIn(string folder, string command) => Path.Combine(folder, $".written-by-{command}");

    private static string Line(string name, string hash) => $"{hash}  {name}\n";

    private string Lines() => string.Concat(hashes.SelectMany(file => file.Value, (file, hash) => Line(file.Key, hash)));

    private bool Note(string name, string hash) => (hashes.TryGetValue(name, out var known) ? known : hashes[name] = []).Add(hash);
}
