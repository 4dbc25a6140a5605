using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of a bar's elastic core, in the six degrees of freedom of a <see cref="BasicVector{T}"/>.</summary>
internal struct Core<T>
    where T : unmanaged, IWide<T>
{
    public CoreDegreeOfFreedom<T> Axial, Twist, StrongA, StrongB, WeakA, WeakB;

    /// <summary>Twice the work done on it, Eq. (8.3). Each bar keeps its own sums, so that they do not depend on what the lanes hold.</summary>
    public T TwiceWork;

    public readonly BasicVector<T> Deformation
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Axial.Deformation, Twist.Deformation, StrongA.Deformation, StrongB.Deformation, WeakA.Deformation, WeakB.Deformation);
    }

    public readonly BasicVector<T> Increment
    {
        [MethodImpl(AggressiveInlining)]
        get => new(Axial.Increment, Twist.Increment, StrongA.Increment, StrongB.Increment, WeakA.Increment, WeakB.Increment);
    }

    /// <summary>Those that reach the joints: g q in Eq. (4.3).</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly BasicVector<T> BasicForces(T integrity) =>
        new(integrity * Axial.Force, integrity * Twist.Force, integrity * StrongA.Force, integrity * StrongB.Force, integrity * WeakA.Force, integrity * WeakB.Force);

    /// <summary>Eq. (4.4), plane by plane, so that sixteen registers are enough.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Deform(in BasicMatrix<T> stiffness, in BasicVector<T> increment)
    {
        T twiceWork = TwiceWork;
        T elongation = Axial.Deform(increment.Axial);
        twiceWork = Axial.SetForce(elongation * stiffness.Axial, increment.Axial, twiceWork);
        T twist = Twist.Deform(increment.Twist);
        twiceWork = Twist.SetForce(twist * stiffness.Twist, increment.Twist, twiceWork);
        twiceWork = Bend(ref StrongA, ref StrongB, stiffness.Strong, increment.StrongA, increment.StrongB, twiceWork);
        twiceWork = Bend(ref WeakA, ref WeakB, stiffness.Weak, increment.WeakA, increment.WeakB, twiceWork);
        TwiceWork = twiceWork;
    }

    /// <summary>Adds to the basic forces of the last <see cref="Deform"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddForces(in BasicVector<T> force)
    {
        TwiceWork += force.Dot(Increment);
        Axial.Force += force.Axial;
        Twist.Force += force.Twist;
        StrongA.Force += force.StrongA;
        StrongB.Force += force.StrongB;
        WeakA.Force += force.WeakA;
        WeakB.Force += force.WeakB;
    }

    /// <summary>Takes out of the last <see cref="Deform"/> the slip of a shear crack that brings the sum of two end moments down by an excess.</summary>
    /// <returns>The rotation of both ends that the slip stands for. Its work is moved to the given sum.</returns>
    [MethodImpl(AggressiveInlining)]
    public T Slip(ref CoreDegreeOfFreedom<T> a, ref CoreDegreeOfFreedom<T> b, in Bending<T> stiffness, in T excess, ref T work)
    {
        T atA = stiffness.AtA(1, 1), atB = stiffness.AtB(1, 1);
        T filtered = excess / T.Max(atA + atB, 1), slip = 1 / (1 + StepPlan.RingingFilter) * filtered;
        TwiceWork = T.Fnma(filtered, T.Fma(atA, a.Increment, atB * b.Increment), TwiceWork);
        (a.Force, a.Deformation, a.Increment) = (T.Fnma(atA, filtered, a.Force), a.Deformation - slip, a.Increment - slip);
        (b.Force, b.Deformation, b.Increment) = (T.Fnma(atB, filtered, b.Force), b.Deformation - slip, b.Increment - slip);
        T dissipated = (a.Force + b.Force) * slip;
        TwiceWork = T.Fnma(2, dissipated, TwiceWork);
        work += dissipated;
        return slip;
    }

    [MethodImpl(AggressiveInlining)]
    private static T Bend(ref CoreDegreeOfFreedom<T> a, ref CoreDegreeOfFreedom<T> b, in Bending<T> stiffness, in T incrementA, in T incrementB, in T twiceWork)
    {
        T rotationA = a.Deform(incrementA);
        T rotationB = b.Deform(incrementB);
        T sum = a.SetForce(stiffness.AtA(rotationA, rotationB), incrementA, twiceWork);
        return b.SetForce(stiffness.AtB(rotationA, rotationB), incrementB, sum);
    }
}

/// <summary>One basic deformation of a <see cref="Core{T}"/>, its last increment, and its basic force.</summary>
internal struct CoreDegreeOfFreedom<T>
    where T : unmanaged, IWide<T>
{
    public T Deformation, Increment, Force;

    /// <summary>Adds an increment.</summary>
    /// <returns>The filtered deformation that the force follows: the bracket of Eq. (4.4).</returns>
    [MethodImpl(AggressiveInlining)]
    public T Deform(in T increment)
    {
        T secondDifference = increment - Increment;
        T deformation = increment + Deformation;
        Increment = increment;
        Deformation = deformation;
        return T.Fma(StepPlan.RingingFilter, secondDifference, deformation);
    }

    /// <returns>The given sum, plus twice the work over the increment, Eq. (8.3).</returns>
    [MethodImpl(AggressiveInlining)]
    public T SetForce(in T force, in T increment, in T twiceWork)
    {
        T twiceMeanForce = force + Force;
        Force = force;
        return T.Fma(twiceMeanForce, increment, twiceWork);
    }
}
