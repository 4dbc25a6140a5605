using System.Runtime.CompilerServices;
using StochasticSeismic.Numerics;

namespace StochasticSeismic.Dynamics;

/// <summary>Eq. (7.6) for the <see cref="AxialChain"/>s of a frame. A chain's bars may lie in any packs, so each is reached by its own place in the state.</summary>
/// <typeparam name="T">Has a lane for each trial.</typeparam>
/// <typeparam name="TPack">The register that holds a pack.</typeparam>
internal sealed unsafe class SharedAxialForces<T, TPack>
    where T : unmanaged, IWide<T>
    where TPack : unmanaged, IWide<TPack>
{
    /// <summary>For each part, chain by chain.</summary>
    private readonly AlignedArray<Piece>[] pieces;

    /// <param name="model">The frame.</param>
    /// <param name="stateOf">The state of a bar, by its index in the kernel's order, seen so that its place comes first in every register.</param>
    public SharedAxialForces(DynamicModel model, Func<int, nint> stateOf)
    {
        int[] inKernel = [.. Enumerable.Range(0, model.Bars.Length).OrderBy(bar => model.Partition.Order[bar].Bar)];
        Bars = [.. model.Plan.Chains.SelectMany(chain => chain.Bars).Select(bar => inKernel[bar])];
        pieces = Array.ConvertAll(model.Partition.Parts, part =>
        {
            var chains = Array.FindAll(model.Plan.Chains, chain => inKernel[chain.Bars[0]] >= part.Bars.Start.Value && inKernel[chain.Bars[0]] < part.Bars.End.Value);
            var own = new AlignedArray<Piece>(chains.Sum(chain => chain.Bars.Length));
            int next = 0;
            foreach (var chain in chains)
            {
                double[] flexibilities = Array.ConvertAll(chain.Bars, bar => 1 / model.Bars[inKernel[bar]].Core.Axial);
                for (int i = 0; i < flexibilities.Length; i++)
                {
                    own[next++] = new()
                    {
                        Share = flexibilities[i] / flexibilities.Sum(),
                        Factor = i == 0 ? chain.Softening : chain.KinkFlexibility[i - 1],
                        State = (BarState<TPack>*)stateOf(inKernel[chain.Bars[i]]),
                        Count = flexibilities.Length,
                    };
                }
            }

            return own;
        });
    }

    /// <summary>Those in chains, in the kernel's order.</summary>
    public HashSet<int> Bars { get; }

    /// <summary>Of cores that hold all their own axial force: elastic, viscous and from bowing.</summary>
    [MethodImpl(Hot.Call)]
    public void Share(int part)
    {
        for (Piece* first = pieces[part].Pointer, last = first + pieces[part].Length; first < last; first += first->Count)
        {
            Piece* end = first + first->Count;
            T mean = first->Share * Own(ref first->State->Core.Axial.Force);
            T flexibility = 1;
            Vec3<T> before = AxisOf(first->State);
            for (Piece* piece = first + 1; piece < end; piece++)
            {
                mean = T.Fma(piece->Share, Own(ref piece->State->Core.Axial.Force), mean);
                Vec3<T> axis = AxisOf(piece->State);
                Vec3<T> kink = axis - before;
                flexibility = T.Fma(piece->Factor, kink.Dot(kink), flexibility);
                before = axis;
            }

            T softening = first->Factor;
            T common = mean / flexibility;
            for (Piece* piece = first; piece < end; piece++)
            {
                ref var core = ref piece->State->Core;
                T own = Own(ref core.Axial.Force);
                T shared = T.Fma(softening, own - mean, common);
                Own(ref core.Axial.Force) = shared;
                Own(ref core.TwiceWork) = T.Fma(shared - own, Own(ref core.Axial.Increment), Own(ref core.TwiceWork));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Own(ref TPack wide) => ref Unsafe.As<TPack, T>(ref wide);

    /// <summary>Times its integrity, so that the end of a deleted bar counts as a kink: there too the common force acts on a light joint from one side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3<T> AxisOf(BarState<TPack>* bar) => Own(ref bar->Integrity) * new Vec3<T>(Own(ref bar->Transformation.X.X), Own(ref bar->Transformation.X.Y), Own(ref bar->Transformation.X.Z));

    /// <summary>One bar of a chain.</summary>
    private struct Piece
    {
        /// <summary>Its share of the chain's flexibility.</summary>
        public T Share;

        /// <summary>For the first bar the chain's softening, and for any other the kink flexibility of the joint before it.</summary>
        public T Factor;
        public BarState<TPack>* State;

        /// <summary>Of the chain's bars.</summary>
        public int Count;
    }
}
