using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Codes;

/// <summary>The static moments that stand for masses being off their places.</summary>
internal static class AccidentalTorsion
{
    /// <summary>
    /// A field of loads that twists each floor by its force times its eccentricity; null where the rules ask for none.
    /// A moment is spread as the inertia of a spin would be, so the floor need not be rigid.
    /// </summary>
    /// <param name="mesh">The frame.</param>
    /// <param name="levels">Its floors.</param>
    /// <param name="rules">The code's.</param>
    /// <param name="axis">Of the action.</param>
    /// <param name="shears">The combined shear of each storey, whose steps are the floors' forces.</param>
    public static double[]? Loads(Mesh mesh, Levels levels, ModalRules rules, int axis, double[] shears)
    {
        double Size(IEnumerable<int> joints, int along) => joints.Max(j => mesh.Joints[j].Position[along]) - joints.Min(j => mesh.Joints[j].Position[along]);
        int[] all = [.. Enumerable.Range(0, mesh.Joints.Count)];
        if (axis == 2 || rules.Eccentricity == 0 || Math.Max(Size(all, 0), Size(all, 1)) <= rules.TorsionAbove + 1e-9)
        {
            return null;
        }

        var loads = new double[mesh.FieldSize];
        for (int storey = 0; storey < levels.Storeys; storey++)
        {
            int[] floor = [.. levels.JointsOn(storey)];
            double MassAt(int j) => mesh.Joints[j].MassOn(axis);
            double mass = floor.Sum(MassAt);
            var centre = Vector3D.Of(along => floor.Sum(j => MassAt(j) * mesh.Joints[j].Position[along]) / mass);
            Vector3D Spin(int j) => Vector3D.UnitZ.Cross(mesh.Joints[j].Position - centre);
            double inertia = floor.Sum(j => MassAt(j) * Spin(j).Dot(Spin(j)));
            double moment = rules.Eccentricity * Size(floor, 1 - axis) * (shears[storey] - shears.ElementAtOrDefault(storey + 1));
            foreach (int j in inertia > 1e-9 * mass ? floor : [])
            {
                loads.Add(j, moment / inertia * MassAt(j) * Spin(j), default);
            }

            // All the mass of a rigid floor may stand at one node.
            if (inertia <= 1e-9 * mass && Array.FindIndex(floor, j => MassAt(j) > 0 && mesh.Joints[j].Floor is not null) is >= 0 and var master)
            {
                loads.Add(floor[master], default, moment * Vector3D.UnitZ);
            }
        }

        return loads;
    }
}
