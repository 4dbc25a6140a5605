using System.Text.RegularExpressions;

namespace StochasticSeismic.Files;

/// <summary>The results in a folder that has no <see cref="Ledger"/>, as those of release 0.1 have not. They are known by their names, and only beside their summary.</summary>
internal static class UnlistedResults
{
    private const string Report = @"report\.html|collapse-(weakest|median)\.png";

    /// <summary>The mark is a word that shows a summary to be ours. The patterns name a figure by its PNG. A run, a calibration and a merge share a ledger, since they share a store.</summary>
    private static readonly (string Command, string Summary, string Mark, string Others)[] Kinds =
    [
        ("run", "kz.csv", "bracket_high", ""),
        ("run", "summary.json", "mean_kz", $@"(fragility|(histogram|motion|ida)-\d+(-.*)?)\.png|{Report}"),
        ("run", "calibration.json", "target_probability", $@"steps\.csv|frame\.toml|calibration\.png|{Report}"),
        ("run", "family.json", "target_probability", $@"family\.(csv|png)|{Report}"),
        ("case", "calibration.json", "target_probability", @"(kz|steps)\.csv|(frame|building)\.toml|calibration\.png"),
        ("design", "design.json", "gravity_governs", @"frame\.toml|members\.csv|utilisation\.png"),
        ("capacity", "capacity.json", "simplified", @"capacity-[xyz]\.png"),
        ("response", "response.json", "mode_combination", @"storeys\.csv|storeys-[xyz]\.png"),
        ("history", "frames.pvd", "frames/frame-00000.vtp", @"history\.(csv|png)|frames/frame-\d{5,}\.vtp"),
    ];

    /// <summary>Their names, from the folder.</summary>
    public static List<string> In(string folder, string command) =>
    [
        .. from kind in Kinds
           let summary = new FileInfo(Path.Combine(folder, kind.Summary))
           where kind.Command == command && summary.Exists && (command != "run" || File.Exists(Path.Combine(folder, "results.sqlite")))
           where File.ReadLines(summary.FullName).Any(line => line.Contains(kind.Mark, StringComparison.Ordinal))
           from name in Beside(summary, kind.Others).Prepend(kind.Summary)
           select name,
    ];

    private static IEnumerable<string> Beside(FileInfo summary, string pattern) =>
        from file in summary.Directory!.GetFiles().Concat(summary.Directory.GetDirectories("frames").SelectMany(frames => frames.GetFiles()))
        let name = Path.GetRelativePath(summary.DirectoryName!, file.FullName).Replace('\\', '/')
        where Regex.IsMatch(name, $"^({pattern})$")
        from own in file.Extension switch
        {
            // A figure comes in both forms. A sized model is written with a table and before its summary; any other is the user's work.
            ".png" => File.Exists(Path.ChangeExtension(file.FullName, ".svg")) ? [name, Path.ChangeExtension(name, ".svg")] : (string[])[],
            ".toml" when file.LastWriteTimeUtc > summary.LastWriteTimeUtc.AddSeconds(1) => [],
            ".toml" when name == "frame.toml" && !summary.Directory.EnumerateFiles().Any(table => table.Name is "kz.csv" or "members.csv") => [],
            _ => [name],
        }
        select own;
}
