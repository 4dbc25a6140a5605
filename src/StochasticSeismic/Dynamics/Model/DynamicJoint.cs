using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A joint as the kernel sees it. These constants serve all lanes.</summary>
/// <param name="Mass">Its least inertia in translation, added mass included.</param>
/// <param name="Inertia">Its artificial inertia in rotation, Eq. (7.1), the same about every axis so that it suits a bar in any position.</param>
/// <param name="InverseMass">One over the mass along each free axis, and zero along a held one.</param>
/// <param name="InverseInertia">Likewise for its rotary inertia.</param>
/// <param name="Load">Its weight and the force on it.</param>
/// <param name="Moment">The moment on it.</param>
/// <param name="Arm">Its position from the point that the ground turns about.</param>
/// <param name="Weight">The part of its load that is weight, downward.</param>
internal readonly record struct DynamicJoint(
    Coefficient Mass, Coefficient Inertia, CoefficientVector InverseMass, CoefficientVector InverseInertia, CoefficientVector Load, CoefficientVector Moment, CoefficientVector Arm, Coefficient Weight)
{
    // Fields, because the kernel reads them by reference.
    public readonly Coefficient Mass = Mass, Inertia = Inertia, Weight = Weight;
    public readonly CoefficientVector InverseMass = InverseMass, InverseInertia = InverseInertia, Load = Load, Moment = Moment, Arm = Arm;

    /// <summary>Its inertia along each axis, and about each. They differ from those two only at a node that has inertia of its own.</summary>
    public readonly CoefficientVector Masses = new Vector3D(Mass, Mass, Mass), Inertias = new Vector3D(Inertia, Inertia, Inertia);

    /// <summary>Another joint, with these inertias along and about the axes.</summary>
    public DynamicJoint(DynamicJoint other, Vector3D along, Vector3D about)
        : this(other.Mass, other.Inertia, other.InverseMass, other.InverseInertia, other.Load, other.Moment, other.Arm, other.Weight) => (Masses, Inertias) = (along, about);

    /// <summary>What its masses have beyond the least.</summary>
    public Vector3D ExtraMass => Masses.Value - new Vector3D(Mass, Mass, Mass);

    /// <summary>Likewise in rotation.</summary>
    public Vector3D ExtraInertia => Inertias.Value - new Vector3D(Inertia, Inertia, Inertia);
}

/// <summary>The elastic supports of one joint, with their number among all such.</summary>
internal readonly record struct DynamicSpring(int Index, int Joint, Vector3D Stiffness, Vector3D RotationalStiffness);
