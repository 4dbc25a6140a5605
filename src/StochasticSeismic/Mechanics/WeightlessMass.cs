using StochasticSeismic.Numerics;
using StochasticSeismic.Structures;

namespace StochasticSeismic.Mechanics;

/// <summary>Mass that sways but does not press on the columns leaves out the P-delta effect, which is what brings most frames down.</summary>
internal static class WeightlessMass
{
    /// <summary>Of the weight of the swaying mass, the share that may be missing without a warning.</summary>
    private const double Tolerance = 0.1;

    /// <summary>Null unless some nodes have inertia, and no downward loads make up for its weight.</summary>
    public static string? Warning(Mesh mesh)
    {
        double Swaying(Joint joint) => Math.Max(joint.Held.Has(0) ? 0 : joint.MassOn(0), joint.Held.Has(1) ? 0 : joint.MassOn(1));
        double swaying = mesh.Joints.Sum(Swaying), weightless = mesh.Joints.Sum(joint => Math.Max(0, Swaying(joint) - joint.Mass));
        if (weightless == 0)
        {
            return null;
        }

        double[] loads = mesh.AppliedLoads();
        double pressing = -Enumerable.Range(0, mesh.Joints.Count).Where(j => !mesh.Joints[j].Held.Has(2)).Sum(j => loads[6 * j + 2]) / StandardGravity.Acceleration;
        double share = (weightless - Math.Max(0, pressing)) / swaying;
        return share <= Tolerance ? null : Invariant(
            $"{100 * share:F0} % of the horizontal mass is inertia with no weight and no load in its place, so its P-delta effect and the axial force of its columns are missed and Kz is too high; give that weight as loads, or the inertia as mass");
    }
}
