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
        field.Add(bar.A, load.AtA, load.Torques.A);
        field.Add(bar.B, load.AtB, load.Torques.B);
        if (bar.HasArms)
        {
            field.Add(bar.A, load.OnArmA.Whole, default);
            field.Add(bar.B, load.OnArmB.Whole, default);
            field.AddArmMoments(bar, load);
        }
    }

    /// <summary>The moments that such a load has about the joints, because it acts at the tips of the bar's arms.</summary>
    public static void AddArmMoments(this double[] field, Bar bar, SpanLoad load)
    {
        field.AddThrough(bar.EndA, bar.A, bar.EndA.Arm.Cross(load.AtA + load.OnArmA.AtTip), default);
        field.AddThrough(bar.EndB, bar.B, bar.EndB.Arm.Cross(load.AtB + load.OnArmB.AtTip), default);
    }

    /// <summary>Adds what a joint and its panel zone feel of the moment of a force on an arm, and of a moment at the bar's end beyond it.</summary>
    public static void AddThrough(this double[] field, BarEnd end, int joint, Vector3D onArm, Vector3D atEnd)
    {
        field.Add(joint, default, onArm + atEnd);
        if (end.Panel is { } panel)
        {
            var moments = new PanelLink<Dual>(end).Moments(onArm, atEnd);
            field.Add(panel, default, new(moments.Strong.Value, moments.Weak.Value, 0));
        }
    }

    /// <summary>Where each of a bar's <see cref="Bar.FreedomCount"/> freedoms lies in a field. At an end without a panel zone the shear strains move nothing, so any slot will do.</summary>
    public static int Slot(this Bar bar, int freedom) => freedom switch
    {
        < 6 => 6 * bar.A + freedom,
        < 12 => 6 * bar.B + freedom - 6,
        < 14 => 6 * (bar.EndA.Panel ?? bar.A) + 3 + freedom - 12,
        _ => 6 * (bar.EndB.Panel ?? bar.B) + 3 + freedom - 14,
    };
}
