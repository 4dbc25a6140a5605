using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>A bar linearised about its unloaded position. Its matrices come from the same <see cref="CorotationalTransformation{T}"/> that the solver steps.</summary>
internal sealed record LinearBar
{
    /// <summary>B, 6 x <see cref="Bar.FreedomCount"/>: deformations from the joints' movements. Its transpose gives the actions on the joints from forces.</summary>
    private readonly double[,] compatibility;
    private readonly int size;

    public LinearBar(Bar bar)
    {
        (Bar, size) = (bar, bar.FreedomCount);
        compatibility = new double[6, size];
        var chord = new CorotationalTransformation<Dual>(bar);
        for (int i = 0; i < 6; i++)
        {
            chord.EndActions(BasicVector<Dual>.Of(index => index == i ? 1 : 0), out var force, out var momentA, out var momentB);
            double[] actions = JointActions(force.Lane(0), momentA.Lane(0), momentB.Lane(0));
            for (int j = 0; j < size; j++)
            {
                compatibility[i, j] = actions[j];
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
        for (int j = 0; j < size; j++)
        {
            double value = field[Bar.Slot(j)];
            for (int i = 0; i < 6; i++)
            {
                deformation[i] += compatibility[i, j] * value;
            }
        }

        return deformation;
    }

    /// <summary>The actions on its freedoms that hold the six forces. They begin with a field of two joints.</summary>
    public double[] EndActions(double[] forces)
    {
        var actions = new double[size];
        for (int j = 0; j < size; j++)
        {
            for (int i = 0; i < 6; i++)
            {
                actions[j] += compatibility[i, j] * forces[i];
            }
        }

        return actions;
    }

    /// <summary>What the bar's own ends need to hold them, which differs from that by the moments on its arms.</summary>
    public (Vector3D ForceB, Vector3D MomentA, Vector3D MomentB) TipActions(double[] forces)
    {
        double[] ends = EndActions(forces);
        Vector3D force = ends.Translation(1);
        return Bar.HasArms ? (force, ends.Rotation(0) + Bar.EndA.Arm.Cross(force), ends.Rotation(1) - Bar.EndB.Arm.Cross(force)) : (force, ends.Rotation(0), ends.Rotation(1));
    }

    /// <summary>Adds the <see cref="EndActions"/> to a field of the whole mesh.</summary>
    public void AddEndActions(double[] forces, double[] field)
    {
        double[] actions = EndActions(forces);
        for (int j = 0; j < size; j++)
        {
            field[Bar.Slot(j)] += actions[j];
        }
    }

    /// <summary>The matrix B' k B in the global axes.</summary>
    public double[,] Matrix(BasicMatrix k)
    {
        double[,] basic = k.ToArray(), matrix = new double[size, size];
        for (int p = 0; p < 6; p++)
        {
            for (int q = 0; q < 6; q++)
            {
                for (int i = 0; basic[p, q] != 0 && i < size; i++)
                {
                    double left = compatibility[p, i] * basic[p, q];
                    for (int j = 0; left != 0 && j < size; j++)
                    {
                        matrix[i, j] += left * compatibility[q, j];
                    }
                }
            }
        }

        return matrix;
    }

    /// <summary>The stiffness that an axial force adds, tension positive: by the swing of the chord and of the arms, and by bowing.</summary>
    public double[,] GeometricMatrix(double axialForce)
    {
        double[,] matrix = Matrix(axialForce * Bar.Bowing);
        if (Bar.HasArms)
        {
            AddSwings(matrix, axialForce);
            return matrix;
        }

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

    /// <summary>What its freedoms feel of a force at end B, the opposite force at end A, and a moment at each.</summary>
    private double[] JointActions(Vector3D forceB, Vector3D momentA, Vector3D momentB)
    {
        var actions = new Dual[size];
        new BarArms(Bar).Carry(forceB, momentA, momentB, actions);
        return Array.ConvertAll(actions, action => action.Value);
    }

    /// <summary>Each of the three links, of length l, that swings by an angle a adds N l a^2 / 2 to the energy.</summary>
    private void AddSwings(double[,] matrix, double axialForce)
    {
        foreach (var across in (Vector3D[])[Bar.Web, Bar.Web.Cross(Bar.Axis)])
        {
            // By virtual work, the actions of a unit force across the chord are how far each freedom moves one of its ends past the other.
            double[] chord = JointActions(across, default, default);
            double[] Part(int rotations, int shears) => [.. chord.Select((value, j) => j / 3 == rotations || j / 2 == shears ? value : 0)];
            foreach (var (swing, length) in (ReadOnlySpan<(double[], double)>)[(chord, Bar.Length), (Part(1, 6), Bar.EndA.Layout.Reach), (Part(3, 7), Bar.EndB.Layout.Reach)])
            {
                for (int k = 0; length > 0 && k < size * size; k++)
                {
                    matrix[k / size, k % size] += axialForce / length * swing[k / size] * swing[k % size];
                }
            }
        }
    }
}
