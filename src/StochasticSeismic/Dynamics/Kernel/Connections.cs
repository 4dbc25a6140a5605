using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The numbers of one connection for every lane. An end without one has a moment of zero, which never reaches its limit.</summary>
internal readonly struct ConnectionConstants<T>(BarEnd end, double length)
    where T : unmanaged, IWide<T>
{
    /// <summary>Its moment is the first times the bar's at this end, plus the second times that at the other.</summary>
    public readonly T Near = end.Connection is { MayFlow: true } ? 1 + end.Overhang(length) : 0, Far = end.Connection is { MayFlow: true } ? end.Overhang(length) : 0;

    public readonly T Compliance = 1 / end.Connection?.Stiffness ?? 0;
}

/// <summary>The state of one connection. Its strength is state too, since it changes when the connection breaks.</summary>
internal struct ConnectionState<T>(BarEnd end)
    where T : unmanaged, IWide<T>
{
    /// <summary>In N m: the limit of a connection that does not yield.</summary>
    private const double Unlimited = 1e30;

    /// <summary>Its yield moment at the nominal strength, and the growth of that with its plastic rotation.</summary>
    public T Limit = end.Connection?.YieldMoment ?? Unlimited, Modulus = end.Connection is { MayFlow: true } connection ? connection.PlasticModulus : 1;

    /// <summary>One over its breaking rotation; zero if it cannot break, or has.</summary>
    public T UsagePerRotation = 1 / end.Connection?.BreakRotation ?? 0;

    /// <summary>The greatest ratio of its rotation to the breaking one.</summary>
    public T Usage;

    public T Plastic, Moment;
}

/// <summary>
/// The two connections of a bar. Their elastic rotations are part of its core. A plastic one is taken from the core within the step in which it flows,
/// as a truss bar's plastic elongation is, so a connection needs no inertia and cannot shorten the step.
/// </summary>
internal struct Connections<T>(Bar bar)
    where T : unmanaged, IWide<T>
{
    public ConnectionState<T> A = new(bar.EndA), B = new(bar.EndB);

    /// <summary>What their yielding has turned into heat. The balance of energy has it in the core's work.</summary>
    public T Dissipated;

    /// <summary>The basic rotations that flowed in this step, and their product with the core's moments at that time.</summary>
    private T flowA, flowB, flowWork;

    /// <summary>The return mapping, after the core has taken the whole step as elastic.</summary>
    [MethodImpl(Hot.Call)]
    public void Return(in ConnectionConstants<T> a, in ConnectionConstants<T> b, in Bending<T> stiffness, ref Core<T> core, in T overstrength)
    {
        T momentA = stiffness.AtA(core.StrongA.Deformation, core.StrongB.Deformation);
        T momentB = stiffness.AtB(core.StrongA.Deformation, core.StrongB.Deformation);
        T trialA = T.Fnma(A.Modulus, A.Plastic, T.Fma(a.Near, momentA, a.Far * momentB));
        T trialB = T.Fnma(B.Modulus, B.Plastic, T.Fma(b.Near, momentB, b.Far * momentA));
        T limitA = T.Fma(A.Limit, overstrength, A.Limit);
        T limitB = T.Fma(B.Limit, overstrength, B.Limit);
        flowA = flowB = flowWork = default;
        if (T.AnyAbove(T.Abs(trialA), limitA) || T.AnyAbove(T.Abs(trialB), limitB))
        {
            Flow(a, b, stiffness, (trialA, trialB), (limitA, limitB));
            Relieve(stiffness, ref core);
        }
    }

    /// <summary>Once the core's forces are final: the work that bowing and viscosity did on the flow, and how near each connection is to breaking.</summary>
    [MethodImpl(Hot.Call)]
    public void Measure(in ConnectionConstants<T> a, in ConnectionConstants<T> b, ref BarState<T> bar)
    {
        T momentA = bar.Core.StrongA.Force;
        T momentB = bar.Core.StrongB.Force;
        bar.Core.TwiceWork += T.Fma(momentA, flowA, momentB * flowB) - flowWork;
        Measure(ref A, a, T.Fma(a.Near, momentA, a.Far * momentB), bar.A.Hinge.Plastic.Strong, bar.Integrity);
        Measure(ref B, b, T.Fma(b.Near, momentB, b.Far * momentA), bar.B.Hinge.Plastic.Strong, bar.Integrity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Measure(ref ConnectionState<T> state, in ConnectionConstants<T> constants, in T moment, in T hingeRotation, in T integrity)
    {
        T rotation = T.Fma(constants.Compliance, moment, state.Plastic + hingeRotation);
        state.Usage = T.Max(state.Usage, integrity * state.UsagePerRotation * T.Abs(rotation));
        state.Moment = moment;
    }

    /// <summary>
    /// Finds the nearest pair of moments within both limits, in the measure of the elastic energy. With two unknowns that needs no iteration:
    /// A's is its trial moment after B alone has been returned, clamped; and B's follows from A's in the same way.
    /// </summary>
    [MethodImpl(Hot.Call)]
    private void Flow(in ConnectionConstants<T> a, in ConnectionConstants<T> b, in Bending<T> stiffness, (T A, T B) trial, (T A, T B) limit)
    {
        // How each connection's moment falls with each plastic rotation.
        T nearA = stiffness.AtA(a.Near, a.Far);
        T farA = stiffness.AtB(a.Near, a.Far);
        T aa = T.Fma(a.Near, nearA, T.Fma(a.Far, farA, A.Modulus));
        T ab = T.Fma(b.Far, nearA, b.Near * farA);
        T bb = T.Fma(b.Far, stiffness.AtA(b.Far, b.Near), T.Fma(b.Near, stiffness.AtB(b.Far, b.Near), B.Modulus));

        T relievedA = T.Fnma(ab / bb, trial.B - T.Clamp(trial.B, limit.B), trial.A);
        T dropA = trial.A - T.Clamp(relievedA, limit.A);
        T carryOver = ab / aa;
        T relievedB = T.Fnma(carryOver, dropA, trial.B);
        T returnedB = T.Clamp(relievedB, limit.B);
        T rotationB = (relievedB - returnedB) / T.Fnma(carryOver, ab, bb);
        T rotationA = T.Fnma(ab, rotationB, dropA) / aa;

        Dissipated += T.Fma(trial.A - dropA, rotationA, returnedB * rotationB);
        A.Plastic += rotationA;
        B.Plastic += rotationB;
        flowA = T.Fma(a.Near, rotationA, b.Far * rotationB);
        flowB = T.Fma(a.Far, rotationA, b.Near * rotationB);
    }

    /// <summary>Takes the flow out of the core. Its sum of work keeps the whole increment, and so includes the connections' plastic work.</summary>
    [MethodImpl(Hot.Call)]
    private void Relieve(in Bending<T> stiffness, ref Core<T> core)
    {
        const double Relief = -(1 + StepPlan.RingingFilter);
        core.TwiceWork = Core<T>.AddMoments(ref core.StrongA, ref core.StrongB, stiffness, Relief * flowA, Relief * flowB, core.TwiceWork);
        core.StrongA.Deformation -= flowA;
        core.StrongA.Increment -= flowA;
        core.StrongB.Deformation -= flowB;
        core.StrongB.Increment -= flowB;
        flowWork = T.Fma(core.StrongA.Force, flowA, core.StrongB.Force * flowB);
    }
}
