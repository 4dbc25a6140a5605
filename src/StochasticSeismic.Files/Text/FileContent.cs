namespace StochasticSeismic.Files;

/// <summary>The bytes of a file on the disk, or of one inside an archive.</summary>
/// <param name="Path">Inside an archive, the archive's path and then the file's.</param>
/// <param name="Bytes">All of them.</param>
internal sealed record FileContent(string Path, byte[] Bytes)
{
    public Place Place => new(Path);

    /// <summary>The one place where an input is read from the disk, so that a store has every one.</summary>
    public static FileContent Open(string path, int mostBytes)
    {
        var place = new Place(path);
        try
        {
            if (!File.Exists(path))
            {
                throw place.Refuse(Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file");
            }

            using var stream = File.OpenRead(path);
            var file = From(stream, path, mostBytes);
            InputFiles.Note(path, file.Bytes);
            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw place.Refuse($"the file cannot be read: {error.Message}");
        }
    }

    /// <summary>A pipe or a packed file does not tell its length, so the bytes are counted as they come too.</summary>
    public static FileContent From(Stream stream, string path, int mostBytes)
    {
        long length = stream.CanSeek ? stream.Length : 0;
        using var content = new MemoryStream(length > mostBytes ? 0 : (int)length);
        byte[] block = new byte[1 << 16];
        for (int read; length <= mostBytes && (read = stream.Read(block)) > 0 && (length = content.Length + read) <= mostBytes;)
        {
            content.Write(block, 0, read);
        }

        return length <= mostBytes
            ? new(path, content.ToArray())
            : throw new Place(path).Refuse(Invariant($"the file is too large; the limit for its kind is {mostBytes >> 20} MB"));
    }
}
