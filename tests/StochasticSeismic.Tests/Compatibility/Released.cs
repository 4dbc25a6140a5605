namespace StochasticSeismic.Tests.Compatibility;

/// <summary>The files in <c>tests/release</c>, which say what a release did.</summary>
internal static class Released
{
    public static string PathOf(params string[] parts) => Path.Combine([Repository.Root, "tests", "release", .. parts]);

    public static void CopyFiles(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in new DirectoryInfo(from).GetFiles())
        {
            file.CopyTo(Path.Combine(to, file.Name), overwrite: true);
        }
    }

    /// <summary>Saves what the program does now beside the test's assembly, from where it can be copied. Gives the path.</summary>
    public static string SaveCurrent(string name, IEnumerable<string> lines)
    {
        string path = Path.Combine(AppContext.BaseDirectory, name);
        File.WriteAllText(path, string.Concat(lines.Select(line => line + "\n")));
        return path;
    }
}
