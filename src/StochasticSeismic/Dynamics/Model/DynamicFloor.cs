using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A rigid floor as one body in plan. Its arms are measured from its centre of mass, before it has turned.</summary>
internal sealed class DynamicFloor
{
    public DynamicFloor(int[] floor, DynamicJoint[] joints)
    {
        Joints = floor;
        double alongX = floor.Sum(j => joints[j].Masses.X), alongY = floor.Sum(j => joints[j].Masses.Y);

        // Where the two differ, the mass along Y places the centre along X, and the other way round. Sway and twist are then uncoupled.
        Centre = Vector3D.Of(axis => 1 / (axis == 0 ? alongY : alongX) * floor.Sum(j => (axis == 0 ? joints[j].Masses.Y : joints[j].Masses.X) * joints[j].Arm.Value[axis]));
        double Polar(DynamicJoint joint)
        {
            Vector3D arm = ArmOf(joint);
            return joint.Mass * arm.Dot(arm) + (joint.ExtraMass.X * arm.Y * arm.Y + joint.ExtraMass.Y * arm.X * arm.X);
        }

        Vector3D Sum(Func<DynamicJoint, Vector3D> term) => floor.Aggregate(default(Vector3D), (sum, j) => sum + term(joints[j]));
        double polar = floor.Sum(j => Polar(joints[j])), artificial = floor.Sum(j => joints[j].Inertias.Z);

        // Only the frame's plane can hold a floor, and it holds all its joints alike.
        var any = joints[floor[0]];
        (MassX, MassY) = (alongX, alongY);
        Mobility = new Vector3D(Math.Sign(any.InverseMass.X) / alongX, Math.Sign(any.InverseMass.Y) / alongY, Math.Sign(any.InverseInertia.Z) / (polar + artificial));
        (RealShare, ArtificialShare) = (polar / (polar + artificial), artificial / (polar + artificial));
        Load = Sum(joint => joint.Load.Value with { Z = joint.Moment.Z });
        LoadMoment = Sum(joint => new(ArmOf(joint).Cross(joint.Load.Value).Z, ArmOf(joint).Dot(joint.Load.Value), 0));
    }

    public int[] Joints { get; }

    /// <summary>From the point that the ground turns about.</summary>
    public Vector3D Centre { get; }

    // Fields, because the kernel reads them by reference.
    public readonly Coefficient MassX, MassY;

    /// <summary>One over its mass along X and along Y, and over its polar inertia; zero where it is held.</summary>
    public readonly CoefficientVector Mobility;

    /// <summary>The parts of the polar inertia that come from the joints' masses, and from their rotary inertias, which are stepped as artificial ones.</summary>
    public readonly Coefficient RealShare, ArtificialShare;

    /// <summary>The sums of the loads along X and Y, and of the moments about Z.</summary>
    public readonly CoefficientVector Load;

    /// <summary>The sums of arm times load: the cross product as X, and the dot product as Y.</summary>
    public readonly CoefficientVector LoadMoment;

    public Vector3D ArmOf(DynamicJoint joint) => (joint.Arm.Value - Centre) with { Z = 0 };
}
