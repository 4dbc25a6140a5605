namespace StochasticSeismic.Validation;

/// <summary>Fits one set of constants to the curves of concrete columns, and to the ways in which they failed.</summary>
internal static class ConcreteFit
{
    /// <summary>Round figures from which every fit begins, so that a fit does not depend on the one before.</summary>
    public static ConcreteConstants Start => ConcreteConstants.Fitted;

    public static ConcreteConstants To(ConcreteColumn[] columns, int iterations, Action<string> log) => LeastSquares.Fit(
        new Unknowns<ConcreteConstants>(Start, nameof(ConcreteConstants.Scatter)),
        constants => columns.SelectMany(column => Residuals(column, constants)).Select(error => error / Math.Sqrt(columns.Length)),
        iterations,
        log);

    private static double[] Residuals(ConcreteColumn column, ConcreteConstants constants)
    {
        var cantilever = column.Cantilever(constants);
        var (curve, peak, _) = column.Specimen.Errors(cantilever.Along(column.Specimen.Path));

        // The score is a mean of errors, not of their squares, so a column that is far off must not rule the fit.
        double weight = Math.Sqrt(0.5 / (0.25 + Math.Sqrt(curve.Sum(error => error * error))));
        double wrongSide = (column.FailedInShear ? 1 : -1) * (1 - cantilever.ShearDemand) / 0.1;
        return [.. curve.Select(error => weight * error), peak, 0.3 / (1 + Math.Exp(-wrongSide))];
    }
}
