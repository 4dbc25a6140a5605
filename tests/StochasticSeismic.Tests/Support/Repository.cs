using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>Where the tests find their files.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>Public records and section tables that may not be copied into the project. They are optional, in a folder beside it.</summary>
    public static string Shared { get; } = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static string? SharedMissing => Directory.Exists(Path.Combine(Shared, "records")) ? null : "needs the public records and tables in ../shared";

    public static string Case(string name) => Path.Combine(Root, "tests", "cases", name);

    /// <summary>The rows of a plain CSV file, by column name.</summary>
    public static Dictionary<string, string>[] Rows(string path)
    {
        var rows = Csv.Rows(File.ReadAllText(path), ',').ToArray();
        return [.. rows.Skip(1).Select(row => rows[0].Cells.Index().ToDictionary(column => column.Item, column => row[column.Index]))];
    }

    public static double Number(this Dictionary<string, string> row, string column) => Numbers.Parse(row[column])!.Value;

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "StochasticSeismic.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}

/// <summary>A test that is skipped, visibly, without <see cref="Repository.Shared"/>.</summary>
public sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Repository.SharedMissing;
}
