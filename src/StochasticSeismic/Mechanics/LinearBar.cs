using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A bar linearised about its unloaded position. Its matrices come from the same <see cref="CorotationalTransformation{T}"/> that the solver steps.</summary>
internal sealed record LinearBar
{
    /// <summary>B, 6 x 12: deformations from end movements. Its transpose gives end actions from forces.</summary>
    private readonly double[,] compatibility = new double[6, 12];

    public LinearBar(Bar bar)
    {
        Bar = bar;
        var chord = new CorotationalTransformation<Dual>(bar);
        for (int i = 0; i < 6; i++)
        {
            chord.EndActions(BasicVector<Dual>.Of(index => index == i ? 1 : 0), out var force, out var momentA, out var momentB);
            Vector3D[] actions = [-1 * force.Lane(0), momentA.Lane(0), force.Lane(0), momentB.Lane(0)];
            for (int j = 0; j < 12; j++)
            {
                compatibility[i, j] = actions[j / 3][j % 3];
            }
        }
    }

    public Bar Bar { get; }

    /// <summary>The share of its elastic stiffness that counts: 1, except in a tension-only member.</summary>
    public double Share { get; init; } = 1;

    public BasicMatrix Stiffness => Share * Bar.Stiffness;

    /// <summary>The six deformations under a field of displacements, in the order of <see cref="BasicVector{T}"/>.</summary>
    public double[] Deformation(double[] field)
    {
        var deformation = new double[6];
        for (int j = 0; j < 12; j++)
        {
            double value = field[Bar.Slot(j)];
            for (int i = 0; i < 6; i++)
            {
                deformation[i] += compatibility[i, j] * value;
            }
        }

        return deformation;
    }

    /// <summary>The twelve end actions that hold the six forces: a field of two joints.</summary>
    public double[] EndActions(double[] forces)
    {
        var actions = new double[12];
        for (int j = 0; j < 12; j++)
        {
            for (int i = 0; i < 6; i++)
            {
                actions[j] += compatibility[i, j] * forces[i];
            }
        }

        return actions;
    }

    /// <summary>Adds those to a field of the whole mesh.</summary>
    public void AddEndActions(double[] forces, double[] field)
    {
        double[] actions = EndActions(forces);
        for (int j = 0; j < 12; j++)
        {
            field[Bar.Slot(j)] += actions[j];
        }
    }

    /// <summary>The 12 x 12 matrix B' k B in the global axes.</summary>
    public double[,] Matrix(BasicMatrix k)
    {
        double[,] basic = k.ToArray(), matrix = new double[12, 12];
        for (int p = 0; p < 6; p++)
        {
            for (int q = 0; q < 6; q++)
            {
                for (int i = 0; basic[p, q] != 0 && i < 12; i++)
                {
                    double left = compatibility[p, i] * basic[p, q];
                    for (int j = 0; left != 0 && j < 12; j++)
                    {
                        matrix[i, j] += left * compatibility[q, j];
                    }
                }
            }
        }

        return matrix;
    }

    /// <summary>The stiffness that an axial force adds, tension positive: by the chord's swing, and by bowing.</summary>
    public double[,] GeometricMatrix(double axialForce)
    {
        double[,] matrix = Matrix(axialForce * Bar.Bowing);
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
            {
                double swing = axialForce / Bar.Length * ((i == j ? 1 : 0) - Bar.Axis[i] * Bar.Axis[j]);
                matrix[i, j] += swing;
                matrix[6 + i, 6 + j] += swing;
                matrix[i, 6 + j] -= swing;
                matrix[6 + i, j] -= swing;
            }
        }

        return matrix;
    }
}
