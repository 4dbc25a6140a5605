using MathNet.Numerics.LinearAlgebra;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>A natural mode, as ground motion along one axis excites it.</summary>
/// <param name="Period">In s.</param>
/// <param name="Share">Its effective mass over all the mass that can move along the axis.</param>
/// <param name="Inertia">Makes the field of its forces for a spectral acceleration of 1 m/s2.</param>
internal sealed record ExcitedMode(double Period, double Share, Func<double[]> Inertia);

/// <summary>
/// The modes that ground motion along one axis excites, by Lanczos's method started from that motion's own load.
/// A search for all modes would wade through every one that twists or is local, which takes several times as long
/// and for vertical action may never arrive. Modes of one period come out as one, with all their mass.
/// </summary>
internal sealed class ExcitedModes
{
    /// <summary>A mode with a smaller share of the mass is not excited at all.</summary>
    private const double Idle = 1e-9;

    private const double Tolerance = 1e-8;

    private readonly LinearSystem system;

    /// <summary>The vectors are displacements times these roots of the masses, in which the flexibility is symmetric.</summary>
    private readonly double[] roots;
    private readonly List<double[]> basis = [];
    private readonly List<double> diagonal = [], beside = [];
    private readonly double loadSize;
    private double[] next;

    /// <param name="system">The frame.</param>
    /// <param name="masses">The field of those that can move. Some must, along the axis.</param>
    /// <param name="axis">Of the motion.</param>
    public ExcitedModes(LinearSystem system, double[] masses, int axis)
    {
        this.system = system;
        roots = Array.ConvertAll(masses, Math.Sqrt);
        next = [.. roots.Select((root, slot) => slot % 6 == axis ? root : 0)];
        loadSize = next.Norm();
    }

    public int Steps => basis.Count;

    /// <summary>Whether there are no more modes to find.</summary>
    public bool IsComplete => beside is [.., 0];

    /// <summary>Takes some more steps, and gives the modes from the lowest as far as they have converged.</summary>
    public List<ExcitedMode> Advance(int steps)
    {
        for (int step = 0; step < steps && !IsComplete; step++)
        {
            Step();
        }

        var evd = Matrix<double>.Build.Dense(Steps, Steps, (i, j) => i == j ? diagonal[i] : Math.Abs(i - j) == 1 ? beside[Math.Min(i, j)] : 0).Evd(Symmetricity.Symmetric);
        var modes = new List<(double Flexibility, double[] Weights)>();
        for (int i = Steps - 1; i >= 0; i--)
        {
            double flexibility = evd.EigenValues[i].Real;
            double[] weights = evd.EigenVectors.Column(i).ToArray().Scaled(evd.EigenVectors[0, i]);
            if (flexibility <= 0 || Math.Abs(beside[^1] * weights[^1]) > Tolerance * flexibility)
            {
                break;
            }

            if (modes is [.., var last] && last.Flexibility < (1 + 1e-7) * flexibility)
            {
                last.Weights.Add(1, weights);
            }
            else
            {
                modes.Add((flexibility, weights));
            }
        }

        return [.. modes.Where(mode => mode.Weights[0] > Idle).Select(mode => new ExcitedMode(Math.Tau * Math.Sqrt(mode.Flexibility), mode.Weights[0], () => Inertia(mode.Weights)))];
    }

    private void Step()
    {
        basis.Add(next.Scaled(1 / next.Norm()));
        next = system.Displacements(basis[^1].Times(roots)).Times(roots);
        diagonal.Add(next.Dot(basis[^1]));
        double before = next.Norm();
        for (int pass = 0; pass < 2; pass++)
        {
            basis.ForEach(vector => next.Add(-vector.Dot(next), vector));
        }

        beside.Add(next.Norm() > 1e-10 * before ? next.Norm() : 0);
    }

    private double[] Inertia(double[] weights)
    {
        var sum = new double[roots.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            sum.Add(loadSize * weights[i], basis[i]);
        }

        return sum.Times(roots);
    }
}
