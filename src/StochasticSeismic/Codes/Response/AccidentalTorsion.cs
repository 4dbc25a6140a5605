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
            double mass = floor.Sum(j => mesh.Joints[j].Mass);
            var centre = Vector3D.Of(along => floor.Sum(j => mesh.Joints[j].Mass * mesh.Joints[j].Position[along]) / mass);
            Vector3D Spin(int j) => Vector3D.UnitZ.Cross(mesh.Joints[j].Position - centre);
            double inertia = floor.Sum(j => mesh.Joints[j].Mass * Spin(j).Dot(Spin(j)));
            double moment = rules.Eccentricity * Size(floor, 1 - axis) * (shears[storey] - shears.ElementAtOrDefault(storey + 1));
            foreach (int j in inertia > 1e-9 * mass ? floor : [])
            {
                loads.Add(j, moment / inertia * mesh.Joints[j].Mass * Spin(j), default);
            }
        }

        return loads;
    }
}
