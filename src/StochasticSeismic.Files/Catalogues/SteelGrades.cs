using StochasticSeismic.Structures;

namespace StochasticSeismic.Files;

/// <summary>The steels of SP 16.13330.2017 and of EN 1993-1-1.</summary>
public static class SteelGrades
{
    private static readonly Lazy<SteelGrade[]> Grades = new(() =>
    [
        .. Embedded.Table("steel-grades", "grade").Rows.GroupBy(row => row[0], (name, rows) => new SteelGrade(name, [.. rows.Select(row =>
        {
            double At(int column) => Numbers.Parse(row[column])!.Value;
            return new SteelStrength(At(1) / 1000, At(2) / 1000, At(3) * 1e6, At(4) * 1e6, At(5) * 1e6, At(6) * 1e6);
        })]) { Modulus = 1e9 * Numbers.Parse(rows.First()[7])!.Value }),
    ]);

    /// <summary>Those of each code by rising strength.</summary>
    public static IReadOnlyList<SteelGrade> All => Grades.Value.AsReadOnly();

    /// <summary>The grade with a name in Latin or Cyrillic letters, or null.</summary>
    public static SteelGrade? Find(string name) => All.FirstOrDefault(grade => LookAlikes.Key(grade.Name) == LookAlikes.Key(name));
}
