using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of a bar's elastic core, in the freedoms of a <see cref="BarVector{T}"/>.</summary>
internal struct Core<T>
    where T : unmanaged, IWide<T>
{
    public CoreFreedom<T> Axial, Twist, StrongA, StrongB, WeakA, WeakB;

    /// <summary>Twice the work done on it. Each bar keeps its own sums, so that they do not depend on what the lanes hold.</summary>
    public T TwiceWork;

    public readonly BarVector<T> Strain { [MethodImpl(AggressiveInlining)] get => new(Axial.Strain, Twist.Strain, StrongA.Strain, StrongB.Strain, WeakA.Strain, WeakB.Strain); }

    public readonly BarVector<T> Change { [MethodImpl(AggressiveInlining)] get => new(Axial.Change, Twist.Change, StrongA.Change, StrongB.Change, WeakA.Change, WeakB.Change); }

    [MethodImpl(AggressiveInlining)]
    public readonly BarVector<T> Force(T gear) => new(gear * Axial.Force, gear * Twist.Force, gear * StrongA.Force, gear * StrongB.Force, gear * WeakA.Force, gear * WeakB.Force);

    /// <summary>Plane by plane, so that sixteen registers are enough.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Deform(in BarMatrix<T> stiffness, in BarVector<T> change)
    {
        T work = TwiceWork, a = Axial.Lead(change.Axial);
        work = Axial.Load(a * stiffness.Axial, change.Axial, work);
        a = Twist.Lead(change.Twist);
        work = Twist.Load(a * stiffness.Twist, change.Twist, work);
        work = Bend(ref StrongA, ref StrongB, stiffness.Strong, change.StrongA, change.StrongB, work);
        work = Bend(ref WeakA, ref WeakB, stiffness.Weak, change.WeakA, change.WeakB, work);
        TwiceWork = work;
    }

    /// <summary>Adds to the forces of the last <see cref="Deform"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Add(in BarVector<T> force)
    {
        TwiceWork += force.Dot(Change);
        Axial.Force += force.Axial;
        Twist.Force += force.Twist;
        StrongA.Force += force.StrongA;
        StrongB.Force += force.StrongB;
        WeakA.Force += force.WeakA;
        WeakB.Force += force.WeakB;
    }

    [MethodImpl(AggressiveInlining)]
    private static T Bend(ref CoreFreedom<T> a, ref CoreFreedom<T> b, in Bending<T> stiffness, in T changeA, in T changeB, in T twiceWork)
    {
        T leadA = a.Lead(changeA), leadB = b.Lead(changeB);
        T work = a.Load(stiffness.AtA(leadA, leadB), changeA, twiceWork);
        return b.Load(stiffness.AtB(leadA, leadB), changeB, work);
    }
}

/// <summary>A deformation of a <see cref="Core{T}"/>, the last change in it, and its force.</summary>
internal struct CoreFreedom<T>
    where T : unmanaged, IWide<T>
{
    public T Strain, Change, Force;

    /// <summary>Adds a change to the strain, and gives the strain that the force follows: it leads by <see cref="StepPlan.RingingFilter"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Lead(in T change)
    {
        T second = change - Change, next = change + Strain;
        Change = change;
        Strain = next;
        return T.Fma(StepPlan.RingingFilter, second, next);
    }

    /// <summary>Sets the force, and adds twice its work over a change to a sum.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Load(in T force, in T change, in T twiceWork)
    {
        T both = force + Force;
        Force = force;
        return T.Fma(both, change, twiceWork);
    }
}
