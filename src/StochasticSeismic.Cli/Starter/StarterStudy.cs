using StochasticSeismic.Files;
using StochasticSeismic.Reports;

namespace StochasticSeismic.Cli;

/// <summary>The files that <c>new</c> writes. They are embedded in the program, so that it needs no source tree.</summary>
internal static class StarterStudy
{
    private const string Prefix = "starter/", RussianPrefix = "starter-ru/";

    /// <summary>Their paths within the study's folder.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(StarterStudy).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Select(name => name[Prefix.Length..]).Order(StringComparer.Ordinal),
    ];

    /// <summary>Writes all of them or none.</summary>
    /// <exception cref="InputException">One is there already, or the folder cannot be written.</exception>
    public static void Write(string folder, Language language = Language.English)
    {
        if (Names.Where(name => Path.Exists(Path.Combine(folder, name))).ToArray() is [_, ..] taken)
        {
            throw new InputException(new(folder), $"this folder already has {string.Join(", ", taken)}, so nothing was written; name another, as in: seismic new my-study");
        }

        var written = new List<string>();
        try
        {
            foreach (string name in Names)
            {
                string path = Path.GetFullPath(Path.Combine(folder, name));
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);

                // CreateNew also spares a file that has appeared since the check.
                using var file = new FileStream(path, FileMode.CreateNew);
                written.Add(path);
                using var content = (language == Language.Russian ? Open(RussianPrefix + name) : null) ?? Open(Prefix + name)!;
                content.CopyTo(file);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            written.ForEach(File.Delete);
            throw new InputException(new(folder), $"a study cannot be written here: {error.Message}");
        }
    }

    private static Stream? Open(string resource) => typeof(StarterStudy).Assembly.GetManifestResourceStream(resource);
}
