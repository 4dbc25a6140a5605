using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A stress, or a force or a moment per length, in the plane of a shell.</summary>
/// <param name="X">That of the stress along the shell's x axis.</param>
/// <param name="Y">Along y.</param>
/// <param name="XY">That of the shear stress.</param>
public readonly record struct PlaneTensor(double X, double Y, double XY)
{
    /// <summary>The equivalent stress of von Mises.</summary>
    public double VonMises => Math.Sqrt(X * X - X * Y + Y * Y + 3 * XY * XY);
}

/// <summary>The mean of what like shells give at a node. Shells are alike if they have one material and thickness, and their normals differ by under 20 degrees.</summary>
public sealed class ShellNodeState
{
    internal const int Size = 14;

    private readonly double[] values;

    internal ShellNodeState(int node, IReadOnlyList<int> shells, Vector3D axisX, Vector3D normal, double[] values) => (Node, Shells, AxisX, Normal, this.values) = (node, shells, axisX, normal, values);

    /// <summary>Its id.</summary>
    public int Node { get; }

    /// <summary>Their ids.</summary>
    public IReadOnlyList<int> Shells { get; }

    /// <summary>The x axis of these results. The y axis is the normal times this.</summary>
    public Vector3D AxisX { get; }

    /// <summary>It points to the top face.</summary>
    public Vector3D Normal { get; }

    /// <summary>In N/m, tension positive.</summary>
    public PlaneTensor Force => At(0);

    /// <summary>About the middle surface, in N m/m, positive where it stretches the bottom face.</summary>
    public PlaneTensor Moment => At(3);

    /// <summary>Across the thickness, in N/m: X is dMx/dx + dMxy/dy, and Y is dMxy/dx + dMy/dy.</summary>
    public (double X, double Y) Shear => (values[6], values[7]);

    /// <summary>The stress on the top face, in Pa.</summary>
    public PlaneTensor Top => At(8);

    /// <summary>And on the bottom face.</summary>
    public PlaneTensor Bottom => At(11);

    private PlaneTensor At(int first) => new(values[first], values[first + 1], values[first + 2]);
}

/// <summary>The mean stress that the solids of one material give at a node, in the global axes, in Pa.</summary>
public sealed class SolidNodeState
{
    internal const int Size = 6;

    internal SolidNodeState(int node, IReadOnlyList<int> solids, double[] values) =>
        (Node, Solids, Direct, Shear) = (node, solids, new(values[0], values[1], values[2]), new(values[3], values[4], values[5]));

    /// <summary>Its id.</summary>
    public int Node { get; }

    /// <summary>Their ids.</summary>
    public IReadOnlyList<int> Solids { get; }

    /// <summary>xx, yy and zz, tension positive.</summary>
    public Vector3D Direct { get; }

    /// <summary>xy, yz and zx.</summary>
    public Vector3D Shear { get; }

    /// <summary>The equivalent stress of von Mises.</summary>
    public double VonMises => Direct - new Vector3D(Direct.Y, Direct.Z, Direct.X) is var gaps ? Math.Sqrt(gaps.Dot(gaps) / 2 + 3 * Shear.Dot(Shear)) : 0;
}

/// <summary>The results of a frame's shells and solids at their nodes, in the order of the nodes. A node has an entry for each kind of shell or solid that meets there.</summary>
public sealed class ElementStresses
{
    internal ElementStresses(IReadOnlyList<ShellNodeState> shells, IReadOnlyList<SolidNodeState> solids) => (Shells, Solids) = (shells, solids);

    /// <summary>Of the shells.</summary>
    public IReadOnlyList<ShellNodeState> Shells { get; }

    /// <summary>Of the solids.</summary>
    public IReadOnlyList<SolidNodeState> Solids { get; }
}
