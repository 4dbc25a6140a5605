using System.Text.Json;

namespace StochasticSeismic.Validation;

/// <summary>Fits concrete to all the columns, and again with each quarter of the series left out, and writes the constants into the source.</summary>
internal static class ConcreteFitCommand
{
    private const string Source = "src/StochasticSeismic/Structures/Concrete/ConcreteConstants.Fitted.cs", LeftOutFile = "tests/StochasticSeismic.Validation/Concrete/left-out.json";
    private const int Iterations = 4, Folds = 4;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>For each column, the constants of the fit that did not see its series.</summary>
    public static Func<ConcreteColumn, ConcreteConstants> LeftOut(ConcreteColumn[] columns)
    {
        var (fits, foldOf) = (JsonSerializer.Deserialize<ConcreteConstants[]>(File.ReadAllText(LeftOutFile))!, FoldOf(columns));
        return column => fits[foldOf[column.Series]];
    }

    public static void Run(ConcreteColumn[] columns, Action<string> log)
    {
        var foldOf = FoldOf(columns);
        ConcreteConstants Without(int fold) => ConcreteFit.To([.. columns.Where(column => foldOf[column.Series] != fold)], Iterations, line => log(Invariant($"fit {fold + 2} of {Folds + 1}, {line}")));

        var fitted = Without(-1);
        Unknowns<ConcreteConstants>.Save(fitted, Source);
        File.WriteAllText(LeftOutFile, JsonSerializer.Serialize(Enumerable.Range(0, Folds).Select(Without).ToArray(), Indented) + "\n");
        log($"Rewrote {Source} and {LeftOutFile}. If the constants changed, raise the solver's revision.");
    }

    /// <summary>The series are dealt out in turn, the largest first.</summary>
    private static Dictionary<string, int> FoldOf(ConcreteColumn[] columns) =>
        columns.CountBy(column => column.Series).OrderByDescending(series => series.Value).ThenBy(series => series.Key, StringComparer.Ordinal).Index().ToDictionary(each => each.Item.Key, each => each.Index % Folds);
}
