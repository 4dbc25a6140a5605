namespace StochasticSeismic.Files;

/// <summary>The tables of the repository's data folder, which are carried in the assembly.</summary>
internal static class Embedded
{
    public static Table Table(string name, string keyColumn)
    {
        using var reader = new StreamReader(typeof(Embedded).Assembly.GetManifestResourceStream(name + ".csv")!);
        return Files.Table.Parse(reader.ReadToEnd().ReplaceLineEndings("\n"), new Place(name), [keyColumn], null);
    }
}
