using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;
using StochasticSeismic.Mechanics;

namespace StochasticSeismic.Tests;

/// <summary>The factorisation by blocks, against CSparse's own.</summary>
public class SparseTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 7)]
    [InlineData(3, 130)]
    [InlineData(4, 900)]
    public void Blocks_give_the_solutions_and_the_fill_that_CSparse_does(int seed, int size)
    {
        var (matrix, random) = (RandomMatrix(seed, size, 0.01), new SeededRandom(seed));
        double[][] rights = [.. Enumerable.Range(0, 19).Select(_ => Enumerable.Range(0, size).Select(_ => random.NextDouble() - 0.5).ToArray())];
        var elimination = Elimination.Of(matrix, null);
        var reference = SparseCholesky.Create(matrix, elimination.Order);

        Assert.Equal(reference.NonZerosCount, elimination.Terms);
        Assert.All(rights.Zip(SymmetricFactors.ByBlocks(matrix)!.SolveAll(rights)), pair =>
        {
            var expected = new double[size];
            reference.Solve(pair.First, expected);
            Assert.InRange(pair.Second.Plus(-1, expected).Norm(), 0, 1e-11 * expected.Norm());
        });
    }

    [Fact]
    public void A_matrix_that_is_not_positive_definite_has_no_factors() => Assert.Null(SymmetricFactors.ByBlocks(RandomMatrix(5, 300, -0.01)));

    [Fact]
    public void Dissection_orders_every_unknown_once_even_where_places_coincide()
    {
        var random = new SeededRandom(6);
        Vector3D[] places = [.. Enumerable.Range(0, 900).Select(i => new Vector3D(i / 200, Math.Floor(2 * random.NextDouble()), 0))];

        Assert.Equal(Enumerable.Range(0, 900), NestedDissection.Order(RandomMatrix(6, 900, 0.01), places).Order());
    }

    /// <summary>Random springs between the unknowns, and one from each to the ground.</summary>
    private static SparseMatrix RandomMatrix(int seed, int size, double ground)
    {
        var (entries, random) = (new CoordinateStorage<double>(size, size, 16 * size), new SeededRandom(seed));
        for (int i = 0; i < size; i++)
        {
            entries.At(i, i, ground);
            for (int link = 0; link < 3; link++)
            {
                var (j, stiffness) = ((int)(size * random.NextDouble()), random.NextDouble());
                entries.At(i, i, stiffness);
                entries.At(j, j, stiffness);
                entries.At(i, j, -stiffness);
                entries.At(j, i, -stiffness);
            }
        }

        return (SparseMatrix)SparseMatrix.OfIndexed(entries);
    }
}
