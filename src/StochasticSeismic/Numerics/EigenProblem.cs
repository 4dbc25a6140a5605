using MathNet.Numerics.LinearAlgebra;

namespace StochasticSeismic.Numerics;

/// <summary>
/// A x = mu B x, with A symmetric and B positive definite, given as operators on vectors of <paramref name="Size"/>.
/// Frequencies, buckling factors and the stable step are all its largest mu. No managed library solves the sparse case.
/// </summary>
internal sealed record EigenProblem(int Size, Func<double[], double[]> A, Func<double[], double[]> B, Func<double[], double[]> SolveB)
{
    private const int MostBlocks = 80;

    /// <summary>Smaller problems keep the rounding that their stored results were found with.</summary>
    private const int FewestForLongDot = 4000;

    /// <summary>Does what <see cref="SolveB"/> does for several vectors at once, if there is a faster way.</summary>
    public Func<double[][], double[][]>? SolveAll { get; init; }

    /// <summary>
    /// The largest positive eigenvalues, descending, with vectors of unit B-norm; fewer than asked if there are no more.
    /// Block Lanczos with full reorthogonalisation. A block is as wide as the count, so repeated eigenvalues are all found.
    /// </summary>
    public IReadOnlyList<(double Value, double[] Vector)> Largest(int count, double tolerance = 1e-12)
    {
        var basis = new Basis(this);
        var random = new SeededRandom(Size);
        List<double[]> block = [.. Enumerable.Range(0, Math.Min(Math.Max(count, 2), Size))
            .Select(_ => A([.. Enumerable.Range(0, Size).Select(_ => random.NextDouble() - 0.5)]))];
        (double Value, double[] Weights)[] pairs = [];
        for (int round = 0; round < MostBlocks; round++)
        {
            block = [.. (SolveAll?.Invoke([.. block]) ?? block.Select(SolveB)).Zip(block, basis.Extend).OfType<double[]>()];
            if (block.Count == 0)
            {
                break;
            }

            var previous = pairs;
            pairs = basis.RitzPairs(count);
            if (previous.Length == count && pairs.Zip(previous).All(p => p.First.Value - p.Second.Value <= tolerance * p.First.Value))
            {
                break;
            }
        }

        return [.. pairs.Select(pair => (pair.Value, basis.Combine(pair.Weights)))];
    }

    /// <summary>B-orthonormal vectors, and A projected on them.</summary>
    private sealed class Basis(EigenProblem problem)
    {
        private readonly List<(double[] X, double[] Bx)> vectors = [];
        private readonly List<double[]> projection = [];

        /// <summary>Adds what is new in x and returns A times that, or null if x brings nothing but rounding. The image is what x was solved from.</summary>
        public double[]? Extend(double[] x, double[] image)
        {
            double before = Math.Sqrt(Dot(x, x.Length < FewestForLongDot ? problem.B(x) : image));
            for (int pass = 0; pass < 2; pass++)
            {
                vectors.ForEach(v => x.Add(-Dot(v.Bx, x), v.X));
            }

            double[] bx = problem.B(x);
            double norm = Math.Sqrt(x.Dot(bx));
            if (!(norm > 1e-11 * before) || vectors.Count == problem.Size)
            {
                return null;
            }

            vectors.Add((x.Scaled(1 / norm), bx.Scaled(1 / norm)));
            double[] ax = problem.A(vectors[^1].X);
            projection.Add([.. vectors.Select(v => Dot(v.X, ax))]);
            return ax;
        }

        public (double Value, double[] Weights)[] RitzPairs(int count)
        {
            int n = vectors.Count;
            var evd = Matrix<double>.Build.Dense(n, n, (i, j) => projection[Math.Max(i, j)][Math.Min(i, j)]).Evd(Symmetricity.Symmetric);
            double noise = 1e-13 * evd.EigenValues.Max(value => value.Magnitude);
            return [.. Enumerable.Range(0, n).Reverse().Take(count)
                .Select(i => (Value: evd.EigenValues[i].Real, evd.EigenVectors.Column(i).ToArray()))
                .Where(pair => pair.Value > noise)];
        }

        private static double Dot(double[] a, double[] b) => a.Length < FewestForLongDot ? a.Dot(b) : a.LongDot(b);

        public double[] Combine(double[] weights)
        {
            var sum = new double[problem.Size];
            for (int i = 0; i < weights.Length; i++)
            {
                sum.Add(weights[i], vectors[i].X);
            }

            return sum;
        }
    }
}
