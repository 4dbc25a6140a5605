using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Deletes the bars that have reached their limit, for whatever drives the kernel.</summary>
internal static class BarDeletion
{
    /// <summary>The whole bars of a lane that have reached so many times their limit, with the other struts of their panels. They must begin to <see cref="Fade"/> before it is called again.</summary>
    public static IEnumerable<int> TakeOverstrained<T>(this WideState<T> state, int lane, double limit)
        where T : unmanaged, IWide<T>
    {
        state.Ledger.Usage.SetLane(lane, 0);
        return state.Bars.Overstrained(lane, limit).SelectMany(state.Model.LostWith).Distinct();
    }

    /// <summary>Lets deleted bars give up a further share of their force.</summary>
    public static void Fade<T>(this WideState<T> state, int lane, List<int> deleted, double share)
        where T : unmanaged, IWide<T>
    {
        foreach (int bar in deleted)
        {
            double integrity = Math.Max(0, state.Bars.Integrity(bar, lane) - share);
            state.Bars.SetIntegrity(bar, lane, integrity);
            if (integrity == 0)
            {
                state.Columns.Release(lane, state.Model.Partition.Order[bar].Bar);
            }
        }
    }
}
