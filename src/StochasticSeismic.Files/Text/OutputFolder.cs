using System.Text;

namespace StochasticSeismic.Files;

/// <summary>A folder of results, in which a file is either whole or as it was before.</summary>
public sealed class OutputFolder
{
    private readonly HashSet<string> written = [];

    /// <summary>Creates the folder and proves that it can be written, so that no long run ends with nowhere to put its results.</summary>
    /// <exception cref="InputException">It cannot be written.</exception>
    public OutputFolder(string path)
    {
        Path = path;
        try
        {
            Directory.CreateDirectory(path);
            using var probe = File.Create(Temporary("probe"), 1, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new Place(path).Refuse($"results cannot be written here: {error.Message}");
        }
    }

    /// <summary>As it was given.</summary>
    public string Path { get; }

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

    private void Replace(string name, Action<Stream> write)
    {
        string temporary = Temporary(name);
        try
        {
            using (var file = File.Create(temporary))
            {
                write(file);

                // Otherwise a power cut could leave the new name on bytes that never reached the disk.
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, PathOf(name), overwrite: true);
            written.Add(name);
        }
        catch (IOException error)
        {
            throw new IOException($"{PathOf(name)} cannot be written, and is as it was: {error.Message}", error);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Random, since processes on several machines may share the folder.</summary>
    private string Temporary(string name) => PathOf($".{name}.{System.IO.Path.GetRandomFileName()}.tmp");
}
