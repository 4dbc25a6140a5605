namespace StochasticSeismic.Validation;

/// <summary>Fits one set of constants to the curves of concrete columns and walls, and to the ways in which they failed.</summary>
internal static class ConcreteFit
{
    /// <summary>On the error of a wall's peak. Walls are few beside the columns.</summary>
    private const double WallWeight = 4;

    /// <summary>Round figures from which every fit begins, so that a fit does not depend on the one before.</summary>
    public static ConcreteConstants Start { get; } = new()
    {
        CoreStiffness = 2.5,
        SpanLength = 0.03,
        DepthLength = 0.4,
        Penetration = 0.25,
        YieldPenetration = 0.2,
        Confinement = 2,
        CoverExponent = -0.8,
        CoverDecay = 0.02,
        CoreDecay = 0.02,
        ConfinedDecay = 10,
        StrengthExponent = -0.7,
        Unloading = 2.5,
        Grinding = 0.06,
        GrindingOnset = 0.004,
        HardeningRate = 50,
        RoundingRate = 130,
        Loss = 0.8,
        Compliance = 2.5,
        TensionLoss = 0.7,
        Onset = 0.1,
        Decay = 0.2,
        Shortening = 0.3,
        Fatigue = 0.17,
        ConcreteShear = 0.3,
        BarsExponent = 0.4,
        AspectExponent = -0.5,
        TieShear = 0.8,
        HoopShear = 1.5,
        StrutShear = 0.1,
        ConcreteLoss = 0.4,
        TieLoss = 0.1,
        Turn = 10,
        SlipDecay = 0.04,
        TiedSlipDecay = 0.25,
        Travel = 0.07,
    };

    public static ConcreteConstants To(ConcreteColumn[] columns, int iterations, Action<string> log) => LeastSquares.Fit(
        new Unknowns<ConcreteConstants>(Start),
        constants => columns.SelectMany(column => Residuals(column, constants)).Select(error => error / Math.Sqrt(columns.Length)),
        iterations,
        log);

    private static double[] Residuals(ConcreteColumn column, ConcreteConstants constants)
    {
        var cantilever = column.Cantilever(constants);
        var (curve, peak, _) = column.Specimen.Errors(cantilever.Along(column.Specimen.Path));

        // The score is a mean of errors, not of their squares, so a column that is far off must not rule the fit. Curves of shear are rougher, and count for a little less.
        double weight = Math.Sqrt((column.FailedInShear ? 0.4 : 0.5) / (0.05 + Math.Sqrt(curve.Sum(error => error * error))));
        double wrongSide = (column.FailedInShear ? 1 : -1) * (1 - cantilever.ShearDemand) / 0.1;
        return [.. curve.Select(error => weight * error), (column.IsWall ? WallWeight : 1) * peak, 0.3 / (1 + Math.Exp(-wrongSide))];
    }
}
