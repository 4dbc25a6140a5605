using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>
/// The inertias and damping of dynamic relaxation. Equilibrium does not depend on mass, so each joint gets just enough to keep the step stable.
/// The frame's longest period is then as few steps as it can be. The weight stays what it was.
/// </summary>
internal static class Relaxation
{
    /// <summary>The share of the stability limit that is taken. A test goes to larger deformations than an earthquake does.</summary>
    private const double Safety = 0.85;

    /// <summary>The most for the damped frequency times the step. A hinge that flows is far slower than the elastic frame, and more damping would make it creep.</summary>
    private const double HighestFrequency = 0.1;

    public static StepPlan Plan(DynamicModel model)
    {
        DynamicBar[] inMeshOrder = [.. model.Bars.Zip(model.Partition.Order).OrderBy(pair => pair.Second.Bar).Select(pair => pair.First)];
        double[] stiffness = new JointStiffness(model.System, inMeshOrder).Translation;

        // A bar that turns brings its axial stiffness into directions where it had none.
        foreach (var bar in inMeshOrder)
        {
            stiffness[bar.A] = Math.Max(stiffness[bar.A], bar.Core.Axial);
            stiffness[bar.B] = Math.Max(stiffness[bar.B], bar.Core.Axial);
        }

        double cutoff = model.Plan.CutoffFrequency;
        DynamicJoint[] joints = [.. model.Joints.Select((joint, j) => stiffness[j] > 0 ? WithMass(joint, stiffness[j] / (cutoff * cutoff)) : joint)];
        var plan = new StepPlan(cutoff, joints, new(0, null, 0, 0));
        return plan with { Step = plan.Step with { Size = Safety * StabilityLimit.Of(model.System, inMeshOrder, plan) } };
    }

    /// <summary>The lowest circular frequency of a model's joints on the stiffness of the frame that the jack holds.</summary>
    public static double Frequency(DynamicModel model, LinearSystem held)
    {
        double[] masses = [.. Enumerable.Range(0, held.Mesh.FieldSize).Select(slot => slot % 6 < 3 ? model.Joints[slot / 6].Mass.Value : 0)];
        var mass = new Assembly(held.Equations).AddDiagonal(masses).ToMatrix();
        double lowest = 1 / Math.Sqrt(held.Against(mass.Times).Largest(1)[0].Value);
        return Math.Min(lowest, HighestFrequency / model.Plan.Step.Size);
    }

    /// <summary>The inertia of a field of displacements: twice its kinetic energy, were it one of velocities.</summary>
    public static double Inertia(DynamicModel model, double[] field) =>
        model.Joints.Select((joint, j) => joint.Mass * field.Translation(j).Dot(field.Translation(j)) + joint.Inertia * field.Rotation(j).Dot(field.Rotation(j))).Sum();

    private static DynamicJoint WithMass(DynamicJoint joint, double mass)
    {
        var inverse = Vector3D.Of(axis => joint.InverseMass.Value[axis] == 0 ? 0 : 1 / mass);
        return new(mass, joint.Inertia, inverse, joint.InverseInertia, joint.Load, joint.Moment, joint.Arm, joint.Weight);
    }
}
