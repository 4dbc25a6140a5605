using MathNet.Numerics.LinearAlgebra;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>How stiffly the cores and springs hold each joint in its stiffest free direction, with all else held still.</summary>
internal sealed class JointStiffness
{
    private readonly (Member Member, double Stiffness)[] stiffest;

    public JointStiffness(LinearSystem system, DynamicBar[] bars)
    {
        var joints = system.Mesh.Joints;
        var blocks = new double[joints.Count, 6, 6];
        stiffest = new (Member, double)[joints.Count];
        double[] springs = system.Mesh.Springs();
        for (int slot = 0; slot < springs.Length; slot++)
        {
            blocks[slot / 6, slot % 6, slot % 6] = joints[slot / 6].IsTied(slot % 6) ? 0 : springs[slot];
        }

        for (int i = 0; i < bars.Length; i++)
        {
            double[,] matrix = system.Bars[i].Matrix(bars[i].StiffestCore);
            double trace = matrix[0, 0] + matrix[1, 1] + matrix[2, 2];
            foreach (var (joint, first) in (ReadOnlySpan<(int, int)>)[(bars[i].A, 0), (bars[i].B, 6)])
            {
                for (int k = 0; k < 36; k++)
                {
                    blocks[joint, k / 6, k % 6] += Held(joints[joint], k / 6) || Held(joints[joint], k % 6) ? 0 : matrix[first + k / 6, first + k % 6];
                }

                stiffest[joint] = trace > stiffest[joint].Stiffness && !bars[i].Bar.Member.IsStrut ? (bars[i].Bar.Member, trace) : stiffest[joint];
            }

            foreach (var (panel, first) in (ReadOnlySpan<(int?, int)>)[(bars[i].Bar.EndA.Panel, 12), (bars[i].Bar.EndB.Panel, 14)])
            {
                for (int k = 0; panel is { } joint && k < 4; k++)
                {
                    blocks[joint, 3 + k / 2, 3 + k % 2] += matrix[first + k / 2, first + k % 2];
                }
            }
        }

        double[] Largest(int first) => [.. Enumerable.Range(0, joints.Count).Select(joint =>
            Matrix<double>.Build.Dense(3, 3, (p, q) => blocks[joint, first + p, first + q]).Evd(Symmetricity.Symmetric).EigenValues[2].Real)];
        Translation = Largest(0);
        Rotation = Largest(3);
    }

    /// <summary>In N/m.</summary>
    public double[] Translation { get; }

    /// <summary>In N m/rad.</summary>
    public double[] Rotation { get; }

    public Member? StiffestAt(int joint) => stiffest[joint].Member;

    /// <summary>A joint cannot ring by itself along a freedom that it shares with a whole floor.</summary>
    private static bool Held(Joint joint, int freedom) => joint.Held.Has(freedom) || joint.IsTied(freedom);
}
