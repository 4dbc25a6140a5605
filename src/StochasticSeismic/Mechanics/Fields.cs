using StochasticSeismic.Numerics;

namespace StochasticSeismic.Mechanics;

/// <summary>Access by joint to a field: an array of six values for each joint of a mesh.</summary>
internal static class Fields
{
    public static Vector3D Translation(this double[] field, int joint) => new(field[6 * joint], field[6 * joint + 1], field[6 * joint + 2]);

    public static Vector3D Rotation(this double[] field, int joint) => new(field[6 * joint + 3], field[6 * joint + 4], field[6 * joint + 5]);

    public static void Add(this double[] field, int joint, Vector3D translation, Vector3D rotation)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            field[6 * joint + axis] += translation[axis];
            field[6 * joint + 3 + axis] += rotation[axis];
        }
    }

    /// <summary>Lumps a load along a bar at its two ends.</summary>
    public static void Add(this double[] field, Bar bar, SpanLoad load)
    {
        field.Add(bar.A, load.AtA, default);
        field.Add(bar.B, load.AtB, default);
    }

    /// <summary>Where freedom 0 to 11 of a bar lies in a field.</summary>
    public static int Slot(this Bar bar, int freedom) => freedom < 6 ? 6 * bar.A + freedom : 6 * bar.B + freedom - 6;
}
