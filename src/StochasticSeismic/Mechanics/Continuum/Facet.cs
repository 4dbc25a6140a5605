using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>The shape functions of a facet at one point. Each gradient is a pair of rows, along x and along y, with a term for each corner or edge.</summary>
/// <param name="Weight">The area that the point stands for.</param>
/// <param name="Values">Of the corners' functions, which are linear along the edges.</param>
/// <param name="Gradients">Of those.</param>
/// <param name="Bubbles">Of the edges' functions: parabolas that are 1 at the middle of one edge and 0 on the others.</param>
/// <param name="BubbleGradients">Of those.</param>
/// <param name="Tangentials">The vector fields whose component along one edge is 1, and along the others 0.</param>
/// <param name="InnerGradients">Of the incompatible modes of a quadrilateral, corrected so that their mean is zero.</param>
internal sealed record FacetPoint(double Weight, double[] Values, double[][] Gradients, double[] Bubbles, double[][] BubbleGradients, double[][] Tangentials, double[][] InnerGradients);

/// <summary>A plane triangle or quadrilateral, with its corners anticlockwise. Edge k runs from corner k to the next, and integration point k is the nearest to corner k.</summary>
internal sealed class Facet
{
    private static readonly double[] Xi = [-1, 1, 1, -1], Eta = [-1, -1, 1, 1];

    public Facet(double[] x, double[] y)
    {
        (X, Y) = (x, y);
        Edges = [.. x.Select((_, k) => (Run: x[Next(k)] - x[k], Rise: y[Next(k)] - y[k])).Select(edge => double.Hypot(edge.Run, edge.Rise) is var length ? (length, edge.Run / length, edge.Rise / length) : default)];
        Points = [.. x.Select((_, k) => Count == 3 ? OfTriangle(k) : OfQuadrilateral(Xi[k] / Math.Sqrt(3), Eta[k] / Math.Sqrt(3)))];
        Area = Points.Sum(point => point.Weight);
    }

    public double[] X { get; }

    public double[] Y { get; }

    public int Count => X.Length;

    public double Area { get; }

    public (double Length, double Cos, double Sin)[] Edges { get; }

    public FacetPoint[] Points { get; }

    /// <summary>The weights that carry values from the integration points to a corner.</summary>
    public double[] Extrapolation(int corner) => [.. X.Select((_, k) =>
        Count == 3 ? k == corner ? 5.0 / 3 : -1.0 / 3 : (1 + Math.Sqrt(3) * Xi[k] * Xi[corner]) * (1 + Math.Sqrt(3) * Eta[k] * Eta[corner]) / 4)];

    public int Next(int corner) => (corner + 1) % Count;

    private static double[][] NaturalGradients(double xi, double eta) => [[.. Xi.Select((a, k) => a * (1 + Eta[k] * eta) / 4)], [.. Eta.Select((b, k) => b * (1 + Xi[k] * xi) / 4)]];

    private FacetPoint OfTriangle(int near)
    {
        double twiceArea = (X[1] - X[0]) * (Y[2] - Y[0]) - (X[2] - X[0]) * (Y[1] - Y[0]);
        double[] Each(Func<int, int, double> ofEdge) => [ofEdge(0, 1), ofEdge(1, 2), ofEdge(2, 0)];
        double[] n = Each((i, _) => i == near ? 2.0 / 3 : 1.0 / 6);
        double[][] gradients = [Each((_, j) => (Y[j] - Y[Next(j)]) / twiceArea), Each((_, j) => (X[Next(j)] - X[j]) / twiceArea)];
        return new(
            twiceArea / 6,
            n,
            gradients,
            Each((i, j) => 4 * n[i] * n[j]),
            Array.ConvertAll(gradients, slope => Each((i, j) => 4 * (n[i] * slope[j] + n[j] * slope[i]))),
            Array.ConvertAll(gradients, slope => Each((i, j) => Edges[i].Length * (n[i] * slope[j] - n[j] * slope[i]))),
            []);
    }

    private FacetPoint OfQuadrilateral(double xi, double eta)
    {
        // The adjugate of the Jacobian, over its determinant, turns natural gradients into Cartesian ones.
        (double[][] Adjugate, double Determinant) Jacobian(double[][] natural)
        {
            double xByXi = natural[0].Dot(X), yByXi = natural[0].Dot(Y), xByEta = natural[1].Dot(X), yByEta = natural[1].Dot(Y);
            return ([[yByEta, -yByXi], [-xByEta, xByXi]], xByXi * yByEta - yByXi * xByEta);
        }

        double[][] natural = NaturalGradients(xi, eta);
        var (adjugate, determinant) = Jacobian(natural);
        double[][] inverse = adjugate.Scaled(1 / determinant);
        double acrossXi = 1 - xi * xi, acrossEta = 1 - eta * eta;
        return new(
            determinant,
            [.. Xi.Select((a, k) => (1 + a * xi) * (1 + Eta[k] * eta) / 4)],
            inverse.Times(natural),
            [acrossXi * (1 - eta) / 2, (1 + xi) * acrossEta / 2, acrossXi * (1 + eta) / 2, (1 - xi) * acrossEta / 2],
            inverse.Times([[-xi * (1 - eta), acrossEta / 2, -xi * (1 + eta), -acrossEta / 2], [-acrossXi / 2, -eta * (1 + xi), acrossXi / 2, -eta * (1 - xi)]]),
            inverse.Times([[(1 - eta) * Edges[0].Length / 4, 0, -(1 + eta) * Edges[2].Length / 4, 0], [0, (1 + xi) * Edges[1].Length / 4, 0, -(1 - xi) * Edges[3].Length / 4]]),
            Jacobian(NaturalGradients(0, 0)).Adjugate.Scaled(1 / determinant).Times([[-2 * xi, 0], [0, -2 * eta]]));
    }
}
