using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A rigid floor as one body in plan. Its arms are measured from its centre of mass, before it has turned.</summary>
internal sealed class DynamicFloor
{
    public DynamicFloor(int[] floor, DynamicJoint[] joints)
    {
        Joints = floor;
        double mass = floor.Sum(j => joints[j].Mass);
        Centre = 1 / mass * floor.Aggregate(default(Vector3D), (sum, j) => sum + joints[j].Mass * joints[j].Arm.Value);
        Vector3D Sum(Func<DynamicJoint, Vector3D> term) => floor.Aggregate(default(Vector3D), (sum, j) => sum + term(joints[j]));
        double polar = floor.Sum(j => joints[j].Mass * ArmOf(joints[j]).Dot(ArmOf(joints[j]))), artificial = floor.Sum(j => joints[j].Inertia);

        // Only the frame's plane can hold a floor, and it holds all its joints alike.
        var any = joints[floor[0]];
        Mass = mass;
        Mobility = new Vector3D(Math.Sign(any.InverseMass.X) / mass, Math.Sign(any.InverseMass.Y) / mass, Math.Sign(any.InverseInertia.Z) / (polar + artificial));
        (RealShare, ArtificialShare) = (polar / (polar + artificial), artificial / (polar + artificial));
        Load = Sum(joint => joint.Load.Value with { Z = joint.Moment.Z });
        LoadMoment = Sum(joint => new(ArmOf(joint).Cross(joint.Load.Value).Z, ArmOf(joint).Dot(joint.Load.Value), 0));
    }

    public int[] Joints { get; }

    /// <summary>From the point that the ground turns about.</summary>
    public Vector3D Centre { get; }

    // Fields, because the kernel reads them by reference.
    public readonly Coefficient Mass;

    /// <summary>One over its mass along X and along Y, and over its polar inertia; zero where it is held.</summary>
    public readonly CoefficientVector Mobility;

    /// <summary>The parts of the polar inertia that come from the joints' masses, and from their artificial rotary inertias.</summary>
    public readonly Coefficient RealShare, ArtificialShare;

    /// <summary>The sums of the loads along X and Y, and of the moments about Z.</summary>
    public readonly CoefficientVector Load;

    /// <summary>The sums of arm times load: the cross product as X, and the dot product as Y.</summary>
    public readonly CoefficientVector LoadMoment;

    public Vector3D ArmOf(DynamicJoint joint) => (joint.Arm.Value - Centre) with { Z = 0 };
}
