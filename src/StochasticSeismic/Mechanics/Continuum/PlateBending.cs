using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// Katili's discrete Kirchhoff-Mindlin plates, DKMQ and DKMT (1993). Without shear deformation they are Batoz's DKQ and DKT.
/// The freedoms are w and the rotations about x and y of each corner. The normal tilts by beta, so that u = z beta_x, and the shear strain is grad w + beta.
/// Along each edge, beta has a parabola on top of its straight line, whose height follows from the edge's equilibrium as a Timoshenko beam.
/// </summary>
internal sealed class PlateBending
{
    /// <param name="facet">The shape.</param>
    /// <param name="rigidity">Moments from curvatures, 3 x 3.</param>
    /// <param name="shear">The shear stiffness in the planes xz and yz; null for none of that deformation.</param>
    public PlateBending(Facet facet, double[][] rigidity, (double X, double Y)? shear)
    {
        int size = 3 * facet.Count;
        double[][] tiltX = Dense.Zeros(facet.Count, size), tiltY = Dense.Zeros(facet.Count, size);
        for (int corner = 0; corner < facet.Count; corner++)
        {
            (tiltX[corner][3 * corner + 2], tiltY[corner][3 * corner + 1]) = (1, -1);
        }

        double[][] heightX = new double[facet.Count][], heightY = new double[facet.Count][], edgeShears = new double[facet.Count][];
        foreach (var (k, (length, cos, sin)) in facet.Edges.Index())
        {
            // The mean shear strain that the edge would have without its parabola.
            int next = facet.Next(k);
            double[] gap = tiltX[k].Plus(1, tiltX[next]).Scaled(cos / 2).Plus(sin / 2, tiltY[k].Plus(1, tiltY[next]));
            (gap[3 * k], gap[3 * next]) = (-1 / length, 1 / length);
            double[] along = [cos * cos, sin * sin, 2 * cos * sin];
            double phi = shear is var (shearX, shearY) ? 12 * along.Dot(rigidity.Times(along)) / ((along[0] * shearX + along[1] * shearY) * length * length) : 0;
            (heightX[k], heightY[k], edgeShears[k]) = (gap.Scaled(-1.5 * cos / (1 + phi)), gap.Scaled(-1.5 * sin / (1 + phi)), gap.Scaled(phi / (1 + phi)));
        }

        double[][] alongX = [.. tiltX, .. heightX], alongY = [.. tiltY, .. heightY];
        (Stiffness, Curvatures, Slopes) = (Dense.Zeros(size, size), new double[facet.Count][][], new double[facet.Count][][]);
        foreach (var (p, point) in facet.Points.Index())
        {
            double[] values = [.. point.Values, .. point.Bubbles], byX = [.. point.Gradients[0], .. point.BubbleGradients[0]], byY = [.. point.Gradients[1], .. point.BubbleGradients[1]];
            double[][] shears = point.Tangentials.Times(edgeShears);
            Curvatures[p] = [alongX.Combined(byX), alongY.Combined(byY), alongX.Combined(byY).Plus(1, alongY.Combined(byX))];
            Slopes[p] = shears.Plus(-1, [alongX.Combined(values), alongY.Combined(values)]);
            Stiffness.AddCongruent(point.Weight, Curvatures[p], rigidity);
            Stiffness.AddCongruent(point.Weight, shears, [[shear?.X ?? 0, 0], [0, shear?.Y ?? 0]]);
        }
    }

    public double[][] Stiffness { get; }

    /// <summary>At each integration point: xx, yy and twice xy, from the freedoms.</summary>
    public double[][][] Curvatures { get; }

    /// <summary>Likewise the gradient of w, which is the shear strain less beta.</summary>
    public double[][][] Slopes { get; }
}
