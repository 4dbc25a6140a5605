using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Dynamics;

/// <summary>How stiffly the cores, patches and springs hold each joint in its stiffest free direction, with all else held still.</summary>
internal sealed class JointStiffness
{
    private readonly (Member Member, double Stiffness)[] stiffest;

    /// <param name="system">The frame.</param>
    /// <param name="bars">In the mesh's order.</param>
    /// <param name="axial">For some bars, the axial stiffness that each end feels in place of the core's.</param>
    public JointStiffness(LinearSystem system, DynamicBar[] bars, (double A, double B)?[]? axial = null)
    {
        var joints = system.Mesh.Joints;
        var blocks = new double[joints.Count, 6, 6];
        stiffest = new (Member, double)[joints.Count];
        double[] springs = system.Mesh.Springs();
        for (int slot = 0; slot < springs.Length; slot++)
        {
            blocks[slot / 6, slot % 6, slot % 6] = joints[slot / 6].IsTied(slot % 6) ? 0 : springs[slot];
        }

        foreach (var element in system.Elements)
        {
            for (int k = 0, count = element.Form.FreedomsPerJoint; k < element.FreedomCount * count; k++)
            {
                var (joint, p, q) = (element.Joints[k / count / count], k / count % count, k % count);
                blocks[joint, p, q] += Held(joints[joint], p) || Held(joints[joint], q) ? 0 : element.Form.Stiffness[k / count][k / count - p + q];
            }
        }

        for (int i = 0; i < bars.Length; i++)
        {
            double[,] matrix = system.Bars[i].Matrix(bars[i].StiffestCore);
            foreach (var (joint, first) in (ReadOnlySpan<(int, int)>)[(bars[i].A, 0), (bars[i].B, 6)])
            {
                matrix = axial?[i] is { } felt ? system.Bars[i].Matrix(bars[i].StiffestCore with { Axial = first == 0 ? felt.A : felt.B }) : matrix;
                double trace = matrix[0, 0] + matrix[1, 1] + matrix[2, 2];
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

        double[] Largest(int first) => [.. Enumerable.Range(0, joints.Count).Select(joint => LargestEigenvalue((p, q) => blocks[joint, first + p, first + q]))];
        Translation = Largest(0);
        Rotation = Largest(3);
        Vertical = [.. Enumerable.Range(0, joints.Count).Select(joint => blocks[joint, 2, 2])];
    }

    /// <summary>In N/m.</summary>
    public double[] Translation { get; }

    /// <summary>In N m/rad.</summary>
    public double[] Rotation { get; }

    /// <summary>Along Z, in N/m.</summary>
    public double[] Vertical { get; }

    public Member? StiffestAt(int joint) => stiffest[joint].Member;

    /// <summary>Of a symmetric 3 by 3 matrix, by the trigonometric solution of its cubic.</summary>
    private static double LargestEigenvalue(Func<int, int, double> matrix)
    {
        double mean = (matrix(0, 0) + matrix(1, 1) + matrix(2, 2)) / 3;
        Vector3D Row(int p) => Vector3D.Of(q => matrix(p, q) - (p == q ? mean : 0));
        var (x, y, z) = (Row(0), Row(1), Row(2));
        double spread = Math.Sqrt((x.Dot(x) + y.Dot(y) + z.Dot(z)) / 6);
        return spread == 0 ? mean : mean + 2 * spread * Math.Cos(Math.Acos(Math.Clamp(x.Dot(y.Cross(z)) / (2 * spread * spread * spread), -1, 1)) / 3);
    }

    /// <summary>A joint cannot ring by itself along a freedom that it shares with a whole floor.</summary>
    private static bool Held(Joint joint, int freedom) => joint.Held.Has(freedom) || joint.IsTied(freedom);
}
