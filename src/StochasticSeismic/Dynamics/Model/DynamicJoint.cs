using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>A joint as the kernel sees it. These constants serve all lanes.</summary>
/// <param name="Mass">Its inertia in translation, added mass included.</param>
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
}

/// <summary>The elastic supports of one joint, with their number among all such.</summary>
internal readonly record struct DynamicSpring(int Index, int Joint, Vector3D Stiffness, Vector3D RotationalStiffness);
