using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>
/// A flat shell: a <see cref="Membrane"/> and a <see cref="PlateBending"/> on the mean plane of its corners. Rigid arms join that plane to the nodes,
/// which allows for warping and for an offset, and keeps rigid motion free of force.
/// </summary>
internal sealed class ShellForm : ElementForm
{
    private readonly ShellElement shell;
    private readonly bool deformsInShear, holdsMember;
    private readonly int straightEdges;

    /// <summary>From each node to its corner of the facet, along the normal.</summary>
    private readonly double[] arms;

    private readonly double[] x, y;

    /// <param name="shell">Its thickness, offset, axis, factors and material count.</param>
    /// <param name="corners">From its first node.</param>
    /// <param name="deformsInShear">Through its thickness.</param>
    /// <param name="straightEdges">See <see cref="Membrane.Triangle"/>.</param>
    /// <param name="holdsMember">See <see cref="Membrane.Quadrilateral"/>.</param>
    public ShellForm(ShellElement shell, Vector3D[] corners, bool deformsInShear, int straightEdges, bool holdsMember)
    {
        (this.shell, this.deformsInShear, this.straightEdges, this.holdsMember) = (shell, deformsInShear, straightEdges, holdsMember);
        Normal = ShellElement.AreaOf(corners).Unit;
        AxisX = shell.AxisAcross(Normal);
        AxisY = Normal.Cross(AxisX);
        (x, y) = (Array.ConvertAll(corners, AxisX.Dot), Array.ConvertAll(corners, AxisY.Dot));
        double plane = corners.Average(Normal.Dot) + shell.Offset;
        arms = Array.ConvertAll(corners, corner => plane - Normal.Dot(corner));
        var facet = new Facet(x, y);
        Shares = facet.Points.Select(point => point.Values).ToArray().Combined([.. facet.Points.Select(point => point.Weight)]);
        Gradients = [.. Enumerable.Range(0, 2).Select(axis => facet.Points.Select(point => point.Gradients[axis]).ToArray().Combined([.. facet.Points.Select(point => point.Weight / facet.Area)]))];
    }

    public Vector3D AxisX { get; }

    public Vector3D AxisY { get; }

    public Vector3D Normal { get; }

    /// <summary>The area that each node stands for, in m2.</summary>
    public double[] Shares { get; }

    /// <summary>The mean slopes, along x and along y, of what is 1 at one node and 0 at the others.</summary>
    public double[][] Gradients { get; }

    public override int FreedomsPerJoint => 6;

    public override double[][] Stiffness => Matrices.Stiffness;

    private Built Matrices => field ??= Build();

    /// <summary>At each node: the forces Nx, Ny and Nxy in N/m, and the moments Mx, My and Mxy in N m/m, which are positive where they stretch the bottom face.</summary>
    public double[][] Resultants(double[] displacements) => [.. Matrices.Resultants.Combined(displacements).Chunk(6)];

    /// <summary>The membrane forces, acting on the slopes of all three displacements.</summary>
    public override double[][] GeometricStiffness(double[] displacements)
    {
        double[][] sum = Dense.Zeros(6 * x.Length, 6 * x.Length), atNodes = Resultants(displacements);
        foreach (var (point, slopes) in Slopes)
        {
            double[] n = atNodes.Combined(point.Values);
            Array.ForEach(slopes, gradient => sum.AddCongruent(point.Weight, gradient, [[n[0], n[2]], [n[2], n[1]]]));
        }

        return sum.Symmetrised();
    }

    public override (double Least, double Direct, double Any) Stressing(double[] displacements)
    {
        double[][] atNodes = Resultants(displacements);
        double t = shell.Thickness, direct = atNodes.Max(n => n[..3].LargestMagnitude()) / t;
        return (atNodes.Min(n => (n[0] + n[1]) / 2 - double.Hypot((n[0] - n[1]) / 2, n[2])) / t, direct, direct + 6 * atNodes.Max(n => n[3..].LargestMagnitude()) / (t * t));
    }

    /// <summary>At each integration point, the gradients of u, v and w from the freedoms.</summary>
    private (FacetPoint Point, double[][][] Gradients)[] Slopes
    {
        get
        {
            if (field is null)
            {
                var (facet, (inPlane, outOfPlane)) = (new Facet(x, y), Transformations());
                double[][] Along(int axis) => [.. inPlane.Where((_, i) => i % 3 == axis)];
                field = [.. facet.Points.Zip(Plate(facet).Slopes, (point, slopes) => (point, (double[][][])[point.Gradients.Times(Along(0)), point.Gradients.Times(Along(1)), slopes.Times(outOfPlane)]))];
            }

            return field;
        }
    }

    /// <summary>Stresses from strains, in plane stress.</summary>
    private double[][] Elasticity()
    {
        var material = shell.Material;
        double along = material.ElasticModulus, across = material.Orthotropy?.CrossModulus ?? along, nu = material.PoissonRatio, restraint = 1 / (1 - nu * nu * across / along);
        return [[restraint * along, restraint * nu * across, 0], [restraint * nu * across, restraint * across, 0], [0, 0, material.ShearModulus]];
    }

    private double[][] FlexuralRigidity() => Elasticity().Scaled(shell.BendingFactor * Math.Pow(shell.Thickness, 3) / 12);

    private PlateBending Plate(Facet facet)
    {
        double Shear(double? modulus) => 5.0 / 6 * shell.BendingFactor * shell.Thickness * (modulus ?? shell.Material.ShearModulus);
        return new(facet, FlexuralRigidity(), deformsInShear ? (Shear(shell.Material.Orthotropy?.ShearModulusXZ), Shear(shell.Material.Orthotropy?.ShearModulusYZ)) : null);
    }

    /// <summary>The freedoms of the membrane, and those of the plate, from those of the nodes.</summary>
    private (double[][] InPlane, double[][] OutOfPlane) Transformations()
    {
        double[] Row(int node, Vector3D ofTranslation, Vector3D ofRotation)
        {
            var row = new double[6 * arms.Length];
            for (int axis = 0; axis < 3; axis++)
            {
                (row[6 * node + axis], row[6 * node + 3 + axis]) = (ofTranslation[axis], ofRotation[axis]);
            }

            return row;
        }

        return (
            [.. arms.SelectMany<double, double[]>((arm, k) => [Row(k, AxisX, arm * AxisY), Row(k, AxisY, -arm * AxisX), Row(k, default, Normal)])],
            [.. arms.SelectMany<double, double[]>((_, k) => [Row(k, Normal, default), Row(k, default, AxisX), Row(k, default, AxisY)])]);
    }

    private Built Build()
    {
        var (facet, (inPlane, outOfPlane)) = (new Facet(x, y), Transformations());
        double[][] stretching = Elasticity().Scaled(shell.MembraneFactor * shell.Thickness), sagging = FlexuralRigidity().Scaled(-1);
        var (membrane, plate) = (facet.Count == 3 ? Membrane.Triangle(facet, stretching, straightEdges) : Membrane.Quadrilateral(facet, stretching, holdsMember), Plate(facet));
        double[][] stiffness = membrane.Stiffness.Congruent(inPlane);
        stiffness.AddCongruent(1, outOfPlane, plate.Stiffness);

        double[][] AtNode(int node, double[][][] atPoints) => [.. Enumerable.Range(0, 3).Select(i => Array.ConvertAll(atPoints, rows => rows[i]).Combined(facet.Extrapolation(node)))];
        double[][] resultants = [.. Enumerable.Range(0, facet.Count).SelectMany(node =>
            stretching.Times(AtNode(node, membrane.Strains)).Times(inPlane).Concat(sagging.Times(AtNode(node, plate.Curvatures)).Times(outOfPlane)))];
        return new(stiffness.Symmetrised(), resultants.Transposed());
    }

    /// <param name="Stiffness">Over the nodes' freedoms.</param>
    /// <param name="Resultants">For each freedom, the six that it causes at each node.</param>
    private sealed record Built(double[][] Stiffness, double[][] Resultants);
}

/// <summary>The elastic bed of a shell, as a spring at each node for the area that it stands for.</summary>
internal sealed class BedForm(ShellForm shell, double normal, double shear) : ElementForm
{
    public override int FreedomsPerJoint => 3;

    public override bool IsGrounded => true;

    public override double[][] Stiffness => field ??= [.. Enumerable.Range(0, 3 * shell.Shares.Length).Select(i => Enumerable.Range(0, 3 * shell.Shares.Length).Select(j =>
        i / 3 != j / 3 ? 0 : shell.Shares[i / 3] * ((normal - shear) * (shell.Normal[i % 3] * shell.Normal[j % 3]) + (i == j ? shear : 0))).ToArray())];
}
