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

    /// <summary>Adds the moments that a matrix makes of two numbers to those of both ends, and their work to a sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T AddMoments(ref CoreDegreeOfFreedom<T> a, ref CoreDegreeOfFreedom<T> b, in Bending<T> matrix, T atA, T atB, T twiceWork) =>
        b.AddForce(matrix.AtB(atA, atB), a.AddForce(matrix.AtA(atA, atB), twiceWork));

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

    /// <summary>Adds a damper's force to that of the last <see cref="Deform"/>.</summary>
    /// <param name="viscosity">The matrix of Eq. (6.2).</param>
    /// <param name="lagged">Its state in Eq. (6.3).</param>
    /// <param name="kept">The share of that which a step keeps.</param>
    /// <param name="factor">On the force.</param>
    [MethodImpl(AggressiveInlining)]
    public void AddViscosity(in BasicMatrix<T> viscosity, ref BasicVector<T> lagged, T kept, T factor)
    {
        T twiceWork = Axial.AddForce(viscosity.Axial * Axial.Lag(ref lagged.Axial, kept, factor), TwiceWork);
        twiceWork = Twist.AddForce(viscosity.Twist * Twist.Lag(ref lagged.Twist, kept, factor), twiceWork);
        twiceWork = AddMoments(ref StrongA, ref StrongB, viscosity.Strong, StrongA.Lag(ref lagged.StrongA, kept, factor), StrongB.Lag(ref lagged.StrongB, kept, factor), twiceWork);
        TwiceWork = AddMoments(ref WeakA, ref WeakB, viscosity.Weak, WeakA.Lag(ref lagged.WeakA, kept, factor), WeakB.Lag(ref lagged.WeakB, kept, factor), twiceWork);
    }

    /// <summary>Adds the axial force of Eq. (4.5).</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddStretch(in T axialStiffness, in BasicMatrix<T> bowing)
    {
        T twiceElongation = bowing.Strong.Form(StrongA.Deformation, StrongB.Deformation) + bowing.Weak.Form(WeakA.Deformation, WeakB.Deformation);
        TwiceWork = Axial.AddForce(0.5 * axialStiffness * twiceElongation, TwiceWork);
    }

    /// <summary>Adds its moments, for the axial force as it now is.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddBowingMoments(in BasicMatrix<T> bowing)
    {
        T axial = Axial.Force;
        T twiceWork = AddMoments(ref StrongA, ref StrongB, bowing.Strong, axial * StrongA.Deformation, axial * StrongB.Deformation, TwiceWork);
        TwiceWork = AddMoments(ref WeakA, ref WeakB, bowing.Weak, axial * WeakA.Deformation, axial * WeakB.Deformation, twiceWork);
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

    /// <summary>Brings a damper's lagged increment up to date, and gives it times a factor.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly T Lag(ref T lagged, T kept, T factor)
    {
        T now = T.Fma(kept, lagged, Increment);
        lagged = now;
        return factor * now;
    }

    /// <returns>The given sum, plus what the force adds to twice the work over the last increment.</returns>
    [MethodImpl(AggressiveInlining)]
    public T AddForce(T force, T twiceWork)
    {
        Force = force + Force;
        return T.Fma(force, Increment, twiceWork);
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
