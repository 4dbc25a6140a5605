using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>What shifted copies of an elastic element share: its matrices, in the global axes, over the freedoms of its joints in order.</summary>
internal abstract class ElementForm
{
    /// <summary>Six, or three where it has translations alone.</summary>
    public abstract int FreedomsPerJoint { get; }

    public abstract double[][] Stiffness { get; }

    /// <summary>Whether it ties its joints to the ground, so that a rigid motion strains it.</summary>
    public virtual bool IsGrounded => false;

    /// <summary>The freedoms of one of its joints that it resists.</summary>
    public virtual Freedoms Moves(int joint) => FreedomsPerJoint == 6 ? Freedoms.All : Freedoms.Translations;

    /// <summary>The stiffness that its stresses add, when its freedoms have strained it by so much; null if they add none.</summary>
    public virtual double[][]? GeometricStiffness(double[] displacements) => null;

    /// <summary>The most compressive of the stresses that <see cref="GeometricStiffness"/> goes by, the largest of those, and the largest of any kind, in Pa.</summary>
    public virtual (double Least, double Direct, double Any) Stressing(double[] displacements) => default;
}

/// <summary>An element in a mesh.</summary>
/// <param name="source">The shell or solid that it stands for, or one of those.</param>
/// <param name="joints">In the order of its form's freedoms.</param>
/// <param name="form">Its matrices.</param>
internal sealed class FiniteElement(ContinuumElement source, int[] joints, ElementForm form)
{
    public ContinuumElement Source => source;

    public int[] Joints => joints;

    public ElementForm Form => form;

    public int FreedomCount => joints.Length * form.FreedomsPerJoint;

    /// <summary>What each of its joints takes of its mass, in kg.</summary>
    public double[] Masses => (source, form) switch
    {
        (ShellElement shell, ShellForm plate) => plate.Shares.Scaled(shell.WholeMass),
        (SolidElement solid, SolidForm brick) => brick.Shares.Scaled(solid.Material.Density),
        _ => new double[joints.Length],
    };

    /// <summary>Adds its weight under an acceleration of gravity to a field.</summary>
    public void AddWeight(double gravity, double[] field)
    {
        double[] masses = source is SolidElement { IsWeightless: true } ? [] : Masses;
        for (int i = 0; i < masses.Length; i++)
        {
            field[6 * joints[i] + 2] -= gravity * masses[i];
        }
    }

    /// <summary>Likewise the loads on it.</summary>
    public void AddLoad(double[] field)
    {
        for (int k = 0; source is ShellElement shell && form is ShellForm plate && k < 3 * joints.Length; k++)
        {
            field[6 * joints[k / 3] + k % 3] += plate.Shares[k / 3] * (shell.Force[k % 3] - shell.Pressure * plate.Normal[k % 3]);
        }
    }

    /// <summary>Where one of its freedoms lies in a field.</summary>
    public int Slot(int freedom) => form.FreedomsPerJoint == 6 ? 6 * joints[freedom / 6] + freedom % 6 : 6 * joints[freedom / 3] + freedom % 3;

    /// <summary>Its own part of a field.</summary>
    [MethodImpl(Hot.Call)]
    public double[] Gather(double[] field)
    {
        var own = new double[FreedomCount];
        for (int joint = 0, count = form.FreedomsPerJoint; joint < joints.Length; joint++)
        {
            field.AsSpan(6 * joints[joint], count).CopyTo(own.AsSpan(joint * count));
        }

        return own;
    }

    /// <summary>Adds to a field a multiple of the forces that hold its freedoms so displaced.</summary>
    [MethodImpl(Hot.Call)]
    public void AddForces(double factor, double[] displacements, double[] field)
    {
        double[] forces = form.Stiffness.Combined(displacements);
        for (int i = 0, count = form.FreedomsPerJoint; i < forces.Length; i++)
        {
            field[6 * joints[i / count] + i % count] += factor * forces[i];
        }
    }
}
