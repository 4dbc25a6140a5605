namespace StochasticSeismic.Benchmarks;

/// <summary>A folder for the files of one measurement.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("seismic-benchmark-");

    public string this[string name] => Path.Combine(folder.FullName, name);

    /// <summary>Gives the campaign's path.</summary>
    public string Study(string model, string campaign)
    {
        File.WriteAllText(this["frame.toml"], model);
        File.WriteAllText(this["campaign.toml"], campaign);
        return this["campaign.toml"];
    }

    public void Dispose() => folder.Delete(recursive: true);
}
