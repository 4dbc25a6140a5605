using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// The brick with nine incompatible modes of Wilson and Taylor (1973, 1976). A rectangular one is exact in pure bending. Stresses are in the order xx, yy, zz, xy, yz, zx.
/// Its eleven shape functions are those of its corners, and then the three incompatible ones. A graded mesh has few like bricks, so a form keeps little.
/// </summary>
/// <param name="material">Isotropic.</param>
/// <param name="corners">From its first node.</param>
internal sealed class SolidForm(Material material, Vector3D[] corners) : ElementForm
{
    private const int Functions = 11;

    private static readonly Vector3D[] Natural = [new(-1, -1, -1), new(1, -1, -1), new(1, 1, -1), new(-1, 1, -1), new(-1, -1, 1), new(1, -1, 1), new(1, 1, 1), new(-1, 1, 1)];

    /// <summary>Gauss's eight points.</summary>
    private static readonly Vector3D[] Points = Array.ConvertAll(Natural, corner => 1 / Math.Sqrt(3) * corner);

    /// <summary>The corners' functions at each point, and the weights that carry values from the points to each corner.</summary>
    private static readonly double[][] Values = Array.ConvertAll(Points, ShapeValues), Extrapolation = Array.ConvertAll(Natural, corner => ShapeValues(Math.Sqrt(3) * corner));

    /// <summary>The corners' natural gradients at each point, and last at the centre.</summary>
    private static readonly Vector3D[][] NaturalGradients = [.. Points.Append(default).Select(at =>
        Array.ConvertAll(Natural, n => Vector3D.Of(i => n[i] * (1 + n[(i + 1) % 3] * at[(i + 1) % 3]) * (1 + n[(i + 2) % 3] * at[(i + 2) % 3]) / 8)))];

    /// <summary>The volume that each node stands for, in m3.</summary>
    public double[] Shares => field ??= Values.Combined([.. Points.Select((_, point) => Jacobian(point).Determinant)]);

    public override int FreedomsPerJoint => 3;

    public override double[][] Stiffness => Matrices.Stiffness;

    private Built Matrices => field ??= Build();

    private (double Lambda, double Mu) Lame => (2 * material.ShearModulus * material.PoissonRatio / (1 - 2 * material.PoissonRatio), material.ShearModulus);

    /// <summary>At each node, in Pa.</summary>
    public double[][] Stresses(double[] displacements) => Extrapolation.Times(StressesAtPoints(displacements));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double[][] GeometricStiffness(double[] displacements)
    {
        double[][] stresses = StressesAtPoints(displacements), matrix = Dense.Zeros(24, 24);
        Span<Vector3D> gradients = stackalloc Vector3D[Functions];
        for (int point = 0; point < 8; point++)
        {
            var (weight, s) = (Gradients(point, gradients), stresses[point]);
            for (int a = 0; a < 8; a++)
            {
                var traction = weight * new Vector3D(gradients[a].Dot(new(s[0], s[3], s[5])), gradients[a].Dot(new(s[3], s[1], s[4])), gradients[a].Dot(new(s[5], s[4], s[2])));
                for (int j = 0; j < 24; j++)
                {
                    matrix[3 * a + j % 3][j] += traction.Dot(gradients[j / 3]);
                }
            }
        }

        return matrix.Symmetrised();
    }

    /// <summary>The least stress is bounded from below by Gershgorin's circles.</summary>
    public override (double Least, double Direct, double Any) Stressing(double[] displacements)
    {
        double[][] stresses = StressesAtPoints(displacements);
        double largest = stresses.Max(Arrays.LargestMagnitude);
        return (stresses.Min(s => Enumerable.Range(0, 3).Min(i => s[i] - Math.Abs(s[3 + i]) - Math.Abs(s[3 + (i + 2) % 3]))), largest, largest);
    }

    private static double[] ShapeValues(Vector3D at) => Array.ConvertAll(Natural, n => (1 + n.X * at.X) * (1 + n.Y * at.Y) * (1 + n.Z * at.Z) / 8);

    /// <summary>The Cartesian gradients of the three natural coordinates at a point, each times the determinant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Vector3D Xi, Vector3D Eta, Vector3D Zeta, double Determinant) Jacobian(int point)
    {
        Vector3D alongXi = default, alongEta = default, alongZeta = default;
        for (int a = 0; a < 8; a++)
        {
            Vector3D slope = NaturalGradients[point][a];
            (alongXi, alongEta, alongZeta) = (alongXi + slope.X * corners[a], alongEta + slope.Y * corners[a], alongZeta + slope.Z * corners[a]);
        }

        return (alongEta.Cross(alongZeta), alongZeta.Cross(alongXi), alongXi.Cross(alongEta), alongXi.Dot(alongEta.Cross(alongZeta)));
    }

    /// <summary>Gives the volume that a point stands for. The incompatible functions take the Jacobian of the centre, which makes their mean gradient zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Gradients(int point, Span<Vector3D> gradients)
    {
        var (here, centre, at) = (Jacobian(point), Jacobian(8), Points[point]);
        for (int a = 0; a < 8; a++)
        {
            Vector3D slope = 1 / here.Determinant * NaturalGradients[point][a];
            gradients[a] = slope.X * here.Xi + slope.Y * here.Eta + slope.Z * here.Zeta;
        }

        at = -2 / here.Determinant * at;
        (gradients[8], gradients[9], gradients[10]) = (at.X * centre.Xi, at.Y * centre.Eta, at.Z * centre.Zeta);
        return here.Determinant;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[][] StressesAtPoints(double[] displacements)
    {
        double[] all = [.. displacements, .. Matrices.Incompatible.Times(displacements)];
        var (stresses, (lambda, mu)) = (new double[8][], Lame);
        Span<Vector3D> gradients = stackalloc Vector3D[Functions];
        for (int point = 0; point < 8; point++)
        {
            Gradients(point, gradients);
            Vector3D u = default, v = default, w = default;
            for (int a = 0; a < Functions; a++)
            {
                (u, v, w) = (u + all[3 * a] * gradients[a], v + all[3 * a + 1] * gradients[a], w + all[3 * a + 2] * gradients[a]);
            }

            double swelling = lambda * (u.X + v.Y + w.Z);
            stresses[point] = [swelling + 2 * mu * u.X, swelling + 2 * mu * v.Y, swelling + 2 * mu * w.Z, mu * (u.Y + v.X), mu * (v.Z + w.Y), mu * (w.X + u.Z)];
        }

        return stresses;
    }

    /// <summary>With G the integrals of the products of the gradients' components, K(ai, bj) = lambda G(ai, bj) + mu G(aj, bi), and mu G(ak, bk) more where i is j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Built Build()
    {
        double[][] products = Dense.Zeros(3 * Functions, 3 * Functions), stiffness = Dense.Zeros(3 * Functions, 3 * Functions);
        Span<Vector3D> gradients = stackalloc Vector3D[Functions];
        for (int point = 0; point < 8; point++)
        {
            double weight = Gradients(point, gradients);
            double[] components = MemoryMarshal.Cast<Vector3D, double>(gradients).ToArray();
            for (int i = 0; i < components.Length; i++)
            {
                products[i].Add(weight * components[i], components);
            }
        }

        var (lambda, mu) = Lame;
        for (int a = 0; a < 3 * Functions; a += 3)
        {
            for (int b = 0; b < 3 * Functions; b += 3)
            {
                double trace = products[a][b] + products[a + 1][b + 1] + products[a + 2][b + 2];
                for (int k = 0; k < 9; k++)
                {
                    var (i, j) = Math.DivRem(k, 3);
                    stiffness[a + i][b + j] = lambda * products[a + i][b + j] + mu * (products[a + j][b + i] + (i == j ? trace : 0));
                }
            }
        }

        double[][] all = stiffness.Condensation(24);
        return new(stiffness[..24].Times(all).Symmetrised(), all[24..]);
    }

    /// <param name="Stiffness">Over the nodes' freedoms.</param>
    /// <param name="Incompatible">The nine modes from those.</param>
    private sealed record Built(double[][] Stiffness, double[][] Incompatible);
}
