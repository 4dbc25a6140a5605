using System.Runtime.CompilerServices;
using StochasticSeismic.Mechanics;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>The state of one plane of a panel zone. Its shear strain is a rotation of a joint, and is stepped like any other.</summary>
internal struct PanelStep<T>
    where T : unmanaged, IWide<T>
{
    private PanelSpring<T> spring;

    /// <summary>At the last step, viscosity included.</summary>
    private T moment;

    /// <summary>The lagged increment of the elastic moment, Eq. (6.3).</summary>
    private T lagged;

    public readonly T Dissipated(in DynamicPanel panel) => spring.Dissipated(panel.Law);

    /// <summary>Follows the last increments of some panels, and adds their moments to their joints. The stiffness part of the damping acts on the elastic strain alone.</summary>
    [MethodImpl(Hot.Call)]
    public static void AddMoments(DynamicPanel[] panels, Span<PanelStep<T>> states, double beta, Span<JointState<T>> joints, in Drive<T> drive, ref Ledger<T> ledger)
    {
        T betaOverStep = beta * drive.Viscosity;
        foreach (ref readonly var panel in panels.AsSpan())
        {
            ref var joint = ref joints[panel.Joint];
            ref var state = ref states[panel.Index];
            T increment = panel.IsWeak ? joint.RotationIncrement.Y : joint.RotationIncrement.X;
            T before = state.spring.Moment(panel.Law);
            state.spring.Deform(panel.Law, increment, drive.Strengths.Steel);
            T after = state.spring.Moment(panel.Law);
            state.lagged = T.Fma(drive.LagKept, state.lagged, after - before);
            T moment = T.Fma(betaOverStep, state.lagged, after);
            ledger.SpringWork = T.Fma(0.5 * (moment + state.moment), increment, ledger.SpringWork);
            state.moment = moment;
            ref T sum = ref panel.IsWeak ? ref joint.Moment.Y : ref joint.Moment.X;
            sum -= moment;
        }
    }
}
