using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A facet in its plane. The freedoms are u, v and the drilling rotation of each corner.</summary>
/// <param name="Stiffness">Over those.</param>
/// <param name="Strains">At each integration point: xx, yy and twice xy, from the freedoms.</param>
internal sealed record Membrane(double[][] Stiffness, double[][][] Strains)
{
    /// <summary>
    /// The mean drilling rotation is tied to that of the material by the shear modulus, and its variation over the element by this share of it.
    /// In full, that would lock a doubly curved shell; with none, the corners could turn by turns for nothing.
    /// </summary>
    private const double VariationShare = 0.01;

    /// <summary>Felippa's optimal parameters, for the strain along each edge at corner 0 from the rotation of each corner.</summary>
    private static readonly double[][] Optimal = [[1, 2, 1], [0, 1, -1], [-1, -1, -2]];

    /// <summary>
    /// The quadrilateral with incompatible modes of Taylor, Beresford and Wilson (1976), with the independent drilling rotation of Hughes and Brezzi (1989).
    /// Its edges are straight between its corners as far as its neighbours can tell, so forces alone load it rightly.
    /// </summary>
    /// <param name="facet">The shape.</param>
    /// <param name="rigidity">Forces per length from strains, 3 x 3.</param>
    /// <param name="holdsMember">Whether a member ends at a corner. The variation is then tied in full, or the member would be all but pinned in the shell's plane.</param>
    public static Membrane Quadrilateral(Facet facet, double[][] rigidity, bool holdsMember)
    {
        double share = holdsMember ? 1 : VariationShare;

        // After the corners' twelve freedoms come u and v of the two incompatible modes.
        double[][] stiffness = Dense.Zeros(16, 16), mismatches = Dense.Zeros(4, 16);
        double[][][] strains = [.. facet.Points.Select(_ => Dense.Zeros(3, 16))];
        foreach (var (p, point) in facet.Points.Index())
        {
            for (int k = 0; k < 6; k++)
            {
                var (u, byX, byY) = k < 4 ? (3 * k, point.Gradients[0][k], point.Gradients[1][k]) : (2 * k + 4, point.InnerGradients[0][k - 4], point.InnerGradients[1][k - 4]);
                (strains[p][0][u], strains[p][1][u + 1], strains[p][2][u], strains[p][2][u + 1]) = (byX, byY, byY, byX);
                (mismatches[p][u], mismatches[p][u + 1]) = (byY / 2, -byX / 2);
                if (k < 4)
                {
                    mismatches[p][u + 2] = point.Values[k];
                }
            }

            stiffness.AddCongruent(point.Weight, strains[p], rigidity);
            stiffness.AddCongruent(share * point.Weight, [mismatches[p]], [[rigidity[2][2]]]);
        }

        double[] mean = mismatches.Combined([.. facet.Points.Select(point => point.Weight / facet.Area)]);
        stiffness.AddCongruent((1 - share) * facet.Area, [mean], [[rigidity[2][2]]]);
        double[][] all = stiffness.Condensation(12);
        return new(stiffness.Congruent(all), Array.ConvertAll(strains, strain => strain.Times(all)));
    }

    /// <summary>Felippa's optimal triangle with drilling freedoms, OPT (2003). A rectangle of two is exact in pure bending, however long it is.</summary>
    /// <param name="facet">The shape.</param>
    /// <param name="rigidity">Forces per length from strains, 3 x 3.</param>
    /// <param name="straightEdges">A bit for each edge that must not bulge with the rotations of its ends, since what acts on it takes it to be straight.</param>
    public static Membrane Triangle(Facet facet, double[][] rigidity, int straightEdges)
    {
        double[][] gradients = facet.Points[0].Gradients, mean = Dense.Zeros(3, 9), deviations = Dense.Zeros(3, 9);
        for (int k = 0; k < 3; k++)
        {
            double byX = gradients[0][k], byY = gradients[1][k];
            (mean[0][3 * k], mean[1][3 * k + 1], mean[2][3 * k], mean[2][3 * k + 1]) = (byX, byY, byY, byX);
            Array.ForEach(deviations, row => (row[3 * k], row[3 * k + 1]) = (byY / 2, -byX / 2));
            deviations[k][3 * k + 2] = 1;

            // The edge bulges outward by an area of 3/2 L^2 / 12 for each radian between its ends.
            var (length, cos, sin) = facet.Edges[k];
            double[] bulge = ((double[])[sin * sin, cos * cos, -2 * sin * cos]).Scaled((straightEdges >> k & 1) == 1 ? 0 : length * length / (8 * facet.Area));
            for (int i = 0; i < 3; i++)
            {
                mean[i][3 * facet.Next(k) + 2] += bulge[i];
                mean[i][3 * k + 2] -= bulge[i];
            }
        }

        double[][] alongEdges = Array.ConvertAll(facet.Edges, edge => (double[])[edge.Cos * edge.Cos, edge.Sin * edge.Sin, edge.Cos * edge.Sin]);
        double[][] AtCorner(int corner) =>
            [.. facet.Edges.Select((edge, k) => Enumerable.Range(0, 3).Select(i => 2 * facet.Area / (3 * edge.Length * edge.Length) * Optimal[(k - corner + 3) % 3][(i - corner + 3) % 3]).ToArray())];

        // The three corners' terms add up to nothing, so a point has half of its nearest corner's.
        double[][][] varying = [.. Enumerable.Range(0, 3).Select(p => alongEdges.Solve(AtCorner(p).Scaled(0.5).Times(deviations)))];
        double poissonSquared = rigidity[0][1] * rigidity[0][1] / (rigidity[0][0] * rigidity[1][1]), beta = Math.Max(0.01, 0.5 - 2 * poissonSquared);
        double[][] stiffness = rigidity.Scaled(facet.Area).Congruent(mean);
        Array.ForEach(varying, strain => stiffness.AddCongruent(0.75 * beta * facet.Area, strain, rigidity));
        return new(stiffness, Array.ConvertAll(varying, strain => mean.Plus(1.5, strain)));
    }
}
