namespace StochasticSeismic.Files;

/// <summary>The most that an input may hold. Each is checked before the work that it guards, so that no file can exhaust the memory by its size alone.</summary>
internal static class Limits
{
    public const int TomlBytes = 4 << 20, RecordBytes = 64 << 20, TableBytes = 256 << 20;

    /// <summary>Of brackets and braces, and of the parts of a dotted key.</summary>
    public const int Nesting = 16;

    /// <summary>Keys and items of lists in one TOML file.</summary>
    public const int TomlEntries = 400_000;

    /// <summary>Numbers in one record's file, with its times.</summary>
    public const int Samples = 4_000_000;

    /// <summary>Of an archive, and of all that is unpacked from it or from a workbook.</summary>
    public const int ArchiveBytes = 256 << 20, UnpackedBytes = 1 << 30;

    /// <summary>In one archive, with the archives inside it.</summary>
    public const int ArchivedFiles = 20_000;

    public const int Members = 20_000, Nodes = 30_000, Bars = 100_000;

    public const int Sets = 1000, Realisations = 10_000_000;

    /// <summary>Over all the sets of a campaign.</summary>
    public const int AllRealisations = 1_000_000_000;

    /// <summary>Refuses a count that is over its limit.</summary>
    public static void Check(this Place place, long count, int limit, string things)
    {
        if (count > limit)
        {
            throw place.Refuse(Invariant($"there are {count:N0} {things}; the limit is {limit:N0}"));
        }
    }
}
