namespace StochasticSeismic.Files;

/// <summary>Tells which way the samples run through a block of numbers: neighbours in time differ least.</summary>
internal static class Roughness
{
    /// <summary>The mean squared difference between neighbours in a row, over that between neighbours in a column, from a column on.</summary>
    public static double AlongOverDown(GridRow[] rows, int first)
    {
        var along = rows.SelectMany(row => row.Values.Skip(first).Zip(row.Values.Skip(first + 1)));
        var down = rows.Zip(rows.Skip(1)).SelectMany(pair => pair.First.Values.Zip(pair.Second.Values).Skip(first));
        return MeanSquare(along) / MeanSquare(down);
    }

    private static double MeanSquare(IEnumerable<(double? A, double? B)> pairs) => pairs.Average(pair => (pair.A - pair.B) * (pair.A - pair.B)) ?? double.PositiveInfinity;
}
