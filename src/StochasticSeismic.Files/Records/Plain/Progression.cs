namespace StochasticSeismic.Files;

/// <summary>Tells columns of times and of row numbers from samples. A few slips do not hide one, so that they are refused and it is not read as samples.</summary>
internal static class Progression
{
    /// <summary>The least share of the steps that must be in order.</summary>
    private const double Share = 0.9;

    public static bool Rises(double[] values) => values.Length > 1 && Steps(values).Count(step => step > 0) >= Share * (values.Length - 1);

    /// <summary>The step by which three values or more rise evenly; null if they do not.</summary>
    public static double? Increment(double[] values)
    {
        if (values.Length < 3 || !Rises(values))
        {
            return null;
        }

        double usual = UsualStep(values);
        return Steps(values).Count(step => IsNear(step, usual)) >= Math.Min(Share * (values.Length - 1), Math.Max(3, values.Length - 2)) ? Numbers.Tidy(usual) : null;
    }

    /// <summary>The median of the steps between at least two values.</summary>
    public static double UsualStep(double[] values) => Steps(values).Order().ElementAt((values.Length - 2) / 2);

    /// <summary>The index of the first value that does not follow the one before it by the usual step; null if all do.</summary>
    public static int? FirstGap(double[] values)
    {
        double usual = UsualStep(values);
        return Steps(values).ToList().FindIndex(step => !IsNear(step, usual)) is >= 0 and var index ? index + 1 : null;
    }

    /// <summary>Whether each row ends with its number, or with that of its last sample, as punched cards did.</summary>
    public static bool EndsRows(Grid grid)
    {
        double[] last = [.. grid.Rows.Select(row => row.Values[^1] ?? double.NaN)];
        int others = grid.Columns.Length - 1;
        if (others == 0 || !Array.TrueForAll(last, double.IsInteger) || (others == 1 && Rises([.. grid.Rows.Select(row => row.Value(grid.Columns[0]) ?? 0)])))
        {
            return false;
        }

        return Increment(last) is { } increment && (increment is 1 or 10 || increment == others);
    }

    private static IEnumerable<double> Steps(double[] values) => values.Zip(values.Skip(1), (before, after) => after - before);

    private static bool IsNear(double step, double usual) => Math.Abs(step - usual) <= 1e-4 * usual;
}
