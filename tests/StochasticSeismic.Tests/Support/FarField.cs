using StochasticSeismic.Files;

namespace StochasticSeismic.Tests;

/// <summary>The 22 record pairs of FEMA P-695, in <see cref="Repository.Shared"/>.</summary>
internal static class FarField
{
    private static readonly string Folder = Path.Combine(Repository.Shared, "records", "far-field");

    public static Dictionary<string, string>[] Rows => Repository.Rows(Path.Combine(Folder, "pairs.csv"));

    public static GroundMotion Pair(string id)
    {
        var row = Rows.Single(row => row["id"] == id);
        return RecordFile.ReadMotion(Path.Combine(Folder, row["file_x"]), Path.Combine(Folder, row["file_y"]));
    }
}
